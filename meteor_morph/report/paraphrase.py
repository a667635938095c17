"""What a rule does, in plain words.

``((N) (NUM SG))`` "adds (NUM SG), where none of that is specified, to any N".
"""

from __future__ import annotations

import re

from ..base.errors import in_prose
from ..model import patterns
from ..model.categories import SAME, Categorization, Test, show_features
from ..model.patterns import Constituent, Half, show_element
from ..model.rules import (
    END,
    FAIL,
    AnalysisRule,
    BreakRule,
    CombinationRule,
    CompoundRule,
    RedundancyRule,
    Rule,
    SequenceRule,
    UnlistedRule,
)
from ..model.twolevel import GrammarRule, LexicalRule, Run, SpellingRule

_EDGES = {
    "$0": "the start",
    "$$": "the end",
    "$<": "the start of the stem",
    "$>": "the end of the stem",
}
_LEXICAL = {
    "MULTIPLICATION": "For each entry that matches the pattern, it adds the entries after =>>.",
    "COMPLETION": "It replaces each entry that matches the pattern with the one after =>.",
    "CONSISTENCY": "It drops each entry that matches the first pattern but not the second.",
}


def paraphrase(rule: Rule) -> str:
    match rule:
        case AnalysisRule():
            text = _analysis(rule)
        case CombinationRule():
            text = _combination(rule)
        case RedundancyRule(discards=True):
            text = f"It discards {_test(rule.test)}."
        case RedundancyRule(vetoes=True):
            text = f"If {_test(rule.test)} comes first, the word has no analysis."
        case SequenceRule():
            times = {"": "", "$OPT": "perhaps ", "$ANY": "as often as need be "}
            parts = ", then ".join(times[part.repeat] + _test(part.test) for part in rule.parts)
            text = f"A word with no other analysis may be several: {parts}."
        case BreakRule():
            where = f"loses “{rule.letters}” at {_EDGES[rule.edge]}" if rule.edge else ""
            text = f"A word with no analysis {where or f'falls into words at “{rule.letters}”'}."
        case RedundancyRule():
            added = f"adds {show_features(rule.features)}, where none of that is specified,"
            text = f"It {added if rule.features else 'applies'} to {_test(rule.test)}."
            if rule.fork:
                text += " The categorization also goes on without."
        case UnlistedRule():
            how = "is guessed to be" if rule.guess else "is"
            results = in_prose(map(str, rule.results), "and")
            text = f"A stem with {_pattern(rule.pattern, False)} {how} {results}."
        case CompoundRule():
            text = _compound(rule)
        case SpellingRule():
            text = _spelling(rule)
        case GrammarRule():
            text = f"{' followed by '.join(map(str, rule.daughters))} makes {rule.mother}."
        case LexicalRule():
            text = _LEXICAL[rule.section]
        case _:
            text = str(rule)
    text = re.sub("”(, then |, | and )“", "", text)  # single letters in a row read as one string
    return f"{text} It costs {rule.cost:g}." if rule.cost else text


def _compound(rule: CompoundRule) -> str:
    first = _test(rule.first) if rule.first else "any letters"
    last = _test(rule.last) if rule.last else "any letters"
    joint = f" and “{rule.joint}”" if rule.joint else ""
    verb = "may be guessed to be" if rule.guess else "may be"
    text = f"A stem {verb} {first}{joint} before {last}"
    text += ". The first part inflects." if rule.head_first else ", whose category it has."
    if rule.around:
        text += f" The joint is {_pattern(rule.around, False)}."
    if rule.nested:
        text += " The first part may be a compound itself."
    return text


def _part(part: Constituent, reverse: bool) -> str:
    match part:
        case patterns.Letters():
            return f"“{part.alphabet.decode(part.text[:: -1 if reverse else 1])}”"
        case patterns.OneOf():
            named = part.written if part.written.isalpha() else ""
            members = (show_element(member, part.alphabet) for member in sorted(part.members))
            choice = f"one of {named}" if named else in_prose(members)
            if part.is_letter:
                return f"any letter but {choice}" if part.members else "any letter"
            return f"anything but {choice}" if part.negated else choice
        case patterns.Many():
            return f"a run of {_part(part.element, reverse).removeprefix('one of ')}"
        case patterns.Alternation():
            if part.written[0].isalpha():
                return f"the pattern {part.written}"
            return (
                f"({in_prose(_pattern(half, reverse) or 'nothing' for half in part.alternatives)})"
            )
        case patterns.Context():
            where = "before" if part.ahead != reverse else "after"
            context = in_prose(_pattern(half, reverse) for half in part.alternatives)
            verb = "is not" if part.negated else "is"
            return f"a place that {verb} {where} ({context})"
        case patterns.StemTest():
            return f"nothing, but the stem needs {in_prose(map(str, part.conditions), 'and')}"
        case patterns.Count():
            return f"any {part.number} elements" if part.number > 1 else "any element"
        case patterns.Edge():
            return _EDGES[(part.mirrored if reverse else part).symbol]
        case patterns.Ref():
            return f"the same as constituent {part.number}"
        case patterns.Call():
            return f"what the function {part.name} takes"
    return "anything" if isinstance(part, patterns.Gap) else str(part)


def _pattern(half: Half, reverse: bool) -> str:
    return ", then ".join(_part(part, reverse) for part in half[:: -1 if reverse else 1])


def _analysis(rule: AnalysisRule) -> str:
    way = -1 if rule.reverse else 1
    kept = {part.number for part in rule.right if isinstance(part, patterns.Ref)}
    gone = [
        part
        for number, part in enumerate(rule.left, 1)
        if number not in kept and not isinstance(part, patterns.Edge)
    ]
    new = [part for part in rule.right if not isinstance(part, patterns.Ref)]
    changes = [
        f"{verb} {in_prose((_part(part, rule.reverse) for part in parts[::way]), 'and')}"
        for verb, parts in (("removes", gone), ("inserts", new))
        if parts
    ]
    text = f"In the order of writing, it looks for {_pattern(rule.left, rule.reverse)}."
    text += f" It {' and '.join(changes) or 'adds and removes nothing'}."
    if rule.save:
        text += " The workspace as it was is saved as a decomposition."
    if rule.fork:
        text += " The untouched workspace goes on too, as if the rule had failed."
    for when, target in (("applies", rule.on_success), ("fails", rule.on_failure)):
        goal = {
            None: "the next rule is tried",
            END: "analysis ends",
            FAIL: "the workspace is discarded",
        }
        text += f" If it {when}, {goal.get(target, f'control goes to {target}')}."
    return text


def _test(test: Test) -> str:
    text = f"any {in_prose(test.labels)}" if test.labels else "any category"
    if test.conditions:
        text += f" with {in_prose(map(str, test.conditions), 'and')}"
    return text


def _result(result: Categorization) -> str:
    if result.label != SAME:
        return str(result)
    if result.features:
        return f"the same category with {show_features(result.features)}"
    return "the same category"


def _combination(rule: CombinationRule) -> str:
    flags = {"*": " (flagged)", ".": " (not yet flagged)"}
    phrases = []
    for on_prefixes, tests in rule.sides.items():
        side = "prefix" if on_prefixes else "suffix"
        names = [f"({test.name}){flags.get(test.flag, '')}" for test in tests]
        if rule.next_only:
            phrases.append(f"whose next {side} is {in_prose(names)}")
        else:
            phrases.append(f"with the {side} {', then '.join(names)}")
    affixes = " and ".join(phrases)
    text = (
        f"It turns {_test(rule.test)} {affixes} into {in_prose(map(_result, rule.results), 'and')}."
    )
    if rule.derives:
        text += " The result is a new word."
    if rule.fork:
        text += " Later rules are tried too."
    return text


def _spelling(rule: SpellingRule) -> str:
    def side(word: str, runs: tuple[Run, ...]) -> str:
        shown = (" ".join(test.text for test in run) or "anything" for run in runs)
        return f"{word} {in_prose(shown)}"

    places = "; or ".join(
        f"{side('after', left)} and {side('before', right)}" for left, right in rule.contexts
    )
    lexical, _, surface = rule.centre.text.partition(":")
    verb = "is dropped" if surface == "0" else f"is spelt {surface}"
    ways = []
    if rule.coerces or not rule.restricts:
        ways.append("always")
    if rule.restricts:
        ways.append("only")
    how = " and ".join(ways)
    return f"Lexical {lexical} {verb} {how} {places}."
