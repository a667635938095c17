"""The misspellings that Hunspell will not take for compounds.

*icecream* is refused if *ice cream* is listed. Under ``CHECKCOMPOUNDREP``, *teepot* is refused if
``REP ee ea`` makes a word of it. A ``ph:`` field of an entry counts as a row of ``REP``.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator

from ....base.errors import Position, Source
from ....model.rules import Slip
from ..affix_file import AffixFile
from ..word_file import Word, words_in

WORD_PAIR = Slip("", " ")
_LOWERING = ("de", "hu", "hu_HU")
"""The values of ``LANG`` whose names begin with a small letter inside a word."""


def replacements(aff: AffixFile, words: Callable[[], Source]) -> Iterator[tuple[Slip, Position]]:
    """Not those that are tied to an edge of the word."""
    if "CHECKCOMPOUNDREP" not in aff.settings:
        return
    for number, (_, typed, meant, *_) in aff.tables.get("REP", ()):
        if not (typed.startswith("^") or typed.endswith("$")):
            yield Slip(typed.replace("_", " "), meant.replace("_", " ")), aff.pos(number)
    source = words()
    aliases = aff.tables.get("AM", ())
    numbers = {str(at) for at, row in enumerate(aliases, 1) if "ph:" in " ".join(row.fields)}
    for word in words_in(source) if numbers or "ph:" in source.text else ():
        if word.morphology in numbers or "ph:" in word.morphology:
            yield from ((slip, Position(source, word.line)) for slip in _pronounced(aff, word))


def _pronounced(aff: AffixFile, word: Word) -> Iterator[Slip]:
    """``ph:prity``, ``ph:priti->pretti``, or ``ph:prity*``, which drops the last letter of both."""
    for field in aff.morphology_in(word.morphology).split():
        if not field.startswith("ph:") or field == "ph:":
            continue
        typed, _, meant = field.removeprefix("ph:").partition("->")
        meant = meant or word.text
        if typed.endswith("*") and len(typed) > 2 and len(meant) > 1:
            typed = typed[:-2]
            meant = meant[:-1]
        if word.text == word.text.capitalize() != word.text.lower() and typed == typed.lower():
            if aff.value("LANG") in _LOWERING:
                yield Slip(typed, meant.lower())
            yield Slip(typed.capitalize(), meant)
        yield Slip(typed, meant)
