"""Residual kriging with a named trend, or with the one that cross-validation favours."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from ..messages import InputError
from ..points import checked_stations, coincident_groups, group_firsts, group_means
from ..progress import SILENT, Progress
from ..validation import Validation
from ..variogram import Variogram, VariogramSettings
from .fitting import ResidualFitter, TrendSettings
from .residual import ResidualKrigingModel, TrendScore

# From the simplest up: the stations that make a trend worth trying, its share of the work, and the standard errors by
# which it must win. Quadratics and polishes add little that kriging would miss, so their narrow wins are mostly luck.
_CANDIDATES = {
    "covariates": (0, 1, 0.0),
    "linear": (0, 1, 1.0),
    "quadratic": (25, 1, 2.0),
    "median_polish": (30, 1, 2.0),
    "network": (40, 3, 1.0),
}


def fit_residual_kriging(
    points: ArrayLike,
    values: ArrayLike,
    covariates: ArrayLike | None = None,
    *,
    variogram: Variogram | VariogramSettings | None = None,
    settings: TrendSettings | None = None,
    covariate_names: Sequence[str] = (),
    progress: Progress = SILENT,
) -> ResidualKrigingModel:
    """`variogram` is the residuals'. Stations at one place are merged."""
    settings = settings or TrendSettings()
    located, observed, columns = checked_stations(points, values, covariates)
    groups = coincident_groups(located)
    merged = (located[group_firsts(groups)], group_means(groups, observed), group_means(groups, columns))
    fitter = ResidualFitter(*merged, groups, variogram or VariogramSettings(), settings, covariate_names)
    if settings.trend != "automatic":
        return fitter.fit(settings.trend, progress)

    kinds = {
        kind: work
        for kind, (least, work, _) in _CANDIDATES.items()
        if len(fitter.values) >= least and (columns.shape[1] or kind != "covariates")
    }
    shares = np.cumsum([0, *kinds.values()]) / sum(kinds.values())
    best, scores, failures = None, [], []
    for kind, start, end in zip(kinds, shares, shares[1:]):
        try:
            model = fitter.fit(kind, progress.part(start, end))
        except InputError as failure:
            failures.append(failure)
            scores.append(TrendScore(kind, None, failure.message))
            continue
        scores.append(TrendScore(kind, Validation(model.values, model.held_out)))
        if best is None or model.clearly_beats(best, margin=_CANDIDATES[kind][2]):
            best = model
    if best is None:
        raise failures[0]
    return replace(best, candidates=tuple(scores))
