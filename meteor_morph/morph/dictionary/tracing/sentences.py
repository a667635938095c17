"""Sentences that know which lines each of their clauses is about, so that a page can link them.

``said("{}; {}, forbids it", entry, option)`` has two clauses: the first with the line of the entry,
and the second with that of the option.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from ....base.errors import Position
from ....model.trace import Citation

_BETWEEN_CLAUSES = "; "


@dataclass(frozen=True)
class Sentence:
    clauses: tuple[Citation, ...] = (Citation("", ()),)

    def __str__(self) -> str:
        return _BETWEEN_CLAUSES.join(clause.text for clause in self.clauses)

    def __bool__(self) -> bool:
        return bool(str(self))

    def __add__(self, other: Sentence) -> Sentence:
        """The first clause of the other goes on with the last of this."""
        *before, last = self.clauses
        first, *after = other.clauses
        return Sentence(
            (*before, Citation(last.text + first.text, last.lines + first.lines), *after)
        )


def citing(text: str, *lines: Position | None) -> Sentence:
    """One clause, whatever the text holds."""
    return Sentence((Citation(text, tuple(filter(None, lines))),))


def said(template: str, *values: Sentence | str | int) -> Sentence:
    """Each ``{}`` takes a value. A user's text is always a value, and never in the template."""
    start, *stretches = map(_in_clauses, template.split("{}"))
    sentence = start
    for value, stretch in zip(values, stretches, strict=True):
        sentence += value if isinstance(value, Sentence) else citing(str(value))
        sentence += stretch
    return sentence


def joined(between: str, sentences: Iterable[Sentence]) -> Sentence:
    values = list(sentences)
    return said(between.join(["{}"] * len(values)), *values)


def _in_clauses(text: str) -> Sentence:
    return Sentence(tuple(Citation(clause, ()) for clause in text.split(_BETWEEN_CLAUSES)))
