"""Threads for batches of numpy work."""

from __future__ import annotations

import ctypes
import os
import threading
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any, Callable, TypeVar

import numpy as np
import scipy.linalg.cython_blas

from .progress import SILENT, Progress

Item = TypeVar("Item")
Result = TypeVar("Result")

_MAX_THREADS = 8  # past this the interpreter lock, not the cores, sets the pace
_worker = threading.local()
_blas_lock = threading.Lock()
_blas_holders: list[list[int]] = []


def thread_count() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, _MAX_THREADS)


def parallel_map(work: Callable[[Item], Result], items: Sequence[Item], progress: Progress = SILENT) -> list[Result]:
    """`work` on every item, in order, on all cores. A nested call runs on its own thread alone."""

    def in_worker(item: Item) -> Result:
        _worker.active = True
        progress.check()
        return work(item)

    def collect(finished: Iterator[Result]) -> list[Result]:
        results = []
        for result in finished:
            results.append(result)
            progress(len(results) / len(items))
        return results

    with single_threaded_blas():
        if len(items) < 2 or getattr(_worker, "active", False):
            return collect(map(work, items))
        pool = ThreadPoolExecutor(thread_count())
        try:
            return collect(pool.map(in_worker, items))
        finally:
            pool.shutdown(cancel_futures=True)


def batches(count: int, size: int) -> list[slice]:
    return [slice(start, min(start + size, count)) for start in range(0, count, size)]


@contextmanager
def single_threaded_blas() -> Iterator[None]:
    """Hold OpenBLAS to one thread: its own threads spin, and fight ours for the cores on small matrices."""
    controls = _openblas_controls()
    with _blas_lock:
        _blas_holders.append([get() for get, _ in controls])
        for _, put in controls:
            put(1)
    try:
        yield
    finally:
        with _blas_lock:
            # Popped last is pushed first, so whichever holder leaves last restores the original counts.
            for (_, put), threads in zip(controls, _blas_holders.pop()):
                put(threads)


@cache
def _openblas_controls() -> list[tuple[Any, Any]]:
    """The thread getter and setter of each OpenBLAS in use. With another BLAS there are none, at a cost in speed."""
    paths = [scipy.linalg.cython_blas.__file__, np.linalg._umath_linalg.__file__]  # type: ignore[attr-defined]
    for package in (np, scipy):  # Windows does not look up symbols in a module's dependencies
        folder = Path(str(package.__file__)).parent
        for libraries in (folder / ".libs", folder.with_suffix(".libs")):
            paths += [str(path) for path in libraries.glob("*openblas*.dll")]
    controls = {}
    for path in paths:
        try:
            library = ctypes.CDLL(path)
        except OSError:
            continue
        for name in ("openblas_{}", "openblas_{}64_", "scipy_openblas_{}", "scipy_openblas_{}64_"):
            get, put = (getattr(library, name.format(verb + "_num_threads"), None) for verb in ("get", "set"))
            if get is not None and put is not None:
                controls[ctypes.cast(get, ctypes.c_void_p).value] = (get, put)
    return list(controls.values())
