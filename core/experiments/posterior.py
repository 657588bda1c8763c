"""Variograms that a few runs allow: a Matérn model with a range per parameter, drawn from its posterior.

The single most likely one is overconfident when there are nearly as many ranges as runs.
"""

from __future__ import annotations

import math
from typing import Callable

import numpy as np
from scipy.optimize import minimize

from ..progress import Progress
from ..variogram import Structure, Variogram
from ..variogram.likelihood import Likelihood

_SHAPE = 2.5
_LOG_RANGES = (math.log(0.01), math.log(100.0))  # in spans of the runs
_LOG_NUGGETS = (math.log(1e-9), math.log(10.0))  # in sills; the prior is flat, from a deterministic model to pure noise
_COMMON_RANGE = 0.3  # the prior's median for one parameter; distances, and so this, grow as the root of their number
_COMMON_SPREAD = 1.0  # standard deviations of the log ranges' mean, and of each about it
_OWN_SPREAD = 1.0
_MOST_RUNS = 250
_SETTLING_SWEEPS = 15


def draw_variograms(
    points: np.ndarray, values: np.ndarray, count: int, seed: int, progress: Progress
) -> list[Variogram]:
    """`count` successive draws for points in the unit cube, each with a sill of 1. Points may repeat."""
    random = np.random.default_rng(seed)
    kept = np.sort(random.permutation(len(points))[:_MOST_RUNS])
    likelihood = Likelihood(points[kept], values[kept], np.ones((len(kept), 1)))
    dimensions = points.shape[1]
    centre = math.log(_COMMON_RANGE * math.sqrt(dimensions))
    precision = np.linalg.inv(_OWN_SPREAD**2 * np.eye(dimensions) + _COMMON_SPREAD**2)
    bounds = np.array([_LOG_RANGES] * dimensions + [_LOG_NUGGETS])

    def deviance(vector: np.ndarray) -> float:
        progress.check()
        offsets = vector[:-1] - centre
        return likelihood.deviance(_variogram(vector), is_relative=True) + float(offsets @ precision @ offsets)

    climbs = []
    for index, (longer, nugget) in enumerate([(0.5, 1e-5), (-0.5, 0.03)]):
        start = np.append(np.full(dimensions, centre + longer), math.log(nugget))
        options = {"eps": 1e-4, "maxiter": 30, "ftol": 1e-4}
        climbs.append(minimize(deviance, start, method="L-BFGS-B", bounds=bounds, options=options))
        progress(0.15 * (index + 1))
    peak = min(climbs, key=lambda climb: climb.fun).x
    return [_variogram(vector) for vector in _walk(deviance, peak, bounds, count, random, progress.part(0.3, 1))]


def _variogram(vector: np.ndarray) -> Variogram:
    *ranges, nugget = np.exp(vector).tolist()
    return Variogram(nugget, (Structure("matern", 1.0, 1.0, _SHAPE, axis_ratios=tuple(ranges)),))


def _walk(
    deviance: Callable[[np.ndarray], float],
    vector: np.ndarray,
    bounds: np.ndarray,
    count: int,
    random: np.random.Generator,
    progress: Progress,
) -> list[np.ndarray]:
    """Metropolis sweeps: each entry alone, then all the ranges together, since the sill can make up for those."""
    moves = np.vstack([np.eye(len(vector)), np.append(np.ones(len(vector) - 1), 0.0)])
    steps = np.full(len(moves), 0.6)
    steps[len(vector) - 1] = 4.0
    current, draws = deviance(vector), []
    for sweep in range(_SETTLING_SWEEPS + count):
        progress(sweep / (_SETTLING_SWEEPS + count))
        for index, move in enumerate(moves):
            trial = vector + steps[index] * random.standard_normal() * move
            found = deviance(trial) if ((bounds[:, 0] <= trial) & (trial <= bounds[:, 1])).all() else math.inf
            is_taken = found < current + 2 * random.exponential()
            if is_taken:
                vector, current = trial, found
            if sweep < _SETTLING_SWEEPS:
                steps[index] *= 1.25 if is_taken else 0.85
        draws.append(vector)
    return draws[_SETTLING_SWEEPS:]
