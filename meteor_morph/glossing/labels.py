"""What stands under a piece of a word.

A row of a table may say its gloss. Otherwise an affix that is named for its meaning, such as (ABL),
is glossed by its name. One that is named for its letters, such as (ED), is glossed by the features
that MC gives for it, as UniMorph tags if the rule set has them, in the spelling of Leipzig's list.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from ..model.categories import Categorization, Features
from ..model.facts import NO_FACTS
from ..model.grammar.parts import Cell
from ..model.results import Analysis
from ..model.rules import CombinationRule, Rule
from ..model.ruleset import Description, RuleSet
from ..model.unimorph import PARTS_OF_SPEECH, read_bundle

MEANING = "GLOSS"
"""The kind of ``$NOTE`` that gives a stem's meaning."""
_IN_LEIPZIG = {"MASC": "M", "FEM": "F", "NEUT": "N", "NFIN": "INF", "PSS": "POSS", "RFLX": "REFL"}
"""The UniMorph tags that Leipzig's list spells otherwise."""


def stem_label(analysis: Analysis) -> str:
    meanings = (note[1:] for note in analysis.notes if note[0] == MEANING and note[1:])
    return ".".join(" ".join(next(meanings, [analysis.stem])).split())


def affix_labels(analysis: Analysis, path: Sequence[Rule], ruleset: Description) -> dict[str, str]:
    """``path`` has the rules that made the analysis."""
    labels = {name: name for name in analysis.prefixes + analysis.suffixes}
    if not isinstance(ruleset, RuleSet):
        return labels
    for rule in path:
        if not isinstance(rule, CombinationRule):
            continue
        if isinstance(rule.origin, Cell) and rule.origin.meaning.gloss:
            labels |= dict.fromkeys(rule.names, rule.origin.meaning.gloss)
            continue
        if rule.derives:
            continue
        features = _given(rule, analysis)
        meaning = list(_tags(features, analysis, ruleset)) or list(_values(features, ruleset))
        label = ".".join(dict.fromkeys(_IN_LEIPZIG.get(tag, tag) for tag in meaning))
        label = re.sub(r"\b([123])\.(?=SG|DU|PL)", r"\1", label)
        accounted = rule.names if rule.next_only or rule.closing else rule.names[-1:]
        for name in labels.keys() & accounted:
            if label and _is_named_for_its_letters(name, ruleset):
                labels[name] = label
    return labels


def _given(rule: CombinationRule, analysis: Analysis) -> Features:
    """Those of the rule's result that is most like the analysis."""

    def likeness(result: Categorization) -> tuple[bool, int]:
        shared = sum(analysis.features.get(name) == value for name, value in result.features)
        return result.label == analysis.category, shared

    return max(rule.results, key=likeness).features if rule.results else ()


def _tags(features: Features, analysis: Analysis, ruleset: RuleSet) -> Iterator[str]:
    """The tags of the word's UniMorph bundle that these features bring."""
    bundle = set(read_bundle(analysis.unimorph)) if analysis.unimorph else set()
    names = {name for name, _ in features}
    for rule in ruleset.unimorph:
        asked = [test for test in rule.test.conditions if test.feature in names]
        is_brought = any(not test.negated for test in asked)
        holds = all(test.holds(features, NO_FACTS) for test in asked)
        if is_brought and holds and bundle.issuperset(rule.paths):
            for *above, tag in rule.paths:
                is_subject = tag == "NOM" and not above and len(rule.paths) > 1
                is_category = tag in PARTS_OF_SPEECH and not tag.startswith("V.")
                if not (is_subject or is_category or tag.startswith("LGSPEC")):
                    yield tag.removeprefix("V.")


def _values(features: Features, ruleset: RuleSet) -> Iterator[str]:
    for name, value in features:
        if name not in ruleset.hidden and value != "MINUS":
            yield name if value == "PLUS" else value


def _is_named_for_its_letters(name: str, ruleset: RuleSet) -> bool:
    if name in ruleset.spellings:
        return True
    key = ruleset.alphabet.fold(name)
    making = (rule for rule in ruleset.an if any(affix.name == name for affix in rule.affixes))
    return any(key in rule.letters_sought for rule in making)
