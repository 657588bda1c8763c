"""Splines and their posterior variances at many places.

Done directly, a place costs a kernel per knot, and its variance that number squared. But over a small patch of the
plane the kernels of all distant knots are smooth, so they are computed on a few Chebyshev nodes and interpolated: the
features shrink to the near knots and the nodes. The error is about 1e-5 of the data's spread, or less.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from numpy.polynomial.chebyshev import chebpts1, chebvander

from ..parallel import batches, parallel_map
from ..points import compact_groups
from ..progress import Progress
from .decomposition import Decomposition

_NODES = chebpts1(11)
_TO_LAGRANGE = np.linalg.inv(chebvander(_NODES, len(_NODES) - 1))
_UNIT_NODES = np.stack(np.meshgrid(_NODES, _NODES, indexing="ij"), axis=-1).reshape(-1, 2)
_PATCH_PLACES = 4000
_TILE_VALUES = 60_000  # with the kernel's scratch, they fit a 1 MB cache
_ALL_MODES = 500


class Evaluator:
    """For surfaces on one decomposition: a column of `coefficients` each, and a `rho` each if variances are wanted."""

    def __init__(self, parts: Decomposition, coefficients: np.ndarray, rhos: Sequence[float] = ()) -> None:
        self._parts, self._rhos, self._count = parts, rhos, coefficients.shape[1]
        self._linear = coefficients
        if not rhos:
            return
        along = np.zeros((len(coefficients), parts.weighted_basis.shape[1]))
        along[: len(parts.knots)] = parts.weighted_basis
        self._linear = np.hstack([coefficients, along])
        kept = len(parts.eigenvalues)
        if parts.is_full:  # modes that the smoothing wipes out would lower the variance by under 1e-5 of the noise
            kept = max(int(np.count_nonzero(parts.eigenvalues > 0.003 * min(rhos))), _ALL_MODES)
        self._modes = parts.modes[:, :kept]
        self._mode_variances = np.column_stack([parts.mode_variances(rho)[:kept] for rho in rhos])

    def __call__(self, places: np.ndarray, trend: np.ndarray, progress: Progress) -> tuple[np.ndarray, np.ndarray]:
        """Means and variances (in units of the error variance, or NaN), a column per surface."""
        sums = np.empty((len(places), self._linear.shape[1]))
        variances = np.full((len(places), self._count), np.nan)

        def evaluate(rows: np.ndarray) -> None:
            sums[rows], variances[rows] = self._patch(places[rows], trend[rows], progress)

        parallel_map(evaluate, compact_groups(places, _PATCH_PLACES), progress)
        for column, rho in zip(variances.T, self._rhos):
            column += self._parts.trend_variance(sums[:, self._count :], trend, rho)
        return sums[:, : self._count], np.maximum(variances, 0.0)

    def _patch(self, places: np.ndarray, trend: np.ndarray, progress: Progress) -> tuple[np.ndarray, np.ndarray]:
        kernel, knots = self._parts.space.kernel, self._parts.knots
        middle, reach = (places.max(axis=0) + places.min(axis=0)) / 2, np.ptp(places, axis=0) / 2 + 1e-9
        is_near = (np.abs(knots - middle) < reach + reach.max()).all(axis=1)
        is_reduced = (
            places.shape[1] == 2
            and len(places) > 3 * len(_UNIT_NODES)
            and np.count_nonzero(is_near) + len(_UNIT_NODES) < 0.75 * len(knots)
        )
        linear, modes, forms = self._linear, self._modes if self._rhos else self._linear[:, :0], []
        if is_reduced:
            distant = kernel(middle + reach * _UNIT_NODES, knots) * ~is_near
            linear, modes = (
                np.vstack([each[: len(knots)][is_near], distant @ each[: len(knots)], each[len(knots) :]])
                for each in (linear, modes)
            )
            if 0 < len(self._rhos) * len(modes) < modes.shape[1]:
                forms = [(modes * column) @ modes.T for column in self._mode_variances.T]
            knots = knots[is_near]
            across, up = (chebvander(axis, len(_NODES) - 1) @ _TO_LAGRANGE for axis in ((places - middle) / reach).T)

        sums, variances = np.empty((len(places), linear.shape[1])), np.full((len(places), self._count), np.nan)
        for rows in batches(len(places), max(_TILE_VALUES // len(linear), 256 if self._rhos else 16)):
            progress.check()
            blocks = [kernel(places[rows], knots), trend[rows]]
            if is_reduced:
                blocks.insert(1, (across[rows, :, None] * up[rows, None, :]).reshape(-1, len(_UNIT_NODES)))
            features = np.hstack(blocks)
            sums[rows] = features @ linear
            if forms:
                variances[rows] = np.column_stack([np.einsum("ij,ij->i", features @ form, features) for form in forms])
            elif self._rhos:
                variances[rows] = np.square(features @ modes) @ self._mode_variances
        return sums, variances


def combination(
    parts: Decomposition, rho: float, places: np.ndarray, weights: np.ndarray, trend: np.ndarray, progress: Progress
) -> tuple[np.ndarray, float]:
    """The features and the variance of a weighted sum over places, given the sum of their trend features."""

    def band(rows: slice) -> np.ndarray:
        pairs = 0.0
        if parts.is_full:
            doubled = weights[: rows.stop] * np.where(np.arange(rows.stop) < rows.start, 2.0, 1.0)
            pairs = weights[rows] @ parts.space.kernel(places[rows], places[: rows.stop]) @ doubled
        return np.append(weights[rows] @ parts.space.kernel(places[rows], parts.knots), pairs)

    total = sum(parallel_map(band, batches(len(places), 32), progress), np.zeros(len(parts.knots) + 1))
    features = np.append(total[:-1], trend)
    variance = total[-1] / rho + (features @ parts.modes) ** 2 @ parts.mode_variances(rho)
    variance += parts.trend_variance(total[None, :-1] @ parts.weighted_basis, trend[None], rho)[0]
    return features, max(float(variance), 0.0)
