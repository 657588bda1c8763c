import numpy as np
import pytest
from hypothesis import given, settings, strategies as st
from numpy.testing import assert_allclose

from isohyet.core.diagnostics import far_away, lost_signs
from isohyet.core.messages import InputError
from isohyet.core.tables import Columns, angular_places, find_axes, planar_places

LAYOUTS = [
    "{d}°{m}'{s}\"{side}",
    "{d}º {m:02}′ {s:02}″ {side}",
    "{side} {d}°{m}´{s}´´",
    "{sign}{d}°{m}'{s},0''",
    "{sign}{d}:{m:02}:{s:02}",
    "{sign}{d} {m} {s}",
    "{d}-{m:02}-{s:02}{side}",
    "{sign}{d}d{m}m{s}s",
    "{d}.{m:02}.{s:02} {side}",
    "{d:02}{m:02}{s:02}{side}",
    "{d}°{minutes:.9f}'{side}",
    "{degrees:.10f} {side}",
    "{sign}{degrees:.10f}°",
]


def places(x, y, *options, names=("lon", "lat")):
    return angular_places(*find_axes(Columns(zip(names, (x, y)))), *options)


def spelt(seconds, layout, sides):
    size = abs(seconds)
    parts = {"d": size // 3600, "m": size // 60 % 60, "s": size % 60, "minutes": size % 3600 / 60}
    return layout.format(sign="-" * (seconds < 0), side=sides[seconds < 0], degrees=size / 3600, **parts)


ARCSECONDS = st.lists(
    st.tuples(st.integers(-648_000, 648_000), st.integers(-324_000, 324_000)).filter(any), min_size=1, max_size=5
)


@settings(max_examples=25)
@given(ARCSECONDS, st.sampled_from(["EW", "EO", "LO", "ew"]))
@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_notation_gives_the_angle_back(layout, points, sides):
    x, y = ([spelt(point[at], layout, letters) for point in points] for at, letters in enumerate([sides, "NS"]))
    assert_allclose(places(x, y).xy, np.array(points) / 3600, rtol=0, atol=1e-9)


@given(ARCSECONDS)
def test_bare_packed_numbers_follow_the_format_and_the_hemisphere(points):
    x, y = ([int(spelt(point[at], "{d}{m:02}{s:02}", "  ")) for point in points] for at in (0, 1))
    assert_allclose(places(x, y, "packed_dms", "SW").xy, -np.abs(points) / 3600, rtol=0, atol=1e-12)


@given(st.one_of(st.text(), st.text("0123456789.,-°'\" NSEWOdms:"), st.floats()))
def test_any_cell_is_on_the_globe_or_has_a_reason(cell):
    result = places(["1.5", "2.5", "3.5", cell], ["1.5", "2.5", "3.5", "4"])
    assert (3 in result.problems) != (abs(result.xy[3, 0]) <= 180)


@pytest.mark.parametrize(
    ("x", "y", "options", "expected"),
    [
        ("07430W", "0415N", (), (-74.5, 4.25)),
        ("7430,6", "415", ("packed_dm", "NW"), (-74.51, 4.25)),
        ("-74.3036", "4.15", ("dotted",), (-74.51, 4.25)),
        ("285.5", "4,250", (), (-74.5, 4.25)),
        ("74,5 Oeste", "4,25 Sur", (), (-74.5, -4.25)),
        ("74.5 E", "4.25", ("automatic", "SW"), (74.5, -4.25)),
        ("-0 30", "-0°15'", (), (-0.5, -0.25)),
    ],
)
def test_other_forms(x, y, options, expected):
    assert_allclose(places([x], [y], *options).xy, [expected])


@pytest.mark.parametrize(
    ("x", "y", "words"),
    [
        ("693739", "183012", "COORDINATE_FORMAT.*HEMISPHERE"),
        ("587390E", "4318970N", "set “CRS”"),
        ("501010E", "4311010N", "set “CRS”"),
        ("431825N", "082220W", "Swap them"),
        ("38.5", "-104.2", "Swap them"),
    ],
)
def test_what_is_ambiguous_names_the_setting(x, y, words):
    with pytest.raises(InputError, match=words):
        places([x], [y])


@pytest.mark.parametrize(
    ("x", "y", "words"),
    [
        ("", "40N", "blank"),
        ("near town", "40N", "not a coordinate"),
        ("70°75'W", "40N", "impossible minutes"),
        ("-70E", "40N", "contradicts"),
        ("70N", "40N", "wrong hemisphere"),
        ("70", "40N", "lacks the hemisphere"),
        ("-999", "-999", "not on the globe"),
        ("0", "0", "both coordinates are 0"),
    ],
)
def test_a_bad_row_has_its_reason_and_spares_the_rest(x, y, words):
    result = places(["70W", x, "71W"], ["40N", y, "41N"])
    assert_allclose(result.xy, [[-70, 40], [np.nan, np.nan], [-71, 41]])
    assert list(result.problems) == [1]
    assert words in str(result.problems[1])


def test_packed_rows_among_decimal_ones_and_the_reverse_are_not_misread():
    assert list(places(["082220W", "082221W", "8.37W"], ["431825N", "431825N", "43.3N"]).problems) == [2]
    assert list(places(["-8.3", "-8.4", "-82220"], ["43.3", "43.4", "431825"]).problems) == [2]


def test_doubtful_angles_are_warned_of():
    assert "HEMISPHERE" in str(places(["70°30'"], ["33°15'"]).messages[0])
    random = np.random.default_rng(0)
    minutes, decimals = (random.integers(60, 66, (2, 30)) + random.integers(0, top, (2, 30)) / 100 for top in (60, 100))
    assert "DD.MMSS" in str(places(*minutes.round(2).tolist()).messages[0])
    assert not places(*decimals.round(2).tolist()).messages


def test_a_heading_can_give_the_hemisphere():
    assert_allclose(places(["70.5"], ["33"], names=("Longitud (°W)", "Latitud Sur")).xy, [[-70.5, -33]])
    assert_allclose(places(["-70.5"], ["33"], names=("Longitud (°W)", "Latitud N")).xy, [[-70.5, 33]])


@pytest.mark.parametrize(
    "names",
    [
        ("LONGITUDE", "Latitude"),
        ("VL_LONGITUDE", "VL_LATITUDE"),
        ("Long.", "Lat."),
        ("lng", "lat"),
        ("X", "Y"),
        ("decimalLongitude", "decimalLatitude"),
        ("UTM_Este", "UTM_Norte"),
        ("Longitúd [°]", "Latitúd [°]"),
    ],
)
def test_columns_are_found_by_name_among_lookalikes(names):
    columns = Columns({"long_name": ["Quito"], "platform": ["3"], "max": ["1"], names[1]: ["2"], names[0]: ["3"]})
    assert tuple(axis.name for axis in find_axes(columns)) == names


def test_rival_columns_must_agree():
    columns = {"lat_dms": ["4°15'N"], "lat_dd": ["4.25"], "lon": ["-74"], "x": ["5e5"], "y": ["470000"]}
    assert_allclose(angular_places(*find_axes(Columns(columns))).xy, [[-74, 4.25]])
    assert_allclose(planar_places(*find_axes(Columns(columns), is_planar=True)).xy, [[500_000, 470_000]])
    with pytest.raises(InputError, match=r"Several columns.*Y_FIELD"):
        find_axes(Columns({**columns, "lat_dd": ["5.25"]}))


def test_degrees_minutes_seconds_and_hemispheres_in_columns_of_their_own():
    names = ["lat_deg", "lat_min", "lat_sec", "NS", "Longitud", "field_6", "field_7", "temp_min"]
    columns = Columns({name: [cell] for name, cell in zip(names, ["4", "15", "36", "S", "-74", "30", "36", "12"])})
    assert_allclose(angular_places(*find_axes(columns)).xy, [[-74.51, -4.26]])
    assert find_axes(Columns({"lat": ["4"], "lon": ["-74"], "temp_min": ["12"]}))[0].names == ("lon",)


def test_a_dropped_minus_is_noticed_but_not_a_network_astride_a_line():
    lon = np.linspace(-75, -72, 12)
    assert lost_signs(np.column_stack([[*lon, 73], np.linspace(-1, 6, 13)])).tolist() == [12]
    assert not len(lost_signs(np.column_stack([[*(lon + 251), -179], np.linspace(-1, 6, 13)])))


def test_minutes_are_found_apart_from_their_degrees_or_else_missed_aloud():
    columns = Columns({"lat": ["-16"], "lon": ["-68"], "latmin": ["30"], "lonmin": ["15"]})
    assert_allclose(angular_places(*find_axes(columns)).xy, [[-68.25, -16.5]])
    assert "only whole degrees" in str(places(["-68"] * 5, ["-16"] * 5).messages[0])


def test_a_far_station_is_noticed_but_not_an_island_or_a_second_group():
    near = np.random.default_rng(0).uniform(-1, 1, (20, 2))
    assert far_away(np.vstack([near, [[40, 0], [0, 900]]])).tolist() == [20, 21]
    assert not len(far_away(np.vstack([near, [[6, 0]]])))
    assert not len(far_away(np.vstack([near, near[:10] + 100])))
