"""Files that were written in one step, and taking that step back."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from ...base.bundled import short_name
from ...base.errors import error
from ...base.saving.locks import locked
from ..editing import save_texts, saved_text


@dataclass
class Writing:
    texts: dict[Path, tuple[str | None, str]]
    """For each file, its text before and after. None is no file."""

    @property
    def started(self) -> list[Path]:
        return [path for path, (before, _) in self.texts.items() if before is None]

    def undo(self) -> None:
        """Raises ``MorphError``, and changes nothing, if a file has been changed since."""
        with locked(*self.texts):
            for path, (_, after) in self.texts.items():
                if not path.exists() or saved_text(path) != after:
                    raise error(f"{short_name(path)} has changed since, so nothing was taken back")
            old = {path: before for path, (before, _) in self.texts.items() if before is not None}
            save_texts(old, {path: saved_text(path) for path in old}, load=lambda _: None)
            for path in self.started:
                path.unlink()


def text_if_any(path: Path) -> str | None:
    return saved_text(path) if path.exists() else None
