"""The smooth surface through the samples on one grid, under penalties that change from solve to solve."""

from __future__ import annotations

import numpy as np
from scipy import ndimage, sparse

from ..grid import Grid
from ..progress import Progress
from .descent import Links
from .inputs import TerrainSettings
from .lattice import marked, nearest_cells, places_of, reader
from .multigrid import GridSystem
from .samples import Samples

DATA_WEIGHT = 50.0  # of a sample, against the squared curvature of a cell
_PRECISION = 3e-4  # of the contour interval


class Penalties:
    """A sum of terms  weight * (a combination of neighbouring cells - target)^2."""

    def __init__(self, size: int) -> None:
        self.matrix, self.load = sparse.csr_matrix((size, size)), np.zeros(size)

    def add(self, rows: sparse.csr_matrix, weights: np.ndarray | float, targets: np.ndarray | float) -> None:
        if rows.shape[0]:
            weighted = (sparse.diags(np.zeros(rows.shape[0]) + weights) @ rows).T.tocsr()
            self.matrix = self.matrix + weighted @ rows
            self.load += weighted @ (np.zeros(rows.shape[0]) + targets)

    def pin(self, cells: np.ndarray, weight: float, heights: np.ndarray | float) -> None:
        self.add(self._picking(cells), weight, heights)

    def tie(self, links: Links, weights: np.ndarray | float, drop: float) -> None:
        self.add(self._picking(links.upper) - self._picking(links.lower), weights, drop)

    def _picking(self, cells: np.ndarray) -> sparse.csr_matrix:
        return sparse.csr_matrix((np.ones(len(cells)), cells, np.arange(len(cells) + 1)), (len(cells), len(self.load)))


class Smoother:
    """`scale` is this grid's cell size over the finest one's."""

    def __init__(
        self, samples: Samples, grid: Grid, scale: int, aspect: float, settings: TerrainSettings, progress: Progress
    ) -> None:
        self.samples, self.grid, self._progress = samples, grid, progress
        places = places_of(grid, samples.xy)
        self.cells, self.reader = nearest_cells(grid.shape, places), reader(grid.shape, places)
        self.weights = DATA_WEIGHT / settings.roughness / np.where(samples.is_contour, scale, 1)
        progress.check()
        self.distances = ndimage.distance_transform_edt(~marked(grid.shape, self.cells)).astype(np.float32)
        progress.check()
        # Tension acts over the gaps between the data, whatever the cell size.
        tension = max(settings.tension, 1e-3) / (float(self.distances.mean()) + 0.5) ** 2
        self._system = GridSystem(grid.shape, aspect, tension)
        # It pulls towards the data's overall tilt rather than the level, so a plane comes back as a plane.
        centre, mean = places.mean(axis=0), samples.heights.mean()
        across, down = np.linalg.lstsq(places - centre, samples.heights - mean, rcond=0.02)[0]
        self.plane = mean + np.add.outer(
            down * (np.arange(grid.rows) - centre[1]), across * (np.arange(grid.columns) - centre[0])
        )
        self._load = self._system.times(self.plane.ravel())
        self._penalties = sparse.csr_matrix((grid.cells, grid.cells))
        self._add_samples(self.weights)

    def solve(self, start: np.ndarray, penalties: Penalties | None = None) -> np.ndarray:
        penalties = penalties or Penalties(self.grid.cells)
        if penalties.matrix.nnz or self._penalties.nnz:
            self._system.add(penalties.matrix - self._penalties, self._progress)
        self._penalties = penalties.matrix
        return self._system.solve(self._load + penalties.load, start, _PRECISION * self.samples.step, self._progress)

    def allow_error(self, heights: np.ndarray, error: float) -> np.ndarray:
        """Trust the samples less until they miss the surface by `error`, in root mean square."""
        too_loose, too_tight, share = -16.0, 0.0, 0.0  # logarithms of the weights' factor
        for _ in range(9):
            ratio = np.sqrt(np.mean((self.reader @ heights.ravel() - self.samples.heights) ** 2)) / error
            if abs(ratio - 1) < 0.03 or (ratio > 1 and share == 0):
                break
            too_loose, too_tight = (share, too_tight) if ratio > 1 else (too_loose, share)
            factor = np.exp((too_loose + too_tight) / 2 - share)
            self._add_samples(self.weights * (factor - 1))
            self.weights, share = self.weights * factor, (too_loose + too_tight) / 2
            heights = self.solve(heights)
        return heights

    def _add_samples(self, weights: np.ndarray) -> None:
        terms = Penalties(self.grid.cells)
        terms.add(self.reader, weights, self.samples.heights)
        self._system.add(terms.matrix, self._progress)
        self._load += terms.load
