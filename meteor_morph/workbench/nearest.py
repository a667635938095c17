"""For a word that no table makes: the analyses that come nearest, each with why it is not the word.

*книгы* is one letter from *книги*. The tables give that for книга+(NOM.PL), and part from the word
at the change SPELLING.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from difflib import SequenceMatcher

from ..analyzer import Analyzer
from ..base.errors import LimitError, MorphError
from ..base.limits import spread
from ..formats.vocabulary import CellExpectation, Expectation
from ..model.grammar.parts import text_of
from ..model.results import Decomposition
from ..model.ruleset import RuleSet
from ..model.trace import Reason, Trace
from .runs.reasons import reason_for

_SHOWN = 3
_EXPLAINED = 12
_NEIGHBOURS = 1500
"""The words that are tried."""
_LETTERS = 48
_STEMS = 2000
"""The stems from which the letters of the language are taken."""


def expected_misses(analyzer: Analyzer, rows: Iterable[Expectation]) -> list[Reason]:
    """What the tables make of the analyses that these rows of one word expect in vain."""
    return [reason for reason in expected_reasons(analyzer, rows) if reason.derivation]


def expected_reasons(analyzer: Analyzer, rows: Iterable[Expectation]) -> list[Reason]:
    """Why the word lacks each analysis that these rows expect in vain."""
    found = []
    for row in rows:
        with suppress(MorphError):
            if wanted := _expected(analyzer, row):
                found.append(reason_for(analyzer, row.word, wanted, None, row.may_guess))
    return [reason for reason in found if reason]


def _expected(analyzer: Analyzer, row: Expectation) -> Decomposition | None:
    """A row of a paradigm table names a cell, and the form of that cell has the affixes."""
    if not isinstance(row, CellExpectation) or not row.decomposition:
        return row.decomposition
    forms = analyzer.generate(row.decomposition.stem, tags=row.cell)
    return forms[0].decomposition if forms else None


def nearest_misses(analyzer: Analyzer, trace: Trace) -> list[Reason]:
    """Of its own decompositions, and those of the words that are one letter from it."""
    if trace.analyses or trace.stopped or not trace.is_of_tables:
        return []
    more = []
    if not any(reason.has_remedy for reason in trace.reasons):
        for wanted in _of_neighbours(analyzer, trace.word):
            with suppress(LimitError):
                more.append(analyzer.engine.explain(trace, wanted))
    return best_misses(trace, more)


def best_misses(trace: Trace, more: Iterable[Reason] = ()) -> list[Reason]:
    """Best first. Those that one mark or one line would mend put all others aside."""
    found = {own.decomposition: own for own in (*trace.reasons, *more) if own.derivation}
    word = trace.word.lower()

    def nearness(reason: Reason) -> float:
        assert reason.derivation
        made = reason.derivation.word
        return SequenceMatcher(None, made, word).ratio() if made else 1.0

    best = [reason for reason in found.values() if reason.has_remedy] or found.values()
    return sorted(best, key=nearness, reverse=True)[:_SHOWN]


def _of_neighbours(analyzer: Analyzer, word: str) -> list[Decomposition]:
    alphabet = analyzer.ruleset.alphabet
    neighbours = list(dict.fromkeys(_slips(alphabet.fold(word), _letters(analyzer))))
    found: dict[Decomposition, None] = {}
    with suppress(LimitError):  # the next ones would only meet it again
        for key in neighbours[:_NEIGHBOURS]:
            for analysis in analyzer.engine.analyze(alphabet.unfold(key), None, False):
                found[analysis.decomposition.folded(alphabet)] = None
    return sorted(found, key=lambda own: -len(own.stem))[:_EXPLAINED]


def _slips(key: str, letters: list[str]) -> Iterator[str]:
    """The word with one letter less, another or one more, from its end to its start."""
    for place in reversed(range(len(key) + 1)):
        start, rest = key[:place], key[place:]
        if rest and len(key) > 1:
            yield start + rest[1:]
        for letter in letters:
            yield start + letter + rest[1:]
            yield start + letter + rest


def _letters(analyzer: Analyzer) -> list[str]:
    """Those that rows and changes write, and the commonest of the stems."""
    ruleset = analyzer.ruleset
    assert isinstance(ruleset, RuleSet)
    counts = Counter(letter for rule in ruleset.an for letter in rule.letters_sought)
    for change in ruleset.grammar.sounds:
        counts.update(letter for line in change.lines for letter in text_of(line.surface))
    counts.update("".join(spread(analyzer.lexicon.sorted_keys, _STEMS)))
    return [letter for letter, _ in counts.most_common(_LETTERS)]
