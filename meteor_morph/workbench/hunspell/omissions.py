"""What a Hunspell dictionary cannot say, or ours does not. Each is named with its rule."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...analyzer import Analyzer
from ...base.errors import Diagnostic, Position, in_prose
from ...finite_state.omissions import CODE, Omission, of_rule, of_setting
from ...model.rules import AnalysisRule
from ...model.ruleset import RuleSet
from ...morph.generation.inventory import UnendingError

_NAMED = 3


def evident_omissions(ruleset: RuleSet) -> Iterator[Omission]:
    """Those that can be seen before any word is made."""
    for rule in filter(_writes_a_space, ruleset.an):
        yield of_rule(rule, "writes a space, and a spell checker sees one word at a time")
    for shape in ruleset.unlisted:
        if not shape.guess:
            yield of_rule(shape, "knows stems by their shape, and Hunspell only by its list")
    compounds = (rule for rule in ruleset.compounds if not rule.guess)
    for other in (*compounds, *ruleset.sequences, *ruleset.breaks):
        yield of_rule(other, "makes a word of several, and only those that are listed are exported")
    if ruleset.alphabet.conversions:
        yield of_setting("CONVERT", "is not exported", ruleset)
    if ruleset.alphabet.shown:
        yield of_setting("SHOW", "is not exported", ruleset)


def _writes_a_space(rule: AnalysisRule) -> bool:
    return bool(rule.affixes) and " " in rule.letters_sought


def as_exported(analyzer: Analyzer, ruleset: RuleSet) -> Analyzer:
    """The rules for compounds stay, since one that is listed may inflect by them."""
    rules = list(filter(_writes_a_space, ruleset.an))
    return Analyzer(ruleset.without(rules), analyzer.lexicon, analyzer.compiled)


def of_unending(fault: UnendingError, ruleset: RuleSet) -> Iterator[Omission]:
    """The rule itself stays, since it is only cut short."""
    for rule, word in fault.loops:
        cause = f"can apply again and again, as in {word}, and Hunspell's words must end"
        yield of_rule(rule, cause)._replace(rule=None)
    if not fault.loops:
        message = f"{fault.stem} takes too many chains of affixes to spell them all"
        yield _of_whole(message, ruleset)


def of_cut(depth: int, ruleset: RuleSet) -> Omission:
    affixes = "1 affix" if depth == 1 else f"{depth} affixes"
    hint = "(DEPTH n) in [RULESET] moves this cut" if depth == ruleset.depth else ""
    return _of_whole(f"the words are cut after {affixes}", ruleset, hint)


def of_warning(warning: Diagnostic, ruleset: RuleSet) -> Omission:
    """For a rule that cannot be undone, or a word that meets a limit."""
    rule = next((rule for rule in ruleset.an if warning.message.startswith(f"{rule.title} ")), None)
    return Omission(rule, warning._replace(severity="error", code=CODE))


def of_words(words: Sequence[str], ruleset: RuleSet) -> Omission:
    named = [*map(repr, words[:_NAMED])]
    if len(words) > _NAMED:
        named.append(f"{len(words) - _NAMED:,} more")
    return _of_whole(f"a line of a .dic cannot hold {in_prose(named)}", ruleset)


def _of_whole(message: str, ruleset: RuleSet, hint: str = "") -> Omission:
    return Omission(None, Diagnostic(message, Position(ruleset.sources[0]), hint, CODE))
