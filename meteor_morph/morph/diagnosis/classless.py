"""What ``check`` finds in the entries of a table with classes: a lemma that fits none.

Under ``($CLASS OS ("ος"))`` *δρόμος* has its forms, and *ουρανός*, with its accent, has none.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from ...base.errors import Diagnostic, warning
from ...lexicon.store import Lexicon
from ...model.categories import Categorization, Entry
from ...model.grammar.parts import Grammar, Table
from .derivation import Form, Step, without_ending


def classless_entries(
    grammar: Grammar, entries: Iterable[Entry], lexicon: Lexicon
) -> Iterator[Diagnostic]:
    """One that has irregular forms may need no class."""
    tables = {label: own for own in filter(_needs_a_class, grammar.tables) for label in own.labels}
    for entry in entries if tables else ():
        key = lexicon.alphabet.fold(entry.stem)
        listing = lexicon.get(key)
        labels = {item.label for item in entry.categorizations if not item.pointer}
        for item in (listed.categorization for listed in listing.own):
            table = tables.get(item.label)
            if table and item.label in labels and not listing.forms and not _fits(key, item, table):
                message = f"{entry.stem} fits no class of {table.title}, so it has no forms"
                yield warning("no-class", message, entry.pos, "is a mark or an ending missing?")


def _needs_a_class(table: Table) -> bool:
    """Otherwise a lemma with no class is a word that does not change."""
    last = max(table.slots_with_classes, default=-1)
    return any(slot.is_required for slot in table.slots[: last + 1])


def _fits(key: str, item: Categorization, table: Table) -> bool:
    lemma = Form((Step(None, (key,)),), item, None, item.label, item.features, (), ())
    return without_ending(lemma, table) is not None
