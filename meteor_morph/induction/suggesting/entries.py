"""Suggestions for the lexicon: a missing entry, a mark or a class, and an irregular form.

*blorped* gets ``(blorp (V))``, *cried* may get a mark on *cry*, and *went* is listed as a form of
*go*. The marks come from ``workbench.entries.fitting``, as those of an imported lemma do.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from ...formats.vocabulary import Expectation, PairingExpectation
from ...lexicon.store import spell
from ...model.categories import Categorization, Entry, Features, Pointer, comment, show_features
from ...workbench.entries.evidence import Attestation
from ...workbench.entries.fitting import Fit
from ...workbench.entries.probing import Lemma
from ...workbench.entries.questions import Questioner
from ...workbench.runs.expectations import passes
from .brief import Brief
from .effects.new_forms import breadth
from .goals import Goal
from .splices import Kind, Proposal
from .suggestions import Suggestion

_ENDING = 2
"""Stems that share so many last letters are taken to get as many forms from one entry."""

Entries = dict[Entry, list[str]]
"""Each with the questions that its rows leave open."""


class Evidence(NamedTuple):
    """What the rows say of one lemma."""

    lacking: list[Attestation]
    """Those of its rows that fail, or that pass only by a guess."""
    kept: list[Attestation]
    labels: list[str]


class Lexicographer:
    def __init__(self, brief: Brief) -> None:
        self.brief = brief
        self.workshop = brief.workshop
        self.lexicon = brief.analyzer.lexicon
        self.fitter = brief.fitter
        self.questioner = Questioner(self.fitter)
        self._breadths: dict[object, float] = {}

    def entries(self, wanting: Sequence[Expectation]) -> Entries:
        """For the stems of these rows. All the rows of such a stem are its evidence."""
        lacking = set(wanting)
        evidence: dict[str, Evidence] = {}
        stems: dict[str, str] = {}
        for row in self.workshop.baseline.rows:
            for stem, attestation, labels in self._evidence_in(row):
                key = self.brief.fold(stem)
                own = evidence.setdefault(key, Evidence([], [], []))
                own.labels.extend(labels)
                if row in lacking:
                    own.lacking.append(attestation)
                    stems.setdefault(key, stem)
                else:
                    own.kept.append(attestation)
        entries: Entries = {}
        for key, stem in stems.items():
            if found := self._best(stem, evidence[key]):
                entries.update([found])
            self.workshop.advance()
        return entries

    def _evidence_in(self, row: Expectation) -> Iterator[tuple[str, Attestation, Sequence[str]]]:
        """A word that must have no analysis tells against each stem that it could be a form of."""
        if claim := self.brief.claims.get(row):
            yield claim.lemma, claim.attestation, claim.labels
        elif not isinstance(row, PairingExpectation):
            for key in self.fitter.probe.decompositions(row.word):
                yield self.lexicon.alphabet.unfold(key), Attestation(row.word, is_wanted=False), ()

    def _best(self, stem: str, evidence: Evidence) -> tuple[Entry, list[str]] | None:
        """The least that can be said of a stem to make most of its rows pass, and what is open."""
        lemma = self.fitter.probe.lemma(stem)
        found = list(self._amendments(lemma, evidence))
        if not any(set(evidence.lacking) <= set(fit.met) for _, fit in found):
            found += self._new_entries(lemma, evidence)
        mended = [len(set(evidence.lacking) & set(fit.met)) for _, fit in found]
        if not any(mended):
            return None
        best = [own for own, count in zip(found, mended, strict=True) if count == max(mended)]
        entry, fit = min(best, key=lambda own: self._doubt(*own)) if best[1:] else best[0]
        if not entry.categorizations[0].amends:
            return entry, self.questioner.questions(fit)
        listed = (own.categorization for own in self.lexicon.get(lemma.key).own)
        old = [pair for item in listed for pair in _contradicted(item, fit)]
        remarks = [f"Its entry has {show_features(tuple(old))}."] if old else []
        return entry, remarks + self.questioner.questions(fit, only_of_written=True)

    def _amendments(self, lemma: Lemma, evidence: Evidence) -> Iterator[tuple[Entry, Fit]]:
        listing = self.lexicon.get(lemma.key)
        blockers = tuple(form for form in listing.forms if form.pointer.blocks)
        for listed in listing.own:
            own = Lemma(spell(lemma.key, listed.style), lemma.key, blockers)
            item = listed.categorization
            kept = [one for one in evidence.kept if self.fitter.meets(own, item, one)]
            fit = self.fitter.fit(own, item, evidence.lacking + kept)
            words = {one.word for one in evidence.lacking if one in fit.met}
            if fit.added and (len(words) > 1 or not _contradicted(item, fit)):
                yield (
                    Entry(own.spelling, (Categorization(item.label, fit.added, amends=True),)),
                    fit,
                )

    def _new_entries(self, lemma: Lemma, evidence: Evidence) -> Iterator[tuple[Entry, Fit]]:
        listed = self.lexicon.get(lemma.key).own
        taken = {
            own.categorization.label
            for own in listed
            if spell(lemma.key, own.style) == lemma.spelling
        }
        forbidding = [one for one in evidence.kept if not one.is_wanted]
        wanted = [one for one in evidence.lacking if one.is_wanted]
        labels = dict.fromkeys([*evidence.labels, *self.fitter.marks.categories])
        for label in labels:
            if wanted and label not in taken:
                fit = self.fitter.fit(lemma, Categorization(label), wanted + forbidding)
                yield Entry(lemma.spelling, (fit.entry,)), fit

    def _doubt(self, entry: Entry, fit: Fit) -> tuple[bool, bool, int, float]:
        """Of those that are as simple, the one that lets in the fewest forms is best."""
        (item,) = entry.categorizations
        is_closed = self.fitter.marks.is_closed(item.label)
        return not item.amends, is_closed, len(fit.added), 0 if is_closed else self._breadth(entry)

    def _breadth(self, entry: Entry) -> float:
        key = self.lexicon.alphabet.fold(entry.stem)
        alike = entry.categorizations, key[-_ENDING:], self.lexicon.listings.get(key)
        if alike not in self._breadths:
            with self.workshop.trials.trying([entry]) as analyzer:
                counted = self.workshop.counter.of_stems(analyzer, [entry.stem])
            self._breadths[alike] = breadth(counted)
        return self._breadths[alike]

    # ---- Trying them ---------------------------------------------------------------------------

    def suggestions(self, entries: Entries) -> Iterator[Suggestion]:
        for entry, questions in entries.items():
            yield from self._tried([entry], questions)

    def _tried(self, entries: list[Entry], questions: Sequence[str] = ()) -> Iterator[Suggestion]:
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
        remark = ", ".join(effect.mends[:3])
        if questions:
            remark += f". {' '.join(questions)}"
        lines = [*(f"{entry}\n" for entry in others), f"{last}  {comment(remark)}\n"]
        # Each line is a splice of its own, so that a stem that two forms need is written once.
        splices = tuple(splice for line in lines for splice in self.brief.places.entries(line))
        proposal = Proposal(_kind_of(item), "".join(lines), splices)
        yield self.workshop.suggestion(proposal, effect, new_forms)

    def irregular(self, goal: Goal) -> Iterator[Suggestion]:
        """A form can be listed only with affixes that the rules have."""
        if not goal.new_tags:
            yield from self._tried(self._as_irregular(goal))

    def _as_irregular(self, goal: Goal) -> list[Entry]:
        """*went* as a form of *go*, under the first category that will do. *go* may be new too."""
        own = [listed.categorization.label for listed in self.lexicon.get(goal.wanted.stem).own]
        pointer = Pointer(goal.lemma, goal.wanted.prefixes, goal.wanted.suffixes, True)
        if asked := goal.row.categorization:
            items = [Categorization(asked.label), asked]
        else:
            items = list(map(Categorization, dict.fromkeys(own or self.fitter.marks.categories)))
        for item in items:
            if not own and not self.brief.may_be_stem(goal, item.label):
                continue
            entries = [] if own else [Entry(goal.lemma, (Categorization(item.label),))]
            entries.append(Entry(goal.row.word, (replace(item, pointer=pointer),)))
            with self.workshop.trials.trying(entries) as analyzer:
                if passes(analyzer, goal.row):
                    return entries
        return []


def _contradicted(item: Categorization, fit: Fit) -> Features:
    """What the user has written, and the marks would overrule. One word is too little for that."""
    is_its_category = item.label == fit.entry.label
    return tuple(pair for pair in item.features if is_its_category and pair[0] in dict(fit.added))


def _kind_of(item: Categorization) -> Kind:
    if item.pointer:
        return "irregular"
    return "mark" if item.amends else "entry"
