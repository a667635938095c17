"""The engine for a transducer. Its verdicts are those of ``flookup`` and ``hfst-lookup``.

So letter case matters, and only as a guess is *Kadun* tried in small letters. What lttoolbox has
written takes capitals, as in ``lt-proc``.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cached_property
from itertools import islice
from operator import attrgetter, itemgetter

from ..base import limits
from ..base.errors import Diagnostic, Position, limit, warning
from ..model.categories import Categorization
from ..model.engine import Request, folded
from ..model.results import Analyses, Analysis, Decomposition
from ..model.rules import Rule
from ..model.trace import Log, Reason, Stage, Trace
from ..model.transducer import EPSILON, IDENTITY, UNKNOWN, Transducer, as_written, tag_name
from ..model.unimorph import flat
from .joined import forms_of_joined
from .lemmas import lemmas_of, spelt_tags
from .letters import ANYWHERE, END, Letters, composed, in_small_letters
from .readings import UNTAGGED, Pieces, analysis_of, parts_of_speech, words_in
from .search import ANY, Path, Search
from .sides import LemmaSide, PlainSide

_STAGE: Stage = "look-up"
_SHOWN = 5
"""Of the paths that get furthest, and of the symbols that might come next."""
_weight = itemgetter(2)


class TransducerEngine:
    def __init__(self, transducer: Transducer) -> None:
        self.transducer = transducer
        self.pos = Position(transducer.sources[0])

    @cached_property
    def _tags(self) -> frozenset[str]:
        return self.transducer.tags | spelt_tags(self.transducer)

    @cached_property
    def affixes(self) -> frozenset[str]:
        return frozenset(map(tag_name, self._tags))

    @cached_property
    def parts_of_speech(self) -> frozenset[str]:
        return self.affixes.union(parts_of_speech(self._tags), [UNTAGGED])

    def _letters(self, symbols: frozenset[str], takes_capitals: bool = False) -> Letters:
        known = self.transducer.word_symbols | self.transducer.analysis_symbols
        return Letters(symbols, known, takes_capitals)

    @cached_property
    def _words(self) -> Search:
        letters = self._letters(self.transducer.word_symbols, self.transducer.takes_capitals)
        return Search(PlainSide(self.transducer, letters, attrgetter("word")))

    @cached_property
    def _analysis_side(self) -> PlainSide:
        letters = self._letters(self.transducer.analysis_symbols)
        return PlainSide(self.transducer, letters, attrgetter("analysis"))

    @cached_property
    def _analyses(self) -> Search:
        return Search(self._analysis_side)

    @cached_property
    def _lemma_letters(self) -> Letters:
        return self._letters(self.transducer.analysis_symbols - self.transducer.tags)

    def _all_paths(self, search: Search, text: str) -> list[Path]:
        """The lightest first."""
        for spelling in self._with_either_apostrophe(text):
            letters = search.side.letters.of(spelling)
            if paths := sorted(search.paths([*letters, END], self._refuse_cycle), key=_weight):
                return paths
        return []

    def _with_either_apostrophe(self, text: str) -> Iterator[str]:
        """As it is typed, first. ’ also finds ', and ' finds ’ if there is no other."""
        yield text
        if "’" in text:
            yield text.replace("’", "'")
        if "'" in text and self._has_only_curly_apostrophes:
            yield text.replace("'", "’")

    @cached_property
    def _has_only_curly_apostrophes(self) -> bool:
        letters = "".join(self.transducer.word_symbols)
        return "’" in letters and "'" not in letters

    def _as_read(self, typed: str) -> str:
        return composed(self.transducer.alphabet.normalized(typed))

    def _refuse_cycle(self) -> None:
        message = "an epsilon cycle, which writes without reading, gives endless answers"
        raise limit(message, self.pos)

    # ---- From a word ----------------------------------------------------------------------------

    def analyze(self, word: str, pos: str | None, guess: bool) -> Analyses:
        folded(word, self.transducer.alphabet)
        shown = self._as_read(word)
        found = [analysis_of(shown, own, self.transducer) for own in self._written(shown)]
        if pos:
            found = [analysis for analysis in found if analysis.is_a(pos)]
        return tuple(found) or (self.guess(word, pos) if guess else ())

    def _written(self, word: str) -> list[str]:
        """Its analyses, with their tags marked. Of equal weights, those with fewer words lead."""
        paths = self._all_paths(self._words, word)
        if self.transducer.joins_words:
            paths.sort(key=lambda path: (_weight(path), len(self._words_in(path[0]))))
        return list({composed(marked): None for marked, _, _ in paths})

    def _words_in(self, marked: str) -> list[Pieces]:
        return words_in(self.transducer.pieces(marked))

    def joined_words(self, analysis: Analysis) -> Analyses:
        """The words that an analysis stands for, if it has several: *de* and *el* for *del*."""
        if not self.transducer.joins_words:
            return ()
        written = as_written(analysis)
        for word in dict.fromkeys((analysis.word, *_recased(analysis.word))):
            for pieces in map(self.transducer.pieces, self._written(self._as_read(word))):
                words = words_in(pieces)
                if len(words) > 1 and composed("".join(pieces)) == written:
                    forms = forms_of_joined(analysis.word, words, self.words_for)
                    return tuple(map(self._analysis_of_pieces, forms, words))
        return ()

    def _analysis_of_pieces(self, word: str, pieces: Pieces) -> Analysis:
        return analysis_of(word, "".join(map(self.transducer.marked, pieces)), self.transducer)

    def guess(self, word: str, pos: str | None) -> Analyses:
        for recased in _recased(word):
            if recased != word and (found := self.analyze(recased, pos, False)):
                return tuple(
                    Analysis(word, own.stem, replace(own.reading, guess=True)) for own in found
                )
        return ()

    def best(self, word: str) -> Analysis | None:
        return next(iter(self.analyze(word, None, True)), None)

    def decompose(self, word: str) -> Iterable[Decomposition]:
        return [analysis.decomposition for analysis in self.analyze(word, None, False)]

    # ---- From an analysis -----------------------------------------------------------------------

    def words_for(self, analysis: str) -> list[str]:
        """For an analysis as the transducer writes it."""
        paths = self._all_paths(self._analyses, self._as_read(analysis))
        return list(dict.fromkeys(composed(word) for _, word, _ in paths))

    def generate(self, request: Request) -> Iterator[Analysis]:
        if request.assumed:
            return
        wanted = None
        if request.cell and request.cell.paths:
            names = {"NOM", *flat(request.cell.paths), *(own[-1] for own in request.cell.paths)}
            wanted = names | {name.removeprefix("V.") for name in names}
        is_bounded = request.depth < self.transducer.depth
        most_tags = request.depth + 1 if is_bounded else None  # the category is no affix
        side = LemmaSide(self._analysis_side, self._lemma_letters, wanted, most_tags)
        message = f"the forms of {request.stem} are endless, and no cycle was gone round"
        endless = warning("incomplete", message, self.pos)

        def on_cycle() -> None:
            if endless not in request.warnings:
                request.warnings.append(endless)

        for stem in self._with_either_apostrophe(composed(request.stem)):
            has_forms = False
            paths = Search(side).paths([*side.letters.of(stem), END], on_cycle)
            for marked, word, _ in sorted(paths, key=_weight) if request.cell else paths:
                form = analysis_of(composed(word), composed(marked), self.transducer)
                if form.stem == stem:
                    has_forms = True
                    yield form
            if has_forms:
                return

    def forget(self) -> None:
        """Nothing is remembered by a stem's letters."""

    def lemmas(self) -> Iterable[str]:
        return lemmas_of(self.transducer)

    # ---- Traces ---------------------------------------------------------------------------------

    def trace(self, log: Log, pos: str | None, guess: bool) -> None:
        trace = log.trace
        trace.analyses = self.analyze(trace.word, pos, guess)
        trace.decompositions = tuple(dict.fromkeys(own.decomposition for own in trace.analyses))
        trace.paths = trace.routes = ((),) * len(trace.analyses)
        for analysis in trace.analyses:
            log.turn_to(analysis.decomposition)
            log(_STAGE, "found", None, trace.word, as_written(analysis) or "")
        if not trace.analyses:
            message = self._how_far(trace.word, pos)
            log.turn_to(Decomposition(trace.word))
            log(_STAGE, "missing", None, trace.word, note=message)
            trace.reasons = (Reason(trace.word, _STAGE, message),)

    def _how_far(self, word: str, pos: str | None) -> str:
        if self.analyze(word, None, False):
            return f"none of its analyses is {pos}"
        letters = self._words.side.letters.of(self._as_read(word))
        with limits.allowance():
            done, states = self._words.progress(letters)
            paths = self._words.paths([*letters[:done], ANYWHERE], lambda: None)
            pieces = (self.transducer.pieces(path[0]) for path in islice(paths, 10 * _SHOWN))
            written = max(sorted(map("".join, pieces)), key=len, default="")
        letters = list(map(composed, letters))
        read = "".join(letters[:done])
        leaving = self.transducer.leaving
        symbols = {arc.word for state in states for arc in leaving[state]} - {EPSILON}
        following = {ANY if own in (IDENTITY, UNKNOWN) else own for own in symbols}
        if not read:
            return f"no path begins with {''.join(letters[:1])!r}"
        message = f"a path reads {read!r}, {done} of {len(letters)} symbols, as {written}"
        if done == len(letters):
            message += ", but cannot end there"
        else:
            message += f", but not the {letters[done]!r} after it"
        shown = sorted(following)[: 2 * _SHOWN] + ["…"] * (len(following) > 2 * _SHOWN)
        return f"{message}; it goes on with {' '.join(shown)}" if following else message

    def explain(self, trace: Trace, wanted: Decomposition) -> Reason:
        if trace.reasons:
            return trace.reasons[0]._replace(decomposition=str(wanted))
        others = ", ".join(str(as_written(analysis)) for analysis in trace.analyses)
        return Reason(str(wanted), _STAGE, f"its paths give {others}")

    def explain_features(self, trace: Trace, nearest: Analysis, wanted: Categorization) -> Reason:
        message = f"{nearest.categorization} does not have {' '.join(nearest.lacks(wanted))}"
        return Reason(nearest.morphemes, "the features", message)

    def work(self, word: str) -> Counter[Rule]:
        return Counter()

    def check(self) -> Iterable[Diagnostic]:
        return ()


def _recased(word: str) -> Iterable[str]:
    return dict.fromkeys((word.capitalize(), word.lower(), in_small_letters(word)))
