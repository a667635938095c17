"""Reading a ``.dic`` file into entries, whose flags are features: ``city/S`` has ``(/S +)``."""

from __future__ import annotations

import re
from collections.abc import Container, Iterator
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from ...base.errors import Diagnostic, Position, Source, error
from ...model.categories import Categorization, Entry, Pointer
from .affix_file import AffixFile
from .encoding import UNDECODED, leading_number

WORD = "WORD"
YES = "+"
CAPITALS = "ONLY-IN-CAPITALS"
"""Marks the entry *Openoffice*, through which OPENOFFICE finds *OpenOffice*."""
LONG = "LONG"
"""Marks an entry with more syllables than ``COMPOUNDSYLLABLE`` allows."""

_FIELDS = re.compile(r"\t| +(?=[^ \t]{2}:)")
_SLASH = re.compile(r"(?<=[^\\])/")
_DAMAGED_SHARE = 100
"""If more than one line in so many is no text, the file has another encoding."""


class Word(NamedTuple):
    line: int
    text: str
    flags: str
    morphology: str

    @property
    def is_spaced(self) -> bool:
        """Hunspell takes such a space for a letter, and no word that it is asked about has one."""
        return self.text[0] == " " or self.text[-1] == " "


def words_in(source: Source) -> Iterator[Word]:
    """Not the count on the first line, nor comments, which start with a tab, ``# `` or ``/ ``."""
    lines = source.text.split("\n")
    first = next((at for at, line in enumerate(lines) if line.strip()), 0)
    if re.match(r"\s*[0-9]+(\s|$)", lines[first]):
        first += 1
    for number, line in enumerate(lines[first:], first + 1):
        if not line.strip() or line.startswith(("\t", "# ", "/ ")):
            continue
        morphology = ""
        if ("\t" in line or ":" in line) and (cut := _FIELDS.search(line)):
            morphology = line[cut.end() :].strip()
            line = line[: cut.start()]
        text, _, flags = line.partition("/")
        if "\\" in line or not text:
            text, *rest = _SLASH.split(line, 1)
            text = text.replace("\\/", "/")
            flags = "".join(rest)
        if text.strip(" "):
            yield Word(number, text, flags.rstrip(" "), morphology)


def count_fault(source: Source) -> Diagnostic | None:
    """Hunspell needs a count above 0 on the first line. Whether it is right does not matter."""
    first = source.text.partition("\n")[0]
    if leading_number(first) > 0:
        return None
    cause = "the count is 0" if first.strip() == "0" else "the first line is not a count"
    message = f"{cause}, so Hunspell reads no entry and refuses every word"
    hint = "put the number of entries on line 1"
    return Diagnostic(message, Position(source, 1), hint, "wrong-count")


def entries_in(source: Source, aff: AffixFile, defined: Container[str]) -> Iterator[Entry]:
    """An undefined flag does nothing, nor does a word with a space at an edge."""
    words = _legible([word for word in words_in(source) if not word.is_spaced], source, aff)
    if count_fault(source):
        return
    most_syllables = 0 if aff.is_hungarian else aff.number("COMPOUNDSYLLABLE", 0)
    spelt = {word.text for word in words}
    forbidden = ("/" + aff.flag("FORBIDDENWORD"), YES)

    @cache
    def categorization(flags: str, morphology: str) -> Categorization:
        pairs = dict.fromkeys(
            ("/" + flag, YES) for flag in sorted(aff.flags_in(flags) or ()) if flag in defined
        )
        fields = dict(aff.features_in(morphology))
        stem = fields.pop("st", "").partition("+")[0]
        pointer = Pointer(stem, (), (), False) if stem else None
        return Categorization(WORD, (*fields.items(), *pairs), pointer=pointer)

    for line, text, flags, morphology in words:
        item = categorization(flags, morphology)
        pos = Position(source, line, 1, len(text))
        if most_syllables and aff.syllables_in(text) > most_syllables:
            item = replace(item, features=((LONG, YES), *item.features))
        if item.pointer and item.pointer.stem == text:
            item = Categorization(WORD, item.features)
        yield Entry(text, (item,), pos)
        if text[1:] != text[1:].lower() and (flags or not text.isupper()):
            title = text[0].upper()[0] + "".join(letter.lower()[0] for letter in text[1:])
            if title not in spelt and forbidden not in item.features:
                pointer = item.pointer or Pointer(text, (), (), False)
                features = ((CAPITALS, YES), *item.features)
                yield Entry(title, (Categorization(WORD, features, pointer=pointer),), pos)


def _legible(words: list[Word], source: Source, aff: AffixFile) -> list[Word]:
    if not UNDECODED.search(source.text):
        return words
    damaged = [word.line for word in words if UNDECODED.search(word.text)]
    if len(damaged) * _DAMAGED_SHARE > len(words):
        message = f"this line is not {aff.encoding.upper()}, which {aff.source.name} sets"
        raise error(message, Position(source, damaged[0]), "save both files alike", "encoding")
    return [word for word in words if not UNDECODED.search(word.text)]
