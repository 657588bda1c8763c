"""A CSV, TSV, text or XLSX file as a table. The content decides which it is, not the name."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from ..messages import InputError, first_few, note
from ..progress import SILENT, Progress
from .decoding import decode
from .delimited import delimited_rows
from .layout import arrange
from .table import FileTable
from .workbook import Workbook

_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def read_file(path: str | Path, encoding: str = "", sheet: str = "", progress: Progress = SILENT) -> FileTable:
    """A blank `encoding` is detected, and a blank `sheet` is the first that holds a table."""
    data, name = Path(path).read_bytes(), Path(path).name
    if data.startswith(_OLD_OFFICE):
        raise InputError(
            "“{name}” is an old or password-protected Excel file. Save it as plain XLSX or CSV.", name=name
        )
    if data.startswith(_ZIP):
        return _read_workbook(Workbook(data), name, sheet, progress)
    text, messages = decode(data, encoding)
    rows = delimited_rows(text, progress)
    if rows is None:
        rows = [(number, line.split()) for number, line in enumerate(text.split("\n"), 1)]
    table = arrange(rows, name)
    return replace(table, messages=(*messages, *table.messages))


def _read_workbook(book: Workbook, name: str, sheet: str, progress: Progress) -> FileTable:
    if sheet:
        return arrange(book.rows(book.sheet_named(sheet), progress), name)
    for sheet in book.sheets:
        rows = book.rows(sheet, progress)
        if sum(len(cells) - cells.count("") > 1 for _, cells in rows) > 1:
            table = arrange(rows, name)
            others = first_few(other for other in book.sheets if other != sheet)
            chosen = note("The sheet “{sheet}” was read. The others are: {others}.", sheet=sheet, others=others)
            return replace(table, messages=(chosen, *table.messages)) if others else table
    return arrange([], name)
