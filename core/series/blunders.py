"""Values so far from all the others of their date, such as 251 for 25.1, that they would spoil the estimates."""

from __future__ import annotations

import numpy as np

from .arrays import blank, mean_of
from .history import LEAST_HISTORY

_LEAST_STATIONS = 8
_TIMES_THE_USUAL = 6.0


def blunders(values: np.ndarray, covariates: np.ndarray) -> np.ndarray:
    """`values` is (dates, stations). A departure is from the date's median, less the station's usual one."""
    present = np.isfinite(values)
    departures = values - _quantiles(values, 0.5)[:, None]
    has_history = present.sum(axis=0) >= LEAST_HISTORY
    sizes = np.abs(departures - np.where(has_history, _quantiles(departures.T, 0.5), 0.0))
    usual = np.maximum(_quantiles(sizes, 0.9), _quantiles(sizes.reshape(1, -1), 0.9 if present.sum() < 1000 else 0.98))
    is_judged = (present.sum(axis=1) >= _LEAST_STATIONS) & (usual > 0)
    # With no history to show it, the one station on a summit is far from the rest for a good reason.
    heights = np.abs(covariates - mean_of(covariates, axis=0))
    is_exceptional = ~has_history & (heights > 2.5 * np.sqrt(mean_of(heights**2, axis=0))).any(axis=1)
    return (sizes > _TIMES_THE_USUAL * usual[:, None]) & is_judged[:, None] & ~is_exceptional


def _quantiles(rows: np.ndarray, share: float) -> np.ndarray:
    """Of each row's known values. numpy's `nanquantile` loops over the rows, and warns of empty ones."""
    counts, found = np.isfinite(rows).sum(axis=1), blank(rows.shape[:1])
    places = (share * (counts[counts > 0] - 1)).astype(int)
    found[counts > 0] = np.sort(rows, axis=1)[counts > 0, places]
    return found
