"""The trace of a two-level analysis, and why an expected analysis is missing."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import groupby, islice, product

from ..base.errors import LimitError
from ..base.text import told_apart
from ..model.engine import folded
from ..model.results import Decomposition
from ..model.rules import Rule
from ..model.trace import Citation, Log, Reason, Trace
from ..model.twolevel import Category, GrammarRule, Pair
from .grammar.chart import Chart, Clash, Constituent
from .grammar.morphemes import Morpheme
from .grammar.unification import lack
from .parser import Candidate, Parser, affix_name, decomposition_of
from .segmentation import Segmentation, Segmenter
from .spelling.alignment import alignments, mismatch, show_pairs, violations
from .spelling.automata import Automata

_ALIGNMENTS = 300
_NEAR_MISSES = 3


def record(parser: Parser, log: Log, pos: str | None) -> None:
    trace = log.trace
    key = folded(log.trace.word, log.alphabet)
    segmentations = parser.segment(trace.word)
    trace.decompositions = tuple(
        dict.fromkeys(decomposition_of(segmentation.morphemes) for segmentation in segmentations)
    )
    for segmentation in segmentations:
        log.turn_to(decomposition_of(segmentation.morphemes))
        _log_spelling(parser, segmentation, log)
        _log_entries(parser, segmentation.morphemes, log)
        _log_grammar(parser, segmentation.morphemes, log)
    candidates = parser.candidates(trace.word, segmentations, pos)
    for candidate in parser.candidates(trace.word, segmentations, None) if pos else ():
        if not candidate.analysis.is_a(str(pos)):
            log.turn_to(candidate.analysis.decomposition)
            log("the choice", "discard", None, str(candidate.analysis), note=f"it is not {pos}")
    trace.analyses = tuple(candidate.analysis for candidate in candidates)
    trace.paths = tuple(_path(parser, candidate) for candidate in candidates)
    trace.citations = {own.analysis: _own_entries(parser, own) for own in candidates}
    if log.detailed and not candidates:
        wanted = trace.decompositions or _near_misses(parser, key) or (Decomposition(trace.word),)
        trace.reasons = tuple(
            explain(parser, trace, decomposition.folded(log.alphabet)) for decomposition in wanted
        )


def _used(parser: Parser, pairs: Sequence[Pair]) -> Iterator[Rule]:
    changed = [pair for pair in pairs if pair[0] != pair[1]]
    return (rule for rule in parser.ruleset.spelling if any(map(rule.centre.takes, changed)))


def _path(parser: Parser, candidate: Candidate) -> tuple[Rule, ...]:
    chosen = zip(candidate.segmentation.morphemes, candidate.parse.entries, strict=True)
    lexical = (
        rule for morpheme, number in chosen for rule in morpheme.entries.entries[number].rules
    )
    grammar = (node.rule for node in candidate.parse.top.walk() if node.rule)
    return tuple(dict.fromkeys((*_used(parser, candidate.segmentation.pairs), *grammar, *lexical)))


def _own_entries(parser: Parser, candidate: Candidate) -> list[Citation]:
    """Those that the rule files list, and not a lexicon."""
    chosen = zip(candidate.segmentation.morphemes, candidate.parse.entries, strict=True)
    entries = (morpheme.entries.entries[number] for morpheme, number in chosen)
    imports = {imported.pos for imported in parser.ruleset.imports}
    return [Citation(own.citation, (own.pos,)) for own in entries if own.pos not in imports]


def _log_spelling(parser: Parser, segmentation: Segmentation, log: Log) -> None:
    used = list(_used(parser, segmentation.pairs))
    shown = show_pairs(segmentation.pairs)
    log(
        "spelling",
        "found",
        None,
        " ".join(morpheme.key for morpheme in segmentation.morphemes),
        shown,
    )
    for rule in parser.ruleset.spelling:
        if rule in used:
            log("spelling", "apply", rule, after=f"allows {rule.centre.text}")
        else:
            log("spelling", "fail", rule, shown, note=f"there is no {rule.centre.text}")


def _log_entries(parser: Parser, morphemes: Sequence[Morpheme], log: Log) -> None:
    applied: set[Rule] = set()
    for key, entries in morphemes:
        for entry, category in zip(entries.entries, entries.categories, strict=True):
            applied.update(entry.rules)
            log("look-up", "found", None, key, str(category), _made_by(entry.rules))
        for dropped in parser.morphemes.dropped(key):
            entry_text = f"{key} {dropped.entry.category}"
            log("look-up", "discard", dropped.rule, entry_text, note=dropped.why)
    for rule in parser.ruleset.lexical:
        log("look-up", "shaped" if rule in applied else "fail", rule, "these entries")


def _made_by(rules: Sequence[Rule]) -> str:
    """As in "by COMPLETION 1 3 and MULTIPLICATION 2"."""
    named = []
    for section, own in groupby(rules, lambda rule: rule.section):
        named.append(" ".join([section, *(str(rule.number) for rule in own)]))
    return "by " + " and ".join(named) if named else ""


def _log_grammar(parser: Parser, morphemes: Sequence[Morpheme], log: Log) -> None:
    rules = parser.ruleset
    count = len(morphemes)

    def name(node: Constituent) -> str:
        text = " ".join(morpheme.key for morpheme in morphemes[node.start : node.end])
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

    for top in Chart(
        [morpheme.entries.categories for morpheme in morphemes], rules, watch
    ).spanning:
        if why := lack(top.category, rules.distinguished, rules, {}):
            note = f"to be the distinguished category, {why}"
            log("grammar", "discard", None, name(top), "", note, 2000 + count)


def _near_misses(parser: Parser, key: str) -> tuple[Decomposition, ...]:
    """The splits that the feasible pairs allow and that break the fewest spelling rules."""
    rules = parser.ruleset
    try:
        segmenter = Segmenter(key, Automata([], rules.pairs), parser.morphemes)
        loose = segmenter.segmentations(2) or segmenter.segmentations(3)
    except LimitError:
        return ()

    def doubt(each: Segmentation) -> tuple[int, bool, int]:
        parses = parser.parses(tuple(morpheme.entries for morpheme in each.morphemes))
        return len(list(violations(rules.spelling, each.pairs))), not parses, len(each.morphemes)

    ranked = sorted(
        ((doubt(segmentation), segmentation) for segmentation in loose[:_ALIGNMENTS]),
        key=lambda pair: pair[0],
    )
    nearest = (
        decomposition_of(segmentation.morphemes)
        for how, segmentation in ranked
        if how[:2] == ranked[0][0][:2]
    )
    return tuple(dict.fromkeys(nearest))[:_NEAR_MISSES]


def explain(parser: Parser, trace: Trace, wanted: Decomposition) -> Reason:
    reason = _reason(parser, trace, wanted)
    return reason._replace(message=parser.ruleset.alphabet.decode(reason.message))


def _reason(parser: Parser, trace: Trace, wanted: Decomposition) -> Reason:
    alphabet = parser.ruleset.alphabet
    about = str(wanted)
    key = folded(trace.word, alphabet)
    wanted = wanted._replace(stem=alphabet.fold(wanted.stem))
    steps = [step for step in trace.events if step.about == about]
    for step in steps:
        if step.stage == "the choice":
            return Reason(about, step.stage, f"{step.before} was found, but {step.note}")
    if dropped := parser.morphemes.dropped(wanted.stem):
        return Reason(about, "look-up", str(dropped[0]), dropped[0].rule)
    if not steps:
        choices = _morphemes(parser, wanted)
        if isinstance(choices, str):
            return Reason(about, "look-up", choices)
        if reason := _in_spelling(parser, about, choices, key):
            return reason
        log = Log(Trace(key), True, alphabet)
        _log_grammar(parser, choices[0], log)
        steps = log.trace.events
    refusals = [step for step in steps if step.stage == "grammar" and step.nearness]
    if not refusals:
        return Reason(about, "grammar", "no rule joins these morphemes")
    step = max(refusals, key=lambda step: step.nearness)
    who = f"{step.rule.cited} refuses {step.before}" if step.rule else f"{step.before} is no word"
    return Reason(about, "grammar", f"{who}: {step.note}", step.rule)


def _morphemes(parser: Parser, wanted: Decomposition) -> list[tuple[Morpheme, ...]] | str:
    """Each string of morphemes that has this decomposition, or what is missing."""
    stems = [
        morpheme for morpheme in parser.morphemes.find(wanted.stem) if morpheme.entries.entries
    ]
    if not stems:
        return f"the stem {wanted.stem} is not in the lexicon"
    sides = []
    for name in wanted.prefixes + wanted.suffixes:
        sides.append(
            [morpheme for morpheme in parser.affixes if affix_name(morpheme.written) == name]
        )
        if not sides[-1]:
            return f"no entry is the affix ({name})"
    sides.insert(len(wanted.prefixes), stems)
    return list(product(*sides))


def _in_spelling(
    parser: Parser, about: str, choices: list[tuple[Morpheme, ...]], surface: str
) -> Reason | None:
    rules = parser.ruleset
    strings = ["".join(morpheme.key for morpheme in choice) for choice in choices]
    ways = [
        (list(violations(rules.spelling, pairs)), pairs)
        for lexical in strings
        for pairs in islice(alignments(lexical, surface, rules.pairs), _ALIGNMENTS)
    ]
    if not ways:
        why = mismatch(strings[0], surface, rules.pairs)
        return Reason(about, "spelling", why + told_apart(set(strings[0]) - set(surface), surface))
    broken, pairs = min(ways, key=lambda way: (len(way[0]), len(way[1])))
    if not broken:
        return None
    rule, why = broken[0]
    return Reason(about, "spelling", f"{rule.cited} blocks {show_pairs(pairs)}: {why}", rule)
