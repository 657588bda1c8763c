"""Kriging beside gstat and PyKrige. Our times are whole QGIS runs, from a GeoPackage to two GeoTIFFs."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from harness import SCRATCH, SHARED, r_seconds, seconds, show, whole_process

# isort: split
from osgeo import gdal
from pykrige.ok import OrdinaryKriging

from isohyet.core.kriging import fit_kriging, fit_variogram
from isohyet.core.validation import Validation
from support.data import read_csv, xy_of
from support.layers import UTM, UTM_ORIGIN, extent
from support.running import run

SIDE, CELLS = 100_000, 500
NUGGET, SILL, RANGE = 0.1, 1.0, 30_000
MODEL = {"MODEL": 1, "NUGGET": NUGGET, "SILL": SILL, "RANGE": RANGE}
GRID = {"EXTENT": extent(*UTM_ORIGIN, *(UTM_ORIGIN + SIDE)), "CELL_SIZE": SIDE / CELLS}
RASTERS = {"OUTPUT": SCRATCH / "map.tif", "OUTPUT_ERROR": SCRATCH / "error.tif"}
AXES = UTM_ORIGIN[:, None] + (np.arange(CELLS) + 0.5) * SIDE / CELLS


def network(count: int) -> tuple[np.ndarray, np.ndarray, Path]:
    """Random stations on a rough field of many waves, also saved as CSV and GeoPackage."""
    random = np.random.default_rng(count)
    xy = random.uniform(0, SIDE, (count, 2))
    waves = random.standard_normal((2, 200)) / np.abs(random.standard_normal(200)) / (RANGE / 2)
    values = np.cos(xy @ waves + random.uniform(0, 7, 200)).sum(axis=1) / 10 + random.normal(0, NUGGET**0.5, count)
    path = SCRATCH / f"{count}.csv"
    np.savetxt(path, np.column_stack([xy + UTM_ORIGIN, values]), "%.6f", ",", header="x,y,z", comments="")
    options = ["X_POSSIBLE_NAMES=x", "Y_POSSIBLE_NAMES=y", "AUTODETECT_TYPE=YES"]
    table = gdal.OpenEx(str(path), gdal.OF_VECTOR, open_options=options)
    gdal.VectorTranslate(str(path.with_suffix(".gpkg")), table, options=["-a_srs", UTM])
    return xy + UTM_ORIGIN, values, path.with_suffix(".gpkg")


def gstat(path: Path, call: str) -> float:
    setup = f"""
        library(gstat); library(sp); d <- read.csv("{path.with_suffix(".csv")}"); coordinates(d) <- ~x+y
        m <- vgm({SILL}, "Sph", {RANGE}, {NUGGET})
        g <- SpatialGrid(GridTopology(c({AXES[0, 0]}, {AXES[1, 0]}), rep({SIDE / CELLS}, 2), rep({CELLS}, 2)))"""
    return r_seconds(setup, call)


def ours(path: Path, **settings: object) -> float:
    return seconds(lambda: run("kriging", INPUT=path, FIELD="z", **settings))


def compare(case: str, peers: dict[str, float], own: float, least: float) -> None:
    detail = ", ".join(f"{name} {time:.3g} s" for name, time in {"ours": own, **peers}.items())
    show(f"{case}: times the faster peer", min(peers.values()) / own, least=least, detail=detail)


def speed() -> None:
    xy, values, path = network(500)
    model = {"psill": SILL, "range": RANGE, "nugget": NUGGET}
    pykrige = seconds(lambda: OrdinaryKriging(*xy.T, values, "spherical", model).execute("grid", *AXES), 1)
    peers = {"gstat": gstat(path, "krige(z ~ 1, d, g, m)"), "PyKrige": pykrige}
    compare("500 stations, global", peers, ours(path, **MODEL, **GRID, **RASTERS), 10)
    whole = min(whole_process("kriging", INPUT=path, FIELD="z", **MODEL, **GRID, **RASTERS)[0] for _ in range(2))
    show("the same as a command, QGIS's start included", min(peers.values()) / whole, detail=f"ours {whole:.3g} s")
    compare("500 stations, automatic fit included", {"PyKrige": pykrige}, ours(path, **GRID, **RASTERS), 1)
    compare("500 stations, leave-one-out", {"gstat": gstat(path, "krige.cv(z ~ 1, d, m)")}, ours(path, **MODEL), 100)
    path = network(10_000)[2]
    peers = {"gstat": gstat(path, "krige(z ~ 1, d, g, m, nmax = 24)")}
    compare("10,000 stations, 24 neighbours", peers, ours(path, NEIGHBORS=24, **MODEL, **GRID, **RASTERS), 3.5)


def scale() -> None:
    for count in (400, 2000, 100_000):
        xy, values, path = network(count)
        show(
            f"automatic fit, {count:,} stations: seconds",
            seconds(lambda xy=xy, z=values: fit_variogram(xy, z), 1),
            most=10,
        )
    (small, _), (large, memory) = (
        whole_process("kriging", INPUT=path, FIELD="z", **{**GRID, "CELL_SIZE": SIDE / side}, **RASTERS)
        for side in (2000, 4000)
    )
    show("100,000 stations, 4,000 x 4,000 cells, no settings: MB", memory, most=1000, detail=f"{large:.0f} s")
    show("the same: time over that for a quarter of the cells", large / small, most=4.4)


def accuracy() -> None:
    if not SHARED.exists():
        print("SIC97 skipped: the shared data are absent")
        return
    train, test = (read_csv(SHARED / f"data/sic97/{name}.csv") for name in ("train", "test"))
    scores = Validation(test["rain"], fit_kriging(xy_of(train), train["rain"]).predict(xy_of(test)))
    show("SIC97, no settings: test RMSE", scores.rmse, most=55.5)
    show("SIC97: percent inside the 95% interval", 100 * scores.coverage_95, least=92, most=98)


if __name__ == "__main__":
    accuracy()
    speed()
    scale()
