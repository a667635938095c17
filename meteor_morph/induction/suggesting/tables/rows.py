"""Proposing a row: for a new affix, as a further shape, as a corrected one, or as squares.

``(LOC (d LOW))`` gives *evde* and *atda*, and *atta* is wanted. No one shape gives both words, so a
second row is proposed, with the context that tells its hosts from those of the first.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import takewhile

from ....model.categories import comment, quote, show
from ....model.grammar.parts import InflectionClass, Meaning, Row
from ....model.patterns import Alternation, StemTest
from ....model.ruleset import RuleSet
from ....notations.morph.syntax import Group
from ..contexts import Place, Trait
from ..placing import Stretch
from ..splices import Kind, Proposal, Ways
from . import meanings
from .deriving import Joint
from .lacks import Home, Lack, lemmas_of
from .placing import Splices, TablePlaces
from .shapes import Cover, Model, Shapes
from .spelling import Shape
from .surroundings import Surroundings, can_be_denied

_MOST_TRAITS = 2
_MOST_EXAMPLES = 2
_UNOPPOSED = 4
"""The lemmas that it takes to change a row which no right word uses."""


class RowMaker:
    """For one home. ``right`` are the joints of its affix in words that are spelt right."""

    def __init__(
        self,
        ruleset: RuleSet,
        home: Home,
        right: Sequence[Joint],
        surroundings: Surroundings,
        places: TablePlaces,
        stems_of: Mapping[str, int],
    ) -> None:
        self.stems_of = stems_of
        self.ruleset = ruleset
        self.home = home
        self.slot = home.slot
        self.right = right
        self.surroundings = surroundings
        self.speller = surroundings.speller
        self.places = places
        self.shapes = Shapes(ruleset, self.speller, home)

    def proposals(self, lacks: Sequence[Lack]) -> tuple[Ways, list[Lack]]:
        """The ways to write one repair, and the words that it is for."""
        likeliest = meanings.Meanings(self.ruleset, self.home, lacks).likeliest()
        cover = self.shapes.best(lacks, likeliest)
        if self._needs_squares(cover, lacks):
            return self._by_class(lacks, likeliest)
        if not cover:
            return [], []
        return [*self._corrections(cover), *self._rows(cover)], cover.lacks

    # ---- One row -------------------------------------------------------------------------------

    def _wrong_rows(self, cover: Cover) -> list[Row]:
        """Those that give these words another shape of the affix."""
        derivations = (own for lack in cover.lacks for own in lack.derived.derivations)
        joints = (joint for derivation in derivations for joint in derivation.joints)
        return list(dict.fromkeys(joint.row for joint in joints if self._is_here(joint)))

    def _is_here(self, joint: Joint) -> bool:
        return joint.slot is self.slot and joint.row.affix.name == self.home.affix

    def _differing(self, cover: Cover, joints: Sequence[Joint]) -> list[Joint]:
        """The joints that are right, and at which the shape would give other letters."""
        if cover.shape.same_as:
            return list(joints)
        spelt = (
            self.speller.spellings(cover.shape, own.host, self.home.is_prefix) for own in joints
        )
        pairs = zip(joints, spelt, strict=True)
        return [joint for joint, texts in pairs if texts and joint.letters not in texts]

    def _corrections(self, cover: Cover) -> Iterator[Proposal]:
        for row in self._wrong_rows(cover)[:1]:
            if not self._outweighs(cover, [joint for joint in self.right if joint.row is row]):
                continue
            shape = self._shape_for_all(row, cover)
            if shape and (stretch := self._corrected(row, shape)):
                text = self.places.rewritten(row, [stretch])
                splices = self.places.with_rows_changed(self.slot, {row: [stretch]})
                yield from _proposal("correction", text, splices)

    def _outweighs(self, cover: Cover, right: Sequence[Joint]) -> bool:
        """Are its words enough to change a row for all? *oxen* and *children* are not.

        Two lemmas are, if the new shape must also give words that are right. Otherwise nothing
        protects the other stems, so it takes several, or half of all.
        """
        if right:
            return lemmas_of(cover.lacks) > 1
        stems = self.stems_of[cover.lacks[0].form.entry.label]
        return lemmas_of(cover.lacks) >= max(2, min(_UNOPPOSED, stems / 2))

    def _shape_for_all(self, row: Row, cover: Cover) -> Shape | None:
        """For the words that the row has right too. It is as near to the old shape as it can be."""
        right = [joint for joint in self.right if joint.row is row]
        old = {str(part) for part in row.shape} & {str(own) for own in self.speller.patterns}

        def other_patterns(shape: Shape) -> int:
            return len(old ^ {str(part) for part in shape.parts if isinstance(part, Alternation)})

        for shape in sorted([cover.shape, *cover.equals], key=other_patterns):
            gives_all = all(self.shapes.gives(lack, cover.model, shape) for lack in cover.lacks)
            if gives_all and not self._differing(cover._replace(shape=shape), right):
                return shape
        return None

    def _corrected(self, row: Row, shape: Shape) -> Stretch | None:
        """It keeps the contexts at both ends of its shape."""
        old = self.places.shape_of(row)
        if not old or not self.places.is_written_out(row) or row.kept:
            return None
        if row.column:
            return self.places.stretch(old, self._square(shape))
        if shape.same_as or not isinstance(old, Group):
            return self.places.stretch(old, self._shape(shape))
        tests = {pattern.written for pattern in self.surroundings.tests}
        texts = list(map(self.places.text, old.items))
        is_context = {
            text: part.width == 0 or isinstance(part, StemTest) or str(part) in tests
            for text, part in zip(texts, row.shape, strict=True)
        }
        first = list(takewhile(is_context.get, texts))
        last = [text for text in texts[len(first) :] if is_context[text]]
        return self.places.stretch(old, show(*first, *self.speller.written(shape), *last))

    def _rows(self, cover: Cover) -> Iterator[Proposal]:
        """With the narrowest context first."""
        hosts = (self.shapes.host(lack, cover.model) for lack in cover.lacks)
        wanted = [self.surroundings.of(host, self.home.is_prefix) for host in hosts if host]
        others = self._places(self._differing(cover, self.right))
        traits = self.surroundings.contexts.telling_apart(wanted, others, _MOST_TRAITS)
        wrong_rows = self._wrong_rows(cover)
        listed = sum(len(own.values) for own in traits or () if own.is_ad_hoc)
        is_proven = lemmas_of(cover.lacks) > max(1, 2 * listed)
        if wrong_rows and not is_proven and not self._is_a_sound(cover, traits):
            return
        if wrong_rows and not self.right and not self._outweighs(cover, []):
            return
        if traits and len(traits) == 1 and wrong_rows:
            yield from self._splitting(cover, traits[0], wrong_rows)
        if traits:
            yield from self._row(cover, traits)
        if not wrong_rows or not others or self._is_a_free_variant(cover):
            yield from self._row(cover, [])

    def _is_a_free_variant(self, cover: Cover) -> bool:
        """Have most of its words another form too? If not, it would go to stems that refuse it."""
        right = {joint.goal.wanted for joint in self.right}
        return 2 * sum(lack.derived.goal.wanted in right for lack in cover.lacks) > len(cover.lacks)

    def _places(self, joints: Sequence[Joint]) -> list[Place]:
        return [self.surroundings.of(joint.host, self.home.is_prefix) for joint in joints]

    def _is_a_sound(self, cover: Cover, traits: list[Trait] | None) -> bool:
        """One lemma is enough if only the letter at the joint differs, as in *atta* for *atda*."""
        way = -1 if self.home.is_prefix else 1
        lack = cover.lacks[0]
        host = self.shapes.host(lack, cover.model)
        if not host or not traits or [own.aspect.kind for own in traits] != ["letter"]:
            return False
        new = "".join(self.speller.spellings(cover.shape, host, self.home.is_prefix)[:1])[::way]
        joints = filter(self._is_here, lack.derived.derivations[0].joints)
        olds = [joint.letters[::way] for joint in joints]
        return any(old and new and old[1:] == new[1:] for old in olds)

    def _splitting(self, cover: Cover, trait: Trait, wrong_rows: list[Row]) -> Iterator[Proposal]:
        """The old rows are kept from the hosts of the new one."""
        if not can_be_denied(trait) or any(trait.holds(own) for own in self._places(self.right)):
            return
        denial = self.surroundings.asking([trait.opposite], self.home.is_prefix)
        changed = {row: self.places.narrowed(row, denial) for row in wrong_rows}
        if all(changed.values()):
            text = self._text(cover, [trait])
            yield from _proposal(
                "shape", text, self.places.with_rows_changed(self.slot, changed, text)
            )

    def _row(self, cover: Cover, traits: list[Trait]) -> Iterator[Proposal]:
        affix, table, number, is_prefix, is_new_slot = self.home
        if cover.shape.same_as and any(
            own.aspect.kind not in ("feature", "slot") for own in traits
        ):
            return
        text = self._text(cover, traits)
        if is_new_slot:
            names = {slot.title for slot in table.slots}
            choices = (*dict(cover.model.meaning.features), affix, f"{affix}-SLOT")
            name = next(own for own in choices if f"{table.title}.{own}" not in names)
            lines = "".join(f"\n  {line}" for line in text.splitlines())
            text = f"({quote(name)}{' $PREFIX' * is_prefix}{lines})\n"
            yield from _proposal("row", text, self.places.new_slot(table, number, text))
            return
        is_first = not self.home.is_new_affix and self._gives_meaning(cover.model)
        kind: Kind = "row" if self.home.is_new_affix else "shape"
        yield from _proposal(kind, text, self.places.new_row(self.slot, affix, text, is_first))

    # ---- Writing -------------------------------------------------------------------------------

    def _gives_meaning(self, model: Model) -> bool:
        return model.meaning != Meaning() and (
            self.home.is_new_affix or self.slot.cells[self.home.affix].meaning == Meaning()
        )

    def _rest(self, model: Model, clause: str = "") -> str:
        """What follows the shape."""
        changes = [change.title for change in model.changes if change not in self.slot.changes]
        if self.slot.pos.source not in self.ruleset.grammar.second_edition:
            changes.reverse()
        meaning = meanings.written(model.meaning) if self._gives_meaning(model) else ""
        return " ".join(filter(None, (meaning, clause, *changes)))

    def _text(self, cover: Cover, traits: list[Trait]) -> str:
        asking = self.surroundings.asking(traits, self.home.is_prefix)
        shape = cover.shape.same_as or asking.shape(self.speller.written(cover.shape))
        row = show(quote(self.home.affix), shape, self._rest(cover.model, asking.clause))
        return f"{_examples(cover.lacks)}{row}\n"

    def _shape(self, shape: Shape) -> str:
        return shape.same_as or show(*self.speller.written(shape))

    def _square(self, shape: Shape) -> str:
        parts = self.speller.written(shape) or [shape.same_as or '""']
        return parts[0] if len(parts) == 1 else show(*parts)

    # ---- Squares -------------------------------------------------------------------------------

    def _class_of(self, lack: Lack) -> InflectionClass | None:
        host = self.shapes.host(lack, Model(self.slot.changes, Meaning()))
        return host.inflection_class if host else None

    def _has_square(self, own: InflectionClass | None) -> bool:
        cell = self.slot.cells.get(self.home.affix)
        return bool(cell and any(row.column for row in cell.rows_for(own)))

    def _needs_squares(self, cover: Cover | None, lacks: Sequence[Lack]) -> bool:
        """A plain row does not reach a class that has a square in its cell."""
        if not any(row.column for row in self.slot.rows):
            return False
        classes = set(map(self._class_of, lacks))
        if any(map(self._has_square, classes)):
            return True
        return not cover or len(cover.lacks) < len(lacks) or len(set(map(_root, classes))) < 2

    def _by_class(self, lacks: Sequence[Lack], likeliest: list[Meaning]) -> tuple[Ways, list[Lack]]:
        """A class that is like another gets a square only if the other's will not do."""
        covers: dict[InflectionClass, Cover] = {}
        left = list(lacks)
        for is_own_class in (False, True):
            groups: dict[InflectionClass, list[Lack]] = {}
            for lack in left:
                if own := self._class_of(lack):
                    groups.setdefault(own if is_own_class else self._column(own), []).append(lack)
            for column, group in groups.items():
                if column not in covers and (cover := self._for_class(column, group, likeliest)):
                    covers[column] = cover
                    left = [lack for lack in left if lack not in cover.lacks]
        served = [lack for cover in covers.values() for lack in cover.lacks]
        return list(self._squares(covers)) if covers else [], served

    def _column(self, own: InflectionClass) -> InflectionClass:
        """The class whose square it has, or would have."""
        cell = self.slot.cells.get(self.home.affix)
        while own.parent and not (cell and own.name in cell.columns):
            own = own.parent
        return own

    def _for_class(
        self, column: InflectionClass, group: list[Lack], likeliest: list[Meaning]
    ) -> Cover | None:
        """Nothing, if the words of that class which are right have another shape."""
        its_own = [lack for lack in group if self._class_of(lack) is column] or group
        cover = self.shapes.best(its_own, likeliest)
        if not cover:
            return None
        served = [lack for lack in group if self.shapes.gives(lack, cover.model, cover.shape)]
        cover = cover._replace(lacks=served)
        right = [joint for joint in self.right if joint.host.inflection_class is column]
        is_inherited = not any(self._class_of(lack) is column for lack in served)
        if is_inherited and self._has_square(column):
            return None
        has_this_square = any(row.column == column.name for row in self._wrong_rows(cover))
        needed = 2 if right or has_this_square else 1
        is_exception = self._wrong_rows(cover) and lemmas_of(served) < needed
        return None if is_exception or self._differing(cover, right) else cover

    def _squares(self, covers: dict[InflectionClass, Cover]) -> Iterator[Proposal]:
        """In a row of the affix that has a place for each of them, or else in a new row."""
        affix = self.home.affix
        order = list(self.home.table.classes.values())
        squares = {own.name: self._square(covers[own].shape) for own in order if own in covers}
        rows = {row.pos: row for row in self.slot.rows if row.affix.name == affix and row.column}
        wrong = {row.pos for cover in covers.values() for row in self._wrong_rows(cover)}
        for row in sorted(rows.values(), key=lambda row: row.pos not in wrong):
            olds = [self.places.square(row, column) for column in squares]
            is_free = row.pos in wrong or all(old and self.places.text(old) == "-" for old in olds)
            if all(olds) and is_free and self.places.is_written_out(row):
                pairs = zip(filter(None, olds), squares.values(), strict=True)
                stretches = [self.places.stretch(old, new) for old, new in pairs]
                text = self.places.rewritten(row, stretches)
                splices = self.places.with_rows_changed(self.slot, {row: stretches})
                yield from _proposal("square", text, splices)
        model = max(covers.values(), key=lambda cover: len(cover.lacks)).model
        remark = _examples([cover.lacks[0] for cover in covers.values()])
        text, splices = self.places.new_squares(
            self.slot, affix, squares, self._rest(model), remark
        )
        yield from _proposal("row" if self.home.is_new_affix else "square", text, splices)


def _root(own: InflectionClass | None) -> InflectionClass | None:
    return _root(own.parent) if own and own.parent else own


def _examples(lacks: Sequence[Lack]) -> str:
    words: dict[str, str] = {}
    for goal in (lack.derived.goal for lack in lacks):
        words.setdefault(goal.wanted.stem, goal.row.word)
    return comment(", ".join(list(words.values())[:_MOST_EXAMPLES])) + "\n"


def _proposal(kind: Kind, text: str, splices: Splices) -> Iterator[Proposal]:
    if splices:
        yield Proposal(kind, text, splices)
