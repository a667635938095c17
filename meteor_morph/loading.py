"""From a name or a path to an analyzer: choosing the engine and layering the lexicons."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from pathlib import Path

from .analyzer import Analyzer
from .base.bundled import is_bundled, locate, short_name
from .base.errors import Diagnostic, MorphError, Position, Source, error, warn, warning
from .base.files import PathLike
from .base.foreign import refuse_foreign
from .lexicon.cache import load_table
from .lexicon.store import Lexicon, tabulate
from .model.ruleset import Description, RuleSet
from .notations.morph.builder import read_ruleset
from .notations.sources import Unsaved, open_source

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
    description = _read(path, unsaved or {})
    if description.problems:
        for source in description.sources:
            if any(fault.pos and fault.pos.source is source for fault in description.problems):
                refuse_foreign(source, "a rule set")
    read = {source.path for source in description.sources}
    description.unsaved = {p: text for p, text in (unsaved or {}).items() if p not in read}
    return description


def _read(path: Path, unsaved: Unsaved) -> Description:
    if path.suffix.lower() == ".lex":
        hint = "give a lexicon with -l, and a rule set with -r"
        raise error("this is a lexicon, not a rule set", Position(Source(str(path))), hint)
    if path.suffix.lower() in (".aff", ".dic"):
        from .notations.hunspell.dictionary import read_dictionary

        return read_dictionary(path, unsaved)
    source = open_source(path, unsaved)
    if path.suffix.lower() == ".twolevel":
        from .notations.twolevel.builder import read_description

        return read_description(source, unsaved)
    return read_ruleset(source, unsaved)


def lexicon_files(description: Description, lexicons: Lexicons = None) -> list[Path]:
    """Every lexicon file that an analyzer for this description reads."""
    if isinstance(lexicons, str | os.PathLike):
        lexicons = [lexicons]
    stems = [locate("lexicon", name) for name in lexicons or ()] or description.stems
    if not isinstance(description, RuleSet):
        return stems or []
    if stems is None and not description.entries and not description.included_lexicons:
        stems = [locate("lexicon", DEFAULT_LEXICON)]
    return list(dict.fromkeys([*(stems or ()), *description.included_lexicons]))


def assemble(
    description: Description, lexicons: Lexicons = None, few_words: bool = False
) -> Analyzer:
    """With ``few_words``, the analyzer starts sooner and runs slower."""
    if description.problems:
        raise MorphError(*description.problems)
    files = lexicon_files(description, lexicons)
    warn(description.warnings)
    warn(_untaken(description, files if lexicons else []))
    entries = description.entries if isinstance(description, RuleSet) else []
    entries = entries if description.stems is not None or not lexicons else []
    few_words = few_words and isinstance(description, RuleSet) and not entries
    alphabet = description.alphabet
    lexicon = Lexicon(
        [load_table(files, few_words, description), tabulate(entries, alphabet)], alphabet
    )
    return Analyzer(description, lexicon, os.environ.get("METEOR_MORPH_ENGINE") != "interpreter")


def _untaken(description: Description, files: list[Path]) -> Iterator[Diagnostic]:
    """A lexicon in another scheme of categories loads well, and then gives no analysis."""
    taken, tags = description.categories_taken()
    for path in files if taken else ():
        if not is_bundled(path):
            labels = {item.label for item in Lexicon([load_table([path], True)]).categorizations()}
            if stray := sorted((labels - taken) & tags if labels & taken else labels):
                what = f"categor{'ies' if stray[1:] else 'y'} {', '.join(stray)}"
                message = f"no rule of {description.name} takes the {what}"
                hint = "its rules take " + ", ".join(sorted(taken))
                yield warning("unknown-category", message, Position(Source(short_name(path))), hint)


def as_analyzer(ruleset: Analyzer | PathLike, lexicons: Lexicons = None) -> Analyzer:
    return ruleset if isinstance(ruleset, Analyzer) else load(ruleset, lexicons)
