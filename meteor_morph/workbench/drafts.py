"""A rule set with changes that are not saved yet.

With ``(cat (N))`` typed into a lexicon, ``analyzer`` knows *cats*, and the disk does not until
``save``.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path

from ..analyzer import Analyzer
from ..base.errors import MorphError
from ..base.files import PathLike
from ..loading import assemble, describe, lexicon_files
from ..model.ruleset import Description
from .editing import save_texts, saved_text
from .watching import stamps


@dataclass(frozen=True)
class Draft:
    path: Path
    lexicons: Sequence[PathLike] = ()
    texts: Mapping[Path, str] = field(default_factory=dict)
    """As they were typed, by resolved path. A file need not exist yet."""
    saved: dict[Path, str] = field(default_factory=dict)
    """Each other file as it was when it was first read."""
    latest: list[tuple[object, Analyzer]] = field(default_factory=list)
    """The last lexicon that a related draft made, with all that it depends on."""

    @cached_property
    def description(self) -> Description:
        return describe(self.path, self.texts)

    @cached_property
    def analyzer(self) -> Analyzer:
        """Raises ``MorphError`` if the text has errors."""
        description = self.description
        if description.problems:
            raise MorphError(*description.problems)
        inputs = self._inputs_of_lexicon()
        for old_inputs, old in self.latest:
            if old_inputs == inputs:
                return Analyzer(description, old.lexicon, old.compiled)
        analyzer = assemble(replace(description, warnings=[]), self.lexicons)
        self.latest[:] = [(inputs, analyzer)]
        return analyzer

    def _inputs_of_lexicon(self) -> object:
        description = self.description
        files = self.lexicon_files
        return (
            type(description),
            files,
            stamps(files),
            description.unsaved,
            description.alphabet,
            description.stems,
            description.own_entries,
            description.table_stems.settings,
            [reader.settings for path in files if (reader := description.reader(path))],
        )

    @cached_property
    def lexicon_files(self) -> list[Path]:
        return [path.resolve() for path in lexicon_files(self.description, self.lexicons)]

    @property
    def files(self) -> list[Path]:
        """The rule files, and then the lexicons."""
        sources = (source.path for source in self.description.sources if source.path)
        return [*sources, *self.lexicon_files]

    def text(self, path: Path) -> str:
        if path not in self.texts and path not in self.saved:
            self.saved[path] = saved_text(path)
        return self.texts[path] if path in self.texts else self.saved[path]

    def with_texts(self, texts: Mapping[Path, str]) -> Draft:
        return Draft(self.path, self.lexicons, {**self.texts, **texts}, self.saved, self.latest)

    def save(self) -> None:
        """Write the texts, if they load. One that was never read from a file is a new file."""
        save_texts(self.texts, self.saved, load=lambda _: self.analyzer)
