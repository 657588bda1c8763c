"""Loads the repository's root as the package `isohyet`, whatever its folder is called."""

import importlib.util
import sys
from pathlib import Path

from hypothesis import settings

ROOT = Path(__file__).resolve().parents[1]

spec = importlib.util.spec_from_file_location("isohyet", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)])
sys.modules["isohyet"] = importlib.util.module_from_spec(spec)
spec.loader.exec_module(sys.modules["isohyet"])

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=60)
settings.load_profile("seeded")
