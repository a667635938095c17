"""Asking an engine for forms: within one allowance, and for an unlisted stem if need be."""

from __future__ import annotations

from typing import Any

from .base import limits
from .base.errors import limit, warning
from .lexicon.store import Lexicon
from .model.engine import Engine, Request
from .model.results import Analysis


def forms_of(engine: Engine, request: Request, pos: str | None, lexicon: Lexicon) -> list[Analysis]:
    generate, cell = engine.generate, request.cell

    def asked(**changes: Any) -> list[Analysis]:
        found: list[Analysis] = []
        for form in generate(request._replace(**changes)):
            if len(found) == limits.FORMS:
                raise limit(f"it has more than {limits.FORMS:,} forms")
            found.append(form)
            allowance.reward()
        return found

    if cell and cell.fault:
        request.warnings.append(warning("unknown-feature", cell.fault, None))
        return []
    with limits.Allowance() as allowance:
        if cell is None:
            forms = asked()
            return asked(assumed=pos) if pos and not any(f.is_a(pos) for f in forms) else forms
        forms = [form for form in asked() if cell.holds(form.reading)]
        if not forms:
            listed = lexicon.get(lexicon.alphabet.fold(request.stem)).own
            labels = {each.categorization.label for each in listed}
            labels |= {form.category for form in asked(cell=None, depth=0) if not form.parts[1:]}
            for category in cell.categories if labels.isdisjoint(cell.categories) else ():
                forms = forms or [f for f in asked(assumed=category) if cell.holds(f.reading)]
    sizes = [len(form.prefixes + form.suffixes) for form in forms]
    return [f for f, size in zip(forms, sizes, strict=True) if cell.paths or size == min(sizes)]
