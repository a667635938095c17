"""From failing rows to verified suggestions, the smallest kind of edit first."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from difflib import unified_diff
from functools import cached_property
from typing import Any, NamedTuple

from ...base.bundled import short_name
from ...base.errors import LimitError, MorphError
from ...formats.vocabulary import Expectation
from ...model.categories import Categorization, Entry
from ...model.ruleset import RuleSet
from ...notations.hunspell.dictionary import Dictionary
from ...workbench.drafts import Draft
from ..writing import comment
from .combining import combination_rules
from .entries import Trials
from .flags import flag_proposals
from .goals import Goal, Goals
from .placing import Places, Proposal, Splice, spliced
from .spelling import Speller
from .verifying import Baseline, Effect

_KINDS = ("mark", "entry", "widening", "rule", "irregular")
_MOST_LEMMAS, _MOST_GOALS, _MOST_WAYS = 300, 200, 6
"""The budget of one search. With ``apply``, the next one takes up the rest."""
_TOO_MANY_ENTRIES = 5
"""So many listed stems that all lack one category are more likely to lack a rule."""


class Suggestion(NamedTuple):
    kind: str
    """entry, mark, irregular, widening or rule."""
    text: str
    file: str
    mends: tuple[str, ...]
    breaks: tuple[str, ...]
    diff: str
    splices: tuple[Splice, ...]

    def to_json(self) -> dict[str, Any]:
        fields = {name: getattr(self, name) for name in ("kind", "text", "file", "diff")}
        return fields | {"mends": [*self.mends], "breaks": [*self.breaks]}


class Search:
    def __init__(self, draft: Draft, baseline: Baseline, advance: Callable[[], None]) -> None:
        self.draft, self.baseline, self.advance = draft, baseline, advance
        self.analyzer = draft.analyzer
        self.mended: set[str] = set()
        """By a suggestion that breaks nothing."""

    @cached_property
    def trials(self) -> Trials:
        return Trials(self.analyzer)

    def suggestions(self, rows: Sequence[Expectation]) -> list[Suggestion]:
        """For these failing rows, best first. None mends only what a better one does."""
        ruleset = self.analyzer.ruleset
        if isinstance(ruleset, Dictionary):
            found = [
                e for each in flag_proposals(self.draft, ruleset, rows) for e in self._best([each])
            ]
        else:
            found = [*self._in_rules(ruleset, rows)] if isinstance(ruleset, RuleSet) else []
        found.sort(
            key=lambda s: (bool(s.breaks), len(s.breaks) - len(s.mends), _KINDS.index(s.kind))
        )
        kept, covered = [], set[str]()
        for each in found:
            if not covered.issuperset(each.mends):
                kept.append(each)
                covered.update(each.mends)
        return kept

    def _in_rules(self, ruleset: RuleSet, rows: Sequence[Expectation]) -> Iterator[Suggestion]:
        self.places, known = Places(self.draft, ruleset), Goals(self.analyzer)
        entries = [*self._entries(rows)]
        yield from entries
        doubtful = [s for s in entries if s.kind == "entry" and self._is_listed(s.mends[0], rows)]
        again = {word for s in doubtful for word in s.mends if len(doubtful) >= _TOO_MANY_ENTRIES}
        left = [row for row in rows if row.word in again or row.word not in self.mended]
        goals = [*known.of(left[:: 1 + len(left) // _MOST_GOALS])]
        made = [goal for goal in goals if _within_limits(known.is_made, goal)]
        for text, _ in combination_rules(made, known):
            yield from self._best([self._combining(text, ruleset)])
        unmade = [goal for goal in goals if goal.row.word not in self.mended]
        for ways, own in Speller(known.engine.reference.rules, self.places).proposals(unmade):
            if self.mended.issuperset(goal.row.word for goal in own):
                continue
            yield from self._best(ways, own) or self._completed(ways, own, ruleset)
        for goal in (goal for goal in goals if goal.row.word not in self.mended):
            if forms := self.trials.irregular(goal):
                yield from self._of_entry("irregular", *forms)

    def _completed(
        self, ways: list[Proposal], goals: list[Goal], ruleset: RuleSet
    ) -> list[Suggestion]:
        """An analysis rule that does nothing alone may need an MC rule, or the stems, or both."""
        lemmas = {
            g.lemma: g.result for g in goals if not self.analyzer.lexicon.get(g.wanted.stem).own
        }
        entries = [
            Entry(e, (Categorization(r.label if r else self.trials.label),))
            for e, r in lemmas.items()
        ]
        text = "".join(f"{entry}\n" for entry in entries)
        stems = [Proposal("entry", text, self.places.entries(text))] * bool(entries)
        with self.trials.trying(*entries) as analyzer:
            texts = [text for text, _ in combination_rules(goals, Goals(analyzer))][:1]
        rules = [self._combining(text, ruleset) for text in texts]
        for more in filter(None, dict.fromkeys(map(tuple, (rules, stems, rules + stems)))):
            text, splices = "".join(e.text for e in more), sum((e.splices for e in more), ())
            both = (Proposal("rule", way.text + text, way.splices + splices) for way in ways)
            if found := self._best(both, goals):
                return found
        return []

    def _reaches(self, word: str, stem: str) -> bool:
        """If no analysis rule leads to a stem, no entry for it can help."""
        made, fold = _within_limits(self.analyzer.decompose, word) or (), self.trials.fold
        return fold(stem) in (fold(each.stem) for each in made)

    def _is_listed(self, word: str, rows: Sequence[Expectation]) -> bool:
        stems = (row.decomposition.stem for row in rows if row.word == word and row.decomposition)
        return any(self.analyzer.lexicon.get(self.trials.fold(stem)).own for stem in stems)

    def _combining(self, text: str, ruleset: RuleSet) -> Proposal:
        """Before any other rule for its affix, which could stand in its way."""
        rivals = [r for r in ruleset.mc if any(f"({name})" in text for name in r.names)]
        splices = self.places.before(rivals[0], text) if rivals else (self.places.last("MC", text),)
        return Proposal("rule", text, splices)

    def _entries(self, failing: Sequence[Expectation]) -> Iterator[Suggestion]:
        rows: dict[str, list[Expectation]] = {}
        lemmas: dict[str, bool] = {}
        for row in self.baseline.rows:
            if row.decomposition:
                rows.setdefault(self.trials.fold(row.decomposition.stem), []).append(row)
        for row in failing:
            if row.decomposition and self._reaches(row.word, row.decomposition.stem):
                lemmas[row.decomposition.stem] = True
            for each in (
                () if row.decomposition else _within_limits(self.analyzer.analyze, row.word) or ()
            ):
                lemmas.setdefault(each.stem, False)
                rows.setdefault(self.trials.fold(each.stem), []).append(row)
        for lemma, is_wanted in [*lemmas.items()][:_MOST_LEMMAS]:
            own = [*dict.fromkeys(rows[self.trials.fold(lemma)])]
            if entry := self.trials.best(lemma, own, is_wanted):
                is_mark = entry.categorizations[0].amends
                yield from self._of_entry("mark" if is_mark else "entry", entry)
            self.advance()

    def _of_entry(self, kind: str, *entries: Entry) -> Iterator[Suggestion]:
        with self.trials.trying(*entries) as analyzer:
            effect = self.baseline.effect(analyzer)
        if effect.mends:
            lines = [f"{entry}\n" for entry in entries[:-1]]
            lines.append(f"{entries[-1]}  {comment(', '.join(effect.mends[:3]))}\n")
            splices = sum(map(self.places.entries, lines), ())  # apart, so that a stem comes once
            yield self._suggestion(Proposal(kind, "".join(lines), splices), effect)

    def _best(self, ways: Iterable[Proposal], goals: Sequence[Goal] = ()) -> list[Suggestion]:
        """The first way that mends all these goals and breaks nothing, or else the nearest."""
        tried, words = [], {goal.row.word for goal in goals}
        for way in [*dict.fromkeys(ways)][:_MOST_WAYS]:
            self.advance()
            try:
                effect = self.baseline.effect(
                    self.draft.with_texts(spliced(self.draft, way.splices)).analyzer
                )
            except MorphError:
                continue
            tried += [(way, effect)] * bool(effect.mends)
            if effect.mends and not effect.breaks and words.issubset(effect.mends):
                break
        tried.sort(key=lambda e: (bool(e[1].breaks), len(e[1].breaks) - len(e[1].mends)))
        return [self._suggestion(*each) for each in tried[:1]]

    def _suggestion(self, proposal: Proposal, effect: Effect) -> Suggestion:
        self.mended.update(() if effect.breaks else effect.mends)
        texts, diff = spliced(self.draft, proposal.splices), ""
        for path, text in texts.items():
            old, name = self.draft.text(path), short_name(path)
            lines = unified_diff(old.splitlines(), text.splitlines(), name, name, n=1, lineterm="")
            diff += "".join(f"{line}\n" for line in lines)
        file = short_name(proposal.splices[-1].path)
        return Suggestion(proposal.kind, proposal.text, file, *effect, diff, proposal.splices)


def _within_limits(ask: Callable[[Any], Any], question: object) -> Any:
    try:
        return ask(question)
    except LimitError:
        return None
