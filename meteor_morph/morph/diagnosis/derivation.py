"""The forward reading of ``[SLOTS]`` and ``[SOUNDS]``, which defines what they mean.

``(S1SG)+lim+(IND)`` is *lim*, *lim+a*, *n+lima*, by HARDEN *n+dima*, and by GANDA *n+nima*. It uses
none of the rules that the tables stand for, so the tests hold those against it.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import pairwise, product
from typing import NamedTuple

from ...base import limits
from ...base.alphabet import Alphabet
from ...lexicon.store import LOWER, Irregular, Lexicon
from ...model.categories import Categorization, Condition, Features, extend, merge
from ...model.facts import LOWER_CASE
from ...model.grammar.parts import (
    STEM_CLASS,
    Filling,
    Grammar,
    InflectionClass,
    Line,
    Row,
    Slot,
    Table,
    other_stem,
    text_of,
)
from ...model.patterns import (
    Constituent,
    Count,
    Half,
    Letters,
    OneOf,
    Workspace,
    original,
    plain_affix,
)
from ...model.results import Decomposition
from ...model.rules import Rule
from ...model.ruleset import RuleSet
from ...model.variants import variants
from ..stages.lookup import Listed, StemClass
from ..stages.marks import shaped
from ..stages.match import Budget, Pattern

_FACTS = LOWER_CASE._replace(cased_as_listed=True, simple=True)
_CANDIDATE = 50
"""The steps of work that trying one spelling of a shape is counted as."""


class Step(NamedTuple):
    """The word so far, in keys: its two pieces at a joint, and otherwise one."""

    origin: Row | Line | InflectionClass | None
    """What made it so. None for the stem or the irregular form, as the lexicon has it."""
    pieces: tuple[str, ...]
    borrowed: tuple[Row, ...] = ()
    """For a row that is the same as another, that one, and so on to the one with the shape."""
    host: int = 0
    """Which of the pieces has the stem."""


@dataclass(frozen=True)
class Form:
    """A word as it grows."""

    steps: tuple[Step, ...]
    entry: Categorization
    """The stem's, which ``$STEM`` tests."""
    form: Categorization | None
    """That of an irregular form or a second stem."""
    label: str
    features: Features
    """As MC has them, with the hidden ones. RD has yet to add those of empty slots."""
    prefixes: tuple[str, ...]
    suffixes: tuple[str, ...]
    """Those that are still to be joined, from the stem outward."""
    style: str = LOWER
    """The capitals of its entry."""
    inflection_class: InflectionClass | None = None
    has_ending: bool = True
    """Is it still the lemma, from which its class will take something?"""
    is_one_way: bool = False
    left_out: Line | None = None
    """A line that is taken not to be there, to see what difference it makes."""

    @property
    def word(self) -> str:
        return "".join(self.steps[-1].pieces)

    @property
    def is_bare(self) -> bool:
        """Is the first affix yet to be joined?"""
        return not any(isinstance(step.origin, Row) for step in self.steps)

    def then(self, origin: Row | Line | InflectionClass, *pieces: str) -> Form:
        host = self.steps[-1].host if len(pieces) == 2 else 0
        return replace(self, steps=(*self.steps, Step(origin, pieces, host=host)))

    def has_built_in(self, affix: str) -> bool:
        pointer = self.form and self.form.pointer
        return bool(pointer and affix in pointer.prefixes + pointer.suffixes)

    def may_take(self, line: Line) -> bool:
        """As far as can be said without matching its contexts."""
        if self.left_out and line.pos == self.left_out.pos:
            return False
        return text_of(line.underlying) in self.word and self.passes(line.conditions)

    def passes(self, tests: tuple[Condition, ...]) -> bool:
        """The ``$STEM`` tests."""
        return shaped(self.steps[0].pieces[0], tests) and all(
            test.holds((self.form if test.of_form and self.form else self.entry).features, _FACTS)
            for test in tests
        )


class Stage(NamedTuple):
    """A form that has come to the slot with this number."""

    form: Form
    table: Table | None
    number: int


class Start(NamedTuple):
    """A stem or an irregular form, and the affixes to be accounted for, from the stem outward."""

    letters: str
    found: StemClass
    prefixes: tuple[str, ...]
    suffixes: tuple[str, ...]


def derivations(ruleset: RuleSet, lexicon: Lexicon, wanted: Decomposition) -> Iterator[Form]:
    """Each way in which the tables make a word of a listed stem and these affixes."""
    forward = Forward(ruleset.grammar)
    for start in listed_starts(lexicon, ruleset.alphabet, wanted):
        yield from forward.words(start)


def listed_starts(lexicon: Lexicon, alphabet: Alphabet, wanted: Decomposition) -> Iterator[Start]:
    """The stem itself, its second stems, and the irregular forms that have the first affixes."""
    key = alphabet.fold(wanted.stem)
    irregular = (alphabet.fold(form.spelling) for form in lexicon.get(key).forms)
    affixes = wanted.prefixes[::-1], wanted.suffixes
    for letters in dict.fromkeys([key, *irregular]):
        for _, found, *_ in Listed(lexicon).find(letters, "LOWER"):
            pointer = found.form and found.form.pointer
            if (found.target or letters) == key and (not pointer or pointer.leads(*affixes)):
                yield Start(letters, found, *affixes)


def _has_affix(form: Categorization) -> bool:
    return bool(form.pointer and form.pointer.prefixes + form.pointer.suffixes)


class Forward:
    """It keeps how far each form came, and those that were blocked, to say why a word is not."""

    def __init__(self, grammar: Grammar, left_out: Line | None = None) -> None:
        self.grammar = grammar
        self.left_out = left_out
        self.reached: list[Stage] = []
        self.blocked: list[tuple[Form, Irregular]] = []

    def words(self, start: Start) -> Iterator[Form]:
        letters, found, *affixes = start
        blockers = [
            irregular
            for irregular in found.blockers
            if irregular.pointer.leads(*affixes) and _has_affix(irregular.categorization)
        ]
        for listed in found.lexical:
            entry = listed.categorization
            steps = (Step(None, (letters,)),)
            stem = Form(steps, entry, found.form, entry.label, entry.features, *start[2:])
            for made in self._whole(replace(stem, style=listed.style, left_out=self.left_out)):
                agreeing = (
                    own for own in blockers if own.categorization.agrees(made.label, made.features)
                )
                if blocker := next(agreeing, None):
                    self.blocked.append((made, blocker))
                else:
                    yield made

    def _whole(self, stem: Form) -> Iterator[Form]:
        table = self.grammar.table_of(stem.label)
        if table and (name := dict(stem.features).get(STEM_CLASS)):
            stem = replace(stem, inflection_class=table.classes.get(name), has_ending=False)
        return self.onward(Stage(stem, table, 0))

    def onward(self, stage: Stage) -> Iterator[Form]:
        """The whole words that come of a form."""
        for made in self._grown(*stage):
            for change in self.grammar.sounds:
                made = _changed(made, change.lines, (made.word,))
            yield made

    def _grown(self, word: Form, table: Table | None, number: int) -> Iterator[Form]:
        """The word grows from the stem outward, in the order of the slots."""
        limits.spend()
        self.reached.append(Stage(word, table, number))
        if not table or number == len(table.slots):
            if not word.prefixes and not word.suffixes:
                yield word
            return
        slot = table.slots[number]
        if not slot.is_required or slot.title in dict(word.features):
            yield from self._grown(word, table, number + 1)
        name = "".join((word.prefixes if slot.is_prefix else word.suffixes)[:1])
        if name not in slot.cells or (other_stem(name), "PLUS") in word.features:
            return
        meaning = slot.cells[name].meaning
        given = table.given(slot, name)
        if slot.is_prefix:
            word = replace(word, prefixes=word.prefixes[1:])
        else:
            word = replace(word, suffixes=word.suffixes[1:])
        for made, gives in self._filled(word, table, number, name):
            if not meaning.becomes:
                features = extend(merge(given, made.features), gives)
                yield from self._grown(replace(made, features=features), table, number + 1)
                continue
            new = self.grammar.table_of(meaning.becomes)
            new_class = new.classes.get(meaning.new_class) if new else None
            features = merge(given, made.features) if meaning.becomes == made.label else given
            made = replace(made, label=meaning.becomes, features=extend(features, gives))
            yield from self._grown(
                replace(made, inflection_class=new_class, has_ending=False), new, 0
            )

    def _filled(
        self, word: Form, table: Table, number: int, name: str
    ) -> Iterator[tuple[Form, Features]]:
        """With each shape of the affix that attaches to it, and what that shape gives."""
        if len(word.steps) == 1 and word.has_built_in(name):
            yield word, ()
            return
        if word.has_ending and number <= max(table.slots_with_classes, default=-1):
            stem = without_ending(word, table)
            if not stem:
                return
            word = stem
        slot = table.slots[number]
        for row in slot.cells[name].rows_for(word.inflection_class):
            for filling in slot.fillings(row, word.inflection_class):
                if all(attaches(own, word, table.slots[:number]) for own in filling.rows):
                    gives = tuple(pair for own in filling.rows for pair in own.affix.gives)
                    yield from ((made, gives) for made in self.joined(word, filling, table, slot))

    def joined(self, word: Form, filling: Filling, table: Table, slot: Slot) -> Iterator[Form]:
        """The row's own changes, then its shape, then each sound change in turn."""
        row = filling.rows[0]
        hosts = [
            replace(word, is_one_way=word.is_one_way or any(own.is_one_way for own in filling.rows))
        ]
        for change in filling.changes:
            lines = change.lines_at(table, word.is_bare)
            hosts = [new for host in hosts for new in _by_name(host, lines, row, slot.is_prefix)]
        for host in hosts:
            for letters in letters_of(host, filling.rows[-1], slot.is_prefix):
                pieces = (letters, host.word) if slot.is_prefix else (host.word, letters)
                step = Step(row, pieces, filling.rows[1:], host=int(slot.is_prefix))
                made = replace(host, steps=(*host.steps, step))
                for change in self.grammar.sounds:
                    lines = change.lines_at(table, word.is_bare)
                    made = _changed(made, lines, made.steps[-1].pieces, step.host)
                yield made


def attaches(row: Row, word: Form, earlier: list[Slot]) -> bool:
    return row.affix.test.takes(word.label) and passes_tests(row, word.features, earlier)


def passes_tests(row: Row, features: Features, earlier: list[Slot]) -> bool:
    """A test that names a value also sees what the empty slots before this one will give."""
    completed = features
    for slot in earlier:
        pairs = slot.empty.meaning.features if slot.empty else ()
        if dict(completed).keys().isdisjoint([slot.title, *dict(pairs)]):
            completed += pairs

    def hold(tests: tuple[Condition, ...]) -> bool:
        return all(test.holds(completed if test.values else features, _FACTS) for test in tests)

    return hold(row.affix.conditions) and not any(map(hold, row.unless))


def without_ending(word: Form, table: Table) -> Form | None:
    """By the first class that the lemma fits."""
    pieces = ("", word.word) if table.ends_are_prefixes else (word.word, "")
    host = int(table.ends_are_prefixes)
    for own in table.classes.values():
        for line in own.lines:
            new = _applied(line, pieces, host) if word.may_take(line) else None
            if new and new[host]:
                return replace(word.then(own, new[host]), inflection_class=own, has_ending=False)
    return None


# ---- [SOUNDS] ----------------------------------------------------------------------------------


def _changed(word: Form, lines: list[Line], pieces: tuple[str, ...], host: int = 0) -> Form:
    """By the first line that fits: at the joint of two pieces, or at an edge of the whole word."""
    places = ("left", "right") if len(pieces) == 2 else ("end", "start")
    for line in lines:
        if line.where in places and word.may_take(line):
            side = places.index(line.where)
            if len(pieces) == 2:
                new = _applied(line, pieces, side)
            else:
                new = _applied(line, ("", *pieces) if side else (*pieces, ""), side)
                new = new and new[side : side + 1]
            if new and new[host]:
                return word.then(line, *new)
    return word


def _applied(line: Line, pieces: tuple[str, ...], side: int) -> tuple[str, ...] | None:
    """The line changes the left piece (0) or the right one (1), or it does not fit."""
    left, right = pieces
    own = (*line.before, line.underlying, *line.after)
    half = (*line.across, *own) if side else (*own, *line.across)
    number = len(line.before) + (len(line.across) if side else 0)
    text = left + right
    for bounds, _ in _matches(half, tuple(text), len(line.across if side else own), len(left)):
        new = text[: bounds[number]] + text_of(line.surface) + text[bounds[number + 1] :]
        joint = len(left) if side else len(new) - len(right)
        return new[:joint], new[joint:]
    return None


# ---- Shapes and named changes, which may also look at the affixes that come later ---------------


def letters_of(host: Form, row: Row, is_prefix: bool) -> list[str]:
    """What the row's shape stands for beside this host."""
    joint = len(row.shape) - row.kept if is_prefix else row.kept
    own = range(joint) if is_prefix else range(joint, len(row.shape))
    found = []
    for way in _ways(row.shape):
        if not host.passes(way.pattern.conditions):
            continue
        copies = _copies(way, own, host.word, is_prefix) if row.kept else [{}]
        candidates = (new for copy in copies for new in _candidates(way, own, host.word, copy))
        for letters in candidates:
            text = letters + host.word if is_prefix else host.word + letters
            edge = len(host.prefixes) + (0 if is_prefix else len(text))
            start = edge if is_prefix else edge - len(letters)
            if _takes(way, own, _workspace(host, text), range(start, start + len(letters))):
                found.append(letters)
    return list(dict.fromkeys(found))


def _copies(way: _Way, own: range, host: str, is_prefix: bool) -> Iterator[dict[int, str]]:
    """What each constituent that the host repeats may be, by its number: *s* and *u* in *sulat*."""
    left = way.pattern.left
    spelt_out = way.pattern.variant.spelt_out
    places = range(way.counts[own.stop], way.counts[-1])
    if not is_prefix:
        places = range(way.counts[own.start])
    taking = [place for place in places if spelt_out[place].width != 0]
    source = tuple(spelt_out[place] for place in taking)
    for bounds, _ in _at_edge(source, tuple(host), is_prefix):
        stretches = zip(taking, pairwise(bounds), strict=True)
        yield {original(place + 1, left): host[start:end] for place, (start, end) in stretches}


def _takes(way: _Way, numbers: range, view: Workspace, places: range) -> bool:
    """Can these constituents take just the letters at these places?"""
    first = way.counts[numbers.start]
    last = way.counts[numbers.stop]
    matches = way.pattern.matches(view, Budget(), None if first else places.start)
    return any((bounds[first], bounds[last]) == (places.start, places.stop) for bounds in matches)


def _by_name(host: Form, lines: list[Line], row: Row, is_prefix: bool) -> Iterator[Form]:
    """Any line that fits applies. If none does, the letters stay."""
    around = replace(host, prefixes=(row.affix.name, *host.prefixes))
    if not is_prefix:
        around = replace(host, suffixes=(row.affix.name, *host.suffixes))
    fits = False
    for line in filter(host.may_take, lines):
        number = len(line.before)
        old = (*line.before, line.underlying, *line.after)
        new = (*line.before, line.surface, *line.after)
        for bounds, _ in _at_edge(old, _workspace(around, host.word), is_prefix):
            fits = True
            start = bounds[number] - len(around.prefixes)
            end = bounds[number + 1] - len(around.prefixes)
            changed = range(number, number + 1)
            results = (
                own for way in _ways(new) for own in _candidates(way, changed, host.word, {})
            )
            for letters in dict.fromkeys(results):
                text = host.word[:start] + letters + host.word[end:]
                found = _at_edge(new, _workspace(around, text), is_prefix)
                if any(host.passes(tests) for _, tests in found):
                    yield host.then(line, text)
            break
    if not fits:
        yield host


def _workspace(word: Form, letters: str) -> Workspace:
    prefixes, suffixes = (map(plain_affix, own) for own in (word.prefixes[::-1], word.suffixes))
    return (*prefixes, *letters, *suffixes)


def _candidates(way: _Way, numbers: range, host: str, copied: dict[int, str]) -> Iterator[str]:
    """The letters that these constituents may stand for. What names none may copy the host."""
    left = way.pattern.left
    places = range(way.counts[numbers.start] + 1, way.counts[numbers.stop] + 1)
    roots = [original(place, left) for place in places]
    choices = {root: _letters_for(left[root - 1], host) for root in roots}
    choices.update((root, [letters]) for root, letters in copied.items())
    for chosen in product(*choices.values()):
        limits.spend(steps=_CANDIDATE)
        letters = dict(zip(choices, chosen, strict=True))
        yield "".join(letters[root] for root in roots)


def _letters_for(part: Constituent, host: str) -> list[str]:
    if isinstance(part, Letters) or part.width == 0:
        return [text_of(part)]
    if isinstance(part, OneOf) and not part.negated:
        return sorted(part.members)
    stretches = (host[start:end] for end in range(len(host) + 1) for start in range(end + 1))
    return [own for own in dict.fromkeys(stretches) if part.width in (None, len(own))]


_Match = tuple[list[int], tuple[Condition, ...]]
"""Where each constituent starts and the last one ends, and the ``$STEM`` tests of that way."""


def _at_edge(half: Half, view: Workspace, is_at_start: bool) -> Iterator[_Match]:
    letters = [place for place, element in enumerate(view) if len(element) == 1]
    if letters and is_at_start:
        yield from _matches(half, view, 0, letters[0])
    elif letters:
        yield from _matches(half, view, len(half), letters[-1] + 1)


def _matches(half: Half, view: Workspace, number: int, place: int) -> Iterator[_Match]:
    """Those in which so many constituents end at this place."""
    for pattern, counts in _ways(half):
        for found in pattern.matches(view, Budget()):
            if found[counts[number]] == place:
                yield [found[count] for count in counts], pattern.conditions


class _Way(NamedTuple):
    """One variant of a half."""

    pattern: Pattern
    counts: list[int]
    """How many of its constituents stand before each of those as written."""


@lru_cache(limits.REMEMBERED)
def _ways(half: Half) -> list[_Way]:
    found = []
    for variant in variants((*half, Count(0))):  # a last $MANY would take all that it can
        counts = [sum(own <= count for own in variant.numbers) for count in range(len(half) + 1)]
        found.append(_Way(Pattern(variant, Rule()), counts))
    return found
