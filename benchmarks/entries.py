"""How well entries are found from data. See docs/accuracy.md.

python benchmarks/entries.py halves GRAMMAR.morph TABLE.tsv
python benchmarks/entries.py marks RULESET
python benchmarks/entries.py corpus RULESET TREEBANK.conllu
python benchmarks/entries.py speed RULESET
"""

from __future__ import annotations

import random
import sys
import tempfile
import warnings
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from pathlib import Path
from statistics import mean
from time import perf_counter

import meteor_morph
from meteor_morph import Analyzer
from meteor_morph.base.errors import Source
from meteor_morph.formats.gold import read_gold
from meteor_morph.lexicon.reader import read_entries
from meteor_morph.lexicon.store import Lexicon, tabulate
from meteor_morph.model.categories import Entry

PRINCIPAL_PARTS = {
    "turkish": {
        "N": [("ACC",), ("PL",), ("LOC",)],
        "ADJ": [("ACC",), ("PL",), ("LOC",)],
        "V": [("AOR",), ("PASS", "PST"), ("PROG",)],
    },
    "spanish": {
        "N": [(), ("PL",), ("FEM",)],
        "ADJ": [(), ("PL",), ("FEM",)],
        "V": [("PRES", "1SG"), ("PRET", "3SG"), ("PRES", "1PL")],
    },
}
"""The forms that a dictionary would give, by their affixes."""
DEPTH = {"turkish": 1, "spanish": 2}
"""The most affixes on a form of a paradigm."""
STEMS, COMMON, LEMMAS, SPLITS = 500, 200, 5_000, 20

Row = tuple[str, str, str]
"""A lemma, a bundle and a form."""


def imported(rows: Iterable[Row], analyzer: Analyzer) -> list[Entry]:
    with tempfile.TemporaryDirectory() as folder:
        table = Path(folder, "rows.tsv")
        table.write_text("".join("\t".join(row) + "\n" for row in rows), "utf-8")
        text = meteor_morph.import_lexicon("unimorph", table, ruleset=analyzer)
    return read_entries(Source("imported", text))


def having(analyzer: Analyzer, entries: Iterable[Entry]) -> Analyzer:
    alphabet = analyzer.ruleset.alphabet
    return Analyzer(analyzer.ruleset, Lexicon([tabulate(entries, alphabet)], alphabet))


def lacking(analyzer: Analyzer, entries: Iterable[Entry]) -> Analyzer:
    lexicon = analyzer.lexicon
    gone = {lexicon.alphabet.fold(entry.stem) for entry in entries}
    kept = {key: listing for key, listing in lexicon.listings.items() if key not in gone}
    return Analyzer(analyzer.ruleset, Lexicon([(kept, lexicon.counts)], lexicon.alphabet))


def paradigm(analyzer: Analyzer, entry: Entry) -> set[tuple[str, ...]]:
    forms = analyzer.generate(entry.stem, depth=DEPTH[analyzer.name])
    return {(form.word, *form.prefixes, *form.suffixes) for form in forms if not form.derived}


def share_restored(analyzer: Analyzer, right: Sequence[Entry], found: Sequence[Entry]) -> float:
    before, after = having(analyzer, right), having(analyzer, found)
    return 100 * mean(paradigm(before, entry) == paradigm(after, entry) for entry in right)


def regular_entries(analyzer: Analyzer, labels: Iterable[str]) -> list[Entry]:
    """One for each category of a stem. A stem that has irregular forms is left out."""
    lexicon = analyzer.lexicon
    entries = []
    for key in lexicon.sorted_keys:
        listing = lexicon.get(key)
        for entry in () if listing.forms or listing.pointing else lexicon.entries(key):
            items = [item for item in entry.categorizations if item.label in labels]
            entries += [Entry(entry.stem, (item,)) for item in items[:1]]
    return list({lexicon.alphabet.fold(entry.stem): entry for entry in entries}.values())


def three_forms(
    name: str, entries: Sequence[Entry], dice: random.Random | None = None
) -> list[Row]:
    """The principal parts, or with ``dice`` any three."""
    analyzer = having(meteor_morph.load(name), entries)
    rows = []
    for entry in entries:
        parts = PRINCIPAL_PARTS[name][entry.categorizations[0].label]
        if dice:
            forms = list(analyzer.generate(entry.stem, depth=DEPTH[name]))
            forms = [own for own in forms if not own.derived]
            forms = dice.sample(forms, min(3, len(forms)))
        else:
            made = (analyzer.generate(entry.stem, affixes=own, depth=len(own)) for own in parts)
            forms = [own[0] for own in made if own]
        rows += [(entry.stem, form.unimorph, form.word) for form in forms if form.unimorph]
    return rows


def halves(grammar: str, table: str) -> None:
    empty = having(meteor_morph.load(grammar), [])
    nouns: dict[str, list[Row]] = defaultdict(list)
    for form in read_gold(table).forms:
        if form.upos == "NOUN":
            nouns[form.lemma].append((form.lemma, form.bundle, form.word))

    def share(orders: Iterable[list[Row]]) -> float:
        given, hidden = [], []
        for rows in orders:
            given += rows[::2]
            hidden += rows[1::2]
        analyzer = having(empty, imported(given, empty))
        return 100 * mean(
            analyzer.inflect(lemma, tags)[:1] == (word,) for lemma, tags, word in hidden
        )

    dice = random.Random(1)
    shares = [share(dice.sample(own, len(own)) for own in nouns.values()) for _ in range(SPLITS)]
    print(f"random halves: {mean(shares):.1f}% ({min(shares):.1f} to {max(shares):.1f})")
    print(f"every other row: {share(nouns.values()):.1f}%")


def marks(name: str) -> None:
    analyzer = meteor_morph.load(name)
    entries = regular_entries(analyzer, PRINCIPAL_PARTS[name])
    hidden = analyzer.ruleset.hidden
    marked = [own for own in entries if hidden.intersection(dict(own.categorizations[0].features))]
    dice = random.Random(1)
    chosen = dice.sample(marked, STEMS)
    rest = lacking(analyzer, chosen)
    for title, by_chance in (("principal parts", None), ("random forms", dice)):
        found = imported(three_forms(name, chosen, by_chance), rest)
        print(f"{title}: {share_restored(analyzer, chosen, found):.1f}%")


def corpus(name: str, treebank: str) -> None:
    analyzer = meteor_morph.load(name)
    entries = {own.stem: own for own in regular_entries(analyzer, PRINCIPAL_PARTS[name])}
    labels = {"NOUN": "N", "VERB": "V", "ADJ": "ADJ"}
    uses = Counter((form.lemma, labels.get(form.upos)) for form in read_gold(treebank).forms)
    right: dict[str, Entry] = {}
    for (lemma, label), _ in uses.most_common():
        if lemma in entries and len(right) < COMMON:
            listed = analyzer.lexicon.get(analyzer.ruleset.alphabet.fold(lemma)).own
            for item in (own.categorization for own in listed if own.categorization.label == label):
                right.setdefault(lemma, Entry(lemma, (item,)))
    missing = meteor_morph.coverage(lacking(analyzer, right.values()), treebank).missing
    firsts = {own.stem: own.entry for own in reversed(missing) if own.stem in right}
    found = read_entries(Source("found", "\n".join(firsts.values())))
    same = [own for own in found if _label(own) == _label(right[own.stem])]
    whole = share_restored(analyzer, [right[own.stem] for own in same], same) * len(same) / 100
    print(f"of {len(right)}: stem {len(found)}, category {len(same)}, paradigm {whole:.0f}")


def _label(entry: Entry) -> str:
    return entry.categorizations[0].label


def speed(name: str) -> None:
    analyzer = meteor_morph.load(name)
    entries = random.Random(1).sample(regular_entries(analyzer, PRINCIPAL_PARTS[name]), LEMMAS)
    for size in (LEMMAS // 4, LEMMAS // 2, LEMMAS):
        rows = three_forms(name, entries[:size])
        start = perf_counter()
        imported(rows, meteor_morph.load(name))
        print(f"{size} lemmas: {perf_counter() - start:.1f} s", flush=True)


if __name__ == "__main__":
    warnings.simplefilter("ignore", meteor_morph.MorphWarning)
    job, *arguments = sys.argv[1:]
    {"halves": halves, "marks": marks, "corpus": corpus, "speed": speed}[job](*arguments)
