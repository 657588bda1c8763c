import numpy as np
import pytest
from scipy.special import gamma, kv

from isohyet.core.variogram import Structure, Variogram

R = np.array([1e-4, 0.1, 0.5, 0.99, 1.7, 6.0])
C = np.minimum(R, 1)
FORMULAS = [
    ("spherical", None, 1.5 * C - 0.5 * C**3),
    ("exponential", None, 1 - np.exp(-R)),
    ("gaussian", None, 1 - np.exp(-(R**2))),
    ("circular", None, 2 / np.pi * (C * np.sqrt(1 - C**2) + np.arcsin(C))),
    ("cubic", None, 7 * C**2 - 8.75 * C**3 + 3.5 * C**5 - 0.75 * C**7),
    ("cardinal_sine", None, 1 - np.sin(R) / R),
    ("powered_exponential", 0.7, 1 - np.exp(-(R**0.7))),
    ("cauchy", 2.2, 1 - (1 + R**2) ** -2.2),
    ("power", 1.4, R**1.4),
    ("linear", None, R),
    *[("matern", k, 1 - 2 ** (1 - k) / gamma(k) * R**k * kv(k, R)) for k in (0.3, 0.5, 1, 1.5, 2.5, 7.2)],
]


@pytest.mark.parametrize(("model", "shape", "expected"), FORMULAS)
def test_models_follow_their_formulas(model, shape, expected):
    variogram = Variogram(0.3, [Structure(model, 2, 50, shape)])
    assert variogram.gamma_along(50 * R, 20) == pytest.approx(0.3 + 2 * expected, abs=1e-9)
    assert variogram.gamma_along([0]) == 0


def test_the_longest_range_lies_along_the_azimuth():
    variogram = Variogram(0, [Structure("exponential", 1, 100, azimuth=30, ratio=0.25)])
    assert [variogram.gamma_along([100], 30), variogram.gamma_along([25], 120)] == pytest.approx([1 - np.exp(-1)] * 2)


def test_practical_ranges():
    assert Structure("gaussian", 1, 10).practical_range == pytest.approx(10 * np.sqrt(np.log(20)))
    assert Variogram(1, [Structure("linear", 1, 10)]).practical_range == np.inf
    nested = Variogram(0.5, [Structure("exponential", 3, 10), Structure("spherical", 1, 5)])
    assert nested.practical_range == pytest.approx(10 * np.log(15))
