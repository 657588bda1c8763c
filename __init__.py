"""Isohyet: station data to maps, as a QGIS Processing plugin. `isohyet.core` also works without QGIS."""

from typing import Any


def classFactory(iface: Any) -> Any:
    from .core.blas import bind_numpy_to_its_own_blas

    bind_numpy_to_its_own_blas()
    from .plugin import IsohyetPlugin

    return IsohyetPlugin()
