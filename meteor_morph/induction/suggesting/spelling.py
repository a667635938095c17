"""New and widened analysis rules, each generalized from the words that need the same repair.

*stopped*, *robbed* and *planned* all need a doubled letter undone, so one rule is written for any
consonant.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence

from ...model.categories import comment, quote, show
from ...model.patterns import Insert, OneOf
from ...model.rules import END
from ...morph.stages.analysis import AnalysisRules
from ..edits import Kept
from ..writing import halves, letters
from .goals import Goal
from .placing import Places
from .repairs import Case, Repair, Repairs, Widening
from .splices import Proposal, Ways

_MOST_GROUPS = 12
_MOST_LETTERS = 5
_BY_CHANCE = 0.02
"""A narrower set is believed if the examples are less likely than this to fall in it by chance."""


class Speller:
    def __init__(self, rules: AnalysisRules, places: Places) -> None:
        self.ruleset = rules.ruleset
        self.places = places
        self.repairs = Repairs(rules)
        parts = (part for rule in self.ruleset.an for part in rule.right)
        self.made = {part.affix.name for part in parts if isinstance(part, Insert)}
        named = self.ruleset.sets.items()
        sets = {
            name: set(own) for name, own in named if own and all(len(member) == 1 for member in own)
        }
        self.sets = sorted(sets.items(), key=lambda pair: -len(pair[1]))

    def proposals(self, goals: Sequence[Goal]) -> Iterator[tuple[list[Ways], list[Goal]]]:
        """For each group of goals, the repairs that would serve, the likeliest first."""
        groups: dict[Repair | Widening, dict[str, Case]] = {}
        for goal in goals:
            for repair, case in self.repairs.of(goal):
                groups.setdefault(repair, {}).setdefault(goal.row.word, case)
        left = {goal.row.word for goal in goals}
        for _ in range(_MOST_GROUPS):
            ranked = sorted(
                groups,
                key=lambda widening: (
                    -len(left & groups[widening].keys()),
                    self._doubt(widening, groups[widening]),
                ),
            )
            ranked = [repair for repair in ranked if self._is_a_kind(repair, groups[repair], left)]
            if not ranked:
                return
            words = left & groups[ranked[0]].keys()
            alike = [repair for repair in ranked if groups[repair].keys() >= words]
            firsts = {(type(repair), repair[1:]): repair for repair in reversed(alike)}.values()
            repairs = [
                list(self._written(repair, list(groups[repair].values())))
                for repair in sorted(firsts, key=alike.index)[:3]
            ]
            yield repairs, [groups[ranked[0]][word].goal for word in sorted(words)]
            left -= words

    def _is_a_kind(self, repair: Repair | Widening, cases: dict[str, Case], left: set[str]) -> bool:
        """One lemma is enough only to widen a rule, or to take off an affix that no rule makes."""
        lemmas = {case.goal.wanted.stem for word, case in cases.items() if word in left}
        is_plain = isinstance(repair, Widening) or not (
            repair.edit.head
            or repair.edit.tail
            or self.made.issuperset(repair.prefixes + repair.suffixes)
        )
        return len(lemmas) > (not is_plain)

    def _doubt(self, repair: Repair | Widening, cases: dict[str, Case]) -> tuple[float, ...]:
        """First a rule that is there, if it is plain what it lacks. Then one that does least."""
        if isinstance(repair, Widening):
            part = self.ruleset.an[repair.at].left[repair.part]
            seen = [case.letters for case in cases.values()]
            assert isinstance(part, OneOf)
            is_plain = _is_complete(seen) or any(
                own >= {*seen, *part.members} for _, own in self.sets
            )
            return (
                0 if is_plain else 2,
                -sum(part.width or 0 for part in self.ruleset.an[repair.at].left),
                repair.at,
            )
        edit = repair.edit
        affixes = len(repair.prefixes + repair.suffixes)
        named = sum(len(piece) for piece in (*edit.form, *edit.lemma) if isinstance(piece, str))
        doubles = len(set(edit.form)) < len(edit.form)
        return 1, affixes, named - doubles, edit.size, repair.onward == END, repair.at

    def _written(self, repair: Repair | Widening, cases: list[Case]) -> Iterator[Proposal]:
        firsts = {case.goal.wanted.stem: case.goal.example for case in cases}
        examples = ", ".join(list(firsts.values())[:2])
        remark = comment(examples) + "\n"
        if isinstance(repair, Widening):
            yield from self._widened(repair, cases, remark)
            return
        an = self.ruleset.an
        for rule in self._rules(repair, cases):
            text = f"{remark}{rule}\n"
            if not an:
                yield Proposal("rule", text, (self.places.last("AN", text),))
                continue
            name = an[repair.at].name
            is_target = (
                any(name in (rule.on_success, rule.on_failure) for rule in an) if name else False
            )
            yield Proposal("rule", text, self.places.before(an[repair.at], text, is_target))

    def _rules(self, repair: Repair, cases: list[Case]) -> Iterator[str]:
        edit = repair.edit
        prefixes = " ".join(show(quote(name)) for name in repair.prefixes)
        suffixes = " ".join(show(quote(name)) for name in repair.suffixes)
        if prefixes and suffixes:
            left, right = halves(edit, suffixes, False, self._letters, whole=True)
            yield show("$FORK", show(*left), show(prefixes, *right), repair.onward)
            return
        beside = sorted({case.beside for case in cases} - {""})
        if beside:
            as_prefix = not cases[0].goal.wanted.suffixes
            spellings = list(self._affixes(beside))
        else:
            as_prefix = bool(prefixes)
            spellings = [(prefixes or suffixes, "", False)]
        outer_edge = 0 if as_prefix else -1
        for context in self._contexts(repair, cases, as_prefix):
            for affix, loop, is_kept in spellings:
                left, right = halves(edit, affix, as_prefix, self._letters, context)
                if beside:
                    left[outer_edge] = affix
                if is_kept:
                    right[outer_edge] = "1" if as_prefix else str(len(left))
                rule = show("$FORK", show(*left), show(*right), repair.onward)
                yield f"{loop} {rule})" if loop else rule

    def _affixes(self, beside: list[str]) -> Iterator[tuple[str, str, bool]]:
        """Kept as it is; or made anew, without the tests that an earlier rule put on it."""
        shown = [show(quote(name)) for name in beside]
        if len(shown) == 1:
            yield shown[0], "", True
            yield shown[0], "", False
            return
        sets = (name for name, members in self.ruleset.sets.items() if set(members) >= set(shown))
        yield next(sets, show("$OR", *shown)), "", True
        values = show(*(quote(name, always=True) for name in beside))
        yield "(?AFFIX)", f"($FOR ?AFFIX {values}", False

    def _contexts(
        self, repair: Repair, cases: list[Case], as_prefix: bool
    ) -> Iterator[dict[Kept, str]]:
        """Tests for the single letters that the edit keeps, and for the letter next to it."""
        edit = repair.edit
        way = 1 if as_prefix else -1
        singles = [
            piece
            for piece in dict.fromkeys(edit.form)
            if isinstance(piece, Kept) and piece.width == 1
        ]
        seen = {piece: [case.letters[piece.start] for case in cases] for piece in singles}
        if not singles:
            cores = (
                case.letters[len(edit.head) : len(case.letters) - len(edit.tail)] for case in cases
            )
            seen[edit.core] = [core[::way][0] for core in cores]
        is_affix = bool(repair.prefixes or repair.suffixes) and not (edit.head or edit.tail)
        for is_narrow, needs_proof in dict.fromkeys(
            [(False, is_affix and not singles), (False, False), (True, False)]
        ):
            yield {kept: self._test(own, is_narrow, needs_proof) for kept, own in seen.items()}

    def _test(self, seen: list[str], is_narrow: bool, needs_proof: bool) -> str:
        """The widest set that holds the letters, unless it is no chance that they miss the rest."""
        counts = Counter(seen)
        size = len(seen)
        listed = list(map(self._letters, sorted(counts)))
        is_the_same = not (self.sets or needs_proof or len(listed) > 1)
        if is_narrow or is_the_same or _is_complete(seen):
            return show("$OR", *listed) if len(listed) > 1 else listed[0]
        best = ""
        width = len({letter for _, own in self.sets for letter in own})
        for name, own in self.sets:
            if own >= counts.keys() and (
                (len(own) / width) ** size < _BY_CHANCE
                or not (best or needs_proof or 2 * len(own) < width)
            ):
                best = name
                width = len(own)
        others = (name for name, own in self.sets[:1] if own.isdisjoint(counts) and not needs_proof)
        return best or next((show("$NOT", name) for name in others), "")

    def _widened(self, widening: Widening, cases: list[Case], remark: str) -> Iterator[Proposal]:
        rule = self.ruleset.an[widening.at]
        part = rule.left[widening.part]
        new = sorted({case.letters for case in cases})
        assert isinstance(part, OneOf)
        shown = list(map(self.ruleset.alphabet.capital, new))
        if part.negated:
            kept = (
                self.ruleset.alphabet.capital(letter) for letter in sorted(part.members - set(new))
            )
            ways = [
                show(
                    "$BUT" if part.is_letter or part.members <= set(new) else "$NOT",
                    *map(letters, kept),
                )
            ]
        else:
            written = str(part).removeprefix("($OR ").removesuffix(")")
            sets = (
                name
                for name, own in self.sets
                if own >= {*new, *part.members}
                and not _is_complete([case.letters for case in cases])
            )
            ways = [*list(sets)[-1:], show("$OR", written, *map(letters, shown))]
        for way in ways:
            if splices := self.places.changed(rule, part.pos, way, remark):
                yield Proposal(
                    "widening", f"{remark}{str(rule).replace(str(part), way, 1)}\n", splices
                )

    def _letters(self, key: str) -> str:
        text = self.ruleset.alphabet.decode(key)
        return text if len(key) == 1 and text.isalpha() else letters(text)


def _is_complete(seen: list[str]) -> bool:
    """Has each letter come so often that no other is to be expected?"""
    counts = Counter(seen)
    return (
        len(counts) <= _MOST_LETTERS and len(seen) >= 4 * len(counts) and min(counts.values()) > 1
    )
