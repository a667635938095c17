"""A rule set as it is being typed, which may have errors."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from ..analyzer import Analyzer
from ..base.errors import Diagnostic
from ..model.ruleset import Description


class Checked(NamedTuple):
    description: Description
    findings: list[Diagnostic]
    analyzer: Analyzer | None
    lexicons: Sequence[Path] = ()
    """Those that are given with ``-l``."""

    def reads(self, path: Path) -> bool:
        return any(source.path == path for source in self.description.sources)
