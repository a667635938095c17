"""The trace of a word, told in the order in which Hunspell tries it.

For each spelling come the entries that it might be a form of, then its cuts as a compound, and
last its breaks. The verdict is always the engine's: this only says why.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Literal, NamedTuple

from ....base.errors import closest
from ....model.categories import Categorization
from ....model.facts import WordFacts
from ....model.results import Analyses, Analysis, Decomposition
from ....model.rules import Rule
from ....model.trace import Log, Reason, Trace
from ....notations.hunspell.dictionary import Dictionary
from ....notations.hunspell.word_file import count_fault
from ...engine import MorphEngine
from ...spellings import Spelling, read_word
from ...stages.compounds.breaks import breaks_in
from .attempts import Attempt, Attempts
from .cuts import Cuts
from .sentences import Sentence, citing, said
from .wording import Wording

_FAR_MISSES = 3
_UNLISTED = 8
"""So many attempts that lack a flag, and stems that are not listed, are told unless all are."""
_STAGES = {"flag": "the flags", "condition": "the condition", "unread": "the affix file"}


class Told(NamedTuple):
    heading: str
    kind: Literal["accepted", "refused", "remark"]
    text: Sentence
    stage: str = ""
    """For a refusal, as in "lost at the condition"."""
    rule: Rule | None = None

    @property
    def reason(self) -> Reason:
        return Reason(self.heading, self.stage, str(self.text), self.rule)


class Narrator:
    def __init__(self, engine: MorphEngine) -> None:
        assert isinstance(engine.ruleset, Dictionary)
        self.engine = engine
        self.rules = rules = engine.ruleset
        self.aff = rules.spelling.aff
        self.attempts = Attempts(engine, rules)
        self.wording = Wording(self.attempts)
        self.cuts = Cuts(self.attempts, self.wording, rules)
        self._places = {row.line: place for place, row in enumerate(rules.spelling.rows)}

    def tell(self, log: Log, analyses: Analyses) -> None:
        trace = log.trace
        story = list(self._story(trace.word, trace.failed))
        for told in story:
            log.about = told.heading
            step = log("dictionary", told.kind, told.rule, note=str(told.text))
            trace.citations[step] = list(told.text.clauses)
        tentatives = self.engine.compiled.all_decompositions(
            read_word(trace.word, self.engine.lexicon).key
        )
        trace.decompositions = tuple(
            dict.fromkeys(tentative.decomposition(log.alphabet) for tentative in tentatives)
        )
        trace.analyses = analyses
        trace.paths = trace.routes = ((),) * len(analyses)
        if not analyses:
            trace.reasons = tuple(told.reason for told in story if told.kind == "refused")

    def _story(self, typed: str, everything: bool) -> Iterator[Told]:
        word = read_word(typed, self.engine.lexicon)
        if word.key != typed:
            options = " and ".join(name for name in ("ICONV", "IGNORE") if self._has(name))
            yield Told(typed, "remark", said("after {} it is {}", options, word.key))
        forms: list[Told] = []
        for key, facts in word.spellings:
            forms += self._as_forms(key, facts, key != word.key, everything)
        yield from forms
        candidates = self.engine.compiled.run(typed)
        if any(candidate.analysis.category == "NUMBER" for candidate in candidates):
            yield Told(typed, "accepted", said("Hunspell accepts any number"))
        elif not any(told.kind == "accepted" for told in forms):
            yield from self._unlisted(word.key, typed, bool(forms), everything)
            compounds = list(self._as_compounds(word.spellings, everything))
            yield from compounds
            if not candidates or not any(told.kind == "accepted" for told in compounds):
                yield from self._as_broken(word.key)
        errors = [
            finding
            for finding in self.aff.findings
            if finding.severity == "error" and not candidates
        ]
        for dropped in errors[:_FAR_MISSES]:
            text = citing(f"{dropped.pos}: {dropped.message}", dropped.pos)
            yield Told("What Hunspell drops", "remark", text)

    def _has(self, name: str) -> bool:
        return name in self.aff.tables or name in self.aff.settings

    # ---- As a form of one entry ----------------------------------------------------------------

    def _as_forms(
        self, key: str, facts: WordFacts, is_respelt: bool, everything: bool
    ) -> Iterator[Told]:
        attempts = self.attempts.of(key)
        near = [attempt for attempt in attempts if not attempt.distance[0]]
        far = [attempt for attempt in attempts if attempt.distance[0]]
        if not everything:
            is_found = any(not attempt.faults for attempt in near)
            far = [attempt for attempt in far if len(attempt.faults) == 1 and not is_found][
                :_FAR_MISSES
            ]
        for attempt in near + far:
            told = self._told(attempt, facts)
            yield told._replace(text=said("as {}: {}", key, told.text)) if is_respelt else told

    def _told(self, attempt: Attempt, facts: WordFacts) -> Told:
        decomposition = attempt.decomposition
        heading = str(decomposition._replace(stem=self.rules.alphabet.shown(decomposition.stem)))
        text = self.wording.attempt(attempt)
        if attempt.faults:
            use = attempt.faults[0]
            stage = _STAGES[use.fault or ""]
            return Told(heading, "refused", text, stage, self._rule(use.row.line))
        outcome = self.attempts.outcome(attempt, facts)
        if refusal := self.wording.refusal(attempt, outcome):
            text = said("{}; {}", text, refusal)
            return Told(heading, "refused", text, "an option", outcome.refusing)
        rows = [self._rule(use.row.line) for use in attempt.uses]
        return Told(heading, "accepted", text, rule=rows[0] if rows else None)

    def _rule(self, line: int) -> Rule | None:
        return self.rules.an[self._places[line]] if line in self._places else None

    def _unlisted(self, key: str, typed: str, has_misses: bool, everything: bool) -> Iterator[Told]:
        missing = [
            stem for stem in self.attempts.stems_sought(key) if not self.attempts.entries(stem)
        ]
        for stem in missing:
            if stem in self.rules.listed or stem.capitalize() in self.rules.listed:
                yield Told(stem, "refused", self._missing_entry(stem), "the entries")
        missing = [
            self.rules.alphabet.shown(stem) for stem in missing if stem not in self.rules.listed
        ]
        shown = missing if everything else missing[:_UNLISTED]
        more = f", or {len(missing) - len(shown):,} more" if shown != missing else ""
        if shown:
            text = said("there is no entry for {}{}", ", ".join(shown), more)
            yield Told("Other stems" if has_misses else typed, "refused", text, "the entries")

    def _missing_entry(self, stem: str) -> Sentence:
        for listed in self.rules.listed.get(stem, ()):
            entry = self.wording.listed(listed)
            if fault := count_fault(listed.source):
                return said("{}, is lost: {}", entry, fault.message)
            if listed.word.is_spaced:
                return said("{}, is never found: Hunspell takes its space for a letter", entry)
        for listed in self.rules.listed.get(stem.capitalize(), ()):
            return said("{}, has a capital", self.wording.listed(listed))
        return said("there is no entry for {}", stem)

    # ---- As several ----------------------------------------------------------------------------

    def _as_compounds(self, spellings: list[Spelling], everything: bool) -> Iterator[Told]:
        for key, facts in spellings if self.rules.sequences else ():
            cuts = list(self.cuts.of(key, facts, everything))
            for title, parts, refusals, _ in cuts:
                *pieces, last = parts or [Sentence()]
                yield from (Told(title, "remark", text) for text in pieces)
                if last:
                    yield Told(title, "remark" if refusals else "accepted", last)
                yield from (Told(title, "refused", text, "the compound") for text in refusals)
            if any(not cut.refusals and cut.title.count("|") == 1 for cut in cuts):
                return

    def _as_broken(self, key: str) -> Iterator[Told]:
        for rule, *pieces in breaks_in(key, self.rules):
            title = (" " if rule.keeps else f" {rule.letters} ").join(pieces).strip()
            option = (
                self.wording.line(rule.pos.line) if rule.pos.line else f"{rule.copy}, by default"
            )
            refused = [piece for piece in pieces if piece and not self.engine.compiled.run(piece)]
            if not refused:
                yield Told(title, "accepted", said("{}, leaves only words", option), rule=rule)
                return
            text = said("{}, leaves {}, which is refused", option, refused[0])
            yield Told(title, "refused", text, "the break", rule)

    # ---- An analysis that was expected ---------------------------------------------------------

    def why_not(self, trace: Trace, wanted: Decomposition) -> Reason:
        word = read_word(trace.word, self.engine.lexicon)
        found = [
            self._told(attempt, facts)
            for key, facts in word.spellings
            for attempt in self.attempts.of(key, wanted)
        ]
        if found and all(told.kind == "refused" for told in found):
            return found[0].reason
        if found:
            veto = next((reason for reason in trace.reasons if reason.stage == "an option"), None)
            why = f"the word is also {veto.message}" if veto else "it is not of the part of speech"
            return Reason(str(wanted), "an option", f"{found[0].text}; but {why}")
        entries = self.attempts.entries(self.rules.alphabet.fold(wanted.stem))
        if entries:
            text = f"{self.wording.entry(entries[0])}; {self._other_letters(word.key, wanted)}"
            return Reason(str(wanted), "the letters", text)
        cuts = [reason for reason in trace.reasons if reason.stage == "the compound"]
        text = str(self._missing_entry(wanted.stem))
        if cuts and wanted.stem not in self.rules.listed:
            told = "; ".join(
                f"as {reason.decomposition}, {reason.message}" for reason in cuts[:_FAR_MISSES]
            )
            return Reason(str(wanted), "the compound", f"{text}; {told}")
        return Reason(str(wanted), "the entries", text)

    def _other_letters(self, key: str, wanted: Decomposition) -> str:
        """No rows of those flags make the word, so say what they do make."""
        sides = [("SFX", flag) for flag in wanted.suffixes]
        sides += [("PFX", flag) for flag in wanted.prefixes[::-1]]
        headers = {(header.side, header.flag) for header in self.aff.headers}
        for side, flag in sides:
            if (side, flag) not in headers:
                stop = f": {self.aff.stop.message}" if self.aff.stop else ""
                return f"there is no table {side} {flag}{stop}"
        forms = {wanted.stem: ""}
        for side, flag in sides:
            rows = [row for row in self.aff.rows if row.header[:2] == (side, flag)]
            forms = {
                row.attached_to(base): f" by {self.wording.line(row.line)}"
                for base in forms
                for row in rows
                if self.rules.spelling.applies(row, base)
            }
            if not forms:
                return f"no row of {side} {flag} fits it"
        nearest = closest(key, forms, 0) or next(iter(forms))
        return f"it gives {nearest}{forms[nearest]}, and not {key}"

    def missing_fields(self, nearest: Analysis, wanted: Categorization) -> Reason:
        lacking = " and ".join(nearest.lacks(wanted))
        text = f"it is {nearest.categorization}, and neither entry nor affix gives {lacking}"
        return Reason(nearest.morphemes, "the morphological fields", text)
