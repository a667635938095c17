"""The branches of every stem of the lexicon, in batches that worker processes can share."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial

from ...analyzer import Analyzer
from ...base.errors import Diagnostic
from ...base.limits import spread
from ...base.processes.parallel import Progress, map_items
from ...morph.engine import MorphEngine
from ...morph.generation.confirming import Confirmer
from ...morph.generation.forms import Generator
from ...morph.generation.inventory import Inventory
from ...morph.generation.templates import Words
from .branches import Branch, branches_of
from .letters import Letters, fits_a_line

SPELT_WHOLE = 200
"""So many stems never follow a template, and so a small lexicon has none that does."""
_BATCH = 250


@dataclass
class Collection:
    branches: dict[str, list[Branch]] = field(default_factory=dict)
    """For each stem, as the dictionary spells it."""
    warnings: list[Diagnostic] = field(default_factory=list)
    unwritable: list[str] = field(default_factory=list)
    _shared: dict[object, Branch] = field(default_factory=dict)

    def add(self, stem: str, branches: Sequence[Branch]) -> None:
        """Equal branches become one object, as they would not all fit into memory."""
        own = [self._shared.setdefault(branch, branch) for branch in branches]
        self.branches.setdefault(stem, []).extend(own)


class Collector:
    def __init__(self, analyzer: Analyzer) -> None:
        """Unlike that of ``generate``, this generator has the ``$ALSO`` rules, as analysis has."""
        self.analyzer = analyzer
        engine = analyzer.engine
        assert isinstance(engine, MorphEngine)
        self.generator = Generator(engine.compiled, engine.pipeline)
        self.confirmer = Confirmer(engine.compiled)

    def __reduce__(self) -> tuple[object, ...]:
        return Collector, (self.analyzer,)

    def collect(
        self, depth: int | None, uses_templates: bool, progress: Progress | None
    ) -> Collection:
        """Raises ``UnendingError``."""
        stems = sorted(self.analyzer.lexicon.lemmas(), key=self._kind_and_ending)
        whole = frozenset(spread(stems, SPELT_WHOLE) if uses_templates else stems)
        found = Collection()
        for batch in map_items(partial(self._batch, depth, whole), stems, None, progress, _BATCH):
            for stem, branches in batch.branches.items():
                found.add(stem, branches)
            found.warnings = list(dict.fromkeys(found.warnings + batch.warnings))
            found.unwritable += batch.unwritable
        found.branches = dict(sorted(found.branches.items()))
        return found

    def _kind_and_ending(self, stem: str) -> tuple[str, str]:
        lexicon = self.analyzer.lexicon
        key = lexicon.alphabet.fold(stem)
        return lexicon.listings[key], key[::-1]

    def _batch(self, depth: int | None, whole: frozenset[str], stems: Sequence[str]) -> Collection:
        """It learns its own templates, so the result is the same for any number of workers."""
        inventory = Inventory(self.generator, self.confirmer, depth)
        letters = Letters(self.analyzer.ruleset.alphabet)
        found = Collection(warnings=inventory.warnings)
        for stem in stems:
            words = _writable(inventory.words(stem, stem in whole), found.unwritable)
            stored = letters.stored(inventory.as_written(stem))
            found.add(stored, branches_of(stored, words, letters))
        return found


def _writable(paradigm: Words, unwritable: list[str]) -> Words:
    refused = {word for words in paradigm.values() for word in words if not fits_a_line(word)}
    if not refused:
        return paradigm
    unwritable += sorted(refused)
    return {form: [own for own in words if own not in refused] for form, words in paradigm.items()}
