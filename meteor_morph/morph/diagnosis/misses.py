"""Why the tables do not make a word of a stem and some affixes: what they make in its place.

Of боец+(INS.SG) they make *бойцом*, and part from *боецом* at the change FLEETING.
"""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from difflib import SequenceMatcher

from ...base import limits
from ...base.errors import LimitError
from ...base.text import told_apart
from ...lexicon.store import LOWER, Lexical, spell
from ...model.categories import Categorization
from ...model.grammar.parts import Line
from ...model.grammar.stems import is_second_stem
from ...model.results import Decomposition
from ...model.rules import Rule
from ...model.trace import Derivation, Reason
from ...model.written import TableRule
from ..spellings import as_typed
from ..stages.lookup import AS_TYPED, StemClass
from ..stages.pipeline import Pipeline
from .derivation import Form, Forward, Start, listed_starts
from .entrances import Entrances, inside
from .obstacles import Obstacle, obstacle_of
from .parting import Remedy, parting_step, remedy_for
from .wording import Wording


class Misses:
    def __init__(self, pipeline: Pipeline, entrances: Entrances, wording: Wording) -> None:
        self.pipeline = pipeline
        self.grammar = pipeline.ruleset.grammar
        self.alphabet = pipeline.ruleset.alphabet
        self.entrances = entrances
        self.wording = wording

    def reason(
        self, word: str, has_guesses: bool, wanted: Decomposition, with_remedy: bool = True
    ) -> Reason | None:
        """None if the fault does not lie with the tables."""
        for inner, words in self._tasks(word, wanted).items():
            listed = listed_starts(self.pipeline.lexicon, self.alphabet, inner)
            starts = [start for start in listed if start.found.lexical]
            starts = starts or self._unlisted_starts(word, has_guesses, inner)
            is_assumed = not starts
            starts = starts or self._assumed_starts(inner)
            if self._is_by_hand(starts):
                continue
            with suppress(LimitError), limits.allowance():
                if is_assumed:
                    return self._if_listed(wanted, starts, words)
                return self._parting(wanted, starts, words, with_remedy)
        return None

    def _tasks(self, word: str, wanted: Decomposition) -> dict[Decomposition, list[str]]:
        """What is left for the tables to join, with the letters that they would have to give."""
        tasks: dict[Decomposition, list[str]] = {}
        for entrance in self.entrances.of(word):
            inner = inside(wanted, entrance)
            if inner and self.entrances.affixes.isdisjoint(inner.prefixes + inner.suffixes):
                tasks.setdefault(inner, []).append(entrance.letters)
        return tasks

    def _is_by_hand(self, starts: Sequence[Start]) -> bool:
        """Is it for rules that are written out to make this word, as its category has no table?"""
        labels = [own.categorization.label for start in starts for own in start.found.lexical]
        has_table = any(map(self.grammar.table_of, labels))
        return not labels or (bool(self.entrances.affixes) and not has_table)

    def _unlisted_starts(self, word: str, has_guesses: bool, wanted: Decomposition) -> list[Start]:
        """As a rule finds the stem, or guesses it if stems were guessed for the word."""
        key = self.alphabet.fold(wanted.stem)
        case = as_typed(word).case
        stems = [stem for stem in self.pipeline.known.find(key, case) if stem.stem_class.rule]
        if not stems and has_guesses:
            stems = self.pipeline.guessed.find(key, case)
        affixes = wanted.prefixes[::-1], wanted.suffixes
        return [Start(key, stem.stem_class, *affixes) for stem in stems]

    def _assumed_starts(self, wanted: Decomposition) -> list[Start]:
        """As an entry with no marks, of each category that has a table."""
        entries = (Lexical(LOWER, Categorization(own.labels[0])) for own in self.grammar.tables)
        key = self.alphabet.fold(wanted.stem)
        return [Start(key, StemClass(tuple(entries)), wanted.prefixes[::-1], wanted.suffixes)]

    def _if_listed(self, wanted: Decomposition, starts: list[Start], words: list[str]) -> Reason:
        """With the nearest that the tables would make of such an entry."""
        stem = self.alphabet.unfold(wanted.stem)
        reason = Reason(str(wanted), "look-up", f"the stem {stem} is not in the lexicon")
        made, _ = _nearest(Forward(self.grammar), starts, words)
        if made:
            derivation = self._derivation(wanted, made, 0)
            first, *rest = derivation.steps
            steps = (first._replace(note=f"if it were listed as {first.note}"), *rest)
            reason.derivation = derivation._replace(stem="", steps=steps)
        return reason

    def _parting(
        self, wanted: Decomposition, starts: list[Start], words: list[str], with_remedy: bool
    ) -> Reason | None:
        """None if the tables give one of these words."""
        forward = Forward(self.grammar)
        made, word = _nearest(forward, starts, words)
        if made and made.word == word:
            return None
        remedy = remedy_for(self.grammar, starts, made, words) if with_remedy else None
        if made:
            reason = self._other_word(wanted, made, word, remedy)
        else:
            reason = self._no_word(wanted, obstacle_of(forward), word, remedy)
        reason.has_remedy = remedy is not None
        return reason

    def _other_word(
        self, wanted: Decomposition, made: Form, word: str, remedy: Remedy | None
    ) -> Reason:
        derivation = self._derivation(wanted, made, parting_step(made, word, remedy))
        step = derivation.steps[derivation.parts_at or 0]
        if step.rule:
            where = step.rule.cited
        elif made.form and not is_second_stem(made.form):
            where = f"the irregular form {step.form}"
        else:
            where = f"the stem {step.form}"
        message = f"the tables give {derivation.word}, and part from the word at {where}"
        message += told_apart(set(made.word) - set(word), sorted(set(word) - set(made.word)))
        message += self._what_would_give(word, derivation.stem, remedy)
        reason = Reason(str(wanted), _section_of(step.rule), message, step.rule)
        reason.derivation = derivation
        return reason

    def _no_word(
        self, wanted: Decomposition, obstacle: Obstacle, word: str, remedy: Remedy | None
    ) -> Reason:
        derivation = self._derivation(wanted, obstacle.form, len(obstacle.form.steps) - 1)
        rule = TableRule.of(obstacle.part) if obstacle.part else None
        where = f" at {rule.cited}" if rule else ""
        message = f"the tables give no word{where}: {obstacle.why}"
        message += self._what_would_give(word, derivation.stem, remedy)
        reason = Reason(str(wanted), _section_of(rule), message, rule)
        reason.derivation = derivation._replace(word="")
        return reason

    def _what_would_give(self, word: str, stem: str, remedy: Remedy | None) -> str:
        if not remedy:
            return ""
        return f"; they would give {self.alphabet.form(word, stem)} {remedy.condition}"

    def _derivation(self, wanted: Decomposition, form: Form, parts_at: int) -> Derivation:
        """With the capitals of the entry."""
        key = self.alphabet.fold(wanted.stem)
        has_capitals = form.style not in (LOWER, AS_TYPED)
        stem = spell(key, form.style) if has_capitals else self.alphabet.unfold(key)
        steps = tuple(self.wording.steps(form, stem))
        word = self.alphabet.form(form.word, stem)
        return Derivation(str(wanted._replace(stem=stem)), stem, steps, word, parts_at)


def _nearest(forward: Forward, starts: list[Start], words: list[str]) -> tuple[Form | None, str]:
    """The form and the word that are most alike."""
    forms = [form for start in starts for form in forward.words(start)]
    pairs = ((form, word) for form in forms for word in words)
    return max(pairs, key=_likeness, default=(None, words[0]))


def _section_of(rule: Rule | None) -> str:
    part = rule.origin if rule else None
    return "SOUNDS" if isinstance(part, Line) and part.where != "edge" else "SLOTS"


def _likeness(pair: tuple[Form, str]) -> tuple[float, bool]:
    form, word = pair
    return SequenceMatcher(None, form.word, word, autojunk=False).ratio(), not form.is_one_way
