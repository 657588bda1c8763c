"""Reducing and extending a network by its mean kriging variance."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice

import numpy as np
from numpy.typing import ArrayLike

from ..messages import InputError, note
from ..parallel import single_threaded_blas
from ..progress import SILENT, Progress
from .moves import Spacing, close_within, closings, exchange, openings
from .plan import Plan, protected_first, protection, ranks_from, smallest_size
from .variance import Network, VarianceProblem

MAX_SITES = 5000
DEFAULT_TOLERANCE = 0.05
_SHARE_OF_GAIN = 0.8


def reduce_by_variance(
    problem: VarianceProblem,
    size: int | None = None,
    protected: ArrayLike | None = None,
    tolerance: float = DEFAULT_TOLERANCE,
    progress: Progress = SILENT,
) -> Plan:
    """With no `size`, keep the fewest stations whose standard error is within `tolerance` of the present one."""
    count = len(problem.sites)
    may_close, everyone = ~protection(protected, count), np.ones(count, dtype=bool)
    smallest = smallest_size(size, ~may_close, problem.sites.drift.shape[1] + 2)
    with single_threaded_blas():
        whole = _network(problem, everyone, everyone, progress)
        network = whole.copy()
        highest = network.mean_variance * (1 + tolerance) ** 2 if size is None else np.inf
        kept, fewest, anywhere = everyone.copy(), size or smallest, Spacing(problem.sites.points, 0.0)
        for site in _counted(closings(network, may_close), count - fewest, progress.part(0, 0.3)):
            if network.mean_variance > highest:
                break
            kept[site] = False

        network = _network(problem, everyone, kept, progress)
        swaps = exchange(network, may_close, anywhere, progress.part(0.3, 0.7))
        while close_within(network, may_close, highest, fewest):  # what the exchanges gained may spare more stations
            swaps += exchange(network, may_close, anywhere, progress.quiet())
        kept, influence = network.is_open, _influence(network)

        # Exchanges leave the first order of closing behind, so find one that passes through the final network.
        network = whole
        order, variances = [], [network.mean_variance]
        for group in (~kept, may_close, everyone):
            for site in closings(network, group):
                order.append(site)
                variances.append(network.mean_variance)
                progress(0.7 + 0.3 * len(order) / count)
    steps = min(count - smallest, len(order))
    ranks = protected_first([*network.stations, *order[::-1]], ~may_close)
    statistics = {"mean_variance": np.array(variances[: steps + 1])}
    return Plan(count, kept, ranks, influence, np.array(order[:steps], dtype=int), statistics, size is None, swaps)


def extend_by_variance(
    problem: VarianceProblem,
    present: int,
    size: int | None = None,
    spacing: float = 0.0,
    tolerance: float = DEFAULT_TOLERANCE,
    progress: Progress = SILENT,
) -> Plan:
    """The first `present` sites are the stations. No new one comes nearer than `spacing` to any other.

    With no `size`, add the fewest that lower the standard error by `tolerance`. If even doubling the network cannot,
    add the fewest that give most of what it would.
    """
    count, spaced, messages = len(problem.sites), Spacing(problem.sites.points, spacing), []
    is_old, everyone = np.arange(count) < present, np.ones(count, dtype=bool)
    if size is not None and size < present:
        raise InputError(
            "A network of {size} stations is smaller than the present {count}. Give the total after extending it.",
            size=size,
            count=present,
        )
    with single_threaded_blas():
        start = _network(problem, everyone, is_old, progress)
        network = start.copy()
        added, variances = [], [network.mean_variance]
        goal = variances[0] * (1 - tolerance) ** 2 if size is None else -np.inf
        most = max(present, 10) if size is None else size - present
        for site in _counted(openings(network, ~is_old, spaced), most, progress.part(0, 0.4)):
            added.append(site)
            variances.append(network.mean_variance)
            if variances[-1] <= goal:
                break
        if len(added) < (1 if size is None else most):
            raise InputError(
                "There is room for only {room} new stations, so the network can reach {total}. Ask for fewer, lower "
                "the minimum spacing, or give more candidates.",
                room=len(added),
                total=present + len(added),
            )
        if size is None and variances[-1] > goal:
            gains = 1 - np.sqrt(np.array(variances) / variances[0])
            enough = max(int(np.argmax(gains >= _SHARE_OF_GAIN * gains[-1])), 1)
            messages.append(
                note(
                    "Even {most} new stations would lower the error by only {gain:.1%}. The first {enough} give most "
                    "of that, and are recommended.",
                    most=len(added),
                    gain=gains[-1],
                    enough=enough,
                )
            )
            for site in added[enough:]:
                network.toggle(site)
        swaps = exchange(network, ~is_old, spaced, progress.part(0.4, 0.8))
        while close_within(network, ~is_old, goal, present + 1):
            swaps += exchange(network, ~is_old, spaced, progress.quiet())
        is_open, influence = network.is_open, _influence(network)

        # Order the new stations for building, and after a recommendation show what as many again would give.
        network, order, variances = start.copy(), [], variances[:1]
        for group, steps in ((is_open, count), (~is_old, (is_open.sum() - present) * (size is None))):
            for site in islice(openings(network, group, spaced), steps):
                order.append(site)
                variances.append(network.mean_variance)
        progress(0.9)
        closed = list(closings(start, is_old))
    ranks = ranks_from([*start.stations, *closed[::-1]], count) + ranks_from(order, count) * is_open
    statistics = {"mean_variance": np.array(variances)}
    moves = np.array(order, dtype=int)
    return Plan(present, is_open, ranks, influence, moves, statistics, size is None, swaps, tuple(messages))


def variances_along(problem: VarianceProblem, moves: np.ndarray, progress: Progress = SILENT) -> np.ndarray:
    """The mean variance of the whole network, and after closing each of these stations in turn."""
    everyone, variances = np.ones(len(problem.sites), dtype=bool), np.full(len(moves) + 1, np.nan)
    with single_threaded_blas():
        network = _network(problem, everyone, everyone, progress)
        variances[0] = network.mean_variance
        for step, site in enumerate(moves, 1):
            if np.isinf(network.changes()[site]):
                break
            network.toggle(site)
            variances[step] = network.mean_variance
            progress(step / len(moves))
    return variances


def _network(problem: VarianceProblem, in_pool: np.ndarray, is_open: np.ndarray, progress: Progress) -> Network:
    return Network(problem, np.flatnonzero(in_pool), is_open[in_pool], progress)


def _counted(moves: Iterator[int], most: int, progress: Progress) -> Iterator[int]:
    for done, site in enumerate(islice(moves, most), 1):
        progress(done / most)
        yield site


def _influence(network: Network) -> np.ndarray:
    """The difference that each site makes to the network's mean variance, in percent."""
    return 100 * np.abs(network.changes()) / network.mean_variance
