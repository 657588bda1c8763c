"""A table's columns as plain cells. QGIS misreads many ordinary files, so a plain file is read by `core` instead."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsFeatureRequest, QgsProcessingFeatureSourceDefinition, QgsProviderRegistry, QgsVectorLayer
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ...core.messages import InputError
from ...core.tables import Columns, FileTable, parse_numbers, read_file
from ..framework.run import Run
from .points import features_of
from .values import plain_cells

_SUFFIXES = (".csv", ".tsv", ".txt", ".dat", ".tab", ".psv", ".xlsx", ".xlsm")


class _File(NamedTuple):
    path: Path
    sheet: str = ""
    encoding: str = ""


def read_table(run: Run, parameter: str, fields: Sequence[str] | None = None) -> Columns:
    """The columns by name, or only `fields`. Cells are text, numbers, Python dates, and None or "" for a blank.

    Index the result with a field parameter's value: it finds the column however QGIS spelt its name, or else refuses.
    """
    layer = run.algorithm.parameterAsVectorLayer(run.parameters, parameter, run.context)
    file = _plain_file(layer) if layer is not None else _unopened_file(run.parameters.get(parameter))
    if file is None:
        return _layer_columns(run, parameter, fields)[0]
    table = read_file(file.path, file.encoding, file.sheet, run.progress)
    rows: Sequence[int] = range(len(table.lines))
    if layer is not None and _is_narrowed(layer, run.parameters[parameter]):
        shown, ids = _layer_columns(run, parameter, None)
        matched = _rows_of_features(table, shown, ids)
        if matched is None:
            return _only(shown, fields)
        rows = matched
    for row in set(table.overlong).intersection(rows):
        raise InputError(
            "Line {line} of “{name}” has more cells than the header. Put quotation marks round any cell that holds "
            "the separator, such as a number with a decimal comma, or name the extra column.",
            line=table.lines[row],
            name=file.path.name,
        )
    run.say(*table.messages)
    columns = _only(table.columns, fields)
    if isinstance(rows, range):
        return columns
    return Columns({name: [cells[row] for row in rows] for name, cells in columns.items()}, columns.title)


def _only(columns: Columns, fields: Sequence[str] | None) -> Columns:
    return columns if fields is None else Columns({name: columns[name] for name in fields}, columns.title)


def _layer_columns(run: Run, parameter: str, fields: Sequence[str] | None) -> tuple[Columns, list[int]]:
    source = run.source(parameter)
    positions = Columns({name: index for index, name in enumerate(source.fields().names())}, source.sourceName())
    wanted = _only(positions, fields)
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
    ids: list[int] = []
    rows = []
    for feature in features_of(source, request.setSubsetOfAttributes(list(wanted.values()))):
        if len(ids) % 2000 == 0:
            run.progress.check()
        ids.append(feature.id())
        rows.append(feature.attributes())
    columns = {name: plain_cells([row[index] for row in rows]) for name, index in wanted.items()}
    return Columns(columns, positions.title), ids


def _plain_file(layer: QgsVectorLayer) -> _File | None:
    """The file behind a layer, unless the user has edited it, added fields to it, or said how to read it."""
    provider = layer.dataProvider()
    if provider is None or layer.isModified() or layer.fields().count() != provider.fields().count():
        return None
    if layer.providerType() == "delimitedtext":
        url = QUrl.fromEncoded(layer.source().encode())
        options = dict(QUrlQuery(url).queryItems())
        is_custom = options.get("type", "csv") != "csv" or options.get("useHeader", "yes").lower() != "yes"
        file = _File(Path(url.toLocalFile()), encoding=_chosen_encoding(options.get("encoding", "")))
        return None if is_custom or int(options.get("skipLines") or 0) or not file.path.is_file() else file
    if layer.providerType() != "ogr" or provider.storageType() not in ("CSV", "XLSX"):
        return None
    parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
    path = Path(parts.get("path") or "")
    if not path.is_file() or path.suffix.lower() not in _SUFFIXES or parts.get("layerId"):
        return None
    if provider.storageType() == "XLSX":
        return _File(path, sheet=parts.get("layerName") or "")
    return _File(path, encoding=_chosen_encoding(provider.encoding()))


def _chosen_encoding(name: str) -> str:
    """QGIS's defaults say nothing about the file, and the Western encodings are detected."""
    return "" if name.lower() in ("system", "utf-8", "utf-16", "iso-8859-1", "latin1", "windows-1252") else name


def _unopened_file(value: Any) -> _File | None:
    is_file = isinstance(value, str) and Path(value).suffix.lower() in _SUFFIXES and Path(value).is_file()
    return _File(Path(value)) if is_file else None


def _is_narrowed(layer: QgsVectorLayer, value: Any) -> bool:
    if layer.subsetString():
        return True
    return isinstance(value, QgsProcessingFeatureSourceDefinition) and bool(
        value.selectedFeaturesOnly or value.featureLimit != -1 or getattr(value, "filterExpression", "")
    )


def _rows_of_features(table: FileTable, shown: Columns, ids: list[int]) -> list[int] | None:
    """Each feature's row in the file. Providers number features in their own ways, so each way is put to the test."""
    shared = [(cells, table.columns[name]) for name, cells in shown.items() if table.columns.find(name)]
    for numbers in (table.lines, range(len(table.lines))):
        for shift in (0, -1, 1, 2):
            row_of = {number + shift: row for row, number in enumerate(numbers)}
            pairs = [(at, row_of[each]) for at, each in enumerate(ids) if each in row_of]
            is_whole = len(pairs) == len(ids) > 0 and shared
            if is_whole and all(_agree(theirs[at], ours[row]) for at, row in pairs for theirs, ours in shared):
                return [row for _, row in pairs]
    return None


def _agree(theirs: Any, ours: Any) -> bool:
    """Whether QGIS's cell could be its reading of ours."""
    if theirs == ours or theirs is None:
        return True
    if isinstance(theirs, (int, float)):
        return bool(parse_numbers([ours], ".").values[0] == theirs) or isinstance(theirs, bool)
    their_text, our_text = ("".join(c for c in str(cell) if c.isascii() and c.isalnum()) for cell in (theirs, ours))
    if isinstance(theirs, str):
        return their_text == our_text
    return their_text[:8] == our_text[:8]
