"""The affixes that Hunspell has read, and cannot find once it has stopped.

It files the affixes of each side in binary trees, one for each outermost byte, and at the end of
the file links each tree into a list. A stop skips that step. Look-up then starts at the lowest
affix of the unlinked tree, turns left where the word has that affix, and right where it has not.
So with *-s* read before *-es*, and a stop after both, *boxes* is refused: it has *-s*.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ..affix_file import AffixFile, AffixRow


class _Node(NamedTuple):
    key: bytes
    """The affix, read from the edge of the word inward."""
    row: AffixRow


def impair(aff: AffixFile) -> None:
    """Move the rows that are never found to ``aff.lost``, and note those that seldom are."""
    trees: dict[tuple[bool, bytes], list[_Node]] = {}
    for row in aff.rows:
        if row.add:
            encoded = row.add.encode(aff.encoding, "replace")
            key = encoded if row.is_prefix else encoded[::-1]
            trees.setdefault((row.is_prefix, key[:1]), []).append(_Node(key, row))
    found = {row.line for row in aff.rows if not row.add}
    for nodes in trees.values():
        for row, longer in _reached(nodes):
            found.add(row.line)
            if longer != row.add:
                aff.narrowed[row.line] = longer
    aff.lost.rows += [row for row in aff.rows if row.line not in found]
    aff.rows = [row for row in aff.rows if row.line in found]


def _reached(nodes: list[_Node]) -> Iterator[tuple[AffixRow, str]]:
    """Each row with the affix that a word must have, for the search to get to it."""
    lowest = min(reversed(nodes), key=lambda node: node.key)
    place = nodes.index(lowest)
    parent = min((node.key for node in nodes[:place]), default=None)
    below = [node for node in nodes[place + 1 :] if parent is None or node.key <= parent]
    waiting: list[tuple[list[_Node], _Node | None, tuple[bytes, ...]]] = [
        ([lowest, *below], None, ())
    ]
    while waiting:
        (root, *rest), matched, unmatched = waiting.pop()
        longest = matched or root
        is_possible = longest.key.startswith(root.key) and not longest.key.startswith(unmatched)
        if is_possible:
            yield root.row, longest.row.add
        left = [node for node in rest if node.key <= root.key]
        right = [node for node in rest if node.key > root.key]
        if left and is_possible:
            waiting.append((left, longest, unmatched))
        if right:
            waiting.append((right, matched, (*unmatched, root.key)))
