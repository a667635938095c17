"""What ``check`` has found, for a terminal. A flood of warnings is grouped by its causes."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence

from ..base.errors import Diagnostic
from .layout import Line, count

_FLOOD = 10
"""More warnings with one code than this are grouped."""
_CAUSES = 5
_LINES = 5


def finding_lines(findings: Sequence[Diagnostic], everything: bool) -> Iterator[Line]:
    """The groups come first, so that all else stays on the screen."""
    sizes = Counter(own.code for own in findings if own.severity == "warning")
    codes = [code for code, size in sizes.most_common() if size > _FLOOD and not everything]
    floods: dict[str, list[Diagnostic]] = {code: [] for code in codes}
    others = []
    for finding in findings:
        if finding.severity == "warning" and finding.code in floods:
            floods[finding.code].append(finding)
        else:
            others.append(finding)
    for code, warnings in floods.items():
        yield from _flood(code, warnings)
    yield from (Line(str(finding)) for finding in others)


def _flood(code: str, warnings: list[Diagnostic]) -> Iterator[Line]:
    """Warnings with the same hint have the same cause."""
    causes: dict[str, list[Diagnostic]] = {}
    for finding in warnings:
        causes.setdefault(finding.hint, []).append(finding)
    largest = sorted(causes.values(), key=len, reverse=True)
    yield Line(f"{code}: {count(len(warnings), 'warning')}; --all shows each", "head")
    for first, *rest in largest[:_CAUSES]:
        yield Line(str(first))
        if rest:
            places = ", ".join(_place(own, first) for own in rest[:_LINES])
            ending = ", …" if len(rest) > _LINES else ""
            yield Line(f"      and {len(rest):,} more like it, at {places}{ending}", "note")
    if smaller := largest[_CAUSES:]:
        total = sum(map(len, smaller))
        yield Line(f"      and {total:,} more, with {count(len(smaller), 'other cause')}", "note")
    yield Line()


def _place(finding: Diagnostic, first: Diagnostic) -> str:
    pos = finding.pos
    if pos and first.pos and pos.source is first.pos.source:
        return f"line {pos.line}"
    return str(pos)
