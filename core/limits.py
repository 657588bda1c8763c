"""Sizes past which a job is refused at once, rather than left to exhaust the machine."""

MAX_STATIONS = 1_000_000
MAX_CELLS = 400_000_000
MAX_DEM_CELLS = 25_000_000
MAX_SERIES_VALUES = 50_000_000
MAX_FULL_MATRIX = 10_000
