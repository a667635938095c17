"""From failing rows to verified suggestions, the smallest kind of edit first.

For *stopped*, an entry for *stop* is tried first, then a rule for its doubled p, and only then a
listed form.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple, assert_never

from ...base.errors import LimitError
from ...base.limits import spread
from ...formats.vocabulary import Expectation
from ...lexicon.store import spell
from ...model.categories import Categorization, Entry
from ...model.ruleset import RuleSet
from ...notations.table import notation_for
from ...workbench.drafts import Draft
from ...workbench.runs.expectations import Fate
from ..writing import comment
from .causes import Cause, cause_of, refusing_rules
from .combining import combination_rules
from .effects.verifying import Baseline
from .entries import Lexicographer
from .goals import Goal, Goals
from .placing import Places
from .spelling import Speller
from .splices import Kind, Proposal, Splice, Ways
from .suggestions import Suggestion, Workshop, ranked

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
        self.causes: list[Cause] = []
        self.ruleset = ruleset
        self.analyzer = workshop.analyzer
        self.fold = ruleset.alphabet.fold
        self.goals = Goals(self.analyzer)
        self.places = Places(workshop.draft, ruleset)
        self.lexicographer = Lexicographer(ruleset, workshop.trials, workshop.counter)

    def suggestions(self, wanting: Sequence[Expectation]) -> Iterator[Suggestion]:
        rows = [row for row in wanting if self.workshop.baseline.run.fate(row) == Fate.FAILS]
        listed = list(self.goals.of(filter(self._has_listed_stem, rows)))
        self.causes += refusing_rules(list(filter(self._is_made, listed)), self.analyzer)
        entries = self._entries(self._without_cause(wanting))
        entries = self._without_unheard_marks(entries, listed)
        suggestions = [found for entry in entries for found in self._of_entries(entry)]
        yield from suggestions
        doubtful = self._doubtful_words(suggestions, listed)
        left = [row for row in rows if row.word in doubtful or row.word not in self.workshop.mended]
        goals = list(self.goals.of(spread(left, _MOST_GOALS)))
        for suggestion in self._rules(goals):
            if suggestion.breaks:
                self._note_cause([goal for goal in listed if goal.row.word in suggestion.mends])
            yield suggestion
        patchable = {row.word for row in self._without_cause(left)} - self.workshop.mended
        for goal in goals:
            if goal.row.word in patchable and goal.row.word not in self.workshop.mended:
                yield from self._of_entries(*self.lexicographer.irregular(goal))

    def _has_listed_stem(self, row: Expectation) -> bool:
        """The name *Babar* does not list *babar*. A lexicon that is all in capitals does."""
        if row.decomposition is None:
            return False
        stem = row.decomposition.stem
        key = self.fold(stem)
        spellings = {spell(key, listed.style) for listed in self.analyzer.lexicon.get(key).own}
        return stem in spellings or stem.upper() in spellings

    def _is_made(self, goal: Goal) -> bool:
        with suppress(LimitError):
            return self.goals.is_made(goal)
        return False

    def _note_cause(self, goals: Sequence[Goal]) -> bool:
        told = {word for cause in self.causes for word in cause.words}
        cause = cause_of([goal for goal in goals if goal.row.word not in told], self.analyzer)
        if cause:
            self.causes.append(cause)
        return cause is not None

    def _without_cause(self, rows: Sequence[Expectation]) -> list[Expectation]:
        words = {word for cause in self.causes for word in cause.words}
        return [row for row in rows if row.word not in words]

    def _without_unheard_marks(self, entries: list[Entry], goals: list[Goal]) -> list[Entry]:
        """If many stems lack a mark that no stem has, the rule that asks for it is at fault."""
        in_use = {
            pair for item in self.analyzer.lexicon.categorizations() for pair in item.features
        }
        lacking: dict[tuple[str, str], set[str]] = {}
        for entry in entries:
            (item,) = entry.categorizations
            for pair in item.features:
                if item.amends and pair not in in_use:
                    lacking.setdefault(pair, set()).add(self.fold(entry.stem))
        for stems in lacking.values():
            if self._note_cause([goal for goal in goals if goal.wanted.stem in stems]):
                entries = [entry for entry in entries if self.fold(entry.stem) not in stems]
        return entries

    @staticmethod
    def _doubtful_words(suggestions: list[Suggestion], listed: list[Goal]) -> set[str]:
        """Those that a new category for a listed stem would mend, if a rule is more likely."""
        words = {goal.row.word for goal in listed}
        doubtful = [new for new in suggestions if new.kind == "entry" and new.mends[0] in words]
        if len(doubtful) < _TOO_MANY_ENTRIES:
            return set()
        return {word for suggestion in doubtful for word in suggestion.mends}

    def _entries(self, failing: Sequence[Expectation]) -> list[Entry]:
        rows: dict[str, list[Expectation]] = {}
        for row in self.workshop.baseline.rows:
            if row.decomposition:
                rows.setdefault(self.fold(row.decomposition.stem), []).append(row)
        is_wanted: dict[str, bool] = {}
        for row in failing:
            with suppress(LimitError):
                if row.decomposition is None:
                    for analysis in self.analyzer.analyze(row.word):
                        is_wanted.setdefault(analysis.stem, False)
                        rows.setdefault(self.fold(analysis.stem), []).append(row)
                elif self._reaches(row.word, row.decomposition.stem):
                    is_wanted[row.decomposition.stem] = True
        entries = []
        for lemma in is_wanted:
            own = list(dict.fromkeys(rows[self.fold(lemma)]))
            if entry := self.lexicographer.best(lemma, own, is_wanted[lemma]):
                entries.append(entry)
            self.workshop.advance()
        return entries

    def _reaches(self, word: str, stem: str) -> bool:
        """If no analysis rule leads to a stem, no entry for it can help."""
        return self.fold(stem) in (self.fold(made.stem) for made in self.analyzer.decompose(word))

    def _of_entries(self, *entries: Entry) -> Iterator[Suggestion]:
        """The last is the one that matters. Any before it list its stem."""
        trials = self.workshop.trials
        effect = trials.effect(entries)
        if not effect.mends:
            return
        *others, last = entries
        (item,) = last.categorizations
        with trials.trying(entries) as edited:
            stem = item.pointer.stem if item.pointer else last.stem
            new_forms = self.workshop.counter.of_stems(edited, [stem])
        lines = [f"{entry}\n" for entry in others]
        lines.append(f"{last}  {comment(', '.join(effect.mends[:3]))}\n")
        # Each line is a splice of its own, so that a stem that two forms need is written once.
        splices = tuple(splice for line in lines for splice in self.places.entries(line))
        proposal = Proposal(_kind_of(item), "".join(lines), splices)
        yield self.workshop.suggestion(proposal, effect, new_forms)

    def _rules(self, goals: list[Goal]) -> Iterator[Suggestion]:
        mended = self.workshop.mended
        for text, _ in combination_rules(list(filter(self._is_made, goals)), self.goals):
            yield from self._best([[self._combining(text)]])
        if self.ruleset.an and self.ruleset.an[0].origin:
            return  # all is said in tables, which have no place for an analysis rule
        speller = Speller(self.goals.engine.reference.rules, self.places)
        unmended = [goal for goal in goals if goal.row.word not in mended]
        for repairs, own in speller.proposals(unmended):
            words = {goal.row.word for goal in own}
            if not mended.issuperset(words):
                yield from self._best(repairs, words) or self._completed(repairs, own)

    def _best(self, repairs: list[Ways], words: Collection[str] = ()) -> list[Suggestion]:
        def safe(way: Proposal) -> Proposal:
            return way._replace(splices=self.places.keeping_the_edition(way.splices))

        return self.workshop.best([list(map(safe, ways)) for ways in repairs], words)

    def _combining(self, text: str) -> Proposal:
        """Before any other rule for its affix, which could stand in its way."""
        for rule in self.ruleset.mc:
            if not rule.origin and any(f"({name})" in text for name in rule.names):
                return Proposal("rule", text, self.places.before(rule, text))
        return Proposal("rule", text, (self.places.last("MC", text),))

    def _completed(self, repairs: list[Ways], goals: list[Goal]) -> list[Suggestion]:
        """An analysis rule that does nothing alone may need an MC rule, or the stems, or both."""
        labels = {
            goal.lemma: goal.result.label if goal.result else self.lexicographer.label
            for goal in goals
            if not self._has_listed_stem(goal.row)
        }
        entries = [Entry(lemma, (Categorization(label),)) for lemma, label in labels.items()]
        text = "".join(f"{entry}\n" for entry in entries)
        stems = (Proposal("entry", text, self.places.entries(text)),) if entries else ()
        with self.workshop.trials.trying(entries) as analyzer:
            texts = [text for text, _ in combination_rules(goals, Goals(analyzer))]
        rules = tuple(map(self._combining, texts[:1]))
        words = {goal.row.word for goal in goals}
        for additions in filter(None, dict.fromkeys([rules, stems, rules + stems])):
            completed = [[_joined(way, *additions) for way in ways] for ways in repairs]
            if found := self._best(completed, words):
                return found
        return []


def _kind_of(item: Categorization) -> Kind:
    if item.pointer:
        return "irregular"
    return "mark" if item.amends else "entry"


def _joined(*proposals: Proposal) -> Proposal:
    text = "".join(proposal.text for proposal in proposals)
    splices = tuple(splice for proposal in proposals for splice in proposal.splices)
    return Proposal("rule", text, splices)
