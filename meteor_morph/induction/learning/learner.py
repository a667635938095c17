"""Learning a rule set, measuring it on lemmas that were kept back, and writing its files."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple
from zlib import crc32

from ...analyzer import Analyzer
from ...base.errors import Diagnostic, MorphError, Position, Source, error, warn, warning
from ...base.files import PathLike
from ...base.limits import spread
from ...base.processes.parallel import Progress
from ...base.saving.transaction import undo_interrupted
from ...base.text import fold
from ...formats.outputs import Kind, check_output
from ...formats.vocabulary import parse_vocabulary
from ...notations.morph.syntax import Header, parse
from ...notations.sources import Unsaved, open_source
from ...workbench.drafts import Draft
from ...workbench.editing import refuse_existing, save_texts
from ...workbench.entries.files import LEXICON
from ...workbench.runs.cells import CellCheck
from ...workbench.runs.expectations import judge, passes
from .grammar import Grammar
from .rows import Cell, Example, read_all
from .sounds import vowels_of
from .texts import Texts, tags_of

_KEPT_BACK = 10
"""One lemma in so many."""
_MEASURED = 600
_GENERATED = 200
"""The rows that are generated before the files are written, besides those with odd capitals."""


class Learning(NamedTuple):
    files: list[Path]
    """The rules, the lexicon and the vocabulary."""
    rows: int
    lemmas: int
    rules: int
    """Analysis rules, with each row of a table."""
    irregular: int
    held_out: int
    """The rows of the lemmas that were kept back, on which the next two are measured."""
    inflection: float | None
    lemmatization: float | None

    def to_json(self) -> dict[str, Any]:
        return self._asdict() | {"files": list(map(str, self.files))}


def learn(
    files: Iterable[PathLike] | PathLike,
    output: PathLike,
    *,
    force: bool = False,
    encoding: str | None = None,
    progress: Progress | None = None,
) -> Learning:
    """Write ``NAME.morph``, ``NAME.lex`` and ``NAME-words.tsv`` from UniMorph or CoNLL-U files.

    The accuracy is that of rules learnt without a tenth of the lemmas. The files have them all.
    """
    inputs = [files] if isinstance(files, str | os.PathLike) else list(files)
    targets = _targets(Path(output), inputs, force)
    rows = read_all(inputs, encoding)
    if not rows:
        raise error("there is no file to learn from")
    kept = [row for row in rows if _hash(fold(row.lemma)) % _KEPT_BACK == 0]
    known = Counter({row: rows[row] for row in rows if _hash(fold(row.lemma)) % _KEPT_BACK})
    kept.sort(key=lambda row: _hash(row.form + row.cell.name))
    kept = kept[:_MEASURED] if known else []
    done = 0
    total = 2 * (len(rows) + len(known)) + 10 * len(kept)

    def advance(steps: int) -> None:
        nonlocal done
        done += steps
        if progress:
            progress(min(done, total), total)

    shares = _measured(_texts(known, advance), kept, advance) if kept else (None, None)
    texts = _texts(rows, advance)
    about = "Learnt from " + ", ".join(Path(file).name for file in inputs)
    made = texts.rules(about, targets[1].name), texts.lexicon(), texts.vocabulary()
    save_texts(dict(zip(targets, made, strict=True)), {}, partial(_verify, targets, rows), force)
    grammars = texts.grammars.values()
    rules = sum(len(own) for grammar in grammars for own in grammar.rules.values())
    irregular = sum(len(grammar.irregular) for grammar in grammars)
    lemmas = len({(row.lemma, row.cell.category) for row in rows})
    return Learning(targets, len(rows), lemmas, rules, irregular, len(kept), *shares)


def _hash(text: str) -> int:
    return crc32(text.encode(errors="replace"))


def _targets(output: Path, inputs: list[PathLike], force: bool) -> list[Path]:
    if output.suffix.lower() != ".morph":
        raise error("the name of the rule set must end in .morph", Position(Source(str(output))))
    vocabulary = Kind("a vocabulary that learn has written", ".tsv", _is_vocabulary)
    kinds = {
        output: Kind("a rule file", ".morph", _is_rule_file),
        output.with_suffix(".lex"): LEXICON,
        output.with_name(f"{output.stem}-words.tsv"): vocabulary,
    }
    for path, kind in kinds.items():
        undo_interrupted(path)
        check_output(path, kind, inputs)
        if not force:
            refuse_existing(path, "choose another name, or give --force")
    return list(kinds)


def _is_rule_file(source: Source) -> bool:
    """It has sections of lists, whether or not its rules load."""
    problems: list[Diagnostic] = []
    forms = parse(source, problems)
    return not problems and any(isinstance(form, Header) for form in forms)


def _is_vocabulary(source: Source) -> bool:
    """With the header that ``learn`` writes. Without it, a glossary would pass for one."""
    warnings: list[Diagnostic] = []
    parse_vocabulary(source, warnings)
    return source.line(1).split() == ["word", "decomposition"] and not warnings


def _texts(rows: Counter[Example], advance: Callable[[int], None]) -> Texts:
    """Of several forms in one cell, the commonest is the one that rules are learnt from."""
    sounds = vowels_of(key for row in rows for key in row.keys)
    cells: dict[str, dict[Cell, dict[str, str]]] = {}
    for row, _ in rows.most_common():
        cells.setdefault(row.cell.category, {}).setdefault(row.cell, {}).setdefault(*row.keys)
    grammars = {label: Grammar(cells[label], sounds, advance) for label in sorted(cells)}
    return Texts(grammars, rows, sounds)


def _measured(
    texts: Texts, rows: list[Example], advance: Callable[[int], None]
) -> tuple[float, float]:
    """By the rules as they are written, run like any others."""
    analyzer = _analyzer(texts)
    forms = 0
    lemmas = 0
    for row in rows:
        with suppress(MorphError):  # a limit, or a cell that only the lemmas kept back have
            if row.cell.category in texts.grammars:
                made = analyzer.inflect(row.lemma, tags_of(row.cell))
                forms += list(map(fold, made[:1])) == [fold(row.form)]
                lemmas += fold(analyzer.lemma(row.form, row.cell.category)) == fold(row.lemma)
        advance(10)
    return 100 * forms / len(rows), 100 * lemmas / len(rows)


def _analyzer(texts: Texts) -> Analyzer:
    """No file is written, so the folder need not exist."""
    rules = Path("unwritten", "learnt.morph").resolve()
    lexicon = rules.with_suffix(".lex")
    unsaved = {rules: texts.rules("learnt", lexicon.name), lexicon: texts.lexicon()}
    return Draft(rules, texts=unsaved).analyzer


def _verify(targets: list[Path], rows: Iterable[Example], texts: Unsaved) -> None:
    """Every form must be analysed. A row of a table that is not also generated is named."""
    rules, _, words = targets
    analyzer = Draft(rules, texts=texts).analyzer
    for expected in parse_vocabulary(open_source(words, texts)).expectations:
        if not passes(analyzer, expected):
            raise error(f"the rules would fail {expected.word}: {judge(analyzer, expected).why}")
    in_tables = [row for row in rows if row.cell.paths]
    doubtful = [row for row in in_tables if row.has_own_capitals]
    for row in dict.fromkeys([*doubtful, *spread(in_tables, _GENERATED)]):
        check = CellCheck(analyzer, row.lemma, tags_of(row.cell), row.form)
        if not (check.analyses and check.generates):
            message = f"the row {row.lemma} {row.form} {check.bundle} is not learnt"
            warn([warning("ignored-row", message, None, check.why)])
