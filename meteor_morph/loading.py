"""From a name or a path to an analyzer: choosing the engine and layering the lexicons.

``english`` is read with all that it includes, and the entries of its lexicons are joined in one
table.
"""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from pathlib import Path

from .analyzer import Analyzer
from .base.bundled import is_bundled, locate, short_name
from .base.errors import Diagnostic, MorphError, Position, Source, error, warn, warning
from .base.files import PathLike, read_bytes
from .base.foreign import refuse_foreign
from .lexicon.cache import load_table
from .lexicon.store import Lexicon, Origin, tabulate
from .model.ruleset import Description, RuleSet
from .notations.sources import Unsaved
from .notations.table import notation_of

DEFAULT_RULESET = "english"
DEFAULT_LEXICON = "wordnet"

Lexicons = Iterable[PathLike] | PathLike | None


def load(ruleset: PathLike = DEFAULT_RULESET, lexicons: Lexicons = None) -> Analyzer:
    """Load a rule set by its bundled name or its path.

    ``lexicons``, bundled names or paths, replace the rule set's stems. Raises ``MorphError``,
    with every fault in the files, if they cannot be used.
    """
    return assemble(describe(locate("rule set", ruleset)), lexicons)


def describe(path: Path, unsaved: Unsaved | None = None) -> Description:
    """Read a rule file in the notation that its extension names. Faults are in ``problems``."""
    try:
        description = notation_of(path).read(path, unsaved or {})
    except MorphError:
        _refuse_unconverted(path)
        raise
    if description.problems:
        _refuse_unconverted(path)
        for source in description.sources:
            if any(fault.pos and fault.pos.source is source for fault in description.problems):
                refuse_foreign(source, "a rule set")
    for source in description.sources:
        if not source.text.strip() and source.path not in (unsaved or {}):
            description.warnings.append(empty_file(source.name))
    read = {source.path for source in description.sources}
    description.unsaved = {path: text for path, text in (unsaved or {}).items() if path not in read}
    return description


def empty_file(name: str) -> Diagnostic:
    """It is a fair start for a grammar, but also what a failed copy or export leaves."""
    return warning("empty-file", "this file is empty", Position(Source(name)))


def _refuse_unconverted(path: Path) -> None:
    from .notations.att.unconverted import refuse_unconverted

    refuse_unconverted(path)


def lexicon_files(description: Description, lexicons: Lexicons = None) -> list[Path]:
    """Every lexicon file that an analyzer for this description reads."""
    if isinstance(lexicons, str | os.PathLike):
        lexicons = [lexicons]
    if lexicons and not description.takes_lexicons:
        message = "a transducer holds its own stems, so no lexicon can take their place"
        raise error(message, Position(description.sources[0]), "leave out -l", "file")
    stems = [locate("lexicon", name) for name in lexicons or ()] or description.stems or []
    if not stems and description.needs_default_lexicon:
        stems = [locate("lexicon", DEFAULT_LEXICON)]
    return list(dict.fromkeys([*stems, *description.included_lexicons]))


def assemble(
    description: Description, lexicons: Lexicons = None, few_words: bool = False
) -> Analyzer:
    """With ``few_words``, the analyzer starts sooner and runs slower."""
    if description.problems:
        raise MorphError(*description.problems)
    files = lexicon_files(description, lexicons)
    warn(found._replace(severity="warning") for found in description.warnings)
    warn(_untaken(description, files if lexicons else []))
    warn(_without_stems(description, files))
    # In a file with no STEMS, the entries are the stems, and so they are what -l replaces.
    has_own_entries = not lexicons or description.stems is not None
    entries = description.own_entries if has_own_entries else []
    # Only the MORPH engine looks stems up one by one, and can do without a whole table.
    is_searched = few_words and isinstance(description, RuleSet) and not entries
    alphabet = description.alphabet
    tables = [load_table(files, is_searched, description), tabulate(entries, alphabet)]
    compiled = os.environ.get("METEOR_MORPH_ENGINE") != "interpreter"
    contents = {} if few_words else {path: _content(path, description) for path in files}
    lexicon = Lexicon(tables, alphabet, Origin(contents, has_own_entries))
    return Analyzer(description, lexicon, compiled)


def _without_stems(description: Description, files: list[Path]) -> list[Diagnostic]:
    """An empty lexicon beside a full one is just new, but alone it leaves no word an analysis."""
    stem_files = [path for path in files if path not in description.included_lexicons]
    if not all(_is_empty(path, description) for path in stem_files):
        return []
    return [empty_file(short_name(path)) for path in stem_files]


def _is_empty(path: Path, description: Description) -> bool:
    """Of a saved lexicon. A notation that reads its own has its own messages."""
    if path.resolve() in description.unsaved or description.reader(path):
        return False
    return path.is_file() and path.stat().st_size == 0


def _content(path: Path, description: Description) -> str | bytes | None:
    """A pipe cannot be read again."""
    if path.resolve() in description.unsaved:
        return description.unsaved[path.resolve()]
    if is_bundled(path):
        return None
    return read_bytes(path) if path.is_file() else ""


def _untaken(description: Description, files: list[Path]) -> Iterator[Diagnostic]:
    """A lexicon in another scheme of categories loads well, and then gives no analysis."""
    taken, tags = description.categories_taken()
    for path in files:
        if not taken or is_bundled(path):
            continue
        labels = {item.label for item in Lexicon([load_table([path], True)]).categorizations()}
        if stray := sorted((labels - taken) & tags if labels & taken else labels):
            noun = "category" if len(stray) == 1 else "categories"
            message = f"no rule of {description.name} takes the {noun} {', '.join(stray)}"
            hint = "its rules take " + ", ".join(sorted(taken))
            yield warning("unknown-category", message, Position(Source(short_name(path))), hint)


def as_analyzer(ruleset: Analyzer | PathLike, lexicons: Lexicons = None) -> Analyzer:
    return ruleset if isinstance(ruleset, Analyzer) else load(ruleset, lexicons)
