"""``rulesets``: listing the bundled rule sets, and copying one or a Hunspell dictionary."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, NamedTuple

from ..analyzer import Analyzer
from ..base.bundled import bundled, locate
from ..base.errors import LimitError, MorphError, Position, Source, error, suggest
from ..base.files import PathLike, read_bytes
from ..base.saving.transaction import undo_interrupted
from ..loading import describe
from ..model.ruleset import RuleSet
from ..notations.sources import Unsaved
from ..notations.table import MORPH, notation_for, notation_of
from .drafts import Draft
from .editing import refuse_existing, save_texts, saved_text


class Bundled(NamedTuple):
    name: str
    about: str
    rules: int
    path: Path

    def to_json(self) -> dict[str, Any]:
        return self._asdict() | {"path": str(self.path)}


def list_rulesets() -> list[Bundled]:
    """The rule sets that ``load`` knows by name."""
    found = []
    for name, path in bundled("rule set").items():
        description = describe(path)
        count = len({(rule.section, rule.number) for rule in description.rules})
        found.append(Bundled(name, description.about, count, path))
    return found


def expand_slots(ruleset: PathLike) -> str:
    """The ordinary rules that can stand in the place of ``[SLOTS]``, as text."""
    description = describe(locate("rule set", ruleset))
    if description.problems:
        raise MorphError(*description.problems)
    if not isinstance(description, RuleSet) or not description.expansion:
        raise error(f"{description.name} has no table of slots", hint="write one under [SLOTS]")
    return description.expansion


def copy_ruleset(name: PathLike, target: PathLike = ".") -> list[Path]:
    """Copy a bundled rule set to a rule file or into a folder. Nothing is overwritten.

    A Hunspell dictionary, named by its path, is written as ``.morph`` and ``.lex``.

    Returns the files written: the rule file, then the lexicons that it keeps beside it.
    """
    name = str(name)
    known = bundled("rule set")
    is_translated = notation_of(name).is_translated
    if not is_translated and name.lower() not in known:
        hint = suggest(name, known, "bundled: " + ", ".join(known))
        raise error(f"no bundled rule set is named {name}", hint=hint)
    original = Draft(locate("rule set", name))
    if is_translated:
        main = _main_file(Path(target), original.path.with_suffix(MORPH.rule_file))
        texts = _translated_texts(original, main)
    else:
        main = _main_file(Path(target), original.path)
        texts = copied_texts(original.path, main)

    def load(unsaved: Unsaved) -> None:
        copy = Draft(main, texts=unsaved).analyzer
        if is_translated:
            _compare_verdicts(original.analyzer, copy)

    new_texts = not_there_yet(texts, main)
    with made_folder(main.parent):
        save_texts(new_texts, {}, load)
    return list(texts)


def copied_texts(original: Path, main: Path) -> dict[Path, str]:
    """The text of each file of a bundled rule set, by the path of its copy."""
    texts = {main: saved_text(original)}
    for path in sorted(original.parent.glob("*.*")):
        if path != original and path.is_file():
            texts[main.parent / path.name] = saved_text(path)
    return texts


def not_there_yet(texts: Mapping[Path, str], main: Path) -> dict[Path, str]:
    """A lexicon that an earlier copy left, unchanged, is shared. Any other file is in the way."""
    new_texts = {}
    for path, text in texts.items():
        undo_interrupted(path)
        if path == main or not path.is_file() or read_bytes(path) != text.encode():
            refuse_existing(path, "choose another name or folder")
            new_texts[path] = text
    return new_texts


def _main_file(target: Path, own_name: Path) -> Path:
    main = target if target.suffix and not target.is_dir() else target / own_name.name
    if main.suffix != own_name.suffix:
        message = f"the name of the copy must end in {own_name.suffix}"
        raise error(message, Position(Source(str(main))))
    return main


@contextmanager
def made_folder(folder: Path) -> Iterator[None]:
    """Make a folder, and take it away again if nothing comes to be written in it."""
    made = [path for path in (folder, *folder.parents) if not os.path.exists(path)]
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as fault:
        raise error(f"cannot make the folder {folder}: {fault.strerror}") from None
    try:
        yield
    except BaseException:
        for path in made:
            with suppress(OSError):
                path.rmdir()
        raise


def _translated_texts(dictionary: Draft, main: Path) -> dict[Path, str]:
    from ..notations.morph.writer import write_ruleset

    ruleset = dictionary.description
    if ruleset.problems:
        raise MorphError(*ruleset.problems)
    assert isinstance(ruleset, RuleSet)
    lexicon = main.with_suffix(MORPH.lexicon)
    readers = filter(None, map(ruleset.reader, ruleset.stems or ()))
    entries = "".join(f"{entry}\n" for reader in readers for entry in reader.entries())
    texts = {main: write_ruleset(ruleset, lexicon.name), lexicon: entries}
    # A comment may quote bytes of the dictionary that are no text.
    return {path: text.encode(errors="replace").decode() for path, text in texts.items()}


def _compare_verdicts(original: Analyzer, copy: Analyzer) -> None:
    """But for compounds, where a copy lacks the order in which Hunspell tries its rows."""
    for word in notation_for(original.ruleset).sample_words(original.ruleset):
        with suppress(LimitError):
            analyses = copy.analyze(word)
            is_compound = any(len(analysis.parts) > 1 for analysis in analyses)
            if bool(original.analyze(word)) != bool(analyses) and not is_compound:
                raise error(f"the copy and the dictionary would differ on {word}")
