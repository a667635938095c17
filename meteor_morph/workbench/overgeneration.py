"""``check --overgeneration``: the forms that the rules accept and a word list does not have.

If *sheeps* is generated and the list lacks it, it is counted against the rule that took its -s.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import partial
from typing import Any, NamedTuple

from ..analyzer import Analyzer
from ..base.bundled import locate
from ..base.errors import Diagnostic, LimitError
from ..base.files import PathLike
from ..base.processes.parallel import Progress, map_items
from ..formats.words import read_words
from ..loading import as_analyzer
from ..model.grammar.parts import Row
from ..model.results import Analysis
from ..model.rules import Rule
from ..model.written import Written


class Excess(NamedTuple):
    """The forms that one rule lets in. ``rule`` is None for forms listed in the lexicon."""

    rule: Rule | None
    generated: int
    unattested: list[str]

    def to_json(self) -> dict[str, Any]:
        rule = self.rule
        return self._asdict() | {"rule": rule and str(rule.pos), "rule_title": rule and rule.title}


class Overgeneration(NamedTuple):
    stems: int
    groups: list[Excess]
    """Worst first. Rules whose forms are all attested come last."""
    incomplete: list[Diagnostic]


def overgeneration(
    ruleset: Analyzer | PathLike,
    wordlist: PathLike,
    *,
    stems: Iterable[str] | None = None,
    encoding: str | None = None,
    jobs: int | None = 1,
    progress: Progress | None = None,
) -> Overgeneration:
    """Generate from ``stems``, by default all those of the lexicon that are in the word list.

    A form with an apostrophe or hyphen counts only if the list has words with that sign.
    """
    analyzer = as_analyzer(ruleset)
    fold = analyzer.ruleset.alphabet.level
    batches = read_words(locate("vocabulary", wordlist), encoding, analyzer.ruleset.alphabet.exact)
    attested = {fold(word) for batch in batches for word in batch}
    signs = {character for word in attested if not word.isalpha() for character in word}
    if stems is None:
        listed = list(dict.fromkeys(map(fold, analyzer.engine.lemmas())))
        listed = [stem for stem in listed if stem in attested] or listed
    else:
        listed = list(stems)
    rules = Written(analyzer.ruleset).rules
    groups: dict[int, dict[str, None]] = {}
    incomplete: dict[str, Diagnostic] = {}
    for forms, warnings in map_items(partial(_forms, analyzer), listed, jobs, progress, 200):
        incomplete |= {str(diagnostic): diagnostic for diagnostic in warnings}
        for word, place in forms:
            if all(character.isalpha() or character in signs for character in word):
                groups.setdefault(place, {})[word] = None
    excesses = [
        Excess(
            rules[at] if at >= 0 else None,
            len(words),
            [word for word in words if fold(word) not in attested],
        )
        for at, words in groups.items()
    ]
    excesses.sort(key=lambda excess: -len(excess.unattested))
    return Overgeneration(len(listed), excesses, list(incomplete.values()))


def _forms(
    analyzer: Analyzer, stems: Sequence[str]
) -> tuple[list[tuple[str, int]], list[Diagnostic]]:
    """Each form but the stem itself, with the place of the rule that lets it in."""
    written = Written(analyzer.ruleset)
    places = {rule: at for at, rule in enumerate(written.rules)}
    forms = []
    warnings: list[Diagnostic] = []
    fold = analyzer.ruleset.alphabet.fold
    for stem in stems:
        try:
            paradigm = analyzer.generate(stem)
        except LimitError as fault:
            warnings += (
                diagnostic._replace(severity="warning") for diagnostic in fault.diagnostics
            )
            continue
        warnings += paradigm.incomplete
        for word, analysis in {analysis.word: analysis for analysis in paradigm[::-1]}.items():
            if fold(word) != fold(stem):
                rule = _admitting_rule(analyzer, analysis)
                rule = written.counterpart(rule) if rule else None
                forms.append((word, places[rule] if rule else -1))
    return forms, warnings


def _admitting_rule(analyzer: Analyzer, analysis: Analysis) -> Rule | None:
    """Its last row; or the last spelling rule that it needs; or else its first other rule."""
    trace = analyzer.trace(analysis.word, reasons=False)
    derivation = dict(zip(trace.analyses, trace.derivations, strict=False)).get(analysis)
    for step in reversed(derivation.steps if derivation else ()):
        if step.rule and isinstance(step.rule.origin, Row):
            return step.rule
    path = dict(zip(trace.analyses, trace.paths, strict=True)).get(analysis, ())
    path = tuple(rule for rule in path if not (derivation and rule.origin))
    spelling = [rule for rule in path if rule.section in ("AN", "SPELLING")]
    if spelling:
        return spelling[-1]
    return path[0] if path else None
