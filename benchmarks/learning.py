"""The figures for ``learn`` in docs/accuracy.md.

    python benchmarks/learning.py FILE…

A file is a training split, ``NAME.trn.tsv`` with ``NAME.dev.tsv`` beside it; or a treebank, whose
first half is learnt from and whose second is scored. A treebank needs the extra ``bench``.
"""

from __future__ import annotations

import re
import resource
import sys
import tempfile
from pathlib import Path
from time import perf_counter

import meteor_morph
from meteor_morph.formats.gold import is_scored, read_gold


def table(path: Path, rules: Path) -> None:
    start = perf_counter()
    result = meteor_morph.learn(path, rules, force=True)
    seconds, memory = perf_counter() - start, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    analyzer = meteor_morph.load(rules)
    rows = read_gold(path.with_name(path.name.replace(".trn.", ".dev."))).forms
    right = sum(analyzer.inflect(row.lemma, row.bundle)[:1] == (row.word,) for row in rows)
    cells = f"{100 * right / len(rows):.1f}", f"{result.rules:,}", f"{result.irregular:,}"
    name = path.name.partition(".")[0]
    print(
        "|", " | ".join([name, *cells, f"{seconds:.0f} s", f"{memory >> 10} MB"]), "|", flush=True
    )


def treebank(path: Path, rules: Path) -> None:
    import simplemma

    sentences, halves = re.split(r"\n\n+", path.read_text().strip()), []
    for name, own in enumerate(
        (sentences[: len(sentences) // 2], sentences[len(sentences) // 2 :])
    ):
        halves.append(rules.with_name(f"{name}.conllu"))
        halves[-1].write_text("\n\n".join(own) + "\n\n")
    result = meteor_morph.learn(halves[0], rules, force=True)
    ours, language = meteor_morph.load(rules).lemma, path.name.partition("_")[0]
    tokens = [each for each in read_gold(halves[1]).forms if is_scored(each)]
    print(f"{path.name}: {result.rules:,} rules; {len(tokens):,} tokens")
    for name, lemma in (
        ("ours", ours),
        ("simplemma", lambda w, _: simplemma.lemmatize(w, language)),
    ):
        right = sum(lemma(t.word.lower(), t.upos).lower() == t.lemma.lower() for t in tokens)
        print(f"  {name}: {100 * right / len(tokens):.2f}")


if __name__ == "__main__":
    if not sys.argv[1:]:
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as folder:
        for file in map(Path, sys.argv[1:]):
            (treebank if file.suffix == ".conllu" else table)(file, Path(folder, "learnt.morph"))
