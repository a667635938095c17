"""Where the word that the tables give parts from the one that was wanted, and what would mend it.

They give *бойцом* for *боецом*. Without the mark FLEET in the entry they would give just that, and
the first step in which those two derivations differ is the change FLEETING.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import product
from typing import NamedTuple

from ...base.text import shared_end, shared_start
from ...lexicon.store import Irregular, Lexical
from ...model.categories import Categorization, Condition, Features, merge, show_features
from ...model.grammar.parts import Change, Grammar, InflectionClass, Line, Part, Row, text_of
from ...model.grammar.stems import for_every_cell
from ...model.variants import variants
from ..stages.lookup import StemClass
from .derivation import Form, Forward, Start


class Remedy(NamedTuple):
    """One thing that, were it otherwise, would give the word."""

    condition: str
    """As it follows "they would give it": ``without (FLEET PLUS) in the entry``."""
    form: Form | None = None
    """The derivation that it would have."""


def remedy_for(
    grammar: Grammar, starts: Sequence[Start], made: Form | None, words: Collection[str]
) -> Remedy | None:
    """Another entry, one line less, another order, or a line that does not fit, in that order."""
    for start in starts:
        for condition, other in _with_other_entries(grammar, start):
            if form := _giving(words, Forward(grammar), [other]):
                return Remedy(condition, form)
    if not made:
        return None
    applied = [step.origin for step in made.steps if isinstance(step.origin, Line)]
    for line in applied:
        if form := _giving(words, Forward(grammar, left_out=line), starts):
            return Remedy("without that line", form)
    for condition, sounds in _other_orders(grammar.sounds, made):
        if form := _giving(words, Forward(replace(grammar, sounds=sounds)), starts):
            return Remedy(condition, form)
    for line in _lines_of(grammar):
        if not set(words).isdisjoint(_anywhere(line, made.word)):
            return Remedy(f"if {line.title} ({line.pos}) applied there")
    return None


def _giving(words: Collection[str], forward: Forward, starts: Sequence[Start]) -> Form | None:
    forms = (form for start in starts for form in forward.words(start))
    return next((form for form in forms if form.word in words), None)


def _other_orders(sounds: list[Change], made: Form) -> Iterator[tuple[str, list[Change]]]:
    """With one change on the other side of one that applied, which may feed it or bleed it."""
    origins = {step.origin for step in made.steps}
    stages = " ".join("".join(step.pieces) for step in made.steps)

    def may_apply(line: Line) -> bool:
        return text_of(line.underlying) in stages and made.passes(line.conditions)

    applied = [change for change in sounds if not origins.isdisjoint(change.lines)]
    movable = [change for change in sounds if any(map(may_apply, change.lines))]
    for fixed, moved in product(applied, movable):
        if moved is not fixed:
            was_earlier = sounds.index(moved) < sounds.index(fixed)
            others = [change for change in sounds if change is not moved]
            others.insert(others.index(fixed) + (1 if was_earlier else 0), moved)
            side = "after" if was_earlier else "before"
            yield f"if {moved.title} came {side} {fixed.title}", others


def _lines_of(grammar: Grammar) -> Iterator[Line]:
    for change in (*grammar.sounds, *grammar.changes.values()):
        yield from (line for line in change.lines if line.where != "anywhere")


def _anywhere(line: Line, word: str) -> Iterator[str]:
    """What a line that puts letters for letters would make of the word with no contexts."""
    old, new = text_of(line.underlying), text_of(line.surface)
    for place in range(len(word)) if old and new else ():
        if word.startswith(old, place):
            yield word[:place] + new + word[place + len(old) :]


def _with_other_entries(grammar: Grammar, start: Start) -> Iterator[tuple[str, Start]]:
    found = start.found
    asked = _marks_asked_for(grammar, {*start.prefixes, *start.suffixes})

    def having(listed: Lexical, entry: Categorization, blockers: Iterable[Irregular]) -> Start:
        lexical = (Lexical(listed.style, entry),)
        return start._replace(found=StemClass(lexical, tuple(blockers), found.form))

    for listed in found.lexical:
        entry = listed.categorization
        if not found.form and for_every_cell(entry) is not entry:
            yield "without the second stem", having(listed, for_every_cell(entry), found.blockers)
        for blocker in found.blockers:
            others = (own for own in found.blockers if own is not blocker)
            yield f"without the irregular form {blocker.spelling}", having(listed, entry, others)
        for condition, features in _variations(entry.features, asked):
            yield condition, having(listed, replace(entry, features=features), found.blockers)


def _variations(features: Features, asked: Features) -> Iterator[tuple[str, Features]]:
    names = dict(asked)
    for pair in features:
        if pair[0] in names:
            rest = tuple(other for other in features if other != pair)
            yield f"without {show_features((pair,))} in the entry", rest
    for pair in asked:
        if pair not in features:
            yield f"with {show_features((pair,))} in the entry", merge((pair,), features)


def _marks_asked_for(grammar: Grammar, affixes: Collection[str]) -> Features:
    """By the classes, the changes, and the rows of these affixes. No row gives such a feature."""
    tests: list[Condition] = [test for line in _lines_of(grammar) for test in line.conditions]
    given = set(grammar.hidden)
    for table in grammar.tables:
        for own in table.classes.values():
            tests += (test for line in own.lines for test in line.conditions)
        for slot in table.slots:
            given.update(name for cell in slot.cells.values() for name, _ in cell.meaning.features)
            for row in (row for row in slot.rows if row.affix.name in affixes):
                tests += row.affix.conditions
                tests += (test for variant in variants(row.shape) for test in variant.conditions)
    marks = [test for test in tests if test.feature not in given and test.feature[0] != "$"]
    named = [(test.feature, value) for test in marks for value in test.values]
    any_value = [(test.feature, "PLUS") for test in marks if test.feature not in dict(named)]
    return tuple(dict.fromkeys(named + any_value))


def parting_step(made: Form, word: str, remedy: Remedy | None) -> int:
    """The first that the remedy makes otherwise, or else the one behind the first wrong letter."""
    if not remedy or not remedy.form:
        return _writer(made, shared_start(made.word, word))
    for number, (step, other) in enumerate(zip(made.steps, remedy.form.steps, strict=False)):
        if step.pieces != other.pieces:
            is_lacking = isinstance(other.origin, Line) and not isinstance(step.origin, Line)
            return number - 1 if is_lacking else number
    return min(len(made.steps) - 1, len(remedy.form.steps))


def _writer(made: Form, place: int) -> int:
    """The step that put the letter at this place of the word, or that took one from there."""
    for number in range(len(made.steps) - 1, 0, -1):
        old, new = ("".join(step.pieces) for step in made.steps[number - 1 : number + 1])
        start, end = _changed_stretch(made.steps[number].origin, made.steps[number].pieces, old)
        is_beyond = place >= end == len(new)
        if start <= place < end or place == start == end or is_beyond:
            return number
        if place >= end:
            place += len(old) - len(new)
    return 0


def _changed_stretch(origin: Part | None, pieces: tuple[str, ...], old: str) -> tuple[int, int]:
    """Of the letters after a step."""
    new = "".join(pieces)
    if isinstance(origin, Row):
        return (len(old), len(new)) if pieces[0] == old else (0, len(pieces[0]))
    start = shared_start(old, new)
    if isinstance(origin, InflectionClass) and old == new:
        return -1, -1
    kept_end = shared_end(old[start:], new[start:])
    return start, len(new) - kept_end
