"""The rules and the entries that are learnt for one part of speech.

From *cats*, *dogs*, *cities* and *mice*, the plural gets the rules -s and y → ies, and *mice* is
listed.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field

from ..choosing import Chooser, Rank
from ..edits import Edit, edits
from ..shapes import Lemmas, Shape, Sounds
from .classes import InflectionClass, classes_of
from .rows import Cell
from .sounds import with_classes
from .splitting import Cells, Parts, best_split


@dataclass
class Learnt:
    """A rule. It is for the lemmas of a shape, or for those that are marked like a ``model``."""

    cell: Cell
    edit: Edit
    rank: Rank
    model: str = ""
    examples: list[tuple[str, str]] = field(default_factory=list)


class Grammar:
    def __init__(self, cells: Cells, sounds: Sounds, advance: Callable[[int], None]) -> None:
        self.cells = cells
        self._parts = Parts()
        self.split = split = best_split(cells, self._parts)
        outer = split.outer if split else cells
        self.sounds = with_classes(sounds, outer.values())
        lemmas = Lemmas(sorted({lemma for forms in cells.values() for lemma in forms}), self.sounds)
        self._chooser = Chooser(lemmas)
        self.rules: dict[Cell, list[Learnt]] = {}
        """For each cell, those that come first win."""
        self.marks: dict[str, str] = {}
        self._learn(outer, advance)
        self._chooser.favour(rule.rank.shape for own in self.rules.values() for rule in own)
        self._learn(outer, advance)
        self.inner = self._inner_forms()
        self._learn(self.inner, lambda _: None)
        advance(2 * (sum(map(len, cells.values())) - sum(map(len, outer.values()))))
        for inflection_class in classes_of({**outer, **self.inner}, self._made):
            self._add(inflection_class)
        self.irregular = list(self._count())
        """The lemmas and cells whose form no rule gives."""
        self.as_prefix = split.at_start if split else self._mostly_prefixes()

    def parts(self, cell: Cell) -> list[Cell]:
        """The cells of its affixes, from the stem outward."""
        return list(filter(None, self._parts.of(cell, self.split.family))) if self.split else [cell]

    def covered(self, rule: Learnt) -> int:
        """How many of all lemmas would take it."""
        if rule.model:
            return list(self.marks.values()).count(rule.model)
        own = self.rules[rule.cell]
        having = self._chooser.lemmas.having
        bits = having(rule.rank.shape)
        for earlier in own[: own.index(rule)]:
            if not earlier.model:
                bits &= ~having(earlier.rank.shape)
        return bits.bit_count()

    def _learn(self, cells: Cells, advance: Callable[[int], None]) -> None:
        for cell, forms in cells.items():
            chosen = self._chooser.rules(forms)
            self.rules[cell] = [Learnt(cell, rule.edit, rule.rank) for rule in chosen]
            advance(len(forms))

    def _rule(self, lemma: str, cell: Cell) -> Learnt | None:
        """The first that is for the lemma's class, or for its shape."""
        bit = 1 << self._chooser.places[lemma]
        for rule in self.rules.get(cell, ()):
            if rule.model:
                if rule.model == self.marks.get(lemma):
                    return rule
            elif self._chooser.lemmas.having(rule.rank.shape) & bit:
                return rule
        return None

    def _made(self, lemma: str, cell: Cell, base: str = "") -> str | None:
        rule = self._rule(lemma, cell)
        base = base or lemma
        return rule.edit.applied(base) if rule and rule.edit.fits(base) else None

    def _inner_forms(self) -> Cells:
        """Each lemma with its inner affix alone: what the outer rule must have been given."""
        if not self.split:
            return {}
        votes: dict[Cell, dict[str, Counter[str]]] = {}
        for cell, forms in self.cells.items():
            *inner, outer = self.parts(cell)
            if not inner:
                continue
            for lemma, form in forms.items():
                for base in self._bases(lemma, form):
                    if self._made(lemma, outer, base) == form:
                        by_lemma = votes.setdefault(inner[0], {})
                        by_lemma.setdefault(lemma, Counter())[base] += 1
        found = {}
        for cell, by_lemma in votes.items():
            found[cell] = {
                lemma: max(bases, key=bases.__getitem__) for lemma, bases in by_lemma.items()
            }
        return found

    def _bases(self, lemma: str, form: str) -> Iterator[str]:
        assert self.split
        for edit in edits(lemma, form)[:1]:
            before, after = ("".join(map(str, side)) for side in edit.around)
            if self.split.at_start:
                yield from (before[at:] + lemma for at in range(len(before) + 1))
            else:
                yield from (lemma + after[:at] for at in range(len(after) + 1))

    def _add(self, found: InflectionClass) -> None:
        self.marks |= dict.fromkeys(found.lemmas, found.lemmas[0])
        for cell, edit in found.edits.items():
            self.rules[cell].insert(0, Learnt(cell, edit, Rank(0, 0, Shape()), found.lemmas[0]))

    def _count(self) -> Iterator[tuple[str, Cell]]:
        for cell, forms in self.cells.items():
            for lemma, form in forms.items():
                steps = []
                base = lemma
                for part in self.parts(cell):
                    steps.append((self._rule(lemma, part), base))
                    base = base and (self._made(lemma, part, base) or "")
                if base != form:
                    yield lemma, cell
                for rule, given in steps if base == form else ():
                    assert rule
                    rule.examples.append((given, rule.edit.applied(given)))
        for own in self.rules.values():
            own[:] = [rule for rule in own if rule.examples]

    def _mostly_prefixes(self) -> bool:
        sizes = Counter[int]()
        for rule in (rule for own in self.rules.values() for rule in own):
            for side, pieces in enumerate(rule.edit.around):
                sizes[side] += len(rule.examples) * sum(
                    len(piece) for piece in pieces if isinstance(piece, str)
                )
        return sizes[0] > 2 * sizes[1]


Grammars = Mapping[str, Grammar]
