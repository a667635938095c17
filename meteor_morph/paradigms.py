"""Asking an engine for forms: within one allowance, and for an unlisted stem if need be.

The cell ``VBD`` of *go* is *went*. *blorp* is not listed, so it is taken for a verb, and gives
*blorped*.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from .base import limits
from .base.alphabet import Alphabet
from .base.errors import LimitError, warning
from .base.text import case_of
from .lexicon.store import Lexicon, spell
from .model.cells import Cell
from .model.engine import Engine, Request
from .model.results import Analysis


class Filter(NamedTuple):
    """What a form must have. The features are the rule set's, or Universal Dependencies'."""

    pos: str | None
    features: frozenset[tuple[str, str]]
    affixes: frozenset[str]
    depth: int | None

    def passes(self, form: Analysis) -> bool:
        reading = form.reading
        if self.pos and not reading.is_a(self.pos):
            return False
        if self.features:
            pairs = reading.features + reading.ud_features
            if not self.features <= {(name.upper(), value.upper()) for name, value in pairs}:
                return False
        affixes = reading.prefixes + reading.suffixes
        return self.affixes.issubset(affixes) and (self.depth is None or len(affixes) <= self.depth)


def forms_of(
    engine: Engine, lexicon: Lexicon, request: Request, wanted: Filter
) -> Iterator[Analysis]:
    if not lexicon.alphabet.fold(request.stem):
        return
    try:
        if request.cell is None:
            yield from filter(
                wanted.passes, limits.within_allowance(_all(engine, request, wanted.pos))
            )
        elif request.cell.fault:
            request.warnings.append(warning("unknown-feature", request.cell.fault, None))
        else:
            with limits.allowance():
                forms = _in_cell(engine, lexicon, request, request.cell)
            yield from filter(wanted.passes, dict.fromkeys(forms))
    except LimitError as fault:
        cause = fault.naming(request.stem, "generate from").diagnostics[0]
        hint = cause.hint or "ask for fewer forms, with a lower depth or with their affixes"
        raise LimitError(cause._replace(hint=hint)) from None


def _standard(engine: Engine, request: Request) -> Iterator[Analysis]:
    for form in engine.generate(request):
        if not request.withheld or request.withheld.isdisjoint(form.features):
            limits.reward()
            yield form


def _all(engine: Engine, request: Request, pos: str | None) -> Iterator[Analysis]:
    has_pos = False
    for form in _standard(engine, request):
        has_pos = has_pos or not pos or form.is_a(pos)
        yield form
    if pos and not has_pos:
        yield from _standard(engine, request._replace(assumed=pos))


def _in_cell(engine: Engine, lexicon: Lexicon, request: Request, cell: Cell) -> list[Analysis]:
    def holding(asked: Request) -> list[Analysis]:
        return [form for form in _standard(engine, asked) if cell.holds(form.reading)]

    forms = holding(request)
    if not forms and cell.categories:
        unaffixed = _standard(engine, request._replace(cell=None, depth=0))
        bare = [form for form in unaffixed if len(form.parts) <= 1]
        if _settled(request.stem, bare, lexicon).isdisjoint(cell.categories):
            for category in cell.categories:
                forms = holding(request._replace(assumed=category))
                if forms:
                    break
    if not cell.paths:
        forms = _with_fewest_affixes(forms)
    forms.sort(key=lambda form: form.upos == "PROPN")  # Wolves, before the Wolfs next door
    return [_as_typed(form, request.stem, lexicon.alphabet) for form in forms]


def _with_fewest_affixes(forms: list[Analysis]) -> list[Analysis]:
    def affixes(form: Analysis) -> int:
        return len(form.prefixes) + len(form.suffixes)

    fewest = min(map(affixes, forms), default=0)
    return [form for form in forms if affixes(form) == fewest]


def _settled(lemma: str, bare: list[Analysis], lexicon: Lexicon) -> set[str]:
    """The categories in which a lemma has only the forms that its entries allow.

    A name, or a word in capitals that may be an abbreviation, also takes what a new one would.
    """
    key = lexicon.alphabet.fold(lemma)
    own = lexicon.get(key).own
    if case_of(lemma) == "UPPER" and all(spell(key, listed.style) != lemma for listed in own):
        return set()
    labels = {listed.categorization.label for listed in own}
    labels -= {form.category for form in bare if form.upos == "PROPN"}
    return labels | {form.category for form in bare if form.upos != "PROPN"}


def _as_typed(form: Analysis, lemma: str, alphabet: Alphabet) -> Analysis:
    """Goose gives Geese, GOOSE gives GEESE, and american gives americans."""
    if form.stem == lemma:
        return form
    word = alphabet.lower(form.word)
    if case_of(lemma) != "LOWER":
        is_upper = case_of(lemma) == "UPPER"
        word = alphabet.upper(word) if is_upper else alphabet.form(alphabet.fold(word), lemma)
    return Analysis(word, form.stem, form.reading)
