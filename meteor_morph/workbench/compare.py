"""``compare``: what changes between rule sets, and which rule causes it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import chain, groupby
from pathlib import Path
from typing import Any, NamedTuple

from ..analyzer import Analyzer
from ..base.bundled import locate
from ..base.errors import Diagnostic, LimitError, error
from ..base.files import PathLike
from ..base.parallel import Progress, map_items
from ..formats.vocabulary import Vocabulary, read_vocabulary
from ..loading import as_analyzer
from ..model.rules import Rule
from .blame import Blame
from .expectations import passes
from .regression import kind_of_change


class Output(NamedTuple):
    analyses: tuple[str, ...]
    stems: tuple[str, ...]
    """The distinct stems, folded, best first."""
    error: Diagnostic | None = None


class Summary(NamedTuple):
    ruleset: str
    words: int
    analysed: int
    analyses: int
    passed: int
    rows: int

    @property
    def analyses_per_word(self) -> float:
        """Among the words that have any."""
        return self.analyses / self.analysed if self.analysed else 0.0


class Change(NamedTuple):
    """One word that a variant treats differently from the first rule set."""

    word: str
    ruleset: str
    kind: str
    """gained, lost, other stems, other analyses, or reordered."""
    before: tuple[str, ...]
    after: tuple[str, ...]
    verdict: str
    """fixed or broken, if the vocabulary expects something of the word; otherwise empty."""
    rules: tuple[Rule, ...] = ()
    other_cause: str = ""

    @property
    def cause(self) -> str:
        return " and ".join(rule.cited for rule in self.rules) or self.other_cause or self.kind

    def to_json(self) -> dict[str, Any]:
        return {
            "ruleset": self.ruleset,
            "kind": self.kind,
            "before": [*self.before],
            "after": [*self.after],
            "verdict": self.verdict or None,
            "rules": [*dict.fromkeys(str(rule.pos) for rule in self.rules)],
            "cause": self.cause,
        }


class Regrouping(NamedTuple):
    """Words that share their best stem under one rule set, and not under the other."""

    ruleset: str
    kind: str
    """merged or split, going from the first rule set to this one."""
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

    def by_cause(self, ruleset: str) -> dict[str, list[Change]]:
        """One variant's changes, the largest group first."""
        groups: dict[str, list[Change]] = {}
        for change in self.changes:
            if change.ruleset == ruleset:
                groups.setdefault(change.cause, []).append(change)
        return dict(sorted(groups.items(), key=lambda group: -len(group[1])))

    def to_json(self) -> list[dict[str, Any]]:
        """One object for each changed word."""
        words: dict[str, list[dict[str, Any]]] = {}
        for change in self.changes:
            words.setdefault(change.word, []).append(change.to_json())
        return [
            {
                "word": word,
                "rules": [*dict.fromkeys(r for v in each for r in v["rules"])],
                "variants": each,
            }
            for word, each in words.items()
        ]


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
    vocabulary: PathLike,
    *,
    stems_only: bool = False,
    encoding: str | None = None,
    jobs: int | None = 1,
    progress: Progress | None = None,
) -> Comparison:
    """Compare each rule set with the first. ``stems_only`` looks at the sets of stems alone."""
    if len(rulesets) < 2:
        raise error("a comparison needs two rule sets", hint="or one with --ablate")
    analyzers = [as_analyzer(ruleset) for ruleset in rulesets]
    vocab = _read(vocabulary, encoding)
    result, rows = Comparison(vocab.name, vocab.words), vocab.expectations
    outputs = [_run(analyzer, vocab.words, jobs, progress) for analyzer in analyzers]
    failing = []
    for name, analyzer, output in zip(_labels(analyzers), analyzers, outputs, strict=True):
        failed = [row for row in rows if not passes(analyzer, row)]
        failing.append(set(failed))
        counts = [len(each.analyses) for each in output if each.analyses]
        passed = len(rows) - len(failed)
        result.summaries.append(
            Summary(name, len(output), len(counts), sum(counts), passed, len(rows))
        )
        result.errors += (each.error for each in output if each.error)
    for at, analyzer in list(enumerate(analyzers))[1:]:
        name = result.summaries[at].ruleset
        verdicts = {row.word: "fixed" for row in failing[0] - failing[at]}
        verdicts |= {row.word: "broken" for row in failing[at] - failing[0]}
        changes = [
            Change(word, name, kind, old.analyses, new.analyses, verdicts.get(word, ""))
            for word, old, new in zip(vocab.words, outputs[0], outputs[at], strict=True)
            if (kind := _kind(old, new, stems_only))
        ]
        result.changes += _blamed(Blame(analyzers[0], analyzer), changes, jobs, progress)
        result.regroupings += _regroupings(name, vocab.words, outputs[0], outputs[at])
    return result


def ablate(
    ruleset: Analyzer | PathLike,
    vocabulary: PathLike,
    *,
    stems_only: bool = False,
    encoding: str | None = None,
    jobs: int | None = 1,
    progress: Progress | None = None,
) -> list[Ablation]:
    """Switch off each rule in turn. The copies that a ``$FOR`` makes go together."""
    analyzer, words = as_analyzer(ruleset), _read(vocabulary, encoding).words
    full, result = _run(analyzer, words, jobs), []
    families = [[*f] for _, f in groupby(analyzer.ruleset.rules, lambda r: (r.section, r.number))]
    for done, family in enumerate(families, 1):
        groups: dict[str, list[str]] = {"gained": [], "lost": [], "changed": []}
        without = _run(
            Analyzer(analyzer.ruleset.without(family), analyzer.lexicon, analyzer.compiled),
            words,
            jobs,
        )
        for word, old, new in zip(words, full, without, strict=True):
            if _kind(old, new, stems_only):
                groups[kind_of_change(old.analyses, new.analyses)].append(word)
        result.append(Ablation(family[0], **groups))
        if progress:
            progress(done, len(families))
    return result


def _read(vocabulary: PathLike, encoding: str | None) -> Vocabulary:
    path = Path("-") if vocabulary == "-" else locate("vocabulary", vocabulary)
    return read_vocabulary(path, encoding)


def _labels(analyzers: list[Analyzer]) -> list[str]:
    """Their names; for those that share a name, their files and places."""
    names = [analyzer.name for analyzer in analyzers]
    return [
        name if names.count(name) == 1 else f"{each.ruleset.sources[0].name} ({place})"
        for place, (name, each) in enumerate(zip(names, analyzers, strict=True), 1)
    ]


def _run(
    analyzer: Analyzer, words: Sequence[str], jobs: int | None, progress: Progress | None = None
) -> list[Output]:
    return [
        *chain.from_iterable(map_items(partial(_outputs, analyzer), words, jobs, progress, 2000))
    ]


def _outputs(analyzer: Analyzer, words: Sequence[str]) -> list[Output]:
    outputs, level = [], analyzer.ruleset.alphabet.level
    for word in words:
        try:
            analyses = analyzer.analyze(word)
        except LimitError as fault:
            outputs.append(Output((), (), fault.diagnostics[0]))
        else:
            stems = dict.fromkeys(level(analysis.stem) for analysis in analyses)
            outputs.append(Output(tuple(map(str, analyses)), tuple(stems)))
    return outputs


def _kind(old: Output, new: Output, stems_only: bool) -> str:
    if bool(old.stems) != bool(new.stems):
        return kind_of_change(old.stems, new.stems)
    if set(old.stems) != set(new.stems):
        return "other stems"
    if stems_only or old.analyses == new.analyses:
        return ""
    return "reordered" if set(old.analyses) == set(new.analyses) else "other analyses"


def _blamed(
    blame: Blame, changes: list[Change], jobs: int | None, progress: Progress | None
) -> list[Change]:
    if not blame.related:
        return changes
    words = [change.word for change in changes]
    causes = chain.from_iterable(map_items(partial(_causes, blame), words, jobs, progress, 100))
    return [
        change._replace(rules=tuple(blame.rules[at] for at in places), other_cause=other)
        for change, (places, other) in zip(changes, causes, strict=True)
    ]


def _causes(blame: Blame, words: Sequence[str]) -> list[tuple[list[int], str]]:
    return [blame.causes(word) for word in words]


def _regroupings(
    name: str, words: list[str], old: list[Output], new: list[Output]
) -> Iterator[Regrouping]:
    for kind, whole, parts in (("merged", new, old), ("split", old, new)):
        groups: dict[str, dict[str, list[str]]] = {}
        for word, one, other in zip(words, whole, parts, strict=True):
            if one.stems and other.stems:
                groups.setdefault(one.stems[0], {}).setdefault(other.stems[0], []).append(word)
        yield from (Regrouping(name, kind, s, each) for s, each in groups.items() if len(each) > 1)
