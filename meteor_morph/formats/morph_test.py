"""The paradigm tests of GiellaLT and Apertium, in the YAML that their ``morph-test`` reads.

Under ``Tests:`` and a title, ``katu+N+Pl+Gen: [katujen, ~katuiden]`` says that this analysis has
the form *katujen* and no other, and that *katuiden* is not one. Every value is text, even *no*.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from pathlib import PurePath
from typing import NamedTuple

import yaml

from ..base.errors import Diagnostic, MorphError, Position, Source, error, warning

_NOT = "~"
_EXAMPLE = "under Tests: come titles, and under each such lines as cat+N+Pl: cats"
_MOST_NODES = 1_000_000
"""Aliases can make a small file stand for very many tests."""
_DEEPEST_MERGE = 100

_Pairs = list[tuple[yaml.Node, yaml.Node]]


class Pairing(NamedTuple):
    """An analysis and one form of it. With ``[]`` there is no form."""

    analysis: str
    form: str
    is_wanted: bool
    forms: frozenset[str]
    """All that the file wants for this analysis, or forbids in a test of their own."""
    generates: bool
    analyses: bool
    """The directions that are tested."""
    pos: Position


def read_pairings(source: Source, warnings: list[Diagnostic]) -> list[Pairing]:
    name = PurePath(source.name).name.lower()
    directions = ".ana." not in name or ".gen." in name, ".gen." not in name or ".ana." in name
    tests = list(_Reader(source, warnings).tests())
    named: dict[str, set[str]] = defaultdict(set)
    for analysis, form, _, _ in tests:
        named[analysis].add(form)
    forms = {analysis: frozenset(own) - {""} for analysis, own in named.items()}
    pairings = []
    for analysis, form, is_wanted, pos in tests:
        if form or directions[0]:
            pairings.append(Pairing(analysis, form, is_wanted, forms[analysis], *directions, pos))
        else:
            message = "with no form there is nothing to analyse, so this test is not run"
            warnings.append(warning("ignored-row", message, pos))
    return pairings


def _is_merge(key: yaml.Node) -> bool:
    return isinstance(key, yaml.ScalarNode) and key.value == "<<" and not key.style


class _Reader:
    def __init__(self, source: Source, warnings: list[Diagnostic]) -> None:
        self.source = source
        self.warnings = warnings
        self.nodes_left = _MOST_NODES

    def tests(self) -> Iterator[tuple[str, str, bool, Position]]:
        """Each with its analysis, its form, and whether the two go together."""
        sections = [pair for document in self._documents() for pair in self._pairs(document)]
        if not any(self._text(key).lower() == "tests" for key, _ in sections):
            raise error("this YAML file has no Tests", Position(self.source), _EXAMPLE)
        problems: list[Diagnostic] = []
        for key, section in sections:
            if self._text(key).lower() != "tests":
                message = f"the section {self._text(key)} is not used"
                hint = "-r names the rule set" if self._text(key).lower() == "config" else ""
                self.warnings.append(warning("ignored-row", message, self._line(key), hint))
                continue
            for _, group in self._pairs(section):
                for analysis, forms in self._pairs(group):
                    try:
                        yield from self._tests_of(analysis, forms)
                    except MorphError as fault:
                        if self.nodes_left < 0:
                            raise
                        problems += fault.diagnostics
        if problems:
            raise MorphError(*problems)

    def _tests_of(
        self, key: yaml.Node, value: yaml.Node
    ) -> Iterator[tuple[str, str, bool, Position]]:
        """As in ``morph-test``, a ``~`` before the analysis turns each of its tests round."""
        written = self._text(key)
        analysis = written.lstrip(_NOT)
        if not analysis:
            raise error("this test has no analysis", self._pos(key), _EXAMPLE)
        forms = value.value if isinstance(value, yaml.SequenceNode) else [value]
        if not forms:
            yield analysis, "", False, self._pos(key)
        for node in forms:
            form = self._text(node)
            if not form.lstrip(_NOT):
                hint = "write [] if it must have none"
                raise error(f"{written} has no form after it", self._pos(key), hint)
            is_wanted = form.startswith(_NOT) == written.startswith(_NOT)
            yield analysis, form.lstrip(_NOT), is_wanted, self._pos(node)

    def _documents(self) -> list[yaml.Node]:
        try:
            return list(yaml.compose_all(self.source.text, yaml.BaseLoader))
        except yaml.MarkedYAMLError as fault:
            mark = fault.problem_mark or fault.context_mark
            pos = Position(self.source, *((mark.line + 1, mark.column + 1) if mark else ()))
            raise error(f"this is not YAML: {fault.problem}", pos, fault.context or "") from None
        except yaml.reader.ReaderError as fault:
            line = self.source.text.count("\n", 0, fault.position) + 1
            raise error(f"this is not YAML: {fault.reason}", Position(self.source, line)) from None
        except RecursionError:
            raise error("its lists are nested too deep", Position(self.source)) from None

    def _pairs(self, node: yaml.Node, within: tuple[yaml.Node, ...] = ()) -> _Pairs:
        """A key that stands twice comes twice. One that ``<<`` brings yields to an earlier one."""
        if isinstance(node, yaml.MappingNode):
            pairs = [(key, value) for key, value in node.value if not _is_merge(key)]
            for key, value in node.value:
                if _is_merge(key):
                    pairs += self._merged(value, pairs, (*within, node))
            return pairs
        if isinstance(node, yaml.ScalarNode) and not node.value:
            return []
        raise error("a key with a colon after it must stand here", self._pos(node), _EXAMPLE)

    def _merged(self, value: yaml.Node, own: _Pairs, within: tuple[yaml.Node, ...]) -> _Pairs:
        """What ``<<: *name`` or ``<<: [*one, *other]`` adds to the ``own`` pairs of a mapping."""
        added: _Pairs = []
        for mapping in value.value if isinstance(value, yaml.SequenceNode) else [value]:
            if mapping in within or len(within) > _DEEPEST_MERGE:
                message = "this is merged into itself, or through too many others"
                raise error(message, self._pos(mapping))
            self._count(mapping)
            taken = {self._text(key) for key, _ in (*own, *added)}
            pairs = self._pairs(mapping, within)
            added += [pair for pair in pairs if self._text(pair[0]) not in taken]
        return added

    def _text(self, node: yaml.Node) -> str:
        self._count(node)
        if not isinstance(node, yaml.ScalarNode):
            raise error(
                "a word must stand here", self._pos(node), "put it in quotes if it has a colon"
            )
        return str(node.value).strip()

    def _count(self, node: yaml.Node) -> None:
        self.nodes_left -= 1
        if self.nodes_left < 0:
            message = f"it stands for more than {_MOST_NODES:,} forms"
            raise error(message, self._pos(node), code="limit")

    def _pos(self, node: yaml.Node) -> Position:
        return Position(self.source, node.start_mark.line + 1, node.start_mark.column + 1)

    def _line(self, node: yaml.Node) -> Position:
        return Position(self.source, node.start_mark.line + 1)
