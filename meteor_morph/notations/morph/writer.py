"""A rule set as the text of a ``.morph`` file that reads back to the same rules."""

from __future__ import annotations

import textwrap
import unicodedata
from collections.abc import Iterable, Iterator
from pathlib import PurePath

from ...base.alphabet import Alphabet
from ...base.escapes import visible
from ...model.categories import quote, show
from ...model.patterns import NOTHING
from ...model.rules import Rule
from ...model.ruleset import RuleSet


def write_ruleset(ruleset: RuleSet, stems: str) -> str:
    """``stems`` is the name of its lexicon file. A comment says where each rule came from."""
    sections = {
        "RULESET": list(_settings(ruleset, stems)),
        "LETTERS": list(_letters(ruleset.alphabet)),
        "AN": list(_analysis_rules(ruleset)),
    }
    for name in ("UNLISTED", "COMPOUNDS", "SEQUENCES", "BREAKS", "MC", "RD"):
        sections[name] = list(map(_line, getattr(ruleset, name.lower())))
    return "\n".join(
        f"[{name}]\n" + "".join(f"{line}\n" for line in lines)
        for name, lines in sections.items()
        if lines
    )


def _settings(ruleset: RuleSet, stems: str) -> Iterator[str]:
    yield show("ABOUT", quote(ruleset.about, always=True))
    if ruleset.language:
        yield show("LANGUAGE", ruleset.language)
    yield show("STEMS", quote(stems, always=True))
    if ruleset.ranked:
        yield "(RANK COUNTS)"
    yield f"(DEPTH {ruleset.depth})"
    # A space inside a name is hidden from the wrapping.
    hidden = " ".join(quote(name).replace(" ", "\0") for name in sorted(ruleset.hidden))
    for line in textwrap.wrap(hidden, 90, break_on_hyphens=False):
        yield show("HIDE", line.replace("\0", " "))


def _line(rule: Rule) -> str:
    return f"{rule}  ; {_origin(rule)}" if rule.copy else str(rule)


def _origin(rule: Rule) -> str:
    file = PurePath(rule.pos.source.name).name
    return visible(f"{file}:{rule.pos.line} {rule.copy}" if rule.pos.line else rule.copy)


def _analysis_rules(ruleset: RuleSet) -> Iterator[str]:
    targets = {name for rule in ruleset.an for name in (rule.on_success, rule.on_failure)}
    labels: dict[int, list[str]] = {}
    for name, place in ruleset.labels.items():
        if name in targets:
            labels.setdefault(place, []).append(f"({name})")
    for place, rule in enumerate(ruleset.an):
        yield from labels.get(place, ())
        if NOTHING in rule.left and not rule.on_failure:
            yield f"; {_origin(rule)} can never apply"
        else:
            yield _line(rule)
    yield from labels.get(len(ruleset.an), ())


def _letters(alphabet: Alphabet) -> Iterator[str]:
    def quoted(texts: Iterable[str]) -> Iterator[str]:
        return (quote(text, always=True) for text in texts)

    if alphabet.case_matters:
        recase = "(RECASE ß)" if alphabet.sharp_s else "(RECASE)"
        yield recase if alphabet.recases else "(CASE-MATTERS)"
    if alphabet.names_as_written:
        yield "(NAMES-AS-WRITTEN)"
    yield from (show("CAPITALS", show(*pair)) for pair in alphabet.capitals)
    if alphabet.exact:
        yield "(EXACT)"
    for name, conversions in (("CONVERT", alphabet.conversions), ("SHOW", alphabet.shown)):
        for row in conversions.rows:
            old, new = quoted((row.old, row.new))
            yield show(name, show(row.at_start and "$0", old, row.at_end and "$$", new))
    # IGNORE would take a letter with a mark for that mark alone
    whole = [letter for letter in alphabet.ignored if not unicodedata.is_normalized("NFD", letter)]
    yield from (show("CONVERT", show(*quoted([letter, ""]))) for letter in whole)
    ignored = [letter for letter in alphabet.ignored if letter not in whole]
    for name, letters in (("IGNORE", ignored), ("WORD-SIGNS", alphabet.signs)):
        if letters:
            yield show(name, *quoted(letters))
