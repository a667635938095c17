"""What the workbench asks of a notation. Each folder here answers with a subclass."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Literal, NamedTuple

from ..base.bundled import short_name
from ..base.errors import Diagnostic, Source
from ..base.saving.textfile import TextFile
from ..model.categories import Categorization, Entry
from ..model.ruleset import Description
from .clauses import Outlines
from .plytools import Ply
from .sources import Unsaved


class Colours(NamedTuple):
    """What an editor needs to colour a file, and to complete its words."""

    lexer: Ply
    keywords: Collection[str]
    completions: Sequence[str]


class EntryEdit(NamedTuple):
    """A stretch of a lexicon that takes another text, so that a stem gets the affixes it lacks."""

    stem: str
    start: int
    end: int
    text: str
    entries: list[Entry]
    replaced: list[Entry]
    """What the line says after the edit, and what it said before."""


class Notation:
    colours: Colours | None = None
    suggestions: Literal["rules and entries", "entries", "none"] = "none"
    """What ``suggest`` can write in it."""
    is_translated = False
    """Is it read as MORPH's own rules, which ``rulesets copy`` can write as ``.morph``?"""
    comment = ""
    """What starts a comment, if anything does."""
    has_layout = False
    """Does ``laid_out`` give one?"""
    has_entries = True
    """Does each stem stand on a line, to which a derivation can lead?"""
    guesses_stems = False
    """Can the entries be named that unknown words lack?"""

    def read(self, path: Path, unsaved: Unsaved) -> Description:
        """Faults are collected in its ``problems``."""
        raise NotImplementedError

    def stored(self, path: Path, data: bytes, unsaved: Unsaved) -> TextFile:
        """A file's bytes with their encoding."""
        return TextFile.in_unicode(short_name(path), data)

    def findings(self, rules: Description, lexicons: Sequence[Path]) -> Iterable[Diagnostic] | None:
        """What ``check`` says of rules that are translated, in the place of the engine's checks."""
        return None

    def category_for(self, rules: Description, tag: str) -> Categorization | None:
        """What an entry says of an imported lemma with this tag of Universal Dependencies."""
        raise NotImplementedError

    def entry_edits(
        self, rules: Description, text: str, wanted: Mapping[str, Sequence[str]]
    ) -> Iterator[EntryEdit]:
        """For a lexicon in the notation's own format, and the affixes that each stem needs."""
        return iter(())

    def outlines(self, old: Description, new: Description) -> Outlines | None:
        """What the authors of two of its rule sets wrote. None if it has nothing that is edited."""
        return None

    def sample_words(self, rules: Description) -> Iterable[str]:
        """Those on which a translated copy must give the verdicts of the original."""
        return ()

    def laid_out(self, source: Source) -> str | None:
        """The text as ``format`` writes it, if the notation has a layout."""
        return None
