"""Text compared without regard to case or accents."""

from __future__ import annotations

import re
import unicodedata


def folded(text: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFD", text.strip()) if not unicodedata.combining(c)).lower()


def words_of(name: str) -> list[str]:
    """`VL_LATITUDE`, `geoBreite` and `Latitud (°S)` each have two."""
    return re.findall(r"[a-z]+|[0-9]+", folded(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name)))
