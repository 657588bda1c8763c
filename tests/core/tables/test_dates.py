from datetime import date, datetime

import numpy as np
import pytest
from hypothesis import given, strategies as st

from isohyet.core.messages import InputError
from isohyet.core.tables import dates_from_parts, parse_dates

MOMENTS = st.lists(st.datetimes(datetime(1850, 1, 1), datetime(2099, 12, 31)), min_size=1, max_size=8)
CLEAR = ["%Y-%m-%d", "%Y/%m/%d %H:%M", "%Y-%m-%dT%H:%M:%SZ", "%Y%m%d", "%Y%m%d%H", "%Y%m%d%H%M", "%Y-%m", "%Y%m"]
CLEAR += ["%m/%Y", "%d %b %Y", "%B %d, %Y %I:%M %p", "%d-%b-%Y", "%Y"]
OPEN = {"%d/%m/%Y": "day_first", "%d.%m.%Y %H:%M": "day_first", "%d%m%Y": "day_first", "%m/%d/%Y": "month_first"}


def written_and_read(moments, layout):
    texts = [moment.strftime(layout) for moment in moments]
    return texts, np.array([datetime.strptime(text, layout) for text in texts], dtype="datetime64[s]")


@given(MOMENTS, st.sampled_from(CLEAR), st.sampled_from(["automatic", "day_first", "month_first"]))
def test_clear_layouts_agree_with_strptime_in_any_order(moments, layout, order):
    texts, expected = written_and_read(moments, layout)
    assert (parse_dates(texts, order) == expected).all()


@given(MOMENTS, st.sampled_from(list(OPEN)))
def test_day_and_month_are_right_or_the_setting_is_named(moments, layout):
    texts, expected = written_and_read(moments, layout)
    assert (parse_dates(texts, OPEN[layout]) == expected).all()
    if all(each.day <= 12 for each in moments) and any(each.day != each.month for each in moments):
        with pytest.raises(InputError, match="DATE_ORDER"):
            parse_dates(texts)
    else:
        assert (parse_dates(texts) == expected).all()


@given(st.one_of(st.text(), st.text("0123456789-/.:T ", max_size=20), st.integers(), st.floats()))
def test_any_cell_gives_a_date_or_a_refusal(cell):
    try:
        assert len(parse_dates([cell])) == 1
    except InputError as error:
        assert str(cell) in str(error)


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        ([19861001, 19861002.0, "1.9861003E+07"], ["1986-10-01", "1986-10-02", "1986-10-03"]),
        ([date(2020, 3, 1), None, "", "NA", np.nan], ["2020-03-01", "NaT", "NaT", "NaT", "NaT"]),
        (["26 de marzo de 2020", "1 dez. 1999", "25/12/68"], ["2020-03-26", "1999-12-01", "1968-12-25"]),
        (["ene-20", "2020M02"], ["2020-01", "2020-02"]),
        (["2020-03-26 00:00", "2020-03-26 24:00"], ["2020-03-26", "2020-03-27"]),
        (["13/01/2020 12:30 a. m."], ["2020-01-13T00:30:00"]),
        (["2020-03-26T22:00-05:00"], ["2020-03-26T22:00:00"]),
        (["2020-03-29T01:00+01:00", "2020-03-29T03:00+02:00"], ["2020-03-29T00:00:00", "2020-03-29T01:00:00"]),
        ([], []),
    ],
)
def test_spellings_and_units(cells, expected):
    assert parse_dates(cells).astype(str).tolist() == expected


@pytest.mark.parametrize(
    ("cells", "order", "words"),
    [
        (["13/01/2020", "01/14/2020"], "automatic", "mix two orders"),
        (["20-03-26", "20-03-27"], "automatic", "first or last"),
        (["13/01/2020"], "month_first", "order that was set"),
        (["2021-02-29"], "automatic", "not a date"),
        (["2020-13-01"], "automatic", "not a date"),
        (["2020-01-01 25:00"], "automatic", "not a date"),
        (["43916"], "automatic", "day number"),
    ],
)
def test_refusals_name_the_cause(cells, order, words):
    with pytest.raises(InputError, match=words):
        parse_dates(cells, order)


def test_dates_from_columns():
    assert dates_from_parts(["1990", 1991.0], ["Ene", "02"]).astype(str).tolist() == ["1990-01", "1991-02"]
    timed = dates_from_parts([1990] * 4, [2] * 4, [3, 3, "3", None], [7, "07:30", "0030", 0]).astype(str).tolist()
    assert timed == ["1990-02-03T07:00:00", "1990-02-03T07:30:00", "1990-02-03T00:30:00", "NaT"]
    with pytest.raises(InputError, match="1990-2-30"):
        dates_from_parts([1990], [2], [30])
