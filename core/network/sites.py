"""Places, and the trend's columns at them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import ConvexHull

from ..drift import independent_columns
from ..points import coincident_groups, group_firsts
from ..polygons import Area


@dataclass(frozen=True)
class Sites:
    points: np.ndarray
    drift: np.ndarray

    def __len__(self) -> int:
        return len(self.points)

    def take(self, rows: np.ndarray | slice) -> Sites:
        return Sites(self.points[rows], self.drift[rows])

    @property
    def fix_trend(self) -> bool:
        """Whether stations at these places can tell the trend's terms apart."""
        return bool(independent_columns(self.drift).all())

    def joined(self, other: Sites) -> Sites:
        return Sites(np.vstack([self.points, other.points]), np.vstack([self.drift, other.drift]))


def hull_of(xy: np.ndarray) -> Area | None:
    """The convex hull, or None for points on a line."""
    centred = xy - xy.mean(axis=0)
    length, width = np.linalg.svd(centred, compute_uv=False)
    return Area.of([[xy[ConvexHull(centred).vertices]]]) if width > 1e-4 * length else None


def usable_candidates(stations: np.ndarray, candidates: np.ndarray) -> np.ndarray:
    """The rows of the candidates that repeat neither a station's place nor an earlier candidate's."""
    rows = group_firsts(coincident_groups(np.vstack([stations, candidates]))) - len(stations)
    return rows[rows >= 0]
