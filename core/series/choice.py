"""Choosing a method for each date by its leave-one-out absolute error.

One date's few stations make a noisy judge, so a method's record on the other dates counts too, with the weight that
gives the lowest error. A station's own miss has no say in the choice that it is scored on: the winner of a contest
would otherwise look better than it is.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .arrays import ratio

_RECORD_WEIGHTS = (0.0, 0.5, 2.0, 8.0)


class Contest(NamedTuple):
    by_date: np.ndarray
    by_cell: np.ndarray  # as `by_date`, but chosen without the cell's own miss


def contest(misses: np.ndarray, allowed: np.ndarray | None = None) -> Contest:
    """`misses` is (methods, dates, stations), absolute. A station counts if all its date's methods serve it."""
    allowed = np.ones(misses.shape[:2], dtype=bool) if allowed is None else allowed
    is_scored = (np.isfinite(misses) | ~allowed[:, :, None]).all(axis=0)
    misses = np.where(is_scored & allowed[:, :, None], misses, 0.0)
    sums = misses.sum(axis=2)
    common = sums * allowed.all(axis=0)
    elsewhere = common.sum(axis=1, keepdims=True) - common
    record = ratio(elsewhere, elsewhere.mean(axis=0), 1.0)
    tie_break = 1e-9 * (sums.mean() or 1.0) * record + np.where(allowed, 0.0, np.inf)

    def held(weight: float) -> Contest:
        scores = sums + weight * record * sums.mean(axis=0) + tie_break
        return Contest(scores.argmin(axis=0), (scores[:, :, None] - misses).argmin(axis=0))

    return min(map(held, _RECORD_WEIGHTS), key=lambda each: picked(misses, each.by_cell).sum())


def choose(misses: np.ndarray, serves: np.ndarray) -> np.ndarray:
    """Each cell's method, among those that serve it, or -1. Stations with no history get their own contest."""
    bits = 1 << np.arange(len(misses))
    offers = np.tensordot(bits, serves, 1)
    choice = np.full(offers.shape, -1)
    for offer in np.unique(offers[offers > 0]):
        methods, cells = np.flatnonzero(offer & bits), offers == offer
        choice[cells] = methods[contest(misses[methods]).by_cell[cells]]
    return choice


def picked(by_method: np.ndarray, choice: np.ndarray) -> np.ndarray:
    """Each cell's entry for its own method; NaN where there is none."""
    return np.where(choice < 0, np.nan, np.take_along_axis(by_method, np.maximum(choice, 0)[None], axis=0)[0])
