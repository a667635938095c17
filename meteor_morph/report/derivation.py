"""A trace as a tree, which ``templates/tree.js`` draws on the live page and in reports."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import Any

from ..base.alphabet import Alphabet
from ..base.errors import Position
from ..model.results import Analysis
from ..model.rules import Rule
from ..model.trace import Derivation, Reason, Step, Trace
from ..model.written import TableRule
from ..morph.diagnosis.explain import reasons
from .layout import count, some
from .traces import is_told_forward, other_reasons, unlisted_stems

_MOST_NODES = 400
_MOST_STEMS = 12
_WON = "won"
_ALSO = "also"
_DEAD = "dead"
_REMARK = "remark"


@dataclass
class _Node:
    text: str
    rule: Rule | None = None
    note: str = ""
    stage: str = ""
    state: str = _DEAD
    children: list[_Node] = field(default_factory=list)
    entry: str = ""
    """The listed stem that was found here."""
    pointer: str = ""
    """If that is an irregular form or a second stem, the ``$OF`` of its entry."""
    remark: str = ""
    parts: bool = False
    """Is this the step at which a derivation parts from the word?"""
    links: list[dict[str, Any]] = field(default_factory=list)
    """The lines that it is about, other than its rule."""
    keeps_order: bool = False
    is_form: bool = False
    """Is the text a word, whole or in pieces? That takes the direction of its letters."""

    def add(self, text: str, rule: Rule | None = None, note: str = "", stage: str = "") -> _Node:
        """A step that is there already is shared."""
        for child in self.children:
            if (child.text, child.stage) == (text, stage) and _is_same(child.rule, rule):
                return child
        self.children.append(_Node(text, rule, note, stage))
        return self.children[-1]

    def has(self, rule: Rule, note: str) -> bool:
        """Is that refusal drawn here, or below?"""
        is_here = _is_same(self.rule, rule) and self.note == note
        return is_here or any(child.has(rule, note) for child in self.children)

    def outcome(self) -> str:
        """For another way to this step. The step itself may be folded away, or far from there."""
        below = [self]
        for node in below:
            if node.stage == "look-up" and node.children:
                return f"gives {node.text} again"
            below += node.children
        notes = (node.note for node in below if node.note and not node.children)
        return next(notes, "no rule goes on from here")

    def distance(self) -> tuple[bool, int]:
        """Dead ends whose stem was found are the ones to read first, and then the short ones."""
        below = [node.distance() for node in self.children] or [
            (self.stage in ("AN", "look-up"), 0)
        ]
        return min(early for early, _ in below), 1 + sum(size for _, size in below)

    def to_json(self) -> dict[str, Any]:
        is_in_order = self.keeps_order or any(child.stage == "pieces" for child in self.children)
        ordered = self.children if is_in_order else sorted(self.children, key=_Node.distance)
        children = [node.to_json() for node in ordered]
        states = {self.state, *(child["state"] for child in children)}
        state = next(fate for fate in (_WON, _ALSO, _DEAD) if fate in states)
        rule = self.rule
        made: dict[str, Any] = {"text": self.text, "state": state, "stage": self.stage}
        if rule:
            made["rule"] = _link(rule.title, rule.pos)
        extras = {
            "entry": self.entry,
            "pointer": self.pointer,
            "remark": self.remark,
            "parts": self.parts,
            "links": self.links,
            "is_form": self.is_form,
        }
        made |= {name: value for name, value in extras.items() if value}
        note = self.note
        if not note and state == _DEAD and not children and self.stage != _REMARK:
            note = "no rule goes on from here"
        return made | {"note": note, "children": children}


def _link(title: str, pos: Position) -> dict[str, Any]:
    return {"title": title, "file": pos.source.name, "line": pos.line}


def _is_same(rule: Rule | None, other: Rule | None) -> bool:
    return (rule and (rule.origin or rule)) is (other and (other.origin or other))


def derivation(trace: Trace, alphabet: Alphabet, misses: Sequence[Reason] = ()) -> dict[str, Any]:
    """Each node has a ``state``: won on the way to the best analysis, also, or dead.

    ``misses`` are analyses that the word lacks. Those that tables derive, or that a rule refuses,
    are drawn too.
    """
    is_forward = is_told_forward(trace)
    if is_forward:
        root = _forward(trace)
    elif trace.is_told:
        root = _told(trace)
    else:
        root = _backward(trace, alphabet)
    drawn = _Node(trace.word)
    for reason in {reason.decomposition: reason for reason in misses}.values():
        if reason.derivation:
            _chain(drawn, reason.derivation).note = reason.message
        elif reason.rule and not trace.is_told and not root.has(reason.rule, reason.message):
            drawn.add(reason.decomposition, reason.rule, reason.message, reason.stage)
    root.children[:0] = drawn.children
    return root.to_json() | ({"forward": True} if is_forward else {})


def _forward(trace: Trace) -> _Node:
    root = _Node(trace.word)
    for place, (analysis, own) in enumerate(zip(trace.analyses, trace.derivations, strict=True)):
        assert own
        end = _chain(root, own._replace(stem="" if analysis.guess else analysis.parts[-1]))
        for rule in trace.paths[place]:
            if not rule.origin and rule.section != "AN" and (gist := _gist(rule, None)):
                end = end.add(gist, rule, "", rule.section)
        end.add(analysis.reading.described, None, "", "analysis").state = _ALSO if place else _WON
    for reason in other_reasons(trace)[:_MOST_NODES]:
        root.add(reason.decomposition, reason.rule, reason.message, reason.stage)
    _say_left_out(root, len(other_reasons(trace)) - _MOST_NODES)
    if stems := unlisted_stems(trace):
        root.add(some(stems, _MOST_STEMS), None, "not in the lexicon", "look-up")
    return root


def _say_left_out(root: _Node, steps: int) -> None:
    if steps > 0:
        root.remark = f"Left out of the drawing: {count(steps, 'step')}. trace --all shows them."


def _told(trace: Trace) -> _Node:
    """For a dictionary: each way to read the word, and under it the entry, rows and options."""
    root = _Node(trace.word, keeps_order=True)
    accepted: dict[str, _Node] = {}
    for heading, steps in groupby(trace.events[:_MOST_NODES], lambda step: step.about):
        start = root.add(heading, None, "", "look-up")
        for step in steps:
            end = _clauses(start, step, trace)
            if step.kind == "accepted":
                accepted.setdefault(heading, end)
                end.note = "another reading is taken" if trace.analyses else "but it is refused"
            elif step.kind == "refused":
                end.note = "refused"
            else:
                end.stage = _REMARK
                start = end
    for place, analysis in enumerate(trace.analyses):
        end = accepted.get(str(analysis.decomposition)) or next(iter(accepted.values()), root)
        end.add(analysis.reading.described, None, "", "analysis").state = _ALSO if place else _WON
    _say_left_out(root, len(trace.events) - _MOST_NODES)
    return root


def _clauses(node: _Node, step: Step, trace: Trace) -> _Node:
    for text, lines in trace.citations[step]:
        node = node.add(text)
        node.links = [_link(str(pos), pos) for pos in lines]
    return node


def _chain(root: _Node, own: Derivation) -> _Node:
    """The decomposition, each step, and the word."""
    node = root.add(own.decomposition, None, "", "pieces")
    node.entry = own.stem
    for number, step in enumerate(own.steps):
        if step.applies:
            node = node.add(step.form, step.rule, "", "" if step.rule else "stem")
            node.remark = step.note
            node.is_form = not step.rule or isinstance(step.rule, TableRule)
            if step.pointer:
                node.entry = step.form
                node.pointer = step.pointer
            node.parts = number == own.parts_at
    return node.add(own.word or "none", None, "", "word")


def _backward(trace: Trace, alphabet: Alphabet) -> _Node:
    root = _Node(trace.word)
    nodes: dict[str, _Node] = {}
    subjects: dict[tuple[str, str], list[Step]] = {}
    repeats: list[tuple[_Node, _Node]] = []
    left_out = 0
    routes = dict.fromkeys(step for route in trace.routes for step in route)
    for step in (*routes, *trace.events):
        if step.stage == "AN" and step.kind == "apply":
            parent = nodes.setdefault(step.before, root)
            if step.before != step.after and (step in routes or len(nodes) < _MOST_NODES):
                node = parent.add(step.after[1:-1], step.rule, "", "AN")
                if nodes.setdefault(step.after, node) is not node:
                    repeats.append((node, nodes[step.after]))
            elif step.before != step.after:
                left_out += 1
        elif step.about and step.stage != "the choice":
            subjects.setdefault((step.origin, step.about), []).append(step)
    lost = dict(subjects)
    for at, analysis in enumerate(trace.analyses):
        about = str(analysis.decomposition.folded(alphabet))
        route = trace.routes[at:] or [()]
        keys = [key for key in subjects if key[1] == about]
        key = next((key for key in keys if route[0] and key[0] == route[0][-1].after), None)
        key = key or next(iter(keys), ("", about))
        lost.pop(key, None)
        steps = subjects.get(key, [])
        found = _looked_up(nodes.get(key[0], root), analysis, steps, trace)
        _succeeded(found, analysis, steps, trace.paths[at]).state = _ALSO if at else _WON
    why = {reason.decomposition: reason for reason in (*_reasons(trace), *trace.reasons)}
    for (origin, about), steps in list(lost.items())[:_MOST_NODES]:
        reason = why.get(about)
        last = steps[-1]
        if any(key not in lost for key in subjects if key[1] == about):
            nodes.get(origin, root).add(about, None, f"gives {about} again", "look-up")
        elif reason:
            node = nodes.get(origin, root).add(about, reason.rule, reason.message, reason.stage)
            listed = (step for step in steps if (step.stage, step.kind) == ("look-up", "found"))
            node.entry = next((step.before for step in listed), "")
        else:
            root.add(about, last.rule, f"{last.before} {last.note}", last.stage)
    for repeat, first in repeats:
        repeat.note = first.outcome()
    if trace.stopped:
        root.add("stopped", None, trace.stopped.message)
    for reason in () if subjects else trace.reasons:  # two-level rules have blocked every split
        if reason.rule:
            root.add(reason.decomposition, reason.rule, reason.message, reason.stage)
    _say_left_out(root, left_out + max(0, len(lost) - _MOST_NODES))
    root.note = next((reason.message for reason in trace.reasons if not root.children), "")
    return root


def _reasons(trace: Trace) -> tuple[Any, ...]:
    return reasons(trace) if any(step.stage == "AN" for step in trace.events) else ()


def _looked_up(node: _Node, analysis: Analysis, steps: list[Step], trace: Trace) -> _Node:
    if irregular := next(filter(None, map(trace.irregular.get, steps)), None):
        form, pointer = irregular
        node = node.add(form, None, "", "stem")
        node.entry = form
        node.pointer = pointer
        node.remark = f"listed as {pointer}"
    node = node.add(analysis.morphemes, None, "a guess" if analysis.guess else "", "look-up")
    if any(step.kind == "found" for step in steps) or analysis.parts[1:]:
        node.entry = "" if analysis.guess else analysis.parts[-1]
    for morpheme, (pos,) in trace.citations.get(analysis, ()):
        if _link(morpheme, pos) not in node.links:
            node.links.append(_link(morpheme, pos))
    return node


def _succeeded(node: _Node, analysis: Analysis, steps: list[Step], path: tuple[Rule, ...]) -> _Node:
    """Each later rule of its path, and last the analysis."""
    for rule in dict.fromkeys(rule for rule in path if rule.section != "AN"):
        step = next((step for step in steps if step.rule is rule and step.kind == "apply"), None)
        if step:
            node = node.add(_gist(rule, step), rule, "", step.stage)
    return node.add(analysis.reading.described, None, "", "analysis")


def _gist(rule: Rule, step: Step | None) -> str:
    """What the rule adds, since the whole categorization stands at the end."""
    results = () if rule.origin else getattr(rule, "results", ())
    features = getattr(rule, "features", ())
    given = " ".join(map(str, results)) or " ".join(
        f"({feature} {value})" for feature, value in features
    )
    if given or not step:
        return given
    return step.before if step.stage == "grammar" else step.after or step.before
