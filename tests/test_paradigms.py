"""``inflect``, and paradigm tables in ``test``, ``score``, ``generate`` and ``lexicon import``."""

import json
import random
from pathlib import Path

import pytest
from conftest import NAMES, one_engine, table
from odf.opendocument import OpenDocumentSpreadsheet
from odf.table import Table, TableCell, TableRow
from odf.text import P
from openpyxl import Workbook

import meteor_morph
from meteor_morph import MorphError

CELLS = """
turkish       | ev      | N;ACC(PL)                     | evleri
turkish       | ev      | n;acc(pss(1,sg);pl)           | evlerimi
turkish       | ev      | N;ABL;PL                      | evlerden
turkish       | ev      | N;PL                          | evler
turkish       | ev      | N;DAT;SG;PSS1P                | evimize
turkish       | Ev      | NOUN Case=Dat                 | Eve
turkish       | ışıldak | N;ACC(SG)                     | ışıldağı
turkish       | ev      | V;PST                         |
spanish       | hablar  | V;IND;PRS;1;SG                | hablo
spanish       | hablar  | V;IND;PRS;NOM(2,SG,INFM)      | hablas hablás
spanish       | seguir  | V;IND;PRS;NOM(1,SG)           | sigo
spanish       | país    | N;PL                          | países
english       | go      | VBD                           | went
english       | go      | V;V.PTCP;PST                  | gone
english       | go      | VERB Tense=Past;VerbForm=Fin  | went
english       | blorp   | VBG                           | blorping
english       | child   | NOUN Number=Plur              | children
english       | child   | NN                            | child
english       | hold    | V;PRS;NOM(3,SG)               | holds
english       | famous  | ADJ;CMPR                      |
chapin-norton | cat     | N;PL                          | cats
ritchie       | box     | N;PL                          | boxes
ritchie       | blix    | NOUN Number=Plur              | blixes
"""


@pytest.mark.parametrize(("name", "lemma", "tags", "expected"), table(CELLS))
def test_inflect_gives_exactly_one_cell(bundled, name, lemma, tags, expected):
    assert bundled(name).inflect(lemma, tags) == (*expected.split(),)


@pytest.mark.parametrize(
    ("tags", "said"),
    [("VBDD", "did you mean VBD?"), ("N;ACC(PL", "is not a bundle"), ("VREB Tense=Past", "VERB")],
)
def test_tags_that_cannot_be_read_are_an_error(bundled, tags, said):
    with pytest.raises(MorphError, match=said):
        bundled("english").inflect("go", tags)


def test_generate_says_what_is_wrong_with_a_feature(run):
    assert (
        "did you mean ACC?" in run("generate", "-r", "turkish", "ev", "--tags", "N;AC(PL)").stderr
    )
    result = run("generate", "cat", "--feature", "NUM=PLL")
    assert result.exit_code == 2 and "PLL is not a value of NUM; did you mean PL?" in result.stderr


ROWS = [
    ("kitap", "kitabı", "N;ACC(SG)"),
    ("kitap", "kitabı", "N;ABL(PL)"),
    ("saat", "saatı", "N;ACC(SG)"),
]


def save(path, rows):
    if path.endswith(".xlsx"):
        book = Workbook()
        for row in rows:
            book.active.append([None, *row])
        book.save(path)
    elif path.endswith(".ods"):
        book, sheet = OpenDocumentSpreadsheet(), Table(name="a")
        for row in rows:
            sheet.addElement(line := TableRow())
            for text in row or [""]:
                line.addElement(cell := TableCell(valuetype="string"))
                cell.addElement(P(text=text))
        book.spreadsheet.addElement(sheet)
        book.save(path)
    else:
        Path(path).write_text("".join("\t".join(row) + "\n" for row in rows), "utf-8")
    return path


@pytest.mark.parametrize(
    ("name", "order", "header"),
    [
        ("a.tsv", (0, 1, 2), []),
        ("a.tsv", (0, 2, 1), [("Lemma", "Form", "Features")]),
        ("a.xlsx", (0, 2, 1), []),
        ("a.ods", (0, 1, 2), [("Lemma", "Form", "Features")]),
    ],
)
@one_engine
def test_a_table_is_checked_in_both_directions(run, bundled, name, order, header):
    rows = [[row[at] for at in order] for row in header + ROWS]
    save(name, [["My nouns"], [], *rows] if header else rows)
    *lines, _ = map(
        json.loads, run("test", "-r", "turkish", name, "--format", "jsonl").stdout.splitlines()
    )
    assert [(line["status"], line["line"] - 3 * len(header)) for line in lines] == [
        ("passed", 1),
        ("failed", 2),
        ("failed", 3),
    ]
    traced = bundled("turkish").why_not("kitabı", "kitap+(PL)+(ABL)")
    assert lines[1]["why"] == (
        "the cell generates kitaplardan; kitabı is analysed as N;NOM(SG;PSS(3,SG)) or N;ACC(SG); "
        f"kitabı is not analysed as kitap+(PL)+(ABL): {traced}"
    )
    assert "generates saati" in lines[2]["why"] and "without (HARMONY FRONT)" in lines[2]["why"]
    measures = meteor_morph.score(bundled("turkish"), name).measures
    assert measures["first_form"] == measures["cell_analysed"] == pytest.approx(100 / 3)


def test_a_vocabulary_and_a_word_list_may_be_workbooks(run):
    save("a.xlsx", [["Checks"], ["word", "decomposition"], ["cats", "cat+(S)"]])
    assert run("test", "a.xlsx").exit_code == 0
    assert run("analyze", "-i", "a.xlsx").stdout.startswith("cats\n  cat+(S)")
    Path("b.xlsx").write_text("no workbook")
    assert "b.xlsx: error: cannot read this workbook" in run("test", "b.xlsx").stderr


@one_engine
def test_forms_with_other_features_get_a_grid_of_their_own(run):
    blocks = run("generate", "-r", "spanish", "pensar", "--grid").stdout.split("\n\n")
    grids = [[line.split() for line in block.splitlines()] for block in blocks]
    assert [
        ["pensar,", "V,", "PART"],
        ["gender", "SG", "PL"],
        ["MASC", "pensado", "pensados"],
        ["FEM", "pensada", "pensadas"],
    ] in grids
    (finite,) = (grid for grid in grids if ["IND", "PRES", "1", "pienso", "pensamos"] in grid)
    assert [row[2] for row in finite if row[:2] == ["IND", "PRES"]] == ["1", "2", "2", "3"]
    assert ["DIRECT=1SG", "pensándome", "pensarme"] in grids[1]


@one_engine
def test_a_grid_has_the_features_that_vary(run):
    command = "generate -r turkish ev --depth 2 --feature CASE=DAT --columns NUM --html a.html"
    lines = [line.split() for line in run(*command.split()).stdout.splitlines()]
    assert lines[1][-2:] == ["SG", "PL"] and lines[2] == ["eve", "evlere"]
    assert ["P1SG", "evime"] in lines
    assert '<td dir="auto">evlere</td>' in Path("a.html").read_text("utf-8")
    run("generate", "--pos", "N", "<b>", "--html", "a.html")
    assert "&lt;b&gt;s" in (page := Path("a.html").read_text("utf-8")) and "<b>" not in page


@pytest.mark.parametrize(
    ("format", "text", "ruleset", "entries"),
    [
        ("unimorph", "cat\tN;PL\tcats\ngo\tV;PST\twent", "english", "(cat (N))|(go (V))"),
        ("unimorph", "mesa\tmesas\tN;FEM;PL", "spanish", "(mesa (N (GENDER FEM)))"),
        ("unimorph", "cat\tcats\tN;PL", "ritchie", "(cat (N))"),
        ("table", "Oslo\tPROPN\ncat\tN", "english", "(cat (N))|(Oslo (N (CMNF PROP)))"),
    ],
)
def test_import_writes_a_rule_sets_own_categories(run, write, format, text, ruleset, entries):
    result = run("lexicon", "import", format, write("a.tsv", text), "-r", ruleset)
    assert (result.stdout.splitlines()[1:], result.stderr) == (entries.split("|"), "")


@pytest.mark.parametrize("order", [1, -1])
def test_import_needs_only_one_of_the_rules_that_give_a_tag(run, write, order):
    ways = ["((N (GENDER F) (TYPE NAME)) FEM)", "((N (GENDER F)) FEM)"][::order]
    rules = write("a.morph", f"[UNIMORPH] ((N) N) {' '.join(ways)}")
    table = write("a.tsv", "mesa\tmesa\tN;FEM")
    result = run("lexicon", "import", "unimorph", table, "-r", rules)
    assert result.stdout.splitlines()[1:] == ["(mesa (N (GENDER F)))"]


@one_engine
def test_a_long_trace_shows_the_path_that_won(run, write):
    written_backwards = write("old.morph", "[RULESET] (EDITION 1) (INCLUDE turkish)")
    command = ("trace", "-r", written_backwards, "kitaplarımızdan")
    short, whole = run(*command).stdout, run(*command, "--all").stdout
    assert short.count("\n") < 30 and whole.count("\n") > 300
    assert "→ (K İ T A P (PL) (P1PL) (ABL))" in short and "dead ends" in short
    assert len(json.loads(run(*command, "--format", "jsonl").stdout)["steps"]) > 300


@pytest.mark.parametrize(
    ("name", "form", "lemma"),
    table("""
turkish | ışıldaklarımızdan | ışıldak
spanish | tuiteábamos       | tuitear
spanish | tuitearías        | tuitear
swahili | hatutapepeta      | pepeta
"""),
)
def test_a_guess_takes_off_the_endings(bundled, name, form, lemma):
    assert bundled(name).lemma(form) == lemma


def test_features_in_the_first_column_need_a_header(run, write):
    rows = "N;NOM（PL）\tevler\tev\n"
    assert "which column is the lemma" in run("test", "-r", "turkish", write("a.tsv", rows)).stderr
    named = write("b.tsv", "features\tform\tlemma\n" + rows)
    assert "1 row passed, 0 failed" in run("test", "-r", "turkish", named).output


def test_a_large_paradigm_does_not_depend_on_the_machine():
    assert len(meteor_morph.load("english-derivation").generate("go")) >= 1922


@pytest.mark.parametrize("name", NAMES)
def test_a_sample_of_the_stems_of_every_bundled_set_has_forms(name):
    analyzer = meteor_morph.load(name)
    stems = random.Random(1).sample(list(analyzer.engine.lemmas()), 4)
    assert [stem for stem in stems if not next(analyzer.forms(stem), None)] == []


def test_a_lemma_that_is_empty_or_has_spaces_around_it(bundled):
    assert [bundled("english").inflect(lemma, "VBD") for lemma in ("", " ", "go ")] == [
        (),
        (),
        ("went",),
    ]


@pytest.mark.parametrize(
    ("rule", "entry"),
    [
        ('($< "ge") ((GE))', "(bracht (V ($OF bring (T))))"),
        ("(t $>) ((T))", "(gebrach (V ($OF (GE) bring)))"),
    ],
)
def test_an_irregular_form_may_hold_half_of_a_circumfix(rules, rule, entry):
    text = f"[AN] ($FORK {rule}) [MC] ((V) ((GE)) ((T)) (V)) [LEXICON] (bring (V)) {entry}"
    assert [form.word for form in rules(text).generate("bring")] == ["bring", "gebracht"]


def test_an_archiphoneme_is_no_capital(write, run):
    write(
        "a.twolevel",
        """
        Alphabet { a g i k p t ç }
        Lexical Alphabet { P C }
        Default Pairs { P:p C:ç }
        Feature N {+,-}
        Distinguished ((N +))
        (kitaP kitaP ((N +)) BOOK NIL)
        (agaç agaC ((N +)) TREE NIL)
        """,
    )
    assert [form.word for form in meteor_morph.load("a.twolevel").generate("kitaP")] == ["kitap"]
    assert run("generate", "-r", "a.twolevel", "--all").stdout == "kitap\nagaç\n"
