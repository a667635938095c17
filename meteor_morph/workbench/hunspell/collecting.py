"""The branches of every stem of the lexicon, in batches that worker processes can share."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from functools import cached_property, partial
from typing import NamedTuple

from ...analyzer import Analyzer
from ...base.errors import Diagnostic
from ...base.limits import spread
from ...base.processes.parallel import Progress, map_items
from ...morph.engine import MorphEngine
from ...morph.generation.confirming import Confirmer
from ...morph.generation.forms import Generator
from ...morph.generation.inventory import Inventory
from ...morph.generation.kinds import NEAR
from ...morph.generation.templates import Words
from .branches import Branch, branches_of
from .letters import Letters, fits_a_line

AFFORDABLE = 1_000_000
"""If the lexicon has about so many words or fewer, each is spelt and confirmed."""
SAMPLE = 200
"""Beyond that, the words of so many stems still are."""
_SURVEYED = 30
_BATCH = 250


class Collected(NamedTuple):
    """Of one stem."""

    stored: str
    """The stem, as the dictionary spells it."""
    branches: list[Branch]
    unwritable: list[str]


class _Batch(NamedTuple):
    stems: dict[str, Collected]
    warnings: list[Diagnostic]


class Collector:
    def __init__(self, analyzer: Analyzer) -> None:
        """Unlike that of ``generate``, this generator has the ``$ALSO`` rules, as analysis has."""
        engine = analyzer.engine
        assert isinstance(engine, MorphEngine)
        self.analyzer = analyzer
        self.generator = Generator(engine.compiled, engine.pipeline)
        self.confirmer = Confirmer(engine.compiled)
        self.stems: dict[str, Collected] = {}
        self.warnings: list[Diagnostic] = []
        self._thorough: set[str] = set()
        self._doubted: set[str] = set()

    def __reduce__(self) -> tuple[object, ...]:
        return Collector, (self.analyzer,)

    def survey(self, depth: int | None) -> None:
        """A few stems show what an export must lack, and its size. Raises ``UnendingError``."""
        self.stems = {}
        self.warnings = []
        surveyed = list(spread(self._lemmas, _SURVEYED))
        self._thorough = set(surveyed)
        self._gather(surveyed, depth, None)

    def collect(self, depth: int | None, progress: Progress | None) -> None:
        """The stems that ``survey`` has left. Raises ``UnendingError``."""
        words = sum(len(branch.tails) for stem in self.stems.values() for branch in stem.branches)
        is_affordable = words * len(self._lemmas) <= AFFORDABLE * len(self.stems)
        stems = [stem for stem in self._lemmas if stem not in self.stems]
        self._thorough.update(stems if is_affordable else spread(stems, SAMPLE))
        self._gather(stems, depth, progress)

    @property
    def is_thorough(self) -> bool:
        """Has every word been spelt and confirmed?"""
        return len(self._thorough) == len(self._lemmas)

    @cached_property
    def _lemmas(self) -> list[str]:
        """One that is all of ignored letters has no words."""
        lexicon = self.analyzer.lexicon
        return sorted(filter(lexicon.alphabet.fold, lexicon.lemmas()), key=self._entries_and_ending)

    def collect_again(
        self, wrong: Collection[str], depth: int | None, progress: Progress | None
    ) -> bool:
        """Be thorough with these stems and their like. Was there any that had not been?

        The first time those end alike. If that has not been enough, they are all with such entries.
        """
        places = [self._entries_and_ending(stem) for stem in wrong]
        endings = {
            entries: "" if entries in self._doubted else end[:NEAR] for entries, end in places
        }
        self._doubted.update(endings)
        stems = []
        for stem in self._lemmas:
            entries, end = self._entries_and_ending(stem)
            if entries in endings and end.startswith(endings[entries]):
                stems.append(stem)
        stems = [stem for stem in stems if stem not in self._thorough]
        self._thorough.update(stems)
        self._gather(stems, depth, progress)
        return bool(stems)

    def _entries_and_ending(self, stem: str) -> tuple[str, str]:
        """The ending is the whole key, read backwards."""
        lexicon = self.analyzer.lexicon
        key = lexicon.alphabet.fold(stem)
        return lexicon.listings.get(key, ""), key[::-1]

    def _gather(self, stems: list[str], depth: int | None, progress: Progress | None) -> None:
        shared: dict[Branch, Branch] = {}
        work = partial(self._batch, depth, self._thorough)
        for batch in map_items(work, stems, None, progress, _BATCH):
            for stem, collected in batch.stems.items():
                self.stems[stem] = _sharing(collected, shared)
            self.warnings = list(dict.fromkeys(self.warnings + batch.warnings))

    def _batch(self, depth: int | None, thorough: set[str], stems: Sequence[str]) -> _Batch:
        """It learns its own templates, so the result is the same for any number of workers."""
        inventory = Inventory(self.generator, self.confirmer, depth)
        letters = Letters(self.analyzer.ruleset.alphabet)
        shared: dict[Branch, Branch] = {}
        found = {}
        for stem in stems:
            words, unwritable = _writable(inventory.words(stem, stem in thorough))
            stored = letters.stored(inventory.as_written(stem))
            collected = Collected(stored, branches_of(stored, words, letters), unwritable)
            found[stem] = _sharing(collected, shared)
        return _Batch(found, inventory.warnings)


def _sharing(collected: Collected, shared: dict[Branch, Branch]) -> Collected:
    """Equal branches become one object, as they would not all fit into memory."""
    branches = [shared.setdefault(branch, branch) for branch in collected.branches]
    return collected._replace(branches=branches)


def _writable(paradigm: Words) -> tuple[Words, list[str]]:
    """The words that a line can hold, and the others."""
    refused = {word for words in paradigm.values() for word in words if not fits_a_line(word)}
    if not refused:
        return paradigm, []
    kept = {form: [own for own in words if own not in refused] for form, words in paradigm.items()}
    return kept, sorted(refused)
