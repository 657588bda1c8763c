"""The spline beside fields::Tps, and residual kriging. Our times are whole QGIS runs, from a GeoPackage to GeoTIFFs."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

import numpy as np

from harness import SCRATCH, SHARED, r_seconds, seconds, show, whole_process

# isort: split
from bench_kriging import AXES, CELLS, GRID, RASTERS, SIDE, network

from isohyet.core.grid import Grid
from isohyet.core.kriging import fit_kriging
from isohyet.core.spline import SplineSettings, fit_spline
from isohyet.core.trend import TrendSettings, fit_residual_kriging
from isohyet.core.validation import Validation
from support.data import SAMPLE, random_field, read_csv, xy_of
from support.layers import UTM_ORIGIN, point_layer, project, write_raster
from support.running import run

TRIVARIATE = 2


def colorado() -> tuple[dict[str, np.ndarray], np.ndarray]:
    stations = read_csv(SAMPLE / "stations.csv")
    return stations, project(xy_of(stations, "lon", "lat"), "EPSG:4326", "EPSG:32613")


def colorado_accuracy() -> None:
    stations, xy = colorado()
    data = [each[np.isfinite(stations["tmax_spring"])] for each in (xy, stations["tmax_spring"], stations["elev"])]
    model = fit_spline(*data, settings=SplineSettings("partial"))
    for name, found, of_fields in (
        ("signal", model.statistics.signal, 22.3),
        ("root GCV", model.statistics.root_gcv, 0.709),
        ("lapse rate per km", 1000 * model.gradients()[0][0], -7.73),
    ):
        off = 100 * abs(found / of_fields - 1)
        show(f"Colorado, partial spline: {name}, percent from fields", off, most=1, detail=f"{found:.4g}")
    for trend in ("linear", "automatic"):
        scores = Validation(data[1], fit_residual_kriging(*data, settings=TrendSettings(trend)).leave_one_out())
        show(f"Colorado, residual kriging, {trend} trend: cross-validated RMSE", scores.rmse, most=0.72)
        show("the same: percent inside the 95% interval", 100 * scores.coverage_95, least=92, most=98)


def sic97_accuracy() -> None:
    if not SHARED.exists():
        print("SIC97 skipped: the shared data are absent")
        return
    train, test = (read_csv(SHARED / f"data/sic97/{name}.csv") for name in ("train", "test"))
    expected = read_csv(SHARED / "reference/sic97_spline_40df.csv")
    found = fit_spline(xy_of(train), train["rain"], settings=SplineSettings(signal=40)).predict(xy_of(expected)).mean
    show("SIC97, signal 40: largest difference from fields", np.abs(found - expected["prediction"]).max(), most=0.01)
    for name, fit, most in (("spline", fit_spline, 57), ("residual kriging", fit_residual_kriging, None)):
        scores = Validation(test["rain"], fit(xy_of(train), train["rain"]).predict(xy_of(test)))
        show(f"SIC97, {name}, no settings: test RMSE", scores.rmse, most=most)
        show("the same: percent inside the 95% interval", 100 * scores.coverage_95)


def monthly_splits(variable: str) -> Iterator[list[list[np.ndarray]]]:
    """For six months of different seasons and years: 100 of Colorado's stations, and the rest."""
    (stations, xy), series = colorado(), read_csv(SAMPLE / "monthly.csv")
    row_of, random = {name: row for row, name in enumerate(stations["id"])}, np.random.default_rng(0)
    for date in np.unique(series["date"])[::22]:
        records = random.permutation(np.flatnonzero((series["date"] == date) & np.isfinite(series[variable])))
        rows = [row_of[name] for name in series["id"][records]]
        data = (xy[rows], series[variable][records], stations["elev"][rows])
        yield [[each[part] for each in data] for part in (slice(100), slice(100, None))]


def held_out_accuracy() -> None:
    for variable in ("tmin", "ppt"):
        scores = {fit: [] for fit in (fit_kriging, fit_spline, fit_residual_kriging)}
        for train, (xy, values, heights) in monthly_splits(variable):
            for fit, found in scores.items():
                validation = Validation(values, fit(*train).predict(xy, heights))
                found.append((validation.rmse, validation.coverage_95))
        for name, fit in (("spline", fit_spline), ("residual kriging", fit_residual_kriging)):
            rmse, coverage = np.mean(scores[fit], axis=0)
            case = f"monthly {variable}, {name}: held-out RMSE over kriging's"
            show(case, rmse / np.mean(scores[fit_kriging], axis=0)[0], detail=f"{coverage:.0%} inside the interval")

    points, noise = random_field(600, 11, scale=800)
    height = np.random.default_rng(12).uniform(-2, 2, 600)
    values = 0.4 * noise + 2 * np.sin(2.5 * height) + points[:, 0] / 5000 * height
    linear, curved = (
        fit_residual_kriging(points[:200], values[:200], height[:200], settings=TrendSettings(trend))
        for trend in ("linear", "network")
    )
    errors = [Validation(values[200:], model.predict(points[200:], height[200:])).rmse for model in (curved, linear)]
    show("curved trend: the network's held-out RMSE over the linear trend's", errors[0] / errors[1], most=1)


def hills() -> Path:
    grid, path = Grid.covering((*UTM_ORIGIN, *(UTM_ORIGIN + SIDE)), SIDE / CELLS), SCRATCH / "hills.tif"
    x, y = grid.centres().T
    heights = 1500 + 600 * np.sin(x / 9000) * np.cos(y / 7000) + 250 * np.sin(x / 1500 + np.cos(y / 2100))
    write_raster(path, grid, heights.reshape(grid.shape))
    return path


def speed() -> None:
    xy, values, path = network(2000)
    setup = f"""
        library(fields); d <- read.csv("{path.with_suffix(".csv")}"); steps <- (0:{CELLS - 1}) * {SIDE / CELLS}
        g <- as.matrix(expand.grid({AXES[0, 0]} + steps, {AXES[1, 0]} + steps))"""
    peer = r_seconds(setup, 'predict(Tps(cbind(d$x, d$y), d$z, scale.type = "unscaled"), g)')
    inputs = {"INPUT": path, "FIELD": "z", **GRID}
    alone = seconds(lambda: run("spline", **inputs, OUTPUT=RASTERS["OUTPUT"]))
    case, detail = "2,000 stations, GCV, 500 x 500 cells", f"ours {alone:.3g} s, fields {peer:.3g} s"
    show(f"{case}: times fields::Tps", peer / alone, least=3, detail=detail)
    whole = whole_process("spline", **inputs, OUTPUT=RASTERS["OUTPUT"])[0]
    show("the same through qgis_process, its start included", peer / whole, detail=f"ours {whole:.3g} s")
    both = seconds(lambda: run("spline", **inputs, **RASTERS), 1)
    show("the same, and ours alone with standard errors", peer / both, detail=f"ours {both:.3g} s")
    terrain = {"COVARIATES": [str(hills())], **inputs, **RASTERS}
    show("the same, trivariate: seconds", seconds(lambda: run("spline", METHOD=TRIVARIATE, **terrain), 1))
    show("the same, automatic residual kriging: seconds", seconds(lambda: run("residualkriging", **terrain), 1))

    months = {f"m{month}": values * month + np.sin(xy[:, 0] / (3000 * month)) for month in range(1, 13)}
    inputs = {"INPUT": point_layer(xy, **months), "FIELD": list(months), **GRID, "OUTPUT": RASTERS["OUTPUT"]}
    show("twelve fields: time over that for one", seconds(lambda: run("spline", **inputs), 1) / alone)


def scale() -> None:
    time, memory = whole_process("spline", INPUT=network(20_000)[2], FIELD="z", **GRID, **RASTERS)
    show("20,000 stations on knots, with standard errors: MB", memory, most=2000, detail=f"{time:.0f} s")


if __name__ == "__main__":
    colorado_accuracy()
    sic97_accuracy()
    held_out_accuracy()
    speed()
    scale()
