"""What the page asks about the words. No answer changes anything."""

from __future__ import annotations

from itertools import islice

from ..analyzer import Analyzer
from ..base.errors import Diagnostic, LimitError
from ..model.results import Analysis
from ..model.written import Written
from ..report.derivation import derivation
from ..report.paradigms import grids
from ..workbench.nearest import expected_misses, expected_reasons, nearest_misses
from ..workbench.runs.expectations import Fate, judge
from ..workbench.runs.run import Run
from ..workbench.text.missing import Guesser, missing_stems
from .desk import Desk
from .table import DIFFERS, LANGUAGE, Json

_MOST_LINES = 500
_MOST_FORMS = 1000
_MOST_UNKNOWN = 5000


class Questions:
    def __init__(self, desk: Desk) -> None:
        self.desk = desk
        self.session = desk.session
        self.calls = (
            self.words,
            self.word,
            self.other_rule,
            self.paradigm,
            self.missing,
        )

    def words(
        self,
        start: int,
        count: int,
        status: str = "",
        text: str = "",
        rule: int | None = None,
        chosen: str = "",
    ) -> Json:
        """With the line of the ``chosen`` word."""
        if not self.session.ledger:
            return {"total": 0, "lines": [], "headings": [], "acceptable": 0, "at": None}
        table = self.desk.table
        view = self.desk.view(status, text, rule)
        return table.lines(view, start, min(count, _MOST_LINES)) | {
            "at": table.place_of(chosen, view)
        }

    def word(self, word: str) -> Json:
        """A failing row is explained here, and not in the run."""
        table = self.desk.table
        run = self.desk.ledger.run
        word = run.analyzer.ruleset.alphabet.normalized(word)
        other = table.variant.run if table.variant else None
        verdicts = [judge(run.analyzer, row) for row in run.rows.get(word, ())]
        change = table.changes[DIFFERS].get(word) or table.changes[LANGUAGE].get(word)
        blamed = change.edits if change else ()

        def drawn(analyzer: Analyzer) -> Json:
            trace = analyzer.trace(word, guess=run.may_guess(word))
            morphs = analyzer.morphs_in(word, trace.analyses) if trace.analyses else ()
            expected = expected_misses if trace.is_of_tables else expected_reasons
            misses = expected(analyzer, run.rows.get(word, ())) or nearest_misses(analyzer, trace)
            tree = derivation(trace, analyzer.ruleset.alphabet, misses)
            return {"name": analyzer.name, "tree": tree, "morphs": morphs}

        sides = [edit.new for edit in blamed], [edit.old for edit in blamed]
        return table.line(word) | {
            "rows": [verdict.to_json() for verdict in verdicts],
            "sides": [drawn(shown.analyzer) for shown in (run, other) if shown],
            "blamed": [[[own.cited, own.text] for own in side if own] for side in sides],
        }

    def other_rule(self, file: str, line: int) -> Json:
        """The text of a rule of the variant, whose files have no tabs."""
        variant = self.session.variant
        rules = Written(variant.run.analyzer.ruleset).rules if variant and variant.run else []
        found = [rule for rule in rules if (rule.pos.source.name, rule.pos.line) == (file, line)]
        return {"rules": [[rule.cited, str(rule)] for rule in found[:1]]}

    def paradigm(self, word: str) -> Json:
        """Of the best analysis's stem, or else of the stem that is expected."""
        run = self.desk.ledger.run
        analyzer = run.analyzer
        best = next(iter(analyzer.analyze(word) or analyzer.lemmatize(word)), None)
        stem = best.stem if best else word
        if not best or best.guess:
            rows = run.rows.get(word, ())
            stem = next((row.decomposition.stem for row in rows if row.decomposition), stem)
        warnings: list[Diagnostic] = []
        forms = _first_forms(analyzer, stem, None, warnings)
        forms = forms or _first_forms(analyzer, stem, best.category if best else None, warnings)
        notes = [warning.message for warning in warnings]
        if len(forms) > _MOST_FORMS:
            notes.append(
                f"These are the first {_MOST_FORMS:,} forms. meteor-morph generate has all."
            )
        made = grids(stem, forms[:_MOST_FORMS], (), analyzer.ruleset)
        return {
            "stem": stem,
            "notes": list(dict.fromkeys(notes)),
            "grids": [{"title": title, **table._asdict()} for title, table in made],
        }

    def missing(self) -> Json:
        """As ``coverage`` lists them, for the vocabularies."""
        run = self.desk.ledger.run
        unknown = [word for word in run.words if _is_unknown(run, word)]
        guesser = Guesser(run.analyzer)
        guesses = {word: guesser.unknown(word) for word in unknown[:_MOST_UNKNOWN]}
        known = [word for word, outcome in run.outcomes.items() if outcome.stems]
        stems = missing_stems(guesser, dict.fromkeys([*known, *guesses], 1), guesses)
        listed = [missing.to_json() for missing in stems[:_MOST_LINES]]
        return {"unknown": len(unknown), "tried": len(guesses), "stems": listed}


def _is_unknown(run: Run, word: str) -> bool:
    """A word that is expected to have no analysis lacks no stem."""
    outcome = run.outcomes.get(word)
    return outcome is not None and not outcome.stems and Fate.PASSES not in outcome.fates


def _first_forms(
    analyzer: Analyzer, stem: str, pos: str | None, warnings: list[Diagnostic]
) -> list[Analysis]:
    forms: list[Analysis] = []
    try:
        forms.extend(islice(analyzer.forms(stem, pos, warnings=warnings), _MOST_FORMS + 1))
    except LimitError as fault:
        warnings += fault.diagnostics
    return list(dict.fromkeys(forms))
