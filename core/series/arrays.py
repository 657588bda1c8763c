"""Arithmetic on arrays with gaps, where an empty answer is NaN rather than a warning."""

from __future__ import annotations

from typing import Any

import numpy as np


def blank(shape: tuple[int, ...]) -> np.ndarray:
    return np.full(shape, np.nan)


def ratio(top: Any, bottom: Any, otherwise: float = np.nan) -> np.ndarray:
    """`otherwise` unless the divisor is above zero."""
    result = np.full(np.broadcast(top, bottom).shape, otherwise)
    return np.divide(top, bottom, out=result, where=np.greater(bottom, 0))


def mean_of(values: np.ndarray, axis: int | None = None) -> np.ndarray:
    return ratio(np.nansum(values, axis=axis, dtype=float), np.isfinite(values).sum(axis=axis))
