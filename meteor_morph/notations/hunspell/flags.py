"""Flags as tests of MC and RD.

A stem has its flags as ``/S``. An affix gives its own as ``SFX/S`` or ``PFX/S``, and MC counts the
affixes of each side in ``SFX`` and ``PFX``. All of these are hidden from the output.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from ...base.limits import REMEMBERED
from ...model.categories import SAME, Categorization, Condition, Test
from ...model.facts import PART, RECASED
from ...model.rules import AffixTest, CombinationRule, RedundancyRule
from .affix_file import AffixFile, Header
from .spelling import ALONE, Spelling
from .word_file import CAPITALS, LONG

OTHER = {"PFX": "SFX", "SFX": "PFX"}
LAST_SUFFIX = "LAST-SUFFIX"
_NUMBERED = ("c", "I", "J")
"""For ``SYLLABLENUM``: the flag of the last suffix, and those that Hunspell asks about."""
ON_CREDIT = "ON-CREDIT"
"""The flag of an affix that is taken before the affix that must bring that flag."""
RECASING_COST = 10
"""What is found as it was typed comes first, as in Hunspell. So a veto knows its place."""


@lru_cache(REMEMBERED)
def has(feature: str, *values: str) -> Condition:
    return Condition(feature, values)


@lru_cache(REMEMBERED)
def lacks(feature: str, *values: str) -> Condition:
    return Condition(feature, values, True)


@lru_cache(REMEMBERED)
def _giving(*pairs: tuple[str, str]) -> tuple[Categorization, ...]:
    """Shared, like the conditions, by the rules of thousands of flags."""
    return (Categorization(SAME, pairs),)


def combination_rules(spelling: Spelling) -> Iterator[CombinationRule]:
    """An affix is licensed by the stem, by the other side's affix, or as a second by the first."""
    aff = spelling.aff
    twofold = spelling.twofold
    given = {f"{row.header.side}/{flag}" for row in aff.rows for flag in row.continuation}
    headers: dict[tuple[str, str], Header] = {}
    for header in sorted(aff.headers, key=lambda header: header.side != twofold):
        headers.setdefault((header.side, header.flag), header)
    for (side, flag), header in headers.items():
        ways = [((has(f"/{flag}"), lacks(side)), "1")]
        if f"{OTHER[side]}/{flag}" in given:
            ways.append(((has(f"{OTHER[side]}/{flag}"), lacks(side)), "1"))
        if side == twofold and f"{side}/{flag}" in given:
            ways.append(((has(side, "1"), has(f"{side}/{flag}")), "2"))
        is_named = side == "SFX" and aff.is_hungarian and "SYLLABLENUM" in aff.settings
        named = ((LAST_SUFFIX, flag if flag in _NUMBERED else "OTHER"),) if is_named else ()
        for conditions, count in ways:
            yield CombinationRule(
                test=Test((), conditions),
                on_prefixes=side == "PFX",
                affixes=(AffixTest(flag),),
                results=_giving((side, count), *named),
                next_only=True,
                cost=1,
                pos=aff.pos(header.line),
                copy=f"{side} {flag}",
            )
    for header in spelling.brought_by_each_other:
        yield CombinationRule(
            test=Test((), (lacks(twofold),)),
            on_prefixes=twofold == "PFX",
            affixes=(AffixTest(header.flag),),
            results=_giving((twofold, "1"), (ON_CREDIT, header.flag)),
            next_only=True,
            cost=1,
            pos=aff.pos(header.line),
            copy=f"{twofold} {header.flag}",
        )


def redundancy_rule(
    aff: AffixFile, name: str, *conditions: Condition, **how: Any
) -> RedundancyRule:
    """A rule that stands for a directive. Unless ``how`` says otherwise, it discards."""
    line = aff.settings[name].number if name in aff.settings else 0
    how = {"features": (), "pos": aff.pos(line)} | (how or {"discards": True})
    return RedundancyRule(test=Test((), conditions), copy=name, **how)


def redundancy_rules(spelling: Spelling) -> Iterator[RedundancyRule]:
    aff = spelling.aff
    inner = spelling.twofold
    outer = OTHER[inner]

    def rule(name: str, *conditions: Condition, **how: Any) -> RedundancyRule:
        return redundancy_rule(aff, name, *conditions, **how)

    if header := next((header for header in aff.headers if not header.crosses), None):
        crossed = has(ALONE), has("PFX"), has("SFX")
        yield rule("no cross product", *crossed, discards=True, pos=aff.pos(header.line, 3))
    for header in spelling.brought_by_each_other:
        unpaid = has(ON_CREDIT, header.flag), lacks(f"{outer}/{header.flag}")
        yield rule("a missing flag", *unpaid, discards=True, pos=aff.pos(header.line))
    name = "NEEDAFFIX"
    if flag := aff.flag(name):
        yield rule(name, has(f"/{flag}"), lacks("PFX"), lacks("SFX"))
        yield rule(name, has(f"{outer}/{flag}"), lacks(inner))
        yield rule(name, has(f"{inner}/{flag}"), has(inner, "1"), lacks(outer))
        yield rule(name, has(f"{inner}/{flag}"), has(inner, "1"), has(f"{outer}/{flag}"))
    name = "CIRCUMFIX"
    if flag := aff.flag(name):
        yield rule(name, spelling.on_first(flag), lacks(f"{outer}/{flag}"))
        yield rule(name, has(f"{outer}/{flag}"), has(inner), spelling.on_first(flag, negated=True))
    name = "ONLYINCOMPOUND"
    if flag := aff.flag(name):
        yield rule(name, has(f"/{flag}"), lacks(PART))
        yield rule(name, has(f"{outer}/{flag}"), lacks(inner, "2"), lacks(PART))
        yield rule(name, spelling.on_first(flag), lacks(PART))
    if flag := aff.flag("KEEPCASE"):
        recased = has(f"/{flag}"), has(RECASED), lacks(PART)
        yield rule("KEEPCASE", *recased, has("$CASE", "TITLE"), vetoes=True)
        yield rule("KEEPCASE", *recased, lacks("$CASE", "TITLE"))
    yield rule("capitals", has(CAPITALS), has("$CASE", "TITLE"))
    yield rule("capitals", has(CAPITALS), has(PART))
    yield rule("capitals", has(RECASED), cost=RECASING_COST)
    if flag := aff.flag("FORBIDDENWORD"):
        yield rule("FORBIDDENWORD", has(f"/{flag}"), vetoes=True)
    if "FORBIDWARN" in aff.settings and (flag := aff.flag("WARN")):
        yield rule("WARN", has(f"/{flag}"), vetoes=True)


def hidden_features(spelling: Spelling) -> frozenset[str]:
    flags = (f"{bearer}/{flag}" for bearer in ("", "PFX", "SFX") for flag in spelling.defined)
    return frozenset(
        (*flags, "PFX", "SFX", LAST_SUFFIX, ON_CREDIT, CAPITALS, LONG, *spelling.marks)
    )
