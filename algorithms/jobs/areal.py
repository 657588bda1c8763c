"""The mean of a surface over the mask, and its standard error."""

from __future__ import annotations

import math

import numpy as np

from ...core.grid import Grid
from ...core.messages import InputError, warning
from ...core.progress import Progress
from ...core.surface import Surface
from ..framework.run import Run
from ..layers.domain import Cells, Domain

_FEWEST_CELLS, _MOST_CELLS = 400, 1_000_000
_ERROR_CELLS_PER_STATION, _FEWEST_ERROR_CELLS, _MOST_ERROR_CELLS = 8, 4000, 65_000


def weighted_cells(domain: Domain, grid: Grid, progress: Progress) -> tuple[Cells, np.ndarray]:
    """The mask's cells on this grid, and their areas."""
    cells = domain.cells(grid, progress)
    return cells, domain.frame.cell_areas(cells.xy, grid.cell_width, grid.cell_height)


def areal_mean(run: Run, domain: Domain, surface: Surface, stations: int, progress: Progress) -> tuple[float, float]:
    """Over the whole mask, even where the output grid stops short of it."""
    grid = domain.mask_grid(_FEWEST_CELLS, _MOST_CELLS)
    cells, areas = weighted_cells(domain, grid, progress)
    mean = np.empty(0)
    if len(areas):
        mean = surface.predict(cells.points, cells.covariates, with_variance=False, progress=progress.part(0, 0.6)).mean
    known = np.isfinite(mean)
    if not known.any():
        raise InputError(
            "Nothing can be predicted inside the mask. Check its CRS, the covariates' cover and the search radius."
        )
    share = np.count_nonzero(known) / np.count_nonzero(domain.in_mask(grid))
    if share < 0.995:
        run.say(warning("Only {share:.0%} of the mask could be predicted, and its mean is of that part.", share=share))

    # The error needs every pair of cells, so it takes fewer of them.
    count = min(max(_ERROR_CELLS_PER_STATION * stations, _FEWEST_ERROR_CELLS), _MOST_ERROR_CELLS)
    sparse, weights = weighted_cells(domain, domain.mask_grid(count, count), progress)
    if not len(weights):
        sparse, weights = cells, areas
    kept = np.isfinite(
        surface.predict(sparse.points, sparse.covariates, with_variance=False, progress=progress.quiet()).mean
    )
    variance = surface.block_variance(
        sparse.points[kept], sparse.covariates[kept], weights[kept] / weights[kept].sum(), progress.part(0.6, 1)
    )
    return float(np.average(mean[known], weights=areas[known])), math.sqrt(variance)
