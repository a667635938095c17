"""The forms of the words that one token stands for.

Apertium reads *dámelo* as ``dar<vblex><imp>+me<prn><enc>+lo<prn><enc>``, and does not say where
each word lies. A word is written as it would be alone: *da*. One that cannot stand alone is what it
adds to those before it: *dame* has *me* more than *da*.
"""

from __future__ import annotations

import unicodedata
from collections.abc import Callable, Iterator, Sequence
from difflib import SequenceMatcher
from itertools import takewhile
from operator import eq

from ..base.text import case_of
from ..model.transducer import JOIN
from .readings import Pieces


def forms_of_joined(
    token: str, words: Sequence[Pieces], words_for: Callable[[str], list[str]]
) -> list[str]:
    """``words_for`` gives the forms of an analysis. Where nothing tells, a word is its lemma."""
    first, *others = _forms(token, words, words_for)
    if case_of(token) == "UPPER":
        return [form.upper() for form in (first, *others)]
    return [first[:1].upper() + first[1:] if token[:1].isupper() else first, *others]


def _forms(
    token: str, words: Sequence[Pieces], words_for: Callable[[str], list[str]]
) -> Iterator[str]:
    def likeness(form: str) -> float:
        return SequenceMatcher(None, _bare(form), _bare(token)).ratio()

    def form_of(some: Sequence[Pieces]) -> str:
        return max(words_for(JOIN.join(map("".join, some))), key=likeness, default="")

    before = ""
    for count, word in enumerate(words, 1):
        so_far = token.lower() if count == len(words) else form_of(words[:count])
        shared = sum(takewhile(bool, map(eq, _bare(before), _bare(so_far))))
        added = so_far[shared:] if before else ""
        yield form_of([word]) or added or "".join(word[::2]) or token
        before = so_far


def _bare(text: str) -> str:
    """In small letters with no accents, and as long as it was."""
    return "".join(unicodedata.normalize("NFD", character.lower())[0] for character in text)
