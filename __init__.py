"""Isohyet: station data to maps, as a QGIS Processing plugin. `isohyet.core` also works without QGIS."""

from typing import Any


def classFactory(iface: Any) -> Any:
    from .plugin import IsohyetPlugin

    return IsohyetPlugin()
