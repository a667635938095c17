"""``export``: a rule set as a transducer in AT&T text, for foma and HFST.

The text is read back, and held against ``analyze`` on paths and near misses, before it is written.
"""

from __future__ import annotations

from collections.abc import Hashable
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from ...analyzer import Analyzer
from ...base.errors import Diagnostic, MorphError, Position, Source, error, in_order, warn
from ...base.extras import need_extra
from ...base.files import PathLike
from ...base.processes.parallel import Progress
from ...base.saving.atomic import write_atomically
from ...finite_state.omissions import refusal
from ...formats.outputs import Kind, check_output
from ...lexicon.store import Lexicon
from ...model.ruleset import RuleSet
from ...model.transducer import IDENTITY, UNKNOWN, Arc, Transducer
from ...notations.att.text import read_transducer, written
from ...notations.table import MORPH, notation_for
from ..runs.tags import Tags, as_symbol
from .agreement import hold_against

if TYPE_CHECKING:
    from ...finite_state.compiler import Compiled, Compiler


class Export(NamedTuple):
    """What was written, and on how many words it gave the analyses that ``analyze`` gives."""

    path: Path
    states: int
    arcs: int
    paths_checked: int
    near_misses_checked: int
    omitted: tuple[Diagnostic, ...]
    """What a partial export goes without."""


class Draft(NamedTuple):
    text: str
    exported: Analyzer
    """The text, read back."""
    original: Analyzer
    """The rule set, without what is omitted."""
    omitted: tuple[Diagnostic, ...]


def export_transducer(
    analyzer: Analyzer, path: PathLike, partial: bool, progress: Progress | None
) -> Export:
    check_output(path, Kind("a transducer in AT&T text", ".att", _is_transducer))
    draft = drafted(analyzer, partial, progress)
    paths, near_misses = hold_against(draft.original, draft.exported, Tags(analyzer))
    write_atomically(path, draft.text)
    warn(draft.omitted)
    transducer = draft.exported.ruleset
    assert isinstance(transducer, Transducer)
    size = _count_states(transducer), len(transducer.arcs)
    return Export(Path(path), *size, paths, near_misses, draft.omitted)


def drafted(analyzer: Analyzer, partial: bool, progress: Progress | None = None) -> Draft:
    rules = compilable(analyzer)
    from ...finite_state.compiler import Compiler

    compiler = Compiler([(rules, analyzer.lexicon)])
    try:
        compiled = compiler.compiled(rules, analyzer.lexicon, partial, progress)
    except MorphError as fault:
        if fault.diagnostics[0].code == "limit":
            raise
        raise refusal(fault.diagnostics) from None
    transducer = _named(compiled, compiler, Tags(analyzer))
    text = written(transducer.arcs, transducer.finals)
    omitted = (own.diagnostic._replace(severity="warning") for own in compiled.omissions)
    table = analyzer.lexicon.listings, analyzer.lexicon.counts
    lexicon = Lexicon([table], compiled.ruleset.alphabet)
    return Draft(
        text=text,
        exported=Analyzer(read_transducer(Source("export.gen.att", text)), Lexicon()),
        original=Analyzer(compiled.ruleset, lexicon, analyzer.compiled),
        omitted=tuple(in_order(omitted)),
    )


def _count_states(transducer: Transducer) -> int:
    return 1 + max(max(arc.source, arc.target) for arc in transducer.arcs)


def exportable(analyzer: Analyzer, output: str) -> RuleSet:
    """Raises ``MorphError`` for another notation."""
    rules = analyzer.ruleset
    if not isinstance(rules, RuleSet) or notation_for(rules) is not MORPH.notation:
        hint = "rulesets copy writes it as one" if notation_for(rules).is_translated else ""
        message = f"only a .morph rule set can be made {output}"
        raise error(message, Position(rules.sources[0]), hint, "file")
    return rules


def compilable(analyzer: Analyzer) -> RuleSet:
    """Raises ``MorphError`` for another notation, and if the library is missing."""
    rules = exportable(analyzer, "a transducer")
    need_algebra()
    return rules


def need_algebra() -> None:
    need_extra("export", "making a transducer", pynini="pynini>=2.1.6")


def _is_transducer(source: Source) -> bool:
    """A table of ranks, counts and words has the lines of one, but they do not join up."""
    transducer = read_transducer(Source("old.gen.att", source.text))
    if transducer.problems or not transducer.arcs:
        return False
    entered = {transducer.arcs[0].source, *(arc.target for arc in transducer.arcs)}
    left = {arc.source for arc in transducer.arcs}
    return entered.issuperset([*left, *transducer.finals])


def _named(compiled: Compiled, compiler: Compiler, tags: Tags) -> Transducer:
    from ...finite_state import algebra
    from ...finite_state.conversion import to_transducer
    from ...finite_state.naming import name_of, renamed
    from ...finite_state.symbols import OTHER, AffixName, Tag, Value

    def symbol_of(tag: Tag) -> Hashable:
        name = name_of(tag, tags)
        is_prefix = isinstance(tag, AffixName | Value) and tag.is_prefix
        return name and (f"{as_symbol(name)}+" if is_prefix else f"+{as_symbol(name)}")

    if algebra.is_empty(compiled.transducer):
        raise error("it accepts no word without guessing", Position(compiled.ruleset.sources[0]))
    named = renamed(compiled.transducer, compiler.symbols, symbol_of)
    transducer = to_transducer(named, compiler.symbols, str)
    if any(arc.word in (IDENTITY, UNKNOWN) for arc in transducer.arcs):
        letters = [tags.analyzer.ruleset.alphabet.decode(own) for own in compiler.letters]
        return _knowing(transducer, [letter for letter in letters if letter != OTHER])
    return transducer


def _knowing(transducer: Transducer, letters: list[str]) -> Transducer:
    """A symbol is unknown if no arc has it, so a letter that rules only refuse gets a dead end."""
    dead_end = _count_states(transducer)
    known = transducer.word_symbols | transducer.analysis_symbols
    lacking = [own for own in letters if own not in known and len(own) == 1 and own.isprintable()]
    arcs = [*transducer.arcs, *(Arc(0, dead_end, letter, letter) for letter in lacking)]
    return Transducer(arcs=arcs, finals=transducer.finals)
