"""Typing named sets and the halves of analysis rules."""

from __future__ import annotations

import re

from ...base import limits
from ...base.errors import MorphError, error, suggest
from ...base.text import fold
from ...model.categories import show
from ...model.functions import FUNCTIONS
from ...model.patterns import (
    Call,
    Constituent,
    Count,
    Edge,
    Gap,
    Half,
    Insert,
    Letters,
    Many,
    OneOf,
    Ref,
    show_element,
)
from ...model.ruleset import Mention
from .read_categories import CategoryReader, each, items, text
from .syntax import Atom, Form, Group, head, keyword

EDGES = ("$0", "$$", "$<", "$>")
LISTS = ("$OR", "$NOT", "$MANY", "$FN")
_NUMBER = re.compile(r"[0-9]{1,9}")


class PatternReader(CategoryReader):
    def __init__(self, mentions: list[Mention]) -> None:
        super().__init__(mentions)
        self.sets: dict[str, tuple[str, ...]] = {}

    def define_set(self, form: Group) -> None:
        first, *members = items(form, "a name and its members", "(VOWEL A E I O U)", 2)
        name = self.name(first, "set", True)
        if len(name) < 2 or not name[0].isalpha():
            raise error("a set's name is a word of two letters or more", first.pos, "as in VOWEL")
        if name in self.sets:
            hint = f"to change it, write ($REPLACE {name} ({name} …))"
            raise error(f"a set is already named {name}", first.pos, hint, "duplicate-name")
        try:
            self.sets[name] = tuple(dict.fromkeys(sum(each(self.members, members), ())))
        finally:
            self.sets.setdefault(name, ())

    def members(self, form: Form) -> tuple[str, ...]:
        """What one word of a set or a choice stands for: letters, an affix, or a whole set."""
        if isinstance(form, Group):
            if head(form) == "$OR":
                return sum(each(self.members, form.items[1:]), ())
            return (self.affix(form),)
        name = keyword(form)
        if name in self.sets:
            self.mentions.append(Mention("set", name, form.pos, False))
            return self.sets[name]
        return (self._letters(form),)

    def _letters(self, atom: Atom) -> str:
        name = keyword(atom)
        if atom.quoted and not atom.text:
            raise error("the quotation is empty", atom.pos, "remove it")
        if atom.quoted or (len(atom.text) == 1 and atom.text not in "$0123456789"):
            return fold(atom.text)
        if name.startswith("$") or _NUMBER.fullmatch(name):
            hint = f'to mean the letter itself, write "{atom.text}"'
            if name in LISTS:
                hint = f"it opens a list: ({name} …)"
            raise error(f"{name} has no meaning here", atom.pos, hint)
        hint = suggest(
            name, self.sets, f"for letters write {' '.join(name)}, for an affix ({name})"
        )
        raise error(f"no set is named {name}", atom.pos, hint, "undefined-name")

    def _one_of(self, form: Form, parts: tuple[Form, ...], kind: str) -> OneOf:
        found = each(self.members, parts)
        for part, members in zip(parts, found, strict=True):
            if any(len(member) > 1 and type(member) is str for member in members):
                hint = "for a choice of longer strings, use $FOR"
                raise error("a choice is between single elements", part.pos, hint)
        written = [
            keyword(part) if keyword(part) in self.sets else " ".join(map(show_element, members))
            for part, members in zip(parts, found, strict=True)
        ]
        text = show(kind, *written) if kind else written[0]
        return OneOf(frozenset(sum(found, ())), kind == "$NOT", text, pos=form.pos)

    def left(self, form: Form) -> Half:
        forms = self._half(form, "a left half", "($0 S)", 1)
        numbers = iter(range(len(forms)))
        return each(lambda item: self._constituent(item, next(numbers)), forms)

    def _half(self, form: Form, what: str, example: str, fewest: int) -> tuple[Form, ...]:
        forms = items(form, what, example, fewest)
        if len(forms) > limits.CONSTITUENTS:
            message = f"{what} may have {limits.CONSTITUENTS} constituents at most"
            raise error(message, form.pos, code="limit")
        return forms

    def _constituent(self, form: Form, earlier: int) -> Constituent:
        word, kind, pos = keyword(form), head(form), form.pos
        if word in EDGES:
            return Edge(word, pos=pos)
        if word == "$":
            return Gap(pos=pos)
        if word.startswith("$") and _NUMBER.fullmatch(word[1:]):
            return Count(int(word[1:]), pos=pos) if int(word[1:]) else Edge("$0", pos=pos)
        if _NUMBER.fullmatch(word):
            return self._ref(form, earlier, "earlier constituent")
        if isinstance(form, Atom) and word not in self.sets:
            return Letters(self._letters(form), pos=pos)
        if not kind.startswith("$"):
            return self._one_of(form, (form,), "")
        if kind not in LISTS:
            hint = suggest(kind, LISTS, "use " + ", ".join(LISTS))
            raise error(f"{kind} has no meaning in a left half", items(form, "", "")[0].pos, hint)
        parts = items(form, f"{kind} with its members", f"({kind} A E)", 2)[1:]
        if kind == "$FN":
            name, *arguments = each(lambda part: text(part, "a word"), parts)
            if name.upper() not in FUNCTIONS:
                hint = suggest(name.upper(), FUNCTIONS, "add it with register_function")
                message = f"no function is named {name.upper()}"
                raise error(message, parts[0].pos, hint, "undefined-name")
            return Call(name.upper(), FUNCTIONS[name.upper()], tuple(map(fold, arguments)), pos=pos)
        if kind == "$MANY":
            if len(parts) == 1 and head(parts[0]) == "$NOT":
                negated = items(parts[0], "$NOT with its members", "($NOT A E)", 2)[1:]
                return Many(self._one_of(form, negated, "$NOT"), pos=pos)
            return Many(self._one_of(form, parts, "$OR"), pos=pos)
        return self._one_of(form, parts, kind)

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
            if (head(item) or keyword(item)).startswith("$") or keyword(item) in self.sets:
                raise self._not_written(item)
            if isinstance(item, Atom):
                return Letters(self._letters(item), pos=item.pos)
            return Insert(self.affix(item, made=True), pos=item.pos)

        return each(read, self._half(form, "a right half", "(1 (S) 3)", 0))

    def _not_written(self, form: Form) -> MorphError:
        message = f"{head(form) or keyword(form)} cannot stand in a right half"
        return error(message, form.pos, "keep what it matched by giving its number")
