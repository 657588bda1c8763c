"""The driver that every interpolator shares: read the inputs, then turn a fitted model into all the outputs."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Callable

import numpy as np

from ...core.diagnostics import is_rain_like, overshoot_warnings, validation_warnings
from ...core.limits import MAX_CELLS
from ...core.messages import InputError, note, warning
from ...core.progress import Progress
from ...core.surface import Interpolator, Surface, check_bounds, transform_values
from ...core.validation import Validation
from ..framework.run import Run
from ..layers.covariates import read_covariates
from ..layers.domain import Cells, read_domain
from ..layers.rasters import write_rasters
from ..layers.sinks import Table, write_table
from ..layers.stations import read_stations
from ..layers.styles import ERROR_COLOURS, ramp_style, value_points_style, z_score_style
from ..reports.page import Report
from ..reports.surface import add_inputs, add_maps, surface_headline
from ..reports.validation import add_validation
from .areal import areal_mean
from .targets import Targets, read_targets

_RASTERS = ("OUTPUT", "OUTPUT_ERROR")


class SurfaceJob:
    """Construct it, which refuses bad input before any long work; fit a model to `values`; then call `write`."""

    def __init__(self, run: Run) -> None:
        self.run = run
        self.covariates = read_covariates(run)
        wants_raster = run.wants(*_RASTERS)
        if wants_raster and not self.covariates.are_everywhere:
            raise InputError(
                "Covariate fields have no values between the points, so they cannot give a raster. Add the covariate "
                "rasters, or skip the raster outputs and predict at target points."
            )
        self.stations = stations = read_stations(run, self.covariates)
        self.domain = read_domain(
            run, stations.frame, stations.xy, self.covariates, MAX_CELLS if wants_raster else None
        )
        self.targets = read_targets(run, stations.frame, self.covariates)
        self.transform = run.choice("TRANSFORM")
        self.values = transform_values(stations.values, self.transform)
        self.bounds = read_bounds(run, stations.values)
        self.fit_progress = run.progress.part(0.02, 0.25)

    def write(self, model: Interpolator, describe: Callable[[Report], None], validation_method: str) -> None:
        """`describe` adds the method's own sections to the report."""
        run, stations, progress = self.run, self.stations, self.run.progress
        surface = Surface(model, self.transform, *self.bounds)
        validation = self._validate(surface, progress.part(0.25, 0.3))
        self._write_rasters(surface, progress.part(0.3, 0.85))
        if self.targets is not None:
            self._write_targets(surface, self.targets, progress.part(0.85, 0.88))
        areal = self._areal_mean(surface, progress.part(0.88, 0.94))
        if run.wants("OUTPUT_REPORT"):
            title = f"{run.algorithm.displayName()}: {stations.field}"
            report = Report(run, title, stations.rows.source.sourceName())
            report.headline(surface_headline(stations, validation, areal))
            add_maps(report, run, self.domain, stations, surface)
            describe(report)
            add_validation(report, validation, stations.rows, validation_method)
            add_inputs(report, run, self.domain, stations, surface)
            report.save()

    def _validate(self, surface: Surface, progress: Progress) -> Validation:
        run, validation = self.run, Validation(self.stations.values, surface.leave_one_out(progress))
        scores = {"rmse": validation.rmse, "mae": validation.mae, "bias": validation.bias}
        run.outputs.set_numbers(COVERAGE_95=validation.coverage_95, **{name.upper(): x for name, x in scores.items()})
        run.log(
            note(
                "Cross-validation on {count} stations: RMSE {rmse:.4g}, MAE {mae:.4g}, bias {bias:.3g}, and "
                "{share:.0%} inside their 95% interval.",
                count=len(validation.observed),
                share=validation.coverage_95,
                **scores,
            )
        )
        run.say(*validation_warnings(validation))
        if run.wants("OUTPUT_VALIDATION"):
            columns = {
                "observed": validation.observed,
                "prediction": validation.estimate.mean,
                "std_error": validation.estimate.std_error,
                "residual": validation.residuals,
                "z_score": validation.z_scores,
            }
            table = Table.of_rows(self.stations.rows, columns)
            write_table(run, "OUTPUT_VALIDATION", table, self._title("OUTPUT_VALIDATION"), z_score_style())
        return validation

    def _write_rasters(self, surface: Surface, progress: Progress) -> None:
        run, with_variance = self.run, self.run.wants("OUTPUT_ERROR")

        def evaluate(cells: Cells, step: Progress) -> Mapping[str, np.ndarray]:
            estimate = surface.predict(cells.points, cells.covariates, with_variance=with_variance, progress=step)
            return {"OUTPUT": estimate.mean, "OUTPUT_ERROR": estimate.std_error}

        writers = write_rasters(
            run, self.domain, {name: [self.stations.field] for name in _RASTERS}, evaluate, progress
        )
        for name, writer in writers.items():
            limits = writer.value_range()
            style = ramp_style(*limits, ERROR_COLOURS) if name == "OUTPUT_ERROR" else ramp_style(*limits)
            run.outputs.present(name, self._title(name), style)
            if name == "OUTPUT":
                run.say(*overshoot_warnings(self.stations.values, *limits))

    def _write_targets(self, surface: Surface, targets: Targets, progress: Progress) -> None:
        estimate = surface.predict(targets.points, targets.covariates, progress=progress)
        columns = {"prediction": targets.spread(estimate.mean), "std_error": targets.spread(estimate.std_error)}
        style = value_points_style("prediction", estimate.mean)
        write_table(
            self.run, "OUTPUT_POINTS", Table.of_rows(targets.rows, columns), self._title("OUTPUT_POINTS"), style
        )

    def _areal_mean(self, surface: Surface, progress: Progress) -> tuple[float, float] | None:
        if self.domain.mask is None:
            return None
        if not self.covariates.are_everywhere:
            self.run.say(warning("The mean over the mask needs the covariates as rasters, so it was left out."))
            return None
        mean, error = areal_mean(self.run, self.domain, surface, len(self.values), progress)
        self.run.outputs.set_numbers(AREAL_MEAN=mean, AREAL_MEAN_ERROR=error)
        self.run.log(note("Mean over the mask: {mean:.5g}, with standard error {error:.3g}.", mean=mean, error=error))
        return mean, error

    def _title(self, output: str) -> str:
        return f"{self.stations.field}: {self.run.label(output)}"


def read_bounds(run: Run, values: np.ndarray) -> tuple[float | None, float | None]:
    """MINIMUM and MAXIMUM. Rain gets a floor at zero unless MINIMUM says otherwise."""
    minimum, maximum = run.number("MINIMUM"), run.number("MAXIMUM")
    if minimum is None and is_rain_like(values):
        minimum = 0.0
        run.say(note("The values look like rain (many zeros, no negatives), so no prediction goes below zero."))
    check_bounds(minimum, maximum)
    return minimum, maximum
