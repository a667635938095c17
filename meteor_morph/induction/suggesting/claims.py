"""What a row says of its word, whichever kind of file it is in.

``cats  cat+(S)``, ``cat  cats  N;PL`` and ``cat+N+Pl: cats`` all say that *cats* has a certain
reading with the stem *cat*.
"""

from __future__ import annotations

import re
from contextlib import suppress
from functools import partial
from typing import NamedTuple

from ...analyzer import Analyzer
from ...base.errors import MorphError
from ...formats.vocabulary import CellExpectation, Expectation, PairingExpectation
from ...model.cells import Cell
from ...model.results import Analysis, Reading
from ...model.unimorph import PARTS_OF_SPEECH, Path, canonical, flat, read_bundle, show_bundle
from ...workbench.entries.evidence import Attestation
from ...workbench.runs.pairings import ByNames


class Claim(NamedTuple):
    row: Expectation
    lemma: str
    """Without any affix that dictionaries cite it with."""
    attestation: Attestation
    labels: tuple[str, ...] = ()
    """The categories that the row allows, if it says."""
    tags: tuple[str, ...] = ()
    """Of a row that names no affixes, in the order written and without the category."""
    bundle: str = ""
    """The same as UniMorph writes them."""


def claim_of(row: Expectation, analyzer: Analyzer) -> Claim | None:
    """None for a row that only forbids its word."""
    if isinstance(row, PairingExpectation):
        return _of_pairing(row, analyzer)
    if row.decomposition is None:
        return None
    if isinstance(row, CellExpectation):
        return _of_cell(row, row.decomposition.stem, analyzer)
    asked = row.categorization
    test = partial(_has_the_affixes, row, analyzer)
    attestation = Attestation(row.word, test, features=asked.features if asked else ())
    return Claim(row, row.decomposition.stem, attestation, (asked.label,) if asked else ())


def _has_the_affixes(row: Expectation, analyzer: Analyzer, reading: Reading) -> bool:
    assert row.decomposition
    _, *wanted = row.decomposition.folded(analyzer.ruleset.alphabet)
    analysis = Analysis(row.word, "", reading)
    _, *found = analysis.decomposition.folded(analyzer.ruleset.alphabet)
    return found == wanted and not (row.categorization and analysis.lacks(row.categorization))


def _of_cell(row: CellExpectation, lemma: str, analyzer: Analyzer) -> Claim | None:
    with suppress(MorphError):
        cell = analyzer.cell(row.cell)
        paths = canonical(read_bundle(row.cell)) if "=" not in row.cell else ()
        heads = [path for path in paths if path[0] in PARTS_OF_SPEECH and "." not in path[0]]
        rest = [path for path in paths if path not in heads[:1]]
        labels = cell.categories if all(cell.categories) else ()
        if not analyzer.ruleset.ud and not analyzer.ruleset.unimorph:
            labels = ()
        labels = labels or tuple(path[0] for path in heads[:1])
        stem = analyzer.stem_of(lemma, Cell(labels))
        bundle = show_bundle(rest) if rest else ""
        return Claim(row, stem, Attestation(row.word, cell.holds), labels, tags_of(rest), bundle)
    return None


def tags_of(paths: list[Path]) -> tuple[str, ...]:
    """A verb's NOM only says that what is under it is the subject's."""
    names = flat(paths)
    is_a_case = ("NOM",) in paths and not any(
        path[-1].isdigit() for path in paths if "PSS" not in path
    )
    written = [path[-1] for path in paths if path[-1] in names or (is_a_case and path == ("NOM",))]
    return tuple(dict.fromkeys([*written, *names]))


def _of_pairing(row: PairingExpectation, analyzer: Analyzer) -> Claim | None:
    if not row.pairing.form or not row.pairing.is_wanted:
        return None
    meant = ByNames(analyzer, row.pairing.analysis)
    before, _, after = row.pairing.analysis.partition(meant.written_lemma)
    tags = [tag.upper() for tag in re.findall(r"[^+<>]+", f"{after}+{before}")]
    labels = [tag for tag in tags if tag in analyzer.engine.parts_of_speech][:1] or tags[:1]

    def has_the_tags(reading: Reading) -> bool:
        return meant.has_tags(Analysis(row.word, meant.lemma, reading), meant.lemma)

    rest = tuple(tag for tag in tags if tag not in labels)
    return Claim(row, meant.lemma, Attestation(row.word, has_the_tags), tuple(labels), rest)


def unwanted_analyses(row: Expectation, analyzer: Analyzer) -> list[Analysis]:
    """Those that make a row fail. A test in YAML also forbids the forms that it does not list."""
    with suppress(MorphError):
        if isinstance(row, PairingExpectation):
            _, form, is_wanted, listed, *_ = row.pairing
            generated = ByNames(analyzer, row.pairing.analysis).generated
            extra = [own for own in generated if own.word not in listed]
            return (
                extra if is_wanted or not form else [own for own in generated if own.word == form]
            )
        if row.decomposition is None:
            return list(analyzer.analyze(row.word))
    return []
