"""From a text to a network for each clause: the predicate, its arguments, and what follows.

*John drinks milk* becomes the predicate *drink*, tied to *John* and *milk*, with what it implies of
them.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from ..base.bundled import is_bundled, locate
from ..base.errors import LimitError, error
from ..base.files import PathLike
from ..base.limits import NESTING
from ..base.text import untypeset
from ..workbench.drafts import Draft
from .clauses import Clause, Word, classified, clauses, sentences
from .parser import Parse, Parser, shown
from .senses import Sense, Senses, is_variable


class Proposition(NamedTuple):
    text: str
    source: str
    """The sense or the general concept that it comes from; or ``modifier``."""
    arguments: tuple[str, ...]


class Network(NamedTuple):
    """A clause with no reading has no ``action``, and its ``failures`` say why."""

    clause: str
    action: str | None = None
    sense: str | None = None
    template: str | None = None
    negated: bool = False
    arguments: Mapping[str, str] = {}
    senses: Mapping[str, str] = {}
    """Of the arguments."""
    propositions: tuple[Proposition, ...] = ()
    implications: tuple[Proposition, ...] = ()
    adjuncts: tuple[Mapping[str, Any], ...] = ()
    failures: tuple[str, ...] = ()

    def to_json(self) -> dict[str, Any]:
        lists = {
            name: [word._asdict() for word in getattr(self, name)]
            for name in ("propositions", "implications")
        }
        return self._asdict() | lists


class ClauseParser:
    """Reads one text after another. The counts of senses go on from each to the next."""

    def __init__(self, ruleset: PathLike = "cercone") -> None:
        self._draft = Draft(locate("rule set", ruleset))
        self._analyzer = self._draft.analyzer
        self._senses = Senses(self._analyzer.lexicon)
        if not any(key.startswith("*") for key in self._analyzer.lexicon.listings):
            raise error(
                f"{self._analyzer.name} has no meanings", hint="use cercone, or a copy of it"
            )

    @property
    def counts(self) -> Mapping[str, tuple[int, int]]:
        """The global and the local count of each sense that has been met."""
        return dict(self._senses.counts)

    def interpret(self, text: str) -> list[Network]:
        found = []
        for sentence in sentences(untypeset(text)):
            own = list(
                clauses(
                    [
                        classified(token, not place, self._analyzer, self._senses)
                        for place, token in enumerate(sentence)
                    ]
                )
            )
            settled = self._antecedents(own)
            found += [self._network(clause, settled) for clause in own]
        return found

    def save_counts(self) -> list[Path]:
        """Into the SENSE notes of the lexicons. Returns the files that changed."""
        files = [path for path in self._draft.lexicon_files if not is_bundled(path)]
        if is_bundled(self._draft.path) or not files:
            hint = "make a copy with: meteor-morph rulesets copy cercone, and give it with -r"
            raise error("the counts of a bundled lexicon are not changed", hint=hint)
        saved = Draft(self._draft.path)
        texts = {path: self._senses.written_into(saved.text(path)) for path in files}
        changed = {path: text for path, text in texts.items() if text != saved.text(path)}
        saved.with_texts(changed).save()
        return list(changed)

    def _antecedents(self, own: list[Clause]) -> dict[Word, Sense]:
        """In *the bank that he banks on*, the later clause says which bank it is."""
        settled: dict[Word, Sense] = {}
        for clause in own:
            with suppress(LimitError):
                if clause.antecedent and (parse := Parser(clause, self._senses, {}).parse()):
                    settled |= {
                        word: sense
                        for word, sense in parse.nominals.items()
                        if word is clause.antecedent
                    }
        return settled

    def _network(self, clause: Clause, settled: dict[Word, Sense]) -> Network:
        parser = Parser(clause, self._senses, settled)
        text = " ".join(word.text for word in clause.words)
        try:
            parse = parser.parse()
        except LimitError as fault:
            return Network(text, failures=(fault.diagnostics[0].message,))
        if not parse:
            unknown = [
                f"{word.text} is not in the lexicon" for word in clause.words if not word.marks
            ]
            why = sorted(parser.failures, key=lambda verdict: " fails: " not in verdict) or [
                "no word is an action whose senses the lexicon has"
            ]
            return Network(text, failures=(*unknown, *why))
        for word in clause.words:
            if word is parse.word:
                self._senses.use(parse.sense, word.actions)
            elif word in parse.nominals:
                self._senses.use(parse.nominals[word], word.nominals)
        return self._built(text, parse, any("NEG" in word.marks for word in clause.words))

    def _built(self, text: str, parse: Parse, negated: bool) -> Network:
        sense = parse.sense
        arguments = dict(sorted(parse.arguments.items()))
        heads = {name: phrase.head.text for name, phrase in arguments.items()}
        propositions = [
            Proposition(shown(words, heads, True), sense.name, _variables(words))
            for words in map(sense.proposition, sense.expects)
        ]
        propositions += (
            Proposition(f"{word.text.lower()}({heads[name]})", "modifier", (name,))
            for name, phrase in arguments.items()
            for word in phrase.modifiers
            if "DET" not in word.marks or "POSS" in word.marks
        )
        adjuncts = (
            {
                "preposition": phrase.preposition,
                "nominal": phrase.head.text,
                "sense": parse.nominals[phrase.head].name,
                "modifiers": [word.text for word in phrase.modifiers],
            }
            for phrase in parse.adjuncts
        )
        return Network(
            text,
            next(word for word in (*parse.template, sense.name) if not is_variable(word)),
            sense.name,
            " ".join(parse.template),
            negated,
            heads,
            {name: parse.nominals[phrase.head].name for name, phrase in arguments.items()},
            tuple(propositions),
            () if negated else tuple(self._implied(sense, {}, heads, 0)),
            tuple(adjuncts),
        )

    def _implied(
        self, sense: Sense, names: Mapping[str, str], heads: Mapping[str, str], depth: int
    ) -> Iterator[Proposition]:
        """``names`` gives the clause's variable for each of a general concept's."""
        if depth > NESTING:
            raise error(f"the general concept {sense.name} is a kind of itself")
        for name in (name for listed in sense.said("IMPLICS") for name in listed):
            words = tuple(names.get(word, word) for word in sense.proposition(name))
            yield Proposition(shown(words, heads), sense.name, _variables(words))
        for concept, *given in filter(None, sense.said("ISA")):
            general = self._senses.meaning(concept)
            if [len(own) for own in general.said("ARGS")] != [len(given)]:
                raise error(f"*{sense.name} needs a concept *{concept} with {len(given)} ARGS")
            passed = zip(
                general.said("ARGS")[0],
                (names.get(evidence, evidence) for evidence in given),
                strict=True,
            )
            yield from self._implied(general, dict(passed), heads, depth + 1)


def _variables(words: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(filter(is_variable, words)))
