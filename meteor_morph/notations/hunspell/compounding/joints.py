"""What Hunspell forbids, or writes otherwise, where two parts meet.

``CHECKCOMPOUNDPATTERN n b mb`` forbids *greenbean*, and reads *greembean* as *green* and *bean*.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from string import ascii_letters, digits
from typing import NamedTuple

from ....model.categories import Condition, Test
from ....model.patterns import ANYTHING, Constituent, Context, Half, Letters, OneOf
from ....model.rules import Joint, Meeting
from ..affix_file import AffixFile, Line
from ..flags import has, lacks
from ..spelling import CHANGING, Spelling
from .places import BARE, BLOCKS

PATTERNS = "CHECKCOMPOUNDPATTERN"
_COMMON_LETTERS = (*range(0x250), *range(0x370, 0x590), *range(0x1E00, 0x2000))


class Origin(NamedTuple):
    """The option that a clause stands for."""

    option: str
    line: int


def blocking(aff: AffixFile) -> Iterator[tuple[Meeting, Origin]]:
    """After an entry with one of these flags, there is no cut."""
    for name in ("COMPOUNDFORBIDFLAG", "FORBIDDENWORD"):
        if flag := aff.flag(name):
            first = Test((), (has(BLOCKS), has(f"/{flag}")))
            yield Meeting(first=first), Origin(name, aff.settings[name].number)


def bars(spelling: Spelling) -> Iterator[tuple[Meeting, Origin]]:
    aff = spelling.aff
    for name, contexts in (("CHECKCOMPOUNDTRIPLE", _triples), ("CHECKCOMPOUNDCASE", _capitals)):
        if name in aff.settings:
            origin = Origin(name, aff.settings[name].number)
            yield from ((Meeting(own), origin) for own in contexts(spelling))
    for line in aff.tables.get(PATTERNS, ()):
        yield _Pattern.of(line).bar(spelling), Origin(PATTERNS, line.number)


def joints(spelling: Spelling) -> Iterator[tuple[Joint, Origin]]:
    aff = spelling.aff
    name = "SIMPLIFIEDTRIPLE"
    for letter in _single_bytes(spelling) if name in aff.settings else ():
        double = _between([ANYTHING, Letters(2 * letter, spelling.alphabet)], [])
        yield Joint("", "", letter, Meeting(double)), Origin(name, aff.settings[name].number)
    for line in aff.tables.get(PATTERNS, ()):
        pattern = _Pattern.of(line)
        if pattern.replacement and not pattern.replacement.startswith("#"):
            yield pattern.joint(spelling), Origin(PATTERNS, line.number)


def _between(before: Sequence[Constituent], after: Sequence[Constituent]) -> Half:
    contexts = []
    for name, parts in (("$BEHIND", before), ("$AHEAD", after)):
        if parts:
            shown = " ".join("$1" if part is ANYTHING else str(part) for part in parts)
            contexts.append(Context((tuple(parts),), name == "$AHEAD", written=f"({name} {shown})"))
    return tuple(contexts)


def _single_bytes(spelling: Spelling) -> list[str]:
    """Hunspell compares bytes, so in UTF-8 it sees no three of a letter beyond ASCII."""
    encoding = spelling.aff.encoding
    high = "" if encoding == "utf-8" else bytes(range(128, 256)).decode(encoding, "ignore")
    return sorted({*ascii_letters, *digits, *filter(str.isalpha, high)})


def _triples(spelling: Spelling) -> Iterator[Half]:
    for letter in _single_bytes(spelling):
        one = Letters(letter, spelling.alphabet)
        two = Letters(2 * letter, spelling.alphabet)
        yield _between([two], [one])
        yield _between([one], [two])


def _capitals(spelling: Spelling) -> Iterator[Half]:
    """In UTF-8, all that has no capital of its own counts as one: a digit too, and ß."""
    aff = spelling.aff
    alphabet = spelling.alphabet
    seen = {*aff.source.text, *map(chr, _COMMON_LETTERS)}
    if aff.encoding == "utf-8":
        small = (own for own in seen if own.upper() != own and len(own.upper()) == 1)
        capital = OneOf(frozenset(("-", *small)), negated=True, alphabet=alphabet)
    else:
        capital = OneOf(frozenset(filter(str.isupper, seen)), alphabet=alphabet)
    other = OneOf(frozenset("-"), negated=True, alphabet=alphabet)
    yield _between([capital], [other])
    yield _between([other], [capital])


class _Pattern(NamedTuple):
    """``end/flag start/flag replacement``. The end ``0`` is a stem that no suffix has changed."""

    end: str
    first_flag: str
    start: str
    second_flag: str
    replacement: str

    @staticmethod
    def of(line: Line) -> _Pattern:
        before, after, replacement = (*line.fields[1:], "", "", "")[:3]
        end, _, first_flag = before.partition("/")
        start, _, second_flag = after.partition("/")
        return _Pattern(end, first_flag, start, second_flag, replacement)

    def bar(self, spelling: Spelling) -> Meeting:
        alphabet = spelling.alphabet
        is_unchanged = self.end.startswith("0")
        before: list[Constituent] = []
        if self.end and not is_unchanged:
            before = [Letters(self.end, alphabet)]
        after = [ANYTHING if own == "." else Letters(own, alphabet) for own in self.start]
        first = _entry_with(spelling, self.first_flag, *([lacks(CHANGING)] if is_unchanged else []))
        return Meeting(_between(before, after), first, _entry_with(spelling, self.second_flag))

    def joint(self, spelling: Spelling) -> Joint:
        """Hunspell finds the last part's affixes only if its letters stand where they would."""
        is_in_place = self.replacement[len(self.end) :] == self.start
        last = _entry_with(spelling, self.second_flag, *(() if is_in_place else BARE)) or Test()
        where = Meeting((), _entry_with(spelling, self.first_flag), last, is_last=True)
        return Joint(self.replacement, self.end, self.start, where)


def _entry_with(spelling: Spelling, written: str, *conditions: Condition) -> Test | None:
    if written:
        conditions += (has("/" + spelling.aff.flags.one(written)),)
    return Test((), conditions) if conditions else None
