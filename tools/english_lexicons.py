"""Import what SCOWL and WordNet's exception lists attest into the lexicons of ``english``.

    python tools/english_lexicons.py /usr/share/dict/scowl /usr/share/wordnet

It rewrites scowl-stems.lex and scowl-marks.lex in several passes. Each pass asks the rule set, with
what the earlier passes wrote, which words it still cannot analyze.
"""

from __future__ import annotations

import sys
from pathlib import Path

from english import forms, marks, stems
from english.evidence import Evidence

PASSES = (
    stems.add_irregular_verbs,
    forms.inherit,
    stems.add_stems,
    stems.add_acronyms,
    marks.mark_spellings,
    marks.mark_names,
    forms.inherit,
    forms.add_irregular_forms,
    marks.mark_rare,
    marks.mark_rivals,
    forms.rank_variants,
)

if __name__ == "__main__":
    known = Evidence(*map(Path, sys.argv[1:3]))
    for step in PASSES:
        known.save()
        step(known)
    known.save()
