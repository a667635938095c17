"""What a trace says beyond its events: why an analysis is missing."""

from __future__ import annotations

from ...model.categories import Categorization
from ...model.results import Analysis, Decomposition
from ...model.trace import Log, Reason, Trace
from ..stages.pipeline import Pipeline
from ..stages.ranking import Candidate
from .explain import explain, explain_features, reasons


class Explainer:
    def __init__(self, pipeline: Pipeline) -> None:
        self.pipeline = pipeline

    def complete(self, log: Log, found: list[Candidate]) -> None:
        if log.detailed and not found:
            log.trace.reasons = reasons(log.trace)

    def explain(self, trace: Trace, wanted: Decomposition) -> Reason:
        return explain(self.pipeline.rules, trace, wanted)

    def explain_features(self, trace: Trace, nearest: Analysis, wanted: Categorization) -> Reason:
        return explain_features(trace, nearest, wanted, self.pipeline.ruleset.alphabet)
