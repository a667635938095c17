"""How many deleted or spoiled rules ``suggest`` brings back. See docs/accuracy.md.

python benchmarks/recovery.py [--russian TABLE.tsv] [--harm HARM] [--every N] [GRAMMAR…]
"""

from __future__ import annotations

import argparse
import random
import sys
import tempfile
import warnings
from collections.abc import Iterable, Iterator
from contextlib import chdir
from pathlib import Path
from statistics import median
from time import perf_counter
from typing import NamedTuple

import damage

import meteor_morph
from meteor_morph import Analyzer
from meteor_morph.base.bundled import locate
from meteor_morph.formats.vocabulary import read_vocabulary
from meteor_morph.model.results import Decomposition
from meteor_morph.morph.diagnosis.derivation import derivations
from meteor_morph.workbench.runs.expectations import passes

WRITTEN_OUT = ("chapin-norton", "csc247", "english")
TABLES = ("russian", "luganda", "finnish", "indonesian", "turkish")
FEWEST, MOST, PASSING = 8, 200, 200
"""Rows that a rule must serve; of those, the most that are used; and other rows beside them."""


class Result(NamedTuple):
    mended: float
    """The share of the lost rows that ``suggest`` was not shown."""
    broken: int
    """Other rows that it was not shown."""
    seconds: float
    is_exact: bool | None = None
    """Do the tables give those rows' stems and affixes no other word than they did at first?"""

    @property
    def is_recovered(self) -> bool:
        return self.mended >= 0.9 and not self.broken


def failing(grammar: Path, rows: list[str]) -> list[str]:
    Path("rows.tsv").write_text("".join(rows), "utf-8")
    analyzer = meteor_morph.load(grammar)
    read = read_vocabulary(Path("rows.tsv")).expectations if rows else []
    return [text for text, row in zip(rows, read, strict=True) if not passes(analyzer, row)]


def is_exact(mended: Analyzer, whole: Analyzer, rows: list[str]) -> bool:
    def words(analyzer: Analyzer, row: str) -> set[str]:
        word, morphemes, _ = row.split("\t")
        wanted = Decomposition.parse(morphemes, word)
        return {form.word for form in derivations(analyzer.ruleset, analyzer.lexicon, wanted)}

    return all(words(mended, row) <= words(whole, row) for row in rows)


def recovery(
    grammar: Path, served: list[str], rows: list[str], title: str, whole: Analyzer | None = None
) -> Result | None:
    """``served`` are the rows that the damage may touch."""
    dice = random.Random(1)
    lost = failing(grammar, served)
    if len(lost) < FEWEST:
        return None
    others = sorted({*rows} - {*lost})
    others = dice.sample(others, min(2 * PASSING, len(others)))
    others = sorted({*others} - {*failing(grammar, others)}, key=others.index)
    lost = dice.sample(lost, min(MOST, len(lost)))
    shown, hidden = lost[: len(lost) // 4], lost[len(lost) // 4 :]
    Path("shown.tsv").write_text("".join(shown + others[::2]), "utf-8")
    start = perf_counter()
    applied = meteor_morph.suggest(grammar, "shown.tsv", apply=True).applied
    seconds = perf_counter() - start
    mended = 1 - len(failing(grammar, hidden)) / len(hidden)
    result = Result(mended, len(failing(grammar, others[1::2])), seconds)
    if whole:
        result = result._replace(is_exact=is_exact(meteor_morph.load(grammar), whole, hidden))
    edits = [line for edit in applied[:3] for line in edit.text.splitlines() if line[:1] != ";"]
    said = f"{mended:.0%} of {len(hidden)}, {result.broken} broken, {seconds:.1f} s"
    print(f"  {title}: {said}: {' '.join(' '.join(edits).split())[:200]}", file=sys.stderr)
    return result


def of_rules(name: str, every: int) -> Iterator[Result | None]:
    """The rows are what the whole rule set says of common English words."""
    analyzer = meteor_morph.load(name)
    words = read_vocabulary(locate("vocabulary", "common-words")).words
    best = (analyses[0] for analyses in map(analyzer.analyze, words) if analyses)
    rows = [damage.row_for(own) for own in best if own.prefixes or own.suffixes]
    rules = (*analyzer.ruleset.an, *analyzer.ruleset.mc)
    for section, number in list(dict.fromkeys((own.section, own.number) for own in rules))[::every]:
        cut = Path("cut.morph")
        cut.write_text(f"[RULESET]\n(INCLUDE {name})\n[{section}]\n($DROP {number})\n")
        yield recovery(cut, rows, rows, f"{section} {number}")


def of_tables(grammar: damage.Grammar, harm: damage.Harm, every: int) -> Iterator[Result | None]:
    for part in grammar.parts[::every]:
        with grammar.damaged(part, harm) as loads:
            title = f"{harm.__name__} {part.title} ({part.pos.line})"
            yield (
                recovery(grammar.path, grammar.served(part), grammar.rows, title, grammar.analyzer)
                if loads
                else None
            )


def report(title: str, results: Iterable[Result | None]) -> list[Result | None]:
    tried = list(results)
    counted = list(filter(None, tried))
    if counted:
        recovered = sum(result.is_recovered for result in counted)
        seconds = median(result.seconds for result in counted)
        exactness = [own.is_exact for own in counted if own.is_recovered]
        exact = "" if None in exactness else exactness.count(True)
        cells = title, len(tried), len(counted), recovered, exact, f"{seconds:.1f} s"
        print("|", " | ".join(map(str, cells)), "|", flush=True)
    return tried


def main() -> None:
    parser = argparse.ArgumentParser()
    parser.add_argument("grammars", nargs="*", default=WRITTEN_OUT + TABLES)
    parser.add_argument("--russian", type=Path, help="a UniMorph table, for more nouns")
    parser.add_argument("--harm", choices=["deleted", "spoiled"], help="only this one")
    parser.add_argument("--every", type=int, default=1, help="damage only every nth part")
    arguments = parser.parse_args()
    nouns = arguments.russian and arguments.russian.resolve()
    warnings.simplefilter("ignore", meteor_morph.MorphWarning)
    print(
        "| Grammar | Damaged | Counted | Recovered | Exactly | Median time |\n" + "|---" * 6 + "|"
    )
    harms = [
        own for own in (damage.deleted, damage.spoiled) if arguments.harm in (None, own.__name__)
    ]
    in_tables = []
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        for name in arguments.grammars:
            if name not in TABLES:
                report(f"`{name}`, deleted", of_rules(name, arguments.every))
                continue
            grammar = damage.Grammar(name, nouns)
            for harm in harms:
                results = of_tables(grammar, harm, arguments.every)
                in_tables += report(f"`{name}`, {harm.__name__}", results)
    report("All tables", in_tables)


if __name__ == "__main__":
    main()
