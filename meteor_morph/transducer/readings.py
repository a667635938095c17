"""A transducer's analysis in our terms.

``un+kind+Adj+Cmp`` is the stem *kind* with the prefix (UN) and the suffix (CMP), in the category
ADJ. The string as it was written stays with it, as a note.
"""

from __future__ import annotations

from functools import lru_cache

from ..base.limits import REMEMBERED
from ..base.text import normalize
from ..model.results import Analysis, Names, Reading
from ..model.transducer import AS_WRITTEN, Transducer, tag_name
from ..model.unimorph import PARTS_OF_SPEECH, as_universal
from .search import Path

UNTAGGED = "WORD"
_UNIVERSAL = PARTS_OF_SPEECH | {
    **{tag: tag for tag in ("NOUN", "VERB", "PRON", "CCONJ", "SCONJ")},
    **{"A": "ADJ", "PO": "ADP", "PR": "ADP", "CC": "CCONJ", "CS": "SCONJ", "PCLE": "PART"},
    **{"VBLEX": "VERB", "NP": "PROPN", "PRN": "PRON", "IJ": "INTJ", "VAUX": "AUX"},
}
"""The parts of speech of UniMorph, Universal Dependencies, GiellaLT and Apertium."""


def universal_tag(category: str) -> str | None:
    return _UNIVERSAL.get(category)


def analysis_of(path: Path, transducer: Transducer) -> Analysis:
    """In a compound the tags of the last part count, and all earlier ones stand as prefixes."""
    pieces = transducer.pieces(path.analysis)
    parts = [normalize(letters) for letters in pieces[::2] if letters]
    groups: list[list[str]] = [[]]
    for letters, tag in zip(pieces[::2], pieces[1::2], strict=False):
        if letters:
            groups.append([])
        groups[-1].append(tag_name(tag))
    after = groups.pop() if len(groups) > 1 or not parts else []
    before = [name for group in groups for name in group]
    shared = _reading(tuple(before), tuple(after))
    note = (AS_WRITTEN, normalize("".join(path.analysis)))
    reading = shared.on_stem(shared.prefixes, shared.suffixes, False, False, (note,))
    if len(parts) > 1:
        reading.parts = tuple(filter(None, (part.strip("#+") for part in parts)))
    return Analysis(normalize(path.word), "".join(parts), reading)


@lru_cache(REMEMBERED)
def _reading(before: Names, after: Names) -> Reading:
    category, *suffixes = after or (UNTAGGED,)
    tag = universal_tag(category)
    names = dict.fromkeys((category, *before, *suffixes))
    features, _ = as_universal(tuple((name,) for name in (category, *suffixes, *before)))
    return Reading(
        before,
        tuple(suffixes),
        category,
        features=(),
        tags=(tag,) if tag else (),
        ud_features=tuple(sorted(features.items(), key=lambda pair: pair[0].lower())),
        unimorph=";".join(names) if after else "",
    )
