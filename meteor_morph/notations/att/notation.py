"""The row of ``.att`` in the table of notations."""

from __future__ import annotations

from collections.abc import Collection
from pathlib import Path

from ...base.errors import error
from ...model.categories import Categorization
from ...model.ruleset import Description
from ...model.unimorph import Path as BundlePath
from ..notation import Notation
from ..sources import Unsaved, open_source
from .text import read_transducer


class Att(Notation):
    def read(self, path: Path, unsaved: Unsaved) -> Description:
        return read_transducer(open_source(path, unsaved))

    def category_for(
        self, rules: Description, tag: str, shared: Collection[BundlePath]
    ) -> Categorization | None:
        raise error(f"{rules.name} is a transducer, so no entries can be written for it")


NOTATION = Att()
