"""Spelling a word as it grows from its stem, one affix at a time.

*katu* with (PL) cannot be spelt yet, since the rules for the plural look at the case. With (ADE)
and (P1PL) after it, *kaduilla* is settled, and all the words that begin so share that work. Only
the last affixes are undone for each word on its own.
"""

from __future__ import annotations

from collections.abc import Iterator
from operator import attrgetter

from ...base import limits
from ...base.errors import Diagnostic, warning
from ...model.rules import Rule
from ..compiled.matchers import Anchored
from ..stages.analysis import Affixes, join, split
from ..stages.lookup import StemClass
from ..stages.marks import shaped
from .backwards import Backwards, Fallthrough, Junction, Undoing

Draft = tuple[str, Affixes, Affixes, Junction]
"""Letters, with the prefixes and suffixes that are not spelt yet. A bare tuple, for speed."""
_Infixed = tuple[tuple[str, ...], Junction]
"""A workspace that has no letters, or has an affix among them."""

_MOST_DRAFTS = 2_000
_GROWTH = 24
"""How many letters a word may gain for each affix, and besides."""
_place = attrgetter("at")


class Speller:
    """For one stem, or one irregular form of it."""

    def __init__(
        self, rules: Backwards, letters: str, stem_class: StemClass, warnings: list[Diagnostic]
    ) -> None:
        self.rules = rules
        self.letters = letters
        self.stem_class = stem_class
        self.warnings = warnings
        self.bare: list[Draft] = [(letters, (), (), rules.last_junction)]

    @staticmethod
    def with_affixes(drafts: list[Draft], prefixes: Affixes, suffixes: Affixes) -> list[Draft]:
        return [
            (letters, inner_prefixes + prefixes, inner_suffixes + suffixes, junction)
            for letters, inner_prefixes, inner_suffixes, junction in drafts
        ]

    def grown(self, drafts: list[Draft], prefixes: Affixes, suffixes: Affixes) -> list[Draft]:
        """With more affixes, and spelt as far as no further affix can make a difference."""
        waiting, _ = self._undone(self.with_affixes(drafts, prefixes, suffixes), is_whole=False)
        return waiting

    def words(self, drafts: list[Draft]) -> list[str]:
        """The keys that may come of these drafts, if no affix follows."""
        _, words = self._undone(drafts, is_whole=True)
        return words

    def _undone(self, drafts: list[Draft], is_whole: bool) -> tuple[list[Draft], list[str]]:
        waiting = []
        words = []
        seen: set[Draft | _Infixed] = set()
        longest = _longest(drafts[0]) if drafts else 0
        agenda: list[Draft] = drafts[::-1]
        while agenda:
            draft = agenda.pop()
            letters, prefixes, suffixes, junction = draft
            if not is_whole and len(prefixes) + len(suffixes) < junction.lookahead:
                waiting.append(draft)
                continue
            if not (prefixes or suffixes) and junction.from_start:
                if self._passes(junction.from_start, draft):
                    words.append(letters)
            for source, rule in self._sources(draft, seen):
                if source in seen:
                    continue
                if len(source[0]) > longest or len(seen) > _MOST_DRAFTS:
                    self._warn(rule, "can be undone without end")
                else:
                    seen.add(source)
                    agenda.append(source)
        limits.spend(steps=len(seen))
        return waiting, list(dict.fromkeys(words))

    def _sources(self, draft: Draft, seen: set[Draft | _Infixed]) -> list[tuple[Draft, Rule]]:
        """What one rule may have made the draft from."""
        letters, prefixes, suffixes, junction = draft
        if not junction.sees_no_infix and self.rules.may_have_infix(prefixes + suffixes):
            return list(self._by_reference(join(letters, prefixes, suffixes), junction, seen))
        undoings: list[Undoing] = []
        for inverses in junction.inverses(prefixes[:1], suffixes[:1]):
            undoings += inverses.index.answer(letters, prefixes, suffixes)(self.stem_class)
        if len(undoings) > 1:
            undoings.sort(key=_place)
        sources: list[tuple[Draft, Rule]] = []
        for undoing in undoings:
            _, matcher, inverse, fallthrough, earlier, tests_of_letters = undoing
            if tests_of_letters and not shaped(self.letters, tests_of_letters):
                continue
            if fallthrough.failing and not self._passes(fallthrough, draft):
                continue
            if not (isinstance(matcher, Anchored) and inverse.is_possible):
                if matcher and not matcher.matches(letters, prefixes, suffixes):
                    continue
                if matcher and inverse.changes_nothing:
                    sources.append(((letters, prefixes, suffixes, earlier), inverse.forward.rule))
                else:
                    sources += self._undo(undoing, join(letters, prefixes, suffixes), seen)
            elif edit := matcher.certain or matcher.edit_of(letters, prefixes, suffixes):
                source = edit.applied(letters, prefixes, suffixes)
                if source[0]:
                    sources.append(((*source, earlier), inverse.forward.rule))
        return sources

    def _passes(self, fallthrough: Fallthrough, draft: Draft) -> bool:
        """Do all the rules fail that must, for the workspace to get this far?"""
        if not fallthrough.failing:
            return True
        letters, prefixes, suffixes, _ = draft
        taking = self.rules.runs.taking_rule(fallthrough.place, letters, prefixes, suffixes)
        return taking is None or not fallthrough.failing >> taking & 1

    def _by_reference(
        self, workspace: tuple[str, ...], junction: Junction, seen: set[Draft | _Infixed]
    ) -> Iterator[tuple[Draft, Rule]]:
        for undoing in junction.all_undoings(self.stem_class, workspace):
            yield from self._undo(undoing, workspace, seen)

    def _undo(
        self, undoing: Undoing, workspace: tuple[str, ...], seen: set[Draft | _Infixed]
    ) -> Iterator[tuple[Draft, Rule]]:
        """A source with an infix is undone further, until its letters are together again."""
        inverse = undoing.inverse
        rule = inverse.forward.rule
        if not inverse.is_possible:
            if inverse.is_missed(workspace):
                self._warn(rule, "deletes what it does not name, so it cannot be inverted")
            return
        for source in inverse.sources(workspace):
            limits.spend()
            if parts := split(source):
                yield (*parts, undoing.junction), rule
            elif self.rules.may_see_infix and (source, undoing.junction) not in seen:
                if len(source) > len(self.letters) + 2 * _GROWTH or len(seen) > _MOST_DRAFTS:
                    self._warn(rule, "can be undone without end")
                    return
                seen.add((source, undoing.junction))
                yield from self._by_reference(source, undoing.junction, seen)

    def _warn(self, rule: Rule, fault: str) -> None:
        found = warning("incomplete", f"{rule.title} {fault}", rule.pos, "forms may be missing")
        if found not in self.warnings:
            self.warnings.append(found)


def _longest(draft: Draft) -> int:
    letters, prefixes, suffixes, _ = draft
    return min(limits.WORD_LENGTH, len(letters) + _GROWTH * (1 + len(prefixes) + len(suffixes)))
