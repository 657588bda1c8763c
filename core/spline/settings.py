"""What the user asks of a spline."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ..limits import MAX_FULL_MATRIX
from ..messages import InputError, LimitError

METHODS = ("automatic", "bivariate", "trivariate", "partial")
CRITERIA = ("gcv", "likelihood")
LEAST_KNOTS = 20
_FULL_STATIONS = 3000


@dataclass(frozen=True)
class SplineSettings:
    """`signal` None leaves the smoothing to the `criterion`. Elevation is the first covariate.

    A criterion that runs to exact interpolation falls back on a signal of n/2, unless `allow_interpolation`.
    `knots` None is every station up to 3,000, and a spread subset beyond.
    `with_noise` makes variances those of a new observation; without it they are the smooth surface's own.
    """

    method: str = "automatic"
    order: int = 2
    criterion: str = "gcv"
    signal: float | None = None
    elevation_scale: float = 100.0
    knots: int | None = None
    allow_interpolation: bool = False
    with_noise: bool = True

    def __post_init__(self) -> None:
        for name, known in ((self.method, METHODS), (self.criterion, CRITERIA), (self.order, (2, 3))):
            if name not in known:
                raise InputError("Unknown choice “{name}”. Use one of: {known}.", name=name, known=known)
        if not 0 < self.elevation_scale < math.inf:
            raise InputError("The elevation scale must be above zero. About 100 suits elevations in metres.")
        if self.knots is not None and self.knots < LEAST_KNOTS:
            raise InputError("Give at least {least} knots, or leave the number blank.", least=LEAST_KNOTS)

    def knot_count(self, stations: int) -> int:
        if self.knots is None:
            return stations if stations <= _FULL_STATIONS else 2000 if stations <= 100_000 else 1000
        if min(self.knots, stations) > MAX_FULL_MATRIX:
            raise LimitError(
                "A spline has at most {limit:,} knots. Ask for fewer, or leave the number blank.", limit=MAX_FULL_MATRIX
            )
        return min(self.knots, stations)
