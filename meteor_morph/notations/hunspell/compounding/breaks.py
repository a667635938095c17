"""``BREAK`` as ``[BREAKS]``: *Berlin-Wien* is right if *Berlin* and *Wien* are."""

from __future__ import annotations

from collections.abc import Iterator

from ....model.rules import BreakRule
from ..affix_file import AffixFile, Line

_DEFAULTS = [Line(0, ["BREAK", text]) for text in ("-", "^-", "-$")]


def break_rules(aff: AffixFile) -> Iterator[BreakRule]:
    """No word can be broken at letters that ``IGNORE`` has taken out of it."""
    ignored = set(aff.value("IGNORE"))
    return (rule for rule in _breaks(aff) if ignored.isdisjoint(rule.letters))


def _breaks(aff: AffixFile) -> Iterator[BreakRule]:
    """Hunspell also takes points off the end of any word. It sets its defaults last of all."""
    yield BreakRule(letters=".", edge="$$", pos=aff.pos(0), copy="a final point")
    for number, (_, text, *_) in aff.tables.get("BREAK", [] if aff.stop else _DEFAULTS):
        letters = text
        edge = ""
        if len(text) > 1 and text.startswith("^"):
            letters = text.removeprefix("^")
            edge = "$0"
        elif len(text) > 1 and text.endswith("$"):
            letters = text.removesuffix("$")
            edge = "$$"
        yield BreakRule(letters=letters, edge=edge, pos=aff.pos(number), copy=f"BREAK {text}")
        if text == "-" and aff.is_hungarian:
            yield BreakRule(letters=text, keeps=True, pos=aff.pos(number), copy=f"BREAK {text}")
