"""From failing rows to verified suggestions, the smallest kind of edit first.

For *stopped*, an entry for *stop* is tried first, then a rule for its doubled p, and only then a
listed form.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple, assert_never

from ...base.limits import spread
from ...formats.vocabulary import Expectation
from ...model.ruleset import RuleSet
from ...notations.table import notation_for
from ...workbench.drafts import Draft
from ...workbench.runs.expectations import Fate
from .brief import Brief
from .causes import Cause, cause_of, refusing_rules
from .effects.verifying import Baseline
from .entries import Entries, Lexicographer
from .goals import Goal
from .narrowing import narrowings
from .rules import rules_for
from .splices import Proposal, Splice
from .suggestions import Suggestion, Workshop, ranked
from .tables.planning import first_tables
from .tables.search import Tables

_MOST_GOALS = 200
"""The rows from which one search makes rules. With ``apply``, the next takes up the rest."""
_TOO_MANY_ENTRIES = 5
"""So many listed stems that all lack one category are more likely to lack a rule."""


class Findings(NamedTuple):
    suggestions: list[Suggestion]
    """Best first."""
    causes: list[Cause]
    """Their words get no entries."""


def search(
    draft: Draft, baseline: Baseline, rows: Sequence[Expectation], advance: Callable[[], None]
) -> Findings:
    """For these rows of the baseline. One that passes by a guess can only get an entry."""
    rules = draft.analyzer.ruleset
    workshop = Workshop(draft, baseline, advance)
    if not rows:
        return Findings([], [])
    match notation_for(rules).suggestions:
        case "none":
            return Findings([], [])
        case "entries":
            return Findings(ranked(list(_in_own_lexicon(workshop, rows))), [])
        case "rules and entries":
            assert isinstance(rules, RuleSet)
            in_rules = _RuleSearch(workshop, rules)
            return Findings(ranked(list(in_rules.suggestions(rows))), in_rules.causes)
        case unknown:
            assert_never(unknown)


def _in_own_lexicon(workshop: Workshop, rows: Sequence[Expectation]) -> Iterator[Suggestion]:
    """The notation says how a stem gets an affix in its lexicon, as Hunspell does by a flag."""
    draft = workshop.draft
    rules = draft.analyzer.ruleset
    path = draft.lexicon_files[0]
    for edit in notation_for(rules).entry_edits(rules, draft.text(path), _wanted_affixes(rows)):
        workshop.advance()
        effect = workshop.trials.effect(edit.entries, edit.replaced)
        if effect.mends:
            with workshop.trials.trying(edit.entries, edit.replaced) as edited:
                new_forms = workshop.counter.of_stems(edited, [edit.stem])
            splice = Splice(path, edit.start, edit.end, edit.text)
            shown = edit.text.removesuffix("\n") + "\n"
            proposal = Proposal("mark" if edit.replaced else "entry", shown, (splice,))
            yield workshop.suggestion(proposal, effect, new_forms)


def _wanted_affixes(rows: Sequence[Expectation]) -> dict[str, list[str]]:
    """Each stem needs the prefix and the suffix that stand next to it."""
    wanted: dict[str, list[str]] = {}
    for row in rows:
        if row.decomposition:
            stem, prefixes, suffixes = row.decomposition
            affixes = wanted.setdefault(stem, [])
            affixes += (affix for affix in prefixes[-1:] + suffixes[:1] if affix not in affixes)
    return wanted


class _RuleSearch:
    """In a ``.morph`` file: entries and marks, then rules, and last of all irregular forms."""

    def __init__(self, workshop: Workshop, ruleset: RuleSet) -> None:
        self.workshop = workshop
        self.brief = Brief(workshop, ruleset)
        self.lexicographer = Lexicographer(self.brief)
        self.tables = Tables(self.brief) if ruleset.grammar.tables else None
        self.causes: list[Cause] = []

    def suggestions(self, wanting: Sequence[Expectation]) -> Iterator[Suggestion]:
        brief = self.brief
        mended = self.workshop.mended
        started = list(first_tables(brief, self._failing(wanting)))
        yield from started
        if started and not brief.ruleset.rules:
            return  # what is left is for the next search, which has a table to mend
        wanting = [row for row in wanting if row.word not in mended]
        rows = self._failing(wanting)
        listed = [goal for goal in brief.goals_of(rows) if brief.is_listed(goal.lemma)]
        self.causes += refusing_rules(list(filter(brief.goals.is_made, listed)), brief.analyzer)
        entries = self.lexicographer.entries(self._without_cause(wanting))
        entries = self._without_unheard_marks(entries, listed)
        of_entries = list(self.lexicographer.suggestions(entries))
        yield from of_entries
        yield from narrowings(brief, self.tables, spread(rows, _MOST_GOALS))
        doubtful = self._doubtful_words(of_entries, listed)
        mended -= doubtful
        left = [row for row in rows if row.word not in mended]
        goals = brief.goals_of(spread(left, _MOST_GOALS))
        marked = {word for own in of_entries if own.kind == "mark" for word in own.mends}
        for suggestion in self._rules(goals):
            if suggestion.breaks:
                self._note_cause([goal for goal in listed if goal.row.word in suggestion.mends])
            if not marked.issuperset(suggestion.mends):
                yield suggestion
        mended |= doubtful
        patchable = {row.word for row in self._without_cause(left)}
        for goal in goals:
            if goal.row.word in patchable and goal.row.word not in mended:
                yield from self.lexicographer.irregular(goal)

    def _failing(self, rows: Sequence[Expectation]) -> list[Expectation]:
        return [row for row in rows if self.workshop.baseline.run.fate(row) == Fate.FAILS]

    def _rules(self, goals: list[Goal]) -> Iterator[Suggestion]:
        """In the notation that the file has for their affixes."""
        by_hand = self.brief.affixes_by_hand
        if self.tables:
            yield from self.tables.suggestions(
                [own for own in goals if by_hand.isdisjoint(own.affixes)]
            )
            goals = [goal for goal in goals if not by_hand.isdisjoint(goal.affixes)]
        if goals:
            yield from rules_for(self.brief, goals)

    def _doubtful_words(self, suggestions: list[Suggestion], listed: list[Goal]) -> set[str]:
        """Those that entries would mend for stems that are listed, if a rule is more likely.

        It is, if many get a new category, or if many such words are left with no remedy.
        """
        words = {goal.row.word for goal in listed}
        patches = [new for new in suggestions if new.mends[0] in words and not new.breaks]
        if 2 * len(words - self.workshop.mended) <= len(patches):
            patches = [new for new in patches if new.kind == "entry"]
            patches = patches if len(patches) >= _TOO_MANY_ENTRIES else []
        return {word for suggestion in patches for word in suggestion.mends}

    # ---- Many words with one cause -------------------------------------------------------------

    def _note_cause(self, goals: Sequence[Goal]) -> bool:
        told = {word for cause in self.causes for word in cause.words}
        cause = cause_of([goal for goal in goals if goal.row.word not in told], self.brief.analyzer)
        if cause:
            self.causes.append(cause)
        return cause is not None

    def _without_cause(self, rows: Sequence[Expectation]) -> list[Expectation]:
        words = {word for cause in self.causes for word in cause.words}
        return [row for row in rows if row.word not in words]

    def _without_unheard_marks(self, entries: Entries, goals: list[Goal]) -> Entries:
        """If many stems lack a mark that no stem has, the rule that asks for it is at fault.

        That does not follow for tables whose lexicon has no marks yet.
        """
        fold = self.brief.fold
        items = self.brief.analyzer.lexicon.categorizations()
        in_use = {pair for item in items for pair in item.features}
        if self.tables and not in_use:
            return entries
        lacking: dict[tuple[str, str], set[str]] = {}
        for entry in entries:
            (item,) = entry.categorizations
            for pair in item.features:
                if item.amends and pair not in in_use:
                    lacking.setdefault(pair, set()).add(fold(entry.stem))
        for stems in lacking.values():
            if self._note_cause([goal for goal in goals if goal.wanted.stem in stems]):
                entries = {own: entries[own] for own in entries if fold(own.stem) not in stems}
        return entries
