"""Reading the lines of a ``$CHANGE``, and of a change in ``[SOUNDS]``.

``(n + l > d)`` is a ``Line`` that changes *l* to *d* right of the joint, with *n* across it.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product, takewhile

from ....base import limits
from ....base.errors import Diagnostic, MorphError, error
from ....model.categories import Condition
from ....model.grammar.outward import ANY_LETTER, asking, leading, looking, may_both_fit, outward
from ....model.grammar.parts import NO_LETTERS, Change, Line, Where, as_constituent, text_of
from ....model.patterns import (
    Affix,
    Constituent,
    Context,
    Count,
    Edge,
    Gap,
    Half,
    Letters,
    Many,
    OneOf,
    StemTest,
)
from ....model.variants import variants
from ..reading.categories import items, read_each, text
from ..reading.rules import RuleReader
from ..syntax import Atom, Form, Group, head, keyword, written
from .outline import billed_half, copies

_ARROW = ">"
_JOINT = "+"
_BARE = "$BARE"
_NAMED = "($CHANGE SOFTEN (($BEHIND VOWEL) p > b))"
_SOUND = "(HARDEN (n + l > d))"
_UNCERTAIN = "it is not certain where this change is made: a run of letters may go past it"


class ChangeReader:
    """Faults go to ``problems``, and a line that has one is left out."""

    def __init__(self, reader: RuleReader, problems: list[Diagnostic]) -> None:
        self.reader = reader
        self.problems = problems

    def named(self, form: Group) -> Change:
        _, first, *forms = items(form, "a change with its name and its lines", _NAMED, 3)
        change = Change(title=text(first, "the name of a change").upper(), pos=first.pos)
        for line in copies(self.reader, forms, "a line of a change", "(p > b)"):
            try:
                change.lines += self._named_lines(line, change)
            except MorphError as fault:
                self.problems += fault.diagnostics
        return change

    def sound(self, form: Group) -> Change:
        first, *forms = items(form, "a change with its name and its lines", _SOUND, 2)
        if not keyword(first) or keyword(first).startswith("$") or _ARROW in map(keyword, forms):
            raise error("a change has its name, and then its lines", first.pos, f"as in {_SOUND}")
        change = Change(title=keyword(first), pos=first.pos, is_ordered=True)
        heading = list(takewhile(lambda item: isinstance(item, Atom), forms[:-1]))
        labels = [item for item in heading if keyword(item) != "$ALSO"]
        change.categories = tuple(self.reader.name(label, "category", False) for label in labels)
        read = self._sound_lines if labels == heading else self._one_way_lines
        for line in copies(self.reader, forms[len(heading) :], "a line of a change", "(n + l > d)"):
            try:
                for own in read(line, change):
                    limits.spend(steps=10)
                    _refuse_jointless(own, change)
                    change.lines.append(own)
            except MorphError as fault:
                self.problems += fault.diagnostics
        return change

    def _half(self, line: Group, forms: Sequence[Form]) -> Half:
        return billed_half(self.reader, line._replace(items=tuple(forms)))

    def _pairs(self, underlying: Form, surface: Form) -> list[tuple[str, Form]]:
        """Each string that changes, longest first. Two sets go member by member."""
        old = self._strings(underlying, "the letters that change belong here, or a set of them")
        new = [surface] * len(old)
        if self._is_set(underlying) and self._is_set(surface):
            members = self._strings(surface, "letters belong here")
            if len(members) != len(old):
                message = f"{len(old)} members cannot become {len(members)}, one by one"
                raise error(message, surface.pos, "give one result, or one for each member")
            new = [Atom(self.reader.alphabet.decode(own), surface.pos, True) for own in members]
        return sorted(zip(old, new, strict=True), key=lambda pair: -len(pair[0]))

    def _is_set(self, form: Form) -> bool:
        return keyword(form) in self.reader.sets or head(form) == "$OR"

    def _strings(self, form: Form, complaint: str) -> tuple[str, ...]:
        if isinstance(form, Atom) or self._is_set(form):
            members = self.reader.members(form)
            if not any(isinstance(member, Affix) for member in members):
                return members
        raise error(complaint, form.pos, 'write "" for no letters')

    def _without_bare(self, line: Group) -> tuple[Group, Half]:
        """And the tests of each ``($BARE …)`` that it had, which may be none."""
        clauses = [form for form in line.items if head(form) == _BARE]
        tests = []
        for clause in clauses:
            _, *forms = items(clause, "$BARE with its tests", "($BARE (SOFT PLUS))")
            tests.append(StemTest(read_each(self.reader.stem_test, forms), pos=clause.pos))
        rest = tuple(form for form in line.items if head(form) != _BARE)
        return line._replace(items=rest), tuple(tests)

    def _title(self, change: Change, underlying: str, surface: Form) -> str:
        old = self.reader.alphabet.decode(underlying) or '""'
        new = surface.text if isinstance(surface, Atom) and surface.text else written(surface)
        return f"{change.title} {old} > {new}"

    # ---- $CHANGE -------------------------------------------------------------------------------

    def _named_lines(self, line: Group, change: Change) -> Iterator[Line]:
        line, of_bare_stem = self._without_bare(line)
        before, old, new, after = _around_arrow(line)
        for underlying, surface in self._pairs(old, new):
            half = self._half(line, (*before, surface, *after))
            refuse_affixes(half)
            parts = [NO_LETTERS if isinstance(part, StemTest) else part for part in half]
            around = parts[: len(before)], parts[len(before) + 1 :]
            _refuse_inner_tests((*around[0], NO_LETTERS, *around[1]), line)
            yield Line(
                title=self._title(change, underlying, surface),
                pos=line.pos,
                before=tuple(around[0]),
                underlying=as_constituent(underlying, self.reader.alphabet),
                surface=half[len(before)],
                after=tuple(around[1]),
                conditions=_stem_tests(
                    (*half[: len(before)], *half[len(before) + 1 :], *of_bare_stem)
                ),
                is_for_bare_stem=bool(of_bare_stem),
            )

    # ---- [SOUNDS] ------------------------------------------------------------------------------

    def _letters(self, form: Form) -> Constituent:
        complaint = "the letters that they become belong here, written out"
        first, *others = self._strings(form, complaint) or [""]
        if others:
            raise error(complaint, form.pos, "only a set can become a set")
        return as_constituent(first, self.reader.alphabet)

    def _one_way_lines(self, line: Group, change: Change) -> Iterator[Line]:
        before, old, new, after = _around_arrow(line)
        for underlying, surface in self._pairs(old, new):
            letters = self._letters(surface)
            if before or after or not underlying or letters == NO_LETTERS:
                message = "a line under $ALSO has letters on both sides of >, and nothing else"
                raise error(message, line.pos, "as in (ё > е); for one affix, put $ALSO in a row")
            title = self._title(change, underlying, surface)
            yield Line(
                title=title,
                pos=line.pos,
                where="anywhere",
                underlying=as_constituent(underlying, self.reader.alphabet),
                surface=letters,
            )

    def _sound_lines(self, line: Group, change: Change) -> Iterator[Line]:
        line, of_bare_stem = self._without_bare(line)
        tests = [form for form in line.items if head(form) == "$STEM"]
        rest = tuple(form for form in line.items if head(form) != "$STEM")
        conditions = _stem_tests(self._half(line, tests) + of_bare_stem)
        before, old, new, after = _around_arrow(line._replace(items=rest))
        where, far, near, across = _around_joint(before, after, line)
        is_ahead = where in ("right", "start")
        choices = [
            self._outward(line, near, is_ahead),
            self._outward(line, far, is_ahead),
            self._outward(line, across, not is_ahead),
        ]
        for underlying, result in self._pairs(old, new):
            surface = self._letters(result)
            for between, beyond, opposite in product(*choices):
                _refuse_contexts(between, line)
                is_unplaced = _run_may_pass(between, Letters(underlying), beyond, is_ahead)
                is_lost = _run_may_pass(between, surface, beyond, is_ahead)
                if is_unplaced or (is_lost and surface == NO_LETTERS):
                    raise error(_UNCERTAIN, line.pos, "count the letters, as in CON ($OPT CON)")
                inner = outward(between, is_ahead)
                outer = (looking(beyond, is_ahead),) if beyond else ()
                yield Line(
                    title=self._title(change, underlying, result),
                    pos=line.pos,
                    where=where,
                    before=inner if is_ahead else outer,
                    underlying=as_constituent(underlying, self.reader.alphabet),
                    surface=surface,
                    after=outer if is_ahead else inner,
                    across=(looking(opposite, not is_ahead),) if opposite else (),
                    conditions=conditions,
                    is_for_bare_stem=bool(of_bare_stem),
                    is_lost_in_run=is_lost,
                )

    def _outward(self, line: Group, forms: Sequence[Form], is_ahead: bool) -> list[Half]:
        half = self._half(line, forms)
        _refuse_inner_tests(half, line)
        halves = (outward(variant.left, is_ahead) for variant in variants(half))
        return [own for half in halves for own in of_letters(half, line)]


def of_letters(half: Half, origin: Group) -> list[Half]:
    """An outward half as variants that see nothing but letters, whatever affixes lie beyond."""
    halves: list[Half] = [()]
    for place, part in enumerate(half):
        if isinstance(part, Edge) and (place < len(half) - 1 or part.symbol in ("$0", "$<")):
            hint = "the start of the word comes first in the line, and its end last"
            raise error("an edge of the word cannot stand here", origin.pos, hint)
        ways = _ways(part, origin)
        halves = [start + way for start in halves for way in ways]
        limits.spend(steps=len(halves))
    return halves


def _ways(part: Constituent, origin: Group) -> list[Half]:
    match part:
        case Letters():
            return [(part,)]
        case Edge():
            return [(Edge("$>"),)]
        case OneOf() | Many():
            element = part.element if isinstance(part, Many) else part
            if any(len(member) > 1 for member in element.members):
                hint = "for some affixes alone, name a $CHANGE in their rows"
                raise error("only letters are seen here, and no affix", origin.pos, hint)
            if element.negated:
                element = replace(element, is_letter=True, written="")
            return [(Many(element) if isinstance(part, Many) else element,)]
        case Count(number) if number <= limits.CONSTITUENTS:
            return [(ANY_LETTER,) * number]
        case Gap():
            return [(), (Many(ANY_LETTER),)]
        case Context(ahead=True):
            inner = (own for half in part.alternatives for own in of_letters(half, origin))
            return asking(inner, part.negated)
        case Context():
            hint = "write what stands on the other side in its own place"
            raise error("a context here must look away from the joint", origin.pos, hint)
    raise error(f"{part} has no meaning here", origin.pos, "to repeat a letter, use $FOR")


def refuse_affixes(half: Half) -> None:
    for variant in variants(half):
        for part in variant.left:
            test = part.element if isinstance(part, Many) else part
            if isinstance(test, OneOf) and not test.negated and not test.takes_only_letters:
                hint = "to ask for a neighbouring affix, use $AHEAD or $BEHIND"
                raise error("only letters can be taken here", part.pos, hint)


def _stem_tests(half: Half) -> tuple[Condition, ...]:
    parts = [part for part in half if isinstance(part, StemTest)]
    if not any(variants(tuple(parts))):
        raise error("the $STEM tests of this line contradict each other", parts[0].pos)
    return tuple(test for part in parts for test in part.conditions)


def _refuse_jointless(line: Line, change: Change) -> None:
    if line.where not in ("left", "right") and (line.is_for_bare_stem or change.categories):
        what = _BARE if line.is_for_bare_stem else "a category"
        hint = "this line applies when the word is whole"
        raise error(f"{what} can only restrict a line that has a +", line.pos, hint)


def _refuse_inner_tests(half: Half, line: Group) -> None:
    if any(variant.conditions for variant in variants(half)):
        hint = "write the $STEM test in the line itself"
        raise error("a pattern with $STEM cannot be the context of a change", line.pos, hint)


def _refuse_contexts(between: Half, line: Group) -> None:
    if any(isinstance(part, Context | Edge) for part in between):
        hint = "write the letters themselves"
        raise error("no context or edge can stand between a change and +", line.pos, hint)


def _run_may_pass(between: Half, letters: Constituent, beyond: Half, is_ahead: bool) -> bool:
    """If so, these letters do not say how far from the joint the change is made."""
    changed = outward((letters,), is_ahead) if text_of(letters) else ()
    for place, part in enumerate(between):
        following = tuple(leading((*between[place + 1 :], *changed, *beyond)))[:1]
        if isinstance(part, Many) and may_both_fit((part.element,), following):
            return True
    return False


def _around_arrow(line: Group) -> tuple[Sequence[Form], Form, Form, Sequence[Form]]:
    words = list(map(keyword, line.items))
    if words.count(_ARROW) != 1 or _ARROW in (words[0], words[-1]):
        hint = 'as in (($BEHIND VOWEL) p > b); write "" for no letters'
        raise error("a line of a change has letters, then >, then what they become", line.pos, hint)
    arrow = words.index(_ARROW)
    old, _, new = line.items[arrow - 1 : arrow + 2]
    return line.items[: arrow - 1], old, new, line.items[arrow + 2 :]


def _around_joint(
    before: Sequence[Form], after: Sequence[Form], line: Group
) -> tuple[Where, Sequence[Form], Sequence[Form], Sequence[Form]]:
    """Where the change lies; and what stands beyond it, between it and the joint, and across."""
    left, right = (list(map(keyword, side)) for side in (before, after))
    joints = list(map(keyword, line.items)).count(_JOINT)
    if joints == 1 and _JOINT in left:
        joint = left.index(_JOINT)
        return "right", after, before[joint + 1 :], before[:joint]
    if joints == 1 and _JOINT in right:
        joint = right.index(_JOINT)
        return "left", before, after[:joint], after[joint + 1 :]
    if joints:
        hint = 'as in (n + l > d); write "" for no letters, and "+" for the sign'
        raise error("a line has one +, and letters on both sides of >", line.pos, hint)
    if right[-1:] == ["$$"]:
        return "end", before, after[:-1], ()
    if left[:1] == ["$0"]:
        return "start", after, before[1:], ()
    hint = "write + for the joint, as in (n + l > d), or $0 or $$ for an edge of the word"
    raise error("this line does not say where it applies", line.pos, hint)
