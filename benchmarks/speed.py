"""The tables of docs/speed.md.

    python benchmarks/speed.py [per-word] [processes] [scaling] [rates] [editor] [live] [FILE.tsv]

A SIGMORPHON file adds the rate of ``segment`` on its words, which are long and rare.

Needs the extras ``bench`` and ``lsp``, and Debian's foma, time, wordnet-base and wamerican-large.
"""

from __future__ import annotations

import asyncio
import gc
import os
import platform
import re
import sys
import tempfile
from collections.abc import Callable, Mapping
from itertools import product
from pathlib import Path
from statistics import median
from time import perf_counter

import peers
from measure import ROUNDS, Timed, hardware, process, race, run, seconds

import meteor_morph
from meteor_morph.__main__ import GC_THRESHOLDS
from meteor_morph.base.bundled import bundled
from meteor_morph.formats.gold import read_gold
from meteor_morph.workbench.live.session import Session

HERE = Path(__file__).resolve().parent
COMMAND = str(Path(sys.executable).with_name("meteor-morph"))
WORDS = re.findall(r"(?m)^[a-z]+$", Path("/usr/share/dict/american-english-large").read_text())
SEGMENTED = [Path(name).resolve() for name in sys.argv[1:] if name.endswith(".tsv")]
RACES = "\n| Work | Ours | Peer | Theirs | Times as fast |\n|---|---|---|---|---|"
ENDINGS = {
    "N": ("+N+Sg:0", "+N+Pl:^s"),
    "V": ("+V:0", "+V+3Sg:^s", "+V+Past:^ed", "+V+Ger:^ing"),
    "ADJ": ("+A:0", "+A+Cmp:^er", "+A+Sup:^est"),
    "ADV": ("+Adv:0",),
}


def each_once(function: Callable[[str], object], words: list[str] = WORDS) -> float:
    def work() -> None:
        for word in words:
            function(word)

    return seconds(work)


def fresh(name: str) -> Timed:
    """A new analyzer each round, so that compiling its rules and filling its tables are counted."""
    return lambda: each_once(meteor_morph.load(name).analyze)


def per_word() -> None:
    import lemminflect
    import simplemma

    morphy = peers.nltk_wordnet()._morphy

    def nltk() -> None:
        for word in WORDS:
            morphy(word, "n"), morphy(word, "v"), morphy(word, "a"), morphy(word, "r")

    def simple() -> float:
        lemmatize = simplemma.Lemmatizer().lemmatize
        return each_once(lambda word: lemmatize(word, "en"))

    lemminflect.getAllLemmas("cats"), simplemma.lemmatize("cats", "en")
    print(RACES)
    for name in ("chapin-norton", "english"):
        race(f"`analyze()`, `{name}`", "NLTK `_morphy`", lambda: seconds(nltk), fresh(name))
    race("The same", "LemmInflect", lambda: each_once(lemminflect.getAllLemmas), fresh("english"))
    race("The same", "simplemma", simple, fresh("english"))
    used = meteor_morph.load("english")
    each_once(used.analyze)
    again = "The same, on a second pass"
    race(again, "NLTK `_morphy`", lambda: seconds(nltk), lambda: each_once(used.analyze))
    tags = {
        word: analyses[0].upos for word in WORDS if (analyses := used.analyze(word, guess=True))
    }

    def lemmas(tags: Mapping[str, str | None]) -> float:
        lemma = meteor_morph.load("english").lemma
        return each_once(lambda word: lemma(word, tags.get(word)))

    race("`lemma()`, `english`", "`analyze()`", fresh("english"), lambda: lemmas({}))
    race("The same, with its best tag", "`analyze()`", fresh("english"), lambda: lemmas(tags))


def write_lexc() -> None:
    entries = meteor_morph.LexiconFile("wordnet").entries()
    stems = dict.fromkeys(
        f"{e.stem.lower()} {c.label};" for e in entries for c in e.categorizations
    )
    classes = [
        f"LEXICON {label}\n" + "".join(f"{e} #;\n" for e in ends) for label, ends in ENDINGS.items()
    ]
    symbols = "Multichar_Symbols +N +V +A +Adv +Sg +Pl +3Sg +Past +Ger +Cmp +Sup"
    Path("stems.lexc").write_text("\n".join([symbols, "LEXICON Root", *stems, *classes]))


def write_text(size: int) -> None:
    """The definitions and example sentences of WordNet, a line from each part of speech in turn."""
    files = [
        (peers.WORDNET / f"data.{part}").read_text() for part in ("noun", "verb", "adj", "adv")
    ]
    glosses = [re.findall(r"(?m) \| (.*)$", text) for text in files]
    lines, tokens = [], list[str]()
    for line in (each[at] for at in range(len(glosses[0])) for each in glosses if at < len(each)):
        if len(tokens) < size:
            lines.append(line)
            tokens += re.findall(r"\w+(?:['-]\w+)*", line.lower())
    Path("text.txt").write_text("\n".join(lines) + "\n")
    Path("tokens.txt").write_text("\n".join(tokens) + "\n")


def processes() -> None:
    write_lexc()
    write_text(1_000_000)
    compile_it = f"foma -q -f {HERE / 'inflection.foma'}"
    edits = {
        "chapin-norton": ("($OR L M N) 2", "($OR L M N P) 2"),
        "english": ('"ish" "ical"', '"ical"'),
    }
    print(RACES)
    for name, (old, new) in edits.items():
        copy = meteor_morph.copy_ruleset(name, name)[0]
        test = f"{COMMAND} test -r {copy} words.txt"
        run(test + " --update")
        assert old in copy.read_text()
        copy.write_text(copy.read_text().replace(old, new))
        foma = process(f"{compile_it} && flookup english.bin < words.txt")
        race(
            f"Change a rule of `{name}`, then `test`", "`foma`, then `flookup`", foma, process(test)
        )
    flookup = process("flookup english.bin < tokens.txt")
    race(
        "A million tokens of text, `english`",
        "`flookup`",
        flookup,
        process(f"{COMMAND} analyze --text -i text.txt"),
    )
    one_word = process(
        f"""{sys.executable} -c "import simplemma; simplemma.lemmatize('holdings', 'en')" """
    )
    race(
        "`meteor-morph analyze holdings`",
        "simplemma, one word",
        one_word,
        process(f"{COMMAND} analyze holdings"),
        rounds=21,
    )


def scaling() -> None:
    Path("more.txt").write_text(
        "".join(f"{start}{w}\n" for start in ["", *"bcdfghjkl"] for w in WORDS)
    )
    entries = re.findall(r"(?m)^\((.*)$", bundled("lexicon")["wordnet"].read_text())
    Path("more.lex").write_text(
        "".join(f"({start}{e}\n" for start in ["", *"qxzjvwkfy"] for e in entries)
    )
    endings = ["".join(letters) for letters in product("klmnprtaoy", "aeiourlnt")][:90]
    extra = "".join(f"($SAVE $REV ($0 {' '.join(e)} Q) (1 ({e.upper()}Q)) END)\n" for e in endings)
    extra += "".join(f"($SAVE $REV ($0 {c} Z Q) (1 ({c}ZQ)) END)\n" for c in "ABCDEFGHI")
    Path("more.morph").write_text(
        f"[RULESET]\n(INCLUDE chapin-norton)\n[AN]\n($BEFORE 1\n{extra})\n"
    )
    analyze = f"{COMMAND} analyze -j 1"
    cases = {
        "Ten times the words, `english`": ("-i words.txt", "-i more.txt"),
        "Ten times the lexicon, `chapin-norton`": (
            "-r chapin-norton -i words.txt",
            "-r chapin-norton -l more.lex -i words.txt",
        ),
        "Ten times the analysis rules, `chapin-norton`": (
            "-r chapin-norton -i words.txt",
            "-r more.morph -i words.txt",
        ),
    }
    print("\n| Work | Times as long | Memory before | Memory after |\n|---|---|---|---|")
    for work, (small, large) in cases.items():
        run(f"{analyze} {large}")
        runs = [(run(f"{analyze} {small}"), run(f"{analyze} {large}")) for _ in range(3)]
        ratio = median(after[0] / before[0] for before, after in runs)
        print(
            f"| {work} | {ratio:.1f} | {runs[0][0][1]:.0f} MB | {runs[0][1][1]:.0f} MB |",
            flush=True,
        )


def rates() -> None:
    def rate(name: str, method: str, words: list[str]) -> str:
        times = (each_once(getattr(meteor_morph.load(name), method), words) for _ in range(3))
        return f"{len(words) / median(times):,.0f} a second"

    english = meteor_morph.load("english")
    stems = [word for word in WORDS if english.lexicon.get(word).own][::10]
    start = process(f"{COMMAND} analyze -r ritchie applications")
    results = {
        "`segment()`, `english-derivation`": rate("english-derivation", "segment", WORDS),
        "`analyze()`, `ritchie`": rate("ritchie", "analyze", WORDS),
        "`analyze -r ritchie`, one word": f"{median(start() for _ in range(ROUNDS)):.2f} s",
        f"`generate()`, `english`, {len(stems):,} stems": rate("english", "generate", stems),
    }
    for path in SEGMENTED:
        rare = [each.word for each in read_gold(path).segmented]
        results[f"`segment()`, {path.name}"] = rate("english-derivation", "segment", rare)
    print("\n| Work | Result |\n|---|---|")
    print(*(f"| {work} | {result} |" for work, result in results.items()), sep="\n")


def editor() -> None:
    from lsprotocol import types
    from pygls.lsp.client import LanguageClient

    async def edits() -> list[float]:
        path = meteor_morph.copy_ruleset("english", "edited")[0].resolve()
        client, arrived, times = LanguageClient("benchmark", "1"), asyncio.Queue[object](), []

        @client.feature(types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS)
        def published(params: types.PublishDiagnosticsParams) -> None:
            arrived.put_nowait(params)

        await client.start_io(COMMAND, "lsp")
        await client.initialize_async(types.InitializeParams(types.ClientCapabilities()))
        item = types.TextDocumentItem(path.as_uri(), "morph", 0, path.read_text())
        client.text_document_did_open(types.DidOpenTextDocumentParams(item))
        await arrived.get()
        for version in range(1, 22):
            change = types.TextDocumentContentChangeWholeDocument(
                f"{item.text}[SETS]\n(NEW{version} A)"
            )
            document, start = (
                types.VersionedTextDocumentIdentifier(version, item.uri),
                perf_counter(),
            )
            client.text_document_did_change(types.DidChangeTextDocumentParams(document, [change]))
            await arrived.get()
            times.append(perf_counter() - start)
        await client.shutdown_async(None)
        client.exit(None)
        await client.stop()
        return times

    times = [1000 * each for each in asyncio.run(edits())]
    result = f"{median(times):.0f} ms; slowest {max(times):.0f} ms"
    print(f"| Diagnostics after an edit of `english` | {result} |")


def live() -> None:
    """Every second rule of AN, MC and RD gets a cost. The time is up to the last verdict."""
    gc.set_threshold(*GC_THRESHOLDS)  # as in serve
    write_lexc()
    foma = process(f"foma -q -f {HERE / 'inflection.foma'} && flookup english.bin < words.txt")
    path = meteor_morph.copy_ruleset("english", "live")[0].resolve()
    session, text, ratios = Session(path, ["words.txt"]), path.read_text(), dict[str, list[float]]()
    session.start()
    rules = session.draft.description.rules
    places = {
        r.pos[1:3]: r
        for r in rules
        if r.pos.source.path == path and r.section in ("AN", "MC", "RD")
    }
    early = ("reading", "running", "blaming", "checking", "indexing")
    for (line, column), rule in [*places.items()][::2]:
        if rule.cost or getattr(rule, "discards", False):
            continue
        lines = text.split("\n")
        at = column + len(rule.name or "") * lines[line - 1][column:].startswith(rule.name or "")
        lines[line - 1] = f"{lines[line - 1][:at]} ($COST 3) {lines[line - 1][at:]}"
        for each in (text, "\n".join(lines)):
            session.settle(600, early)
            start = perf_counter()
            with session.lock:
                session.files.put(path, each)
                session.changed()
            session.settle(600)
            assert session.ledger and not session.is_stale, session.findings
            session.ledger.by_status()
        ratios.setdefault(rule.section, []).append(perf_counter() - start)
    session.close()
    theirs = median(foma() for _ in range(ROUNDS))
    print(f"\n| Edits of | Rules | Median | Share of foma's {theirs:.2f} s |\n|---|---|---|---|")
    for name, times in {"All": [t for each in ratios.values() for t in each], **ratios}.items():
        print(f"| {name} | {len(times)} | {median(times):.2f} s | {median(times) / theirs:.2f} |")


if __name__ == "__main__":
    parts = {
        "per-word": per_word,
        "processes": processes,
        "scaling": scaling,
        "rates": rates,
        "editor": editor,
        "live": live,
    }
    chosen = [name for name in sys.argv[1:] if not name.endswith(".tsv")]
    if not set(chosen) <= parts.keys():
        sys.exit(__doc__)
    print(f"Python {platform.python_version()} on {hardware()}; {len(WORDS):,} words.")
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        Path("words.txt").write_text("\n".join(WORDS) + "\n")
        for name in chosen or parts:
            parts[name]()
        os.chdir(HERE)
