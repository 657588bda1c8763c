"""What filling and mapping are both given."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from ..messages import InputError
from ..points import as_columns
from ..surface import check_bounds
from .methods import LEAST_STATIONS
from .quantities import QUANTITIES, is_percentage, quantity_of


@dataclass(frozen=True)
class SeriesSettings:
    """`method` is automatic, spatial or one of METHODS, and `quantity` one of QUANTITIES."""

    method: str = "automatic"
    quantity: str = "automatic"
    minimum: float | None = None
    maximum: float | None = None
    least_stations: int = LEAST_STATIONS
    within_record: bool = False

    def __post_init__(self) -> None:
        check_bounds(self.minimum, self.maximum)
        if self.quantity not in QUANTITIES:
            raise InputError("Unknown choice “{name}”. Use one of: {known}.", name=self.quantity, known=QUANTITIES)

    def settled(self, values: np.ndarray, name: str = "") -> SeriesSettings:
        """With an automatic quantity, and its natural bounds, found from the variable's values and name."""
        if self.quantity != "automatic":
            return self
        if is_percentage(name, values) and self.minimum is None and self.maximum is None:
            return replace(self, quantity="plain", minimum=0.0, maximum=100.0)
        found = quantity_of(name, values)
        return replace(self, quantity="plain" if found == "rain" and (self.minimum or 0) < 0 else found)

    def bounded(self, values: np.ndarray) -> np.ndarray:
        return values if self.minimum is None and self.maximum is None else np.clip(values, self.minimum, self.maximum)


def checked_series(
    points: ArrayLike, values: ArrayLike, covariates: ArrayLike | None
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    located, observed = as_columns(points), np.array(values, dtype=float, ndmin=2)
    columns = as_columns(covariates, len(located))
    if observed.ndim != 2 or not observed.size or not observed.shape[1] == len(located) == len(columns):
        raise InputError("Give the values as a row per date and a column per station, and one point for each station.")
    observed[np.isinf(observed)] = np.nan
    return located, observed, columns
