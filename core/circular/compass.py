"""Directions written as the 16 points of the compass."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ..messages import InputError

_POINTS = ("N", "NNE", "NE", "ENE", "E", "ESE", "SE", "SSE", "S", "SSW", "SW", "WSW", "W", "WNW", "NW", "NNW")


def compass_turns(cells: Sequence[Any]) -> dict[str, float]:
    """The share of a turn that each compass point among the cells stands for. Empty for a column of numbers."""
    names = {cell: cell.strip().upper() for cell in {cell for cell in cells if isinstance(cell, str)}}
    numbers = {cell for cell, name in names.items() if any(map(str.isdigit, name))}
    as_west, as_east = (_read(names, str.maketrans("LO", "E" + side)) for side in "WE")  # L is the Portuguese leste
    points = as_west.keys() | as_east.keys()
    if sum(x in points for x in cells) <= sum(x in numbers or isinstance(x, (int, float)) for x in cells):
        return {}
    letters = set("".join(names[cell] for cell in points))
    if "O" not in letters or letters & {"E", "L"}:  # the Spanish and Portuguese oeste
        return as_west
    if "W" in letters:  # the German Ost
        return as_east
    raise InputError("The letter O in the compass points could mean west or east. Write W or E in its place.")


def _read(names: dict[str, str], letters: dict[int, int]) -> dict[str, float]:
    english = {cell: name.translate(letters) for cell, name in names.items()}
    return {cell: _POINTS.index(name) / len(_POINTS) for cell, name in english.items() if name in _POINTS}
