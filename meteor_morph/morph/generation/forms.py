"""Generating the forms of a stem from the rules that analyze them.

MC says which lists of affixes the stem can take, ``inversion`` proposes spellings for each, and
analysis confirms them. So the generator cannot give a form that the analyzer would not accept.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import lru_cache
from itertools import product

from ...base.errors import Diagnostic, LimitError, limit, warning
from ...base.limits import FORMS, REMEMBERED, spend
from ...base.text import case_of, fold, recase, unfold
from ...lexicon.store import Lexical, spell, style_of
from ...model.categories import Categorization
from ...model.engine import Request
from ...model.patterns import Affix, Workspace
from ...model.results import Analyses, Analysis
from ..stages.analysis import Affixes, join, names
from ..stages.chain import Chain, Interpreter, analyses
from ..stages.lookup import LookUp, Stem, StemClass
from .inversion import Inversion

_Lists = list[tuple[Affixes, Affixes]]
_TRIED_LISTS = 200_000


class Generator:
    def __init__(
        self, reference: Interpreter, chain: Chain, analyze: Callable[[str, None, bool], Analyses]
    ) -> None:
        self.ruleset, self.lexicon = ruleset, lexicon = reference.ruleset, reference.lexicon
        self.chain, self.analyze, self.inversion = chain, analyze, Inversion(reference.rules)
        named = [(r.on_prefixes, test.name) for r in ruleset.mc for test in r.affixes]
        listed = lexicon.categorizations()
        named += sorted((False, name) for item in listed for name in item.only_with)
        self.affixes = [(side, Affix(name)) for side, name in dict.fromkeys(named)]
        self.stepwise = all(rule.next_only for rule in ruleset.mc)
        """Is every legal list a legal list plus one affix? The 1968 counting does not ensure it."""
        tests = [rule.test for rule in ruleset.mc] + [rule.test for rule in ruleset.rd]
        self.minds_case = any(c.feature == "$CASE" for test in tests for c in test.conditions)
        self._lists = lru_cache(REMEMBERED)(self._search)

    def forms(self, request: Request) -> Iterator[Analysis]:
        key, lexicon = fold(request.stem), self.lexicon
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

    def _confirm(self, word: str, assumed: Stem | None, request: Request) -> Analyses:
        try:
            if not assumed:
                return self.analyze(word, None, False)
            look_up = LookUp([lambda letters, _: [assumed] * (letters == assumed.letters)])
            return analyses(self.chain.run_with(look_up, word, None))
        except LimitError as fault:
            request.warnings.append(fault.naming(word).diagnostics[0]._replace(severity="warning"))
            return ()

    def _assume(self, stem: str, pos: str) -> Stem | None:
        """The stem under the best guess that is a ``pos``, or failing that what ``[UD]`` asks."""
        ruleset = self.ruleset
        finds = self.chain.guessed.find(fold(stem), case_of(stem))
        cheapest = sorted(
            (each.stem_class for each in finds), key=lambda k: k.rule.cost if k.rule else 0
        )
        guessed = [listed.categorization for each in cheapest for listed in each.lexical]
        tagged = [
            Categorization(
                label, tuple((f, v[0]) for f, v, no in rule.test.conditions if v and not no)
            )
            for rule in ruleset.ud
            for label in rule.test.labels
        ]
        for item in (*guessed, *tagged, Categorization(pos)):
            stem_class = StemClass((Lexical(style_of(stem), item),), guess=True)
            for final in self.chain.finals(stem_class, (), (), case_of(stem), None):
                if pos in (final.reading.category, *final.reading.tags):
                    return Stem(fold(stem), stem_class)
        return None

    def _proposals(self, stem: str, assumed: Stem | None, request: Request) -> Iterator[str]:
        case = case_of(stem) if self.minds_case else "LOWER"
        workspaces: dict[Workspace, None] = {}
        for base, stem_class in (
            [(fold(stem), assumed.stem_class)] if assumed else self._bases(stem)
        ):
            lists, warnings = self._lists(stem_class, case, request.depth, request.affixes)
            request.warnings.extend(warnings)
            workspaces |= {join(base, *affixes): None for affixes in lists}
        for workspace in workspaces:
            yield from self.inversion.words(workspace, request.warnings)

    def _bases(self, stem: str) -> Iterator[tuple[str, StemClass]]:
        """The stem itself, then each of its irregular forms."""
        key, case, lookup = fold(stem), case_of(stem), self.chain.known
        finds = [found for found in lookup.find(key, case) if not found.stem_class.form]
        yield from ((key, found.stem_class) for found in finds)
        for last in dict.fromkeys([key, *(found.letters for found in finds)]):
            for spelling in dict.fromkeys(form.spelling for form in self.lexicon.get(last).forms):
                base = key.removesuffix(last) + fold(spelling)
                for found in lookup.find(base, case):
                    form = found.stem_class.form
                    if form and form.pointer and fold(form.pointer.stem) == last:
                        yield base, found.stem_class

    def _search(
        self, stem_class: StemClass, case: str, depth: int, wanted: frozenset[str]
    ) -> tuple[_Lists, list[Diagnostic]]:
        pointer = stem_class.form.pointer if stem_class.form else None
        built_in = pointer.prefixes + pointer.suffixes if pointer else ()
        legal: _Lists = [((), ())]
        frontier, tried = legal[:], 0
        for room in reversed(range(depth - len(built_in))):
            longer = dict.fromkeys(
                ((*p, affix), x) if is_prefix else (p, (*x, affix))
                for (p, x), (is_prefix, affix) in product(frontier, self.affixes)
                if len(wanted - {affix.name, *built_in, *names(p + x)}) <= room
            )
            if not longer:
                break
            if (tried := tried + len(longer)) > _TRIED_LISTS:
                message = f"lists of {depth - room} affixes are too many to try"
                return legal, [
                    warning("incomplete", message, None, "name the affixes that you want")
                ]
            accepted = []
            for each in longer:
                spend(1)
                if self.chain.finals(stem_class, *each, case, None):
                    accepted.append(each)
            legal += accepted
            if len(legal) > FORMS:
                raise limit(f"it takes more than {FORMS:,} lists of affixes")
            frontier = accepted if self.stepwise else list(longer)
        return legal, []
