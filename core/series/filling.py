"""Filling one variable's gaps."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from ..messages import InputError
from ..parallel import single_threaded_blas
from ..progress import SILENT, Progress
from .arrays import blank, mean_of, ratio
from .blunders import blunders
from .calibration import calibrated
from .candidates import Network, estimate_all
from .choice import choose, picked
from .history import LEAST_HISTORY
from .methods import METHODS, STATUSES, candidates_of
from .pieces import parted, pieces_of
from .quantities import RANDOM_ANGLE_VARIANCE, misses, possible
from .scores import CrossValidation, method_totals
from .settings import SeriesSettings, checked_series

_WILD_VARIANCE = 4.0


@dataclass(frozen=True)
class Filled:
    """Arrays are (dates, stations). `status` indexes STATUSES, and only estimates have a standard error."""

    values: np.ndarray
    std_error: np.ndarray
    status: np.ndarray
    validation: CrossValidation

    @property
    def is_estimate(self) -> np.ndarray:
        return self.status < len(METHODS)

    @property
    def expected_mae(self) -> float:
        """Of the estimates. It passes the cross-validated one where gaps are long, or stations have no record."""
        checked = self.validation
        scale = ratio(checked.score().mae, mean_of(checked.std_error[np.isfinite(checked.misses)]), 0.0)
        return float(scale * mean_of(self.std_error))

    def count(self, status: str) -> int:
        return int(np.count_nonzero(self.status == STATUSES.index(status)))


def fill_gaps(
    points: ArrayLike,
    values: ArrayLike,
    dates: ArrayLike | None = None,
    covariates: ArrayLike | None = None,
    settings: SeriesSettings | None = None,
    progress: Progress = SILENT,
) -> Filled:
    """`values` is (dates, stations) with NaN for gaps. `dates` rise; left out, they are taken to be days."""
    settings = settings or SeriesSettings()
    located, observed, columns = checked_series(points, values, covariates)
    days = np.arange(len(observed)).astype("datetime64[D]") if dates is None else np.asarray(dates, dtype="datetime64")
    if days.shape != observed.shape[:1] or not (days[1:] > days[:-1]).all():
        raise InputError("Give one date for each row of values, in rising order.")
    present, placed = np.isfinite(observed), np.isfinite(located).all(axis=1)
    if settings.method == "history" and np.count_nonzero(present.sum(axis=0) >= LEAST_HISTORY) < 2:
        raise InputError(
            "Learning from the history needs two stations with at least {count} values each. Give a longer series, or "
            "choose another method.",
            count=LEAST_HISTORY,
        )
    settings = settings.settled(observed)
    usable = possible(np.where(placed, observed, np.nan), settings.quantity)
    # A lone downpour is real weather, and no direction is far from the others.
    ignored = blunders(usable, columns) if settings.quantity == "plain" else np.zeros(usable.shape, dtype=bool)
    with single_threaded_blas():
        validation = _cross_validate(
            Network(located, columns, days), np.where(ignored, np.nan, usable), settings, progress
        )
    validation = replace(validation, observed=usable, ignored=ignored)
    status = np.where(validation.choice < 0, STATUSES.index("too_few_stations"), validation.choice).astype(np.int8)
    if settings.method == "drift":
        status[:, np.isnan(columns).any(axis=1)] = STATUSES.index("no_covariate")
    status[:, ~placed] = STATUSES.index("no_position")
    if settings.within_record:
        inside = np.maximum.accumulate(present) & np.maximum.accumulate(present[::-1])[::-1]
        status[~inside] = STATUSES.index("outside_record")
    status[present] = STATUSES.index("observed")
    is_estimate = status < len(METHODS)
    errors = np.where(is_estimate, validation.std_error, np.nan)
    return Filled(np.where(is_estimate, validation.estimate, observed), errors, status, validation)


def _cross_validate(
    network: Network, values: np.ndarray, settings: SeriesSettings, progress: Progress
) -> CrossValidation:
    """Every cell from the others, gap or not: a gap's estimate and an observation's check are the same thing."""
    methods, quantity = candidates_of(settings.method, network.covariates.shape[1] > 0), settings.quantity
    estimate, error, choice = blank(values.shape), blank(values.shape), np.full(values.shape, -1, dtype=np.int8)
    totals, placed = np.zeros((len(METHODS), 3)), np.flatnonzero(np.isfinite(network.points).all(axis=1))
    points = parted(network.points[placed]) if len(placed) > 1 else np.empty((0, 2))
    pieces = pieces_of(points, values[:, placed]) if len(points) else []
    for index, (dates, members, own) in enumerate(pieces):
        step, stations = progress.step(index, len(pieces)), placed[members]
        part = Network(points[members], network.covariates[stations], network.dates[dates])
        observed = values[dates, stations]
        estimates = estimate_all(part, observed, methods, quantity, step.part(0, 0.92))
        means = np.array([estimates[name].mean for name in methods])
        means = means if quantity == "direction" else settings.bounded(means)
        means[:, np.isfinite(observed).sum(axis=1) < max(settings.least_stations, 1)] = np.nan
        variances = [estimates.pop(name).variance for name in methods]
        for mean, variance in zip(means, variances):
            step.check()
            variance[:] = calibrated(misses(observed, mean, quantity), variance)
        missed, serves = np.abs(misses(observed, means, quantity)), np.isfinite(means)
        if {"ordinary", "universal"} <= {*methods}:
            # A plane can win among the stations present and be wild far from them, where its error gives it away.
            plain, sloped = methods.index("ordinary"), methods.index("universal")
            serves[sloped] &= ~(variances[sloped] > _WILD_VARIANCE * variances[plain])
        if settings.method == "history":
            serves[:-1] &= ~serves[-1]
        chosen, cells = choose(missed, serves)[:, :own], (dates, stations[:own])
        estimate[cells] = picked(means[:, :, :own], chosen)
        error[cells] = np.sqrt(picked(np.array(variances)[:, :, :own], chosen))
        choice[cells] = np.array([*map(METHODS.index, methods), -1])[chosen]
        totals += method_totals(methods, missed[:, :, :own], picked(missed[:, :, :own], chosen))
        step(1.0)
    error = np.minimum(error, RANDOM_ANGLE_VARIANCE**0.5) if quantity == "direction" else error
    return CrossValidation(quantity, values, estimate, error, choice, totals)
