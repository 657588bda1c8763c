"""The shape that streams give the ground: it rises away from them, and levels off towards the divides."""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from .lattice import Shape, marked


def valley_shape(shape: Shape, stream_cells: np.ndarray, aspect: float) -> np.ndarray:
    """Heights with a unit slope beside the streams. The data decide how much of this shape the DEM gets."""
    distances = ndimage.distance_transform_edt(~marked(shape, stream_cells), (aspect, 1))
    usual = float(np.median(distances)) + 0.5
    rise = ndimage.gaussian_filter(-3 * usual * np.expm1(-distances / (3 * usual)), 0.8)  # hides the cells' steps
    # Blurred further away from the streams, or the lines midway between them would show as creases.
    size = 2 * round(usual / 4) + 1
    blurred = ndimage.uniform_filter(ndimage.uniform_filter(rise, size), size)
    return rise - (blurred - rise) * np.expm1(-((2 * distances / usual) ** 2))
