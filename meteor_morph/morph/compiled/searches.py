"""Applying an analysis rule that has no shape, such as one that looks at letters among affixes.

A regular expression finds the match, in a string that has one code for each affix.
The rewriting depends only on what was matched, and is remembered.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import lru_cache
from itertools import accumulate, count

from ...base.limits import REMEMBERED
from ...model.patterns import OneOf, Workspace
from ..flow import keeps_workspace
from ..stages.analysis import Affixes, Split, join, split
from ..stages.expressions import AFFIX_CODES, to_regex
from ..stages.match import Budget, Pattern, plain, rewrite
from .steps import Unusual

Search = Callable[[str, Affixes, Affixes, Budget], Split | None]
_RESERVED = re.compile(f"[{AFFIX_CODES}]")


class Codes(dict[str, str]):
    """A character for each affix, given out as they come. The last two are left for markers."""

    def __init__(self) -> None:
        self._numbers = count(ord(AFFIX_CODES[0]))
        self.of = lru_cache(REMEMBERED)(lambda x: "".join([self[each.plain] for each in x]))

    def __missing__(self, affix: str) -> str:
        if (number := next(self._numbers)) > ord(AFFIX_CODES[-1]) - 2:
            raise Unusual
        return self.setdefault(affix, chr(number))


def search_of(pattern: Pattern, codes: Codes, counted: bool) -> Search:
    def interpreted(s: str, p: Affixes, x: Affixes, budget: Budget) -> Split | None:
        workspace = join(s, p, x)
        new = pattern.apply(workspace, plain(workspace), budget if counted else Budget())
        return None if new is None else _split(new)

    expression, coded, right = to_regex(pattern.left, codes), codes.of, pattern.right
    if expression is None or pattern.way < 0:
        return interpreted
    find, keeps = re.compile(expression, re.DOTALL).search, keeps_workspace(pattern.left, right)

    lone = (p.members for p in pattern.left if isinstance(p, OneOf) and not p.negated)
    needed = next((codes[min(each)] for each in lone if len(each) == 1 and min(each)[1:]), "")
    fixed = sum(part.width or 0 for part in pattern.left)

    @lru_cache(REMEMBERED)
    def rewritten(letters: str, x: Affixes, size: int) -> Split:
        """The match starts at the second letter, and its one open stretch takes up the slack."""
        widths = (size - fixed if part.width is None else part.width for part in pattern.left)
        return _split(rewrite(join(letters, (), x), (*accumulate(widths, initial=1),), right))

    def search(s: str, p: Affixes, x: Affixes, budget: Budget) -> Split | None:
        if p or (not s.isalpha() and _RESERVED.search(s)):
            return interpreted(s, p, x, budget)
        if needed not in (after := coded(x)) or not (found := find(s + after)):
            return None
        if keeps:
            return s, p, x
        start, end = found.span()
        if not 0 < start <= len(s) <= end:
            return interpreted(s, p, x, budget)
        letters, _, suffixes = rewritten(s[start - 1 :], x[: end - len(s)], end - start)
        return s[: start - 1] + letters, p, suffixes + x[end - len(s) :]

    return search


def _split(workspace: Workspace) -> Split:
    if (parts := split(workspace)) is None:
        raise Unusual
    return parts
