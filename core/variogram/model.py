"""A variogram: gamma(h) = nugget + the sum of sill * g(h / range) over its structures, and 0 at h = 0."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike
from scipy.optimize import brentq
from scipy.spatial.distance import cdist

from ..messages import InputError
from ..points import as_columns
from .kernels import KERNELS


@dataclass(frozen=True)
class Structure:
    """One model. `sill` is partial and `range` is the scale parameter along `azimuth`.

    `azimuth` (degrees clockwise from the second axis) and `ratio` (short range / long) act on the first two axes.
    `axis_ratios` multiplies the range axis by axis, in any dimension.
    """

    model: str
    sill: float
    range: float
    shape: float | None = None
    azimuth: float = 0.0
    ratio: float = 1.0
    axis_ratios: tuple[float, ...] | None = None

    def __post_init__(self) -> None:
        if self.model not in KERNELS:
            raise InputError("Unknown choice “{name}”. Use one of: {known}.", name=self.model, known=list(KERNELS))
        kernel = KERNELS[self.model]
        if self.shape is None or kernel.default_shape is None:
            object.__setattr__(self, "shape", kernel.default_shape)
        if not 0 <= self.sill < math.inf:
            raise InputError("The sill is {sill:g}. Give zero or more, or leave it blank.", sill=self.sill)
        if not (0 < self.range < math.inf and all(0 < ratio < math.inf for ratio in self.axis_ratios or ())):
            raise InputError("The range must be above zero. Correct it, or leave it blank.")
        if not (0 < self.ratio <= 1 and math.isfinite(self.azimuth)):
            raise InputError("The anisotropy ratio is short range over long. Give a number above 0 and at most 1.")
        if self.shape is not None and not 0 < self.shape <= kernel.largest_shape:
            raise InputError(
                "This model cannot have a shape of {shape:g}. Give one between 0 and {limit:g}, or leave it blank.",
                shape=self.shape,
                limit=kernel.largest_shape,
            )

    @property
    def has_sill(self) -> bool:
        return KERNELS[self.model].has_sill

    @property
    def practical_range(self) -> float:
        """The distance along the azimuth at which the structure first reaches 95% of its sill."""
        if not self.has_sill:
            return math.inf
        radii = np.geomspace(1e-9, 1e12, 400)
        past = int(np.argmax(self.correlation(radii.copy()) < 0.05))
        if past == 0:
            return math.inf
        return self.range * brentq(lambda r: self.correlation(np.array([r]))[0] - 0.05, radii[past - 1], radii[past])

    def correlation(self, r: np.ndarray) -> np.ndarray:
        """1 - g(r). It may overwrite `r`."""
        return KERNELS[self.model].correlation(r, self.shape or 0.0)

    def reduced(self, points: np.ndarray) -> np.ndarray:
        """Points or offsets in axes where the structure is isotropic with range 1."""
        scaled = points / (self.range if self.axis_ratios is None else self.range * np.array(self.axis_ratios))
        if self.ratio < 1:
            sine, cosine = math.sin(math.radians(self.azimuth)), math.cos(math.radians(self.azimuth))
            x, y = scaled[..., 0], scaled[..., 1]
            scaled[..., 0], scaled[..., 1] = (x * cosine - y * sine) / self.ratio, x * sine + y * cosine
        return scaled


@dataclass(frozen=True)
class Variogram:
    nugget: float = 0.0
    structures: tuple[Structure, ...] = ()

    def __post_init__(self) -> None:
        object.__setattr__(self, "structures", tuple(self.structures))
        if not 0 <= self.nugget < math.inf:
            raise InputError("The nugget is {nugget:g}. Give zero or more, or leave it blank.", nugget=self.nugget)

    @property
    def sill(self) -> float:
        """The partial sills' sum, without the nugget."""
        return float(sum(structure.sill for structure in self.structures))

    @property
    def has_sill(self) -> bool:
        return all(structure.has_sill for structure in self.structures)

    @property
    def is_isotropic(self) -> bool:
        return all(structure.ratio == 1 and structure.axis_ratios is None for structure in self.structures)

    @property
    def practical_range(self) -> float:
        """The distance at which the structures together reach 95% of their sill, along the main one's azimuth."""
        reach = max((structure.practical_range for structure in self.structures), default=0.0)
        if not (0 < reach < math.inf and self.sill):
            return reach
        azimuth = max(self.structures, key=lambda structure: structure.sill).azimuth
        level = self.nugget + 0.95 * self.sill
        distances = np.geomspace(1e-9 * reach, 1.001 * reach, 400)
        past = max(int(np.argmax(self.gamma_along(distances, azimuth) >= level)), 1)
        ends = distances[past - 1 : past + 1]
        if np.prod(self.gamma_along(ends, azimuth) - level) > 0:  # a hole effect can keep the sum below the level
            return reach
        return brentq(lambda distance: self.gamma_along([distance], azimuth)[0] - level, *ends)

    def scaled(self, factor: float) -> Variogram:
        structures = tuple(replace(structure, sill=structure.sill * factor) for structure in self.structures)
        return Variogram(self.nugget * factor, structures)

    def check_dimensions(self, dimensions: int) -> None:
        for structure in self.structures:
            if (
                dimensions > KERNELS[structure.model].max_dimensions
                or (structure.ratio < 1 and dimensions < 2)
                or (structure.axis_ratios is not None and len(structure.axis_ratios) != dimensions)
            ):
                raise InputError(
                    "This variogram is not valid in {dimensions} dimensions (a near-global network has three). "
                    "Use an isotropic exponential or Matérn model.",
                    dimensions=dimensions,
                )

    def gamma(self, offsets: ArrayLike) -> np.ndarray:
        """The semivariance at each row of offsets."""
        lags = as_columns(offsets)
        return np.where(lags.any(axis=-1), self.nugget + self.sill - self.offset_covariance(lags), 0.0)

    def gamma_along(self, distances: ArrayLike, azimuth: float | None = None) -> np.ndarray:
        """The semivariance along an azimuth in the plane, or averaged over all directions."""
        angles = np.radians(np.arange(0, 180, 5) if azimuth is None else [azimuth])
        directions = np.column_stack([np.sin(angles), np.cos(angles)])
        return self.gamma(np.asarray(distances, dtype=float)[:, None, None] * directions).mean(axis=1)

    def offset_covariance(self, offsets: np.ndarray) -> np.ndarray:
        """The structures' covariance, without the nugget, at offsets whose last axis is the coordinates."""
        total = np.zeros(offsets.shape[:-1])
        for structure in self.structures:
            reduced = structure.reduced(offsets)
            squares = reduced[..., 0] ** 2
            for axis in range(1, reduced.shape[-1]):
                squares += reduced[..., axis] ** 2
            total += structure.sill * structure.correlation(np.sqrt(squares, out=squares))
        return total

    def covariance(self, first: np.ndarray, second: np.ndarray) -> np.ndarray:
        """The structures' covariance matrix between two point sets, without the nugget.

        With no sill this is a generalised covariance: right up to a constant, which weights that sum to 1 ignore.
        """
        total = None
        origin = second[:1]  # keeps the digits of large map coordinates
        first, second = first - origin, second - origin
        for structure in self.structures:
            part = structure.correlation(cdist(structure.reduced(first), structure.reduced(second)))
            part *= structure.sill
            total = part if total is None else np.add(total, part, out=total)
        return np.zeros((len(first), len(second))) if total is None else total
