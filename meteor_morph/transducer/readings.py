"""A transducer's analysis in our terms.

``un+kind+Adj+Cmp`` is the stem *kind* with the prefix (UN) and the suffix (CMP), in the category
ADJ. The string as it was written stays with it, as a note.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import lru_cache

from ..base.limits import REMEMBERED
from ..model.categories import quote
from ..model.results import Analysis, Names, Reading
from ..model.transducer import AS_WRITTEN, JOIN, QUEUE, Transducer, tag_name
from ..model.unimorph import FURTHER_CASES, PARTS_OF_SPEECH, as_universal
from .letters import composed
from .tagsets import MEANINGS, Meaning, derives, makes_compound

UNTAGGED = "WORD"
_BY_NAME = PARTS_OF_SPEECH | {
    **{tag: tag for tag in ("NOUN", "VERB", "PRON", "CCONJ", "SCONJ", "PUNCT", "SYM")},
    **{"A": "ADJ", "PO": "ADP", "PR": "ADP", "CC": "CCONJ", "CS": "SCONJ", "PCLE": "PART"},
    **{"VBLEX": "VERB", "NP": "PROPN", "PRN": "PRON", "IJ": "INTJ", "VAUX": "AUX"},
}
"""The part of speech of a category that has no row in the table of tags."""
_NO_MEANING = Meaning("", {})

Pieces = list[str]
"""Letters and tags by turns. The first and the last piece are letters."""


def parts_of_speech(tags: Iterable[str]) -> set[str]:
    """Those of Universal Dependencies that an analysis with these tags may have."""
    known = set(tags)
    by_name = {_BY_NAME.get(tag_name(tag), "") for tag in known}
    keys = MEANINGS.keys() & known
    keys |= MEANINGS.keys() & {first + second for first in keys for second in known}
    return by_name.union(MEANINGS[key].part_of_speech for key in keys) - {""}


def analysis_of(word: str, marked: str, transducer: Transducer) -> Analysis:
    """In a compound the tags of the last part count, and all earlier ones stand as prefixes.

    Of joined words the first counts, and the others stand as suffixes. The text is normalized.
    """
    pieces = transducer.pieces(marked)
    written = composed("".join(pieces))
    notes = ((AS_WRITTEN, written),)
    if pieces[0] and not any(pieces[2::2]) and not transducer.joins_words:
        shared = _reading((), tuple(pieces[1::2]))
        reading = shared.on_stem((), shared.suffixes, False, False, notes)
        start, end = shared.line  # working it out anew would take a sixth of ``analyze``'s time
        reading.line = start, f"{end[:-1]}  ({AS_WRITTEN} {quote(written)})\n"
        return Analysis(word, pieces[0], reading)
    first, *others = words_in(pieces) if transducer.joins_words else [pieces]
    parts, groups = _parts_and_tags(first)
    after = groups.pop() if len(groups) > 1 or not parts else ()
    shared = _reading(tuple(groups), after)
    joined = [name for other in others for name in _names(other)]
    reading = shared.on_stem(shared.prefixes, (*shared.suffixes, *joined), False, False, notes)
    if others:
        names = (tag_name(tag) for tag in pieces[1::2])
        reading.unimorph = ";".join(dict.fromkeys(names))
    if len(parts) > 1:
        reading.parts = tuple(filter(None, (part.strip("#+") for part in parts)))
    stem = "".join(parts)
    return Analysis(word, stem.replace("# ", " ") if transducer.joins_words else stem, reading)


def words_in(pieces: Pieces) -> list[Pieces]:
    """Apertium's ``de<pr>+el<det>`` is two words.

    The end of a lemma may stand last, as in ``take<vblex><past># out``. It goes back to the first.
    """
    words = [pieces[:1]]
    for tag, letters in zip(pieces[1::2], pieces[2::2], strict=True):
        words[-1].append(tag)
        if letters.startswith(JOIN) and not any(map(makes_compound, words[-1][1::2])):
            words[-1].append("")
            words.append([letters.removeprefix(JOIN)])
        else:
            words[-1].append(letters)
    if len(words[-1]) > 1 and words[-1][-1].startswith(QUEUE):
        words[0][0] += words[-1][-1].removeprefix(QUEUE)
        words[-1][-1] = ""
    return words


def _parts_and_tags(pieces: Pieces) -> tuple[list[str], list[Names]]:
    """The runs of letters, and the tags before, between and after them."""
    groups: list[Names] = [()]
    for letters, tag in zip(pieces[::2], pieces[1::2], strict=False):
        if letters:
            groups.append(())
        groups[-1] += (tag,)
    return list(filter(None, pieces[::2])), groups


def _names(pieces: Pieces) -> Iterator[str]:
    yield from filter(None, ["".join(pieces[::2]).upper()])
    yield from map(tag_name, pieces[1::2])


@lru_cache(REMEMBERED)
def _reading(groups: tuple[Names, ...], after: Names) -> Reading:
    """``groups`` are the tags before the lemma, and those after each earlier part of it."""
    before = tuple(tag for group in groups for tag in group)
    # Tags that are all in capitals are UniMorph's or our own, and have the category first.
    is_in_capitals = all(tag == tag.upper() for tag in before + after)
    head = 0 if is_in_capitals else _place_of_category(after)
    category = tag_name(after[head]) if after else UNTAGGED
    prefixes = tuple(map(tag_name, before))
    suffixes = tuple(map(tag_name, after[:head] + after[head + 1 :]))
    if is_in_capitals:
        tag = "" if category in _BY_NAME else _meaning(after).part_of_speech
        features = _as_unimorph([category, *suffixes, *prefixes])
        for own in after:
            features |= MEANINGS.get(own, _NO_MEANING).features
    else:
        tag, features = _meaning(after[head:] + (groups[0] if groups else ()))
    tag = tag or _BY_NAME.get(category, "")
    return Reading(
        prefixes,
        suffixes,
        category,
        features=(),
        tags=(tag,) if tag else (),
        ud_features=tuple(sorted(features.items(), key=lambda pair: pair[0].lower())),
        unimorph=";".join(dict.fromkeys((category, *prefixes, *suffixes))) if after else "",
    )


def _place_of_category(tags: Names) -> int:
    """That of the first part of speech, or of the first after the last derivation that has one."""
    found = None
    is_open = True
    for place, tag in enumerate(tags):
        is_category = MEANINGS.get(tag, _NO_MEANING).part_of_speech or (
            not place and tag_name(tag) in _BY_NAME
        )
        if is_open and is_category:
            found = place
            is_open = False
        is_open = is_open or derives(tag)
    return found or 0


def _meaning(tags: Names) -> Meaning:
    """The category is the first of the tags."""
    keys = list(tags)
    if "".join(keys[:2]) in MEANINGS:
        keys[:2] = ["".join(keys[:2])]
    features = _as_unimorph(tag_name(tag) for tag in keys if tag not in MEANINGS)
    for key in keys:
        features |= MEANINGS.get(key, _NO_MEANING).features
    return Meaning(MEANINGS.get(keys[0], _NO_MEANING).part_of_speech if keys else "", features)


def _as_unimorph(names: Iterable[str]) -> dict[str, str]:
    features, _ = as_universal(tuple((name,) for name in names if name not in FURTHER_CASES))
    return features
