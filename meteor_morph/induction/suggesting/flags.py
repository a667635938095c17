"""Suggestions for a Hunspell dictionary: a missing entry, or a flag that an entry lacks."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from ...formats.vocabulary import Expectation
from ...notations.hunspell.dictionary import Dictionary
from ...workbench.drafts import Draft
from .placing import Proposal, Splice


def flag_proposals(
    draft: Draft, rules: Dictionary, rows: Sequence[Expectation]
) -> Iterator[Proposal]:
    """None under ``AF``, where an entry's flags are the number of a row."""
    aff, path = rules.spelling.aff, draft.lexicon_files[0]
    wanted: dict[str, dict[str, None]] = {}
    for stem, prefixes, suffixes in (row.decomposition for row in rows if row.decomposition):
        wanted.setdefault(stem, {}).update(dict.fromkeys(prefixes[-1:] + suffixes[:1]))
    text, joint = draft.text(path), "," * (aff.flags.kind == "num")
    for stem, flags in wanted.items() if "AF" not in aff.tables else ():
        listed = re.search(rf"(?m)^{re.escape(stem)}(?:/(\S*))?(?=\s|$)", text)
        own = aff.flags.many(listed[1] or "") if listed else ()
        new = [*filter(None, [listed and listed[1]]), *(f for f in flags if f not in own)]
        entry = stem + "/" * bool(new) + joint.join(new)
        if listed:
            yield Proposal("mark", entry + "\n", (Splice(path, *listed.span(), entry),))
        else:
            yield Proposal(
                "entry", entry + "\n", (Splice(path, len(text), len(text), entry + "\n"),)
            )
