"""Large rule sets, kept in the cache as they were read, with their tables expanded.

An entry serves only if the file still includes the same files, with the same text, and was read by
the same code.
"""

from __future__ import annotations

import io
import os
import pickle
import sys
from contextlib import suppress
from hashlib import sha256
from pathlib import Path
from typing import Any

from ...base import cache
from ...base.bundled import locate
from ...base.errors import MorphError, Source
from ...model.ruleset import RuleSet
from .builder import read_ruleset
from .includes import Gatherer
from .syntax import Atom, head

_WORTH_KEEPING = 200
"""Fewer analysis rules than these are soon read."""
_PACKAGE = Path(__file__).parents[2]
_READERS = ("base", "model", "notations")
"""The code that decides what a rule file comes to."""
_OUR_DATA = (
    "meteor_morph.model.",
    "meteor_morph.base.alphabet",
    "meteor_morph.base.conversions",
    "meteor_morph.base.errors",
)
_OTHER_DATA = ("PosixPath", "WindowsPath", "defaultdict", "Counter", "list", "dict", "set")


def read_through_cache(source: Source) -> RuleSet:
    name = _name(source)
    if ruleset := _fetched(name, source):
        return ruleset
    ruleset = read_ruleset(source)
    if len(ruleset.an) >= _WORTH_KEEPING and not ruleset.problems and not _calls_function(ruleset):
        cache.store(name, pickle.dumps(_files(ruleset)) + pickle.dumps(ruleset))
    return ruleset


def _calls_function(ruleset: RuleSet) -> bool:
    """The next program may register another one under that name."""
    return any("$FN" in source.text.upper() for source in ruleset.sources)


def _name(source: Source) -> str:
    stamps = [sys.version, source.name, str(source.path), source.text]
    for reader in _READERS:
        for folder, _, files in os.walk(_PACKAGE / reader):
            for file in sorted(file for file in files if file.endswith(".py")):
                status = os.stat(os.path.join(folder, file))
                stamps.append(f"{file} {status.st_size} {status.st_mtime_ns}")
    return sha256(ascii(stamps).encode()).hexdigest()[: cache.NAME_LENGTH] + ".rules"


def _fetched(name: str, source: Source) -> RuleSet | None:
    payload = cache.fetch(name)
    if payload is None:
        return None
    with suppress(pickle.UnpicklingError, MorphError):
        stream = io.BytesIO(payload)
        if _Unpickler(stream).load() == _files_of(source):
            ruleset: RuleSet = _Unpickler(stream).load()
            return ruleset
    return None


def _files_of(source: Source) -> object:
    """What reading would find today."""
    found = RuleSet()
    sections = Gatherer(found, {}).gather((source,))
    for place in sections["RULESET"]:
        if place.form and head(place.form) == "STEMS":
            names = [name for name in place.form.items[1:] if isinstance(name, Atom)]
            found.stems = [locate("lexicon", name.text, name.pos.source.path) for name in names]
    return None if found.problems else _files(found)


def _files(ruleset: RuleSet) -> object:
    sources = [(source.name, source.path, source.text) for source in ruleset.sources]
    return sources, ruleset.stems, ruleset.included_lexicons


def _is_data(module: str, name: str) -> bool:
    is_standard = module.partition(".")[0] in ("pathlib", "collections", "builtins")
    return module.startswith(_OUR_DATA) or (is_standard and name in _OTHER_DATA)


class _Unpickler(pickle.Unpickler):
    """It makes nothing but data, whoever has written the file."""

    def find_class(self, module: str, name: str) -> Any:
        if _is_data(module, name) and "." not in name:
            found = super().find_class(module, name)
            if isinstance(found, type) and _is_data(found.__module__, found.__name__):
                return found
        raise pickle.UnpicklingError(f"{module}.{name}")
