"""Cutting the items of a file into statements, and gathering those of the files that it includes.

The notation has no terminators, so a statement is known by its shape. Each item is given one
letter, and a shape is a regular expression over those letters.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...base.bundled import locate
from ...base.errors import Diagnostic, MorphError, Position, Source, error, suggest
from ...model.ruleset import Link, Mention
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
        if any(member.word == "->" for member in item.items):
            return "g"
        return "q" if item.items and _letter(item.items[0]) in "pq{<" else "("
    kinds = {
        "WORD": "K" if item.pos.column == 1 and item.word in DECLARATIONS else "w",
        "STRING": "s",
        "PAIR": "p",
    }
    return _LETTERS.get(item.word) or kinds.get(item.kind, item.kind)


def split(source: Source, problems: list[Diagnostic]) -> Iterator[Statement]:
    """Each item gets a letter, and each kind of statement is a regular expression over those."""
    problems_before = len(problems)
    items = parse(source, problems)
    is_whole = len(problems) == problems_before
    letters = "".join(map(_letter, items))
    start = 0
    while start < len(items):
        first = items[start]
        declares = _declares(first, letters[start + 1 : start + 2])
        shapes = _RULES
        if declares:
            shape, _ = DECLARATIONS[first.word]
            shapes = {first.word: f"[wK](?:{shape})"}
        for kind, shape in shapes.items():
            if match := re.compile(shape).match(letters, start):
                end = match.end()
                yield _statement(kind, items[start:end], declares)
                break
        else:
            end = _next_statement(items, letters, start)
            if is_whole or end > start + 1:
                problems.append(_unreadable(first, declares, letters[start:end]))
        start = end


def _declares(first: Item, next_letter: str) -> bool:
    """A spelling rule may be named like a declaration, and a lexical rule may be named Language."""
    if first.word == "LANGUAGE" and next_letter in ("(", "~"):
        return False
    return first.word in DECLARATIONS and next_letter != "p"


def _statement(kind: str, items: Sequence[Item], declares: bool) -> Statement:
    first = items[0]
    if kind == "GRAMMAR":
        return Statement(kind, first.items[0], tuple(items), first.pos)
    if _letter(first) not in "wK":
        return Statement(kind, None, tuple(items), first.pos)
    return Statement(kind, None if declares else first, tuple(items[1:]), first.pos)


def _next_statement(items: Sequence[Item], letters: str, start: int) -> int:
    """Where to go on after a fault: at a word or a list that starts a line."""
    for place in range(start + 1, len(items)):
        if items[place].pos.column == 1 and letters[place] in "wK(g~":
            return place
    return len(items)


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
                rules.links.append(Link.to_file(name.pos, path))
                if path.suffix.lower() != ".twolevel":
                    raise error("a .twolevel file can include only two-level rules", name.pos)
                refuse_cycle(path, chain, name.pos)
                if all(source.path != path.resolve() for source in rules.sources):
                    gathered += gather((*chain, open_source(path, unsaved)), rules, unsaved)
            else:
                _place(statement, gathered, rules)
        except MorphError as fault:
            rules.problems += fault.diagnostics
    return gathered


def _place(statement: Statement, gathered: list[Statement], rules: TwoLevelRules) -> None:
    places = {statement.name.word: at for at, statement in enumerate(gathered) if statement.name}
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
