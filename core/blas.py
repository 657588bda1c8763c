"""Keeps matrix products on the system's fast BLAS.

On Linux, the QGIS programs load GSL, whose plain-loop `cblas_*` functions then take the place of OpenBLAS's in numpy.
Products become ten to fifty times slower. This module imports numpy late, since the cure must come before that.
"""

from __future__ import annotations

import ctypes
import os
import sys
from contextlib import suppress
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import numpy as np

_bound: list[ctypes.CDLL] = []


def bind_numpy_to_its_own_blas() -> None:
    """Load numpy's library so that it looks in its own dependencies first. Too late once numpy is imported."""
    # A preloaded allocator would be bypassed too, and two allocators must not mix.
    if "numpy" in sys.modules or os.environ.get("LD_PRELOAD") or not _is_gsl_first():
        return
    spec = find_spec("numpy")
    for path in Path(spec.origin).parent.glob("*core/_multiarray_umath*.so") if spec and spec.origin else ():
        with suppress(OSError, AttributeError):  # only glibc has RTLD_DEEPBIND
            _bound.append(ctypes.CDLL(str(path), os.RTLD_DEEPBIND))


def product(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """`first @ second` for large matrices, and fast even if numpy is bound to GSL."""
    if _bound or not (_is_gsl_first() and first.size and second.size):
        return first @ second
    from scipy.linalg.blas import dgemm  # Fortran's name, which GSL lacks; but it holds the interpreter lock

    return dgemm(1.0, second.T, first.T).T


@cache
def _is_gsl_first() -> bool:
    if sys.platform != "linux":
        return False
    try:
        libraries = ctypes.CDLL(None), ctypes.CDLL("libgslcblas.so.0", os.RTLD_NOLOAD)
        return len({ctypes.cast(library.cblas_dgemm, ctypes.c_void_p).value for library in libraries}) == 1
    except (OSError, AttributeError):
        return False
