"""The cosineogram: the mean cosine of the angle between two stations, by their distance.

It is 1 less the variogram of the unit vectors, so it is also their covariance about zero.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.linalg import lapack
from scipy.optimize import minimize
from scipy.spatial.distance import pdist, squareform

from ..messages import InputError
from ..parallel import parallel_map
from ..points import compact_groups, nearest_neighbour_distances, span
from ..progress import SILENT, Progress
from ..variogram import Structure, Variogram, empirical_variogram
from .angles import unit_vectors

MODELS = ("automatic", "spherical", "exponential", "gaussian")
_ENDLESS = 1e30  # a range at which a structure is a constant
_LEAST_PLATEAU = 1e-3  # keeps a direction, the stations' mean, beyond the range
_LEAST_SPREAD = 1e-9
_WHOLE_STATIONS = 250
_BLOCK_STATIONS = 110
_MOST_BLOCKS = 16
_TEMPERING = 20.0  # as in the automatic variogram
_LEAST_WEIGHT = 0.04


@dataclass(frozen=True)
class Cosineogram:
    """1 at distance 0, else plateau + (1 - nugget - plateau) * correlation. `variogram` is 1 less that."""

    variogram: Variogram

    @property
    def nugget(self) -> float:
        return self.variogram.nugget

    @property
    def plateau(self) -> float:
        return max(1 - self.variogram.nugget - self.variogram.sill, 0.0)

    def __call__(self, distances: np.ndarray) -> np.ndarray:
        return 1 - self.variogram.gamma(np.asarray(distances, dtype=float)[..., None])

    def as_covariance(self) -> Variogram:
        """For simple kriging, with the plateau as a structure that never decays."""
        return Variogram(self.nugget, (*self.variogram.structures, Structure("exponential", self.plateau, _ENDLESS)))


class EmpiricalCosineogram(NamedTuple):
    distance: np.ndarray
    cosine: np.ndarray
    pairs: np.ndarray


def empirical_cosineogram(
    points: np.ndarray,
    angles: np.ndarray,
    *,
    lag: float | None = None,
    max_distance: float | None = None,
    seed: int = 0,
    progress: Progress = SILENT,
) -> EmpiricalCosineogram:
    cosines, sines = (
        empirical_variogram(points, part, lag=lag, max_distance=max_distance, seed=seed, progress=progress)
        for part in unit_vectors(angles).T
    )
    return EmpiricalCosineogram(cosines.distance, 1 - cosines.gamma - sines.gamma, cosines.pairs)


def fit_cosineogram(
    points: np.ndarray, angles: np.ndarray, model: str = "automatic", seed: int = 0, progress: Progress = SILENT
) -> Cosineogram:
    """By the restricted likelihood of the unit vectors. The automatic model blends the three by how well they fit."""
    if model not in MODELS:
        raise InputError("Unknown choice “{name}”. Use one of: {known}.", name=model, known=MODELS)
    vectors = unit_vectors(angles)
    if vectors.var(axis=0).sum() < _LEAST_SPREAD:
        return Cosineogram(Variogram(_LEAST_SPREAD))
    likelihood = _VectorLikelihood(points, vectors, seed)
    models = MODELS[1:] if model == "automatic" else (model,)
    deviances, fits = zip(*parallel_map(lambda name: likelihood.maximise(name, progress), models, progress))
    weights = np.exp((min(deviances) - np.array(deviances)) / (2 * _TEMPERING))
    weights[weights < _LEAST_WEIGHT * weights.sum()] = 0.0
    parts = [fit.scaled(float(weight / weights.sum())) for fit, weight in zip(fits, weights) if weight]
    blend = Variogram(sum(part.nugget for part in parts), tuple(part.structures[0] for part in parts))
    return Cosineogram(blend.scaled(min((1 - _LEAST_PLATEAU) / (blend.nugget + blend.sill), 1.0)))


class _VectorLikelihood:
    """Both components share one covariance and one scale, so turning every direction leaves the fit as it is."""

    def __init__(self, points: np.ndarray, vectors: np.ndarray, seed: int) -> None:
        blocks = [np.arange(len(points))]
        if len(points) > _WHOLE_STATIONS:  # compact blocks show the short distances, and a scattered one the long
            groups = compact_groups(points, _BLOCK_STATIONS)
            blocks = [groups[i] for i in np.unique(np.linspace(0, len(groups) - 1, _MOST_BLOCKS).round().astype(int))]
            blocks.append(np.random.default_rng(seed).choice(len(points), _BLOCK_STATIONS, replace=False))
        self._span = span(points)
        self._shortest = min(float(np.median(nearest_neighbour_distances(points))) / self._span / 2, 0.1)
        self._blocks = [
            (pdist(points[rows]) / self._span, np.column_stack([np.ones(len(rows)), vectors[rows]])) for rows in blocks
        ]
        self._freedom = sum(len(rows) - 1 for rows in blocks)

    def maximise(self, model: str, progress: Progress) -> tuple[float, Variogram]:
        def deviance(logs: np.ndarray) -> float:
            progress.check()
            return self._evaluate(model, *np.exp(logs))[0]

        bounds = np.log([(self._shortest, 3.0), (1e-6, 1e3)])
        scan = [np.log([share, nugget]) for share in np.geomspace(2 * self._shortest, 1, 4) for nugget in (0.02, 0.6)]
        start = min(scan, key=deviance)
        options = {"initial_simplex": np.vstack([start, start + np.diag([0.6, -1.0])]), "xatol": 0.05, "fatol": 0.05}
        best = minimize(deviance, start, method="Nelder-Mead", bounds=bounds, options={**options, "maxfev": 80})
        share, nugget = map(float, np.exp(best.x))
        scale = self._evaluate(model, share, nugget)[1]
        return float(best.fun), Variogram(nugget * scale, (Structure(model, scale, share * self._span),))

    def _evaluate(self, model: str, share: float, nugget: float) -> tuple[float, float]:
        """The deviance, and the partial sill at which it is least."""
        kernel = Structure(model, 1.0, 1.0)
        log_determinant = squares = 0.0
        for distances, sides in self._blocks:
            matrix = squareform(kernel.correlation(distances / share), checks=False)
            np.fill_diagonal(matrix, 1 + nugget)
            factor = lapack.dpotrf(matrix.T, lower=True, overwrite_a=True)[0]
            white = lapack.dtrtrs(factor, sides, lower=True)[0]
            gram = white.T @ white
            log_determinant += 2 * np.log(factor.diagonal()).sum() + math.log(gram[0, 0])
            squares += gram[1, 1] + gram[2, 2] - gram[0, 1:] @ gram[0, 1:] / gram[0, 0]
        # Unit vectors cannot vary by more than 1 in all.
        sill = float(np.clip(squares / self._freedom, _LEAST_SPREAD, (1 - _LEAST_PLATEAU) / (1 + nugget)))
        return 2 * (log_determinant + self._freedom * math.log(sill) + squares / sill), sill
