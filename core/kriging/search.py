"""Each target's nearest stations, and the distinct sets among them."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

_LEAST_SHARING = 4  # targets per anchor; with fewer, the tree alone is quicker


class Neighbours(NamedTuple):
    sets: np.ndarray  # a sorted column per distinct set; the number of stations stands for an absent neighbour
    set_of: np.ndarray


class NeighbourSearch:
    def __init__(self, stations: np.ndarray, count: int, radius: float = np.inf) -> None:
        self.tree = cKDTree(stations, leafsize=32)
        self._axes, self._count, self._radius = np.ascontiguousarray(stations.T), count, radius
        # A set is known by the sum of its stations' keys, in any order. Two sets clash once in 2^64.
        self._keys = np.random.default_rng(0).integers(0, 2**64, len(stations) + 1, dtype=np.uint64)

    def around(self, targets: np.ndarray, skip_own: bool = False) -> Neighbours:
        """For a compact batch. With `skip_own` the targets are stations, and are not their own neighbours."""
        nearest = None if skip_own else self._through_anchors(targets)
        if nearest is None:
            nearest = self._from_tree(targets, skip_own)
        _, firsts, set_of = np.unique(self._keys.take(nearest).sum(axis=0), return_index=True, return_inverse=True)
        sets = np.sort(nearest.take(firsts, axis=1), axis=0)
        size = max(int(np.count_nonzero((sets < self.tree.n).any(axis=1))), 1)
        return Neighbours(np.ascontiguousarray(sets[:size]), set_of)

    def _from_tree(self, targets: np.ndarray, skip_own: bool = False) -> np.ndarray:
        nearest = self.tree.query(targets, k=self._count + skip_own, distance_upper_bound=self._radius)[1]
        return nearest.reshape(len(targets), -1).T[int(skip_own) :]

    def _through_anchors(self, targets: np.ndarray) -> np.ndarray | None:
        """Close targets share one search about an anchor, and choose only among the stations near its rim.

        A target whose choice the triangle inequality cannot prove goes to the tree, so the answer is exact.
        """
        count = self._count
        doubtful = int(1.8 * np.sqrt(count)) + 2
        sure, found = count - doubtful, count + doubtful + 1
        if sure < 1 or found > self.tree.n or targets.shape[1] > 3:
            return None
        reach = self.tree.query(targets[len(targets) // 2], k=[count])[0][0]
        width = 0.55 * reach * doubtful / count
        bins = np.floor((targets - targets[0]) / width)
        codes = bins @ 1e5 ** np.arange(targets.shape[1])
        _, firsts, anchor_of = np.unique(codes, return_index=True, return_inverse=True)
        if reach > self._radius or len(firsts) * _LEAST_SHARING > len(targets):
            return None
        anchors = targets[0] + (bins[firsts] + 0.5) * width
        distances, ranked = self.tree.query(anchors, k=found)

        rim = ranked[:, sure:-1].take(anchor_of, axis=0)
        squares = np.square(self._axes.take(rim, axis=1) - targets.T[:, :, None]).sum(axis=0)
        order = np.argpartition(squares, doubtful, axis=1) + np.arange(0, rim.size, rim.shape[1])[:, None]
        nearest = np.vstack([ranked[:, :sure].T.take(anchor_of, axis=1), rim.take(order[:, :doubtful].T)])

        shift = np.linalg.norm(targets - anchors[anchor_of], axis=1)
        farthest_in = np.maximum(
            np.sqrt(squares.take(order[:, :doubtful].T).max(axis=0)), distances[anchor_of, sure - 1] + shift
        )
        nearest_out = np.minimum(np.sqrt(squares.take(order[:, doubtful])), distances[anchor_of, -1] - shift)
        # Ties go to the tree too, so that a cell's neighbours never depend on the rest of its batch.
        unproved = np.flatnonzero(farthest_in * (1 + 1e-9) >= np.minimum(nearest_out, self._radius))
        if len(unproved):
            nearest[:, unproved] = self._from_tree(targets[unproved])
        return nearest
