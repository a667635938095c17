"""The bundled rule sets."""

from __future__ import annotations

from pathlib import Path
from typing import Any, NamedTuple

from ..base.bundled import bundled
from ..base.errors import Position, Source, error, suggest
from ..base.files import PathLike
from ..base.saving import write_new
from ..loading import describe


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


def copy_ruleset(name: str, target: PathLike = ".") -> list[Path]:
    """Copy a bundled rule set to a rule file or into a folder. Nothing is overwritten.

    Returns the files written: the rule file, then the lexicons that it keeps beside it.
    """
    known = bundled("rule set")
    if name.lower() not in known:
        hint = suggest(name, known, "bundled: " + ", ".join(known))
        raise error(f"no bundled rule set is named {name}", hint=hint)
    original, target = known[name.lower()], Path(target)
    main = target if target.suffix and not target.is_dir() else target / original.name
    if main.suffix != original.suffix:
        raise error(
            f"the name of the copy must end in {original.suffix}", Position(Source(str(main)))
        )
    beside = sorted(path for path in original.parent.glob("*.*") if path != original)
    copies = {main: original} | {main.parent / path.name: path for path in beside if path.is_file()}
    for copy, source in copies.items():
        if copy.exists() and (copy == main or copy.read_bytes() != source.read_bytes()):
            raise error(
                "this file exists", Position(Source(str(copy))), "choose another name or folder"
            )
    try:
        main.parent.mkdir(parents=True, exist_ok=True)
    except OSError as fault:
        raise error(f"cannot make the folder {main.parent}: {fault.strerror}") from None
    for copy, source in copies.items():
        if copy == main or not copy.exists():
            write_new(copy, source.read_bytes(), "choose another name or folder")
    return list(copies)
