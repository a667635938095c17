"""Typing named sets and patterns, and the halves of analysis rules.

``(VOWEL "ng" $>)`` becomes a ``OneOf``, ``Letters`` and an ``Edge``.
"""

from __future__ import annotations

import re
import unicodedata
from dataclasses import replace
from itertools import chain

from ....base import limits
from ....base.alphabet import Alphabet
from ....base.errors import MorphError, error, suggest
from ....model.categories import LIKE, Condition, show
from ....model.patterns import (
    Alternation,
    Call,
    Constituent,
    Context,
    Count,
    Edge,
    Gap,
    Half,
    Insert,
    Letters,
    Many,
    OneOf,
    Ref,
    StemPattern,
    StemTest,
    show_element,
    size_of,
)
from ....model.ruleset import Mention
from ....model.variants import longest, variants, ways, written_out
from ..functions import FUNCTIONS
from ..syntax import Atom, Form, Group, head, keyword
from .categories import CategoryReader, items, only_argument, read_each, text

EDGES = ("$0", "$$", "$<", "$>")
CONTEXTS = ("$BEHIND", "$AHEAD")
LISTS = ("$OR", "$NOT", "$BUT", "$MANY", "$ANY", "$OPT", *CONTEXTS, "$STEM", "$FN")
_CURLY_QUOTES = ("“", "”", "„", "«")
_NUMBER = re.compile(r"[0-9]{1,9}")


class PatternReader(CategoryReader):
    def __init__(self, mentions: list[Mention], alphabet: Alphabet) -> None:
        super().__init__(mentions, alphabet)
        self.sets: dict[str, tuple[str, ...]] = {}
        self.patterns: dict[str, tuple[Half, ...]] = {}
        self.tables: dict[str, tuple[Form, ...]] = {}
        self.written_out = 0
        """The constituents of the pattern or the rule that is being read, so far."""

    def _define(self, form: Group, kind: str, example: str) -> tuple[str, list[Form]]:
        """Sets, tables and patterns share their names."""
        first, *members = items(form, "a name and its members", example, 2)
        name = self.name(first, "set", True).upper()
        if len(name) < 2 or not name[0].isalpha():
            message = f"a {kind}'s name is a word of two letters or more"
            raise error(message, first.pos, "as in VOWEL")
        for other, known in (
            ("set", self.sets),
            ("table", self.tables),
            ("pattern", self.patterns),
        ):
            if name in known:
                hint = f"to change it, write ($REPLACE {name} ({name} …))"
                raise error(f"a {other} is already named {name}", first.pos, hint, "duplicate-name")
        return name, members

    def define_set(self, form: Group) -> None:
        name, members = self._define(form, "set", "(VOWEL A E I O U)")
        try:
            self.sets[name] = tuple(dict.fromkeys(chain(*read_each(self.members, members))))
        finally:
            self.sets.setdefault(name, ())

    def define_table(self, form: Group) -> None:
        name, rows = self._define(form, "table", "(SOFT (b p) (d t))")
        self.tables[name] = tuple(rows)

    def define_pattern(self, form: Group) -> None:
        name, alternatives = self._define(form, "pattern", "(GLIDE (($BEHIND VOWEL) y) ())")
        self.written_out = 0
        try:
            self.patterns[name] = read_each(lambda half: self.left(half, 0), alternatives)
        finally:
            self.patterns.setdefault(name, ((),))

    def _is_named(self, form: Form) -> bool:
        return keyword(form) in self.sets or keyword(form) in self.patterns

    def members(self, form: Form) -> tuple[str, ...]:
        """What one word of a set or a choice stands for: letters, an affix, or a whole set."""
        if isinstance(form, Group):
            if head(form) == "$OR":
                return tuple(chain(*read_each(self.members, form.items[1:])))
            return (self.affix(form),)
        name = keyword(form)
        if name in self.sets:
            self.mentions.append(Mention("set", name, form.pos, False))
            return self.sets[name]
        return (self._letters(form),)

    def _letters(self, atom: Atom) -> str:
        name = keyword(atom)
        key = self.alphabet.fold(atom.text)
        marks = map(unicodedata.category, atom.text[1:])
        if atom.text and not key:
            raise error("[LETTERS] ignores this, so no rule can see it", atom.pos, "remove it")
        is_letter = len(key) == 1 or all(kind[0] == "M" for kind in marks)
        if atom.quoted or (is_letter and atom.text not in "$0123456789"):
            return key
        if name in self.patterns or name in self.tables:
            hint = "a pattern stands in a left half, and a table after the variables of $FOR"
            raise error(f"{name} is not a set", atom.pos, hint)
        if name.startswith("$") or _NUMBER.fullmatch(name):
            hint = f'to mean the letter itself, write "{atom.text}"'
            if name in LISTS:
                hint = f"it opens a list: ({name} …)"
            raise error(f"{name} has no meaning here", atom.pos, hint)
        hint = f'for letters write "{atom.text}", for an affix ({name})'
        if near := suggest(name, [*self.sets, *self.patterns, *self.tables]):
            hint = near if atom.text.isupper() else f'{near} For letters write "{atom.text}"'
        if name.startswith(_CURLY_QUOTES):
            hint = 'a word processor may have curled its quotes: write them as "'
        raise error(f"no set is named {name}", atom.pos, hint, "undefined-name")

    def _one_of(self, form: Form, parts: tuple[Form, ...], kind: str) -> OneOf:
        choice = self._choice(form, parts, kind)
        if not isinstance(choice, OneOf):
            hint = "declare a string that is one letter under [LETTERS], as in (UNITS ng)"
            raise error(f"{head(form)} is for single elements", form.pos, hint)
        return choice

    def _choice(self, form: Form, parts: tuple[Form, ...], kind: str) -> OneOf | Alternation:
        """Of a choice among strings, the longer are tried first."""
        named = [part for part in parts if keyword(part) in self.patterns]
        self.mentions += (Mention("set", keyword(part), part.pos, False) for part in named)
        found = read_each(lambda part: () if part in named else self.members(part), parts)
        words = [
            keyword(part) if self._is_named(part) else self._shown(members)
            for part, members in zip(parts, found, strict=True)
        ]
        written = show(kind, *words) if kind else words[0]
        members = tuple(chain(*found))
        strings = [
            member for member in dict.fromkeys(members) if len(member) != 1 and type(member) is str
        ]
        singles = frozenset(members) - set(strings)
        if not strings and not named:
            return OneOf(singles, kind == "$NOT", written, self.alphabet, pos=form.pos)
        halves = [half for part in named for half in self.patterns[keyword(part)]]
        halves += (
            (Letters(string, self.alphabet),) for string in sorted(strings, key=len)[::-1] if string
        )
        if singles:
            halves.append((OneOf(singles, alphabet=self.alphabet),))
        if "" in strings:
            halves.append(())
        return Alternation(tuple(halves), written, pos=form.pos)

    def _shown(self, members: tuple[str, ...]) -> str:
        return " ".join(show_element(member, self.alphabet) for member in members)

    def left(self, form: Form, fewest: int = 1) -> Half:
        forms = self._half(form, "a left half", "($0 S)", fewest)
        numbers = iter(range(len(forms)))
        half = read_each(lambda item: self._constituent(item, next(numbers)), forms)
        self._count(size_of(half), form)
        if ways(half) > limits.COPIES or longest(half) > limits.CONSTITUENTS:
            message = f"this stands for more than {limits.COPIES} ways to match, or too long a one"
            raise error(message, form.pos, "split the rule in two", "limit")
        self._count(written_out(half), form)
        return half

    def _count(self, constituents: int, form: Form) -> None:
        """A few lines of nested patterns can stand for more than any machine holds."""
        self.written_out += constituents
        if self.written_out > limits.WRITTEN_OUT:
            message = f"written out, this has more than {limits.WRITTEN_OUT:,} constituents"
            hint = "each pattern, each choice and each $FOR multiplies them"
            raise error(message, form.pos, hint, "limit")

    def _half(self, form: Form, what: str, example: str, fewest: int) -> tuple[Form, ...]:
        forms = items(form, what, example, fewest)
        if len(forms) > limits.CONSTITUENTS:
            message = f"{what} may have {limits.CONSTITUENTS} constituents at most"
            raise error(message, form.pos, code="limit")
        return forms

    def _constituent(self, form: Form, earlier: int) -> Constituent:
        word = keyword(form)
        kind = head(form)
        pos = form.pos
        if word in EDGES:
            return Edge(word, pos=pos)
        if word == "$":
            return Gap(pos=pos)
        if word.startswith("$") and _NUMBER.fullmatch(word[1:]):
            count = int(word[1:])
            return Count(count, pos=pos) if count else Edge("$0", pos=pos)
        if _NUMBER.fullmatch(word):
            return self._ref(form, earlier, "earlier constituent")
        if isinstance(form, Atom) and form.text and not self._is_named(form):
            return Letters(self._letters(form), self.alphabet, pos=pos)
        if not kind.startswith("$"):
            return self._choice(form, (form,), "")
        return self._listed(form, kind, earlier)

    def _listed(self, form: Form, kind: str, earlier: int) -> Constituent:
        """A list that starts with a keyword, such as ``($BUT A E)``."""
        if kind not in LISTS:
            hint = suggest(kind, LISTS, "use " + ", ".join(LISTS))
            if kind == "$IF":
                hint = "$STEM tests the entry; $IF follows a row's shape, which may name a $CHANGE"
            raise error(f"{kind} has no meaning in a left half", items(form, "", "")[0].pos, hint)
        fewest = 1 if kind == "$BUT" else 2
        parts = items(form, f"{kind} with its members", f"({kind} A E)", fewest)[1:]
        if kind == "$BUT":
            return replace(self._one_of(form, parts, kind), negated=True, is_letter=True)
        if kind == "$FN":
            return self._call(form, parts)
        if kind == "$STEM":
            return StemTest(read_each(self.stem_test, parts), pos=form.pos)
        if kind == "$OPT" or kind in CONTEXTS:
            return self._sequence(form, parts, kind)
        if kind == "$MANY":
            return self._many(form, parts)
        if kind == "$ANY":
            many = self._many(form, parts)
            return Alternation(((many,), ()), show(kind, many.element), pos=form.pos)
        if kind != "$NOT":
            return self._choice(form, parts, kind)
        if len(parts) == 1 and head(parts[0]) in CONTEXTS:
            context = self._constituent(parts[0], earlier)
            assert isinstance(context, Context)
            return replace(context, negated=True)
        return self._one_of(form, parts, kind)

    def _call(self, form: Form, parts: tuple[Form, ...]) -> Call:
        written, *arguments = read_each(lambda part: text(part, "a word"), parts)
        name = written.upper()
        if name not in FUNCTIONS:
            hint = suggest(name, FUNCTIONS, "add it with register_function")
            raise error(f"no function is named {name}", parts[0].pos, hint, "undefined-name")
        folded = tuple(map(self.alphabet.fold, arguments))
        return Call(name, FUNCTIONS[name], folded, pos=form.pos)

    def _many(self, form: Form, parts: tuple[Form, ...]) -> Many:
        if len(parts) == 1 and head(parts[0]) == "$NOT":
            negated = items(parts[0], "$NOT with its members", "($NOT A E)", 2)[1:]
            return Many(self._one_of(form, negated, "$NOT"), pos=form.pos)
        if len(parts) == 1 and head(parts[0]) == "$BUT":
            letter = self._listed(parts[0], "$BUT", 0)
            assert isinstance(letter, OneOf)
            return Many(letter, pos=form.pos)
        return Many(self._one_of(form, parts, "$OR"), pos=form.pos)

    def stem_test(self, form: Form) -> Condition:
        if head(form) == "$NOT":
            inner = self.stem_test(only_argument(form, "($NOT (SOFT PLUS))"))
            return inner._replace(negated=not inner.negated)
        if head(form) == "$FORM":
            inner = self.condition(only_argument(form, "($FORM (SOFT PLUS))"))
            return inner._replace(of_form=True)
        if head(form) != LIKE or not isinstance(form, Group):
            return self.condition(form)
        half = self.left(form._replace(items=items(form, "a pattern", "($LIKE y $$)", 2)[1:]))
        if any(variant.conditions for variant in variants(half)):
            raise error(f"{LIKE} cannot hold $STEM", form.pos, "put it outside")
        return Condition(LIKE, (StemPattern(half),))

    def _sequence(self, form: Form, parts: tuple[Form, ...], kind: str) -> Alternation | Context:
        assert isinstance(form, Group)
        for part in parts:
            if _NUMBER.fullmatch(keyword(part)):
                raise error(f"a number cannot stand inside {kind}", part.pos, "put it outside")
        half = self.left(form._replace(items=parts))
        if kind == "$OPT":
            return Alternation((half, ()), show(kind, *half), pos=form.pos)
        flat = list(variants(half))
        if any(
            variant.conditions or any(isinstance(part, Ref) for part in variant.left)
            for variant in flat
        ):
            raise error(f"{kind} cannot hold $STEM or a number", form.pos, "put it outside")
        halves = tuple(variant.left for variant in flat)
        return Context(halves, kind == "$AHEAD", False, show(kind, *half), pos=form.pos)

    def _ref(self, form: Form, highest: int, what: str) -> Ref:
        number = int(keyword(form))
        if not 0 < number <= highest:
            span = f"numbers here run from 1 to {highest}" if highest else "nothing precedes it"
            hint = f'{span}; the digit is written "{number}"'
            raise error(f"there is no {what} {number}", form.pos, hint)
        return Ref(number, pos=form.pos)

    def right(self, form: Form, constituents: int) -> Half:
        def read(item: Form) -> Constituent:
            if _NUMBER.fullmatch(keyword(item)):
                return self._ref(item, constituents, "left-half constituent")
            if (head(item) or keyword(item)).startswith("$") or self._is_named(item):
                raise self._not_written(item)
            if isinstance(item, Atom):
                return Letters(self._letters(item), self.alphabet, pos=item.pos)
            return Insert(self.affix(item, made=True), pos=item.pos)

        parts = read_each(read, self._half(form, "a right half", "(1 (S) 3)", 0))
        return tuple(part for part in parts if part != Letters(""))

    def _not_written(self, form: Form) -> MorphError:
        message = f"{head(form) or keyword(form)} cannot stand in a right half"
        return error(message, form.pos, "keep what it matched by giving its number")
