"""numpy in a process that, like QGIS on Linux, has loaded GSL's BLAS first."""

import ctypes.util
import itertools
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


@pytest.fixture
def detours(monkeypatch):
    """The calls that go round numpy, as they do once it is bound to GSL."""
    monkeypatch.setattr(blas, "_is_gsl_first", lambda: True)
    monkeypatch.setattr(blas, "_bound", [])
    dgemm, calls = blas._displaced_dgemm.__wrapped__(), []
    if dgemm is None:
        pytest.skip("this numpy brings a BLAS with names of its own")
    monkeypatch.setattr(blas, "_LEAST_MULTIPLICATIONS", 1)
    monkeypatch.setattr(blas, "_displaced_dgemm", lambda: lambda *given: calls.append(dgemm(*given)))
    return calls


def layouts(rows, columns, random):
    def cells(*shape):
        return random.standard_normal(shape)

    packed = np.zeros((rows, columns), [("flag", "i1"), ("value", "f8")])
    packed["value"] = cells(rows, columns)
    return [
        cells(rows, columns),
        cells(columns, rows).T,
        cells(rows + 2, columns + 3)[1:-1, 2:-1],
        cells(columns + 2, rows + 3)[1:-1, 2:-1].T,
        cells(rows, columns)[::-1],
        cells(rows, 2 * columns)[:, ::-2],
        np.broadcast_to(cells(columns), (rows, columns)),
        packed["value"],
    ]


@pytest.mark.parametrize(("rows", "inner", "columns"), list(itertools.product((1, 7), (1, 5), (1, 4))))
def test_the_detour_multiplies_matrices_of_any_layout(rows, inner, columns, detours):
    random = np.random.default_rng(0)
    pairs = list(itertools.product(layouts(rows, inner, random), layouts(inner, columns, random)))
    for first, second in pairs:
        out = np.empty((columns, rows)).T
        assert blas.product(first, second, out) is out
        for result in (out, blas.product(first, second)):
            np.testing.assert_allclose(result, np.einsum("ij,jk", first, second), atol=1e-13)
    assert len(detours) == 2 * len(pairs)


def test_the_detour_leaves_other_products_to_numpy(detours):
    matrix = np.arange(12.0).reshape(4, 3)
    for second in (matrix[0], matrix.T.astype("f4"), matrix.T.astype(">f8"), matrix.T[None], matrix.T[:, :0]):
        np.testing.assert_array_equal(blas.product(matrix, second), matrix @ second)
    with pytest.raises(ValueError, match="mismatch"):
        blas.product(matrix, matrix)
    assert not detours
