"""The record of one word's way through the rules, and the reason why an analysis is missing.

For *cats* one ``Step`` says that AN 1 turned ``(C A T S)`` into ``(C A T (S))``, and the next that
*cat* was found.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from ..base.alphabet import Alphabet
from ..base.errors import Diagnostic, Position
from .results import Analysis, Decomposition
from .rules import Rule


def _place(rule: Rule | None) -> dict[str, str | None]:
    return {"rule": str(rule.pos) if rule else None, "rule_title": rule.title if rule else None}


Stage = Literal["AN", "look-up", "MC", "RD", "the choice", "spelling", "grammar", "dictionary"]
Event = Literal[
    "apply",
    "fail",
    "branch",
    "resume",
    "result",
    "found",
    "missing",
    "shaped",
    "list",
    "done",
    "discard",
    "rank",
    "accepted",
    "refused",
    "remark",
]


class Step(NamedTuple):
    """One event. ``kind`` is apply, fail, or one of the remarks in docs/commands.md."""

    stage: Stage
    kind: Event
    rule: Rule | None = None
    before: str = ""
    after: str = ""
    note: str = ""
    about: str = ""
    """The decomposition that is being worked on, from the look-up on."""
    nearness: int = 0
    """For a failure, how far the rule got: the nearest miss makes the best explanation."""
    origin: str = ""
    """From the look-up on, the workspace that the analysis rules left. Empty for the whole word."""

    def to_json(self) -> dict[str, Any]:
        texts = {name: getattr(self, name) for name in ("before", "after", "note", "about")}
        return {"stage": self.stage, "kind": self.kind, **_place(self.rule), **texts}


class Citation(NamedTuple):
    """A clause of a step's sentence, or a morpheme, with the lines that it is about."""

    text: str
    lines: tuple[Position, ...]


class _DerivationStepTuple(NamedTuple):
    form: str
    rule: Rule | None = None
    """A row, a class, a line of a change, or an analysis rule. None for the stem."""
    note: str = ""
    applies: bool = True
    """False for a change that left the form as it was. Only ``failed`` asks for those."""


class DerivationStep(_DerivationStepTuple):
    """A line of a derivation: the word so far, as ``бойц + ом``, and what made it so.

    As with ``Reason``, the tuple cannot grow.
    """

    pointer: str = ""
    """For an irregular form or a second stem, the ``$OF`` of the entry that lists it."""

    def to_json(self) -> dict[str, Any]:
        return {"form": self.form, **_place(self.rule), "note": self.note, "applies": self.applies}


class Derivation(NamedTuple):
    """How the tables make a word of a stem and its affixes."""

    decomposition: str
    stem: str
    steps: tuple[DerivationStep, ...]
    word: str
    """Empty if they come to none."""
    parts_at: int | None = None
    """For another word than the one that was wanted, the step at which the two part."""

    def to_json(self) -> dict[str, Any]:
        return self._asdict() | {"steps": [step.to_json() for step in self.steps]}


class _ReasonTuple(NamedTuple):
    decomposition: str
    stage: str
    message: str
    rule: Rule | None = None


class Reason(_ReasonTuple):
    """Why a decomposition gave no analysis: the stage, the rule to look at, and a sentence.

    Programs unpack it, so the tuple cannot grow. What is newer stands beside it.
    """

    derivation: Derivation | None = None
    """What the tables make of it."""
    has_remedy: bool = False
    """Does the message name one mark or one line that makes all the difference?"""

    def __str__(self) -> str:
        return f"lost at {self.stage}: {self.message}"

    def to_json(self) -> dict[str, Any]:
        fields = {"decomposition": self.decomposition, "stage": self.stage, "message": self.message}
        derivation = {"derivation": self.derivation.to_json()} if self.derivation else {}
        return fields | _place(self.rule) | derivation


@dataclass
class Trace:
    """The analysis of ``word``, step by step."""

    word: str
    failed: bool = False
    """Do ``steps`` include the rules that failed?"""
    events: list[Step] = field(default_factory=list, repr=False)
    """The steps, with those that ``steps`` may leave out."""
    passed: list[range] = field(default_factory=list, repr=False)
    """In a large rule set, the places of analysis rules that failed without an event."""
    decompositions: tuple[Decomposition, ...] = ()
    analyses: tuple[Analysis, ...] = ()
    paths: tuple[tuple[Rule, ...], ...] = ()
    """For each analysis, the rules that made it."""
    routes: tuple[tuple[Step, ...], ...] = ()
    """For each analysis, the steps of AN that led to it."""
    reasons: tuple[Reason, ...] = ()
    """For a word with no analysis, why each decomposition failed."""
    stopped: Diagnostic | None = None
    """The limit that ended the analysis early, if one did."""
    derivations: tuple[Derivation | None, ...] = ()
    """With tables or sound changes: for each analysis, how they make the word, if they do."""
    is_of_tables: bool = False
    citations: dict[Step | Analysis, list[Citation]] = field(default_factory=dict, repr=False)
    """For a dictionary, the clauses of each step. For two-level rules, each analysis's entries."""
    irregular: dict[Step, tuple[str, str]] = field(default_factory=dict, repr=False)
    """For each look-up that found an irregular form, that form and the ``$OF`` of its entry."""

    @property
    def is_told(self) -> bool:
        """Is each step a sentence about a dictionary, with its reason in it?"""
        return any(step.stage == "dictionary" for step in self.events)

    @property
    def steps(self) -> list[Step]:
        shown = (step for step in self.events if self.failed or step.kind not in ("fail", "shaped"))
        return [step for step in shown if not self.is_of_tables or not _is_bookkeeping(step)]

    def to_json(self) -> dict[str, Any]:
        derivations = [own and own.to_json() for own in self.derivations]
        return {
            "word": self.word,
            "steps": [step.to_json() for step in self.steps],
            "decompositions": [decomposition.to_json() for decomposition in self.decompositions],
            "analyses": [analysis.to_json() for analysis in self.analyses],
            "reasons": [reason.to_json() for reason in self.reasons],
            "error": self.stopped.message if self.stopped else None,
        } | ({"derivations": derivations} if self.is_of_tables else {})


def _is_bookkeeping(step: Step) -> bool:
    """Is it only how the rules that a table stands for find their way?"""
    if step.rule and step.rule.origin:
        return step.kind != "apply" or step.before == step.after
    return step.kind in ("resume", "list")


class Log:
    """Where an engine writes its steps. ``detailed`` asks for what why-not needs too."""

    def __init__(self, trace: Trace, detailed: bool, alphabet: Alphabet) -> None:
        self.trace = trace
        self.alphabet = alphabet
        self.detailed = detailed
        self.about = self.stem = self.origin = ""

    def turn_to(self, decomposition: Decomposition) -> None:
        """The steps that follow are about this decomposition."""
        self.about = str(decomposition.folded(self.alphabet))
        self.stem = decomposition.stem

    def __call__(
        self,
        stage: Stage,
        kind: Event,
        rule: Rule | None = None,
        before: str = "",
        after: str = "",
        note: str = "",
        nearness: int = 0,
    ) -> Step:
        if self.alphabet.units:
            before, after, note = map(self.alphabet.decode, (before, after, note))
        said = before, after, note, self.about, nearness, self.origin
        self.trace.events.append(Step(stage, kind, rule, *said))
        return self.trace.events[-1]
