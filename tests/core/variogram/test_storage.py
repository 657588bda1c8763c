from pathlib import Path

import pytest

from isohyet.core.messages import InputError
from isohyet.core.variogram import StoredVariogram, Structure, Variogram

VERSION_1 = (Path(__file__).parent / "version_1.json").read_text(encoding="utf-8")  # as released: never edit it
STRUCTURES = Structure("matern", 2.5, 12000, 1.2, 40, 0.5), Structure("spherical", 1, 3000, axis_ratios=(1, 2))
STORED = StoredVariogram(Variogram(0.25, STRUCTURES), "precipitación", "sqrt", True, 1, ("elev",))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_version_1_opens_whole_however_an_editor_saved_it(encoding):
    assert StoredVariogram.from_json(VERSION_1.replace("\n", "\r\n").encode(encoding)) == STORED


def test_case_padding_and_quoted_numbers_are_forgiven():
    edited = VERSION_1.replace("sqrt", "SQRT").replace("matern", " Matern").replace('"version": 1', '"version": "1"')
    assert StoredVariogram.from_json(edited.replace("0.25", '"0.25"')) == STORED


def test_round_trip():
    assert StoredVariogram.from_json(STORED.to_json()) == STORED


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("0.25", "0,25", "not valid JSON"),
        ("isohyet-", "other-", "not an Isohyet"),
        ('"version": 1', '"version": 2', "Update Isohyet"),
        ('"sill": 2.5', '"sil": 2.5', "missing or wrong entry"),
        ('"sill": 2.5', '"sill": NaN', "The sill is nan"),
        ('"transform": "sqrt",', "", "missing or wrong entry"),
        ("matern", "wavy", "Unknown choice"),
    ],
)
def test_a_damaged_file_is_refused(old, new, words):
    with pytest.raises(InputError, match=words):
        StoredVariogram.from_json(VERSION_1.replace(old, new))
