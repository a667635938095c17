"""The RD rules that say where in a compound a form may stand.

With ``COMPOUNDBEGIN x``, *Arbeit/x* gets ``BEGINS``. With a suffix that lacks the flag of
``COMPOUNDPERMITFLAG``, it gets ``NOT-INSIDE`` too, and so begins nothing.
"""

from __future__ import annotations

from collections.abc import Iterator

from ....model.categories import Condition
from ....model.facts import PART, RECASED
from ....model.rules import RedundancyRule
from ..flags import OTHER, has, lacks, redundancy_rule
from ..spelling import LINKING, Spelling
from ..word_file import YES

BEGINS = "BEGINS"
CONTINUES = "CONTINUES"
ENDS = "ENDS"
PLACES = {BEGINS: "COMPOUNDBEGIN", CONTINUES: "COMPOUNDMIDDLE", ENDS: "COMPOUNDEND"}
NOT_FIRST = "NOT-FIRST"
NOT_INSIDE = "NOT-INSIDE"
NOT_LAST = "NOT-LAST"
NEEDS_CAPITAL = "NEEDS-CAPITAL"
BLOCKS = "BLOCKS"
"""An entry that begins nothing, and keeps other readings of its letters from doing so."""
MOVES = "MOVES"
"""It may begin a Hungarian compound that a hyphen follows."""
_MOVING_ENTRIES = "FGH"
_MOVING_SUFFIXES = "x%"
HUNGARIAN_FLAGS = _MOVING_ENTRIES + _MOVING_SUFFIXES + "IJ"
"""Those that are fixed in Hunspell's code."""
IN_A_RULE = "IN-A-RULE"
_NEVER = NOT_FIRST, NOT_INSIDE, NOT_LAST, NEEDS_CAPITAL
FEATURES = frozenset((*PLACES, *_NEVER, BLOCKS, MOVES, IN_A_RULE))
BARE = lacks("PFX"), lacks("SFX")
_ONE_SUFFIX = has("SFX", "1")
_TWO_SUFFIXES = has("SFX", "2")

_Giving = tuple[str, str, tuple[Condition, ...]]
"""A feature, the option that it stands for, and when a part gets it."""


def place_rules(spelling: Spelling) -> Iterator[RedundancyRule]:
    aff = spelling.aff
    if not (aff.compounding_option or aff.tables.get("COMPOUNDRULE")):
        return
    for givings in (_allowing, _by_affixes, _by_forbidding_flags, _by_capitals, _moving, _in_rules):
        for feature, name, conditions in givings(spelling):
            yield redundancy_rule(aff, name, has(PART), *conditions, features=((feature, YES),))


def _allowing(spelling: Spelling) -> Iterator[_Giving]:
    """The flag is on the entry, on its first suffix, or on a prefix that stands alone."""
    aff = spelling.aff
    ending = aff.flag("COMPOUNDEND")
    for place, own in PLACES.items():
        for name in (own, "COMPOUNDFLAG"):
            if not (flag := aff.flag(name)):
                continue
            for bearer in (has(f"/{flag}"), spelling.on_first(flag)):
                if ending and name == "COMPOUNDFLAG" and place != ENDS:
                    yield place, name, (bearer, spelling.on_first(ending, negated=True))
                    yield place, name, (bearer, has("PFX"))
                else:
                    yield place, name, (bearer,)
            yield place, name, (has(f"{OTHER[spelling.twofold]}/{flag}"), lacks(spelling.twofold))


def _by_affixes(spelling: Spelling) -> Iterator[_Giving]:
    aff = spelling.aff
    name = "COMPOUNDPERMITFLAG"
    flag = aff.flag(name)
    yield NOT_INSIDE, name, (_ONE_SUFFIX, *([lacks(f"SFX/{flag}")] if flag else []))
    yield NOT_LAST, name, (has("PFX"), lacks("SFX", "2"), *([lacks(f"PFX/{flag}")] if flag else []))
    name = "COMPOUNDMORESUFFIXES"
    yield NOT_INSIDE, name, (_TWO_SUFFIXES, *([has("PFX")] if name in aff.settings else []))
    name = "ONLYINCOMPOUND"
    if flag := aff.flag(name):
        yield NOT_LAST, name, (has(LINKING), _ONE_SUFFIX, lacks("PFX"))
        for place in (NOT_INSIDE, NOT_LAST):
            yield place, name, (_TWO_SUFFIXES, has(f"/{flag}"))
            yield place, name, (_TWO_SUFFIXES, spelling.on_first(flag))


def _by_forbidding_flags(spelling: Spelling) -> Iterator[_Giving]:
    """On the only affix of a last part, Hunspell overlooks a suffix's ``COMPOUNDFORBIDFLAG``."""
    aff = spelling.aff
    name = "COMPOUNDFORBIDFLAG"
    if flag := aff.flag(name):
        for feature in (BLOCKS, BEGINS, CONTINUES):
            yield feature, name, (has(f"/{flag}"), *BARE)
        yield NOT_INSIDE, name, (has(f"PFX/{flag}"),)
        yield NOT_INSIDE, name, (spelling.on_first(flag),)
        yield NOT_LAST, name, (has(f"PFX/{flag}"),)
        yield NOT_LAST, name, (spelling.on_first(flag), has("PFX"))
        yield NOT_LAST, name, (spelling.on_first(flag), _TWO_SUFFIXES)
    if flag := aff.flag("FORBIDDENWORD"):
        yield BLOCKS, "FORBIDDENWORD", (has(f"/{flag}"), *BARE)


def _by_capitals(spelling: Spelling) -> Iterator[_Giving]:
    if flag := spelling.aff.flag("KEEPCASE"):
        yield NOT_FIRST, "KEEPCASE", (has(f"/{flag}"), has(RECASED))
    if flag := spelling.aff.flag("FORCEUCASE"):
        yield NEEDS_CAPITAL, "FORCEUCASE", (has(f"/{flag}"), has("$CASE", "LOWER"))


def _moving(spelling: Spelling) -> Iterator[_Giving]:
    aff = spelling.aff
    if not aff.is_hungarian:
        return
    for flag in _MOVING_ENTRIES:
        yield MOVES, "LANG", (has(f"/{flag}"), *BARE)
    for flag in _MOVING_SUFFIXES:
        yield MOVES, "LANG", (has(f"SFX/{flag}"), has("PFX"))
    if flag := aff.flag("COMPOUNDFLAG"):
        for bearer in (has(f"/{flag}"), has(f"SFX/{flag}")):
            yield MOVES, "LANG", (bearer, lacks("SFX", "2"))
        yield MOVES, "LANG", (has(f"PFX/{flag}"), lacks("SFX"))


def _in_rules(spelling: Spelling) -> Iterator[_Giving]:
    """A broken table leaves an empty rule, which takes all that has a flag of any rule."""
    aff = spelling.aff
    rules = [aff.rule_flags(line) for line in aff.tables.get("COMPOUNDRULE", ())]
    if not all(rules):
        for flag in sorted({flag for rule in rules for flag, _ in rule}):
            yield IN_A_RULE, "COMPOUNDRULE", (has(f"/{flag}"),)
