"""Typing one rule of each section.

``($FORK (s $>) ((S)) END)`` becomes an ``AnalysisRule``, which takes *cats* to ``cat+(S)``.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from ....base import limits
from ....base.alphabet import Alphabet
from ....base.errors import Diagnostic, MorphError, closest, error, suggest
from ....model.categories import Features
from ....model.patterns import Affix
from ....model.rules import (
    END,
    FAIL,
    VETO,
    AffixTest,
    AnalysisRule,
    CombinationRule,
    RedundancyRule,
    Rule,
    TagRule,
    UniMorphRule,
    UnlistedRule,
)
from ....model.ruleset import Mention
from ....model.unimorph import Path, read_bundle
from ....model.variants import variants
from ..syntax import Atom, Form, Group, head, keyword
from .categories import cost, items, only_argument, read_each, text, whole_number
from .sequences import SEQUENCE_CLAUSES, SequenceReader
from .words import Options

FLAGS = {
    "AN": {
        "$SAVE": "save",
        "$REV": "reverse",
        "$FORK": "fork",
        "$ELSE": "otherwise",
        "$ALSO": "is_one_way",
    },
    "MC": {"$FORK": "fork", "$DERIVE": "derives"},
    "RD": {"$FORK": "fork"},
    "COMPOUNDS": {"$NESTED": "nested", "$GUESS": "guess", "$HEAD-FIRST": "head_first"},
    "SEQUENCES": {"$BARE": "bare", "$DISTINCT": "distinct"},
    "BREAKS": {"$KEEP": "keeps"},
    "TEXT": {"$APART": "apart"},
    "UNLISTED": {"$GUESS": "guess", "$KNOWN": "known"},
}
_SHAPES = {
    "AN": (2, "a left half and a right half", "($REV ($0 S) (1 (S)))"),
    "MC": (4, "a test, prefixes, suffixes and a result", "((N) NIL ((S)) (N (NUM PL)))"),
    "RD": (1, "a test and features", "((N) (NUM SG))"),
    "UNLISTED": (2, "a pattern and a categorization", "($GUESS ($3) (N))"),
    "COMPOUNDS": (3, "a first part, a joint and a last part", '((N) "-" (N))'),
    "UD": (2, "a test and tags or features", "((N (NUM PL)) NOUN Number=Plur)"),
    "SEQUENCES": (1, "a test for each part", "((N) ($ANY (N)) (N))"),
    "BREAKS": (1, "the letters to break at", '(("-"))'),
    "TEXT": (1, "a left half, and a right half for each word", '(($ "n\'t") (1) (2))'),
    "UNIMORPH": (2, "a test and UniMorph features", "((N (NUM PL)) N PL)"),
}


def _all(*reads: Callable[[], Any]) -> list[Any]:
    """Read every field of a rule, so that a fault in one does not hide a fault in the next."""
    results = []
    faults: list[Diagnostic] = []
    for read in reads:
        try:
            results.append(read())
        except MorphError as fault:
            faults += fault.diagnostics
    if faults:
        raise MorphError(*faults)
    return results


class RuleReader(SequenceReader):
    def __init__(self, mentions: list[Mention], alphabet: Alphabet) -> None:
        super().__init__(mentions, alphabet)
        self._values: list[Form] = []
        """Those that ``$FOR`` has taken, in the rule that is being read."""

    def rules(self, section: str, form: Group) -> list[Rule]:
        """The rule that a list stands for, or with ``$FOR`` the rules."""
        self.written_out = 0
        self._values.clear()
        try:
            return self._rules(section, form)
        except MorphError as fault:
            raise MorphError(*map(self._about_value, fault.diagnostics)) from None

    def _rules(self, section: str, form: Group) -> list[Rule]:
        rules: list[Rule] = []
        for copy, written in self.copies(form):
            if len(rules) == limits.COPIES:
                raise error(f"$FOR makes more than {limits.COPIES} rules", form.pos, code="limit")
            rule = self._rule(section, written)
            rule.copy = copy
            if rules:
                rule.name = None
                if isinstance(rules[-1], AnalysisRule):
                    rules[-1].on_failure = None
            rules.append(rule)
        return rules

    def copies(self, form: Group) -> Iterator[tuple[str, Group]]:
        if head(form) != "$FOR":
            yield "", form
            return
        example = '($FOR ?X ("un" "re") rule)'
        if len(form.items) != 4 or not isinstance(form.items[-1], Group):
            message = "$FOR takes a variable, its values and one rule"
            raise error(message, form.pos, f"as in {example}")
        _, names, values, template = form.items
        variables = list(map(keyword, names.items if isinstance(names, Group) else [names]))
        if not variables or not all(re.fullmatch(r"\?.+", variable) for variable in variables):
            raise error("a variable starts with ?", names.pos, f"as in {example}")
        for row in self._rows(values, len(variables) if isinstance(names, Group) else None):
            filled = self._substitute(template, dict(zip(variables, row, strict=True)))
            assert isinstance(filled, Group)
            label = row[0].text if isinstance(row[0], Atom) else head(row[0])
            for inner, rule in self.copies(filled):
                yield f"{label} {inner}".strip(), rule

    def _rows(self, values: Form, width: int | None) -> Iterator[tuple[Form, ...]]:
        if keyword(values) in self.tables:
            self.mentions.append(Mention("set", keyword(values), values.pos, False))
            values = Group(self.tables[keyword(values)], values.pos, values.pos)
        elif width is not None and isinstance(values, Atom):
            hint = suggest(keyword(values), self.tables, "define it under [TABLES]")
            raise error(f"no table is named {values.text}", values.pos, hint, "undefined-name")
        if isinstance(values, Group) and not values.items:
            raise error("$FOR has no values", values.pos, 'as in ("un" "re")')
        for value in values.items if isinstance(values, Group) else (values,):
            if width is not None:
                if not isinstance(value, Group) or len(value.items) != width:
                    is_longer = isinstance(value, Group) and len(value.items) > width
                    hint = "for a value of several letters, write it in quotes" if is_longer else ""
                    raise error(f"a list of {width} values belongs here", value.pos, hint)
                self._values += value.items
                yield value.items
                continue
            self._values.append(value)
            if isinstance(value, Group):
                yield (value,)
            else:
                for member in self.members(value):
                    name = (
                        member.name if isinstance(member, Affix) else self.alphabet.decode(member)
                    )
                    yield (Atom(name, value.pos, True),)

    def _substitute(self, form: Form, values: dict[str, Form]) -> Form:
        if isinstance(form, Atom):
            return values.get(keyword(form), form)
        self._count(1, form)
        return form._replace(items=tuple(self._substitute(item, values) for item in form.items))

    def _about_value(self, fault: Diagnostic) -> Diagnostic:
        """A fault in a value of ``$FOR`` is mended otherwise than the same fault in a rule."""
        for value in self._values:
            if isinstance(value, Atom):
                if fault.pos == value.pos and fault.code == "undefined-name":
                    hint = f'write it in quotes: "{value.text}"'
                    if meant := closest(keyword(value), self.sets):
                        hint = f"did you mean {meant}? If not, {hint}"
                    return fault._replace(hint=hint)
            elif letters := _plain_words(value):
                hint = f'write it in quotes: "{"".join(letters)}"'
                if fault.pos == value.pos and len(letters) == 1:
                    return fault._replace(hint=hint)
                if len(letters) > 1 and fault.pos in [item.pos for item in value.items[1:]]:
                    message = "a value of $FOR stands for one constituent, not for a sequence"
                    if any(len(word) > 1 for word in letters):
                        hint = "name the sequence under [PATTERNS], and give that name in a row"
                    return Diagnostic(message, value.pos, hint)
        return fault

    def _rule(self, section: str, form: Group) -> Rule:
        rest = list(form.items)
        options = Options(pos=form.pos)
        if head(form) and not head(form).startswith("$") and head(form) != "NIL":
            options["name"] = self.rule_name(rest.pop(0), section)
        while rest and self._option(rest[0], section, options):
            del rest[0]
        fewest, what, example = _SHAPES[section]
        if len(rest) < fewest:
            raise error(f"this rule needs {what}", form.pos, f"as in {example}")
        rule: Rule = getattr(self, "_" + section.lower())(rest, options)
        return rule

    def rule_name(self, form: Form, section: str) -> str:
        name = keyword(form)
        if name == END or name.isdigit():
            raise error(f"{name} cannot be the name of a rule", form.pos, "choose another word")
        self.mentions.append(Mention(section, name, form.pos, True))
        return name

    def _option(self, form: Form, section: str, options: Options) -> bool:
        flags = FLAGS.get(section, {})
        word = keyword(form)
        kind = head(form)
        if word in flags:
            options[flags[word]] = True
        elif word.startswith("$") and word != "$":
            hint = suggest(word, flags, "it takes " + (", ".join(flags) or "no flags"))
            raise error(f"{word} is not a flag of this kind of rule", form.pos, hint)
        elif kind == "$COST":
            options["cost"] = cost(only_argument(form, "($COST 2)"))
        elif (kind, section) == ("$CASE", "UNLISTED"):
            options["cases"] = self.cases(form)
        elif section == "SEQUENCES" and kind in SEQUENCE_CLAUSES and isinstance(form, Group):
            self.sequence_clause(form, options)
        elif kind == "$MIN" and section in ("COMPOUNDS", "SEQUENCES"):
            options["shortest"] = max(1, whole_number(only_argument(form, "($MIN 3)")))
        else:
            return False
        return True

    def _an(self, rest: list[Form], options: Options) -> Rule:
        left_half, right_half, *targets = rest
        size = len(left_half.items) if isinstance(left_half, Group) else limits.CONSTITUENTS
        left, right, branches = _all(
            lambda: self.left(left_half),
            lambda: self.right(right_half, size),
            lambda: read_each(self._branch, targets[:2]),
        )
        if surplus := targets[2:]:
            hint = "after the right half come two branches at most"
            raise error("this rule has too many fields", surplus[0].pos, hint)
        if not any(variants(left)):
            raise error("the $STEM tests of this rule contradict each other", left_half.pos)
        options.update(zip(("on_success", "on_failure"), branches, strict=False))
        return AnalysisRule(left=left, right=right, **options)

    def _branch(self, form: Form) -> str:
        name = keyword(form)
        if not name or (name.startswith("$") and name != FAIL):
            hint = "flags come before the left half" if name else "is a ) missing or misplaced?"
            raise error("a rule's name, END or $FAIL belongs here", form.pos, hint)
        if name not in (END, FAIL):
            self.mentions.append(Mention("AN", name, form.pos, False))
        return name

    def _mc(self, rest: list[Form], options: Options) -> Rule:
        categorization, prefixes, suffixes, *outcomes = rest
        test, sides, results = _all(
            lambda: self.test(categorization),
            lambda: self._sides(prefixes, suffixes),
            lambda: read_each(lambda form: self.result(form, same_allowed=True), outcomes),
        )
        return CombinationRule(test=test, results=results, **sides, **options)

    def _sides(self, first: Form, second: Form) -> Options:
        named = [
            form
            for form in (first, second)
            if items(form, "a list of affixes", "((ING .)) or NIL", 0)
        ]
        if not named:
            message = "a rule names prefixes, suffixes or both"
            raise error(message, second.pos, "only one of the two lists may be NIL")
        if len({head(side) == "$NEXT" for side in named}) > 1:
            raise error("a circumfix has $NEXT in both lists, or in neither", second.pos)
        lists = dict(zip(("affixes", "closing"), read_each(self._affix_list, named), strict=False))
        return {"on_prefixes": named[0] is first, "next_only": head(named[0]) == "$NEXT", **lists}

    def _affix_list(self, side: Form) -> tuple[AffixTest, ...]:
        if head(side) != "$NEXT":
            return read_each(self._affix_test, items(side, "", ""))
        choices = items(side, "$NEXT with an affix", "($NEXT (ING))", 2)[1:]
        return sum(read_each(self._next_affixes, choices), ())

    def _next_affixes(self, form: Form) -> tuple[AffixTest, ...]:
        tests = []
        for member in self.members(form):
            if isinstance(member, Affix):
                name = member.name
            else:
                name = self.alphabet.name(self.alphabet.decode(member))
            tests.append(AffixTest(name))
        return tuple(tests)

    def _affix_test(self, form: Form) -> AffixTest:
        if isinstance(form, Atom):
            raise error("each affix is a list of its own", form.pos, f"as in (({form.text}))")
        first, *flags = items(form, "an affix", "(ING .)")
        if len(flags) > 1 or (flags and keyword(flags[0]) not in ("*", ".")):
            raise error("this is no flag", flags[-1].pos, "use * for flagged or . for unflagged")
        return AffixTest(self.name(first, "affix", False), keyword(flags[0]) if flags else "")

    def _rd(self, rest: list[Form], options: Options) -> Rule:
        if list(map(keyword, rest[1:])) == [FAIL]:
            if "fork" in options or "cost" in options:
                raise error("a rule that discards has no $FORK and no cost", options["pos"])
            return RedundancyRule(test=self.test(rest[0]), features=(), discards=True, **options)
        if list(map(keyword, rest[1:])) == [VETO]:
            return RedundancyRule(test=self.test(rest[0]), features=(), vetoes=True, **options)
        test, features = _all(lambda: self.test(rest[0]), lambda: self.pairs(rest[1:]))
        if not features and "cost" not in options:
            raise error("this rule adds nothing", options["pos"], "as in ((N) (NUM SG))")
        return RedundancyRule(test=test, features=features, **options)

    def _unlisted(self, rest: list[Form], options: Options) -> Rule:
        pattern, results = _all(
            lambda: self._shape(rest[0]), lambda: read_each(self.result, rest[1:])
        )
        return UnlistedRule(pattern=pattern, results=results, **options)

    def _ud(self, rest: list[Form], options: Options) -> Rule:
        tags, features = universal_tags(rest[1:])
        return TagRule(test=self.test(rest[0]), tags=tags, features=features, **options)

    def _unimorph(self, rest: list[Form], options: Options) -> Rule:
        test, paths = _all(lambda: self.test(rest[0]), lambda: read_each(bundle_paths, rest[1:]))
        return UniMorphRule(test=test, paths=sum(paths, ()), **options)


def universal_tags(forms: Sequence[Form]) -> tuple[tuple[str, ...], Features]:
    """The tags, and the features, of ``NOUN Number=Plur``."""
    words = read_each(lambda form: text(form, "a tag or Feature=Value"), forms)
    for form, word in zip(forms, words, strict=True):
        if not re.fullmatch(r"[^\s=|]+(=[^\s=|]+)?", word):
            raise error("a tag or Feature=Value belongs here", form.pos, "as in Number=Plur")
    tags = tuple(word.upper() for word in words if "=" not in word)
    pairs = (word.partition("=") for word in words if "=" in word)
    features = tuple((name, value) for name, _, value in pairs)
    return tags, features


def bundle_paths(form: Form) -> tuple[Path, ...]:
    """``(ACC PL)`` and ``"ACC(PL)"`` say the same. In the first, ``$FOR`` can fill in a part."""
    if isinstance(form, Group):
        first, *rest = items(form, "a feature and those under it", "(ACC PL)")
        above = text(first, "a feature").upper()
        return (
            (above,),
            *((above, *path) for paths in read_each(bundle_paths, rest) for path in paths),
        )
    try:
        return read_bundle(form.text) if form.text else ()
    except MorphError as fault:
        raise MorphError(fault.diagnostics[0]._replace(pos=form.pos)) from None


def _plain_words(form: Group) -> list[str]:
    """The words of a list such as ``(n g)``. None, if it holds a list or starts with a keyword."""
    words = [item.text for item in form.items if isinstance(item, Atom)]
    return words if len(words) == len(form.items) and not head(form).startswith("$") else []
