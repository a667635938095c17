"""Why a word is not the form that a row says, in the words of ``trace --expect``.

That needs a decomposition, which the row ``стол  N;GEN  стола`` does not spell out. If *стол* has
no such form, another noun lends its affixes: from ``слон+(GEN)`` comes ``стол+(GEN)``.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import suppress
from functools import lru_cache

from ...analyzer import Analyzer
from ...base.errors import LimitError
from ...model.categories import Categorization
from ...model.results import Analysis, Decomposition
from ...model.trace import Reason
from ...morph.engine import MorphEngine

_MOST_MODELS = 8
"""So many stems of different classes are asked for their affixes."""


def reason_for(
    analyzer: Analyzer,
    word: str,
    wanted: Decomposition,
    categorization: Categorization | None = None,
    guess: bool = False,
) -> Reason | None:
    """None if the word has that analysis."""
    expected = wanted.written(word)
    with suppress(LimitError):
        if reason := _in_the_tables(analyzer, word, expected, guess):
            return reason
    category = str(categorization) if categorization else None
    return analyzer.why_not(word, expected, category, guess=guess)


def _in_the_tables(analyzer: Analyzer, word: str, expected: str, guess: bool) -> Reason | None:
    """Tables explain a miss by deriving the form, which spares the slow trace of the word."""
    engine = analyzer.engine
    if not (isinstance(engine, MorphEngine) and engine.explainer.has_tables):
        return None
    alphabet = analyzer.ruleset.alphabet
    wanted = Decomposition.parse(expected, word, True).folded(alphabet)
    analyses = analyzer.analyze(word, guess=guess)
    has_guesses = any(analysis.guess for analysis in analyses)
    may_have_guessed_in_vain = (guess or analyzer.ruleset.always_guess) and not has_guesses
    has_it = any(analysis.decomposition.folded(alphabet) == wanted for analysis in analyses)
    if has_it or may_have_guessed_in_vain:
        return None
    listed = wanted._replace(stem=engine.showing.listed_stem(wanted.stem))
    return engine.explainer.misses.reason(analyzer.legible(word), has_guesses, listed)


def likeliest_decomposition(
    analyzer: Analyzer, word: str, lemma: str, tags: Collection[str], forms: Iterable[Analysis]
) -> Decomposition | None:
    """The lemma with the affixes of one of these forms, by preference ones that the word has.

    If there is no such form, what the analysis rules alone make of the word with that stem: the
    one with the most affixes that are named like the row's ``tags``.
    """
    level = analyzer.ruleset.alphabet.level
    made = [
        own._replace(stem=lemma)
        for own in analyzer.decompose(word)
        if level(own.stem) == level(lemma)
    ]
    lent = []
    for form in forms:
        lent.append(form.decomposition._replace(stem=lemma))
        if lent[-1] in made:
            return lent[-1]

    def named(own: Decomposition) -> int:
        return sum(name.upper() in tags for name in (*own.prefixes, *own.suffixes))

    return lent[0] if lent else max(made, key=named, default=None)


def forms_of_models(
    analyzer: Analyzer, categories: tuple[str, ...], forms_of: Callable[[str], Iterable[Analysis]]
) -> Iterator[Analysis]:
    for lemma in _models(analyzer, categories):
        with suppress(LimitError):
            yield from forms_of(lemma)


@lru_cache(4)
def _models(analyzer: Analyzer, categories: tuple[str, ...]) -> list[str]:
    """The first listed stem of each class in these categories."""
    lexicon = analyzer.lexicon
    firsts: dict[object, str] = {}
    for key in lexicon.sorted_keys:
        for listed in lexicon.get(key).own:
            item = listed.categorization
            if item.label in categories:
                firsts.setdefault((item.label, item.features), key)
        if len(firsts) >= _MOST_MODELS:
            break
    return [lexicon.alphabet.unfold(key) for key in dict.fromkeys(firsts.values())]
