"""Typing the lists that stand for categorizations, tests, affixes and entries.

``(cat (N (NUM SG)))`` becomes an ``Entry``, and ``(N ($NOT (NUM)))`` a ``Test``.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import TypeVar

from ....base.alphabet import PLAIN, Alphabet
from ....base.errors import Diagnostic, MorphError, Source, error, suggest
from ....base.text import CASES
from ....model.categories import (
    SAME,
    Categorization,
    Condition,
    Entry,
    Features,
    Pointer,
    SecondStem,
    Test,
    show,
)
from ....model.facts import LISTED, STATES
from ....model.patterns import Affix
from ....model.ruleset import Mention
from ..syntax import Atom, Form, Group, head, keyword, parse

_Result = TypeVar("_Result")
CLAUSES = ("$COUNT", "$COST", "$OF", "$ALSO", "$WITH", "$NOTE", "$AMEND", "$STEM")


def read_each(read: Callable[[Form], _Result], forms: Iterable[Form]) -> tuple[_Result, ...]:
    """Read all the forms, and only then raise the faults of all of them."""
    results = []
    faults: list[Diagnostic] = []
    for form in forms:
        try:
            results.append(read(form))
        except MorphError as fault:
            faults += fault.diagnostics
    if faults:
        raise MorphError(*faults)
    return tuple(results)


def items(form: Form, what: str, example: str, fewest: int = 1) -> tuple[Form, ...]:
    """The members of a list. ``NIL`` is the empty list."""
    is_list = isinstance(form, Group) or keyword(form) == "NIL"
    members = form.items if isinstance(form, Group) else ()
    if not is_list or len(members) < fewest:
        raise error(f"{what} belongs here", form.pos, f"as in {example}")
    return members


def text(form: Form, what: str) -> str:
    if not isinstance(form, Atom) or not form.text:
        raise error(f"{what} belongs here", form.pos, "write it as a plain word")
    return form.text


def whole_number(form: Form) -> int:
    digits = keyword(form)
    if not (digits.isascii() and digits.isdigit() and len(digits) < 13):
        raise error("a whole number belongs here", form.pos, "as in 3")
    return int(digits)


def cost(form: Form) -> float:
    if not re.fullmatch(r"-?[0-9]{1,2}(\.[0-9]{1,3})?", keyword(form)):
        raise error("a number between -100 and 100 belongs here", form.pos, "as in 1.5")
    return float(keyword(form))


def only_argument(form: Form, example: str) -> Form:
    if not isinstance(form, Group) or len(form.items) != 2:
        raise error(f"{head(form)} takes one value", form.pos, f"as in {example}")
    return form.items[1]


class CategoryReader:
    def __init__(self, mentions: list[Mention], alphabet: Alphabet = PLAIN) -> None:
        self.mentions = mentions
        self.alphabet = alphabet
        self.written: set[tuple[str, str]] = set()
        """Each kind of name with each way that one was written."""

    def name(self, form: Form, kind: str, defines: bool) -> str:
        name = text(form, f"the name of {'an' if kind == 'affix' else 'a'} {kind}")
        self.written.add((kind, name))
        name = self.alphabet.name(name)
        if name.startswith("$") and (keyword(form) or kind != "affix"):
            raise error(f"{name} has no meaning here", form.pos, "a name cannot start with $")
        self.mentions.append(Mention(kind, name, form.pos, defines))
        return name

    def pairs(self, forms: Iterable[Form]) -> Features:
        seen: set[str] = set()

        def pair(form: Form) -> tuple[str, str]:
            if not isinstance(form, Group) or len(form.items) != 2:
                raise error("a feature and its value belong here", form.pos, "as in (NUM PL)")
            feature = self.name(form.items[0], "feature", True)
            if feature in seen:
                raise error(f"{feature} is given twice", form.pos, "keep one value")
            seen.add(feature)
            return feature, self.name(form.items[1], "value", True)

        return read_each(pair, forms)

    def condition(self, form: Form) -> Condition:
        first, *rest = items(form, "a feature test", "(NUM PL)")
        if head(form) == "$NOT":
            inner = self.condition(only_argument(form, "($NOT (NUM PL))"))
            return inner._replace(negated=not inner.negated)
        if head(form) in STATES and not rest:
            return Condition(head(form))
        if head(form) == "$CASE":
            return Condition("$CASE", self.cases(form, (*CASES, LISTED)))
        feature = self.name(first, "feature", False)
        return Condition(feature, read_each(lambda value: self.name(value, "value", False), rest))

    def cases(self, form: Form, known: tuple[str, ...] = CASES) -> tuple[str, ...]:
        values = items(form, "a letter case", "($CASE LOWER)", 2)[1:]
        for value in values:
            if keyword(value) not in known:
                raise error("this is no letter case", value.pos, "use " + ", ".join(known))
        return tuple(map(keyword, values))

    def test(self, form: Form) -> Test:
        first, *rest = items(form, "a categorization", "(V) or (V (TRANS MINUS))")
        labels = [] if keyword(first) == SAME else [first]
        if head(first) == "$OR":
            labels = list(items(first, "a choice of categories", "($OR N ADJ)", 2)[1:])
        return Test(
            read_each(lambda label: self.name(label, "category", False), labels),
            read_each(self.condition, rest),
        )

    def affix(self, form: Form, made: bool = False) -> Affix:
        first, *rest = items(form, "an affix", "(ING)")
        name = self.name(first, "affix", made)
        if rest and not made:
            raise error("an affix has only its name here", rest[0].pos, f"write ({name})")
        given = [item for item in rest if head(item) == "$GIVES"]
        pairs = (
            pair for item in given for pair in items(item, "pairs", "($GIVES (NUM PL))", 2)[1:]
        )
        test = self.test_of_host([item for item in rest if item not in given])
        return Affix(name, test.conditions, self.pairs(pairs), test.labels)

    def test_of_host(self, forms: list[Form]) -> Test:
        """What an affix asks of the word that it is joined to."""
        categories = [item for item in forms if head(item) == "$CATEGORY"]
        labels = (
            label for item in categories for label in items(item, "labels", "($CATEGORY N)", 2)[1:]
        )
        conditions = read_each(self.condition, (item for item in forms if item not in categories))
        return Test(
            read_each(lambda label: self.name(label, "category", False), labels), conditions
        )

    def result(self, form: Form, same_allowed: bool = False) -> Categorization:
        first, *rest = items(form, "a categorization", "(N (NUM PL))")
        same = same_allowed and keyword(first) == SAME
        label = SAME if same else self.name(first, "category", True)
        return Categorization(label, self.pairs(rest), pos=form.pos)

    def lexical(self, form: Form) -> Categorization:
        """A categorization in an entry, which may hold ``$`` clauses."""
        first, *rest = items(form, "a categorization", "(N (CMNF CMN))")
        clauses = [item for item in rest if (head(item) or keyword(item)).startswith("$")]
        pairs = self.pairs(item for item in rest if item not in clauses)
        result = Categorization(self.name(first, "category", True), pairs, pos=form.pos)
        for clause in clauses:
            result = self._clause(result, clause)
        if result.stems and (result.pointer or result.amends or result.only_with):
            message = "$STEM cannot stand beside $OF, $ALSO, $AMEND or $WITH"
            raise error(message, form.pos, "put it in the entry of the lemma")
        return result

    def _clause(self, result: Categorization, clause: Form) -> Categorization:
        kind = head(clause) or keyword(clause)
        if kind not in CLAUSES:
            hint = suggest(kind, CLAUSES, "an entry may hold " + ", ".join(CLAUSES))
            raise error(f"{kind} has no meaning in an entry", clause.pos, hint)
        if kind == "$AMEND":
            return replace(result, amends=True)
        arguments = items(clause, f"{kind} with its values", f"({kind} …)", 2)[1:]
        if kind == "$COUNT":
            return replace(result, count=whole_number(only_argument(clause, "($COUNT 12)")))
        if kind == "$COST":
            return replace(result, cost=cost(only_argument(clause, "($COST 1.5)")))
        if kind == "$NOTE":
            label, *words = read_each(lambda word: text(word, "a word"), arguments)
            return replace(result, notes=(*result.notes, (label.upper(), *words)))
        if kind == "$STEM":
            return replace(result, stems=(*result.stems, self._second_stem(clause)))
        names = tuple(
            self.affix(argument).name for argument in arguments if isinstance(argument, Group)
        )
        stems = [index for index, item in enumerate(arguments) if isinstance(item, Atom)]
        if kind == "$WITH":
            if stems:
                raise error("$WITH takes suffixes", clause.pos, "as in ($WITH (ER) (IST))")
            return replace(result, only_with=names)
        if len(stems) != 1 or result.pointer:
            raise error(f"{kind} takes one stem", clause.pos, f"as in ({kind} go (ED))")
        at = stems[0]
        pointer = Pointer(text(arguments[at], "a stem"), names[:at], names[at:], kind == "$OF")
        return replace(result, pointer=pointer)

    def _second_stem(self, clause: Form) -> SecondStem:
        _, letters, *cells = items(clause, "a stem with its cells", "($STEM reg GEN.SG DAT.SG)", 3)

        def cell(form: Form) -> str:
            if isinstance(form, Group):
                return self.affix(form).name
            return self.alphabet.name(text(form, "the name of a row or a set"))

        return SecondStem(text(letters, "a stem"), read_each(cell, cells))

    def entries(self, form: Form) -> list[Entry]:
        """``(CAT (N))``, or ``((CAT DOG) (N))`` for one entry each."""
        first, *rest = items(form, "a stem with a categorization", "(CAT (N))", 2)
        stems = items(first, "a stem", "CAT") if isinstance(first, Group) else (first,)
        categorizations = read_each(self.lexical, rest)
        return [Entry(text(stem, "a stem"), categorizations, stem.pos) for stem in stems]


def read_form(source: Source) -> Group:
    """The one list that a short text, such as an argument or a cell, consists of."""
    problems: list[Diagnostic] = []
    forms = parse(source, problems)
    if problems:
        raise MorphError(*problems)
    if len(forms) != 1 or not isinstance(forms[0], Group):
        raise error(f"{source.text!r} is not one list", hint="as in (N (NUM PL))")
    return forms[0]


def read_categorization(written: str, alphabet: Alphabet = PLAIN) -> Categorization:
    """As an analysis prints it. A value that is itself a category is kept as its text."""

    def flattened(pair: Form) -> Form:
        if not (isinstance(pair, Group) and len(pair.items) == 2):
            return pair
        name, value = pair.items
        return pair._replace(items=(name, Atom(shown(value), value.pos)))

    def shown(form: Form) -> str:
        return form.text if isinstance(form, Atom) else show(*map(shown, form.items))

    form = read_form(Source("<categorization>", written))
    return CategoryReader([], alphabet).result(
        form._replace(items=tuple(map(flattened, form.items)))
    )
