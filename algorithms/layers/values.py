"""Attribute values as numbers."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import QgsProcessingFeatureSource

from ...core.messages import InputError, first_few
from ..framework.outputs import is_blank
from ..framework.run import Run


def field_index(source: QgsProcessingFeatureSource, name: str) -> int:
    index = source.fields().lookupField(name)
    if index < 0:
        raise InputError(
            "The layer “{layer}” has no field “{name}”. Use one of: {known}.",
            layer=source.sourceName(),
            name=name,
            known=first_few(source.fields().names(), 20),
        )
    return index


def field_numbers(run: Run, name: str, cells: Sequence[Any]) -> np.ndarray:
    """A field's values as floats, with NaN for each that is missing. Every algorithm reads numbers through this."""
    numbers = np.array([_number(cell) for cell in cells], dtype=float)
    numbers[~np.isfinite(numbers)] = np.nan
    texts = [cell for cell in cells if isinstance(cell, str) and cell.strip()]
    if texts and np.isnan(numbers).all():
        raise InputError(
            "The field “{name}” holds text, such as “{example}”, and no numbers. Choose a numeric field.",
            name=name,
            example=texts[0],
        )
    return numbers


def _number(cell: Any) -> float:
    try:
        return np.nan if is_blank(cell) else float(cell.replace(",", ".") if isinstance(cell, str) else cell)
    except (TypeError, ValueError):
        return np.nan
