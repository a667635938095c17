"""The bundled rule sets."""

from __future__ import annotations

from pathlib import Path
from typing import Any, NamedTuple

from ..base.bundled import bundled, locate
from ..base.errors import MorphError, Position, Source, error, suggest, warn
from ..base.files import PathLike
from ..base.saving import write_new
from ..loading import describe
from ..model.ruleset import RuleSet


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


def copy_ruleset(name: PathLike, target: PathLike = ".") -> list[Path]:
    """Copy a bundled rule set to a rule file or into a folder. Nothing is overwritten.

    A Hunspell dictionary, named by its path, is written as ``.morph`` and ``.lex``.

    Returns the files written: the rule file, then the lexicons that it keeps beside it.
    """
    name, target, known = str(name), Path(target), bundled("rule set")
    is_hunspell = name.lower().endswith((".aff", ".dic"))
    if not is_hunspell and name.lower() not in known:
        hint = suggest(name, known, "bundled: " + ", ".join(known))
        raise error(f"no bundled rule set is named {name}", hint=hint)
    original = locate("rule set", name)
    own = original.with_suffix(".morph") if is_hunspell else original
    main = target if target.suffix and not target.is_dir() else target / own.name
    if main.suffix != own.suffix:
        raise error(f"the name of the copy must end in {own.suffix}", Position(Source(str(main))))
    copies = _translated(original, main) if is_hunspell else _copied(original, main)
    for copy, data in copies.items():
        if copy.exists() and (copy == main or copy.read_bytes() != data):
            raise error(
                "this file exists", Position(Source(str(copy))), "choose another name or folder"
            )
    try:
        main.parent.mkdir(parents=True, exist_ok=True)
    except OSError as fault:
        raise error(f"cannot make the folder {main.parent}: {fault.strerror}") from None
    for copy, data in copies.items():
        if copy == main or not copy.exists():
            write_new(copy, data, "choose another name or folder")
    return list(copies)


def _copied(original: Path, main: Path) -> dict[Path, bytes]:
    beside = sorted(path for path in original.parent.glob("*.*") if path != original)
    others = {main.parent / path.name: path.read_bytes() for path in beside if path.is_file()}
    return {main: original.read_bytes()} | others


def _translated(original: Path, main: Path) -> dict[Path, bytes]:
    from ..notations.morph.writer import write_ruleset

    ruleset, lexicon = describe(original), main.with_suffix(".lex")
    if ruleset.problems:
        raise MorphError(*ruleset.problems)
    warn(ruleset.warnings)
    assert isinstance(ruleset, RuleSet)
    readers = filter(None, map(ruleset.reader, ruleset.stems or ()))
    entries = "".join(f"{entry}\n" for reader in readers for entry in reader.entries())
    texts = {main: write_ruleset(ruleset, lexicon.name), lexicon: entries}
    return {path: text.encode(errors="replace") for path, text in texts.items()}
