"""Cutting the items of a file into statements, and gathering those of the files that it includes.

The notation has no terminators, so a statement is known by its shape. Each item is given one
letter, and a shape is a regular expression over those letters.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from ...base.bundled import locate
from ...base.errors import Diagnostic, MorphError, Position, Source, error, suggest
from ...model.ruleset import Mention
from ...model.twolevel import TwoLevelRules
from ..sources import Unsaved, open_source, refuse_cycle
from .syntax import Item, parse

RESTRICTING = ("<=>", "<-->", "=>", "-->")
COERCING = ("<=>", "<-->", "<=", "<--")
_LETTERS = {
    **dict.fromkeys(RESTRICTING + COERCING, "o"),
    **{"=>": "I", "=>>": "m", "DEMANDS": "d", "---": "_", ",": ",", "~": "~", "=": "=", "->": "!"},
    **{"OR": "r", "WHERE": "W", "IN": "i", "AND": "a", "*": "*"},
}
DECLARATIONS = {
    "ABOUT": ("s", 'About "English plurals"'),
    "LANGUAGE": ("[ws]", "Language en"),
    "INCLUDE": ("[ws]", "Include ritchie"),
    "DROP": ("w", "Drop Gemination"),
    "STEMS": (r"[ws]|\{", "Stems wordnet"),
    "DEPTH": ("w", "Depth 2"),
    "LETTERS": (r"\(", "Letters (UNITS ng ny)"),
    "ALPHABET": (r"\{", "Alphabet { a b c }"),
    "LEXICAL": (r"ww?\{", "Lexical Alphabet { a b + }, or Lexical Set V { a e }"),
    "SURFACE": (r"ww?\{", "Surface Alphabet { a b }, or Surface Set V { a e }"),
    "SET": (r"w=?\{", "Set V { a e i o u }"),
    "DEFAULT": (r"w\{", "Default Pairs { +:0 }"),
    "FEATURE": (r"w[w{]", "Feature N {+,-}, or Feature AGR category"),
    "ALIAS": (r"w=\(", "Alias Noun = ((N +) (V -))"),
    "VARIABLE": (r"w=[w{]", "Variable VAL = {+,-}"),
    "WHEAD": (r"\{", "WHead { N V }"),
    "WDAUGHTER": (r"\{", "WDaughter { SUBCAT }"),
    "DEFAULTS": (r"w[w(](,w[w(])*", "Defaults BAR 0, LAT +"),
    "DISTINGUISHED": (r"[w(]", "Distinguished ((BAR 0))"),
    "IMPORT": (r"\(=[w(]", "Import (N) = ((N +) (V -))"),
    "TAG": (r"[w(]=\{", "Tag ((N +) (V -)) = { N NOUN }"),
    "UNIMORPH": (r"[w(]=s", 'UniMorph ((N +) (PLU +)) = "N;PL"'),
}
_SIDE = r"(?:p(?![oI])|[q{<]\*?)*"
_PATTERNS = r"~?\((?:a~?\()*"
_RULES = {
    "SPELLING": rf"[wK]?p[oI]{_SIDE}_{_SIDE}(?:r{_SIDE}_{_SIDE})*(?:Wwi[w{{])*",
    "GRAMMAR": "g",
    "COMPLETION": rf"w?{_PATTERNS}I\(",
    "MULTIPLICATION": rf"w?{_PATTERNS}m\(",
    "CONSISTENCY": rf"w?{_PATTERNS}d{_PATTERNS}",
    "ENTRY": r"\((?![aImd])",
}


class Statement(NamedTuple):
    kind: str
    name: Item | None
    items: tuple[Item, ...]
    pos: Position


def _letter(item: Item) -> str:
    if item.kind == "(":
        if any(each.word == "->" for each in item.items):
            return "g"
        return "q" if item.items and _letter(item.items[0]) in "pq{<" else "("
    kinds = {
        "WORD": "K" if item.pos.column == 1 and item.word in DECLARATIONS else "w",
        "STRING": "s",
        "PAIR": "p",
    }
    return _LETTERS.get(item.word) or kinds.get(item.kind, item.kind)


def split(source: Source, problems: list[Diagnostic]) -> Iterator[Statement]:
    before = len(problems)
    items = parse(source, problems)
    letters = "".join(map(_letter, items))
    at = 0
    whole = len(problems) == before
    while at < len(items):
        first = items[at]
        declares = first.word in DECLARATIONS and letters[at + 1 : at + 2] != "p"
        if first.word == "LANGUAGE" and letters[at + 1 : at + 2] in ("(", "~"):
            declares = False  # a lexical rule of this name
        shapes = {first.word: f"[wK](?:{DECLARATIONS[first.word][0]})"} if declares else _RULES
        for kind, shape in shapes.items():
            if match := re.compile(shape).match(letters, at):
                named = letters[at] in "wK"
                name = (
                    first.items[0]
                    if kind == "GRAMMAR"
                    else first
                    if named and not declares
                    else None
                )
                yield Statement(kind, name, tuple(items[at + named : match.end()]), first.pos)
                at = match.end()
                break
        else:
            later = (n for n in range(at + 1, len(items)) if items[n].pos.column == 1)
            end = next((n for n in later if letters[n] in "wK(g~"), len(items))
            if whole or end > at + 1:
                problems.append(_unreadable(first, declares, letters[at:end]))
            at = end


def _unreadable(first: Item, declares: bool, letters: str) -> Diagnostic:
    if declares:
        return Diagnostic(
            f"this {first.text} is not complete", first.pos, f"as in {DECLARATIONS[first.word][1]}"
        )
    if "p" in letters:
        hint = "write it as e:0 <=> left --- right, then any or, then where X in { b d }"
        return Diagnostic("this spelling rule is not complete", first.pos, hint)
    if letters[0] in "(~" or any(sign in letters for sign in "Imd"):
        hint = "write a pattern, then => or =>> or demands, then the action"
        return Diagnostic("this lexical rule is not complete", first.pos, hint)
    keywords = [name.capitalize() for name in DECLARATIONS]
    hint = suggest(first.text.capitalize(), keywords, "a comment starts with ;")
    return Diagnostic(f"no statement starts with {str(first)[:30]}", first.pos, hint)


def gather(chain: tuple[Source, ...], rules: TwoLevelRules, unsaved: Unsaved) -> list[Statement]:
    """The statements of the last file of ``chain``. A rule takes the place of an included one
    with its name."""
    source = chain[-1]
    gathered: list[Statement] = []
    rules.sources.append(source)
    for statement in split(source, rules.problems):
        try:
            if statement.kind == "INCLUDE":
                name = statement.items[0]
                path = locate("rule set", name.text, source.path, name.pos, unsaved)
                if path.suffix.lower() != ".twolevel":
                    raise error("a .twolevel file can include only two-level rules", name.pos)
                refuse_cycle(path, chain, name.pos)
                if all(each.path != path.resolve() for each in rules.sources):
                    gathered += gather((*chain, open_source(path, unsaved)), rules, unsaved)
            else:
                _place(statement, gathered, rules)
        except MorphError as fault:
            rules.problems += fault.diagnostics
    return gathered


def _place(statement: Statement, gathered: list[Statement], rules: TwoLevelRules) -> None:
    places = {each.name.word: at for at, each in enumerate(gathered) if each.name}
    name = statement.items[0] if statement.kind == "DROP" else statement.name
    if name is None:
        gathered.append(statement)
        return
    at = places.get(name.word)
    rules.mentions.append(
        Mention("rule", name.word, name.pos, at is None and name is statement.name)
    )
    if statement.kind == "DROP":
        if at is None:
            raise error(
                f"no rule is named {name.text}",
                name.pos,
                suggest(name.word, places),
                "undefined-name",
            )
        del gathered[at]
    elif at is None:
        gathered.append(statement)
    elif gathered[at].pos.source is statement.pos.source:
        hint = f"the first is at {gathered[at].pos}"
        raise error(f"a rule is already named {name.text}", name.pos, hint, "duplicate-name")
    else:
        gathered[at] = statement
