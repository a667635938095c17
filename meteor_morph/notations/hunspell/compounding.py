"""Hunspell's compounds as ``[SEQUENCES]``, with the RD rules that say where a part may stand."""

from __future__ import annotations

import re
from collections.abc import Iterator
from string import ascii_letters
from typing import Any

from ...base.alphabet import Alphabet
from ...base.errors import Diagnostic, warning
from ...model.categories import Condition, Test
from ...model.facts import PART, RECASED
from ...model.patterns import Context, Half, Letters, OneOf
from ...model.rules import BreakRule, Part, RedundancyRule, SequenceRule
from .affix_file import AffixFile, Line
from .flags import has, lacks, redundancy_rule
from .spelling import LINKING
from .word_file import YES

_PLACES = {"BEGINS": "COMPOUNDBEGIN", "CONTINUES": "COMPOUNDMIDDLE", "ENDS": "COMPOUNDEND"}
_NOT_INSIDE = "NOT-INSIDE"
_NOT_LAST = "NOT-LAST"
FEATURES = frozenset((*_PLACES, _NOT_INSIDE, _NOT_LAST, LINKING))
_COST = 5
"""After any word with affixes, and before a word in other capitals."""
_DEFAULT_BREAKS = ("-", "^-", "-$")


def _by_flags(aff: AffixFile) -> str:
    return next((name for name in ("COMPOUNDFLAG", "COMPOUNDBEGIN") if aff.flag(name)), "")


def place_rules(aff: AffixFile) -> Iterator[RedundancyRule]:
    def giving(feature: str, name: str, *conditions: Condition) -> RedundancyRule:
        return redundancy_rule(aff, name, has(PART), *conditions, features=((feature, YES),))

    if not (_by_flags(aff) or aff.tables.get("COMPOUNDRULE")):
        return
    for place, own in _PLACES.items():
        for name in (own, "COMPOUNDFLAG"):
            if flag := aff.flag(name):
                yield giving(place, name, has(f"/{flag}"))
                yield giving(place, name, has(f"SFX/{flag}"))
                yield giving(place, name, has(f"PFX/{flag}"), lacks("SFX"))
    name = "COMPOUNDPERMITFLAG"
    for place, side in ((_NOT_INSIDE, "SFX"), (_NOT_LAST, "PFX")):
        if flag := aff.flag(name):
            yield giving(place, name, has(side), lacks(f"{side}/{flag}"))
        else:
            yield giving(place, name, has(side))
    if "COMPOUNDMORESUFFIXES" not in aff.settings:
        yield giving(_NOT_INSIDE, "COMPOUNDMORESUFFIXES", has("SFX", "2"))
    if aff.flag("ONLYINCOMPOUND"):
        yield giving(_NOT_LAST, "ONLYINCOMPOUND", has(LINKING), lacks("PFX"))
    name = "COMPOUNDFORBIDFLAG"
    if flag := aff.flag(name):
        yield giving(_NOT_INSIDE, name, has(f"/{flag}"))
        for side in ("PFX", "SFX"):
            yield redundancy_rule(aff, name, has(PART), has(f"{side}/{flag}"))
    if flag := aff.flag("KEEPCASE"):
        yield giving(_NOT_INSIDE, "KEEPCASE", has(f"/{flag}"), has(RECASED))
    if flag := aff.flag("FORCEUCASE"):
        yield giving(_NOT_LAST, "FORCEUCASE", has(f"/{flag}"), has("$CASE", "LOWER"))


def sequence_rules(aff: AffixFile, alphabet: Alphabet) -> Iterator[SequenceRule]:
    shared: dict[str, Any] = {"shortest": max(1, int(aff.value("COMPOUNDMIN") or 3)), "cost": _COST}
    if name := _by_flags(aff):
        first, middle, last = (
            Test((), (has(place), lacks(_NOT_LAST if place == "ENDS" else _NOT_INSIDE)))
            for place in _PLACES
        )
        yield SequenceRule(
            parts=(Part(first), Part(middle, "$ANY"), Part(last)),
            most=int(aff.value("COMPOUNDWORDMAX") or 0),
            distinct="CHECKCOMPOUNDDUP" in aff.settings,
            unless=tuple(_joints(aff, alphabet)),
            pos=aff.pos(aff.settings[name].number),
            copy=name,
            **shared,
        )
    for line in aff.tables.get("COMPOUNDRULE", ()):
        parts = [Part(Test((), (has(f"/{flag}"),)), repeat) for flag, repeat in flags_of(aff, line)]
        if len(parts) > 1 or any(part.repeat == "$ANY" for part in parts):
            copy = " ".join(line.fields[:2])
            yield SequenceRule(
                parts=tuple(parts), bare=True, pos=aff.pos(line.number), copy=copy, **shared
            )


def flags_of(aff: AffixFile, line: Line) -> list[tuple[str, str]]:
    """``n*1t`` or ``(aa)(bb)?``: each flag, with ``$ANY``, ``$OPT`` or nothing."""
    text = line.fields[1]
    repeats = {"*": "$ANY", "?": "$OPT", "": ""}
    found = re.findall(r"\(([^)]+)\)([*?]?)" if "(" in text else r"([^*?]+)([*?]?)", text)
    flags = []
    for run, sign in found:
        if own := aff.flags.many(run):
            flags += [(flag, "") for flag in own[:-1]]
            flags.append((own[-1], repeats[sign]))
    return flags


def _joints(aff: AffixFile, alphabet: Alphabet) -> Iterator[Half]:
    def joint(before: Letters | OneOf | None, after: Letters | OneOf | None) -> Half:
        contexts = []
        if before and before.width:
            contexts.append(Context(((before,),), ahead=False, written=f"($BEHIND {before})"))
        if after and after.width:
            contexts.append(Context(((after,),), ahead=True, written=f"($AHEAD {after})"))
        return tuple(contexts)

    seen = {*aff.source.text, *map(chr, range(0x250)), *map(chr, range(0x370, 0x500))}
    if "CHECKCOMPOUNDCASE" in aff.settings:
        capital = OneOf(frozenset(filter(str.isupper, seen)), alphabet=alphabet)
        other = OneOf(frozenset("-"), negated=True, alphabet=alphabet)
        yield from (joint(capital, other), joint(other, capital))
    if "CHECKCOMPOUNDTRIPLE" in aff.settings:
        for letter in sorted(ascii_letters):
            one = Letters(letter, alphabet)
            two = Letters(2 * letter, alphabet)
            yield from (joint(two, one), joint(one, two))
    for line in aff.tables.get("CHECKCOMPOUNDPATTERN", ()):
        _, before, after, *more = line.fields
        if "/" in before + after or before == "0" or "." in after or (more and more[0][0] != "#"):
            if not any(map(_is_about_patterns, aff.warnings)):
                aff.warnings.append(_unhonoured(aff, line))
        else:
            yield joint(*(Letters(alphabet.fold(text), alphabet) for text in (before, after)))


def _unhonoured(aff: AffixFile, line: Line) -> Diagnostic:
    message = "CHECKCOMPOUNDPATTERN is not honoured in rows with flags or a replacement"
    return warning("ignored-directive", message, aff.pos(line.number), "this is the first")


def _is_about_patterns(diagnostic: Diagnostic) -> bool:
    return diagnostic.message.startswith("CHECKCOMPOUNDPATTERN is not")


def break_rules(aff: AffixFile) -> Iterator[BreakRule]:
    """No word can be broken at letters that ``IGNORE`` has taken out of it."""
    ignored = set(aff.value("IGNORE"))
    return (rule for rule in _breaks(aff) if ignored.isdisjoint(rule.letters))


def _breaks(aff: AffixFile) -> Iterator[BreakRule]:
    """Hunspell also takes points off the end of any word."""
    yield BreakRule(letters=".", edge="$$", pos=aff.pos(0), copy="a final point")
    defaults = [Line(0, ["BREAK", text]) for text in _DEFAULT_BREAKS]
    for number, (_, text, *_) in aff.tables.get("BREAK", defaults):
        letters = text
        edge = ""
        if len(text) > 1 and text.startswith("^"):
            letters = text.removeprefix("^")
            edge = "$0"
        elif len(text) > 1 and text.endswith("$"):
            letters = text.removesuffix("$")
            edge = "$$"
        yield BreakRule(letters=letters, edge=edge, pos=aff.pos(number), copy=f"BREAK {text}")
