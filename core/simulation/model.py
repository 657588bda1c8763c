"""Realisations of a random field. Conditioning adds the kriged misfit of an unconditional one at the stations."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from ..kriging import GlobalSystem, KrigingSettings, LocalSystem, fit_kriging
from ..messages import InputError, Message, note, warning
from ..parallel import batches
from ..points import as_columns
from ..progress import SILENT, Progress
from ..variogram import Structure, Variogram, VariogramSettings
from .distributions import Gaussian, VonMises
from .field import GaussianField

MAX_CELLS = 16_000_000
_BATCH_VALUES = 12_000_000
_MOST_IN_BATCH = 100
_DEFAULT_RANGE = 0.1  # of the map's longer side


@dataclass(frozen=True)
class Simulation:
    """`variogram` and `mean` are the Gaussian field's, before the distribution maps it to values.

    `system` kriges the stations' scores about the mean. If it has a drift, the mean's own error is simulated too.
    """

    variogram: Variogram
    distribution: Gaussian | VonMises = field(default_factory=Gaussian)
    mean: float = 0.0
    system: GlobalSystem | LocalSystem | None = None
    messages: tuple[Message, ...] = ()

    def __post_init__(self) -> None:
        _require_sill(self.variogram)

    def realisations(
        self, points: ArrayLike, spacing: ArrayLike, count: int = 1, seed: int = 0, progress: Progress = SILENT
    ) -> Iterator[np.ndarray]:
        """Batches of values, a row per point and a column per realisation. Each is the same whatever the `count`.

        The field is drawn on a lattice of this `spacing` (a number, or x and y), and fastest for points on its nodes.
        """
        targets, steps = as_columns(points), np.broadcast_to(np.asarray(spacing, dtype=float), 2)
        stations = targets[:0] if self.system is None else self.system.points
        _check_targets(targets, stations, steps)
        self.variogram.check_dimensions(targets.shape[1])
        source = GaussianField(self.variogram, targets, stations, steps, progress.quiet())
        size = int(np.clip(_BATCH_VALUES // (len(targets) + len(stations)), 1, _MOST_IN_BATCH))
        for batch in batches(count, size):
            step = progress.part(batch.start / count, batch.stop / count)
            randoms = [np.random.default_rng([seed, number]) for number in range(batch.start, batch.stop)]
            scores, at_stations = source.draw(randoms, step.part(0, 0.9 if self.system is None else 0.5))
            if self.system is not None:
                scores += _kriged_misfit(self.system, source.used, at_stations, targets, step.part(0.5, 0.9))
            for column in scores.T:
                progress.check()
                column[:] = self.distribution.from_scores(column + self.mean)
            yield scores
            step(1.0)


def unconditional(
    variogram: Variogram, distribution: Gaussian | VonMises | None = None, mean: float | None = None
) -> Simulation:
    """`mean` is in the data's units, and is transformed like them. A von Mises distribution carries its own."""
    distribution = distribution or Gaussian()
    if isinstance(distribution, VonMises):
        return Simulation(_standardised(variogram), distribution)
    return Simulation(variogram, distribution, 0.0 if mean is None else float(distribution.to_scores(np.array(mean))))


def conditional(
    points: ArrayLike,
    values: ArrayLike,
    distribution: Gaussian | VonMises | None = None,
    mean: float | None = None,
    *,
    variogram: Variogram | VariogramSettings | None = None,
    neighbors: int | None = None,
    seed: int = 0,
    progress: Progress = SILENT,
) -> Simulation:
    """By ordinary kriging, or by simple kriging where the mean is known. Unless given, the variogram is fitted."""
    distribution = distribution or Gaussian()
    scores = distribution.to_scores(np.asarray(values, dtype=float))
    centre = None if mean is None else float(distribution.to_scores(np.array(mean)))
    if isinstance(distribution, VonMises):
        centre = 0.0
    settings = KrigingSettings("ordinary" if centre is None else "simple", centre, neighbors=neighbors, seed=seed)
    model = fit_kriging(points, scores, variogram=variogram, settings=settings, progress=progress)
    if isinstance(distribution, VonMises) and not model.is_exact:
        standard = _standardised(model.variogram)
        model = fit_kriging(points, scores, variogram=standard, settings=settings, progress=progress.quiet())
    if model.is_exact:
        same = warning("The stations all have one value, so every realisation is that constant.")
        return Simulation(Variogram(), distribution, float(scores[0]), messages=(same,))
    return Simulation(model.variogram, distribution, model.known_mean, model.system, model.messages)


def stated_variogram(settings: VariogramSettings, side: float) -> tuple[Variogram, list[Message]]:
    """With no stations to fit to, blanks take plain defaults. `side` is the map's longer one."""
    if settings.model == "nugget":
        return Variogram(1.0 if settings.nugget is None else settings.nugget), []
    structure = Structure(
        "exponential" if settings.model == "automatic" else settings.model,
        1.0 if settings.sill is None else settings.sill,
        settings.range or _DEFAULT_RANGE * side,
        settings.shape,
        settings.azimuth or 0.0,
        settings.ratio or 1.0,
    )
    messages = []
    if settings.model == "automatic" or settings.sill is None or settings.range is None:
        messages.append(
            note(
                "With no stations to fit to, a blank model is exponential, a blank sill is 1, and a blank range is a "
                "tenth of the map's longer side."
            )
        )
    if settings.asks_anisotropy and settings.ratio is None:
        messages.append(warning("With no stations to fit to, anisotropy needs a ratio, so the field has none."))
    return Variogram(settings.nugget or 0.0, (structure,)), messages


def _kriged_misfit(
    system: GlobalSystem | LocalSystem, used: np.ndarray, drawn: np.ndarray, targets: np.ndarray, progress: Progress
) -> np.ndarray:
    equations = (system.points[used], system.values[used, None] - drawn, system.drift[used], system.variogram)
    if isinstance(system, LocalSystem):
        system = LocalSystem(*equations, system.neighbors)
    else:
        system = GlobalSystem(*equations, progress.quiet())
    return system.predict(targets, np.ones((len(targets), system.drift.shape[1])), False, progress).mean


def _standardised(variogram: Variogram) -> Variogram:
    _require_sill(variogram)
    if not variogram.nugget + variogram.sill:
        raise InputError("The nugget and the sill are both zero, so directions cannot vary. Give a sill above zero.")
    return variogram.scaled(1 / (variogram.nugget + variogram.sill))


def _require_sill(variogram: Variogram) -> None:
    if not variogram.has_sill:
        raise InputError(
            "Power and linear variograms have no sill, which a simulated field needs. Use another model, such as an "
            "exponential one with a long range."
        )


def _check_targets(targets: np.ndarray, stations: np.ndarray, spacing: np.ndarray) -> None:
    if not len(targets) or targets.shape[1] not in (2, 3) or targets.shape[1] != stations.shape[1]:
        raise InputError("A field needs points with two or three coordinates, as many as the stations have.")
    if not np.isfinite(targets).all():
        raise InputError("Some targets have missing or infinite coordinates. Remove them.")
    is_plane = targets.shape[1] == 2
    if not (spacing > 0).all() or (is_plane and np.prod(np.ptp(targets, axis=0) / spacing + 5) > 3 * MAX_CELLS):
        raise InputError("The cells are too small for the area to simulate. Use larger cells, or a smaller extent.")
