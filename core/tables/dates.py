"""Cells as dates. The order of day and month is settled by the whole column, and is never guessed."""

from __future__ import annotations

import re
from collections.abc import Sequence
from datetime import date, datetime, timedelta
from typing import Any, NamedTuple

import numpy as np

from ..messages import InputError
from .numbers import is_missing, parse_numbers
from .words import folded

DATE_ORDERS = ("automatic", "day_first", "month_first")

_MONTH_NAMES = (
    "january enero janeiro januar",
    "february febrero fevereiro februar",
    "march marzo marco marz mrz",
    "april abril",
    "may mayo maio mai",
    "june junio junho juni",
    "july julio julho juli",
    "august agosto",
    "september septiembre setiembre setembro",
    "october octubre outubro oktober",
    "november noviembre novembro",
    "december diciembre dezembro dezember",
)
_MONTHS = {
    name[:length]: number
    for number, names in enumerate(_MONTH_NAMES, 1)
    for name in names.split()
    for length in (3, 4, None)
}
_WEEKDAY = re.compile(r"^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? |^[a-z-]{5,}, (?=\d+ de )")
_CLOCK = re.compile(
    r"(?:t|,? +|_)(\d\d?)(?:[:h]?(\d\d)(?::?(\d\d)(?:[.,]\d+)?)?)? ?(?:([ap])\.? ?m\.?)?"
    r" ?(?:z|utc|gmt)?(?:([+-])(\d\d):?(\d\d)?)?$"
)
_YEARS = range(1600, 2301)


class _Written(NamedTuple):
    """A date as written. With `is_open`, the month and day are as a day-first reader would take them."""

    year: int
    month: int | None = None
    day: int | None = None
    seconds: int = 0
    offset: int | None = None
    is_open: bool = False

    def moment(self, is_month_first: bool = False) -> datetime | None:
        month, day = (self.day, self.month) if self.is_open and is_month_first else (self.month, self.day)
        year = self.year
        if year < 100:  # observations lie in the past
            year += 2000 if year <= date.today().year % 100 else 1900
        try:
            start = datetime(year, 1 if month is None else month, 1 if day is None else day)
        except (ValueError, OverflowError):
            return None
        return start + timedelta(seconds=self.seconds) if year in _YEARS else None


def parse_dates(cells: Sequence[Any], order: str = "automatic") -> np.ndarray:
    """datetime64, with NaT for blanks. Its unit is the column's own: years, months, days, or else seconds.

    Clock times stay as written, unless their UTC offsets differ: then they become UTC.
    """
    if order not in DATE_ORDERS:
        raise InputError("“{order}” is not a date order. Use one of: {known}.", order=order, known=DATE_ORDERS)
    written = {cell: _written(cell) for cell in dict.fromkeys(cells) if not is_missing(cell)}
    is_month_first = order == "month_first" or (order == "automatic" and _shows_month_first(written))
    has_zones = len({each.offset for each in written.values()} - {None}) > 1
    moments = []
    for cell, each in written.items():
        moment = each.moment(is_month_first)
        if moment is None and each.moment(not is_month_first) is not None:
            raise InputError(
                "“{cell}” is not a date in the order that was set. Change “Order of day and month”.", cell=cell
            )
        if moment is None:
            raise _not_a_date(cell)
        moments.append(moment - timedelta(seconds=each.offset or 0) if has_zones else moment)
    position = {cell: index for index, cell in enumerate(written)}
    distinct = np.array([*moments, None], dtype="datetime64[s]").astype(_unit(list(written.values()), has_zones))
    return distinct[np.fromiter((position.get(cell, -1) for cell in cells), np.int64, len(cells))]


def dates_from_parts(
    years: Sequence[Any],
    months: Sequence[Any] | None = None,
    days: Sequence[Any] | None = None,
    hours: Sequence[Any] | None = None,
) -> np.ndarray:
    """As `parse_dates`, from a column each. Months may be names, and hours 7, 07:30 or 0730. A blank part gives NaT."""
    columns = [column for column in (years, months, days, hours) if column is not None]
    if (days is not None and months is None) or (hours is not None and days is None):
        raise InputError("A day needs a month, and an hour needs a day. Choose those fields too.")
    spelt = []
    for place, column in enumerate(columns):
        distinct = list(dict.fromkeys(column))
        numbers = parse_numbers(distinct, ".").values.tolist()
        parts = {cell: _part(place, cell, number) for cell, number in zip(distinct, numbers)}
        spelt.append([parts.get(cell) for cell in column])
    return parse_dates([None if None in row else "".join(row) for row in zip(*spelt)])


def _part(place: int, cell: Any, number: float) -> str | None:
    if is_missing(cell):
        return None
    text = str(int(number)) if number.is_integer() else str(cell).strip()
    if place == 0 and not re.fullmatch(r"\d{4}", text):
        raise InputError("“{cell}” is not a year. Choose a field of four-digit years.", cell=text)
    return ("", "-", "-", "T")[place] + text


def _shows_month_first(written: dict[Any, _Written]) -> bool:
    open_ones = {cell: each for cell, each in written.items() if each.is_open}
    for cell, each in open_ones.items():
        if each.moment(False) is None and each.moment(True) is None:
            raise _not_a_date(cell)
    day_first = next((cell for cell, each in open_ones.items() if each.moment(True) is None), None)
    month_first = next((cell for cell, each in open_ones.items() if each.moment(False) is None), None)
    if day_first is not None and month_first is not None:
        raise InputError(
            "The dates mix two orders: “{first}” has the day first, and “{second}” the month. Write them all one way, "
            "best as 2024-01-31.",
            first=day_first,
            second=month_first,
        )
    if day_first is not None and _could_be_year_first(list(open_ones.values())):
        raise InputError(
            "In dates such as “{cell}” the year could come first or last. Write years with four digits, or, if the "
            "year is last, set “Order of day and month”.",
            cell=day_first,
        )
    unclear = next((cell for cell, each in open_ones.items() if each.day != each.month), None)
    if day_first is None and month_first is None and unclear is not None:
        raise InputError(
            "In dates such as “{cell}” either the day or the month could come first. Set “Order of day and month” "
            "(DATE_ORDER).",
            cell=unclear,
        )
    return month_first is not None


def _could_be_year_first(dates: list[_Written]) -> bool:
    """True of 20-03-26, 20-03-27…, where the would-be year changes faster than the would-be day."""
    firsts, lasts = {each.day for each in dates}, {each.year for each in dates}
    return min(lasts) >= 1 and max(lasts) <= 31 and len(lasts) > len(firsts)


def _unit(dates: list[_Written], has_zones: bool) -> str:
    if has_zones or any(each.seconds % 86400 for each in dates):
        return "datetime64[s]"
    if not dates or any(each.day is not None for each in dates):
        return "datetime64[D]"
    return "datetime64[M]" if any(each.month is not None for each in dates) else "datetime64[Y]"


def _written(cell: Any) -> _Written:
    text = str(cell)
    text = _WEEKDAY.sub("", " ".join(folded(text).split()))
    text = re.sub(r"^(\d{4,})[.,]0$", r"\1", text)  # a whole number that was held as a float
    text = re.sub(r"^(\d{8})(?=\d\d)", r"\1t", text)
    clock = _CLOCK.search(text)
    day = _calendar_day(text[: clock.start()]) if clock else None
    if clock and day is not None and day.day is not None:
        hour, minute, second = (int(part or 0) for part in clock.group(1, 2, 3))
        if clock[4] and hour <= 12:
            hour = hour % 12 + 12 * (clock[4] == "p")
        seconds = 3600 * hour + 60 * minute + second
        offset = int(clock[5] + "1") * (3600 * int(clock[6]) + 60 * int(clock[7] or 0)) if clock[5] else None
        if minute < 60 and second < 60 and seconds <= 86400:
            return day._replace(seconds=seconds, offset=0 if text.endswith(("z", "utc", "gmt")) else offset)
    elif (day := _calendar_day(text)) is not None:
        return day
    raise _not_a_date(cell)


def _calendar_day(text: str) -> _Written | None:
    if text.isascii() and text.isdigit():
        return _compact(text)
    text = re.sub(r"(?<=\d)(st|nd|rd|th)\b|\b(de|del|of)\b|(?<=^\d{4})m(?=\d)", " ", text)
    parts = re.findall(r"[0-9]{1,4}(?![0-9])|[a-z]+|[^-/., ]", text)
    named = [_MONTHS[part] for part in parts if part in _MONTHS]
    digits = [part for part in parts if part.isascii() and part.isdigit()]
    if (
        len(named) + len(digits) != len(parts)
        or len(named) > 1
        or not 2 <= len(parts) <= 3
        or re.search(r"\d{5}", text)
    ):
        return None
    is_year_first = len(digits[0]) == 4
    year = digits.pop(0 if is_year_first else -1)
    rest = [*named, *map(int, digits)]
    if len(year) == 4 and int(year) not in _YEARS:
        return None
    if len(year) != 4 and (len(year) != 2 or (len(parts) == 2 and parts[0] not in _MONTHS)):
        return None
    if named or is_year_first or len(rest) == 1:
        return _Written(int(year), rest[0], rest[1] if len(rest) > 1 else None)
    return _Written(int(year), rest[1], rest[0], is_open=True)


def _compact(text: str) -> _Written | None:
    """YYYY, YYYYMM, YYYYMMDD, or DDMMYYYY, which no YYYYMMDD resembles since no month is 16 to 23."""
    if len(text) in (4, 6, 8) and int(text[:4]) in _YEARS and int(text[4:6] or 1) <= 12:
        return _Written(int(text[:4]), int(text[4:6]) if text[4:] else None, int(text[6:]) if text[6:] else None)
    if len(text) in (7, 8) and 1800 <= int(text[-4:]) <= 2100:
        return _Written(int(text[-4:]), int(text[-6:-4]), int(text[:-6]), is_open=True)
    return None


def _not_a_date(cell: Any) -> InputError:
    if re.fullmatch(r"[1-5]\d{4}([.,]\d+)?", str(cell).strip()):
        return InputError(
            "“{cell}” is not a date, though it may be a spreadsheet's day number. Format the column as dates and save "
            "it again, or choose another field.",
            cell=cell,
        )
    return InputError(
        "“{cell}” is not a date. Correct it, or choose another field. Dates may be written as 2024-01-31, 31/01/2024, "
        "20240131 or 2024-01, with or without a time.",
        cell=cell,
    )
