"""Generating the forms of a stem from the rules that analyze them.

MC says which lists of affixes the stem can take, ``inversion`` proposes spellings for each, and
analysis confirms them. So the generator cannot give a form that the analyzer would not accept.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product

from ..core.analyzer import Request
from ..core.results import Analysis
from ..errors import Diagnostic, LimitError, limit, warning
from ..language.categories import Categorization
from ..language.patterns import Affix
from ..lexicon.store import Listed, spell, style_of
from ..limits import FORMS, spend
from ..text import case_of, fold, recase, unfold
from .analysis_rules import Affixes, join, names
from .interpreter import Interpreter
from .inversion import Inversion
from .lookup import Found, Knowledge, Lookup

_Lists = list[tuple[Affixes, Affixes]]
_TRIED_LISTS = 200_000


class _Assumed(Lookup):
    """A look-up that knows one stem."""

    def __init__(self, found: Found) -> None:
        self.found = found

    def find(self, key: str, case: str, guessing: bool) -> list[Found]:
        return [self.found] if key == self.found.key else []


class Generator:
    def __init__(self, analyzer: Interpreter) -> None:
        self.analyzer = analyzer
        self.inversion = Inversion(analyzer._an)
        ruleset = analyzer.ruleset
        named = [(r.on_prefixes, test.name) for r in ruleset.mc for test in r.affixes]
        listed = analyzer.lexicon.categorizations()
        named += sorted((False, name) for item in listed for name in item.only_with)
        self.affixes = [(side, Affix(name)) for side, name in dict.fromkeys(named)]
        self.stepwise = all(rule.next_only for rule in ruleset.mc)
        """Is every legal list a legal list plus one affix? The 1968 counting does not ensure it."""
        tests = [rule.test for rule in ruleset.mc] + [rule.test for rule in ruleset.rd]
        self.minds_case = any(c.feature == "$CASE" for test in tests for c in test.conditions)
        self._lists: dict[object, tuple[_Lists, list[Diagnostic]]] = {}

    def forms(self, request: Request) -> Iterator[Analysis]:
        key, lexicon = fold(request.stem), self.analyzer.lexicon
        listed = [spell(key, each.style) for each in lexicon.get(key).own]
        exact = request.assumed or request.stem in listed or not listed
        for stem in [request.stem] if exact else dict.fromkeys(listed):
            assumed = self._assume(stem, request.assumed) if request.assumed else None
            if request.assumed and not assumed:
                continue
            seen = set()
            for word in self._proposals(stem, assumed, request):
                if word in seen:
                    continue
                seen.add(word)
                spend(1)
                word = recase(word, stem) if self.minds_case else unfold(word)
                for analysis in self._confirm(word, assumed, request):
                    same = analysis.stem == stem if listed else fold(analysis.stem) == key
                    if same and len(analysis.prefixes + analysis.suffixes) <= request.depth:
                        yield analysis

    def _confirm(self, word: str, assumed: Found | None, request: Request) -> list[Analysis]:
        analyzer = self.analyzer
        try:
            if not assumed:
                return [each for each in analyzer.analyze(word) if not each.guess]
            candidates = analyzer._candidates(fold(word))
            hits = analyzer._hits(word, candidates, None, False, lookup=_Assumed(assumed))
            return [hit.analysis for hit in analyzer._choose(hits, candidates, None)]
        except LimitError as fault:
            request.warnings.append(fault.diagnostics[0]._replace(severity="warning"))
            return []

    def _assume(self, stem: str, pos: str) -> Found | None:
        """The stem under the best guess that is a ``pos``, or failing that what ``[UD]`` asks."""
        ruleset = self.analyzer.ruleset
        finds = self.analyzer._lookup.find(fold(stem), case_of(stem), True)
        cheapest = sorted(
            (each.knowledge for each in finds), key=lambda k: k.rule.cost if k.rule else 0
        )
        guessed = [listed.categorization for each in cheapest for listed in each.listed]
        tagged = [
            Categorization(
                label, tuple((f, v[0]) for f, v, no in rule.test.conditions if v and not no)
            )
            for rule in ruleset.ud
            for label in rule.test.labels
        ]
        for item in (*guessed, *tagged, Categorization(pos)):
            knowledge = Knowledge((Listed(style_of(stem), item),), guess=True)
            for outcome in self.analyzer._outcomes(knowledge, (), (), case_of(stem), None):
                if pos in (outcome.reading.category, *outcome.reading.tags):
                    return Found(knowledge, fold(stem))
        return None

    def _proposals(self, stem: str, assumed: Found | None, request: Request) -> Iterator[str]:
        case = case_of(stem) if self.minds_case else "LOWER"
        for base, knowledge in [(fold(stem), assumed.knowledge)] if assumed else self._bases(stem):
            for prefixes, suffixes in self._affix_lists(knowledge, case, request):
                yield from self.inversion.words(join(base, prefixes, suffixes), request.warnings)

    def _bases(self, stem: str) -> Iterator[tuple[str, Knowledge]]:
        """The stem itself, then each of its irregular forms."""
        key, case, lookup = fold(stem), case_of(stem), self.analyzer._lookup
        finds = [found for found in lookup.find(key, case, False) if not found.knowledge.form]
        yield from ((key, found.knowledge) for found in finds)
        for last in dict.fromkeys([key, *(found.key for found in finds)]):
            for spelling in dict.fromkeys(form.spelling for form in lookup.lexicon.get(last).forms):
                base = key.removesuffix(last) + fold(spelling)
                for found in lookup.find(base, case, False):
                    form = found.knowledge.form
                    if form and form.pointer and fold(form.pointer.stem) == last:
                        yield base, found.knowledge

    def _affix_lists(self, knowledge: Knowledge, case: str, request: Request) -> _Lists:
        key = (knowledge, case, request.depth, request.affixes)
        found = self._lists.get(key)
        if found is None:
            if len(self._lists) > 4096:
                self._lists.clear()
            found = self._lists[key] = self._search(knowledge, case, request)
        request.warnings.extend(found[1])
        return found[0]

    def _search(
        self, knowledge: Knowledge, case: str, request: Request
    ) -> tuple[_Lists, list[Diagnostic]]:
        pointer = knowledge.form.pointer if knowledge.form else None
        built_in = pointer.prefixes + pointer.suffixes if pointer else ()
        legal: _Lists = [((), ())]
        frontier, tried = legal[:], 0
        for room in reversed(range(request.depth - len(built_in))):
            longer = dict.fromkeys(
                ((*p, affix), x) if is_prefix else (p, (*x, affix))
                for (p, x), (is_prefix, affix) in product(frontier, self.affixes)
                if len(request.affixes - {affix.name, *built_in, *names(p + x)}) <= room
            )
            if not longer:
                break
            if (tried := tried + len(longer)) > _TRIED_LISTS:
                message = f"lists of {request.depth - room} affixes are too many to try"
                return legal, [
                    warning("incomplete", message, None, "name the affixes that you want")
                ]
            accepted = []
            for each in longer:
                spend(1)
                if self.analyzer._outcomes(knowledge, *each, case, None):
                    accepted.append(each)
            legal += accepted
            if len(legal) > FORMS:
                raise limit(f"it takes more than {FORMS:,} lists of affixes")
            frontier = accepted if self.stepwise else list(longer)
        return legal, []
