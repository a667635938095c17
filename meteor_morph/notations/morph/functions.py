"""The functions that ``($FN name argument…)`` can call. A rule file can only name them."""

from __future__ import annotations

from itertools import takewhile
from unicodedata import category

from ...model.patterns import Function

_LETTERS = ("Lu", "Ll", "Lt", "Lm", "Lo", "Co")
"""The last is the private-use area, where a letter such as *ng* has its code."""


def _letter(rest: tuple[str, ...], *_: str) -> int | None:
    return 1 if rest and len(rest[0]) == 1 and category(rest[0]) in _LETTERS else None


def _affix(rest: tuple[str, ...], *_: str) -> int | None:
    return 1 if rest and len(rest[0]) > 1 else None


def _digits(rest: tuple[str, ...], *_: str) -> int | None:
    return len(list(takewhile(str.isdigit, rest))) or None


def _not_before(rest: tuple[str, ...], *strings: str) -> int | None:
    return None if any(rest[: len(string)] == tuple(string) for string in strings) else 0


FUNCTIONS: dict[str, Function] = {
    "LETTER": _letter,
    "AFFIX": _affix,
    "DIGITS": _digits,
    "NOT-BEFORE": _not_before,
}


def register_function(name: str, function: Function) -> None:
    """Let rule files that are loaded from now on write ``($FN name argument…)``.

    ``function(rest, *arguments)`` gets the workspace from the current position (lower-case
    letters, and affixes such as ``"(ING)"``) and the arguments in lower case. It returns how many
    elements it takes, or None to fail. Its answer must depend on nothing else.
    """
    FUNCTIONS[name.upper()] = function
