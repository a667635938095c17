"""Which words an edit can touch.

An analysis rule can change a word only if its left half, before or after the edit, matches one of
the workspaces that the word had. An MC rule can only if one of them has its affix, and an entry
only if one has its letters. So all workspaces are kept in one string, which is searched. For RD
rules see ``completing``. Any other change touches every word.
"""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import fields, replace
from functools import cached_property
from itertools import accumulate
from typing import TypeVar

from ...analyzer import Analyzer
from ...base.errors import LimitError
from ...lexicon.store import Lexicon
from ...model.patterns import (
    Affix,
    Constituent,
    Context,
    Edge,
    Half,
    Letters,
    OneOf,
    Ref,
    mirrored,
)
from ...model.rules import END, FAIL, AnalysisRule, Rule
from ...model.ruleset import RuleSet
from ...morph.compiled.decomposing import Decomposer
from ...morph.compiled.runs import Runs
from ...morph.dictionary.decomposing import RowDecomposer
from ...morph.spellings import spellings
from ...morph.stages.analysis import AnalysisRules
from ...morph.stages.expressions import AFFIX_CODES, Codes, Expression
from .completing import MARK, Brought, before_rd

_Rule = TypeVar("_Rule", bound=Rule)
_MOST_PATTERNS = 400
_MOST_KEYS = 100
_END = AFFIX_CODES[-1]
"""It ends each workspace."""
_ALWAYS = "\U000dfffe"
"""The text of a word whose workspaces are not known."""
_COMPARED_APART = ("an", "labels", "mc", "rd", "unlisted", "entries", "tables")
_WITHOUT_EFFECT = (
    "about",
    "sources",
    "problems",
    "warnings",
    "mentions",
    "links",
    "unsaved",
    "sets",
    "grammar",
    "made_labels",
)
_IN_THE_LEXICON = ("stems", "included_lexicons", "spelling")


class _TouchesAll(Exception):
    """It cannot be said which words an edit touches."""


class Markers:
    """What stands for each affix in the texts, and for each categorization that RD is brought."""

    def __init__(self) -> None:
        self.codes = Codes()
        self.brought = Brought()


class Reach:
    """``texts`` has the workspaces of each word. ``learn`` fills in those that are missing."""

    def __init__(self, analyzer: Analyzer, texts: dict[str, str], markers: Markers) -> None:
        self.analyzer = analyzer
        self.texts = texts
        self.markers = markers
        self.codes = markers.codes
        self._joined: tuple[str, list[int], list[str]] | None = None

    @cached_property
    def _decomposer(self) -> Decomposer | RowDecomposer | None:
        """The same rules, made to give up nothing: each saves what it rewrites, and none fails."""
        rules = self.analyzer.ruleset
        if not isinstance(rules, RuleSet) or rules.sequences:
            return None
        if rules.tables:
            return RowDecomposer(rules, self.analyzer.lexicon)
        an = [
            replace(
                rule,
                save=not rule.fork,
                on_success=END if rule.on_success == FAIL else rule.on_success,
                on_failure=END if rule.on_failure == FAIL else rule.on_failure,
            )
            for rule in rules.an
        ]
        return Decomposer(Runs(AnalysisRules(replace(rules, an=an))))

    @cached_property
    def _before_rd(self) -> Analyzer:
        assert isinstance(self.analyzer.ruleset, RuleSet)
        return before_rd(self.analyzer, self.analyzer.ruleset)

    @cached_property
    def _cuts(self) -> re.Pattern[str]:
        """A word with one of these may be analysed in pieces."""
        rules = self.analyzer.ruleset
        assert isinstance(rules, RuleSet)
        joints = [
            *(rule.joint for rule in rules.compounds if rule.head_first),
            *(rule.letters for rule in rules.breaks),
        ]
        return re.compile("|".join([f"[{AFFIX_CODES}]", *map(re.escape, joints)]))

    def learn(self, words: Iterable[str]) -> None:
        decomposer = self._decomposer
        lexicon = self.analyzer.lexicon
        for word in words:
            self._joined = None
            self.texts[word] = _ALWAYS
            try:
                if decomposer and (word.isascii() or self.analyzer.legible(word) == word):
                    keys = [key for key, _ in spellings(word, lexicon)]
                    if all(keys) and not self._cuts.search(word + keys[0]):
                        made = (result for key in keys for result in decomposer.decompose(key))
                        texts = {self.codes.text(*tentative[:3]) + _END for tentative in made}
                        brought = self.markers.brought.text(word, self.analyzer, self._before_rd)
                        self.texts[word] = "".join(texts) + brought + _END
            except LimitError:
                continue

    def touched(self, new: Analyzer) -> set[str] | None:
        """None for all words. A word that has no text yet is left to the caller."""
        old = self.analyzer
        if not (isinstance(old.ruleset, RuleSet) and isinstance(new.ruleset, RuleSet)):
            return None
        try:
            expressions = list(dict.fromkeys(self._signs(old.ruleset, new.ruleset, new.lexicon)))
        except _TouchesAll:
            return None
        if len(expressions) > _MOST_PATTERNS or "" in expressions:
            return None
        return {
            word for expression in (_ALWAYS, *expressions) for word in self._matching(expression)
        }

    def prepare(self) -> tuple[str, list[int], list[str]]:
        if self._joined is None:
            texts = self.texts.values()
            self._joined = "".join(texts), [0, *accumulate(map(len, texts))], list(self.texts)
        return self._joined

    def _matching(self, expression: str) -> Iterator[str]:
        (text, starts, words) = self.prepare()
        search = re.compile(expression, re.DOTALL).search
        at = 0
        while at < len(words) and (found := search(text, starts[at])):
            at = bisect_right(starts, found.start(), at)
            yield from words[at - 1 : at]

    def _signs(self, old: RuleSet, new: RuleSet, lexicon: Lexicon) -> Iterator[str]:
        """What a touched word has in its text. Raises ``_TouchesAll`` if that cannot be said."""
        passed = (*_COMPARED_APART, *_WITHOUT_EFFECT, *_IN_THE_LEXICON)
        for name in (field.name for field in fields(old) if field.name not in passed):
            if _meaning(getattr(old, name)) != _meaning(getattr(new, name, None)):
                raise _TouchesAll
        if any(
            old.always_guess or not rule.guess for rule in _differing(old.unlisted, new.unlisted)
        ):
            raise _TouchesAll
        for rule in _rewritten(old, new):
            for variant in rule.variants:
                left = _resolved(variant.left)
                yield self._needed(mirrored(left) if rule.reverse else left)
        if names := {name for rule in _differing(old.mc, new.mc) for name in rule.names}:
            yield f"[{''.join(self.codes[Affix(name).plain] for name in names)}]"
            if forms := _forms_with(names, lexicon):
                yield _any_of(forms) + f"(?=[{AFFIX_CODES}])"
        if completing := _differing(old.rd, new.rd):
            if old.always_guess or any(rule.vetoes for rule in (*old.rd, *new.rd)):
                raise _TouchesAll
            if numbers := list(self.markers.brought.signs(old, new, completing)):
                yield MARK + _any_of(numbers)
        if lexicon is not self.analyzer.lexicon:
            yield from map(re.escape, _changed_keys(self.analyzer.lexicon, lexicon))

    def _needed(self, left: Half) -> str:
        """The longest stretch of fixed length. The search starts at its rarest part."""
        stretches: list[Half] = [()]
        for part in left:
            if part.width is None:
                stretches += [(*stretches.pop(), *part.required), part.required]
            elif not isinstance(part, Context) and part not in (Edge("$0"), Edge("$$")):
                stretches[-1] += (part,)
        best = max(stretches, key=lambda half: sum(1 + (part.width or 0) for part in half))
        if not any(part.width for part in best):
            return ""
        at = min(range(len(best)), key=lambda place: _commonness(best[place]))
        rarest, before, after = (
            Expression(half, self.codes).source
            for half in (best[at : at + 1], best[: at + 1], best[at + 1 :])
        )
        return f"{rarest}(?<={before}){after}"


def _commonness(part: Constituent) -> float:
    if isinstance(part, OneOf) and not part.negated:
        return sum(0.2 if len(member) > 1 else 1 for member in part.members)
    return 0.1 ** (part.width - 1) if isinstance(part, Letters) else 100 + (not part.width)


def _resolved(left: Half) -> Half:
    """A number stands for no more than its constituent does, if that has a fixed length."""
    made: list[Constituent] = []
    for part in left:
        again = made[part.number - 1] if isinstance(part, Ref) else part
        made.append(again if again.width else part)
    return tuple(made)


def _meaning(value: object) -> object:
    if isinstance(value, list):
        return [member.meaning if isinstance(member, Rule) else member for member in value]
    return value


def _shared_ends(old: Sequence[Rule], new: Sequence[Rule]) -> tuple[int, int]:
    most = min(len(old), len(new))
    start = 0
    end = 0
    while start < most and old[start].meaning == new[start].meaning:
        start += 1
    while start + end < most and old[-1 - end].meaning == new[-1 - end].meaning:
        end += 1
    return start, end


def _differing(old: Sequence[_Rule], new: Sequence[_Rule]) -> list[_Rule]:
    if len(old) == len(new):
        return [
            rule
            for old_rule, new_rule in zip(old, new, strict=True)
            if old_rule.meaning != new_rule.meaning
            for rule in (old_rule, new_rule)
        ]
    start, end = _shared_ends(old, new)
    return [*old[start : len(old) - end], *new[start : len(new) - end]]


def _rewritten(old: RuleSet, new: RuleSet) -> list[AnalysisRule]:
    """Raises ``_TouchesAll`` unless a workspace that none of these matches goes the same way."""
    rules = _differing(old.an, new.an)
    if len(old.an) == len(new.an) and old.labels == new.labels:
        if any(
            rule.on_failure != new_rule.on_failure
            for rule, new_rule in zip(rules[::2], rules[1::2], strict=True)
        ):
            raise _TouchesAll
        return rules
    start, end = _shared_ends(old.an, new.an)

    def places(each: RuleSet) -> dict[str, int]:
        last = len(each.an) - end
        return {
            name: at if at < start else start + max(0, at - last)
            for name, at in each.labels.items()
        }

    rules = [
        rule for rule_set in (old, new) for rule in rule_set.an[start : len(rule_set.an) - end]
    ]
    before = places(old)
    after = places(new)
    if any(rule.on_failure for rule in rules) or any(
        after.get(name, at) != at for name, at in before.items()
    ):
        raise _TouchesAll
    return rules


def _forms_with(names: set[str], lexicon: Lexicon) -> set[str]:
    """The irregular forms that have one of these affixes built in."""

    def has_one(listing: str) -> bool:
        pointers = (listed.categorization.pointer for listed in lexicon.decoded(listing).pointing)
        return any(
            pointer and not names.isdisjoint(pointer.prefixes + pointer.suffixes)
            for pointer in pointers
        )

    listings = {listing for listing in set(lexicon.listings.values()) if has_one(listing)}
    return {key for key, listing in lexicon.listings.items() if listing in listings}


def _any_of(keys: Iterable[str]) -> str:
    """As a tree of choices, which is searched far more quickly than a list."""
    rests: dict[str, list[str]] = {}
    for key in keys:
        rests.setdefault(key[:1], []).append(key[1:])
    ways = [re.escape(first) + _any_of(own) if first else "" for first, own in rests.items()]
    return f"(?:{'|'.join(ways)})" if len(ways) > 1 else ways[0]


def _changed_keys(old: Lexicon, new: Lexicon) -> set[str]:
    """With the irregular forms that lead to them."""
    keys = {key for key, _ in old.listings.items() ^ new.listings.items()}
    for name in {*old.counts, *new.counts}:
        keys.update(
            key for key, _ in old.counts.get(name, {}).items() ^ new.counts.get(name, {}).items()
        )
    if len(keys) > _MOST_KEYS or old.has_sharp_s != new.has_sharp_s:
        raise _TouchesAll
    forms = (form for key in keys for form in old.get(key).forms + new.get(key).forms)
    return keys | {new.alphabet.fold(form.spelling) for form in forms}
