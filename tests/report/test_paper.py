"""Paradigms as Markdown and LaTeX."""

import re
from pathlib import Path

import pytest
from conftest import ROOT, one_engine
from markdown_it import MarkdownIt

import meteor_morph
from meteor_morph import MorphError, MorphWarning, format_paradigms
from meteor_morph.report.grids import numbered
from meteor_morph.report.paper import latex, markdown

NOUN = """[SLOTS] (N (NUMBER (PL (s) (NUM PL)) ($ELSE (NUM SG)))
  (CASE (GEN (n) (CASE GEN)) ($ELSE (CASE NOM)))) [LEXICON] ((kala talo) (N))"""
KALA = """\
Table: *kala*, N

|     | SG      | PL       |
| --- | ------- | -------- |
| NOM | *kala*  | *kalas*  |
| GEN | *kalan* | *kalasn* |
"""


@pytest.fixture
def cookbook(write):
    text = (ROOT / "docs/cookbook.md").read_text("utf-8")
    for name, rules in re.findall(r"(?ms)^<!-- file: (\S+) -->\n```\w*\n(.*?)^```$", text):
        write(name, rules)


def tables(text):
    """As a parser reads them: for each table its rows, and for each cell its text."""
    found = []
    is_in_table = False
    for token in MarkdownIt("commonmark").enable(["table", "strikethrough"]).parse(text):
        if token.type in ("table_open", "table_close"):
            is_in_table = token.type == "table_open"
            found += [[]] if is_in_table else []
        elif token.type == "tr_open":
            found[-1].append([])
        elif token.type == "inline" and is_in_table:
            assert {child.type for child in token.children} <= {"text", "em_open", "em_close"}
            found[-1][-1].append("".join(child.content for child in token.children))
    return found


def labels(*arguments, **options):
    """Those of the columns and of the rows of the first table."""
    head, *rows = tables(format_paradigms(*arguments, **options))[0]
    return head[1:], [row[0] for row in rows]


def test_russian_has_its_cases_down_in_the_order_of_its_table(cookbook):
    assert labels("russian.morph", "кошка") == (
        ["SG", "PL"],
        ["NOM", "GEN", "DAT", "ACC", "INS", "LOC"],
    )


def test_finnish_possessors_are_leipzigs_and_its_cases_the_authors(cookbook):
    across, down = labels("finnish.morph", "katu", columns="poss", depth=3)
    assert across == ["", "1SG.POSS", "2SG.POSS", "1PL.POSS", "2PL.POSS", "3.POSS"]
    assert down[:5] == ["SG.NOM", "SG.GEN", "SG.PRT", "SG.INE", "SG.ELA"]


def test_slots_make_the_grid_where_affixes_give_no_features(cookbook):
    (rows,) = tables(format_paradigms("luganda.morph", "lab"))
    assert rows[0] == ["", "IND", "SBJV", "PST.IND", "PST.SBJV", "FUT.IND", "FUT.SBJV"]
    assert rows[1] == ["S1SG", "ndaba", "ndabe", "nalaba", "nalabe", "ndilaba", "ndilabe"]
    assert [row[0] for row in rows[2:7:4]] == ["S1SG.O1SG", "S2SG"]


def test_spanish_tenses_are_named_by_their_tags_and_told_apart():
    across, down = labels("spanish", "hablar", features={"PERSON": "1"})
    assert across == ["SG", "PL"]
    assert down[:4] == ["IND.PRS", "IND.PST.PFV", "IND.PST.IPFV", "IND.FUT"]
    assert down[-4:] == ["SBJV.PRS", "SBJV.PST.RA", "SBJV.PST.SE", "SBJV.FUT"]


def test_an_unmarked_third_person_follows_the_second():
    wanted = {"COPULA": "PAST", "NUM": "SG", "CASE": "LOC"}
    _, down = labels("turkish", "ev", features=wanted, depth=3, columns="POSS")
    assert down == ["1SG", "2SG", "3SG", "1PL", "2PL", "3PL"]


def test_a_rows_note_is_its_label_and_the_fullest_slot_gives_the_order():
    wanted = {"MOOD": "IND", "TENSE": "FUT", "POLARITY": "POS"}
    _, down = labels("swahili", "soma", features=wanted, depth=2)
    assert down[:5] == ["1SG.SBJ", "2SG.SBJ", "1PL.SBJ", "2PL.SBJ", "CL1.SBJ"]


def test_english_is_labelled_without_a_table():
    assert labels("english", "walk", pos="V") == (
        ["INF", "FIN.PRS", "FIN.PST", "PTCP.PRS", "PTCP.PST", "GER"],
        ["", "3SG"],
    )


def test_one_cell_has_the_gloss_of_its_affixes():
    assert tables(format_paradigms("english", "go", tags="VBD")) == [[["", ""], ["PST", "went"]]]


def test_two_level_features_with_signs(write):
    page = (ROOT / "docs/two-level.md").read_text("utf-8")
    rules = re.search(r"(?s)<!-- file: plural.twolevel -->\n```\w*\n(.*?)```", page)[1]
    (rows,) = tables(format_paradigms(write("a.twolevel", rules), "box"))
    assert rows == [["", ""], ["NON-PLU", "box"], ["PLU", "boxes"]]


def test_flags_keep_their_case(dictionary):
    path = dictionary("SFX a Y 1 | SFX a 0 s . | SFX A Y 1 | SFX A 0 ed .", "walk/aA")
    assert re.findall(r"(\S+) & \\textit{(\w+)}", format_paradigms(path, "walk", "latex")) == [
        ("none", "walk"),
        ("-a", "walks"),
        ("-A", "walked"),
    ]


FUSED = """[SLOTS] (V (TENSE (NOW (a) (TENSE PRS)) (THEN (o) (TENSE PST)) (SOON (u) (TENSE FUT)))
  (AGREEMENT $REQUIRED
    (ME (m) (PERSON P1) (NUM SG)) (THEE (s) (PERSON P2) (NUM SG))
    (US (n) (PERSON P1) (NUM PL)) (YOU (t) (PERSON P2) (NUM PL)))) [LEXICON] (am (V))"""


def test_features_of_one_affix_go_as_its_rows_do(run, write):
    assert labels(write("a.morph", FUSED), "am", columns="TENSE")[1] == ["1SG", "2SG", "1PL", "2PL"]
    lines = run("generate", "-r", "a.morph", "am", "--columns", "TENSE").stdout.splitlines()
    assert [line[:5] for line in lines[2:6]] == ["P1 SG", "P2 SG", "P1 PL", "P2 PL"]


@one_engine
def test_another_table_does_not_order_a_nouns_values(run):
    lines = run("generate", "-r", "spanish", "--pos", "N", "niño", "--columns", "GENDER").stdout
    assert lines.splitlines()[1].split()[-2:] == ["MASC", "FEM"]


@one_engine
def test_grids_are_in_the_order_of_the_table(run):
    said = run("generate", "-r", "spanish", "hablar", "--grid").stdout
    assert said.index("hablamos") < said.index("hablando") < said.index("hablados")


def test_two_features_with_one_label_add_their_names(write):
    rules = """[SLOTS] (V (ONE (AA (m) (AGENT 1SG)) (BB (s) (AGENT 2SG)))
      (TWO (CC (i) (GOAL 1SG)) (DD (u) (GOAL 3SG)))) [LEXICON] (da (V))"""
    assert labels(write("a.morph", rules), "da", columns="GOAL") == (
        ["", "1SG.GOAL", "3SG.GOAL"],
        ["", "1SG.AGENT", "2SG.AGENT"],
    )


def test_labels_that_join_to_the_same_text_are_numbered(write):
    rules = """[SLOTS] (V (ONE (AA (m) (F X)) (BB (s) (F X.Y))) (TWO (CC (i) (G Y))))
      [LEXICON] (da (V))"""
    across, _ = labels(write("a.morph", rules), "da", columns=["F", "G"])
    assert across == ["", "Y", "X", "X.Y (1)", "X.Y (2)", "X.Y.Y"]
    assert numbered(["A", "A (1)", "A"]) == ["A (2)", "A (1)", "A (3)"]


@pytest.mark.parametrize(
    ("text", "in_markdown", "in_latex"),
    [
        ("a|b", r"a\|b", r"a\textbar{}b"),
        ("*[a]", r"\*\[a\]", "{*}{[}a{]}"),
        ("_#$%&{}", r"\_\#\$%\&\{\}", r"\_\#\$\%\&\{\}"),
        ("\\^~", r"\\\^\~", r"\textbackslash{}\textasciicircum{}\textasciitilde{}"),
        ("<<b>", r"\<\<b\>", r"\textless{}{\kern0pt}\textless{}b\textgreater{}"),
        ("a-b---", r"a-b-\-\-", r"a-b-{\kern0pt}-{\kern0pt}-"),
        ("''\"", r"\'\'\"", r"\textquotesingle{}\textquotesingle{}\textquotedbl{}"),
        ("!`,,", r"!\`,,", r"!\textasciigrave{},{\kern0pt},"),
        ("www.a...", r"www\.a.\.\.", "www.a..."),
        ("@a:b:", r"\@a\:b\:", "@a:b:"),
        (" a  b", "&#32;a &#32;b", r" a \ b"),
        ("\x1b\n", r"\\x1b\\x0a", r"\textbackslash{}x1b\textbackslash{}x0a"),
    ],
)
def test_escapes(text, in_markdown, in_latex):
    assert (markdown.escaped(text), latex.escaped(text)) == (in_markdown, in_latex)


SIGNS = """[SLOTS] (N (NUMBER (MANY (s) (NUM "[P|L]")) ($ELSE (NUM "*S&G")))
  (CASE (X ("--") (CASE "A%") ($NOTE GLOSS "<b>_"))))"""


@pytest.mark.parametrize(
    "stem", ["a|b", "*a*", "a\\", "\\|", "`a`", "&amp;", "<i>", "[a](b)", "~~a~~"]
)
def test_a_markdown_parser_reads_back_what_was_typed(write, stem):
    text = format_paradigms(write("a.morph", SIGNS), stem, pos="N", columns="CASE")
    assert tables(text) == [
        [["", "", "<b>_"], ["*S&G", stem, f"{stem}--"], ["[P|L]", f"{stem}s", f"{stem}s--"]]
    ]


def test_latex_with_signs_and_cyrillic(write):
    text = format_paradigms(write("a.morph", SIGNS), "я_", "latex", "CASE", pos="N")
    assert text == (
        r"""% In the preamble:
%   \usepackage{booktabs}
%   \usepackage{fontspec}    % for XeLaTeX or LuaLaTeX
%   \setmainfont{CMU Serif}  % or any font with these letters and small capitals
%   \tracinglostchars=3      % a letter that the font lacks is an error

\begin{table}[htbp]
  \centering
  \caption{\textit{я\_}, N}
  \smallskip
  \begin{tabular}{lll}
    \toprule
    &  & \textless{}b\textgreater{}\_ \\
    \midrule
    \textsc{{*}s\&g} & \textit{я\_} & \textit{я\_-{\kern0pt}-} \\
    \textsc{{[}p\textbar{}l{]}} & \textit{я\_s} & \textit{я\_s-{\kern0pt}-} \\
    \bottomrule
  \end{tabular}
\end{table}
"""
    )


def test_a_long_grid_runs_over_pages(cookbook):
    lines = format_paradigms("finnish.morph", "talo", "latex", affixes="P1SG").splitlines()
    assert lines[1] == r"%   \usepackage{booktabs,longtable}"
    assert [line.strip() for line in lines[4:18]] == [
        r"\begin{longtable}{lll}",
        r"\caption{\textit{talo}, N} \\",
        r"\toprule",
        r"& \textsc{sg} & \textsc{pl} \\",
        r"\midrule",
        r"\endfirsthead",
        r"\caption[]{\textit{talo}, N (continued)} \\",
        r"\toprule",
        r"& \textsc{sg} & \textsc{pl} \\",
        r"\midrule",
        r"\endhead",
        r"\bottomrule",
        r"\endfoot",
        r"\textsc{nom} & \textit{taloni} & \textit{taloni} \\",
    ]


def test_a_wide_grid_is_cut_and_loses_no_form(cookbook):
    text = format_paradigms("russian.morph", "кошка", "latex", ["CASE", "NUM"])
    assert re.findall(r"\\caption.*, (part .*)}", text) == ["part 1 of 2", "part 2 of 2"]
    cells = re.findall(r"& \\textit{(\w+)}", text)
    assert " ".join(cells) == (
        "кошка кошки кошке кошку кошкой кошке кошки кошек кошкам кошек кошками кошках"
    )


def test_a_cell_with_many_forms_wraps(write):
    rows = " ".join(f'(PL ("{letter * 9}") (NUM PL))' for letter in "bcdfgh")
    text = format_paradigms(write("a.morph", f"[SLOTS] (N (NUMBER {rows}))"), "a", "latex", pos="N")
    assert r"\usepackage{booktabs,array}" in text
    assert r"\begin{tabular}{l>{\raggedright\arraybackslash}p{0.88\linewidth}}" in text


def test_the_command_prints_only_the_document(run, write):
    write("a.morph", NOUN)
    result = run("generate", "-r", "a.morph", "kala", "zzz", "talo", "--format", "markdown")
    assert result.stdout == KALA + "\n" + KALA.replace("kala", "talo")
    assert result.stderr == "zzz: no forms; for a stem that is not listed, give --pos\n"
    assert run("generate", "-r", "a.morph", "zzz", "--format", "latex").stdout == ""


def test_several_stems_share_one_comment(run, write):
    said = run("generate", "-r", write("a.morph", NOUN), "kala", "talo", "--format", "latex").stdout
    assert (said.count("% In the preamble"), said.count(r"\begin{table}")) == (1, 2)


def test_the_page_is_written_beside_the_document(run, write):
    write("a.morph", NOUN)
    command = "generate -r a.morph kala --grid --format markdown --html a.html"
    result = run(*command.split())
    assert (result.stdout, result.stderr) == (KALA, "wrote a.html\n")
    assert ">kalasn</td>" in Path("a.html").read_text("utf-8")


def test_a_paradigm_that_is_cut_short_says_so(run, write, monkeypatch):
    analyzer = meteor_morph.load(write("a.morph", NOUN))
    monkeypatch.setattr(analyzer.ruleset, "most_forms", 2)
    monkeypatch.setattr("meteor_morph.cli.generate.load", lambda *_: analyzer)
    notice = "kala has more than 2 forms, and these are the first 3."
    result = run("generate", "kala", "--format", "markdown")
    assert result.stderr.startswith(notice)
    with pytest.warns(MorphWarning, match=notice):
        assert format_paradigms(analyzer, "kala") == result.stdout


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--all --format latex", "--all takes no stems, and draws no grids"),
        ("kala --grid --format tsv", "a grid is shown as text, markdown or latex"),
        ("kala --format latex --columns MOOD", "has no feature MOOD"),
    ],
)
def test_what_the_command_refuses(run, write, options, message):
    result = run("generate", "-r", write("a.morph", NOUN), *options.split())
    assert (result.exit_code, result.stdout) == (2, "") and message in result.stderr


def test_a_row_named_by_one_letter_is_labelled_by_its_value(write):
    rows = NOUN.replace("(PL (s)", "(P (s)").replace("(GEN (n)", "(A (n)")
    assert format_paradigms(write("a.morph", rows), "kala", columns=["NUM", "NUM"]) == KALA


def test_python_warns_and_raises(write):
    write("a.morph", NOUN)
    with pytest.warns(MorphWarning, match="zzz: no forms"):
        assert format_paradigms("a.morph", ["kala", "zzz"]) == KALA
    with pytest.raises(MorphError, match="cannot be written as docx"):
        format_paradigms("a.morph", "kala", "docx")
    with pytest.raises(MorphError, match="has no feature MOOD"):
        format_paradigms("a.morph", "kala", columns="mood")
