"""Fit the costs of ``english-derivation`` to a SIGMORPHON segmentation file. Needs NumPy.

    python tools/fit_costs.py eng.word.dev.tsv             rewrite the costs in the rule file
    python tools/fit_costs.py eng.word.dev.tsv --held-out  fit from zero on half, score on the rest

Every whole-number cost in the rule file is free; one with a fraction stays as it is. Each in turn
moves to the value that gives the best F1. The file is mostly rare words, so the rule set's own
vocabulary and the frequent words of whole-words.lex count too, with more weight.
Afterwards, run word_families.py again.
"""

from __future__ import annotations

import gc
import re
import sys
import zlib
from collections import defaultdict
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from unittest.mock import patch

import numpy as np

import meteor_morph
from meteor_morph.base.saving.atomic import write_atomically
from meteor_morph.base.text import case_of, fold
from meteor_morph.formats.gold import read_gold
from meteor_morph.formats.vocabulary import read_vocabulary
from meteor_morph.model.facts import WordFacts
from meteor_morph.notations.morph import notation
from meteor_morph.notations.morph.builder import read_ruleset
from meteor_morph.notations.morph.reading import rules as rule_reader
from meteor_morph.notations.morph.reading.categories import cost as read_cost
from meteor_morph.workbench.score import common_length

ROOT = Path(__file__).resolve().parent.parent
RULES = ROOT / "rulesets" / "english-derivation" / "english-derivation.morph"
VALUES = range(-6, 10)
ROUNDS = 7
BRITISH = {"ISE": "IZE", "ISATION": "IZATION"}
"""Each shares the cost of the row before it, so that both spellings come apart alike."""
VOCABULARY_WEIGHT, FREQUENT_WEIGHT, FREQUENT_COUNT = 40, 4, 15


@dataclass(frozen=True, slots=True)
class Sum:
    """Stands in for a cost in the engine, and remembers which free costs went into it."""

    fixed: float
    free: tuple[int, ...] = ()

    def __add__(self, other: Sum | float) -> Sum:
        if isinstance(other, Sum):
            return Sum(self.fixed + other.fixed, self.free + other.free)
        return Sum(self.fixed + other, self.free)

    __radd__ = __add__

    def __sub__(self, other: float) -> Sum:
        return self + -other

    def __round__(self, digits: int) -> Sum:
        return self


class Fit:
    def __init__(self) -> None:
        self.places: dict[tuple[int, int, int], int] = {}
        self.costs: list[float] = []
        self.latest: dict[str, int] = {}
        with (
            patch.object(rule_reader, "cost", self._read_cost),
            patch.object(notation, "read_through_cache", read_ruleset),
        ):
            self.analyzer = meteor_morph.load(RULES)
        # The compiled MC compares costs, which these stand-ins cannot do.
        engine = self.analyzer.engine
        self.pipeline = engine.pipeline
        self.pipeline.finals = lru_cache(1 << 20)(engine.reference.finals)

    def _read_cost(self, atom) -> Sum | float:
        value = read_cost(atom)
        if atom.pos.source.path != RULES or value % 1:
            return value
        source, line, column, _ = atom.pos
        row = re.search(r'"?(\w*)"? $', source.line(line)[: column - 1].upper())
        if row and row[1] in BRITISH:
            self.places.setdefault(atom.pos[1:], self.latest[BRITISH[row[1]]])
        if atom.pos[1:] not in self.places:
            self.latest[row[1] if row else ""] = len(self.costs)
            self.places[atom.pos[1:]] = len(self.costs)
            self.costs.append(value)
        return Sum(0.0, (self.places[atom.pos[1:]],))

    def _morphemes(self, prefixes, parts, suffixes) -> tuple[str, ...]:
        def spelling(affix: str) -> str:
            return self.analyzer.ruleset.spellings.get(affix, affix.lower())

        return tuple(filter(None, (*map(spelling, prefixes), *parts, *map(spelling, suffixes))))

    def guards(self) -> list[tuple[str, tuple[str, ...], int]]:
        rows = []
        for word, found, _, marks, _ in read_vocabulary(
            ROOT / "vocab" / "english-derivation.tsv"
        ).expectations:
            if found and "first" in marks and "known-failure" not in marks:
                morphemes = self._morphemes(found.prefixes, [found.stem], found.suffixes)
                rows.append((word, morphemes, VOCABULARY_WEIGHT))
        counts = self.analyzer.lexicon.counts.values()
        whole = meteor_morph.LexiconFile(RULES.with_name("whole-words.lex")).entries()
        for word in dict.fromkeys(entry.stem for entry in whole):
            if sum(table.get(word, 0) for table in counts) >= FREQUENT_COUNT:
                rows.append((word, (word,), FREQUENT_WEIGHT))
        return rows

    def rivals(self, word: str) -> dict[tuple[tuple[str, ...], tuple[int, ...]], float]:
        """Each segmentation with the free costs that it pays, and the rest of its penalty."""
        pipeline, tentatives = self.pipeline, self.pipeline.decompose(fold(word), None)

        def accepted(look_up) -> list:
            found = pipeline.accepted(word, tentatives, look_up, WordFacts(case_of(word)), None)
            return [(each.analysis, Sum(0.0) + each.penalty) for each in found]

        found = accepted(pipeline.known)
        penalties = [each.fixed + sum(self.costs[i] for i in each.free) for _, each in found]
        if pipeline.ranking.in_doubt(fold(word), penalties):
            found += accepted(pipeline.guessed)
        rivals = {((word,), ()): 1e3}
        for analysis, penalty in found:
            morphemes = self._morphemes(analysis.prefixes, analysis.parts, analysis.suffixes)
            whole = len(morphemes) == 1 and fold(morphemes[0]) == fold(word)
            key = (word,) if whole else morphemes, tuple(sorted(penalty.free))
            rivals[key] = min(penalty.fixed, rivals.get(key, np.inf))
        return rivals

    def save(self) -> None:
        lines = RULES.read_text("utf-8").split("\n")
        for (line, column, length), at in sorted(self.places.items(), reverse=True):
            text = lines[line - 1]
            lines[line - 1] = f"{text[: column - 1]}{self.costs[at]:g}{text[column - 1 + length :]}"
        write_atomically(RULES, "\n".join(lines))


def winners(penalties: np.ndarray, sizes: np.ndarray) -> np.ndarray:
    """In each run of rivals, the place of the first with the lowest penalty."""
    starts = np.cumsum(sizes) - sizes
    lowest = np.flatnonzero(penalties == np.repeat(np.minimum.reduceat(penalties, starts), sizes))
    return lowest[np.searchsorted(lowest, starts)]


def main(path: str, held_out: bool) -> None:
    fit, gold = Fit(), read_gold(path).segmented
    rows = [(w, m, int(not held_out or zlib.crc32(w.encode()) % 2 == 0)) for w, m in gold]
    scored = np.array([at for at, row in enumerate(rows) if row[2] != held_out])
    table, sizes, payers = [], [], defaultdict(list)
    for number, (word, morphemes, weight) in enumerate(rows + fit.guards()):
        sizes.append(len(rivals := fit.rivals(word)))
        for (guess, free), fixed in rivals.items():
            for at in free:
                payers[at].append(len(table))
            size = len(guess) + len(morphemes)
            table.append((number, fixed, 2 * common_length(guess, morphemes), size, weight))
    owners, penalties, right, lengths, weights = np.array(table).T
    sizes = np.array(sizes)
    if held_out:
        fit.costs = [0.0] * len(fit.costs)
    for at, paying in payers.items():
        np.add.at(penalties, paying, fit.costs[at])

    def f1(words: np.ndarray) -> float:
        best = winners(penalties, sizes)[words]
        return right[best].sum() / lengths[best].sum()

    for _ in range(ROUNDS):
        # Near the present F1, a word's share in it is this.
        gains = (right - f1(np.flatnonzero([row[2] for row in rows])) * lengths) * weights
        for at, paying in payers.items():
            words = np.unique(owners[paying]).astype(int)
            near = np.flatnonzero(np.isin(owners, words))
            times = np.bincount(paying, minlength=len(table))[near]
            # A step must gain more than its size, so that a rare affix keeps its cost.
            step = max(
                sorted((value - fit.costs[at] for value in VALUES), key=abs),
                key=lambda s: (
                    gains[near[winners(penalties[near] + s * times, sizes[words])]].sum() - abs(s)
                ),
            )
            fit.costs[at] += step
            penalties[near] += step * times
        print(f"F1 {100 * f1(scored):.2f}", flush=True)
    if not held_out:
        fit.save()


if __name__ == "__main__":
    if len(sys.argv) < 2 or sys.argv[2:] not in ([], ["--held-out"]):
        sys.exit(__doc__)
    gc.disable()
    main(sys.argv[1], "--held-out" in sys.argv)
