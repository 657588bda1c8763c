"""The best predicted setting, and the runs most worth making next."""

from __future__ import annotations

from functools import partial
from typing import Callable, NamedTuple

import numpy as np
from scipy.optimize import minimize
from scipy.spatial import cKDTree
from scipy.special import ndtr, ndtri

from ..parallel import single_threaded_blas
from ..points import as_columns
from ..progress import SILENT, Progress
from .response import Member, ResponseModel
from .space import ParameterSpace, sobol_points

_SCATTERED = 1024
_MEMBERS = 8
_OUTCOMES = 8  # imagined per member, for each run already suggested
_PARENTS = 8
_CHILDREN = 24
_STEPS = (0.2, 0.1, 0.05, 0.025, 0.01, 0.004)
_FROM_RUNS = 0.001  # the least distances from a suggestion, in diagonals of the space
_FROM_SUGGESTIONS = 0.025
_SHOCKS = ndtri((np.arange(_OUTCOMES) + 0.5) / _OUTCOMES)


class NextRuns(NamedTuple):
    """In the order chosen. Each expected improvement is what the run adds to those before it."""

    settings: np.ndarray
    expected_improvement: np.ndarray


def best_setting(
    model: ResponseModel, space: ParameterSpace, *, maximize: bool = False, seed: int = 0, progress: Progress = SILENT
) -> np.ndarray:
    """Where in the space the kriged response is best."""

    def loss(unit: np.ndarray) -> np.ndarray:
        mean = model.predict(space.from_unit(unit), with_variance=False, progress=progress.quiet()).mean
        return (mean - model.centre) / (-model.scale if maximize else model.scale)

    def with_slope(unit: np.ndarray) -> tuple[float, np.ndarray]:
        up, down = (np.clip(unit + step * np.eye(len(unit)), 0, 1) for step in (1e-4, -1e-4))
        losses = loss(np.vstack([up, down, unit]))
        return losses[-1], (losses[: len(unit)] - losses[len(unit) : -1]) / np.diag(up - down)

    runs = np.clip(space.to_unit(model.spanned.from_unit(model.points)), 0, 1)
    starts = []
    for candidates in (runs, sobol_points(4 * _SCATTERED, len(space.free), seed)):
        starts += list(candidates[np.argsort(loss(candidates))[:2]])
    climbs = []
    for index, start in enumerate(starts):
        progress(index / len(starts))
        bounds, options = [(0, 1)] * len(start), {"maxfun": 30, "ftol": 1e-7}
        climbs.append(minimize(with_slope, start, jac=True, method="L-BFGS-B", bounds=bounds, options=options))
    return space.rounded(space.from_unit(min(climbs, key=lambda climb: climb.fun).x[None]))[0]


def next_runs(
    model: ResponseModel,
    space: ParameterSpace,
    count: int,
    *,
    maximize: bool = False,
    unscored: np.ndarray | None = None,
    seed: int = 0,
    progress: Progress = SILENT,
) -> NextRuns:
    """One at a time by expected improvement, averaged over imagined outcomes of those already chosen.

    `unscored` holds the settings of failed or unfinished runs. No suggestion lies nearer to one than to a scored run.
    """
    random, sign = np.random.default_rng(seed), -1.0 if maximize else 1.0
    runs = space.to_unit(model.spanned.from_unit(model.points))
    scored = cKDTree(runs)
    avoided = cKDTree(runs[:0] if unscored is None else space.to_unit(unscored))
    scattered = sobol_points(_SCATTERED, len(space.free), seed)
    members, chosen, gains = list(model.members[:: -(-len(model.members) // _MEMBERS)]), runs[:0], []
    diagonal = np.sqrt(len(space.free))
    # Settings so close that they differ by less than the noise amount to a repeat.
    from_runs = diagonal * np.clip(model.noise / model.scale / 2, _FROM_RUNS, _FROM_SUGGESTIONS)

    def inside(unit: np.ndarray) -> np.ndarray:
        return model.spanned.to_unit(space.from_unit(unit))

    def merit(levels: np.ndarray, unit: np.ndarray) -> np.ndarray:
        """The discounted improvement. With none, or where barred, it is below zero and rises with room."""
        points, gain = inside(unit), np.zeros(len(unit))
        for member, level in zip(members, levels):
            progress.check()
            gain += np.prod(_expected_improvement(member, points, level, sign), axis=0) / len(members)
        to_scored, to_chosen = scored.query(unit)[0], cKDTree(chosen).query(unit)[0]
        is_safe = avoided.query(unit)[0] >= to_scored - 1e-6
        is_useful = (gain > 0) & (to_scored > from_runs) & (to_chosen > diagonal * _FROM_SUGGESTIONS)
        room = np.minimum(to_scored, to_chosen)
        return np.where(is_safe & is_useful, gain, -np.where(is_safe, 1, 100) / (1 + room))

    with single_threaded_blas():
        for index in range(count):
            progress(index / count)
            # The level to beat is the surface's at the runs, which a lucky score does not set. A run outside the
            # space counts as the nearest setting inside.
            known = np.clip(np.vstack([runs, chosen]), 0, 1)
            losses = np.array([sign * as_columns(member.predict(inside(known), False).mean) for member in members])
            leaders = known[np.argsort(losses.mean(axis=(0, 2)))[:_PARENTS]]
            levels = losses.min(axis=1)
            unit = _climb(partial(merit, levels), scattered, leaders, random)
            point = inside(unit[None])
            chosen = np.vstack([chosen, unit])
            gains.append([_expected_improvement(each, point, level, sign)[0] for each, level in zip(members, levels)])
            for at, member in enumerate(members if index + 1 < count else ()):
                progress.check()
                members[at] = member.imagining(point[0], random.permutation(_SHOCKS))
    return NextRuns(space.rounded(space.from_unit(chosen)), model.scale * np.array([np.mean(gain) for gain in gains]))


def _expected_improvement(
    member: Member, points: np.ndarray, level: np.ndarray, sign: float
) -> tuple[np.ndarray, np.ndarray]:
    """Of the smooth response, and a factor that discounts it where a new run would mostly measure noise."""
    mean, variance = member.predict(points)
    error = np.sqrt(np.maximum(variance - member.noise, 1e-30))
    z = (level - sign * as_columns(mean)) / error[:, None]
    improvement = error * (z * ndtr(z) + np.exp(-(z**2) / 2) / np.sqrt(2 * np.pi)).mean(axis=1)
    return improvement, 1 - np.sqrt(member.noise / (error**2 + member.noise))


def _climb(
    merit: Callable[[np.ndarray], np.ndarray], scattered: np.ndarray, leaders: np.ndarray, random: np.random.Generator
) -> np.ndarray:
    """The highest point found by ever smaller random steps from the best so far; the merit has cliffs and plateaus."""

    def around(parents: np.ndarray, step: float) -> np.ndarray:
        children = np.repeat(parents, _CHILDREN, axis=0)
        is_moved = random.random(children.shape) < max(2 / children.shape[1], 0.4)
        return np.clip(children + step * is_moved * random.standard_normal(children.shape), 0, 1)

    points = np.vstack([scattered, around(leaders, 0.1), around(leaders, 0.01)])
    merits = merit(points)
    for step in np.repeat(_STEPS, 1 + points.shape[1] // 4):
        best = np.argsort(-merits)[:_PARENTS]
        children = around(points[best], step)
        points, merits = np.vstack([points[best], children]), np.append(merits[best], merit(children))
    return points[merits.argmax()]
