"""Asking an engine for forms: within one allowance, and for an unlisted stem if need be.

The cell ``VBD`` of *go* is *went*. *blorp* is not listed, so it is taken for a verb, and gives
*blorped*.
"""

from __future__ import annotations

from typing import Any

from .base import limits
from .base.alphabet import Alphabet
from .base.errors import limit, warning
from .base.text import case_of
from .lexicon.store import Lexicon, spell
from .model.engine import Engine, Request
from .model.results import Analysis


def forms_of(
    engine: Engine, request: Request, pos: str | None, lexicon: Lexicon, most: int
) -> list[Analysis]:
    generate = engine.generate
    cell = request.cell

    def asked(**changes: Any) -> list[Analysis]:
        found: list[Analysis] = []
        for form in generate(request._replace(**changes)):
            if request.withheld and not request.withheld.isdisjoint(form.features):
                continue
            if len(found) == most:
                raise limit(f"it has more than {most:,} forms")
            found.append(form)
            limits.reward()
        return found

    if cell and cell.fault:
        request.warnings.append(warning("unknown-feature", cell.fault, None))
        return []
    with limits.allowance():
        if cell is None:
            forms = asked()
            if pos and not any(form.is_a(pos) for form in forms):
                return asked(assumed=pos)
            return forms
        forms = [form for form in asked() if cell.holds(form.reading)]
        if not forms:
            bare = [form for form in asked(cell=None, depth=0) if len(form.parts) <= 1]
            labels = _settled(request.stem, bare, lexicon)
            if labels.isdisjoint(cell.categories):
                for category in cell.categories:
                    forms = [form for form in asked(assumed=category) if cell.holds(form.reading)]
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
