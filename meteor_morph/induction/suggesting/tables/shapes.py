"""The shape that an affix must have for some words to come out right.

With the letters *den* in the place of (ABL), the tables give *evden*. After *ev*, the pattern LOW
is *e*, so ``(d LOW n)`` gives those letters too, and it is the one that also gives *okuldan*.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cache
from itertools import islice
from typing import NamedTuple

from ....base import limits
from ....base.errors import MorphError
from ....base.limits import spread
from ....model.grammar.parts import Cell, Change, Meaning, Row, Table
from ....model.patterns import Affix, Letters
from ....model.ruleset import RuleSet
from ....morph.diagnosis.derivation import Form, Stage
from .deriving import Watching
from .lacks import Home, Lack
from .spelling import Shape, Speller

_LONGEST = 12
_SAMPLE = 24
_MOST_SEEDS = 4
"""The words from which shapes are made. All the others only try them."""
_MOST_WAYS = 300
"""To write the letters of one word."""
_MOST_TRIALS = 5_000
"""Derivations, in the search for one home."""
_CHANGEABLE = 2
"""Sound changes may alter so many letters on either side of a joint."""


class Model(NamedTuple):
    """All of a row but its shape and its tests."""

    changes: tuple[Change, ...]
    meaning: Meaning


class Cover(NamedTuple):
    shape: Shape
    model: Model
    lacks: list[Lack]
    """Those whose words it gives."""
    equals: list[Shape]
    """The shapes that give as many."""


class Shapes:
    """For one home."""

    def __init__(self, ruleset: RuleSet, speller: Speller, home: Home) -> None:
        self.grammar = ruleset.grammar
        self.speller = speller
        self.home = home
        self.trials_left = _MOST_TRIALS
        self._tried: dict[tuple[int, Model, Shape], tuple[Form | None, list[Form]]] = {}
        self._table = cache(self._table_with)

    def best(self, lacks: Sequence[Lack], meanings: Sequence[Meaning]) -> Cover | None:
        """The shape that gives most of these words. It is found on a sample, and tried on all."""
        cover = self._best_of(spread(lacks, _SAMPLE), meanings)
        if not cover:
            return None
        served: list[Lack] = []
        for shape in (cover.shape, *cover.equals, *self._longer(cover.shape)):
            given = [lack for lack in lacks if self.gives(lack, cover.model, shape)]
            if len(given) > len(served):
                served = given
                cover = cover._replace(shape=shape, lacks=given)
            if len(served) == len(lacks):
                break
        return cover

    def _longer(self, shape: Shape) -> Iterator[Shape]:
        """A pattern such as a buffer may have stood for no letters in the words that were seen."""
        if shape.same_as:
            return
        for pattern in self.speller.patterns:
            yield Shape((pattern, *shape.parts))
            yield Shape((*shape.parts, pattern))

    def _best_of(self, lacks: Sequence[Lack], meanings: Sequence[Meaning]) -> Cover | None:
        """Of equals, the one that is most like the other rows of its slot."""
        best: Cover | None = None
        seen = set()
        for changes in self._changes():
            hosts = (self.host(lack, Model(changes, meanings[0])) for lack in lacks)
            words = tuple(host and host.word for host in hosts)
            if words in seen:
                continue
            seen.add(words)
            for model in (Model(changes, meaning) for meaning in meanings):
                cover = self._best_for(lacks, model)
                if cover and len(cover.lacks) > (len(best.lacks) if best else 0):
                    best = cover
                if best and len(best.lacks) == len(lacks):
                    return best
        return best

    def _changes(self) -> list[tuple[Change, ...]]:
        """Those of the affix's other rows, of the slot's, none, and any one that is named."""
        slot = self.home.slot
        own = Counter(row.changes for row in slot.rows if row.affix.name == self.home.affix)
        others = Counter(row.changes for row in slot.rows)
        named = [(change, *slot.changes) for change in self.grammar.changes.values()]
        commonest = [changes for uses in (own, others) for changes, _ in uses.most_common()]
        lists = (tuple(dict.fromkeys(own)) for own in (*commonest, slot.changes, *named))
        return list(dict.fromkeys(lists))

    def _best_for(self, lacks: Sequence[Lack], model: Model) -> Cover | None:
        covers: dict[Shape, list[Lack]] = {}
        left = sorted(lacks, key=lambda lack: len(lack.form.prefixes + lack.form.suffixes))
        for _ in range(_MOST_SEEDS):
            if not left:
                break
            seed = left.pop(0)
            for shape in self._shapes_for(seed, model):
                if shape not in covers:
                    covers[shape] = [lack for lack in lacks if self.gives(lack, model, shape)]
            covered = max(covers.values(), key=len, default=[])
            left = [lack for lack in left if lack not in covered]
            left.reverse()  # words with other affixes around it may show a pattern that was empty
        if not covers:
            return None
        most = max(map(len, covers.values()))
        best = [shape for shape in covers if len(covers[shape]) == most]
        host = self.host(covers[best[0]][0], model) if most else None
        if not host:
            return None
        shape = max(best, key=lambda own: self.speller.generality(own, host, self.home.is_prefix))
        return Cover(shape, model, covers[shape], best)

    def _shapes_for(self, seed: Lack, model: Model) -> Iterator[Shape]:
        host, words = self._trial(seed, model, Shape())
        if not host:
            return
        for text in self._stretches(seed.derived.key, host, words):
            if self._gives_with(seed, model, text):
                shapes = self.speller.shapes(text, host, self.home.is_prefix)
                yield from islice(shapes, _MOST_WAYS)
        slot = self.home.slot
        if any(row.column or row.same_as for row in slot.rows):
            for other in slot.cells:
                if other != self.home.affix and self.gives(seed, model, Shape(same_as=other)):
                    yield Shape(same_as=other)

    def _stretches(self, word: str, host: Form, without: Sequence[Form]) -> list[str]:
        """Those of the word that may be the affix. ``without`` are made with no letters for it."""
        way = -1 if self.home.is_prefix else 1
        text = word[::way]
        inner = host.word[::way]
        other_side = host.suffixes if self.home.is_prefix else host.prefixes
        joints = [len(inner)]
        if other_side:
            core = inner[_CHANGEABLE:-_CHANGEABLE] or inner[1:] or inner
            starts = (start for start in range(len(text)) if text.startswith(core, start))
            joints += [start + len(inner) - inner.rindex(core) for start in starts]
        lengths = list(range(_LONGEST + 1))
        if without:
            likeliest = len(word) - len(without[0].word)
            lengths.sort(key=lambda length: abs(length - likeliest))
            del lengths[2 * _CHANGEABLE + 1 :]
        is_last = not (host.prefixes if self.home.is_prefix else host.suffixes)
        found = []
        for start in (joint + shift for joint in joints for shift in (0, -1, 1)):
            ends = [len(text)] if is_last else [start + length for length in lengths]
            found += [text[max(start, 0) : end][::way] for end in ends if end <= len(text)]
        return [text for text in dict.fromkeys(found) if len(text) <= _LONGEST]

    # ---- Trials --------------------------------------------------------------------------------

    def host(self, lack: Lack, model: Model) -> Form | None:
        """As the shape meets it: without its ending, and with the row's changes made."""
        host, _ = self._trial(lack, model, Shape())
        return host

    def gives(self, lack: Lack, model: Model, shape: Shape) -> bool:
        if shape.same_as:
            return self._is_right(lack, self._trial(lack, model, shape)[1])
        host = self.host(lack, model)
        texts = self.speller.spellings(shape, host, self.home.is_prefix) if host else ()
        return any(self._gives_with(lack, model, text) for text in texts)

    def _gives_with(self, lack: Lack, model: Model, text: str) -> bool:
        if text[1:-1] not in lack.derived.key:
            return False
        _, forms = self._trial(lack, model, Shape((Letters(text),) if text else ()))
        return self._is_right(lack, forms)

    @staticmethod
    def _is_right(lack: Lack, forms: Sequence[Form]) -> bool:
        result = lack.derived.goal.result
        right = [form for form in forms if form.word == lack.derived.key]
        return any(not result or form.label == result.label for form in right)

    def _trial(self, lack: Lack, model: Model, shape: Shape) -> tuple[Form | None, list[Form]]:
        """The host, and the words that come of it, if this were the affix's only row."""
        if (id(lack), model, shape) not in self._tried and self.trials_left:
            self.trials_left -= 1
            table = self._table(model, shape)
            tables = [table if own is self.home.table else own for own in self.grammar.tables]
            forward = Watching(replace(self.grammar, tables=tables), lack.derived.goal)
            forms: list[Form] = []
            with suppress(MorphError), limits.allowance():  # rows may lead to one another
                forms += forward.onward(Stage(lack.form, table, self.home.number))
            hosts = (joint.host for _, joint in forward.made if joint.row.title == _ON_TRIAL)
            self._tried[id(lack), model, shape] = next(hosts, None), forms
        return self._tried.get((id(lack), model, shape), (None, []))

    def _table_with(self, model: Model, shape: Shape) -> Table:
        affix, table, number, _, is_new_slot = self.home
        row = Row(title=_ON_TRIAL, pos=table.pos, affix=Affix(affix), changes=model.changes)
        row.shape, row.same_as = shape
        cell = Cell(title=_ON_TRIAL, pos=table.pos, meaning=model.meaning, columns={"": [row]})
        slot = self.home.slot
        slots = list(table.slots)
        slots[number : number + (not is_new_slot)] = [
            replace(slot, cells=slot.cells | {affix: cell})
        ]
        return replace(table, slots=slots)


_ON_TRIAL = "on trial"
