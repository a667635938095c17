"""Every word of many stems, as a spell checker needs them.

Spanish has six million, too many to spell and to confirm one by one. So most stems are spelt in a
few forms, and have the others from a template of their ``kinds``. And once a long list of affixes
has been confirmed on some stems of a class, it is trusted on the next.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence

from ...base import limits
from ...base.errors import Diagnostic, LimitError
from ...model.engine import Request
from ..stages.lookup import StemClass
from .confirming import Confirmer
from .forms import Base, Generator, Paradigm
from .kinds import Kinds
from .loops import Loop, Loops
from .templates import Form, Words

_FURTHER_LISTS = 500
"""Once one loop is found, so many are tried in search of others."""
_LONG = 3
_TRUSTED = 2
"""A list of three affixes or more is trusted after two stems, if none of its words was refused."""

_Proposals = Iterator[tuple[Form, list[str], bool]]
"""With each list, its words, and whether MC lets a word end with it."""


class UnendingError(Exception):
    """A stem has too many words to spell. If they have no end, ``loops`` are the cause."""

    def __init__(self, stem: str, loops: Sequence[Loop] = ()) -> None:
        super().__init__(stem, loops)
        self.stem = stem
        self.loops = loops


class Inventory:
    """Stems that end alike should follow one another. With no ``depth``, all words are wanted."""

    def __init__(self, generator: Generator, confirmer: Confirmer, depth: int | None) -> None:
        self.generator = generator
        self.confirmer = confirmer
        self.depth = depth
        self.warnings: list[Diagnostic] = []
        """What may keep words from being found."""
        self._kinds = Kinds(generator.ruleset, generator.backwards.sides)
        self._confirmed_on = Counter[tuple[StemClass, Form]]()
        self._refused_on: set[tuple[StemClass, Form]] = set()

    def words(self, stem: str, is_thorough: bool) -> Words:
        """If thorough, each word is spelt and confirmed. Raises ``UnendingError``."""
        # Under a veto a word depends on other stems too.
        is_thorough = is_thorough or self.generator.pipeline.ranking.has_vetoes
        paradigm = self._paradigm(stem)
        kind = self._kinds.of(paradigm)
        probes = None if is_thorough else kind.probes_for(paradigm.key)
        if probes is not None:
            probed = {form: self._probed(paradigm, form) for form in probes}
            if words := kind.template.completed(probed):
                return words
        words = self._whole(paradigm, is_thorough)
        kind.learn(paradigm.key, words)
        return words

    def as_written(self, stem: str) -> str:
        """A lexicon that is all in capitals, as the paper's is, has its words in small letters."""
        generator = self.generator
        return generator.ruleset.alphabet.lower(stem) if generator.has_only_capitals else stem

    def _paradigm(self, stem: str) -> Paradigm:
        depth = self.generator.most_affixes if self.depth is None else self.depth
        request = Request(self.as_written(stem), None, frozenset(), depth, self.warnings)
        return Paradigm(self.generator, request, stem, assumed=None, is_listed=True)

    def _probed(self, paradigm: Paradigm, form: Form) -> list[str]:
        words = paradigm.proposed(paradigm.bases[form.base], form.affixes)
        return self._confirmed(paradigm, form, words, is_thorough=False)

    def _whole(self, paradigm: Paradigm, is_thorough: bool) -> Words:
        """Analysis is asked last, as it takes longest, and the search may yet prove unending."""
        found = {}
        for form, words in self._proposed(paradigm).items():
            found[form] = self._confirmed(paradigm, form, words, is_thorough)
            if found[form] and form.size >= limits.AFFIXES:
                raise UnendingError(paradigm.stem)
        return found

    def _proposed(self, paradigm: Paradigm) -> dict[Form, list[str]]:
        proposed = {}
        loops = Loops(paradigm)
        lists_left = limits.AFFIX_LISTS
        try:
            for form, words, may_end in limits.within_allowance(_proposals(paradigm)):
                if may_end:
                    proposed[form] = words
                if words and self.depth is None:
                    loops.seek_in(form)
                lists_left = min(lists_left - 1, _FURTHER_LISTS) if loops.found else lists_left - 1
                if lists_left < 0:
                    break
        except LimitError:
            lists_left = -1
        if loops.found or lists_left < 0:
            raise UnendingError(paradigm.stem, list(loops.found.values()))
        return proposed

    def _confirmed(
        self, paradigm: Paradigm, form: Form, words: list[str], is_thorough: bool
    ) -> list[str]:
        use = paradigm.bases[form.base].stem_class, form
        is_trusted = self._confirmed_on[use] >= _TRUSTED and use not in self._refused_on
        if is_trusted and form.size >= _LONG and not is_thorough:
            return words
        confirmed = [word for word in words if self.confirmer.is_word(word, paradigm, *form)]
        if confirmed != words:
            self._refused_on.add(use)
        elif words:
            self._confirmed_on[use] += 1
        return confirmed


def _proposals(paradigm: Paradigm) -> _Proposals:
    for number, base in enumerate(paradigm.bases):
        for node, words in paradigm.proposals(base, looks_ahead=True):
            if words:
                limits.reward()
            form = Form(number, node.unspelt)
            yield form, words if form.size else _with_listed(words, base, paradigm), node.may_end


def _with_listed(words: list[str], base: Base, paradigm: Paradigm) -> list[str]:
    """An irregular form takes its stem's capital, so *I* has *Me*. But *me* is listed, too."""
    listed = paradigm.irregular.get(base.letters, []) if words and base.stem_class.form else []
    return list(dict.fromkeys([*words, *filter(str.islower, listed)]))
