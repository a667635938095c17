"""The rows and sets that entries name: ``($STEM матер OBLIQUE GEN.SG)``, or ``($OF go (ED))``.

A lexicon may have a hundred thousand entries, so it is searched for such clauses, and not parsed.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from ..base.errors import MorphError, Position, Source
from ..loading import lexicon_files
from ..model.ruleset import Mention, RuleSet
from ..notations.morph.syntax import ATOM, HEADER
from ..notations.plytools import QUOTED
from ..notations.sources import Unsaved, open_source
from ..notations.table import MORPH, extension_of
from .checked import Checked

_COMMENT = ";.*"
_INSIDE = rf'(?:{_COMMENT}|{QUOTED}|\([^()]*\)|[^()";])*'
_CLAUSE = re.compile(
    rf"{_COMMENT}|{QUOTED}|(?P<header>{HEADER})"
    rf"|\(\s*\$(?P<keyword>STEM|OF|ALSO|WITH)\b(?P<inside>{_INSIDE})",
    re.IGNORECASE,
)
_WORD = re.compile(rf"{_COMMENT}|(?P<bracket>\(\s*)?(?P<word>{QUOTED}|{ATOM})")


def lexicons_of(root: Checked) -> list[Path]:
    """Those in the notation of ``.lex``."""
    files = list(root.lexicons)
    with suppress(MorphError):
        files += lexicon_files(root.description)
    return [path.resolve() for path in files if extension_of(path) == MORPH.lexicon]


def in_lexicons(root: Checked, unsaved: Unsaved) -> Iterator[Mention]:
    rules = root.description
    if isinstance(rules, RuleSet) and rules.grammar.tables:
        for path in lexicons_of(root):
            with suppress(MorphError):
                yield from in_entries(open_source(path, unsaved, rules.alphabet.exact), rules)


def in_entries(source: Source, rules: RuleSet) -> Iterator[Mention]:
    """Outside ``[LEXICON]``, ``$STEM`` is a test of features."""
    text = source.text
    is_lexicon = True
    line = 1
    counted = 0
    for clause in _CLAUSE.finditer(text):
        if clause["header"]:
            is_lexicon = clause["header"][1:-1].strip().upper() == "LEXICON"
        elif clause["keyword"] and is_lexicon:
            for word in _names_in(clause):
                start, end = word.span("word")
                line += text.count("\n", counted, start)
                counted = start
                pos = Position(source, line, start - text.rfind("\n", 0, start), end - start)
                name = rules.alphabet.name(word["word"].strip('"'))
                is_set = not word["bracket"] and name in rules.table_stems.sets_of_cells
                yield Mention("set" if is_set else "affix", name, pos, False)


def _names_in(clause: re.Match[str]) -> list[re.Match[str]]:
    """All but the stem."""
    words = [own for own in _WORD.finditer(clause.string, *clause.span("inside")) if own["word"]]
    if clause["keyword"].upper() == "STEM":
        return words[1:]
    return [word for word in words if word["bracket"]]
