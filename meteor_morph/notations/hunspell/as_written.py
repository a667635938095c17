"""From the rules that a dictionary is read into, back to the lines that its maintainer wrote.

``NEEDAFFIX N`` is one line and four rules. The rule that tries other capitals has no line at all.
"""

from __future__ import annotations

from collections.abc import Iterable

from ...model.rules import RedundancyRule, Rule
from .affix_file import FIELD, AffixFile
from .directives import title_of
from .encoding import legible


def by_line(aff: AffixFile, rules: Iterable[Rule]) -> dict[Rule, Rule]:
    """For each rule that has a line of its own, the first rule of that line.

    Those that give a part its places in a compound are left out, since no trace shows them apply.
    """
    firsts: dict[int, Rule] = {}
    found = {}
    for rule in rules:
        gives_places = isinstance(rule, RedundancyRule) and rule.features
        if _is_written(aff, rule) and not gives_places:
            found[rule] = firsts.setdefault(rule.pos.line, rule)
    return found


def directives(aff: AffixFile, rules: Iterable[Rule]) -> list[Rule]:
    """The tables and options behind these rules, each titled as ``SFX S`` and at its first line."""
    titles = {_title(aff.source.line(rule.pos.line)) for rule in rules if _is_written(aff, rule)}
    firsts: dict[str, Rule] = {}
    for number, line in enumerate(aff.source.text.split("\n"), 1):
        title = _title(line)
        if title in titles and title not in firsts:
            firsts[title] = Rule(pos=aff.pos(number), copy=title, is_translated=True)
    return list(firsts.values())


def text_without(aff: AffixFile, directive: Rule) -> str:
    """Its lines are left blank, so that the others keep their numbers."""
    lines = aff.source.text.split("\n")
    return "\n".join("" if _title(line) == directive.title else line for line in lines)


def _is_written(aff: AffixFile, rule: Rule) -> bool:
    """A helper, such as "no cross product", may borrow a line, but does not begin as that does."""
    keyword, _, _ = rule.title.partition(" ")
    return aff.fields(rule.pos.line)[:1] == [keyword]


def _title(line: str) -> str:
    return legible(title_of(FIELD.findall(line)))
