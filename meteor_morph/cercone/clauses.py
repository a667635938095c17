"""Classifying the words of a text by their morphology, and finding its clauses and phrases.

In *John drinks milk*, *drinks* may be an action or a nominal, and the other two are nominals.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ..analyzer import Analyzer
from ..model.results import Analysis
from .senses import Sense, Senses

_BEFORE_A_NOMINAL = {"DET", "QNTFR", "NUM", "ORD"}


@dataclass(eq=False)
class Word:
    """All that a word may be. ``marks`` has its categories and its features."""

    text: str
    marks: set[str] = field(default_factory=set)
    actions: list[Sense] = field(default_factory=list)
    nominals: list[Sense] = field(default_factory=list)

    @property
    def is_name(self) -> bool:
        return "NAME" in self.marks


class Phrase(NamedTuple):
    head: Word
    modifiers: tuple[Word, ...] = ()
    preposition: str = ""


class Clause(NamedTuple):
    words: list[Word]
    antecedent: Word | None = None
    """What a relative clause is about, or the subject that it shares with the clause before."""


def classified(text: str, is_first: bool, analyzer: Analyzer, senses: Senses) -> Word:
    """*drinks* is a nominal or an action, and *drinker* a nominal alone."""
    word = Word(text)
    found = analyzer.analyze(text)
    plain = [analysis for analysis in found if not analysis.derived] or list(found)[:1]
    named = [
        analysis for analysis in plain if analysis.stem[:1].isupper() and analysis.category == "N"
    ]
    is_open = all(analysis.category in ("N", "A", "NM") for analysis in plain)
    if text[0].isupper() and is_open and (named or not plain or not is_first):
        word.marks.update(("NAME", "N"))
        word.nominals += [] if named else [senses.meaning("name")._replace(name=text)]
    for analysis in sorted(plain, key=lambda each: each not in named):
        if analysis in named and not word.is_name and len(named) < len(plain):
            continue
        word.marks.update((analysis.category, *analysis.features, *analysis.suffixes))
        own = senses.of(analysis.stem, analysis.notes or _notes_of_stem(analysis, analyzer))
        if analysis.category == "A":
            word.actions += (
                sense for sense in own if sense.said("TEMPLATE") and sense not in word.actions
            )
        elif analysis.category in ("N", "PRO"):
            word.nominals += (sense for sense in own if sense not in word.nominals)
    return word


def _notes_of_stem(form: Analysis, analyzer: Analyzer) -> tuple[tuple[str, ...], ...]:
    """*gave* has the senses of *give*."""
    entries = (listed.categorization for listed in analyzer.lexicon.get(form.stem.lower()).own)
    is_irregular = form.word.lower() != form.stem.lower() and not form.suffixes
    return next(
        (entry.notes for entry in entries if entry.label == form.category and is_irregular), ()
    )


def sentences(text: str) -> Iterator[list[str]]:
    """A comma stays, as a word. A line ends one, unless the next goes on in lower case."""
    for sentence in re.split(r"[.;:!?]|\n(?!\s*[a-z])", text):
        if words := re.findall(r"\w+(?:['’-]\w+)*|,", sentence):
            yield words


def clauses(words: Sequence[Word]) -> Iterator[Clause]:
    """A comma, a conjunction or a relative pronoun parts two stretches that each have an action."""
    clause = Clause([])
    for at, word in enumerate(words):
        has_action = any(word.actions for word in clause.words)
        joins = word.text == "," or not word.marks.isdisjoint(("CONJ", "BIND", "REL"))
        later = words[at + 1 :]
        if (
            joins
            and has_action
            and any(word.actions for word in later)
            and ("PREP" not in word.marks or "BIND" in word.marks)
        ):
            yield clause
            subject = clause.antecedent or next(
                (phrase.head for phrase, _ in phrases(clause.words[: _action(clause.words)], 0)),
                None,
            )
            shared = subject if later[0].actions else None
            clause = Clause([], clause.words[-1] if "REL" in word.marks else shared)
        elif word.text != "," and (
            clause.words or not joins or not word.marks.isdisjoint(("DET", "PREP"))
        ):
            clause.words.append(word)
    if clause.words:
        yield clause


def _action(words: Sequence[Word]) -> int:
    return next((at for at, word in enumerate(words) if at and word.actions), 0)


def phrases(words: Sequence[Word], start: int) -> Iterator[tuple[Phrase, int]]:
    """Each nominal with its modifiers that can start here, and where it ends. The longest first."""
    end = start
    while end < len(words) and words[end].marks & _BEFORE_A_NOMINAL:
        end += 1
    while end < len(words) and _modifies(words[end]):
        end += 1
    for at in range(min(end, len(words) - 1), start - 1, -1):
        is_alone = "N" not in words[at].marks
        if words[at].nominals and (at == start or not is_alone):
            yield Phrase(words[at], tuple(words[start:at])), at + 1


def _modifies(word: Word) -> bool:
    return "POSS" in word.marks or ("NM" in word.marks) or ("N" in word.marks and not word.is_name)
