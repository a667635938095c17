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


def _negated(network: Network, text: str) -> str:
    return f"not {text}" if network.negated else text


def _predicate(network: Network) -> str:
    return _negated(network, f"{network.action}({', '.join(network.arguments.values())})")


def _adjuncts(network: Network) -> list[str]:
    words = (
        (adjunct["preposition"], *adjunct["modifiers"], adjunct["nominal"], f"({adjunct['sense']})")
        for adjunct in network.adjuncts
    )
    return list(map(" ".join, words))


def network_view(network: Network) -> View:
    yield Line(network.clause, "head")
    if not network.action:
        yield Line("  no reading", "bad")
        yield from (Line(f"    {failure}") for failure in network.failures)
        return
    yield Line(f"  {_predicate(network)}  {network.sense}, by {network.template}", "good")
    for name, word in network.arguments.items():
        yield Line(f"    {name}  {word} ({network.senses[name]})")
    yield from (Line(f"    {adjunct}") for adjunct in _adjuncts(network))
    yield from (Line(f"  given    {proposition.text}") for proposition in network.propositions)
    yield from (
        Line(f"  implies  {proposition.text}  ({proposition.source})")
        for proposition in network.implications
    )


def network_page(networks: Sequence[Network]) -> str:
    drawings = [(network, _drawing(network) if network.action else None) for network in networks]
    return filled("networks.html", __package__, title="Networks", drawings=drawings)


def _drawing(network: Network) -> dict[str, Any]:
    """Three columns: the predicate, the arguments, and the propositions, each tied to its own."""
    said = [*network.propositions, *network.implications]
    names = sorted(set(network.arguments).union(*(proposition.arguments for proposition in said)))
    middle = [("argument", _argument(network, name)) for name in names]
    middle += [("adjunct", adjunct) for adjunct in _adjuncts(network)]
    right = [("given", proposition.text) for proposition in network.propositions]
    right += [("implied", f"{implied.text} ({implied.source})") for implied in network.implications]
    columns = [[("predicate", _negated(network, str(network.sense)))], middle, right]
    height = _ROW * max(map(len, columns))
    x = 2.0
    placed = []
    for column in columns:
        size = 24 + _LETTER * max((width(text) for _, text in column), default=0)
        step = height / max(1, len(column))
        nodes = [
            {"kind": kind, "text": text, "x": x, "y": step * (row + 0.5), "width": size}
            for row, (kind, text) in enumerate(column)
        ]
        placed.append(nodes)
        x += size + _GAP
    (predicate,), arguments, propositions = placed
    ties = [(predicate, argument) for argument in arguments]
    for proposition, node in zip(said, propositions, strict=True):
        ties += ((arguments[names.index(name)], node) for name in proposition.arguments)
    nodes = [predicate, *arguments, *propositions]
    return {"width": x - _GAP + 2, "height": height, "nodes": nodes, "ties": ties}


def _argument(network: Network, name: str) -> str:
    if name not in network.arguments:
        return f"{name}: inferred"
    return f"{name}: {network.arguments[name]} ({network.senses[name]})"
