"""From failing rows to verified suggestions, the smallest kind of edit first.

For *stopped*, an entry for *stop* is tried first, then a rule for its doubled p, and only then a
listed form.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import cached_property
from itertools import islice
from typing import NamedTuple, assert_never

from ...base.errors import NOWHERE, LimitError
from ...base.limits import spread
from ...formats.vocabulary import Expectation, PairingExpectation
from ...lexicon.store import spell
from ...model.categories import Categorization, Entry, comment
from ...model.ruleset import RuleSet
from ...notations.table import notation_for
from ...workbench.drafts import Draft
from ...workbench.entries.evidence import Attestation
from ...workbench.runs.expectations import Fate
from . import narrowing
from .causes import Cause, cause_of, refusing_rules
from .claims import Claim, claim_of, unwanted_analyses
from .combining import combination_rules
from .effects.verifying import Baseline
from .entries import Evidence, Lexicographer
from .goals import Goal, Goals
from .placing import Places
from .spelling import Speller
from .splices import Kind, Proposal, Splice, Ways, joined
from .suggestions import Suggestion, Workshop, ranked
from .tables.planning import table_for
from .tables.search import Tables

_MOST_GOALS = 200
"""The rows from which one search makes rules. With ``apply``, the next takes up the rest."""
_TOO_MANY_ENTRIES = 5
"""So many listed stems that all lack one category are more likely to lack a rule."""
_MOST_PASSING = 2_000
_MOST_NARROWINGS = 12

_Entries = dict[Entry, list[str]]
"""Each with the questions that its rows leave open."""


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
        self.lexicographer = Lexicographer(workshop)
        claims = (claim_of(row, self.analyzer) for row in workshop.baseline.rows)
        self.claims = {claim.row: claim for claim in claims if claim}

    def suggestions(self, wanting: Sequence[Expectation]) -> Iterator[Suggestion]:
        rows = [row for row in wanting if self.workshop.baseline.run.fate(row) == Fate.FAILS]
        if started := list(self._first_tables(rows)):
            yield from started
            rows = [row for row in rows if not any(row.word in own.mends for own in started)]
            wanting = [row for row in wanting if row in rows] if self.ruleset.rules else []
        listed = [goal for goal in self._goals(rows) if self._is_listed(goal.lemma)]
        self.causes += refusing_rules(list(filter(self._is_made, listed)), self.analyzer)
        entries = self._entries(self._without_cause(wanting))
        entries = self._without_unheard_marks(entries, listed)
        suggestions = [
            found for entry in entries for found in self._of_entries([entry], entries[entry])
        ]
        yield from suggestions
        yield from self._narrowings(rows)
        doubtful = self._doubtful_words(suggestions, listed, rows)
        self.workshop.mended -= doubtful
        left = [row for row in rows if row.word not in self.workshop.mended]
        goals = self._goals(spread(left, _MOST_GOALS))
        for suggestion in self._rules(goals):
            if suggestion.breaks:
                self._note_cause([goal for goal in listed if goal.row.word in suggestion.mends])
            yield suggestion
        self.workshop.mended |= doubtful
        patchable = {row.word for row in self._without_cause(left)}
        for goal in goals:
            if goal.row.word in patchable - self.workshop.mended and not goal.new_tags:
                yield from self._of_entries(self.lexicographer.irregular(goal))

    def _goals(self, rows: Iterable[Expectation]) -> list[Goal]:
        return list(self.goals.of(self.claims[row] for row in rows if row in self.claims))

    def _is_listed(self, stem: str) -> bool:
        """The name *Babar* does not list *babar*. A lexicon that is all in capitals does."""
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

    def _without_unheard_marks(self, entries: _Entries, goals: list[Goal]) -> _Entries:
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
                entries = {own: entries[own] for own in entries if self.fold(own.stem) not in stems}
        return entries

    def _doubtful_words(
        self, suggestions: list[Suggestion], listed: list[Goal], rows: list[Expectation]
    ) -> set[str]:
        """Those that entries would mend for stems that are listed, if a rule is more likely.

        It is, if they are many and get a new category, or if their like are left with no remedy.
        """
        words = {goal.row.word for goal in listed}
        patches = [new for new in suggestions if new.mends[0] in words and not new.breaks]
        if len(words - self.workshop.mended) <= len(patches) / 2:
            patches = [new for new in patches if new.kind == "entry"]
            patches = patches if len(patches) >= _TOO_MANY_ENTRIES else []
        return {word for suggestion in patches for word in suggestion.mends}

    # ---- The lexicon ---------------------------------------------------------------------------

    def _entries(self, wanting: Sequence[Expectation]) -> _Entries:
        lacking = set(wanting)
        evidence: dict[str, Evidence] = {}
        stems: dict[str, str] = {}
        for row in self.workshop.baseline.rows:
            for stem, attestation, labels in self._evidence_in(row):
                own = evidence.setdefault(self.fold(stem), Evidence([], [], []))
                (own.lacking if row in lacking else own.kept).append(attestation)
                own.labels.extend(labels)
                if row in lacking:
                    stems.setdefault(self.fold(stem), stem)
        entries: _Entries = {}
        for key, stem in stems.items():
            if found := self.lexicographer.best(stem, evidence[key]):
                entries.update([found])
            self.workshop.advance()
        return entries

    def _evidence_in(self, row: Expectation) -> Iterator[tuple[str, Attestation, Sequence[str]]]:
        """A word that must have no analysis tells against each stem that it could be a form of."""
        if claim := self.claims.get(row):
            yield claim.lemma, claim.attestation, claim.labels
        elif not isinstance(row, PairingExpectation):
            for key in self.lexicographer.fitter.probe.decompositions(row.word):
                yield self.ruleset.alphabet.unfold(key), Attestation(row.word, is_wanted=False), ()

    def _of_entries(self, entries: list[Entry], asked: Sequence[str] = ()) -> Iterator[Suggestion]:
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
        remark = ". ".join(filter(None, (", ".join(effect.mends[:3]), " ".join(asked))))
        lines.append(f"{last}  {comment(remark)}\n")
        # Each line is a splice of its own, so that a stem that two forms need is written once.
        splices = tuple(splice for line in lines for splice in self.places.entries(line))
        proposal = Proposal(_kind_of(item), "".join(lines), splices)
        yield self.workshop.suggestion(proposal, effect, new_forms)

    def _bare_entries(self, labels: Mapping[str, str]) -> tuple[Proposal, ...]:
        lines = [f"{Entry(lemma, (Categorization(label),))}\n" for lemma, label in labels.items()]
        splices = tuple(splice for line in lines for splice in self.places.entries(line))
        return (Proposal("entry", "".join(lines), splices),) if lines else ()

    def _labels_of_unlisted(self, goals: Iterable[Goal]) -> dict[str, str]:
        """What the row says, or else the category whose table has the word's first affix."""
        labels: dict[str, str] = {}
        for goal in (goal for goal in goals if not self._is_listed(goal.lemma)):
            first = {*goal.wanted.prefixes[-1:], *goal.wanted.suffixes[:1]}
            tables = self.ruleset.grammar.tables
            having = [own for own in tables if any(first & slot.cells.keys() for slot in own.slots)]
            said = [goal.result.label] if goal.result else self.claims[goal.row].labels
            fitting = [
                label for label in said if not having or any(label in own.labels for own in having)
            ]
            choices = (*fitting, *(table.title for table in having), self.lexicographer.label)
            labels.setdefault(goal.lemma, choices[0])
        return labels

    # ---- Tables --------------------------------------------------------------------------------

    @cached_property
    def _by_hand(self) -> set[str]:
        """The affixes of the rules that are written out."""
        made = (affix.name for rule in self.ruleset.an if not rule.origin for affix in rule.affixes)
        return {
            *made,
            *(name for rule in self.ruleset.mc if not rule.origin for name in rule.names),
        }

    def _first_tables(self, failing: Sequence[Expectation]) -> Iterator[Suggestion]:
        """For each category that has none, unless the file writes its rules out."""
        claims: dict[str, list[Claim]] = {}
        for claim in () if self._by_hand else self.claims.values():
            listed = (
                self.analyzer.lexicon.get(self.fold(claim.lemma)).own if self.ruleset.rules else ()
            )
            labels = [own.categorization.label for own in listed]
            if not labels or claim.tags or not set(claim.labels).isdisjoint(labels):
                labels = list(claim.labels or labels)
            if not labels and not self.ruleset.grammar.tables:
                labels = [self.lexicographer.label if self.ruleset.entries else "WORD"]
            if labels and not any(map(self.ruleset.grammar.table_of, labels)):
                claims.setdefault(labels[0], []).append(claim)
        is_new = self.ruleset.needs_default_lexicon and not self.ruleset.rules
        for label, own in claims.items():
            if not {claim.row for claim in own}.isdisjoint(failing):
                if text := table_for(label, own, self.goals):
                    table = Proposal("table", text, (self.places.last("SLOTS", text),))
                    stems = {
                        one.lemma: label for one in own if is_new or not self._is_listed(one.lemma)
                    }
                    yield from self._best([[joined("table", table, *self._bare_entries(stems))]])

    @cached_property
    def _passing(self) -> list[Goal]:
        """The analyses that rows ask for and get, and those of the snapshot."""
        baseline = self.workshop.baseline
        failing = set(baseline.failing)
        claims = [claim for claim in self.claims.values() if claim.row not in failing]
        goals = []
        with suppress(LimitError):
            for row, lemma, attestation, *_ in spread(claims, _MOST_PASSING):
                for analysis in self.analyzer.analyze(row.word):
                    if self.fold(analysis.stem) == self.fold(lemma) and attestation.test(
                        analysis.reading
                    ):
                        goals.append(self.goals.of_analysis(row, analysis))
            watched = [word for word in baseline.recorded if word not in baseline.run.rows]
            for word in spread(watched, _MOST_PASSING):
                row = Expectation(word, None, None, frozenset(), NOWHERE)
                goals += (self.goals.of_analysis(row, own) for own in self.analyzer.analyze(word))
        return list(dict.fromkeys(goals))

    @cached_property
    def _tables(self) -> Tables:
        return Tables(self.ruleset, self.analyzer.lexicon, self._passing, self.places)

    def _in_tables(self, goals: list[Goal]) -> Iterator[Suggestion]:
        labels = self._labels_of_unlisted(goals)
        for ways, own in self._tables.repairs(goals, labels, self.workshop.mended):
            stems = self._bare_entries(
                {one.lemma: labels[one.lemma] for one in own if one.lemma in labels}
            )
            whole = [joined(way.kind, way, *stems) for way in ways]
            yield from self._best([whole], {goal.row.word for goal in own})

    def _narrowings(self, failing: Sequence[Expectation]) -> Iterator[Suggestion]:
        """A word that has several analyses needs a narrowing for each."""
        unwanted = [
            self.goals.of_analysis(row, analysis)
            for row in spread(failing, _MOST_GOALS)
            for analysis in unwanted_analyses(row, self.analyzer)
        ]
        found = []
        if unwanted and self.ruleset.grammar.tables:
            found += narrowing.of_rows(self._tables, unwanted)
        if unwanted:
            found += narrowing.of_rules(self.goals, self._passing, unwanted, self.places)
        for ways in islice(narrowing.repairs(found, unwanted), _MOST_NARROWINGS):
            yield from self._best([ways])

    # ---- Rules ---------------------------------------------------------------------------------

    def _rules(self, goals: list[Goal]) -> Iterator[Suggestion]:
        mended = self.workshop.mended
        if self.ruleset.grammar.tables:
            of_tables = [goal for goal in goals if self._by_hand.isdisjoint(goal.affixes)]
            yield from self._in_tables(of_tables) if of_tables else ()
            goals = [goal for goal in goals if goal not in of_tables]
        elif not self.ruleset.rules:
            return
        for text, _ in combination_rules(list(filter(self._is_made, goals)), self.goals):
            yield from self._best([[self._combining(text)]])
        unmended = [goal for goal in goals if goal.row.word not in mended]
        speller = Speller(self.goals.engine.reference.rules, self.places)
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
        labels = self._labels_of_unlisted(goals)
        entries = [Entry(lemma, (Categorization(label),)) for lemma, label in labels.items()]
        stems = self._bare_entries(labels)
        with self.workshop.trials.trying(entries) as analyzer:
            texts = [text for text, _ in combination_rules(goals, Goals(analyzer))]
        rules = tuple(map(self._combining, texts[:1]))
        words = {goal.row.word for goal in goals}
        for additions in filter(None, dict.fromkeys([rules, stems, rules + stems])):
            completed = [[joined("rule", way, *additions) for way in ways] for ways in repairs]
            if found := self._best(completed, words):
                return found
        return []


def _kind_of(item: Categorization) -> Kind:
    if item.pointer:
        return "irregular"
    return "mark" if item.amends else "entry"
