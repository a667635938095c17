"""The engine for a transducer. Its verdicts are those of ``flookup`` and ``hfst-lookup``.

So letter case matters. Only as a guess is *Kadun* tried in small letters.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cached_property
from itertools import islice
from operator import attrgetter

from ..base import limits
from ..base.errors import Diagnostic, Position, limit, warning
from ..base.text import normalize
from ..model.categories import Categorization
from ..model.engine import Request, folded
from ..model.results import Analyses, Analysis, Decomposition
from ..model.rules import Rule
from ..model.trace import Log, Reason, Stage, Trace
from ..model.transducer import EPSILON, Arc, Transducer, as_written, tag_name
from ..model.unimorph import flat
from .lemmas import lemmas_of
from .readings import UNTAGGED, analysis_of, universal_tag
from .search import Path, Search, Side

_STAGE: Stage = "look-up"
_SHOWN = 5
"""Of the paths that get furthest, and of the symbols that might come next."""


class TransducerEngine:
    def __init__(self, transducer: Transducer) -> None:
        self.transducer = transducer
        self.pos = Position(transducer.sources[0])
        self.affixes = frozenset(map(tag_name, transducer.tags))
        universal = filter(None, map(universal_tag, self.affixes))
        self.parts_of_speech = self.affixes.union(universal, [UNTAGGED])

    @cached_property
    def _words(self) -> Side:
        return Side(self.transducer, self.transducer.word_symbols, attrgetter("word"))

    @cached_property
    def _analyses(self) -> Side:
        return Side(self.transducer, self.transducer.analysis_symbols, attrgetter("analysis"))

    @cached_property
    def _lemmas(self) -> Side:
        """Here a tag reads nothing."""
        tags = self.transducer.tags
        letters = self.transducer.analysis_symbols - tags
        return Side(
            self.transducer, letters, lambda arc: EPSILON if arc.analysis in tags else arc.analysis
        )

    # ---- From a word ----------------------------------------------------------------------------

    def analyze(self, word: str, pos: str | None, guess: bool) -> Analyses:
        folded(word, self.transducer.alphabet)
        with limits.allowance():
            paths = self._all_paths(self._search(word))
        found = (analysis_of(path._replace(word=word), self.transducer) for path in paths)
        kept = [analysis for analysis in dict.fromkeys(found) if not pos or analysis.is_a(pos)]
        return tuple(kept) or (self.guess(word, pos) if guess else ())

    def guess(self, word: str, pos: str | None) -> Analyses:
        for recased in dict.fromkeys((word.capitalize(), word.lower())):
            if recased != word and (found := self.analyze(recased, pos, False)):
                return tuple(
                    Analysis(word, own.stem, replace(own.reading, guess=True)) for own in found
                )
        return ()

    def best(self, word: str) -> Analysis | None:
        return next(iter(self.analyze(word, None, True)), None)

    def decompose(self, word: str) -> Iterable[Decomposition]:
        return [analysis.decomposition for analysis in self.analyze(word, None, False)]

    def _search(self, word: str) -> Search:
        return Search(self._words, self._words.symbols_of(normalize(word)))

    def _all_paths(self, search: Search) -> list[Path]:
        """The lightest first."""
        paths = sorted(search.paths(), key=attrgetter("weight"))
        if search.has_cycle:
            message = "an epsilon cycle, which writes without reading, gives endless answers"
            raise limit(message, self.pos)
        return paths

    # ---- From an analysis -----------------------------------------------------------------------

    def words_for(self, analysis: str) -> list[str]:
        """For an analysis as the transducer writes it."""
        with limits.allowance():
            paths = self._all_paths(Search(self._analyses, self._analyses.symbols_of(analysis)))
        return list(dict.fromkeys(normalize(path.word) for path in paths))

    def generate(self, request: Request) -> Iterator[Analysis]:
        if request.assumed:
            return
        tags = self.transducer.tags
        wanted = None
        if request.cell and request.cell.paths:
            wanted = {"NOM", *flat(request.cell.paths), *(own[-1] for own in request.cell.paths)}

        def allows(arc: Arc) -> bool:
            return wanted is None or arc.analysis not in tags or tag_name(arc.analysis) in wanted

        symbols = self._lemmas.symbols_of(request.stem)
        search = Search(self._lemmas, symbols, allows, openers="" if tags else "+<[")
        paths = sorted(search.paths(), key=attrgetter("weight")) if request.cell else search.paths()
        for path in paths:
            form = analysis_of(path, self.transducer)
            if form.stem == request.stem:
                yield form
        if search.has_cycle:
            message = f"the forms of {request.stem} are endless, and no cycle was gone round"
            request.warnings.append(warning("incomplete", message, self.pos))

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
        with limits.allowance():
            search = self._search(word)
            paths = islice(search.paths_so_far(), 10 * _SHOWN)
            written = sorted({"".join(path.analysis) for path in paths}, key=len, reverse=True)
        done = search.furthest[0][1]
        read = "".join(search.symbols[:done])
        arcs = self._words.arcs
        following = {own for state, _, _ in search.furthest for own in arcs[state]} - {EPSILON}
        if not read:
            return f"no path begins with {''.join(search.symbols[:1])!r}"
        message = f"a path reads {read!r}, {done} of {len(search.symbols)} symbols, as {written[0]}"
        if done == len(search.symbols):
            message += ", but cannot end there"
        else:
            message += f", but not the {search.symbols[done]!r} after it"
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
