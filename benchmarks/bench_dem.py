"""The DEM against known terrain and GRASS. Our times are whole QGIS runs, from a GeoPackage to a GeoTIFF."""

from __future__ import annotations

import subprocess
from pathlib import Path

import numpy as np

from harness import SCRATCH, SHARED, seconds, show, whole_process

# isort: split
from matplotlib.cbook import get_sample_data
from qgis.core import QgsVectorLayer

from isohyet.core.grid import Grid
from isohyet.core.polygons import Area
from isohyet.core.terrain import Spots, TerrainData, TerrainSettings, fit_terrain, height_phases, pits
from support.data import SAMPLE
from support.layers import UTM_ORIGIN, read_raster, write_raster
from support.running import run
from support.terrain import along, inner_rmse, streams_of

TUJUNGA, JOTUNHEIMEN = (SHARED / "data/terrain" / name for name in ("tujunga.tif", "jotunheimen.gpkg"))
OUTPUT = SCRATCH / "dem.tif"


def contoured(raster: Path, interval: float) -> dict[str, object]:
    """The parameters that rebuild a raster from its contours."""
    path = SCRATCH / f"{raster.stem}_{interval}.gpkg"
    if not path.exists():
        subprocess.run(
            ["gdal_contour", "-q", "-a", "elev", "-i", str(interval), "-off", "0.5", raster, path], check=True
        )
    return {"CONTOURS": path, "CONTOUR_FIELD": "elev", "TEMPLATE": raster, "OUTPUT": OUTPUT}


def grass(raster: Path, interval: float, commands: str) -> tuple[float, np.ndarray]:
    """The seconds that `commands` take to turn the vector `lines` into the raster `dem`, and that raster."""
    script = f"""
        set -e; r.in.gdal {raster} output=truth; g.region raster=truth
        v.in.ogr -o {contoured(raster, interval)["CONTOURS"]} output=lines
        date +%s.%N; {commands}; date +%s.%N
        r.out.gdal -f -c --overwrite dem output={SCRATCH}/grass.tif type=Float32"""
    command = ["grass", "--tmp-location", raster, "--exec", "sh", "-c", script]
    start, *_, end = subprocess.run(command, check=True, capture_output=True).stdout.split()
    return float(end) - float(start), read_raster(SCRATCH / "grass.tif").values


def tujunga() -> None:
    truth, parameters = read_raster(TUJUNGA).values, contoured(TUJUNGA, 50)
    own = seconds(lambda: run("dem", **parameters))
    heights = read_raster(OUTPUT).values
    peer, theirs = grass(TUJUNGA, 50, "v.surf.rst lines zcolumn=elev elevation=dem")
    detail = f"v.surf.rst {inner_rmse(theirs, truth):.3g}"
    show("Tujunga, 50 m contours: RMSE, m", inner_rmse(heights, truth), most=6, detail=detail)
    show("  pits", pits(heights)[5:-5, 5:-5].sum(), most=5, detail=f"v.surf.rst {pits(theirs)[5:-5, 5:-5].sum()}")
    show("  times as fast as v.surf.rst", peer / own, least=5, detail=f"ours {own:.3g} s, v.surf.rst {peer:.3g} s")


def other_terrain() -> None:
    with np.load(get_sample_data("jacksboro_fault_dem.npz", asfileobj=False)) as file:
        values = file["elevation"].astype(float)
    jacksboro = SCRATCH / "jacksboro.tif"
    write_raster(jacksboro, Grid(-84.41, 36.73, 1 / 1200, 1 / 1200, *values.shape[::-1]), values, "EPSG:4326")
    for name, raster, intervals in (
        ("Tujunga", TUJUNGA, (20, 100, 200)),
        ("Jacksboro, in degrees", jacksboro, (20, 50)),
        ("Colorado, in degrees", SAMPLE / "dem.tif", (100, 250)),
    ):
        truth = read_raster(raster).values
        for interval in intervals:
            heights = run("dem", **contoured(raster, interval)).raster().values
            commands = "v.to.rast lines output=cells use=attr attribute_column=elev; r.surf.contour cells output=dem"
            theirs = grass(raster, interval, commands)[1]
            detail = (
                f"r.surf.contour {inner_rmse(theirs, truth):.3g}; pits {pits(heights).sum()} against "
                f"{pits(theirs).sum()}; {height_phases(heights, 0.5, interval)[0]:.0%} of cells at a contour's height"
            )
            show(f"{name}, {interval} m contours: RMSE, m", inner_rmse(heights, truth), detail=detail)


def spot_heights() -> None:
    truth, grid, *_ = read_raster(TUJUNGA)
    cells = np.random.default_rng(0).choice(truth.size, 1000, replace=False)
    points = Spots.of(grid.centres()[cells], truth.flat[cells])
    plain = fit_terrain(TerrainData(points=points), grid, TerrainSettings(enforce_drainage=False))
    full = fit_terrain(TerrainData(points=points, streams=streams_of(truth, grid, 200)), grid)
    without, with_streams = (inner_rmse(each.heights, truth) for each in (plain, full))
    detail = f"{with_streams:.3g} m against {without:.3g} m"
    show(
        "1,000 spot heights: RMSE with streams and drainage over without", with_streams / without, most=1, detail=detail
    )


def jotunheimen() -> None:
    names = {"CONTOURS": "contours", "POINTS": "spot_heights", "STREAMS": "streams", "LAKES": "lakes"}
    inputs = {name: f"{JOTUNHEIMEN}|layername={layer}" for name, layer in names.items()}
    result = run("dem", **inputs, LAKE_FIELD="elev_m", CELL_SIZE=20, OUTPUT=OUTPUT)
    heights, grid, *_ = result.raster()
    streams, lakes = (
        [each.geometry() for each in QgsVectorLayer(inputs[name]).getFeatures()] for name in ("STREAMS", "LAKES")
    )

    def vertices(line: list) -> np.ndarray:
        return np.array([(point.x(), point.y()) for point in line])

    rise = max(np.diff(along(heights, grid, vertices(each.asPolyline()))).max(initial=0) for each in streams)
    waters = [heights[Area.of([list(map(vertices, each.asPolygon()))]).covers(grid)] for each in lakes]
    show("Jotunheimen at 20 m: largest rise along a stream, m", rise, most=0.01)
    show("  largest range of heights in a lake, m", max(np.ptp(each) for each in waters if len(each)), most=0)
    show("  share of cells at a contour's height", height_phases(heights, 0, 20)[0], detail="0.1 is even")
    show("  remaining sinks", result["SINK_COUNT"])


def growth() -> None:
    """Tujunga mirrored into ever larger maps, so that the contours grow with the cells."""
    truth, times = read_raster(TUJUNGA).values, []
    for side in (1000, 2000):
        path, values = SCRATCH / f"{side}.tif", np.pad(truth, (0, side - len(truth)), mode="reflect")
        write_raster(path, Grid(*UTM_ORIGIN, 30, 30, side, side), values)
        time, megabytes = whole_process("dem", **contoured(path, 50))
        times.append(time)
    show("2,000 x 2,000 cells: seconds", time, most=120)
    show("  peak megabytes", megabytes, most=2048)
    show("  time over that of 1,000 x 1,000", time / times[0], most=5, detail="4 is linear")


if __name__ == "__main__":
    for case in (tujunga, other_terrain, spot_heights, jotunheimen, growth):
        case()
