"""Typing five-field entries, and the patterns and skeletons of lexical rules."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...base.errors import error, suggest
from ...model.twolevel import (
    Category,
    CompletionRule,
    ConsistencyCheck,
    EntryPattern,
    FeatureTerm,
    LexicalEntry,
    LexicalRule,
    MultiplicationRule,
    Slot,
    Term,
    Terms,
)
from .read_grammar import GrammarReader
from .statements import Statement
from .syntax import Item

_FIELDS = "citation form, phonology, category, semantics, and one more"


def _five(item: Item, what: str, example: str) -> tuple[Item, ...]:
    if item.kind != "(" or len(item.members) != 5:
        raise error(f"{what} has five fields: {_FIELDS}", item.pos, f"as in {example}")
    return item.members


def _text(item: Item) -> str:
    return item.text if item.kind == "STRING" else str(item)


def _negations(items: Sequence[Item]) -> Iterator[tuple[Item, bool]]:
    """Each item, with whether a ``~`` stands before it."""
    for at, item in enumerate(items):
        if item.word != "~":
            yield item, at > 0 and items[at - 1].word == "~"
        elif at + 1 == len(items) or items[at + 1].kind != "(":
            raise error("~ goes before a list", item.pos, "as in ~(BAR _)")


class LexicalReader:
    def __init__(self, grammar: GrammarReader) -> None:
        self.grammar = grammar
        self.bound: dict[str, None] = {}

    def entry(self, statement: Statement) -> LexicalEntry:
        fields = _five(statement.items[0], "an entry", "(cat kat ((N +)) CAT NIL)")
        citation, phonology, category, semantics, other = fields
        if citation.items or not citation.text:
            raise error("a citation form belongs here", citation.pos, "as in cat or +ed")
        rules = self.grammar.rules
        texts = (_text(semantics), _text(other))
        values = citation.text, _text(phonology), self.grammar.category(category), *texts
        entry = LexicalEntry(*values, citation.pos)
        if strange := [
            symbol for symbol in rules.key(entry) if symbol not in rules.lexical_alphabet
        ]:
            message = f"{rules.alphabet.decode(strange[0])!r} is not a lexical symbol"
            raise error(message, citation.pos, "add it to the lexical alphabet", "undefined-name")
        return entry

    def rule(self, statement: Statement) -> list[LexicalRule]:
        items = statement.items
        self.bound = {}
        at = next(
            number for number, item in enumerate(items) if item.word in ("=>", "=>>", "DEMANDS")
        )
        condition = self._patterns(items[:at])
        after = items[at + 1 :]
        kind: type[LexicalRule] = ConsistencyCheck
        if statement.kind == "CONSISTENCY":
            action = self._patterns(after)
        else:
            kind = CompletionRule if statement.kind == "COMPLETION" else MultiplicationRule
            several = kind is MultiplicationRule and all(
                member.kind == "(" for member in after[0].members
            )
            forms = after[0].members if several else after
            action = tuple(EntryPattern(self._fields(form, True)) for form in forms)
        written = " ".join(map(str, items)).replace("~ ", "~")
        return [kind(condition=condition, action=action, written=written)]

    def _patterns(self, items: Sequence[Item]) -> tuple[EntryPattern, ...]:
        patterns = []
        for item, negated in _negations([item for item in items if item.word != "AND"]):
            before = dict(self.bound)
            patterns.append(EntryPattern(self._fields(item, False), negated))
            self.bound = before if negated else self.bound
        return tuple(patterns)

    def _fields(self, item: Item, builds: bool) -> tuple[Term, ...]:
        example = "(& & ((N +) _rest) & &)" if builds else "(_ _ ((N +) _rest) _ _)"
        fields = _five(item, "a skeleton" if builds else "a pattern", example)
        terms: list[Term] = []
        for at, field in enumerate(fields):
            if builds and field.word == "&":
                terms.append(Slot("&"))
            elif slot := self._slot(field, builds):
                terms.append(slot)
            elif at == 2:  # the category
                terms.append(self._terms(field, builds))
            else:
                terms.append(_text(field))
        return tuple(terms)

    def _slot(self, item: Item, builds: bool) -> Slot | None:
        if not item.word.startswith("_"):
            return None
        if builds and item.word not in self.bound:
            hint = suggest(item.word, self.bound, "bind it in the pattern, outside any ~").lower()
            raise error(f"{item.text} has no value here", item.pos, hint, "undefined-name")
        if item.word != "_":
            self.bound[item.word] = None
        return Slot(item.word)

    def _terms(self, item: Item, builds: bool) -> Terms:
        if item.kind not in ("(", "WORD"):
            raise error("a category belongs here", item.pos, "as in ((N +) _rest)")
        terms: list[FeatureTerm | Slot] = []
        for member, negated in _negations(item.members if item.kind == "(" else [item]):
            if slot := self._slot(member, builds):
                terms.append(slot)
            elif member.kind == "WORD":
                terms += _as_terms(self.grammar.named(member))
            elif len(member.members) != 2 or member.kind != "(" or (negated and builds):
                raise error("a feature and its value belong here", member.pos, "as in (N +)")
            else:
                before = dict(self.bound)
                name, value = member.members
                terms.append(self._feature(name, value, builds)._replace(negated=negated))
                self.bound = before if negated else self.bound
        return Terms(terms)

    def _feature(self, first: Item, value: Item, builds: bool) -> FeatureTerm:
        name = self.grammar.feature(first)
        if slot := self._slot(value, builds):
            return FeatureTerm(name, slot)
        atomic = self.grammar.rules.features[name]
        return FeatureTerm(
            name, self.grammar.atom(name, value) if atomic else self._terms(value, builds)
        )


def _as_terms(category: Category) -> Terms:
    return Terms(
        FeatureTerm(name, _as_terms(value) if isinstance(value, Category) else str(value))
        for name, value in category
    )
