"""From stations to a spline: the model, its decomposition and its smoothing."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from ..messages import InputError, Message, note
from ..points import as_columns, checked_stations
from ..progress import SILENT, Progress
from .decomposition import Decomposition, decompose
from .evaluation import Evaluator
from .model import Candidate, SplineModel
from .settings import SplineSettings
from .smoothing import choose_rho
from .space import build_space

_WIDEST_VARIANCES = 1e8


def fit_spline(
    points: ArrayLike,
    values: ArrayLike,
    covariates: ArrayLike | None = None,
    *,
    variances: ArrayLike | None = None,
    settings: SplineSettings | None = None,
    covariate_names: Sequence[str] = (),
    progress: Progress = SILENT,
) -> SplineModel:
    """Minimise sum (value - f)^2 / variance + rho J(f). Only the ratios of the `variances` matter."""
    fitter = SplineFitter(points, covariates, variances=variances, settings=settings, covariate_names=covariate_names)
    return fitter.fit(values, progress)


class SplineFitter:
    """Fits any number of fields at the same stations, decomposing each model once."""

    def __init__(
        self,
        points: ArrayLike,
        covariates: ArrayLike | None = None,
        *,
        variances: ArrayLike | None = None,
        settings: SplineSettings | None = None,
        covariate_names: Sequence[str] = (),
    ) -> None:
        self._settings = settings or SplineSettings()
        given = np.ones(len(as_columns(points))) if variances is None else variances
        self._points, given, self._covariates = checked_stations(points, given, covariates)
        if not given.min() * _WIDEST_VARIANCES >= given.max() > 0:
            raise InputError(
                "The stations' variances run from {lowest:g} to {highest:g}. All must be above zero, and the highest "
                "at most 100 million times the lowest. Correct them.",
                lowest=given.min(),
                highest=given.max(),
            )
        # With weights that average 1, the statistics stay in the data's units.
        self._variance_unit = float(1 / np.mean(1 / given))
        self._variances = given / self._variance_unit
        self._names = list(covariate_names) or [str(index + 1) for index in range(self._covariates.shape[1])]
        self._decompositions: dict[str, Decomposition] = {}

    def fit(self, values: ArrayLike, progress: Progress = SILENT) -> SplineModel:
        """The automatic model is the one with the lowest GCV among those that the inputs allow."""
        observed = checked_stations(self._points, values)[1]
        method, has_covariates = self._settings.method, bool(self._covariates.shape[1])
        if method != "automatic" or not has_covariates:
            model = self._fit("bivariate" if method == "automatic" else method, observed, progress)
            if method == "bivariate" and has_covariates:
                unused = note("The bivariate spline uses position alone, so the covariates play no part in it.")
                return replace(model, messages=(*model.messages, unused))
            return model

        models, candidates, failures = [], [], []
        for index, each in enumerate(("bivariate", "partial", "trivariate")):
            try:
                models.append(self._fit(each, observed, progress.step(index, 3)))
                candidates.append(Candidate(each, models[-1].statistics))
            except InputError as failure:
                failures.append(failure)
                candidates.append(Candidate(each, None, failure.message))
        if not models:
            raise failures[0]
        lowest = min(model.statistics.gcv for model in models)
        best = next(model for model in models if model.statistics.gcv <= lowest * (1 + 1e-9))  # the simplest of equals
        told: list[Message] = [message for model in models for message in model.parts.space.messages]
        told += [failure.message for failure in failures]
        messages = {str(message): message for message in (*told, *best.messages)}
        return replace(best, messages=tuple(messages.values()), candidates=tuple(candidates))

    def _fit(self, method: str, values: np.ndarray, progress: Progress) -> SplineModel:
        settings, stations = self._settings, (self._points, self._covariates)
        if method not in self._decompositions:
            space, knots = build_space(method, *stations, settings, self._names), settings.knot_count(len(values))
            self._decompositions[method] = decompose(space, *stations, self._variances, knots, progress.part(0, 0.8))
        parts = self._decompositions[method]
        along, spectrum = parts.project(values, progress)
        rho, smoothed_by, messages = choose_rho(spectrum, settings)
        coefficients = parts.coefficients(along, spectrum, rho)
        if parts.is_full:
            modes, left = parts.modes[: len(values)], rho / (parts.eigenvalues + rho)
            residuals = rho * self._variances * coefficients[: len(values)]
            shares = np.einsum("ij,ij,j->i", modes, modes, left) * self._variances
        else:
            trend = parts.basis / parts.weights[:, None]
            evaluator = Evaluator(parts, coefficients[:, None], [rho])
            fitted, variances = evaluator(parts.coordinates, trend, progress.part(0.8, 1))
            residuals, shares = values - fitted[:, 0], np.maximum(1 - variances[:, 0] / self._variances, 0.0)
        progress(1.0)
        return SplineModel(
            parts,
            spectrum,
            rho,
            smoothed_by,
            spectrum.statistics(rho),
            coefficients,
            values,
            residuals,
            shares,
            self._variance_unit,
            settings.with_noise,
            (*parts.space.messages, *messages),
        )
