"""Progress reporting and cancelling for long work."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Callable, TypeVar

from .messages import Cancelled

Item = TypeVar("Item")


@dataclass(frozen=True)
class Progress:
    """Call it with the share done, 0 to 1. It raises `Cancelled` once the caller wants to stop."""

    report: Callable[[float], None] | None = None
    is_cancelled: Callable[[], bool] | None = None
    start: float = 0.0
    end: float = 1.0

    def __call__(self, done: float) -> None:
        self.check()
        if self.report is not None:
            self.report(self._overall(done))

    def check(self) -> None:
        """Stop if cancelled, without moving the bar. Safe on any thread."""
        if self.is_cancelled is not None and self.is_cancelled():
            raise Cancelled("Cancelled. No output was written.")

    def part(self, start: float, end: float) -> Progress:
        """The progress of a step that fills this stretch of the whole."""
        return replace(self, start=self._overall(start), end=self._overall(end))

    def step(self, index: int, count: int) -> Progress:
        return self.part(index / count, (index + 1) / count)

    def quiet(self) -> Progress:
        """Cancellable, but leaves the bar alone: for inner loops and worker threads."""
        return replace(self, report=None)

    def _overall(self, done: float) -> float:
        return self.start + (self.end - self.start) * done


SILENT = Progress()


def watched(items: Iterable[Item], progress: Progress, every: int = 10_000) -> Iterator[Item]:
    """The items, in a loop that can be cancelled."""
    for count, item in enumerate(items):
        if count % every == 0:
            progress.check()
        yield item
