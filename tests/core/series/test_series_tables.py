"""Ids, dates and kinds of variable."""

import numpy as np
import pytest

from isohyet.core.messages import LimitError
from isohyet.core.series import SeriesSettings, date_labels, dates_between, gather, match_ids, regular_dates


def axis(texts, stations=None):
    dates, places = regular_dates(np.array(texts, dtype="datetime64"), np.array(stations or [0] * len(texts)))
    return date_labels(dates), places.tolist()


def test_ids_match_across_types_unless_that_would_be_a_guess():
    assert match_ids(["007", "Bogotá", "12"], [7, "BOGOTA.", 12.0, "12.0", None, "8"]).tolist() == [0, 1, 2, 2, -1, -1]
    assert match_ids(["01", "001"], ["001", "01", 1]).tolist() == [1, 0, -1]


def test_absent_dates_are_added_at_the_step_of_the_series():
    assert axis(["2024-02-27", "2024-02-28", "2024-03-01"]) == (
        ["2024-02-27", "2024-02-28", "2024-02-29", "2024-03-01"],
        [0, 1, 3],
    )
    assert axis(["2023-12-31", "2024-01-31", "2024-03-31"])[1] == [0, 1, 3]
    assert axis(["2024-01-01T00", "2024-01-01T06", "2024-01-01T18"])[0][2] == "2024-01-01 12:00"
    assert axis(["1990", "1991", "1993"])[0][2] == "1992-01-01"


def test_dates_with_no_step_stay_as_given():
    dekads = ["2024-01-01", "2024-01-11", "2024-01-21", "2024-02-01", "2024-02-11"]
    assert axis(dekads)[0] == dekads
    assert len(axis(["2024-01-01", "2024-01-02", "2024-01-03", "2204-01-04"])[0]) == 4


def test_stations_that_report_at_their_own_times_share_a_date():
    daily = ["2024-01-01T07", "2024-01-02T07", "2024-01-01T09", "2024-01-02T09"]
    assert axis(daily, [0, 0, 1, 1]) == (["2024-01-01", "2024-01-02"], [0, 1, 0, 1])
    hourly = ["2024-01-01T10:53", "2024-01-01T11:53", "2024-01-01T11:05", "2024-01-01T12:05"]
    assert axis(hourly, [0, 0, 1, 1]) == (["2024-01-01 11:00", "2024-01-01 12:00"], [0, 1, 0, 1])


def test_a_period_includes_the_whole_of_its_last_unit():
    days, months = np.arange("2023-12", "2024-04", dtype="M8[D]"), np.arange("2023-12", "2024-04", dtype="M8[M]")
    assert dates_between(days, np.datetime64("2024"), np.datetime64("2024-02")) == slice(31, 91)
    assert dates_between(months, np.datetime64("2024-01-31"), None) == slice(1, 4)


def test_of_repeated_rows_the_first_value_is_kept_and_conflicts_are_told_apart():
    found = gather(np.zeros(4, int), np.zeros(4, int), np.array([[np.nan], [1.0], [1.0], [2.0]]), (1, 1))
    assert (found.values.item(), found.repeats.tolist(), found.conflicts.tolist()) == (1.0, [1, 2, 3], [3])
    with pytest.raises(LimitError, match="shorter period"):
        gather(np.zeros(1, int), np.zeros(1, int), np.ones((1, 1)), (10_000, 10_000))


@pytest.mark.parametrize(
    ("name", "values", "quantity"),
    [
        ("x", [0, 0, 0, 4, 12], "rain"),
        ("Precipitación", [80, 95, 120], "rain"),
        ("x", [0] * 9 + [3, -1], "rain"),
        ("tmin", [0, 0, 0, 4, 12], "plain"),
        ("rain_anomaly", [-30, -12, 4, 25], "plain"),
        ("wind_dir", [10, 350, 270, 990], "direction"),
        ("rad_dir", [200, 250, 300, 310, 320, 400, 450, 500, 550], "plain"),
        ("x", [10, 350, 270], "plain"),
        ("x", [*range(10, 40), 2510], "plain"),
        ("x", np.geomspace(1, 400, 50), "rain"),
    ],
)
def test_the_kind_of_variable(name, values, quantity):
    assert SeriesSettings().settled(np.array(values, dtype=float), name).quantity == quantity


def test_humidity_is_held_to_a_hundred():
    assert SeriesSettings().settled(np.array([60.0, 99.0]), "RH").bounded(np.array([104.0])) == 100
