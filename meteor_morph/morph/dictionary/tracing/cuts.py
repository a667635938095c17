"""Each cut that was tried in a compound, and the option that refused it.

"tee|pot: CHECKCOMPOUNDREP, line 2, takes it for a misspelling of teapot, by REP ee ea, line 4"
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ....model.facts import WordFacts
from ....model.rules import Meeting, SequenceRule
from ....notations.hunspell.compounding import places
from ....notations.hunspell.compounding.joints import PATTERNS
from ....notations.hunspell.compounding.slips import WORD_PAIR
from ....notations.hunspell.dictionary import Dictionary
from ...spellings import Word
from ...stages.compounds.search import Verdict
from ...stages.compounds.slips import Misspelling
from ...stages.ranking import Candidate
from .attempts import Attempt, Attempts, Outcome
from .sentences import Sentence, joined, said
from .wording import Wording

_VERBS = {places.BEGINS: "begin", places.CONTINUES: "continue", places.ENDS: "end"}
_OBSTACLES = {
    places.BEGINS: (places.NOT_INSIDE, places.NOT_FIRST),
    places.CONTINUES: (places.NOT_INSIDE,),
    places.ENDS: (places.NOT_LAST, places.NEEDS_CAPITAL),
}
_OPTIONS = {
    "COMPOUNDPERMITFLAG": "an affix inside a compound needs the flag of {}",
    "COMPOUNDMORESUFFIXES": "two suffixes before another part need {}, and no prefix",
    "ONLYINCOMPOUND": "{}, keeps this suffix from that place",
    "COMPOUNDFORBIDFLAG": "{}, keeps this affix out of compounds",
    "KEEPCASE": "{}, allows only the capitals of the entry",
    "FORCEUCASE": "{}, asks for a capital on the compound",
}
_BARS = {
    "CHECKCOMPOUNDCASE": "forbids a capital where two parts meet",
    "CHECKCOMPOUNDTRIPLE": "forbids three of a letter where two parts meet",
    "COMPOUNDFORBIDFLAG": "keeps the first part out of compounds",
    "FORCEUCASE": "asks for a capital on the compound",
    "FORBIDDENWORD": "forbids the first part",
    PATTERNS: "forbids these parts to meet",
}


class ToldCut(NamedTuple):
    title: str
    parts: list[Sentence]
    """What the pieces are."""
    refusals: list[Sentence]
    """Empty if the cut holds."""
    is_far_fetched: bool = False
    """Its first piece cannot stand there, and its rest is no word that could be in a compound."""


class Cuts:
    def __init__(self, attempts: Attempts, wording: Wording, rules: Dictionary) -> None:
        self.attempts = attempts
        self.wording = wording
        self.rules = rules
        self.aff = rules.spelling.aff
        self.compounding = rules.compounding

    def of(self, key: str, facts: WordFacts, everything: bool) -> Iterator[ToldCut]:
        """Those of the word, then of each rest. Far-fetched ones come only with ``everything``."""
        verdicts: list[Verdict] = []
        self.attempts.engine.compiled.sequences.candidates(
            Word(key, [(key, facts)]), None, verdicts
        )
        facts = facts._replace(part=True)
        is_found = any(verdict.refusal is None for verdict in verdicts)
        for ending in dict.fromkeys(["", *(verdict.rule.ending for verdict in verdicts)]):
            with_ending = [verdict for verdict in verdicts if verdict.rule.ending == ending]
            cuts = self._in(key.removesuffix(ending), with_ending, facts, not (is_found or ending))
            for cut in cuts:
                if everything or not cut.is_far_fetched:
                    yield cut._replace(title=cut.title + ending)

    def _in(
        self, word: str, verdicts: list[Verdict], facts: WordFacts, with_untried: bool
    ) -> Iterator[ToldCut]:
        tried: dict[str, dict[tuple[str, str], list[Verdict]]] = {word: {}}
        heads: dict[str, str] = {}
        for verdict in verdicts:
            cut = verdict.cut
            pieces = cut.first.analysis.word, cut.rest
            tried.setdefault(verdict.letters, {}).setdefault(pieces, []).append(verdict)
            # At a joint, what precedes a rest is more than the word less that rest: ball|lamp.
            heads.setdefault(cut.rest, word[: cut.place] + (cut.joint.end if cut.joint else ""))
            if verdict.refusal == "no rest":
                tried.setdefault(cut.rest, {})
        for letters in sorted(tried, key=lambda rest: (-len(rest), rest)):
            before = [heads[letters]] if letters != word else []
            plain = [(letters[:size], letters[size:]) for size in range(1, len(letters))]
            for pieces in dict.fromkeys([*plain, *tried[letters]]):
                title = "|".join([*before, *pieces])
                if pieces in tried[letters]:
                    yield self._tried(title, tried[letters][pieces], facts)
                elif with_untried:
                    yield from self._untried(title, *pieces, not before, facts)

    # ---- A cut that the search has made --------------------------------------------------------

    def _tried(self, title: str, verdicts: list[Verdict], facts: WordFacts) -> ToldCut:
        cut = verdicts[0].cut
        parts = [self._part(cut.first, facts)]
        if cut.joint:
            origin = self.compounding.origins[cut.joint]
            parts.append(said("{}, gives the parts these letters", self.wording.line(origin.line)))
        holding = next((verdict for verdict in verdicts if verdict.refusal is None), None)
        if holding:
            if isinstance(holding.cause, Candidate):
                parts.append(self._part(holding.cause, facts))
            return ToldCut(title, [*parts, self._allowing(holding.rule)], [])
        definite = [verdict for verdict in verdicts if verdict.refusal != "no rest"]
        refusals = [self._refusal(verdict, facts) for verdict in definite]
        if not definite:
            refusals = [self._no_rest(cut.rest, [verdict.rule for verdict in verdicts], facts)]
        return ToldCut(title, parts, list(dict.fromkeys(refusals)))

    def _part(self, piece: Candidate, facts: WordFacts) -> Sentence:
        letters = piece.analysis.word
        stem = self.rules.alphabet.level(piece.analysis.decomposition.stem)
        wanted = piece.analysis.decomposition._replace(stem=stem)
        for attempt in self.attempts.of(letters, wanted):
            if not attempt.faults and self._could_be(attempt, piece, facts):
                return said("{} is {}", letters, self.wording.attempt(attempt))
        return said("{} is {}", letters, piece.analysis.morphemes)

    def _could_be(self, attempt: Attempt, piece: Candidate, facts: WordFacts) -> bool:
        """Of two homonyms, one may be allowed in compounds and the other not."""
        outcome = self.attempts.outcome(attempt, facts)
        given = {feature for rule in outcome.applied for feature, _ in rule.features}
        asked = (
            condition for test in piece.analysis.reading.roles for condition in test.conditions
        )
        features = {
            condition.feature for condition in asked if not condition.negated
        } & places.FEATURES
        return features <= given and bool(outcome.refusing) == piece.vetoes

    def _allowing(self, rule: SequenceRule) -> Sentence:
        return said("{}, allows it", self.wording.line(rule.pos.line))

    def _refusal(self, verdict: Verdict, facts: WordFacts) -> Sentence:
        cause = verdict.cause
        option = self.wording.option
        if isinstance(cause, Misspelling):
            return self._misspelling(cause)
        if isinstance(cause, Meeting):
            return self._meeting(verdict, cause)
        assert cause
        piece = self._part(cause, facts)
        if verdict.refusal == "veto":
            template = "{}; {}, forbids it, and no later cut is tried"
            return said(template, piece, option("FORBIDDENWORD"))
        if verdict.refusal == "first hit":
            template = "{}; Hunspell tries no reading after this first one, which cannot end it"
            return said(template, piece)
        if verdict.refusal == "repeated":
            return said("{}, forbids the same entry twice at the end", option("CHECKCOMPOUNDDUP"))
        text = said("it has more parts than {}, allows", option("COMPOUNDWORDMAX"))
        if self.aff.flag("COMPOUNDROOT"):
            template = ", where an entry with the flag of {}, counts as two"
            text += said(template, option("COMPOUNDROOT"))
        if verdict.rule.syllables:
            text += said("; and more syllables than {}", option("COMPOUNDSYLLABLE"))
        return text

    def _misspelling(self, found: Misspelling) -> Sentence:
        if found.slip == WORD_PAIR:
            sound = (attempt for attempt in self.attempts.of(found.meant) if not attempt.faults)
            where = next((said(": {}", self.wording.attempt(attempt)) for attempt in sound), "")
            return said("the dictionary has it as two words, {}{}", found.meant, where)
        pos = self.compounding.slips[found.slip]
        by = said("the ph: field of {}", self.wording.dictionary_line(pos.line))
        if pos.source is self.aff.source:
            by = self.wording.line(pos.line)
        option = self.wording.option("CHECKCOMPOUNDREP")
        return said("{}, takes it for a misspelling of {}, by {}", option, found.meant, by)

    def _meeting(self, verdict: Verdict, meeting: Meeting) -> Sentence:
        joint = verdict.cut.joint
        if joint and meeting == joint.where:
            line = self.wording.line(self.compounding.origins[joint].line)
            return said("{}, holds only before a last part with its flag, as it is listed", line)
        origin = self.compounding.origins[meeting]
        return said("{}, {}", self.wording.line(origin.line), _BARS[origin.option])

    def _no_rest(self, rest: str, tried: list[SequenceRule], facts: WordFacts) -> Sentence:
        """Why it is no last part. Its own cuts are told in their turn."""
        if all(rule.bare for rule in tried):
            lines = dict.fromkeys(self.wording.line_number(rule.pos.line) for rule in tried)
            sound = (attempt for attempt in self.attempts.of(rest) if not attempt.faults)
            idle = next((self.wording.idle(attempt, "COMPOUNDRULE") for attempt in sound), "")
            refusal = said("COMPOUNDRULE, {}, does not go on so{}", joined(" or ", lines), idle)
            return said("{}; {}", self._reading(rest), refusal)
        return self._obstacle(rest, places.ENDS, facts) or self._reading(rest)

    def _reading(self, letters: str) -> Sentence:
        """The nearest way in which the letters come from an entry."""
        for attempt in self.attempts.of(letters):
            if len(attempt.faults) <= 1:
                verb = "is not" if attempt.faults else "is"
                return said("{} {} {}", letters, verb, self.wording.attempt(attempt))
        for listed in self.rules.listed.get(letters, ()):
            return said("{} is never found: {}", letters, self.wording.listed(listed))
        return said("{} is no form of any entry", letters)

    # ---- A cut whose first piece will not do ---------------------------------------------------

    def _untried(
        self, title: str, first: str, rest: str, is_start: bool, facts: WordFacts
    ) -> Iterator[ToldCut]:
        """If a piece is too short, that is told only where both are forms."""
        as_part = self.attempts.engine.compiled.sequences.pieces.as_part
        if not as_part(first, facts):
            return
        if min(len(first), len(rest)) < self.compounding.shortest:
            if as_part(rest, facts):
                option = self.wording.option("COMPOUNDMIN")
                refusal = said("a part needs {} letters, by {}", self.compounding.shortest, option)
                yield ToldCut(title, [], [refusal])
        elif obstacle := self._obstacle(
            first, places.BEGINS if is_start else places.CONTINUES, facts
        ):
            yield ToldCut(title, [], [obstacle], self._is_far_fetched(rest, facts))

    def _is_far_fetched(self, rest: str, facts: WordFacts) -> bool:
        pieces = self.attempts.engine.compiled.sequences.pieces.as_part(rest, facts)
        if self.aff.compounding_option:
            return not pieces
        tests = {part.test for rule in self.rules.sequences for part in rule.parts}
        return all(tests.isdisjoint(piece.analysis.reading.roles) for piece in pieces)

    def _obstacle(self, letters: str, place: str, facts: WordFacts) -> Sentence:
        """Empty if the letters are no form, or if they may stand there."""
        found = []
        for attempt in self.attempts.of(letters):
            if not attempt.faults:
                outcome = self.attempts.outcome(attempt, facts)
                why = self.wording.refusal(attempt, outcome) or self._why_not_at(
                    place, attempt, outcome
                )
                if not why:
                    return Sentence()
                form = self.wording.attempt(attempt)
                text = said("{} cannot {} it: {}; {}", letters, _VERBS[place], form, why)
                found.append((outcome.giving(place) is None, text))
        return min(found, key=lambda pair: pair[0])[1] if found else Sentence()

    def _why_not_at(self, place: str, attempt: Attempt, outcome: Outcome) -> Sentence:
        brought = {flag for use in attempt.uses for flag in use.row.continuation}
        if not outcome.giving(place):
            if self.aff.flag("COMPOUNDEND") in brought and place != places.ENDS:
                return said("its suffix has the flag of {}", self.wording.option("COMPOUNDEND"))
            names = [
                option for option in (places.PLACES[place], "COMPOUNDFLAG") if self.aff.flag(option)
            ]
            wanted = [said("the flag of {}", self.wording.option(name)) for name in names]
            reasons = []
            if "COMPOUNDRULE" in self.aff.tables and attempt.uses and place != places.ENDS:
                reasons.append(said("a COMPOUNDRULE allows an affix only on the last part"))
            elif "COMPOUNDRULE" in self.aff.tables:
                wanted.append(said("a flag that a COMPOUNDRULE takes here"))
            if wanted or not reasons:
                needed = joined(", or ", wanted) or f"a {places.PLACES[place]} option"
                reasons.insert(0, said("it needs {}", needed))
            return joined("; ", reasons) + self.wording.idle(attempt, "COMPOUNDRULE")
        for feature in _OBSTACLES[place]:
            if rule := outcome.giving(feature):
                obstacle = said(_OPTIONS[rule.copy], self.wording.option(rule.copy))
                return obstacle + self.wording.idle(attempt, rule.copy)
        return Sentence()
