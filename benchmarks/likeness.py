"""How many stems of a large lexicon get wrong words in a spell checker. See docs/accuracy.md.

    python benchmarks/likeness.py spanish

The words that ``export`` collects, before its check, are held against those of every fifth stem
when it is spelt whole.
"""

from __future__ import annotations

import sys

import meteor_morph
from meteor_morph.morph.generation.inventory import Inventory
from meteor_morph.workbench.hunspell.branches import branches_of
from meteor_morph.workbench.hunspell.collecting import Collector
from meteor_morph.workbench.hunspell.letters import Letters
from meteor_morph.workbench.hunspell.omissions import as_exported

EVERY = 5


def main(name: str) -> None:
    analyzer = meteor_morph.load(name)
    collector = Collector(as_exported(analyzer, analyzer.ruleset))
    collector.survey(None)
    collector.collect(None, None)
    letters = Letters(analyzer.ruleset.alphabet)
    stems = list(collector.stems)[::EVERY]
    wrong = []
    for stem in stems:
        stored, branches, _ = collector.stems[stem]
        inventory = Inventory(collector.generator, collector.confirmer, None)
        whole = inventory.words(stem, is_thorough=True)
        if set(branches) != set(branches_of(stored, whole, letters)):
            wrong.append(stem)
    print(f"{len(wrong)} of {len(stems):,} stems have other words:", *wrong)


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(sys.argv[1])
