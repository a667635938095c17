"""Networks as lines, and drawn on a page."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ..base.errors import width
from ..report.layout import Line, View
from ..report.pages import filled
from .network import Network

_ROW = 38
_LETTER = 7.4
_GAP = 90


def _predicate(network: Network) -> str:
    return "not " * network.negated + f"{network.action}({', '.join(network.arguments.values())})"


def _adjuncts(network: Network) -> list[str]:
    words = (
        (e["preposition"], *e["modifiers"], e["nominal"], f"({e['sense']})")
        for e in network.adjuncts
    )
    return list(map(" ".join, words))


def network_view(network: Network) -> View:
    yield Line(network.clause, "head")
    if not network.action:
        yield Line("  no reading", "bad")
        yield from (Line(f"    {each}") for each in network.failures)
        return
    yield Line(f"  {_predicate(network)}  {network.sense}, by {network.template}", "good")
    for name, word in network.arguments.items():
        yield Line(f"    {name}  {word} ({network.senses[name]})")
    yield from (Line(f"    {each}") for each in _adjuncts(network))
    yield from (Line(f"  given    {each.text}") for each in network.propositions)
    yield from (Line(f"  implies  {each.text}  ({each.source})") for each in network.implications)


def network_page(networks: Sequence[Network]) -> str:
    drawings = [(each, _drawing(each) if each.action else None) for each in networks]
    return filled("networks.html", __package__, title="Networks", drawings=drawings)


def _drawing(network: Network) -> dict[str, Any]:
    """Three columns: the predicate, the arguments, and the propositions, each tied to its own."""
    said = [*network.propositions, *network.implications]
    names = sorted({*network.arguments, *(name for each in said for name in each.arguments)})
    arguments = [
        f"{n}: {network.arguments[n]} ({network.senses[n]})"
        if n in network.arguments
        else f"{n}: inferred"
        for n in names
    ]
    columns = [
        [("predicate", "not " * network.negated + str(network.sense))],
        [
            *(("argument", text) for text in arguments),
            *(("adjunct", e) for e in _adjuncts(network)),
        ],
        [
            *(("given", e.text) for e in network.propositions),
            *(("implied", f"{e.text} ({e.source})") for e in network.implications),
        ],
    ]
    height = _ROW * max(map(len, columns))
    x = 2.0
    nodes: list[list[dict[str, Any]]] = []
    for column in columns:
        size = 24 + _LETTER * max((width(text) for _, text in column), default=0)
        step = height / max(1, len(column))
        nodes.append(
            [
                {"kind": kind, "text": text, "x": x, "y": step * (at + 0.5), "width": size}
                for at, (kind, text) in enumerate(column)
            ]
        )
        x += size + _GAP
    ties = [(nodes[0][0], node) for node in nodes[1]]
    ties += (
        (nodes[1][names.index(n)], node)
        for each, node in zip(said, nodes[2], strict=True)
        for n in each.arguments
    )
    return {
        "width": x - _GAP + 2,
        "height": height,
        "nodes": [n for c in nodes for n in c],
        "ties": ties,
    }
