"""The one runner of vocabularies.

For *cats*, with the row ``cat+(S)``, it makes an ``Outcome``: the analyses as a snapshot has them,
and whether the row passes. A run that follows another runs only the words that an edit can touch.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from functools import partial
from itertools import chain
from typing import Literal, NamedTuple

from ...analyzer import Analyzer
from ...base.errors import Diagnostic, LimitError
from ...base.processes.parallel import Progress, map_items
from ...formats import snapshot
from ...formats.vocabulary import Expectation
from ...model.ruleset import RuleSet
from .expectations import Fate, fate_of
from .reach import Markers, Reach

_FIRST_PAUSE = 50
_PAUSE = 250
_BATCH = 1500

Rows = Mapping[str, Sequence[Expectation]]
"""What is expected of each word that has expectations."""
Movement = Literal["broken", "fixed", ""]


class Outcome(NamedTuple):
    """What a rule set makes of one word."""

    record: str
    """Its lines in a snapshot. Empty if it met a limit."""
    stems: tuple[str, ...]
    """That of each analysis."""
    fates: tuple[Fate, ...]
    """For each of its rows."""
    error: Diagnostic | None = None
    bundles: tuple[str | None, ...] = ()
    """The UniMorph bundle of each analysis, which a snapshot does not hold."""

    @property
    def passed(self) -> tuple[bool, ...]:
        return tuple([fate != Fate.FAILS for fate in self.fates])


def rows_by_word(expectations: Iterable[Expectation]) -> Rows:
    rows: dict[str, list[Expectation]] = {}
    for row in expectations:
        rows.setdefault(row.word, []).append(row)
    return rows


def run_word(analyzer: Analyzer, word: str, rows: Sequence[Expectation] = ()) -> Outcome:
    fates = tuple([fate_of(analyzer, row) for row in rows]) if rows else ()
    try:
        analyses = analyzer.analyze(word)
    except LimitError as fault:
        return Outcome("", (), fates, fault.diagnostics[0])
    stems = tuple([analysis.stem for analysis in analyses])
    bundles = tuple([analysis.unimorph for analysis in analyses])
    return Outcome(snapshot.record(word, analyses), stems, fates, None, bundles)


def movement(before: Outcome, after: Outcome) -> Movement:
    """Broken, if any row of the word has come to fail; or else fixed, if any has come to pass."""
    changes = set(zip(before.passed, after.passed, strict=False))
    if (True, False) in changes:
        return "broken"
    return "fixed" if (False, True) in changes else ""


class Run:
    """It starts with the outcomes of the run ``before``. ``finish`` or ``steps`` renews them."""

    def __init__(
        self, analyzer: Analyzer, words: Collection[str], rows: Rows, before: Run | None = None
    ) -> None:
        self.analyzer = analyzer
        self.words = words
        self.rows = rows
        self.outcomes: dict[str, Outcome] = dict(before.outcomes) if before else {}
        self.errors: dict[str, Diagnostic] = dict(before.errors) if before else {}
        self.reach: Reach = (
            before.reach_after(analyzer) if before else Reach(analyzer, {}, Markers())
        )
        self.due = self._due_words(before)
        """The words to run, those with rows first."""
        self.done = 0
        self.is_done = False

    def reach_after(self, edited: Analyzer) -> Reach:
        """What is known of the words that the edit cannot touch."""
        touched = set() if edited is self.analyzer else self.reach.touched(edited)
        if touched is None:
            return Reach(edited, {}, Markers())
        texts = dict(self.reach.texts)
        for word in touched | self.errors.keys():
            texts.pop(word, None)
        return Reach(edited, texts, self.reach.markers if texts else Markers())

    def _due_words(self, before: Run | None) -> list[str]:
        untouched = self.reach.texts
        due = dict.fromkeys(self.rows)
        if before:
            guesses_alike = _guessing(self.analyzer) == _guessing(before.analyzer)
            for word, rows in self.rows.items():
                may_guess_anew = not guesses_alike and any(row.may_guess for row in rows)
                are_same = are_same_rows(rows, before.rows.get(word, ()))
                is_due = may_guess_anew or any(row.is_about_other_words for row in rows)
                if word in untouched and are_same and not is_due:
                    del due[word]
            due.update((word, None) for word in before.rows if word not in self.rows)
        due.update((word, None) for word in self.words if word not in untouched)
        return list(due)

    def finish(self, jobs: int | None = 1, progress: Progress | None = None) -> Run:
        """Run all that is due, in so many processes."""
        work = partial(_run_words, self.analyzer, self.rows)
        outcomes = chain.from_iterable(map_items(work, self.due, jobs, progress, _BATCH))
        for word, outcome in zip(self.due, outcomes, strict=True):
            self._note(word, outcome)
        self.is_done = True
        return self

    def steps(self) -> Iterator[None]:
        """The same with pauses, so that results can be shown, or the run given up."""
        for word in self.due[self.done :]:
            rows = self.rows.get(word, ())
            outcome = run_word(self.analyzer, word, rows)
            self._note(word, outcome)
            if rows or outcome.error or self.done % _PAUSE == _FIRST_PAUSE:
                yield
        yield
        self.is_done = True

    def _note(self, word: str, outcome: Outcome) -> None:
        self.outcomes[word] = outcome
        self.done += 1
        if outcome.error:
            self.errors[word] = outcome.error
        else:
            self.errors.pop(word, None)

    def record(self, word: str) -> str | None:
        """None for a word that has not been run yet."""
        outcome = self.outcomes.get(word)
        return outcome.record if outcome else None

    @property
    def records(self) -> dict[str, str]:
        return {word: outcome.record for word, outcome in self.outcomes.items()}

    def fates(self, word: str) -> list[tuple[Expectation, Fate]]:
        """Empty for a word that has not been run yet."""
        fates = self.outcomes[word].fates if word in self.outcomes else ()
        return list(zip(self.rows.get(word, ()), fates, strict=False))

    def fate(self, row: Expectation) -> Fate:
        return next((fate for own, fate in self.fates(row.word) if own == row), Fate.PASSES)

    def failing_rows(self, word: str) -> list[Expectation]:
        return [row for row, fate in self.fates(word) if fate == Fate.FAILS]

    def indexing(self) -> Iterator[None]:
        """Makes the next run quick. A word that is left out is simply run again."""
        missing = [word for word in self.words if word not in self.reach.texts]
        size = _BATCH // 3
        for start in range(0, len(missing), size):
            self.reach.learn(missing[start : start + size])
            yield
        self.reach.prepare()

    def may_guess(self, word: str) -> bool:
        """Is it judged with guessed stems too, as a row of a paradigm table is?"""
        return any(row.may_guess for row in self.rows.get(word, ()))

    def index(self) -> None:
        for _ in self.indexing():
            pass


def _run_words(analyzer: Analyzer, rows: Rows, words: Sequence[str]) -> list[Outcome]:
    return [run_word(analyzer, word, rows.get(word, ())) for word in words]


def are_same_rows(rows: Sequence[Expectation], old_rows: Sequence[Expectation]) -> bool:
    """Wherever they stand in the file."""
    if rows is old_rows:
        return True
    return [(str(row), row.marks) for row in rows] == [(str(row), row.marks) for row in old_rows]


def _guessing(analyzer: Analyzer) -> object:
    """A guess may depend on any rule for guessing, and on any that completes it."""
    rules = analyzer.ruleset
    if not isinstance(rules, RuleSet):
        return None
    return [rule.meaning for rule in (*rules.unlisted, *rules.rd)]
