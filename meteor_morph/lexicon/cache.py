"""Parsed lexicon files, kept in the user's cache folder.

A table is named by a hash of its files' bytes, and of the versions that wrote it.
Several files are kept both layered, for a quick start, and apart, for when one is edited.
"""

from __future__ import annotations

import sys
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from hashlib import file_digest, sha256
from pathlib import Path

from ..base import cache
from ..base.bundled import short_name
from ..base.errors import MorphError, Source
from ..base.files import as_read
from ..base.version import __version__
from ..model.ruleset import Description
from ..notations.sources import open_source
from .packed import pack, unpack
from .store import Table, layered, tabulate

_LAYOUT = 6
"""Raise this when ``store.tabulate`` or the meaning of an entry changes."""
_NO_RULES = Description()


def load_table(
    paths: Sequence[Path], few_words: bool = False, rules: Description = _NO_RULES
) -> Table:
    """The files, layered in order, as these rules read them."""
    edited = (path.resolve() in rules.unsaved and not rules.reader(path) for path in paths)
    if rules.unsaved and any(edited):
        return layered(_as_edited(path, rules) for path in paths)
    name = _name(paths, rules)
    alphabet = rules.alphabet
    if name and (payload := cache.fetch(name)) is not None:
        with suppress(ValueError, EOFError, TypeError, LookupError):
            return unpack(payload, few_words)
    if len(paths) == 1 and (reader := rules.reader(paths[0])):
        table = tabulate(reader.entries(), alphabet)
    elif len(paths) == 1:
        from .reader import read_entries

        source = open_source(paths[0], {}, alphabet.exact)
        entries = read_entries(source, None, alphabet)
        if rules is _NO_RULES and any(
            item.stems for entry in entries for item in entry.categorizations
        ):
            return tabulate(entries, alphabet)  # only rules can say what its second stems are
        table = tabulate(rules.table_stems.resolved(entries), alphabet)
    else:
        table = layered(load_table([path], False, rules) for path in paths)
    if name and name == _name(paths, rules):  # not if one was saved again meanwhile
        cache.store(name, pack(table))
    return table


def _as_edited(path: Path, rules: Description) -> Table:
    """If entries were only added at the end, the rest still comes from the cache."""
    from .reader import read_entries

    as_saved = replace(rules, unsaved={})
    if path.resolve() not in rules.unsaved:
        return load_table([path], False, as_saved)
    text = as_read(rules.unsaved[path.resolve()], rules.alphabet.exact)
    tables = []
    with suppress(MorphError):
        saved = open_source(path, {}, rules.alphabet.exact).text
        if text.startswith(saved) and saved.endswith("\n"):
            tables.append(load_table([path], False, as_saved))
            text = "\n" * saved.count("\n") + text.removeprefix(saved)
    entries = read_entries(Source(short_name(path), text, path.resolve()), None, rules.alphabet)
    return layered([*tables, tabulate(rules.table_stems.resolved(entries), rules.alphabet)])


def _name(paths: Sequence[Path], rules: Description) -> str:
    """Empty for what cannot be cached, such as a pipe."""
    versions = f"{__version__} {_LAYOUT} {sys.implementation.cache_tag} {sys.byteorder}"
    settings = [reader.settings for path in paths if (reader := rules.reader(path))]
    settings += filter(None, [rules.table_stems.settings])
    digest = sha256(f"{versions} {rules.alphabet} {settings}".encode())
    with suppress(OSError):
        if paths and all(path.is_file() for path in paths):
            for path in paths:
                with path.open("rb") as stream:
                    digest.update(file_digest(stream, "sha256").digest())
            return digest.hexdigest()[: cache.NAME_LENGTH] + ".table"
    return ""
