"""isohyet:fillgaps and isohyet:gridseries, through QGIS."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from isohyet.core.grid import Grid
from isohyet.core.series import fill_gaps
from support.data import SAMPLE, read_csv
from support.layers import UTM_ORIGIN, box_layer, extent, point_layer, table_layer, vector_layer, write_raster
from support.running import TEMPORARY, Feedback, loaded, option, run
from support.series import days, inverse_distance, weather, with_gaps

POINTS, HEIGHTS, TRUTH = weather(10, 30)
TRUTH = TRUTH.round(1)
GIVEN, HIDDEN = with_gaps(TRUTH)
IDS, DATES = [f"{number:03}" for number in range(10)], days(30).astype(str).tolist()
BOX = (*UTM_ORIGIN, *(UTM_ORIGIN + 100_000))
GRID = {"EXTENT": extent(*BOX), "CELL_SIZE": 4000}


def long_table(values=GIVEN, extra=(), name="t"):
    """Gaps are absent rows."""
    rows = [(IDS[s], DATES[d], float(values[d, s])) for d, s in np.argwhere(np.isfinite(values))] + list(extra)
    return table_layer(**dict(zip(("id", "date", name), zip(*rows))))


def series(algorithm, table=None, **parameters):
    stations = point_layer(POINTS + UTM_ORIGIN, id=IDS, elev=HEIGHTS)
    given = {
        "INPUT": stations,
        "ID_FIELD": "id",
        "SERIES": long_table() if table is None else table,
        "DATE_FIELD": "date",
        "OUTPUT": TEMPORARY,
    }
    return run(algorithm, **{**given, **parameters})


def by_date(column):
    return column[:300].reshape(10, 30).T


def test_a_table_with_holes_comes_out_complete():
    result = series("fillgaps", COVARIATE_FIELDS=["elev"], OUTPUT_WIDE=TEMPORARY, OUTPUT_REPORT=TEMPORARY)
    columns, expected = result.columns(), fill_gaps(POINTS, GIVEN, days(30), HEIGHTS)
    assert list(columns) == ["id", "date", "t", "t_method", "t_error"]
    assert by_date(columns["id"])[0].tolist() == IDS and by_date(columns["date"])[:, 0].tolist() == DATES
    assert np.array_equal(by_date(columns["t"])[~HIDDEN], TRUTH[~HIDDEN])
    assert np.array_equal(by_date(columns["t_method"]) == "observed", ~HIDDEN)
    assert by_date(columns["t"]) == pytest.approx(expected.values)
    assert by_date(columns["t_error"]) == pytest.approx(expected.std_error, nan_ok=True)
    assert result.columns("OUTPUT_WIDE")["003"] == pytest.approx(expected.values[:, 3])
    assert (result["FILLED"], result["UNFILLED"]) == (HIDDEN.sum(), 0)
    assert all(words in result.text() for words in ("The gaps, by", "if used alone", "number of stations"))


def test_a_wide_file_as_a_spanish_spreadsheet_saves_it(tmp_path):
    lines = ["Fecha;" + ";".join(str(int(name)) for name in IDS) + ";Observación"]
    for date, row in zip(DATES, GIVEN):
        cells = ["-9999" if np.isnan(value) else str(value).replace(".", ",") for value in row]
        lines.append(";".join(["/".join(date.split("-")[::-1]), *cells, "sin cambios"]))
    (tmp_path / "wide.csv").write_text("\r\n".join(lines), encoding="cp1252")
    method = option("fillgaps", "METHOD", "idw2")
    columns = series("fillgaps", tmp_path / "wide.csv", DATE_FIELD="Fecha", METHOD=method).columns()
    assert by_date(columns["value"]) == pytest.approx(np.where(HIDDEN, inverse_distance(POINTS, GIVEN), GIVEN))
    assert by_date(columns["Fecha"])[:, 0].tolist() == DATES


def test_hourly_directions_with_the_hour_in_its_own_field():
    dates, stations = np.nonzero(~HIDDEN)
    angles = (3 * (TRUTH - TRUTH.mean(axis=0))) % 360
    table = table_layer(id=stations, date=[DATES[d // 24] for d in dates], hour=dates % 24, wind_dir=angles[~HIDDEN])
    columns = series("fillgaps", table, HOUR_FIELD="hour").columns()
    assert columns["date"][25] == "2000-01-02 01:00"
    assert np.abs((by_date(columns["wind_dir"]) - angles + 180) % 360 - 180).max() < 20


def test_stations_and_series_in_one_layer():
    dates, stations = np.nonzero(~HIDDEN)
    layer = point_layer(POINTS[stations] + UTM_ORIGIN, id=stations, date=np.array(DATES)[dates], t=TRUTH[~HIDDEN])
    result = run("fillgaps", INPUT=layer, ID_FIELD="id", DATE_FIELD="date", FIELDS=["t"], OUTPUT=TEMPORARY)
    assert result["FILLED"] == HIDDEN.sum() and not result.warnings


@pytest.mark.parametrize("parameter", ["FIELDS", "STATION_FIELDS"])
def test_a_single_day_in_the_station_layer(parameter):
    wkts = [f"POINT({x} {y})" for x, y in POINTS + UTM_ORIGIN] + [None]
    layer = vector_layer("Point", wkts, t=["", *map(str, TRUTH[0, 1:]), ""])
    method = option("fillgaps", "METHOD", "idw1")
    result = run("fillgaps", INPUT=layer, METHOD=method, OUTPUT=loaded(), OUTPUT_REPORT=TEMPORARY, **{parameter: ["t"]})
    columns = result.columns()
    assert columns["t"][:10] == pytest.approx([inverse_distance(POINTS, TRUTH, 1)[0, 0], *TRUTH[0, 1:]])
    assert columns["t_method"].tolist() == ["idw1", *["observed"] * 9, "no_position"]
    assert result.styled().renderer().classAttribute() == "t_method"


def test_faults_in_the_table_are_reported_and_nothing_is_lost():
    given = TRUTH.copy()
    given[4, 2:], given[9, 3], given[:2, 5] = np.nan, 250.0, np.nan
    extra = [("<b>X", DATES[0], 1.5), (IDS[0], DATES[0], 99.0)]
    outputs = {"OUTPUT_SUSPECTS": TEMPORARY, "OUTPUT_REPORT": TEMPORARY}
    result = series("fillgaps", long_table(given, extra), WITHIN_RECORD=True, **outputs)
    columns, suspects = result.columns(), result.columns("OUTPUT_SUSPECTS")
    methods = by_date(columns["t_method"])
    assert (columns["id"][-1], columns["t"][-1], columns["t"][0]) == ("<b>X", 1.5, TRUTH[0, 0])
    assert (methods[4, 7], methods[0, 5], result["UNFILLED"]) == ("too_few_stations", "outside_record", 10)
    assert (suspects["id"][0], suspects["date"][0], suspects["observed"][0]) == (IDS[3], DATES[9], 250)
    for words in ("They are: <b>X", "1 give another value", f"They are: {DATES[4]}", "inform no estimate: 1"):
        assert words in result.warnings
    assert "&lt;b&gt;X" in result.text() and "<b>X" not in result.text()


def test_filling_an_output_again_does_not_take_estimates_for_observations(tmp_path):
    first = series("fillgaps", OUTPUT=tmp_path / "first.csv")
    second = series("fillgaps", tmp_path / "first.csv")
    assert (second["FILLED"], second["MAE"]) == pytest.approx((HIDDEN.sum(), first["MAE"]))
    assert list(second.columns()) == ["id", "date", "t", "t_method", "t_error"]


def test_estimates_are_still_known_when_dbase_cuts_the_field_names(tmp_path):
    series("fillgaps", long_table(name="tmax"), OUTPUT=tmp_path / "first.shp")
    assert series("fillgaps", tmp_path / "first.dbf", FIELDS=["tmax"])["FILLED"] == HIDDEN.sum()


def test_a_blank_id_column_is_refused():
    with pytest.raises(QgsProcessingException, match="no row with both a station and a date"):
        series("fillgaps", table_layer(id=["", ""], date=DATES[:2], t=[1.0, 2.0]))


def test_a_field_with_no_values_is_left_empty_with_a_report():
    table = table_layer(id=IDS, date=DATES[:1] * 10, t=TRUTH[0], snow=[""] * 10)
    result = series("fillgaps", table, FIELDS=["snow", "t"], OUTPUT_REPORT=TEMPORARY)
    assert set(result.columns()["snow_method"]) == {"too_few_stations"} and result["MAE"] is None


def test_bands_are_the_dates_and_the_areal_mean_is_that_of_their_cells():
    given = GIVEN.copy()
    given[4, 2:] = np.nan
    mask = box_layer(*BOX[:2], BOX[2], BOX[3] - 20_000)
    outputs = dict.fromkeys(["OUTPUT_ERROR", "OUTPUT_DATES", "OUTPUT_VALIDATION", "OUTPUT_REPORT"], TEMPORARY)
    period = {"START_DATE": DATES[4], "END_DATE": "19/01/2000", "METHOD": option("gridseries", "METHOD", "idw2")}
    result = series("gridseries", long_table(given), MASK=mask, OUTPUT=loaded(), **GRID, **period, **outputs)
    raster, errors, table = result.raster(), result.raster("OUTPUT_ERROR"), result.columns("OUTPUT_DATES")
    assert raster.band_names == errors.band_names == table["date"].tolist() == DATES[4:19]
    assert np.isnan(raster.values[0]).all() and np.isnan(raster.values[:, :5]).all()
    weights = 1 / ((raster.grid.centres()[-1] - UTM_ORIGIN - POINTS) ** 2).sum(axis=1)
    expected = np.nan_to_num(given[5:19]) @ weights / (np.isfinite(given[5:19]) @ weights)
    assert raster.values[1:, -1, -1] == pytest.approx(expected, rel=1e-6)
    assert table["areal_mean"][1:] == pytest.approx(raster.values[1:, 5:].mean(axis=(1, 2)), rel=1e-5)
    assert (table["areal_mean_error"][1:] < 0.6 * errors.values[1:, 5:].mean(axis=(1, 2))).all()
    assert table["method"][:2].tolist() == ["too_few_stations", "idw2"] and DATES[4] in result.warnings
    assert np.nanmean(np.abs(result.columns("OUTPUT_VALIDATION")["residual"])) == pytest.approx(result["MAE"])
    assert result.styled().renderer().usesBands() == [2]
    assert "mean over the mask, with its 95% interval" in result.text()


def test_a_long_series_follows_its_covariate_in_every_band_and_at_targets(tmp_path):
    grid, dates = Grid.covering(BOX, 800), days(400).astype(str)
    dem = np.random.default_rng(0).uniform(0, 2000, grid.cells)
    cells = np.random.default_rng(1).choice(grid.cells, 10, replace=False)
    stations = point_layer(grid.centres()[cells], id=IDS)
    table = table_layer(date=dates, **{name: np.arange(400) - 0.0065 * dem[cell] for name, cell in zip(IDS, cells)})
    given = {"INPUT": stations, "COVARIATES": [write_raster(tmp_path / "dem.tif", grid, dem)]}
    result = series("gridseries", table, TARGETS=point_layer(grid.centres()[:2]), OUTPUT_POINTS=TEMPORARY, **given)
    expected = np.arange(400)[:, None] - 0.0065 * dem
    assert np.abs(result.raster().values.reshape(400, -1) - expected).max() < 1e-3
    assert result.columns("OUTPUT_POINTS")["prediction"] == pytest.approx(expected[:, :2].T.ravel(), abs=1e-3)


def test_the_sample_chains_from_import_to_maps():
    stations = run("importstations", INPUT=SAMPLE / "stations.csv", OUTPUT=TEMPORARY)
    given = {"INPUT": stations.layer(), "ID_FIELD": "id", "DATE_FIELD": "date", "COVARIATE_FIELDS": ["elev"]}
    filled = run("fillgaps", SERIES=SAMPLE / "monthly.csv", FIELDS=["tmax"], OUTPUT=TEMPORARY, **given)
    given.update(FIELD="tmax", START_DATE="1990", END_DATE="1990-03", COVARIATES=[str(SAMPLE / "dem.tif")])
    chained = run("gridseries", SERIES=filled.layer(), OUTPUT=TEMPORARY, **given)
    direct = run("gridseries", SERIES=SAMPLE / "monthly.csv", **given)
    assert filled["FILLED"] == 376 * 120 - np.isfinite(read_csv(SAMPLE / "monthly.csv")["tmax"]).sum()
    assert chained.raster().band_names == ["1990-01-01", "1990-02-01", "1990-03-01"]
    assert filled["MAE"] < 0.5 * direct["MAE"]
    assert chained["MAE"] == pytest.approx(direct["MAE"], rel=0.03)


@pytest.mark.parametrize(
    ("algorithm", "parameters", "words"),
    [
        ("fillgaps", {"DATE_FIELD": None}, "needs “Date field”"),
        ("fillgaps", {"SERIES": None, "DATE_FIELD": None}, "nothing to fill"),
        ("fillgaps", {"STATION_FIELDS": ["elev"]}, "Leave one of the two blank"),
        ("fillgaps", {"ID_FIELD": "elev", "SERIES_ID_FIELD": "id"}, "Check the two id fields"),
        ("fillgaps", {"FIELDS": ["rain"]}, "has no field “rain”"),
        ("fillgaps", {"DATE_FIELD": "t", "FIELDS": ["t"]}, "is not a date"),
        ("gridseries", {"START_DATE": "2010"}, "runs from 2000-01-01 to 2000-01-30"),
        ("gridseries", {"CELL_SIZE": 20}, "shorter period or a larger cell size"),
        ("gridseries", {"COVARIATE_FIELDS": ["elev"]}, "cannot give a raster"),
        ("gridseries", {"QUANTITY": 3}, "Circular kriging"),
        ("gridseries", {"MIN_STATIONS": 11}, "enough stations"),
    ],
)
def test_refusals_name_the_remedy(algorithm, parameters, words):
    with pytest.raises(QgsProcessingException, match=words):
        series(algorithm, **parameters)


@pytest.mark.parametrize(("algorithm", "name"), [("fillgaps", "out.gpkg"), ("gridseries", "out.tif")])
def test_cancelling_leaves_no_file(algorithm, name, tmp_path):
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        series(algorithm, feedback=Feedback(cancel_at=78), OUTPUT=tmp_path / name)
    assert not list(tmp_path.iterdir())
