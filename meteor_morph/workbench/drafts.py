"""A rule set with changes that are not saved yet, and saving them without loss."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field, replace
from difflib import SequenceMatcher
from functools import cached_property
from pathlib import Path

from ..analyzer import Analyzer
from ..base.bundled import is_bundled, short_name
from ..base.errors import MorphError, Position, Source, error
from ..base.files import PathLike, read_source, style_of
from ..base.saving import locked, refuse_read_only, write_atomically
from ..loading import assemble, describe, lexicon_files
from ..model.ruleset import Description, RuleSet
from .watching import stamps

_HUNSPELL = (".aff", ".dic")


@dataclass(frozen=True)
class Draft:
    path: Path
    lexicons: Sequence[PathLike] = ()
    texts: Mapping[Path, str] = field(default_factory=dict)
    """By resolved path. A file need not exist yet."""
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
        description, files = self.description, self.lexicon_files
        if description.problems:
            raise MorphError(*description.problems)
        entries = description.entries if isinstance(description, RuleSet) else ()
        readers = [reader.settings for path in files if (reader := description.reader(path))]
        said = description.unsaved, description.alphabet, description.stems, entries, readers
        key = type(description), files, stamps(files), *said
        for old, analyzer in self.latest:
            if old == key:
                return Analyzer(description, analyzer.lexicon, analyzer.compiled)
        self.latest[:] = [(key, made := assemble(replace(description, warnings=[]), self.lexicons))]
        return made

    @cached_property
    def lexicon_files(self) -> list[Path]:
        return [path.resolve() for path in lexicon_files(self.description, self.lexicons)]

    def text(self, path: Path) -> str:
        if path not in self.texts and path not in self.saved:
            self.saved[path] = saved_text(path)
        return self.texts[path] if path in self.texts else self.saved[path]

    def with_texts(self, texts: Mapping[Path, str]) -> Draft:
        return Draft(self.path, self.lexicons, {**self.texts, **texts}, self.saved, self.latest)


def saved_text(path: Path) -> str:
    """As the readers see it. A file that does not exist has none."""
    if not path.exists():
        return ""
    if path.suffix.lower() in _HUNSPELL:
        from ..notations.hunspell.encoding import decoded

        return decoded(path, _declared(path, {}), {}, []).text
    return read_source(path, short_name(path)).text


def save_texts(before: Mapping[Path, str], after: Mapping[Path, str]) -> None:
    """Nothing is written unless every file can be, and is still as it was ``before``.

    A file keeps its encoding and its line endings, and a line that is not changed keeps its bytes.
    """
    with ExitStack() as held:
        contents = {}
        for path in sorted(after):
            pos = Position(Source(short_name(path)))
            if is_bundled(path):
                raise error("a bundled file is not edited", pos, "save a copy", "file")
            refuse_read_only(path)
            held.enter_context(locked(path))
            if saved_text(path) != before[path]:
                raise error("this file has changed on disk", pos, "nothing was written", "file")
            contents[path] = _encoded(path, before[path], after)
        for path, content in contents.items():
            write_atomically(path, content)


def _declared(path: Path, unsaved: Mapping[Path, str]) -> str:
    from ..notations.hunspell.encoding import declared_encoding

    pair = (path.with_suffix(suffix) for suffix in (".aff", ".AFF"))
    return declared_encoding(next((e for e in pair if e.exists() or e in unsaved), path), unsaved)


def _encoded(path: Path, before: str, after: Mapping[Path, str]) -> bytes:
    text, (encoding, newline) = after[path], style_of(path) if path.exists() else ("utf-8", "\n")
    if path.suffix.lower() in _HUNSPELL:
        encoding = _declared(path, after) if encoding == "utf-8" else encoding
    elif before and (raw := read_source(path, raw=True).text) != before:
        old, new, typed = (each.split("\n") for each in (before, text, raw))
        for start, place, size in SequenceMatcher(None, old, new).get_matching_blocks():
            new[place : place + size] = typed[start : start + size]
        text = "\n".join(new)
    try:
        return text.replace("\n", newline).encode(encoding, "surrogateescape")
    except UnicodeEncodeError as fault:
        pos = Position(Source(short_name(path)), fault.object.count("\n", 0, fault.start) + 1)
        message = f"{fault.object[fault.start]} cannot be written in {encoding.upper()}"
        raise error(message, pos, "nothing was written", "encoding") from None
