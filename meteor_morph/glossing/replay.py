"""The cuts of a word, from the analysis rules that applied to it.

The rules are applied once more, to letters that remember their places in the word. In *hoping*, one
rule takes the last three for (ING). The *e* that the next rule adds has no place, so the stem's
piece is *hop*.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby
from typing import NamedTuple

from ..model.grammar.parts import Row
from ..model.patterns import Affix, Insert, Letters, Ref, Workspace
from ..model.rules import AnalysisRule
from ..morph.stages.analysis import Tentative, join
from ..morph.stages.match import Bounds, Budget, Pattern, plain
from .cuts import Cut, Exponent


class Cell(NamedTuple):
    """One element of a workspace."""

    element: str
    places: tuple[int, ...] = ()
    """For a letter, those of the typed letters that it stands for."""
    exponent: Exponent | None = None
    """For an affix, where it came from."""

    @property
    def is_letter(self) -> bool:
        return not isinstance(self.element, Affix)


class Rewriting(NamedTuple):
    """One application of a rule, in the order of writing."""

    old: list[Cell]
    constituents: list[int]
    """For each old cell, the number of the constituent that took it; 0 if none did."""
    new: list[int | str]
    """The index of an old cell, or an element that the rule puts in."""


def cut(
    key: str, tentative: Tentative, rules: Sequence[AnalysisRule], clitics: Collection[str]
) -> Cut | None:
    """None if the rules do not lead from this key to the decomposition. ``rules`` are all of AN."""
    start = [Cell(letter, (place,)) for place, letter in enumerate(key)]
    goal = plain(join(tentative.letters, tentative.prefixes, tentative.suffixes))
    states = next(_Replay(rules).histories(start, tentative.rules, goal), None)
    if states is None:
        return None
    end = states[-1]
    kept = {place for cell in end for place in cell.places}
    *_, host = (cells for cells in states if all(name in clitics for name in _names(cells)))
    first_letter = next(index for index, cell in enumerate(end) if cell.is_letter)
    return Cut(
        prefixes=_exponents(end[:first_letter]),
        suffixes=_exponents(end[first_letter:]),
        dropped=frozenset(range(len(key))) - kept,
        host=_letters(host),
    )


def _names(cells: Iterable[Cell]) -> list[str]:
    return [cell.element.name for cell in cells if isinstance(cell.element, Affix)]


def _letters(cells: Iterable[Cell]) -> str:
    return "".join(cell.element for cell in cells if cell.is_letter)


def _exponents(cells: list[Cell]) -> list[Exponent]:
    exponents = []
    for exponent, group in groupby(cells, lambda cell: cell.exponent):
        if exponent:
            exponents.append(replace(exponent, names=_names(group)))
    return exponents


def _view(cells: list[Cell]) -> Workspace:
    return plain(tuple(cell.element for cell in cells))


class _Replay:
    def __init__(self, rules: Sequence[AnalysisRule]) -> None:
        self.rules = rules
        self.budget = Budget()

    def histories(
        self, cells: list[Cell], rules: Sequence[AnalysisRule], goal: Workspace
    ) -> Iterator[list[list[Cell]]]:
        """Every workspace on the way. A rule may have had several variants that matched."""
        if not rules:
            if _view(cells) == goal:
                yield [cells]
            return
        rule = rules[0]
        for variant in rule.variants:
            pattern = Pattern(variant, rule)
            read = cells[:: pattern.way]
            if bounds := next(pattern.matches(_view(read), self.budget), None):
                self.budget.step(rule)
                rewritten = self._rewritten(_rewriting(cells, pattern, bounds), _may_copy(rule))
                for later in self.histories(rewritten, rules[1:], goal):
                    yield [cells, *later]

    def _rewritten(self, rewriting: Rewriting, may_copy: bool) -> list[Cell]:
        old, _, new = rewriting
        cells = [old[source] if isinstance(source, int) else Cell(source) for source in new]
        added = [index for index, source in enumerate(new) if not isinstance(source, int)]
        new_letters = [index for index in added if cells[index].is_letter]
        new_affixes = [index for index in added if not cells[index].is_letter]
        gone = [index for index in range(len(old)) if index not in new]
        taken = [index for index in gone if old[index].is_letter]

        for index in gone:  # an affix that is written anew keeps its letters
            if not old[index].is_letter and new_affixes:
                alike = (at for at in new_affixes if _view([cells[at]]) == _view([old[index]]))
                heir = next(alike, new_affixes[0])
                cells[heir] = cells[heir]._replace(exponent=old[index].exponent)
                new_affixes.remove(heir)

        first_letter = next((at for at, cell in enumerate(cells) if cell.is_letter), 0)
        for is_prefix in (False, True):
            of_side = [index for index in new_affixes if (index < first_letter) == is_prefix]
            if of_side:
                is_alone = len(new_affixes) == 1 and not new_letters
                outer = taken if is_alone else self._of_affix(rewriting, taken, is_prefix)
                taken = [index for index in taken if index not in outer]
                is_inside = bool(taken or new_letters) and not outer and _keeps_a_letter(rewriting)
                exponents = _shared_out(rewriting, outer, len(of_side), is_inside)
                spelt = _letters(old[at] for at in outer).strip("- ")
                for index, exponent in zip(of_side, exponents, strict=True):
                    exponent.is_copy = may_copy and spelt in _letters(cells)
                    cells[index] = cells[index]._replace(exponent=exponent)

        for number, index in enumerate(taken if new_letters else ()):  # á becomes a
            heir = new_letters[min(number, len(new_letters) - 1)]
            cells[heir] = cells[heir]._replace(places=cells[heir].places + old[index].places)
        return cells

    def _of_affix(self, rewriting: Rewriting, taken: list[int], is_prefix: bool) -> list[int]:
        """Of the letters that a rule takes, those that are the affix and not a changed stem."""
        old, constituents, new = rewriting
        inward = [index for index, cell in enumerate(old) if cell.is_letter]
        if not is_prefix:
            inward.reverse()
        kept = next((at for at, index in enumerate(inward) if index not in taken), len(inward))
        edge = inward[:kept]
        if not any(map(_is_new_letter, new)):
            return sorted(edge or taken)  # with none at the edge, it is an infix
        put_back = _put_back(rewriting, is_prefix)
        if not put_back:
            return sorted(edge)
        outermost = [index for index in edge if constituents[index] == constituents[edge[0]]]
        if outermost != edge:  # tuv-e, for tener
            return sorted(outermost)
        if edge == inward:  # soy, for ser
            return []
        if len(edge) > len(put_back) and self._is_alternant(put_back, is_prefix):
            return sorted(edge[: -len(put_back)])
        return sorted(edge)

    def _is_alternant(self, put_back: str, is_prefix: bool) -> bool:
        """The *y* of *tries* and *tried* is always put back for an *i*, which is the stem's.

        The *-ar* of a Spanish infinitive is put back for any ending, and stands for none of it.
        """
        replaced = set()
        for rule in self.rules:
            if rule.affixes and _spelt_out(rule.right) == put_back:
                letters = rule.letters_sought
                replaced.add(letters[-1:] if is_prefix else letters[:1])
        return len(replaced - {""}) == 1


def _may_copy(rule: AnalysisRule) -> bool:
    """A row that copies may have become a rule for each syllable, which has no number."""
    is_copying_row = isinstance(rule.origin, Row) and rule.origin.kept > 0
    return is_copying_row or any(isinstance(part, Ref) for part in rule.left)


def _spelt_out(half: Sequence[object]) -> str:
    return "".join(part.text for part in half if isinstance(part, Letters))


def _is_new_letter(element: int | str) -> bool:
    return isinstance(element, str) and not isinstance(element, Affix)


def _put_back(rewriting: Rewriting, is_prefix: bool) -> str:
    """The letters that a rule puts in at one edge."""
    way = 1 if is_prefix else -1
    letters = ""
    for source in rewriting.new[::way]:
        if isinstance(source, int) and rewriting.old[source].is_letter:
            break
        if _is_new_letter(source):
            letters += str(source)
    return letters[::way]


def _keeps_a_letter(rewriting: Rewriting) -> bool:
    return any(
        isinstance(source, int) and rewriting.old[source].is_letter for source in rewriting.new
    )


def _shared_out(
    rewriting: Rewriting, letters: list[int], affixes: int, changes_stem: bool
) -> list[Exponent]:
    """Each affix has a constituent, as in *dá-me-lo*; or they all share one piece."""
    runs = [list(run) for _, run in groupby(letters, rewriting.constituents.__getitem__)]

    def exponent(indices: list[int]) -> Exponent:
        places = [place for index in indices for place in rewriting.old[index].places]
        return Exponent(places=places, changes_stem=changes_stem)

    if len(runs) == affixes:
        return list(map(exponent, runs))
    return [exponent(letters)] * affixes


def _rewriting(cells: list[Cell], pattern: Pattern, bounds: Bounds) -> Rewriting:
    indices = list(range(len(cells)))[:: pattern.way]
    constituents = [0] * len(cells)
    for at, number in enumerate(pattern.numbers):
        for index in indices[bounds[at] : bounds[at + 1]]:
            constituents[index] = number
    new: list[int | str] = [*indices[: bounds[0]]]
    for part in pattern.right:
        match part:
            case Ref():
                new += indices[bounds[part.number - 1] : bounds[part.number]]
            case Letters():
                new += part.text
            case Insert():
                new.append(part.affix)
    new += indices[bounds[-1] :]
    return Rewriting(cells, constituents, new[:: pattern.way])
