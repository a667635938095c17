"""Tables in LaTeX, with labels in small capitals and forms in italics.

A few short grids are floats. Otherwise each is a ``longtable``, which runs over pages.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from .fitting import is_long, is_short, narrow_parts, wrapping
from .tables import PaperTable, Title, printable

_COMMANDS = {
    **{sign: f"\\{sign}" for sign in "#$%&_{}"},
    **{sign: f"{{{sign}}}" for sign in "[]*"},  # \\ would take these for its own
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    '"': r"\textquotedbl{}",
    "'": r"\textquotesingle{}",
    "`": r"\textasciigrave{}",
}
_LIGATURES = {"--", "–-", ",,", "<<", ">>", "‘‘", "’’", "!‘", "?‘"}
_NO_LIGATURE = r"{\kern0pt}"
"""LuaTeX would join the two across an empty group."""
_BEYOND_PDFLATEX = re.compile("[^ -~\n¡-ĥĨ-ķĹ-ľŁ-ňŊ-ťŨ-ž–—‘’]")

_MOST_FLOATS = 12


def document(tables: Sequence[PaperTable]) -> str:
    if not tables:
        return ""
    parts = [part for table in tables for part in narrow_parts(table)]
    can_float = len(parts) <= _MOST_FLOATS and all(map(is_short, parts))
    environment = _float if can_float else _longtable
    body = "\n\n".join("\n".join(environment(part)) for part in parts)
    return "\n".join(_needs(body, can_float)) + f"\n\n{body}\n"


def escaped(text: str) -> str:
    pieces = []
    previous = ""
    for character in printable(text):
        if previous + character in _LIGATURES:
            pieces.append(_NO_LIGATURE)
        is_second_space = previous == character == " "
        pieces.append("\\ " if is_second_space else _COMMANDS.get(character, character))
        previous = character
    return "".join(pieces)


def _needs(body: str, can_float: bool) -> Iterator[str]:
    packages = ["booktabs"]
    if not can_float:
        packages.append("longtable")
    if r"\arraybackslash" in body:
        packages.append("array")
    yield "% In the preamble:"
    yield rf"%   \usepackage{{{','.join(packages)}}}"
    if _BEYOND_PDFLATEX.search(body):
        yield r"%   \usepackage{fontspec}    % for XeLaTeX or LuaLaTeX"
        yield r"%   \setmainfont{CMU Serif}  % or any font with these letters and small capitals"
        yield r"%   \tracinglostchars=3      % a letter that the font lacks is an error"
    else:
        yield r"%   \usepackage[T1]{fontenc}  % for pdfLaTeX only"


def _float(table: PaperTable) -> Iterator[str]:
    yield r"\begin{table}[htbp]"
    yield r"  \centering"
    yield rf"  \caption{{{_title(table.title)}}}"
    yield r"  \smallskip"
    yield rf"  \begin{{tabular}}{{{_column_types(table)}}}"
    for line in (*_head(table), *_rows(table, r"\\"), r"\bottomrule"):
        yield f"    {line}"
    yield r"  \end{tabular}"
    yield r"\end{table}"


def _longtable(table: PaperTable) -> Iterator[str]:
    title = _title(table.title)
    lines = [rf"\caption{{{title}}} \\", *_head(table), r"\endfirsthead"]
    lines += [rf"\caption[]{{{title} (continued)}} \\", *_head(table), r"\endhead"]
    lines += [r"\bottomrule", r"\endfoot"]
    lines += _rows(table, r"\\*" if is_short(table) else r"\\")
    yield rf"\begin{{longtable}}{{{_column_types(table)}}}"
    yield from (f"  {line}" for line in lines)
    yield r"\end{longtable}"


def _head(table: PaperTable) -> Iterator[str]:
    yield r"\toprule"
    if any(table.columns):
        yield "& " + " & ".join(map(_label, table.columns)) + r" \\"
        yield r"\midrule"


def _rows(table: PaperTable, end: str) -> Iterator[str]:
    for row in table.rows:
        label = escaped(row.label) if table.has_flags else _label(row.label)
        cells = " & ".join([label, *map(_forms, row.cells)])
        yield f"{cells} {end}".lstrip()


def _title(title: Title) -> str:
    parts = [_forms([title.stem]), escaped(title.heading), _label(title.label)]
    return ", ".join(filter(None, parts)) + escaped(title.ending)


def _forms(words: Sequence[str]) -> str:
    return ", ".join(rf"\textit{{{escaped(word)}}}" for word in words)


def _label(label: str) -> str:
    """Only small letters become small capitals. A label that has its own stays as it is."""
    small = label.lower()
    is_in_capitals = label != small and label == small.upper()
    text = escaped(small if is_in_capitals else label)
    if is_long(label):
        text = text.replace(".", r".\allowbreak{}")
    return rf"\textsc{{{text}}}" if is_in_capitals else text


def _column_types(table: PaperTable) -> str:
    return "".join("l" if share is None else _paragraph(share) for share in wrapping(table))


def _paragraph(share: float) -> str:
    rounded_down = int(100 * share) / 100
    return rf">{{\raggedright\arraybackslash}}p{{{rounded_down}\linewidth}}"
