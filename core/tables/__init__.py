"""Tables as people save them: files to cells, and cells to numbers, dates and coordinates."""

from .codes import missing_codes, parse_codes
from .dates import DATE_ORDERS, dates_from_parts, parse_dates
from .numbers import Numbers, decimal_mark, is_missing, parse_numbers
from .reading import read_file
from .table import Columns, FileTable

__all__ = [
    "DATE_ORDERS",
    "Columns",
    "FileTable",
    "Numbers",
    "dates_from_parts",
    "decimal_mark",
    "is_missing",
    "missing_codes",
    "parse_codes",
    "parse_dates",
    "parse_numbers",
    "read_file",
]
