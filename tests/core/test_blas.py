"""numpy in a process that, like QGIS on Linux, has loaded GSL's BLAS first."""

import ctypes.util
import os
import re
import subprocess
import sys

import numpy as np
import pytest

from isohyet.core import blas


def library_behind_products(is_cured):
    script = (
        "import ctypes, runpy; ctypes.CDLL('libgslcblas.so.0', ctypes.RTLD_GLOBAL); "
        f"cure = runpy.run_path({blas.__file__!r})['bind_numpy_to_its_own_blas']; {is_cured} and cure(); "
        "import numpy; print((numpy.ones((9, 9)) @ numpy.ones((9, 9))).sum())"
    )
    environment = {**os.environ, "LD_DEBUG": "bindings", "LD_PRELOAD": ""}
    done = subprocess.run([sys.executable, "-c", script], env=environment, capture_output=True, text=True, check=True)
    assert float(done.stdout) == 9**3
    return "".join(re.findall(r"_multiarray_umath\S+ \[0\] to (\S+) .*`cblas_dgemm'", done.stderr))


def test_numpy_is_kept_from_gsl():
    if sys.platform != "linux" or not ctypes.util.find_library("gslcblas"):
        pytest.skip("GSL's BLAS is not installed")
    if "gslcblas" not in library_behind_products(is_cured=False):
        pytest.skip("this numpy brings a BLAS with names of its own")
    assert re.search(r"lib(c|open)?blas", library_behind_products(is_cured=True))


@pytest.mark.parametrize("columns", [0, 1, 4])
def test_the_detour_gives_the_same_product(columns, monkeypatch):
    monkeypatch.setattr(blas, "_is_gsl_first", lambda: True)
    monkeypatch.setattr(blas, "_bound", [])
    random = np.random.default_rng(0)
    first, second = random.random((5, 7)).T, random.random((5, 9))[::-1, :columns]
    np.testing.assert_allclose(blas.product(first, second), np.einsum("ij,jk", first, second))
