"""Reading a two-level description. Faults are collected in its ``problems``."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from ...base.bundled import locate
from ...base.errors import MorphError, Source, error, in_order
from ...model.categories import Test
from ...model.rules import Rule, TagRule, UniMorphRule
from ...model.ruleset import Link
from ...model.twolevel import Import, Tagging, TwoLevelRules
from ...model.unimorph import read_bundle
from ..morph.reading.categories import CategoryReader, read_form
from ..morph.reading.letters import with_setting
from ..sources import Unsaved, language_code
from .read_grammar import GrammarReader, word
from .read_lexical import LexicalReader
from .read_spelling import SpellingReader
from .statements import Statement, gather
from .syntax import Item


def read_description(source: Source, unsaved: Unsaved) -> TwoLevelRules:
    rules = TwoLevelRules(name=Path(source.name).stem)
    return read_statements(rules, gather((source,), rules, unsaved), unsaved)


def read_statements(
    rules: TwoLevelRules, statements: Sequence[Statement], unsaved: Unsaved
) -> TwoLevelRules:
    """Declarations are read before the rules that use them, wherever they stand."""
    spelling = SpellingReader(rules)
    grammar = GrammarReader(rules)
    lexical = LexicalReader(grammar)
    numbers = Counter[str]()

    def read(
        kinds: Collection[str],
        reader: Callable[[Statement], object],
        only: Callable[[Statement], bool] = bool,
    ) -> None:
        for statement in statements:
            if statement.kind in kinds and only(statement):
                try:
                    reader(statement)
                except MorphError as fault:
                    rules.problems += fault.diagnostics

    def adding(
        reader: Callable[[Statement], Sequence[Rule]], to: list[Any]
    ) -> Callable[[Statement], None]:
        def add(statement: Statement) -> None:
            numbers[statement.kind] += 1
            for rule in reader(statement):
                rule.name = statement.name.text if statement.name else None
                rule.number = numbers[statement.kind]
                rule.pos = statement.pos
                to.append(rule)

        return add

    def stems(statement: Statement) -> None:
        first = statement.items[0]
        names = first.members if first.kind == "{" else statement.items
        rules.stems = [
            locate("lexicon", name.text or "?", name.pos.source.path, name.pos, unsaved)
            for name in names
        ]
        rules.links += map(Link.to_file, (name.pos for name in names), rules.stems)

    def is_alphabet(statement: Statement) -> bool:
        return "ALPHABET" in (statement.kind, statement.items[0].word)

    read(["LETTERS"], lambda statement: _setting(statement, grammar))
    read(["ALPHABET", "LEXICAL", "SURFACE"], spelling.declare, is_alphabet)
    read(
        ["LEXICAL", "SURFACE", "SET"],
        spelling.declare,
        lambda statement: not is_alphabet(statement),
    )
    read(["DEFAULT"], spelling.declare)
    read(["SPELLING"], adding(spelling.rule, rules.spelling))
    spelling.finish()
    read(["FEATURE"], grammar.declare_feature)
    read(["ALIAS", "VARIABLE"], grammar.declare_name)
    read(["STEMS"], stems)
    read(
        [
            "ABOUT",
            "LANGUAGE",
            "DEPTH",
            "WHEAD",
            "WDAUGHTER",
            "DEFAULTS",
            "DISTINGUISHED",
            "IMPORT",
            "TAG",
            "UNIMORPH",
        ],
        lambda statement: _setting(statement, grammar),
    )
    read(["GRAMMAR"], adding(grammar.rule, rules.grammar))
    for kind in ("MULTIPLICATION", "COMPLETION", "CONSISTENCY"):
        read([kind], adding(lexical.rule, rules.lexical))
    read(["ENTRY"], lambda statement: rules.entries.append(lexical.entry(statement)))
    rules.problems = in_order(rules.problems)
    return rules


def _setting(statement: Statement, reader: GrammarReader) -> None:
    rules = reader.rules
    kind = statement.kind
    items = statement.items
    first = items[0]
    last = items[-1]
    if kind == "ABOUT":
        rules.about = first.text if first.pos.source is rules.sources[0] else ""
    elif kind == "LANGUAGE":
        rules.language = language_code(first.text, first.pos)
    elif kind == "DEPTH":
        if not (first.text.isascii() and first.text.isdigit() and len(first.text) < 3):
            raise error("a small whole number belongs here", first.pos, "as in Depth 2")
        rules.depth = int(first.text)
    elif kind == "WHEAD":
        rules.head_features = frozenset(map(reader.feature, first.members))
    elif kind == "WDAUGHTER":
        rules.daughter_features = frozenset(map(reader.feature, first.members))
    elif kind == "DEFAULTS":
        pairs = zip(map(reader.feature, items[::3]), items[1::3], strict=True)
        values = {name: reader.value(name, value) for name, value in pairs}
        rules.defaults = rules.category(dict(rules.defaults) | values)
    elif kind == "DISTINGUISHED":
        rules.distinguished = reader.category(first)
    elif kind == "LETTERS":
        with _at(first):
            rules.alphabet = with_setting(rules.alphabet, read_form(Source("", str(first))))
    elif kind == "UNIMORPH":
        with _at(last):
            paths = read_bundle(last.text)
        rules.taggings.append(Tagging(reader.category(first), (), (), paths))
        rules.unimorph.append(UniMorphRule(test=Test(), paths=paths))
    elif kind == "IMPORT":
        with _at(first):
            test = CategoryReader([]).test(read_form(Source("", str(first))))
        rules.imports.append(Import(test, reader.category(last), statement.pos))
    else:
        assert kind == "TAG"
        tags = tuple(word(member, "a tag") for member in last.members if "=" not in member.text)
        parts = (member.text.partition("=") for member in last.members if "=" in member.text)
        features = tuple((name, value) for name, _, value in parts)
        rules.taggings.append(Tagging(reader.category(first), tags, features))
        rules.ud.append(TagRule(test=Test(tags[:1]), tags=tags, features=features))


@contextmanager
def _at(item: Item) -> Iterator[None]:
    """What another reader finds wrong is shown at this item."""
    try:
        yield
    except MorphError as fault:
        raise MorphError(fault.diagnostics[0]._replace(pos=item.pos)) from None
