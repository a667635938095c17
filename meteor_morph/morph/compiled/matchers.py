"""A variant, compiled. It is asked only about the workspaces for which the index has kept it.

``(BACKED "lar" $>) ((PL))`` is *anchored*, and the index has seen its *lar*. What is left is to
test the context, by an expression that all the suffixes with back harmony share. Its edit is always
the same. Any other variant, such as one with ``$``, is searched for by an expression of its own.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Protocol, cast

from ...base import limits
from ...model.anchors import Anchor, Splice
from ...model.patterns import Context
from ..stages.analysis import Affixes, Split, join, split
from ..stages.expressions import Codes, Expression
from ..stages.match import Bounds, Budget, Pattern, plain, rewrite

_WORK_OF_THE_REFERENCE = 10
"""Its matcher takes about so many times as long as an expression."""
_NOTHING = slice(0)


class NeedsReference(Exception):
    """A variant has put an affix among the letters, or has made the workspace very long."""


@dataclass(slots=True)
class AffixEdit:
    """On one side of the stem, the nearest affixes give way to new ones."""

    new: Affixes
    kept: slice


@dataclass(slots=True)
class Edit:
    """The letters become ``letters[head] + new_letters + letters[tail]``, which may be none."""

    head: slice
    new_letters: str
    tail: slice
    prefixes: AffixEdit | None = None
    suffixes: AffixEdit | None = None

    @property
    def most_added(self) -> int:
        """Elements, beyond those that it keeps. One that keeps none has minded the length."""
        if self.head == self.tail == _NOTHING:
            return 0
        sides = filter(None, (self.prefixes, self.suffixes))
        return len(self.new_letters) + sum(len(side.new) for side in sides)

    def applied(self, letters: str, prefixes: Affixes, suffixes: Affixes) -> Split:
        if self.prefixes:
            prefixes = self.prefixes.new + prefixes[self.prefixes.kept]
        if self.suffixes:
            suffixes = self.suffixes.new + suffixes[self.suffixes.kept]
        return letters[self.head] + self.new_letters + letters[self.tail], prefixes, suffixes


class Matcher(Protocol):
    certain: Edit | None
    """Its edit, if the index has left nothing to test."""

    @property
    def work(self) -> int:
        """What it costs to try, for ``test --coverage``."""

    def matches(self, letters: str, prefixes: Affixes, suffixes: Affixes) -> bool: ...

    def edit_of(self, letters: str, prefixes: Affixes, suffixes: Affixes) -> Edit | None:
        """None if it does not match. May raise ``NeedsReference``."""


_ContextTest = tuple[int, bool, Callable[[str], object], bool]
"""A place, whether the context looks ahead, the test of that side, and whether it is negated."""


class Anchored:
    """A variant of fixed length at one end of the letters."""

    work = 1

    def __init__(self, at_start: bool, tests: list[_ContextTest], edit: Edit, codes: Codes) -> None:
        self.at_start = at_start
        self.tests = tests
        self.edit = edit
        self.certain = None if tests else edit
        self.codes_of = codes.of
        self.reads_near_affixes = any(ahead or place > 0 for place, ahead, _, _ in tests)

    def matches(self, letters: str, prefixes: Affixes, suffixes: Affixes) -> bool:
        return self.edit_of(letters, prefixes, suffixes) is not None

    def edit_of(self, letters: str, prefixes: Affixes, suffixes: Affixes) -> Edit | None:
        if self.at_start:
            inward = letters
            near = prefixes
            far = suffixes
        else:
            inward = letters[::-1]
            near = suffixes
            far = prefixes
        if far:
            inward += self.codes_of(far)
        joint = 0
        if near and self.reads_near_affixes:
            inward = self.codes_of(near)[::-1] + inward
            joint = len(near)
        for place, ahead, matches, negated in self.tests:
            side = inward[: joint - place][::-1] if ahead else inward[joint - place :]
            if (matches(side) is None) != negated:
                return None
        return self.edit


class Searching:
    """Any variant."""

    certain: Edit | None = None

    def __init__(self, pattern: Pattern, codes: Codes) -> None:
        self.pattern = pattern
        self.codes = codes
        self.needed = pattern.variant.longest_string[:: pattern.way]

    @cached_property
    def _expression(self) -> Expression:
        return Expression(self.pattern.left, self.codes, grouped=True)

    @cached_property
    def _search(self) -> Callable[[str], re.Match[str] | None]:
        return self._expression.compiled().search

    @property
    def work(self) -> int:
        return 1 if self._expression.is_exact else _WORK_OF_THE_REFERENCE

    def matches(self, letters: str, prefixes: Affixes, suffixes: Affixes) -> bool:
        if self.needed not in letters:
            return False
        if not self._expression.is_exact:
            return self._bounds(letters, prefixes, suffixes) is not None
        return bool(self._search(self.codes.text(letters, prefixes, suffixes)[:: self.pattern.way]))

    def edit_of(self, letters: str, prefixes: Affixes, suffixes: Affixes) -> Edit | None:
        bounds = self._bounds(letters, prefixes, suffixes) if self.needed in letters else None
        if bounds is None:
            return None
        way = self.pattern.way
        workspace = join(letters, prefixes, suffixes)
        new = rewrite(workspace[::way], bounds, self.pattern.right)[::way]
        parts = split(new)
        if len(new) > limits.WORD_LENGTH or (parts is None and 1 in map(len, new)):
            raise NeedsReference
        letters, prefixes, suffixes = parts or ("", (), cast(Affixes, new))
        sides = AffixEdit(prefixes, _NOTHING), AffixEdit(suffixes, _NOTHING)
        return Edit(_NOTHING, letters, _NOTHING, *sides)

    def _bounds(self, letters: str, prefixes: Affixes, suffixes: Affixes) -> Bounds | None:
        """Those of the leftmost match."""
        way = self.pattern.way
        found = self._search(self.codes.text(letters, prefixes, suffixes)[::way])
        if found is None:
            return None
        if self._expression.is_exact:
            return found.start(), *map(found.end, range(1, len(self.pattern.left) + 1))
        view = plain(join(letters, prefixes, suffixes))
        return next(self.pattern.matches(view[::way], Budget()), None)


def anchored(anchor: Anchor, codes: Codes) -> Anchored | None:
    """None if its edit is not always the same, or a context has no exact expression."""
    edit = _edit(anchor)
    tests = _context_tests(anchor, codes) if edit else None
    return Anchored(anchor.at_start, tests, edit, codes) if edit and tests is not None else None


def _edit(anchor: Anchor) -> Edit | None:
    splices = anchor.splices()
    if splices is None:
        return None
    letters, affixes = splices
    if affixes.kept or len(letters.new + affixes.new) > limits.WORD_LENGTH:
        return None
    reach = letters.kept + letters.removed
    if anchor.at_start:
        return Edit(slice(letters.kept), "".join(letters.new), slice(reach, None), _side(affixes))
    tail = slice(-letters.kept, None) if letters.kept else _NOTHING
    return Edit(slice(-reach or None), "".join(letters.new[::-1]), tail, None, _side(affixes))


def _side(affixes: Splice) -> AffixEdit | None:
    if not (affixes.new or affixes.removed):
        return None
    return AffixEdit(cast(Affixes, affixes.new), slice(affixes.removed, None))


def _context_tests(anchor: Anchor, codes: Codes) -> list[_ContextTest] | None:
    """For those that the index does not decide. None if one has no exact expression."""
    tests = []
    for place, part in anchor.placed():
        if isinstance(part, Context) and not part.is_decided_by_nearest:
            matches = codes.test_of_side(part)
            if matches is None:
                return None
            tests.append((place, part.ahead, matches, part.negated))
    return tests
