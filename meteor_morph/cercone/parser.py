"""Scanning a clause for an action, and trying its senses and templates until one fits."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import product
from typing import NamedTuple

from ..base.errors import limit
from .clauses import Clause, Phrase, Word, phrases
from .senses import Sense, Senses, Words, holds, is_variable

_MOST_WORDS = 60
_MOST_TRIALS = 50_000
_ASIDE = ("AUX", "NEG", "AM")
_Filling = tuple[dict[str, Phrase], list[Phrase]]
"""The phrase for each variable, and the phrases with a preposition that are left."""


class Parse(NamedTuple):
    word: Word
    sense: Sense
    template: Words
    arguments: dict[str, Phrase]
    adjuncts: list[Phrase]
    nominals: dict[Word, Sense]


class Parser:
    """For one clause. ``failures`` says why each template that was tried did not fit."""

    def __init__(self, clause: Clause, senses: Senses, settled: Mapping[Word, Sense]) -> None:
        self.clause = clause
        self.senses = senses
        self.settled = settled
        self.failures: dict[str, None] = {}
        self._trials = 0

    def parse(self) -> Parse | None:
        words = self.clause.words
        if len(words) > _MOST_WORDS:
            raise limit(f"a clause may have {_MOST_WORDS} words at most")
        for at, word in enumerate(words):
            if "AUX" in word.marks and any("PART" in word.marks for word in words[at + 1 : at + 2]):
                continue
            if word.actions and self._is_passive(at):
                self.failures[f"{word.text} is passive, and only active clauses are read"] = None
                continue
            for sense in self.senses.in_order(word.actions):
                for template in sense.said("TEMPLATE") + sense.said("ALTERN"):
                    if found := self._fitted(at, sense, template):
                        return found
        return None

    def _is_passive(self, at: int) -> bool:
        words = self.clause.words
        is_participle = "PART" in words[at].marks and "ING" not in words[at].marks
        return is_participle and any("BE" in word.marks for word in words[max(0, at - 2) : at])

    def _fitted(self, at: int, sense: Sense, template: Words) -> Parse | None:
        middle = next((place for place, part in enumerate(template) if not is_variable(part)), 0)
        tried = f"{sense.name}, {' '.join(template)}"
        why = "the words do not fit the template"
        for before, after in self._parts(at):
            sides = (
                self._fillings(template[:middle], before),
                self._fillings(template[middle + 1 :], after),
            )
            for (first, early), (second, late) in product(*sides):
                arguments = first | second
                nominals, failed = self._satisfying(sense, arguments)
                if not failed:
                    nominals |= {phrase.head: self._senses_of(phrase)[0] for phrase in early + late}
                    return Parse(
                        self.clause.words[at], sense, template, arguments, early + late, nominals
                    )
                why = failed
        self.failures[f"{tried}: {why}"] = None
        return None

    def _parts(self, at: int) -> Iterator[tuple[list[Word], list[Word]]]:
        """The first part and the second. A relative clause has its antecedent in one of them."""
        words, antecedent = self.clause
        before = words[:at]
        after = words[at + 1 :]
        while before and not before[-1].marks.isdisjoint(_ASIDE) and len(before) > 1:
            before = before[:-1]
        if antecedent is None:
            yield before, after
        elif not before:
            yield [antecedent], after
        else:
            yield from (
                (before, [*after[:place], antecedent, *after[place:]])
                for place in range(len(after) + 1)
            )

    def _fillings(self, slots: Words, words: Sequence[Word], at: int = 0) -> Iterator[_Filling]:
        self._spend()
        word = words[at] if at < len(words) else None
        if not (slots or word):
            yield {}, []
        elif slots and is_variable(slots[0]):
            for phrase, end in phrases(words, at):
                yield from (
                    ({slots[0]: phrase} | first, rest)
                    for first, rest in self._fillings(slots[1:], words, end)
                )
        elif slots and word and word.text.lower() == slots[0]:
            yield from self._fillings(slots[1:], words, at + 1)
        if word and "PREP" in word.marks:
            for phrase, end in phrases(words, at + 1):
                adjunct = phrase._replace(preposition=word.text)
                yield from (
                    (first, [adjunct, *rest]) for first, rest in self._fillings(slots, words, end)
                )
        elif (
            word
            and not word.marks.isdisjoint(_ASIDE)
            and not (word.nominals and word.marks.isdisjoint(("AM",)))
        ):
            yield from self._fillings(slots, words, at + 1)

    def _senses_of(self, phrase: Phrase) -> list[Sense]:
        """A modifier may rule senses out, as *river* does for *bank*."""
        if phrase.head in self.settled:
            return [self.settled[phrase.head]]
        senses = self.senses.in_order(phrase.head.nominals)
        of_modifiers: set[str] = set()
        for modifier in phrase.modifiers:
            for sense in modifier.nominals:
                of_modifiers.update(*sense.kinds)
        fitting = [
            sense
            for sense in senses
            if any(of_modifiers & set(asked) for asked in sense.said("MODIFIER"))
        ]
        return fitting or senses

    def _satisfying(
        self, sense: Sense, arguments: dict[str, Phrase]
    ) -> tuple[dict[Word, Sense], str]:
        """The first senses of the nominals that meet the propositions; or the one that failed."""
        heads = [phrase.head for phrase in arguments.values()]
        choices = []
        for phrase in arguments.values():
            nominals = self._senses_of(phrase)
            choices.append([(nominal, kinds) for nominal in nominals for kinds in nominal.kinds])
        furthest = 0
        for chosen in product(*choices):
            self._spend()
            kinds_of = dict(zip(arguments, (kinds for _, kinds in chosen), strict=True))
            met = [holds(sense.proposition(name), kinds_of) for name in sense.expects]
            if all(met):
                return dict(zip(heads, (nominal for nominal, _ in chosen), strict=True)), ""
            furthest = max(furthest, met.index(False))
        name = sense.expects[furthest]
        words = {variable: phrase.head.text for variable, phrase in arguments.items()}
        return {}, f"{name} fails: {shown(sense.proposition(name), words, True)}"

    def _spend(self) -> None:
        self._trials += 1
        if self._trials > _MOST_TRIALS:
            raise limit(f"it has more than {_MOST_TRIALS:,} ways to be read")


def shown(proposition: Words, heads: Mapping[str, str], is_test: bool = False) -> str:
    """``animate(John)``, or ``John becomes less thirsty``."""
    form = "({})" if is_test else " {}"
    parts = (
        form.format(heads.get(term, term)) if is_variable(term) else f" {term}"
        for term in proposition
    )
    return "".join(parts).strip()
