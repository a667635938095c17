"""``compare``: what changes between rule sets, and which edit causes it.

*stopped* is "gained" by ``chapin-norton-revised``, and the rule for doubled consonants is named.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from math import inf
from pathlib import Path
from typing import Any, Literal, NamedTuple

from ..analyzer import Analyzer
from ..base.bundled import locate
from ..base.errors import Diagnostic, error, warn
from ..base.files import PathLike
from ..base.processes.parallel import Progress
from ..formats.vocabulary import Vocabulary, read_vocabulary
from ..loading import as_analyzer
from ..model.rules import Rule
from ..model.transducer import Transducer
from .ablating import switches
from .blame.hybrids import Hybrids
from .blame.trials import Detail, Measure
from .changes import (
    NEVER_COMPARED,
    NOT_BESIDE_A_TRANSDUCER,
    Change,
    blamed,
    changes_between,
    stems_of,
)
from .languages.comparing import LanguageComparison
from .languages.scope import Scope
from .regression import kind_of_change
from .runs.expectations import Fate
from .runs.run import Run, rows_by_word


class _SummaryTuple(NamedTuple):
    ruleset: str
    words: int
    analysed: int
    analyses: int
    passed: int
    rows: int


class Summary(_SummaryTuple):
    """Programs unpack it, so the tuple cannot grow. What is newer stands beside it."""

    passed_by_guess: int = 0
    """They are among those that have passed."""

    @property
    def analyses_per_word(self) -> float:
        """Among the words that have any."""
        return self.analyses / self.analysed if self.analysed else 0.0


class Regrouping(NamedTuple):
    """Words that share their best stem under one rule set, and not under the other."""

    ruleset: str
    kind: Literal["merged", "split"]
    """Going from the first rule set to this one."""
    stem: str
    groups: dict[str, list[str]]


@dataclass
class Comparison:
    vocabulary: str
    words: list[str]
    summaries: list[Summary] = field(default_factory=list)
    changes: list[Change] = field(default_factory=list)
    regroupings: list[Regrouping] = field(default_factory=list)
    errors: list[Diagnostic] = field(default_factory=list)
    scopes: list[Scope] = field(default_factory=list)
    """With no vocabulary: for each variant, what was covered, and how many words differ."""
    not_compared: Sequence[str] = ()
    """With a vocabulary: what may differ although no word has changed."""

    def by_cause(self, ruleset: str) -> dict[str, list[Change]]:
        """One variant's changes, the largest group first."""
        groups: dict[str, list[Change]] = {}
        for change in self.changes:
            if change.ruleset == ruleset:
                groups.setdefault(change.cause, []).append(change)
        counts = next((own.causes for own in self.scopes if own.ruleset == ruleset), {})

        def size(cause: str) -> float:
            return (counts[cause].number or inf) if cause in counts else len(groups[cause])

        return {cause: groups[cause] for cause in sorted(groups, key=size, reverse=True)}

    def to_json(self) -> list[dict[str, Any]]:
        """One object for each changed word."""
        words: dict[str, list[dict[str, Any]]] = {}
        for change in self.changes:
            words.setdefault(change.word, []).append(change.to_json())
        objects = []
        for word, variants in words.items():
            rules = dict.fromkeys(rule for variant in variants for rule in variant["rules"])
            objects.append({"word": word, "rules": list(rules), "variants": variants})
        return objects


class Ablation(NamedTuple):
    """The words that gain or lose all their analyses, or change, when a rule never applies."""

    rule: Rule
    gained: list[str]
    lost: list[str]
    changed: list[str]

    def to_json(self) -> dict[str, Any]:
        return self._asdict() | {"rule": str(self.rule.pos), "rule_title": self.rule.title}


def compare(
    rulesets: Sequence[Analyzer | PathLike],
    vocabulary: PathLike | None = None,
    *,
    stems_only: bool = False,
    accepted_only: bool = False,
    everything: bool = False,
    encoding: str | None = None,
    jobs: int | None = 1,
    progress: Progress | None = None,
) -> Comparison:
    """Compare each rule set with the first. ``stems_only`` looks at the sets of stems alone,
    and ``accepted_only`` at whether a word has any analysis.

    With no vocabulary, the words are those of the whole language on which they differ: the
    shortest, if there are very many and ``everything`` is not asked for.
    """
    if len(rulesets) < 2:
        raise error("a comparison needs two rule sets", hint="or one with --ablate")
    analyzers = [as_analyzer(ruleset) for ruleset in rulesets]
    labels = _labels(analyzers)
    detail = _detail(stems_only, accepted_only)
    if vocabulary is None:
        return _of_languages(analyzers, labels, detail, everything, jobs, progress)
    name, words, expectations = _read(vocabulary, encoding, analyzers)
    rows = rows_by_word(expectations)
    runs = [Run(analyzer, words, rows).finish(jobs, progress) for analyzer in analyzers]
    result = Comparison(name, words)
    if detail == "analyses":
        is_port = any(isinstance(analyzer.ruleset, Transducer) for analyzer in analyzers)
        result.not_compared = NEVER_COMPARED + (NOT_BESIDE_A_TRANSDUCER if is_port else ())
    for label, run in zip(labels, runs, strict=True):
        result.summaries.append(_summary(label, run))
        result.errors += (run.errors[word] for word in words if word in run.errors)
    base = runs[0]
    for label, variant in zip(labels[1:], runs[1:], strict=True):
        changes = list(changes_between(label, base, variant, detail))
        hybrids = Hybrids(base.analyzer, variant.analyzer)
        measure = Measure(rows, detail)
        result.changes += blamed(hybrids, changes, measure, jobs, progress, (base, variant))
        if detail != "verdicts":
            result.regroupings += _regroupings(label, "merged", variant, base)
            result.regroupings += _regroupings(label, "split", base, variant)
    return result


def _detail(stems_only: bool, accepted_only: bool) -> Detail:
    if accepted_only:
        return "verdicts"
    return "stems" if stems_only else "analyses"


def _of_languages(
    analyzers: list[Analyzer],
    labels: list[str],
    detail: Detail,
    everything: bool,
    jobs: int | None,
    progress: Progress | None,
) -> Comparison:
    result = Comparison("the whole language", [])
    base, *variants = analyzers
    for label, variant in zip(labels[1:], variants, strict=True):
        comparison = LanguageComparison(label, (base, variant), detail, jobs, progress)
        scope, changes = comparison.run(everything)
        result.scopes.append(scope)
        result.changes += changes
        result.errors += comparison.errors
        if not scope.is_whole_language:
            result.vocabulary = "the forms that they generate"
    result.words = list(dict.fromkeys(change.word for change in result.changes))
    for label, analyzer in zip(labels, analyzers, strict=True):
        is_base = label == labels[0]
        result.summaries.append(_summary_of_changes(label, analyzer, result, is_base, jobs))
    return result


def _summary_of_changes(
    label: str, analyzer: Analyzer, result: Comparison, is_base: bool, jobs: int | None
) -> Summary:
    """Only the words are run again that another variant has changed."""
    sizes = {
        change.word: len(change.before if is_base else change.after)
        for change in result.changes
        if is_base or change.ruleset == label
    }
    others = Run(analyzer, [word for word in result.words if word not in sizes], {}).finish(jobs)
    sizes |= {word: len(outcome.stems) for word, outcome in others.outcomes.items()}
    return Summary(label, len(sizes), sum(map(bool, sizes.values())), sum(sizes.values()), 0, 0)


def ablate(
    ruleset: Analyzer | PathLike,
    vocabulary: PathLike,
    *,
    stems_only: bool = False,
    accepted_only: bool = False,
    encoding: str | None = None,
    jobs: int | None = 1,
    progress: Progress | None = None,
) -> list[Ablation]:
    """Switch off each rule, row and line in turn. The copies that a ``$FOR`` makes go together."""
    analyzer = as_analyzer(ruleset)
    words = _read(vocabulary, encoding, [analyzer]).words
    detail = _detail(stems_only, accepted_only)
    full = Run(analyzer, words, {}).finish(jobs)
    warn(fault._replace(severity="warning") for fault in full.errors.values())
    ways = switches(analyzer, full)
    ablations = []
    for done, (rule, switched_off, touched) in enumerate(ways, 1):
        groups: dict[str, list[str]] = {"gained": [], "lost": [], "changed": []}
        if touched:
            lacking = Analyzer(switched_off(), analyzer.lexicon, analyzer.compiled)
            before = Run(analyzer, touched, {})
            before.outcomes = full.outcomes
            after = Run(lacking, touched, {}).finish(jobs)
            for change in changes_between("", before, after, detail):
                groups[kind_of_change(change.before, change.after)].append(change.word)
        ablations.append(Ablation(rule, **groups))
        if progress:
            progress(done, len(ways))
    return ablations


def _read(vocabulary: PathLike, encoding: str | None, analyzers: list[Analyzer]) -> Vocabulary:
    path = Path("-") if vocabulary == "-" else locate("vocabulary", vocabulary)
    exact = any(analyzer.ruleset.alphabet.exact for analyzer in analyzers)
    return read_vocabulary(path, encoding, exact)


def _labels(analyzers: list[Analyzer]) -> list[str]:
    """Their names; for those that share a name, their files and places."""
    names = [analyzer.name for analyzer in analyzers]
    return [
        name if names.count(name) == 1 else f"{analyzer.ruleset.sources[0].name} ({place})"
        for place, (name, analyzer) in enumerate(zip(names, analyzers, strict=True), 1)
    ]


def _summary(label: str, run: Run) -> Summary:
    outcomes = run.outcomes.values()
    summary = Summary(
        ruleset=label,
        words=len(outcomes),
        analysed=sum(bool(outcome.stems) for outcome in outcomes),
        analyses=sum(len(outcome.stems) for outcome in outcomes),
        passed=sum(sum(outcome.passed) for outcome in outcomes),
        rows=sum(len(outcome.passed) for outcome in outcomes),
    )
    summary.passed_by_guess = sum(outcome.fates.count(Fate.PASSES_BY_GUESS) for outcome in outcomes)
    return summary


def _regroupings(
    label: str, kind: Literal["merged", "split"], together: Run, apart: Run
) -> Iterator[Regrouping]:
    groups: dict[str, dict[str, list[str]]] = {}
    for word in together.words:
        shared_stems = stems_of(together, word)
        own_stems = stems_of(apart, word)
        if shared_stems and own_stems:
            groups.setdefault(shared_stems[0], {}).setdefault(own_stems[0], []).append(word)
    for stem, parts in groups.items():
        if len(parts) > 1:
            yield Regrouping(label, kind, stem, parts)
