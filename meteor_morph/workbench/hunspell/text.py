"""The text of the two files. A comment names each class by an example, and by its row."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import PurePath

from ...base.errors import Diagnostic
from ...base.escapes import visible
from ...model.rules import CombinationRule, Rule
from ...morph.stages.pipeline import Pipeline
from .classes import KEEPS_CASE, NEEDS_AFFIX, AffixClass, Classes, Flags
from .letters import Letters
from .roots import Root, guards_of_case


class Files:
    def __init__(self, roots: Sequence[Root], pipeline: Pipeline) -> None:
        self.pipeline = pipeline
        self.ruleset = pipeline.ruleset
        alphabet = self.ruleset.alphabet
        keeps_case = alphabet.case_matters and not alphabet.recases
        self.roots = roots = [*roots, *guards_of_case(roots)] if keeps_case else roots
        classes = Classes(sorted(roots, key=_as_example))
        self.classes = list(classes.made.values())
        of_all = (KEEPS_CASE,) if keeps_case else ()
        self.flags = [classes.flags_of(root) + of_all for root in roots]
        """Those of each root."""
        self.entries = sorted(set(map(_entry, roots, self.flags)))

    def word_file(self) -> str:
        return "".join(f"{line}\n" for line in (len(self.entries), *self.entries))

    def affix_file(self, omitted: Sequence[Diagnostic]) -> str:
        lines = [
            visible(f"# From the rule set {self.ruleset.name}"),
            *(visible(f"# Left out: {omission.message}") for omission in omitted),
            "SET UTF-8",
            "FLAG num",
            *self._special_flags(),
            "# A word is not broken at its hyphens",
            "BREAK 0",
            *Letters(self.ruleset.alphabet).options(self._all_letters(), self.ruleset.language),
        ]
        for affix_class in self.classes:
            lines += ["", visible(self._comment(affix_class)), *_table(affix_class)]
        return "".join(f"{line}\n" for line in lines)

    def _special_flags(self) -> Iterator[str]:
        of_rows = (row.flags for affix_class in self.classes for row in affix_class.rows)
        used = {flag for flags in (*self.flags, *of_rows) for flag in flags}
        if NEEDS_AFFIX in used:
            yield f"NEEDAFFIX {NEEDS_AFFIX}"
        if KEEPS_CASE in used:
            yield f"KEEPCASE {KEEPS_CASE}"

    def _all_letters(self) -> str:
        """The roots and what the rows add, as a text to count letters in."""
        rows = (row.change.add for affix_class in self.classes for row in affix_class.rows)
        return " ".join([*(root.letters for root in self.roots), *rows])

    def _comment(self, affix_class: AffixClass) -> str:
        """``# Like katu: katua is katu+(PRT), by N.CASE PRT (finnish.morph:61)``"""
        example = affix_class.example
        place = f"After {affix_class.inner}" if affix_class.inner else f"Like {example.stem}"
        candidates = self.pipeline.run(example.word)
        fold = self.ruleset.alphabet.fold
        of_stem = [own for own in candidates if fold(own.analysis.stem) == fold(example.stem)]
        if not of_stem:
            return f"# {place}: {example.word}"
        analysis, _, _, rules = of_stem[0]
        rows = dict.fromkeys(_cited(rule) for rule in rules if isinstance(rule, CombinationRule))
        comment = f"# {place}: {example.word} is {analysis.morphemes}"
        return f"{comment}, by {', '.join(rows)}" if rows else comment


def _as_example(root: Root) -> tuple[bool, bool]:
    """A plain word comes before a name or an abbreviation, and a stem before its other roots."""
    is_plain = root.stem.isalpha() and root.stem == root.stem.lower() and len(root.stem) > 2
    return not is_plain, root.letters != root.stem


def _cited(rule: Rule) -> str:
    """The folder is left out, so that the file is the same on every machine."""
    return f"{rule.title} ({PurePath(rule.pos.source.name).name}:{rule.pos.line})"


def _entry(root: Root, flags: Flags) -> str:
    """A field ends at a space, so such a stem cannot be given."""
    entry = root.letters.replace("/", "\\/") + _shown(flags)
    if root.letters != root.stem and root.stem.split() == [root.stem]:
        entry += f"\tst:{root.stem}"
    return entry


def _table(affix_class: AffixClass) -> Iterator[str]:
    """Each row fits every root that has its flag, so none needs a condition."""
    name = f"{affix_class.side} {affix_class.flag}"
    yield f"{name} {'Y' if affix_class.crosses else 'N'} {len(affix_class.rows)}"
    for (strip, add), flags in affix_class.rows:
        yield f"{name} {strip or 0} {add or 0}{_shown(flags)} ."


def _shown(flags: Flags) -> str:
    return "/" + ",".join(map(str, flags)) if flags else ""
