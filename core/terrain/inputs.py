"""What a DEM is made from. Coordinates are the grid's, and a height that is not known is NaN."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ..messages import InputError
from ..polygons import Area


class Line(NamedTuple):
    """A contour, or a stream drawn downhill. `feature` is the caller's number for it, used in findings."""

    xy: np.ndarray
    height: float = math.nan
    feature: int = 0


class Lake(NamedTuple):
    area: Area
    height: float = math.nan
    feature: int = 0


class Spots(NamedTuple):
    xy: np.ndarray
    heights: np.ndarray
    features: np.ndarray

    @classmethod
    def of(cls, xy: object = (), heights: object = math.nan) -> Spots:
        places = np.asarray(xy, dtype=float).reshape(-1, 2)
        return cls(places, np.zeros(len(places)) + np.asarray(heights, dtype=float), np.arange(len(places)))

    def take(self, rows: np.ndarray) -> Spots:
        return Spots(*(column[rows] for column in self))


@dataclass(frozen=True)
class TerrainData:
    contours: Sequence[Line] = ()
    points: Spots = field(default_factory=Spots.of)
    streams: Sequence[Line] = ()
    sinks: Spots = field(default_factory=Spots.of)
    lakes: Sequence[Lake] = ()

    def vertices(self) -> np.ndarray:
        lines = [line.xy for line in (*self.contours, *self.streams)]
        shores = [ring for lake in self.lakes for ring in lake.area.rings]
        return np.vstack([self.points.xy, self.sinks.xy, *lines, *shores])


class Finding(NamedTuple):
    """Something in the data that a person should look at."""

    problem: str  # missing_height, mislabelled, crossing, reversed, loop, stream_conflict or residual
    source: str  # contour, point, stream, sink or lake
    feature: int
    x: float
    y: float
    height: float = math.nan  # as given
    estimate: float = math.nan  # what the DEM, or the neighbouring data, put there


class Tolerances(NamedTuple):
    data: float  # data that block drainage by less than this give way
    barrier: float  # no higher barrier is cut
    conflict: float  # a larger conflict with a stream is reported


@dataclass(frozen=True)
class TerrainSettings:
    """A tolerance or an interval that is None is taken from the data."""

    enforce_drainage: bool = True
    interval: float | None = None
    tolerance_1: float | None = None
    tolerance_2: float | None = None
    tolerance_3: float | None = None
    roughness: float = 1.0
    tension: float = 0.1
    vertical_error: float = 0.0
    minimum: float = -math.inf
    maximum: float = math.inf
    iterations: int = 5
    given_summits: bool = False

    def __post_init__(self) -> None:
        if self.minimum >= self.maximum:
            raise InputError("The lowest height must be below the highest. Correct one, or leave it blank.")
        if self.roughness <= 0 or self.iterations < 1 or (self.interval is not None and self.interval <= 0):
            raise InputError("The roughness penalty, the iterations and the contour interval must be above zero.")

    def tolerances(self, step: float) -> Tolerances:
        """`step` is the contour interval, or what stands in for it."""
        data = step / 2 if self.tolerance_1 is None else self.tolerance_1
        barrier = max(2 * step, 2 * data) if self.tolerance_2 is None else self.tolerance_2
        return Tolerances(data, barrier, step if self.tolerance_3 is None else self.tolerance_3)
