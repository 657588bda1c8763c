"""Errors, warnings and notes as data, so that the caller can translate them."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, Callable


@dataclass(frozen=True)
class Message:
    """An English `str.format` template and its values. A value may be another message, or a list."""

    template: str
    values: dict[str, Any] = field(default_factory=dict)
    is_warning: bool = False

    def render(self, translate: Callable[[str], str] = str) -> str:
        def shown(value: Any) -> Any:
            if isinstance(value, Message):
                return value.render(translate)
            if isinstance(value, (list, tuple)):
                return ", ".join(str(shown(item)) for item in value)
            return value

        return translate(self.template).format(**{name: shown(value) for name, value in self.values.items()})

    def __str__(self) -> str:
        return self.render()


def note(template: str, /, **values: Any) -> Message:
    """Something that was chosen or done, or a translatable phrase inside another message."""
    return Message(template, values)


def warning(template: str, /, **values: Any) -> Message:
    """Something that the user should weigh before trusting the result."""
    return Message(template, values, is_warning=True)


def first_few(items: Any, count: int = 8) -> list[Any]:
    """The start of a long list, for a message."""
    items = list(items)
    return items if len(items) <= count else [*items[:count], "…"]


class IsohyetError(Exception):
    """Base of every error raised on purpose. Its message names the cause and the remedy."""

    def __init__(self, template: str, /, **values: Any) -> None:
        super().__init__(template)
        self.message = Message(template, values)

    def __str__(self) -> str:
        return str(self.message)


class InputError(IsohyetError, ValueError):
    """The data or the settings cannot give a result."""


class LimitError(InputError):
    """The job is past a documented size limit."""


class Cancelled(IsohyetError):
    """The caller asked to stop."""
