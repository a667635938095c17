"""The trace of a two-level analysis, and why an expected analysis is missing."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import groupby, islice, product

from ..core.analyzer import folded
from ..core.results import Decomposition
from ..core.trace import Log, Reason, Trace
from ..errors import LimitError
from ..language.rules import Rule
from .alignment import alignments, mismatch, show_pairs, violations
from .analyzer import Hit, TwoLevelAnalyzer, affix_name, decomposition_of
from .automata import Automata
from .chart import Chart, Clash, Constituent
from .morphemes import Morpheme
from .nodes import Category, GrammarRule, Pair
from .segmentation import Segmentation, Segmenter
from .unification import lack

_ALIGNMENTS = 300
_NEAR_MISSES = 3


def record(analyzer: TwoLevelAnalyzer, log: Log, pos: str | None) -> None:
    trace, key = log.trace, folded(log.trace.word)
    segmentations = analyzer._segment(key)
    trace.decompositions = tuple(
        dict.fromkeys(decomposition_of(s.morphemes) for s in segmentations)
    )
    for segmentation in segmentations:
        log.turn_to(decomposition_of(segmentation.morphemes))
        _log_spelling(analyzer, segmentation, log)
        _log_entries(analyzer, segmentation.morphemes, log)
        _log_grammar(analyzer, segmentation.morphemes, log)
    hits = analyzer._hits(trace.word, segmentations, pos)
    for hit in analyzer._hits(trace.word, segmentations, None) if pos else ():
        if not hit.analysis.is_a(str(pos)):
            log.turn_to(hit.analysis.decomposition)
            log("the choice", "discard", None, str(hit.analysis), note=f"it is not {pos}")
    trace.analyses = tuple(hit.analysis for hit in hits)
    trace.paths = tuple(_path(analyzer, hit) for hit in hits)
    if log.detailed and not hits:
        wanted = trace.decompositions or _near_misses(analyzer, key) or (Decomposition(key),)
        trace.reasons = tuple(explain(analyzer, trace, each.folded()) for each in wanted)


def _used(analyzer: TwoLevelAnalyzer, pairs: Sequence[Pair]) -> Iterator[Rule]:
    changed = [pair for pair in pairs if pair[0] != pair[1]]
    return (rule for rule in analyzer.ruleset.spelling if any(map(rule.centre.takes, changed)))


def _path(analyzer: TwoLevelAnalyzer, hit: Hit) -> tuple[Rule, ...]:
    chosen = zip(hit.segmentation.morphemes, hit.parse.entries, strict=True)
    lexical = (rule for morpheme, n in chosen for rule in morpheme.entries.entries[n].rules)
    grammar = (node.rule for node in hit.parse.top.walk() if node.rule)
    return tuple(dict.fromkeys((*_used(analyzer, hit.segmentation.pairs), *grammar, *lexical)))


def _log_spelling(analyzer: TwoLevelAnalyzer, segmentation: Segmentation, log: Log) -> None:
    used, shown = list(_used(analyzer, segmentation.pairs)), show_pairs(segmentation.pairs)
    log("spelling", "found", None, " ".join(each.key for each in segmentation.morphemes), shown)
    for rule in analyzer.ruleset.spelling:
        if rule in used:
            log("spelling", "apply", rule, after=f"allows {rule.centre.text}")
        else:
            log("spelling", "fail", rule, shown, note=f"there is no {rule.centre.text}")


def _log_entries(analyzer: TwoLevelAnalyzer, morphemes: Sequence[Morpheme], log: Log) -> None:
    for key, entries in morphemes:
        for entry, category in zip(entries.entries, entries.categories, strict=True):
            kinds = groupby(entry.rules, lambda rule: rule.section)
            by = " and ".join(
                f"{kind} {' '.join(str(r.number) for r in each)}" for kind, each in kinds
            )
            log("look-up", "found", None, key, str(category), by and f"by {by}")
        for dropped in analyzer._morphemes.dropped(key):
            log(
                "look-up",
                "discard",
                dropped.rule,
                f"{key} {dropped.entry.category}",
                note=dropped.why,
            )
    applied = {
        rule for _, entries in morphemes for entry in entries.entries for rule in entry.rules
    }
    for rule in analyzer.ruleset.lexical:
        log("look-up", "shaped" if rule in applied else "fail", rule, "these entries")


def _log_grammar(analyzer: TwoLevelAnalyzer, morphemes: Sequence[Morpheme], log: Log) -> None:
    rules, count = analyzer.ruleset, len(morphemes)

    def name(node: Constituent) -> str:
        text = " ".join(each.key for each in morphemes[node.start : node.end])
        return f"[{text}]" if node.rule else text

    def watch(
        rule: GrammarRule, daughters: tuple[Constituent, ...], made: list[Category] | Clash
    ) -> None:
        before = ", ".join(map(name, daughters))
        if isinstance(made, Clash):
            width = daughters[-1].end - daughters[0].start
            log(
                "grammar",
                "fail",
                rule,
                before,
                "",
                made.why,
                made.nearness // 2 * 1000 + width * 10 + made.nearness,
            )
        else:
            log("grammar", "apply", rule, before, " or ".join(map(str, made)))

    for top in Chart([each.entries.categories for each in morphemes], rules, watch).spanning:
        if why := lack(top.category, rules.distinguished, rules, {}):
            note = f"to be the distinguished category, {why}"
            log("grammar", "discard", None, name(top), "", note, 2000 + count)


def _near_misses(analyzer: TwoLevelAnalyzer, key: str) -> tuple[Decomposition, ...]:
    """The splits that the feasible pairs allow and that break the fewest spelling rules."""
    rules = analyzer.ruleset
    try:
        segmenter = Segmenter(key, Automata([], rules.pairs), analyzer._morphemes)
        loose = segmenter.segmentations(2) or segmenter.segmentations(3)
    except LimitError:
        return ()

    def doubt(each: Segmentation) -> tuple[int, bool, int]:
        parses = analyzer._parses(tuple(morpheme.entries for morpheme in each.morphemes))
        return len(list(violations(rules.spelling, each.pairs))), not parses, len(each.morphemes)

    ranked = sorted(((doubt(each), each) for each in loose[:_ALIGNMENTS]), key=lambda pair: pair[0])
    nearest = (
        decomposition_of(each.morphemes) for how, each in ranked if how[:2] == ranked[0][0][:2]
    )
    return tuple(dict.fromkeys(nearest))[:_NEAR_MISSES]


def explain(analyzer: TwoLevelAnalyzer, trace: Trace, wanted: Decomposition) -> Reason:
    about, key = str(wanted), folded(trace.word)
    steps = [step for step in trace._events if step.about == about]
    for step in steps:
        if step.stage == "the choice":
            return Reason(about, step.stage, f"{step.before} was found, but {step.note}")
    if dropped := analyzer._morphemes.dropped(wanted.stem):
        return Reason(about, "look-up", str(dropped[0]), dropped[0].rule)
    if not steps:
        choices = _morphemes(analyzer, wanted)
        if isinstance(choices, str):
            return Reason(about, "look-up", choices)
        if reason := _in_spelling(analyzer, about, choices, key):
            return reason
        log = Log(Trace(key), detailed=True)
        _log_grammar(analyzer, choices[0], log)
        steps = log.trace._events
    refusals = [step for step in steps if step.stage == "grammar" and step.nearness]
    if not refusals:
        return Reason(about, "grammar", "no rule joins these morphemes")
    step = max(refusals, key=lambda each: each.nearness)
    who = f"{step.rule.cited} refuses {step.before}" if step.rule else f"{step.before} is no word"
    return Reason(about, "grammar", f"{who}: {step.note}", step.rule)


def _morphemes(
    analyzer: TwoLevelAnalyzer, wanted: Decomposition
) -> list[tuple[Morpheme, ...]] | str:
    """Each string of morphemes that has this decomposition, or what is missing."""
    stems = [each for each in analyzer._morphemes.find(wanted.stem) if each.entries.entries]
    if not stems:
        return f"the stem {wanted.stem} is not in the lexicon"
    sides = []
    for name in wanted.prefixes + wanted.suffixes:
        sides.append([each for each in analyzer._affix_morphemes() if affix_name(each.key) == name])
        if not sides[-1]:
            return f"no entry is the affix ({name})"
    sides.insert(len(wanted.prefixes), stems)
    return list(product(*sides))


def _in_spelling(
    analyzer: TwoLevelAnalyzer, about: str, choices: list[tuple[Morpheme, ...]], surface: str
) -> Reason | None:
    rules = analyzer.ruleset
    strings = ["".join(each.key for each in choice) for choice in choices]
    ways = [
        (list(violations(rules.spelling, pairs)), pairs)
        for lexical in strings
        for pairs in islice(alignments(lexical, surface, rules.pairs), _ALIGNMENTS)
    ]
    if not ways:
        return Reason(about, "spelling", mismatch(strings[0], surface, rules.pairs))
    broken, pairs = min(ways, key=lambda way: (len(way[0]), len(way[1])))
    if not broken:
        return None
    rule, why = broken[0]
    return Reason(about, "spelling", f"{rule.cited} blocks {show_pairs(pairs)}: {why}", rule)
