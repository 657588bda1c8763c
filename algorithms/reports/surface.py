"""The parts of a report that every interpolated surface has."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.surface import Surface
from ...core.validation import Validation
from ..framework.run import Run
from ..framework.translation import tr
from ..layers.domain import Domain
from ..layers.stations import Stations
from ..layers.styles import ERROR_COLOURS
from .page import Report, percent, shown
from .plots import draw_map


def surface_headline(stations: Stations, validation: Validation, areal: tuple[float, float] | None) -> list[Any]:
    figures = [
        (tr("Stations"), len(stations.values)),
        (tr("Cross-validated RMSE"), validation.rmse),
        (tr("Variance explained"), percent(validation.skill)),
        (tr("Inside the 95% interval"), percent(validation.coverage_95)),
    ]
    if areal is not None:
        figures.append((tr("Mean over the mask ± standard error"), f"{shown(areal[0])} ± {shown(areal[1])}"))
    return figures


def add_maps(report: Report, run: Run, domain: Domain, stations: Stations, surface: Surface) -> None:
    if not domain.covariates.are_everywhere:
        return
    grid = domain.preview_grid()
    cells = domain.cells(grid, run.progress)
    if not len(cells.indices):
        return
    estimate = surface.predict(cells.points, cells.covariates, progress=run.progress.quiet())
    mean, error = cells.spread(estimate.mean, grid), cells.spread(estimate.std_error, grid)
    report.heading(tr("Map"))
    report.figure(
        lambda figure: draw_map(figure, domain, grid, mean, stations.field, stations=stations.xy, contours=True),
        tr("The prediction, with the stations."),
    )
    report.figure(
        lambda figure: draw_map(figure, domain, grid, error, tr("Standard error"), ERROR_COLOURS, stations.xy),
        tr("Its standard error. About 95% of true values lie within two standard errors."),
    )


def add_inputs(report: Report, run: Run, domain: Domain, stations: Stations, surface: Surface) -> None:
    grid, crs, values = domain.grid, domain.frame.crs, stations.values
    spread = tr("lowest {lowest}, mean {mean}, highest {highest}, standard deviation {deviation}").format(
        lowest=shown(values.min()),
        mean=shown(values.mean()),
        highest=shown(values.max()),
        deviation=shown(np.std(values, ddof=1)),
    )
    cells = tr("{columns} × {rows} cells of {size:.6g}").format(
        columns=grid.columns, rows=grid.rows, size=grid.cell_width
    )
    bounds = [(run.label(name), x) for name, x in (("MINIMUM", surface.minimum), ("MAXIMUM", surface.maximum))]
    report.heading(tr("Data and settings"))
    report.facts(
        [
            (tr("Values"), spread),
            (tr("CRS"), f"{crs.authid()} {crs.description()}" if crs.isValid() else tr("None")),
            (tr("Grid"), cells),
            (tr("Covariates"), ", ".join(domain.covariates.names) or tr("None")),
            (tr("Transform"), run.choice_label("TRANSFORM")),
            *(bound for bound in bounds if bound[1] is not None),
        ]
    )
