import numpy as np
import pytest
from hypothesis import given, strategies as st
from numpy.testing import assert_array_equal

from isohyet.core.messages import InputError
from isohyet.core.tables import decimal_mark, missing_codes, parse_codes, parse_numbers

NAN = np.nan


@given(st.lists(st.floats(allow_nan=False, allow_infinity=False), min_size=1), st.sampled_from(".,"))
def test_any_float_survives_either_decimal_mark(values, mark):
    assert_array_equal(parse_numbers([f" {x!r} ".replace(".", mark) for x in values]).values, values)


@given(
    st.lists(st.integers(-(10**11), 10**11), min_size=1),
    st.sampled_from([",.", ".,", " ,", "\u00a0,", "'."]),
    st.sampled_from([1, 2, 4]),
)
def test_grouped_thousands_are_read_beside_any_decimals(wholes, marks, places):
    texts = [f"{whole / 10**places:,.{places}f}" for whole in wholes]
    numbers = parse_numbers([text.translate(str.maketrans(",.", marks)) for text in texts])
    assert_array_equal(numbers.values, [float(text.replace(",", "")) for text in texts])
    assert numbers.doubt is None


@given(st.lists(st.one_of(st.text(), st.text("0123456789.,-+e "), st.none(), st.floats(), st.dates())))
def test_no_cell_crashes_or_comes_back_infinite(cells):
    values = parse_numbers(cells).values
    assert len(values) == len(cells)
    assert not np.isinf(values).any()


@pytest.mark.parametrize(
    ("cells", "expected", "is_doubted"),
    [
        (["1,234", "5,5"], [1.234, 5.5], False),
        (["1.234", "2.500"], [1.234, 2.5], False),
        (["123.456", "200", "310.125"], [123.456, 200, 310.125], False),
        (["1.234", "987,5"], [1234, 987.5], False),
        (["1,234", "1,234,567"], [1234, 1234567], False),
        (["1.234", "987", "2.100"], [1234, 987, 2100], True),
        (["1,234", "2,500"], [1.234, 2.5], True),
        (["10,5", "3.25", "−2", "4-"], [10.5, 3.25, -2, -4], False),
    ],
)
def test_the_column_settles_a_mark_or_else_raises_a_doubt(cells, expected, is_doubted):
    numbers = parse_numbers(cells)
    assert_array_equal(numbers.values, expected)
    assert (numbers.doubt is not None) == is_doubted


def test_a_given_mark_settles_it():
    assert [parse_numbers(["1.234"], mark).values[0] for mark in ".,"] == [1.234, 1234]
    assert [decimal_mark(cells) for cells in (["1,5", "x"], ["1.234"], ["1,5", "2.5"])] == [",", None, None]


def test_words_for_missing_are_told_from_other_text():
    missing = [None, "", " ", "NA", "NaN", "null", "S/D", "s/d", "N/D", "inf", "-Infinity", "---", "#N/A", np.inf]
    numbers = parse_numbers([*missing, "Tr", "1_000", "1.2.3", "12 mm"])
    assert np.isnan(numbers.values).all()
    assert numbers.unread == ("Tr", "1_000", "1.2.3", "12 mm")


@pytest.mark.parametrize(
    ("others", "suspects", "are_codes"),
    [
        ([0, 12, 300], [-99.9], True),
        ([-40, 0, 35], [-99.9, -999, -9999], True),
        ([-5, 4000], [-999], True),
        ([10, 20], [float(np.float32(-99.9)), 9999, 1e20, -3.4e38], True),
        ([NAN], [-999], True),
        ([-120, -60, 40], [-99.9], False),
        ([-98.5, -97], [-99], False),
        ([-4000, -1200], [-999], False),
        ([960, 985], [999], False),
        ([200, 640], [999], False),
        ([10, 20], [-500], False),
    ],
)
def test_usual_codes_count_only_far_outside_the_other_values(others, suspects, are_codes):
    coded = missing_codes(np.array([*others, *suspects], dtype=float))
    assert coded.tolist() == [False] * len(others) + [are_codes] * len(suspects)


@pytest.mark.parametrize("text", ["-999; -99.9", "-999,-99.9", "-999, -99,9", "-999 -99,9;"])
def test_a_list_of_codes_is_read_however_it_is_typed(text):
    assert parse_codes(text) == [-999, -99.9]


def test_listed_codes_replace_the_usual_ones():
    values = np.array([-9999.0, 5, 7])
    assert missing_codes(values, parse_codes("7")).tolist() == [False, False, True]
    assert not missing_codes(values, parse_codes(" None ")).any()
    with pytest.raises(InputError, match="not a list of numbers"):
        parse_codes("abc")
