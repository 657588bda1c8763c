"""A proposed network, and the sizes that may be asked of one."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..messages import InputError, LimitError, Message


@dataclass(frozen=True)
class Plan:
    """Sites are numbered with the present stations first, and then the candidates.

    Step 0 is the present network. Each later step closes or opens one site; the steps pass through the proposed
    network, and may go on past it to show what a further change would do.
    """

    present: int  # the number of stations now
    is_open: np.ndarray  # per site, in the proposed network
    ranks: np.ndarray  # per site: 1 is the most valuable, and 0 an unused candidate
    influence: np.ndarray | None  # per site, by kriging variance: its part in the mean variance, in percent
    moves: np.ndarray  # the site closed or opened at each step after the first
    statistics: dict[str, np.ndarray]  # a value per step
    is_recommended: bool = False
    exchanges: int = 0
    messages: tuple[Message, ...] = ()

    @property
    def size(self) -> int:
        return int(self.is_open.sum())

    @property
    def stations(self) -> np.ndarray:
        return np.flatnonzero(self.is_open)

    @property
    def sizes(self) -> np.ndarray:
        """The number of stations at each step."""
        return self.present + np.append(0, np.cumsum(np.where(self.moves < self.present, -1, 1)))

    @property
    def chosen_step(self) -> int:
        return abs(self.size - self.present)


def ranks_from(order: ArrayLike, count: int) -> np.ndarray:
    """`order` lists sites from the most valuable down."""
    ranks, sites = np.zeros(count, dtype=int), np.asarray(order, dtype=int)
    ranks[sites] = np.arange(1, len(sites) + 1)
    return ranks


def protected_first(order: ArrayLike, protected: np.ndarray) -> np.ndarray:
    """The ranks of all the stations, given from the most valuable down."""
    return ranks_from(np.lexsort([ranks_from(order, len(protected)), ~protected]), len(protected))


def protection(protected: ArrayLike | None, count: int) -> np.ndarray:
    return np.zeros(count, dtype=bool) if protected is None else np.asarray(protected, dtype=bool)


def smallest_size(size: int | None, protected: np.ndarray, least: int) -> int:
    """The smallest network that closing may reach, once the size asked for is known to be possible."""
    count, kept = len(protected), int(protected.sum())
    if size is not None and size > count:
        raise InputError(
            "A network of {size} stations is larger than the present {count}, so closing stations cannot give it. "
            "Ask for fewer, or extend the network by kriging variance.",
            size=size,
            count=count,
        )
    if size is not None and size < kept:
        raise InputError(
            "{kept} stations are protected, more than the {size} asked for. Ask for more, or protect fewer.",
            kept=kept,
            size=size,
        )
    if size is not None and size < least:
        raise InputError(
            "A network of {size} stations is too small for this method, which needs {least}. Ask for more.",
            size=size,
            least=least,
        )
    return min(max(least, kept), count)


def check_limit(count: int, limit: int) -> None:
    if count > limit:
        raise LimitError(
            "There are {count:,} stations and candidates, and this method's limit is {limit:,}. Use fewer candidates, "
            "or design the network one region at a time.",
            count=count,
            limit=limit,
        )
