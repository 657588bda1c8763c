"""The box of parameter values that an experiment explores."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from scipy.stats import qmc

from ..messages import InputError

_LATTICE_LEVELS = {1: 201, 2: 101, 3: 21, 4: 9}  # by free parameters; past these a lattice is too coarse
_SCATTERED_SETTINGS = 8192


@dataclass(frozen=True)
class ParameterSpace:
    """A setting is a row with a value per parameter. A parameter whose bounds are equal is held, the rest are free."""

    names: tuple[str, ...]
    lower: np.ndarray
    upper: np.ndarray

    @classmethod
    def of(cls, rows: Iterable[tuple[str, float, float]]) -> ParameterSpace:
        """From (name, minimum, maximum) rows, refused unless they make sense."""
        checked: dict[str, tuple[str, float, float]] = {}
        for name, low, high in rows:
            if not name:
                raise InputError("A parameter has no name. Give each row a name, a minimum and a maximum.")
            if name.lower() in checked:
                raise InputError("The parameter “{name}” is listed twice. Remove or rename one.", name=name)
            if not math.isfinite(float(high) - float(low)):
                raise InputError("The minimum and the maximum of “{name}” must be numbers. Correct them.", name=name)
            if low > high:
                raise InputError(
                    "The minimum of “{name}” ({low:g}) is above its maximum ({high:g}). Swap or correct them.",
                    name=name,
                    low=low,
                    high=high,
                )
            checked[name.lower()] = name, low, high
        if not checked:
            raise InputError("No parameter is listed. Give at least one row with a name, a minimum and a maximum.")
        names, lower, upper = zip(*checked.values())
        return cls(names, np.array(lower, dtype=float), np.array(upper, dtype=float))

    @property
    def free(self) -> np.ndarray:
        """The positions of the free parameters."""
        return np.flatnonzero(self.upper > self.lower)

    def from_unit(self, unit: np.ndarray) -> np.ndarray:
        """Settings from rows of a share, 0 to 1, of each free parameter's range."""
        settings = np.tile(self.lower, (len(unit), 1))
        settings[:, self.free] += unit * (self.upper - self.lower)[self.free]
        return np.clip(settings, self.lower, self.upper)

    def to_unit(self, settings: np.ndarray) -> np.ndarray:
        return (settings - self.lower)[:, self.free] / (self.upper - self.lower)[self.free]

    def rounded(self, settings: np.ndarray, share: float = 1e-4) -> np.ndarray:
        """To a decimal place no coarser than this share of each range, so that people can type the values."""
        tidy = settings.copy()
        for index in self.free:
            decimals = -math.floor(math.log10(share * (self.upper[index] - self.lower[index])))
            tidy[:, index] = [round(value, decimals) + 0.0 for value in settings[:, index].tolist()]
        return np.clip(tidy, self.lower, self.upper)

    def section(self, through: np.ndarray, axes: Iterable[int], levels: int) -> np.ndarray:
        """A lattice over the parameters `axes`, the last running fastest, with the others as in `through`."""
        chosen = list(axes)
        mesh = np.meshgrid(*np.linspace(self.lower[chosen], self.upper[chosen], levels).T, indexing="ij")
        settings = np.tile(through, (levels ** len(chosen), 1))
        settings[:, chosen] = np.column_stack([values.ravel() for values in mesh])
        return settings

    def filling(self, seed: int = 0) -> np.ndarray:
        """Settings over the whole space: a lattice for up to four free parameters, and Sobol' points for more."""
        count = len(self.free)
        if count in _LATTICE_LEVELS:
            return self.rounded(self.section(self.lower, self.free, _LATTICE_LEVELS[count]), 1e-9)
        return self.rounded(self.from_unit(sobol_points(_SCATTERED_SETTINGS, count, seed)))


def sobol_points(count: int, dimensions: int, seed: int) -> np.ndarray:
    """Evenly scattered points of the unit cube. `count` is a power of two."""
    return qmc.Sobol(dimensions, seed=seed).random(count)
