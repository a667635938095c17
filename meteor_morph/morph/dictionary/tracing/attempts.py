"""The ways in which a word might come from an entry, whether the dictionary allows them or not.

By its letters, *daies* is ``day/S`` with ``SFX S y ies [^aeiou]y``. The entry has the flag, but the
condition fails. Of all the rows that fit the letters, those with the fewest faults are kept.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Literal, NamedTuple

from ....lexicon.store import Lexical, spell
from ....model.facts import WordFacts
from ....model.patterns import OneOf
from ....model.results import Decomposition
from ....model.rules import RedundancyRule
from ....model.trace import Log, Trace
from ....notations.hunspell.affix_file import AffixRow
from ....notations.hunspell.dictionary import Dictionary, Listed
from ...engine import MorphEngine
from ...stages.lookup import StemClass

_ALTERNATIVES = 4
"""Of the rows that are equally near at one step, so many are followed."""


class Change(NamedTuple):
    """The rows that would make a form from this base."""

    base: str
    rows: list[AffixRow]


class Use(NamedTuple):
    row: AffixRow
    base: str
    fault: Literal["flag", "unread", "condition"] | None
    fits: bool
    """Does its condition hold, whatever else is wrong?"""


class Entry(NamedTuple):
    key: str
    lexical: Lexical
    flags: frozenset[str]
    listed: Listed | None
    """Its line, unless it comes from another lexicon than the dictionary's own."""

    @property
    def stem(self) -> str:
        pointer = self.lexical.categorization.pointer
        return pointer.stem if pointer else spell(self.key, self.lexical.style)


class Attempt(NamedTuple):
    entry: Entry
    uses: tuple[Use, ...] = ()
    """On the twofold side from the stem outward, and then on the other."""

    @property
    def faults(self) -> list[Use]:
        return [use for use in self.uses if use.fault]

    @property
    def distance(self) -> tuple[int, int, int]:
        """A flag that is missing is further from the mark than a condition that fails."""
        without_flag = sum(use.fault == "flag" for use in self.uses)
        return without_flag, len(self.faults), sum(not use.fits for use in self.uses)

    @property
    def decomposition(self) -> Decomposition:
        prefixes = [use.row.header.flag for use in self.uses if use.row.is_prefix]
        suffixes = [use.row.header.flag for use in self.uses if not use.row.is_prefix]
        return Decomposition(self.entry.stem, tuple(prefixes[::-1]), tuple(suffixes))


class Outcome(NamedTuple):
    """What the options make of an attempt that has no fault."""

    applied: list[RedundancyRule]

    @property
    def refusing(self) -> RedundancyRule | None:
        return next((rule for rule in self.applied if rule.discards or rule.vetoes), None)

    def giving(self, feature: str) -> RedundancyRule | None:
        return next((rule for rule in self.applied if feature in dict(rule.features)), None)


class Attempts:
    def __init__(self, engine: MorphEngine, rules: Dictionary) -> None:
        self.engine = engine
        self.rules = rules
        self.lexicon = engine.lexicon
        self.spelling = rules.spelling
        aff = self.spelling.aff
        self.unread = {row.line for row in aff.lost.rows}
        self._rows: dict[tuple[bool, str], dict[str, list[AffixRow]]] = {}
        """By their side and the letters that they add, and then by those that they strip."""
        fold = rules.alphabet.fold
        for row in (*aff.rows, *aff.lost.rows):
            strips = self._rows.setdefault((row.is_prefix, fold(row.add)), {})
            strips.setdefault(fold(row.strip), []).append(row)

    def of(self, key: str, wanted: Decomposition | None = None) -> list[Attempt]:
        """The nearest first. With ``wanted``, only those with that stem and those flags."""
        found = []
        for changes in self.routes(key):
            for entry in self.entries(changes[0].base if changes else key):
                if wanted is None:
                    found += self._nearest(Attempt(entry), changes)
                elif self.rules.alphabet.level(entry.stem) == wanted.stem:
                    allowed = self._with_flags(changes, wanted)
                    found += self._nearest(Attempt(entry), allowed) if allowed is not None else ()
        return sorted(found, key=lambda attempt: (attempt.distance, len(attempt.uses)))

    def routes(self, key: str) -> Iterator[tuple[Change, ...]]:
        """Each way to take affixes off, by the letters alone. The innermost change comes first."""
        twofold = self.spelling.twofold == "PFX"
        for single in (None, *self._changes(key, not twofold)):
            outside = (single,) if single else ()
            yield outside
            for outer in self._changes(single.base if single else key, twofold):
                yield outer, *outside
                seconds = [row for row in outer.rows if row.header.flag in self.spelling.outer]
                for inner in self._changes(outer.base, twofold) if seconds else ():
                    yield inner, Change(outer.base, seconds), *outside

    def stems_sought(self, key: str) -> list[str]:
        """Those that Hunspell looks up, since some row's condition holds at each step."""
        stems: dict[str, None] = {}
        for route in sorted(self.routes(key), key=len):
            if all(map(self._has_fitting_row, route)):
                stems[route[0].base if route else key] = None
        return list(stems)

    def _has_fitting_row(self, change: Change) -> bool:
        return any(self.unmet(row, change.base) is None for row in change.rows)

    def _changes(self, letters: str, at_start: bool) -> Iterator[Change]:
        for size in range(len(letters) + 1):
            cut = size if at_start else len(letters) - size
            start = letters[:cut]
            end = letters[cut:]
            for strip, rows in self._rows.get((at_start, start if at_start else end), {}).items():
                if base := strip + end if at_start else start + strip:
                    yield Change(base, rows)

    def _with_flags(
        self, changes: tuple[Change, ...], wanted: Decomposition
    ) -> tuple[Change, ...] | None:
        left = {True: list(wanted.prefixes[::-1]), False: list(wanted.suffixes)}
        narrowed = []
        for base, rows in changes:
            flags = left[rows[0].is_prefix]
            flag = flags.pop(0) if flags else None
            narrowed.append(Change(base, [row for row in rows if row.header.flag == flag]))
        is_match = not any(left.values()) and all(change.rows for change in narrowed)
        return tuple(narrowed) if is_match else None

    def entries(self, key: str) -> list[Entry]:
        as_stem, pointing, _ = self.lexicon.get(key)
        entries = []
        for lexical in as_stem + pointing:
            item = lexical.categorization
            flags = frozenset(name[1:] for name, _ in item.features if name.startswith("/"))
            lines = self.rules.listed.get(key, [])
            if not lines and item.pointer:  # *Openoffice* stands for *OpenOffice*
                lines = self.rules.listed.get(item.pointer.stem, [])
            alike = (line for line in lines if self._flags_in(line) == flags)
            entries.append(Entry(key, lexical, flags, next(alike, None)))
        return entries

    def _flags_in(self, line: Listed) -> set[str]:
        return self.spelling.defined.intersection(self.spelling.aff.flags_in(line.word.flags) or ())

    def _nearest(self, start: Attempt, changes: tuple[Change, ...]) -> list[Attempt]:
        """All that have no fault, or else one with the fewest."""
        brought: set[str] = set()
        for change in changes:
            if change.rows[0].header.side != self.spelling.twofold:
                brought.update(*(row.continuation for row in change.rows))
        attempts = [start]
        for base, rows in changes:
            longer = [
                attempt._replace(uses=(*attempt.uses, self._use(attempt, row, base, brought)))
                for attempt in attempts
                for row in rows
            ]
            nearest = min(attempt.distance for attempt in longer)
            attempts = [attempt for attempt in longer if attempt.distance == nearest]
            if attempts[0].faults:
                del attempts[_ALTERNATIVES:]
        return attempts[:1] if attempts[0].faults else attempts

    def _use(self, attempt: Attempt, row: AffixRow, base: str, brought: set[str]) -> Use:
        fits = self.unmet(row, base) is None
        if row.line in self.unread:
            return Use(row, base, "unread" if self._is_written(attempt, row) else "flag", fits)
        earlier = {flag for use in attempt.uses for flag in use.row.continuation}
        if row.header.side != self.spelling.twofold:
            flags = earlier | attempt.entry.flags
        else:
            flags = earlier if attempt.uses else brought | attempt.entry.flags
        if row.header.flag not in flags:
            return Use(row, base, "flag", fits)
        return Use(row, base, None if fits else "condition", fits)

    def _is_written(self, attempt: Attempt, row: AffixRow) -> bool:
        """The flag of a table that was not read is not defined, so only the lines have it."""
        listed = attempt.entry.listed
        flags = (self.spelling.aff.flags_in(listed.word.flags) or ()) if listed else ()
        continuations = (use.row.continuation for use in attempt.uses)
        return any(row.header.flag in given for given in (flags, *continuations))

    def unmet(self, row: AffixRow, base: str) -> int | None:
        """How many letters beyond the strip the row's condition first fails."""
        inward = (base if row.is_prefix else base[::-1])[len(self.rules.alphabet.fold(row.strip)) :]
        context: tuple[OneOf, ...] = self.spelling.context(row)
        for at, test in enumerate(context):
            if at >= len(inward) or not test.takes(inward[at]):
                return at
        return None

    def outcome(self, attempt: Attempt, facts: WordFacts) -> Outcome:
        """The reference is asked, so that no option is judged in two places."""
        lexical = attempt.entry.lexical
        alone = Lexical(lexical.style, replace(lexical.categorization, pointer=None))
        rows = [use.row for use in attempt.uses]
        prefixes = tuple(self.spelling.affix(row) for row in rows if row.is_prefix)
        suffixes = tuple(self.spelling.affix(row) for row in rows if not row.is_prefix)
        log = Log(Trace(""), False, self.rules.alphabet)
        self.engine.reference.finals(StemClass((alone,)), prefixes, suffixes, (), facts, log)
        steps = [step for step in log.trace.events if step.stage == "RD"]
        applied = (step.rule for step in steps if step.kind == "apply")
        return Outcome([rule for rule in applied if isinstance(rule, RedundancyRule)])
