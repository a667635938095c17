"""What an ``Analyzer`` asks of its engine. A ``pos`` is in capitals by now."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple, Protocol

from ..base import limits
from ..base.alphabet import Alphabet
from ..base.errors import Diagnostic, limit
from ..base.text import case_of
from .categories import Categorization
from .cells import Cell
from .results import Analyses, Analysis, Decomposition
from .rules import Rule
from .trace import Log, Reason, Trace


class Request(NamedTuple):
    """For the forms of a stem."""

    stem: str
    assumed: str | None
    """For a stem that is not listed, the category or tag to treat it as."""
    affixes: frozenset[str]
    depth: int
    warnings: list[Diagnostic]
    cell: Cell | None = None
    """With this, other forms may be left out, and the best come first."""
    withheld: frozenset[str] = frozenset()
    """The features of forms that are not wanted."""
    is_thorough: bool = False
    """Are a cell's forms wanted that have affixes with no tag, such as clitics?"""

    def written(self, key: str, stem: str, alphabet: Alphabet) -> str:
        """A form with the capitals of its stem.

        A lexicon may be all in capitals, as the paper's is.
        """
        if case_of(stem) == "UPPER":
            word = alphabet.unfold(key)
            return alphabet.upper(word) if self.stem.isupper() else word
        return alphabet.form(key, stem)


class Engine(Protocol):
    """Any method may raise ``LimitError``."""

    @property
    def affixes(self) -> frozenset[str]: ...

    @property
    def parts_of_speech(self) -> frozenset[str]:
        """Every value of ``pos`` that can select something."""

    def analyze(self, word: str, pos: str | None, guess: bool, /) -> Analyses:
        """The analyses with known stems; with ``guess``, guesses where those will not do."""

    def guess(self, word: str, pos: str | None) -> Analyses:
        """The analyses with guessed stems alone, whether or not there are others."""

    def best(self, word: str, /) -> Analysis | None:
        """The first analysis, guessing if need be. An engine may spare itself the others."""

    def decompose(self, word: str) -> Iterable[Decomposition]: ...

    def trace(self, log: Log, pos: str | None, guess: bool) -> None:
        """Analyze ``log.trace.word``, and fill in the trace."""

    def explain(self, trace: Trace, wanted: Decomposition) -> Reason:
        """Why no analysis has this decomposition."""

    def explain_features(self, trace: Trace, nearest: Analysis, wanted: Categorization) -> Reason:
        """Why an analysis with the right decomposition lacks this categorization."""

    def generate(self, request: Request, /) -> Iterator[Analysis]: ...

    def work(self, word: str) -> Counter[Rule]:
        """The steps that a word costs each rule, for the rules whose steps a trace misjudges."""

    def forget(self) -> None:
        """Drop what is remembered of the lexicon's stems, which have changed."""

    def lemmas(self) -> Iterable[str]:
        """Every stem that there are forms of."""

    def check(self) -> Iterable[Diagnostic]:
        """The warnings about the rules."""


def folded(word: str, alphabet: Alphabet) -> str:
    key = alphabet.fold(word)
    if len(key) > limits.WORD_LENGTH:
        raise limit(f"a word may have {limits.WORD_LENGTH} characters at most")
    return key
