"""One cell of a paradigm, as ``inflect`` is asked for it.

``N;PL``, ``NNS`` and ``NOUN Number=Plur`` all ask for the cell that holds *cats*.
"""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable
from functools import lru_cache
from typing import NamedTuple

from ..base.errors import error, suggest
from ..base.limits import REMEMBERED
from .results import Reading
from .rules import TagRule
from .ruleset import Description
from .unimorph import (
    INHERENT,
    PARTS_OF_SPEECH,
    Path,
    as_universal,
    canonical,
    flat,
    is_nested,
    part_of_speech,
    read_bundle,
    show_bundle,
)


class Cell(NamedTuple):
    """A whole bundle of ``paths``; or a tag and features, which leave the rest unmarked."""

    categories: tuple[str, ...]
    """Those that a stem needs."""
    paths: frozenset[Path] = frozenset()
    tag: str = ""
    features: frozenset[tuple[str, str]] = frozenset()
    fault: str = ""
    """Why no word can be in it, if that is plain."""

    def holds(self, reading: Reading) -> bool:
        if reading.derived or self.fault:
            return False
        if self.paths:
            return bool(reading.unimorph) and self._is(reading.unimorph)
        pairs = {(name.upper(), value.upper()) for name, value in reading.ud_features}
        return self.tag in ("", reading.category, *reading.tags) and self.features <= pairs

    def _is(self, bundle: str) -> bool:
        """Brackets count only if both bundles have them: ``N;ACC;PL`` is ``N;ACC(PL)``."""
        own = _compared(self.paths)
        other = _as_compared(bundle, with_inherent=not self.paths.isdisjoint(INHERENT))
        if own.is_nested and other.is_nested:
            return own.paths == other.paths
        return own.flat == other.flat


class _Compared(NamedTuple):
    paths: frozenset[Path]
    is_nested: bool
    flat: list[str]


@lru_cache(REMEMBERED)
def _compared(paths: frozenset[Path]) -> _Compared:
    return _Compared(paths, is_nested(paths), flat(paths))


@lru_cache(REMEMBERED)
def _as_compared(bundle: str, with_inherent: bool) -> _Compared:
    paths = frozenset(canonical(read_bundle(bundle)))
    return _compared(paths - INHERENT if ("N",) in paths and not with_inherent else paths)


def atoms(paths: Iterable[Path]) -> set[str]:
    """What every spelling of a bundle has: ``N;ACC(PSS(1,SG))`` has N, ACC, PSS1 and PSSS."""
    found = set()
    for path in set(canonical(paths)) - INHERENT:
        *above, last = path
        if "PSS" in above:
            found.add("PSS" + last[0])
        elif last.startswith("PSS"):
            found.update("PSS" + letter for letter in last.removeprefix("PSS"))
        elif last != "NOM":
            found.add(last)
    return found


def read_cell(text: str, ruleset: Description, tags: Collection[str]) -> Cell:
    """``N;ACC(PL)``, ``VBD``, or ``VERB Tense=Past|VerbForm=Fin``."""
    words = re.findall(r"[^\s|;]+", text.upper())
    if "=" in text or (len(words) == 1 and words[0] in tags):
        return _tagged(words, ruleset, tags)
    paths = canonical(read_bundle(text))
    tag = part_of_speech(show_bundle(paths))
    given, known = _given(tuple(ruleset.unimorph))
    if not tag and len(paths) == 1 and words[0] not in known:
        hint = suggest(words[0], tags, "it has " + ", ".join(sorted(tags)))
        raise error(f"{ruleset.name} has no tag {words[0]}", hint=hint)
    if not ruleset.unimorph:
        return _through_universal(tag, paths, ruleset)
    heads = {path for path in paths if path[-1] in PARTS_OF_SPEECH} or set(paths)
    rules = [
        rule for rule, own in zip(ruleset.unimorph, given, strict=True) if not heads.isdisjoint(own)
    ]
    cell = Cell(ruleset.categories_in(rules), frozenset(paths))
    unknown = [path[-1] for path in paths if path[-1] not in known]
    if not unknown or known.issuperset(flat(paths)):
        return cell
    fault = f"no rule of {ruleset.name} gives {unknown[0]}; {suggest(unknown[0], known)}"
    return cell._replace(fault=fault.removesuffix("; "))


@lru_cache(8)
def _given(rules: tuple[TagRule, ...]) -> tuple[list[tuple[Path, ...]], set[str]]:
    """The paths of each rule, and every name in them."""
    given = [canonical(rule.paths) for rule in rules]
    return given, {path[-1] for own in given for path in own}.union(*map(flat, given))


def _tagged(words: list[str], ruleset: Description, tags: Collection[str]) -> Cell:
    pairs = (word.partition("=") for word in words)
    features = frozenset((name, value) for name, _, value in pairs if value)
    tag, *more = [word for word in words if "=" not in word and word != "_"] or [""]
    if more or (tag and tag not in tags):
        wrong = more[0] if more else tag
        hint = suggest(wrong, tags, "write one tag, then its features, as in NOUN Number=Plur")
        raise error(f"{ruleset.name} has no tag {wrong}", hint=hint)
    return _partial(tag, features, ruleset)


def _through_universal(tag: str, paths: tuple[Path, ...], ruleset: Description) -> Cell:
    features, unknown = as_universal(paths)
    pairs = frozenset((name.upper(), value.upper()) for name, value in features.items())
    fault = f"{ruleset.name} has no rules for UniMorph, which {', '.join(unknown)} would need"
    return _partial(tag, pairs, ruleset)._replace(fault=fault if unknown else "")


def _partial(tag: str, pairs: frozenset[tuple[str, str]], ruleset: Description) -> Cell:
    rules = [rule for rule in ruleset.ud if tag in rule.tags or (rule.tags and not tag)]
    known = {(name.upper(), value.upper()) for rule in ruleset.ud for name, value in rule.features}
    unknown = sorted("=".join(pair) for pair in pairs - known)
    fault = f"no rule of {ruleset.name} gives {unknown[0]}" if unknown else ""
    return Cell(ruleset.categories_in(rules) or (tag,), tag=tag, features=pairs, fault=fault)
