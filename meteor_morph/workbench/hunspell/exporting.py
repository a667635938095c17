"""``export -o NAME.aff``: a rule set as a Hunspell dictionary.

``collecting`` spells every stem's words and cuts them into ``branches``, ``roots`` chooses the
lines of the ``.dic``, and ``classes`` and ``levels`` those of the ``.aff``. The ``text`` is read
back, checked, and held against ``analyze`` before it is written.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path
from random import Random
from typing import NamedTuple

from ...analyzer import Analyzer
from ...base.errors import Diagnostic, MorphError, Position, error, in_order, limit, warn
from ...base.limits import AFFIXES
from ...base.processes.parallel import Progress
from ...finite_state.omissions import Omission, refusal
from ...formats.outputs import Kind, check_output
from ...loading import describe
from ...model.ruleset import RuleSet
from ...morph.generation.inventory import UnendingError
from ..check import check_description
from ..editing import save_texts, saved_text
from ..transducers.exporting import exportable
from . import omissions
from .agreement import Checked, DifferenceError, Original, hold_against
from .collecting import Collector
from .roots import roots_of
from .signature import goes_with, is_unedited, with_signature
from .text import Files


class DictionaryExport(NamedTuple):
    """What was written, and on how many words it gave the verdicts of ``analyze``."""

    path: Path
    word_file: Path
    """The ``.dic`` beside the ``.aff``."""
    stems: int
    entries: int
    classes: int
    words_checked: int
    near_misses_checked: int
    is_exhaustive: bool
    """Was each word spelt and confirmed? In a large lexicon, most follow from like stems."""
    omitted: tuple[Diagnostic, ...]
    """What a partial export goes without."""


def export_dictionary(
    analyzer: Analyzer, path: Path, partial: bool, progress: Progress | None
) -> DictionaryExport:
    """Either file of the pair names it."""
    aff = path if path.suffix.lower() == ".aff" else path.with_suffix(".aff")
    _check_outputs(aff)
    return _Job(analyzer, aff, partial, progress).run()


def _check_outputs(aff: Path) -> None:
    """Somebody's own dictionary is never replaced, nor what they have added to ours."""
    name = "as export wrote it"
    check_output(aff, Kind(name, ".aff", lambda source: is_unedited(source.text)))
    signed = saved_text(aff)
    word_file = Kind(name, ".dic", lambda source: goes_with(source.text, signed))
    check_output(aff.with_suffix(".dic"), word_file)


class _Job:
    def __init__(
        self, analyzer: Analyzer, aff: Path, partial: bool, progress: Progress | None
    ) -> None:
        self.ruleset: RuleSet = exportable(analyzer, "a Hunspell dictionary")
        self.aff = aff
        self.dic = aff.with_suffix(".dic")
        self.partial = partial
        self.progress = progress
        self.omissions = list(omissions.evident_omissions(self.ruleset))
        self.depth: int | None = None
        """The most affixes on a word, if they had to be cut."""
        self.analyzer = omissions.as_exported(analyzer, self.ruleset)
        self.collector = Collector(self.analyzer)

    def _omit(self, found: Sequence[Omission]) -> None:
        self.omissions += found
        if self.omissions and not self.partial:
            raise refusal(own.diagnostic for own in self.omissions)

    def run(self) -> DictionaryExport:
        self._collect()
        dice = Random(0)
        while True:
            try:
                return self._write(dice)
            except DifferenceError as difference:
                # A stem may have been taken for like others that it is not. The next sample is new.
                if not self.collector.collect_again(difference.stems, self.depth, self.progress):
                    raise

    def _collect(self) -> None:
        """Unending words are cut at the rule set's ``DEPTH``, or sooner if those are too many."""
        while True:
            try:
                self.collector.survey(self.depth)
                if self.partial or not self.omissions:
                    self.collector.collect(self.depth, self.progress)
                return
            except UnendingError as fault:
                self._omit(list(omissions.of_unending(fault, self.ruleset)))
                if self.depth == 0:
                    raise limit(f"{fault.stem} cannot be spelt, even with no affix") from None
                first_cut = min(self.ruleset.depth, AFFIXES - 1)
                self.depth = first_cut if self.depth is None else self.depth - 1

    def _write(self, dice: Random) -> DictionaryExport:
        self._omit(list(self._omitted_words()))
        omitted = in_order(own.diagnostic._replace(severity="warning") for own in self.omissions)
        roots = list(roots_of(self.collector.stems.values()))
        if not roots:
            raise error("it accepts no word without guessing", Position(self.ruleset.sources[0]))
        files = Files(roots, self.collector.generator.pipeline)
        words = files.word_file()
        texts = {self.aff: with_signature(files.affix_file(omitted), words), self.dic: words}
        checked = self._checked(texts, dice)
        save_texts(texts, {}, lambda unsaved: None, replace=True)
        warn(omitted)
        size = len({root.stem for root in roots}), len(files.entries), len(files.classes)
        is_exhaustive = self.collector.is_thorough
        return DictionaryExport(self.aff, self.dic, *size, *checked, is_exhaustive, tuple(omitted))

    def _omitted_words(self) -> Iterator[Omission]:
        for warning in self.collector.warnings:
            yield omissions.of_warning(warning, self.ruleset)
        if words := [word for stem in self.collector.stems.values() for word in stem.unwritable]:
            yield omissions.of_words(sorted(words), self.ruleset)
        if self.depth is not None:
            yield omissions.of_cut(self.depth, self.ruleset)

    def _checked(self, texts: dict[Path, str], dice: Random) -> Checked:
        unsaved = {path.resolve(): text for path, text in texts.items()}
        findings, exported = check_description(describe(self.aff, unsaved))
        if findings or exported is None:
            hint = "this is a fault of export, so please report it"
            fault = error("nothing was written", hint=hint, code="export-differs")
            raise MorphError(*findings, *fault.diagnostics)
        generator = self.collector.generator
        left_out = frozenset(own.rule for own in self.omissions if own.rule)
        depth = generator.most_affixes if self.depth is None else self.depth
        original = Original(self.analyzer, generator.pipeline, left_out, depth)
        return hold_against(original, exported, dice)
