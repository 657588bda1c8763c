"""Pin the names that users' scripts and models rely on, in tests/project/public_names.txt. It needs QGIS's Python.

A line is a promise. Running this adds the new ones, and never takes one away.
"""

from __future__ import annotations

import inspect
import runpy
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]
PINNED = ROOT / "tests/project/public_names.txt"
# Modules that docs/python.md has users import, besides the subpackages.
MODULE_NAMES = {
    "geodesy": ["LocalProjection"],
    "grid": ["Grid"],
    "messages": ["Cancelled", "InputError", "IsohyetError", "LimitError", "Message"],
    "progress": ["Progress"],
    "surface": ["Estimate", "Surface"],
    "validation": ["Validation"],
}


def algorithm_promises(algorithm: Any) -> Iterator[str]:
    algorithm.initAlgorithm()
    prefix, required = f"isohyet:{algorithm.name()}", []
    for parameter in algorithm.parameterDefinitions():
        line = f"{prefix} {parameter.name()} {parameter.type()}"
        if parameter.type() == "enum":
            yield from (f"{line} {index}={key}" for index, key in enumerate(parameter.metadata()["keys"]))
        else:
            yield line
        if not parameter.flags() & parameter.Flag.FlagOptional and parameter.defaultValue() is None:
            required.append(parameter.name())
    yield f"{prefix} requires only: {' '.join(sorted(required)) or 'nothing'}"
    yield from (f"{prefix} -> {output.name()}" for output in algorithm.outputDefinitions())


def core_promises(module: str, names: list[str]) -> Iterator[str]:
    for name in names:
        member, prefix = getattr(import_module(module), name), f"{module}.{name}"
        yield prefix
        if inspect.isfunction(member) or (inspect.isclass(member) and not issubclass(member, Exception)):
            for index, argument in enumerate(inspect.signature(member).parameters.values()):
                place = "" if argument.kind is argument.KEYWORD_ONLY else f"{index}:"
                yield f"{prefix} {place}{argument.name}"


def promises() -> set[str]:
    from isohyet.algorithms.provider import algorithm_classes

    packages = [f"isohyet.core.{path.parent.name}" for path in ROOT.glob("core/*/__init__.py")]
    names = {package: import_module(package).__all__ for package in packages}
    names.update({f"isohyet.core.{module}": listed for module, listed in MODULE_NAMES.items()})
    return {line for kind in algorithm_classes() for line in algorithm_promises(kind())} | {
        line for module, listed in names.items() for line in core_promises(module, listed)
    }


def pinned() -> set[str]:
    return set(PINNED.read_text(encoding="utf-8").splitlines())


if __name__ == "__main__":
    runpy.run_path(str(ROOT / "tests/conftest.py"))
    PINNED.write_text("".join(f"{line}\n" for line in sorted(pinned() | promises())), encoding="utf-8")
