"""What the paradigms of some stems have in common, so that another's need not be spelt whole.

*hablar* and *cruzar* have *habl-é, habl-e, habl-emos* and *cruc-é, cruc-e, cruc-emos*. In both,
those three words have one *root* between the same edges. So if *cantar* is found to have *cant-é*
and *cant-e*, it is taken to have *cant-emos*. That is an induction, so the lists that are spelt,
the *probes*, show each root and each affix, and any surprise is a reason to spell the stem whole.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ...base.text import common_start
from .affixes import Step


class Form(NamedTuple):
    """A place in a paradigm: a list of affixes, on the stem or on one of its irregular forms."""

    base: int
    affixes: Step

    @property
    def size(self) -> int:
        return len(self.affixes.prefixes + self.affixes.suffixes)


Words = Mapping[Form, Sequence[str]]
"""A paradigm, with the shorter lists first."""


class _Blank(NamedTuple):
    """A word of the template, with the number of the root that goes between its edges."""

    before: str
    root: int
    after: str


class Template:
    def __init__(self, examples: Sequence[Words]) -> None:
        self.roots: dict[tuple[str, ...], int] = {}
        """The number of each, by its letters in the examples."""
        self.blanks: dict[Form, list[_Blank] | None] = {}
        """None where the examples differ even in the number of their words."""
        for form in dict.fromkeys(form for example in examples for form in example):
            found = [example.get(form, ()) for example in examples]
            if len(set(map(len, found))) == 1:
                self.blanks[form] = [self._blank(words) for words in zip(*found, strict=True)]
            else:
                self.blanks[form] = None
        self.essential = self._essential()
        """The probes without which no paradigm can be completed."""
        self.further = [form for form in self._of_each_affix() if form not in self.essential]

    def _blank(self, words: Sequence[str]) -> _Blank:
        before = common_start(words)
        rests = [word.removeprefix(before) for word in words]
        after = common_start([rest[::-1] for rest in rests])[::-1]
        letters = tuple(rest.removesuffix(after) for rest in rests)
        return _Blank(before, self.roots.setdefault(letters, len(self.roots)), after)

    def _essential(self) -> list[Form]:
        """The shortest list to show each root, the longest, and all of which nothing is known."""
        unknown = [form for form, blanks in self.blanks.items() if blanks is None]
        shortest: dict[int, Form] = {}
        longest: dict[int, Form] = {}
        for form, blanks in self.blanks.items():
            for blank in blanks or ():
                shortest.setdefault(blank.root, form)
                longest[blank.root] = form
        return list(dict.fromkeys([*shortest.values(), *longest.values(), *unknown]))

    def _of_each_affix(self) -> list[Form]:
        """The first list in which each affix gives a word, and the first in which it gives none."""
        firsts: dict[object, Form] = {}
        for form, blanks in self.blanks.items():
            prefixes, suffixes = form.affixes
            for affix in prefixes + suffixes if blanks else prefixes[-1:] + suffixes[-1:]:
                firsts.setdefault((affix, bool(blanks)), form)
        return list(dict.fromkeys(firsts.values()))

    def completed(self, probed: Words) -> Words | None:
        """The paradigm that has these words for some probes. None if they do not fit."""
        roots: dict[int, str] = {}
        for form in probed:
            blanks = self.blanks[form]
            if blanks is None:
                continue
            if len(blanks) != len(probed[form]):
                return None
            for (before, number, after), word in zip(blanks, probed[form], strict=True):
                root = roots.setdefault(number, word.removeprefix(before).removesuffix(after))
                if word != before + root + after:
                    return None
        paradigm = {}
        for form, blanks in self.blanks.items():
            if blanks is None:
                paradigm[form] = probed[form]
            else:
                paradigm[form] = [
                    before + roots[number] + after for before, number, after in blanks
                ]
        return paradigm
