"""The row of ``.aff`` and ``.dic`` in the table of notations."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path

from ...base.errors import Diagnostic
from ...base.limits import spread
from ...base.saving.textfile import TextFile
from ...model.categories import Categorization
from ...model.ruleset import Description
from ..clauses import Outlines
from ..notation import EntryEdit, Notation
from ..sources import Unsaved
from . import encoding
from .affix_file import AffixRow
from .dictionary import Dictionary, read_dictionary
from .entry_edits import entry_edits
from .word_file import count_fault, words_in

_SAMPLE_STEMS = 100
_SAMPLE_ROWS = 10


class Hunspell(Notation):
    suggestions = "entries"
    is_translated = True
    comment = "#"

    def read(self, path: Path, unsaved: Unsaved) -> Description:
        return read_dictionary(path, unsaved)

    def stored(self, path: Path, data: bytes, unsaved: Unsaved) -> TextFile:
        """The encoding of both files is named in the ``.aff``, which may be ``unsaved``."""
        affix_files = [path.with_suffix(suffix) for suffix in (".aff", ".AFF")]
        affix_file = next((own for own in affix_files if own.exists() or own in unsaved), None)
        declared = encoding.declared_encoding(affix_file, unsaved) if affix_file else "utf-8"
        return encoding.stored(path, data, declared)

    def findings(self, rules: Description, lexicons: Sequence[Path]) -> Iterable[Diagnostic]:
        from . import checks

        assert isinstance(rules, Dictionary)
        warnings: list[Diagnostic] = []
        sources = [rules.words(path, warnings) for path in lexicons if rules.reader(path)]
        warnings += filter(None, map(count_fault, sources))
        spelling = rules.spelling
        if any(finding.severity == "error" for finding in spelling.aff.findings):
            return warnings  # all else would be said of the rules that are lost
        warnings += checks.in_affix_file(spelling)
        warnings += checks.in_word_files(spelling, sources)
        return warnings

    def category_for(self, rules: Description, tag: str) -> Categorization | None:
        """A dictionary has no parts of speech."""
        return None

    def entry_edits(
        self, rules: Description, text: str, wanted: Mapping[str, Sequence[str]]
    ) -> Iterator[EntryEdit]:
        assert isinstance(rules, Dictionary)
        return entry_edits(rules, text, wanted)

    def sample_words(self, rules: Description) -> Iterator[str]:
        """Some stems, each alone and with some rows of its flags: *try*, *tries*, *trys*."""
        assert isinstance(rules, Dictionary)
        rows: dict[str, list[AffixRow]] = {}
        for row in rules.spelling.rows:
            rows.setdefault(row.header.flag, []).append(row)
        words = [word for path in rules.stems or () for word in words_in(rules.words(path, []))]
        for word in spread(words, _SAMPLE_STEMS):
            yield word.text
            own_flags = rules.spelling.aff.flags_in(word.flags) or ()
            own_rows = [row for flag in sorted(own_flags) for row in rows.get(flag, ())]
            for row in spread(own_rows, _SAMPLE_ROWS):
                yield row.attached_to(word.text)

    def outlines(self, old: Description, new: Description) -> Outlines:
        from .clauses import outlines

        assert isinstance(old, Dictionary) and isinstance(new, Dictionary)
        return outlines(old, new)


NOTATION = Hunspell()
