"""Tables as people save them: files to cells, and cells to numbers, dates and coordinates."""

from .axes import Axis, find_axes, has_axes
from .codes import missing_codes, parse_codes
from .coordinates import Places, angular_places, planar_places
from .dates import DATE_ORDERS, dates_from_parts, parse_dates
from .numbers import Numbers, decimal_mark, is_missing, parse_numbers
from .reading import read_file
from .table import Columns, FileTable

__all__ = [
    "DATE_ORDERS",
    "Axis",
    "Columns",
    "FileTable",
    "Numbers",
    "Places",
    "angular_places",
    "dates_from_parts",
    "decimal_mark",
    "find_axes",
    "has_axes",
    "is_missing",
    "missing_codes",
    "parse_codes",
    "parse_dates",
    "parse_numbers",
    "planar_places",
    "read_file",
]
