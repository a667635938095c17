"""No column of a table is misread or dropped without a word."""

import json

import pytest
from conftest import SMALL
from hypothesis import example, given, settings
from hypothesis import strategies as st

import meteor_morph
from meteor_morph.report.analyses import show_analyses


@pytest.mark.parametrize(
    ("text", "status", "said"),
    [
        ("word,decomposition,categorizaton\ncats,cat+(S),(V)", 2, "did you mean categorization?"),
        ("word,decompostion\ncats,dog+(S)", 2, "did you mean decomposition?"),
        ("wrod,decomposition\ncats,cat+(S)", 2, "did you mean word?"),
        ("word,expected analysis,note\ncats,dog+(S),x", 2, "column expected analysis is not known"),
        ("word,decomposition,source\ncats,cat+(S),me", 0, "the column source is ignored"),
        ("word,stem,decomposition\ncats,cat,cat+(S)", 0, "the column stem is ignored"),
        ("word,decomposition,stem\ncats,cat+(S),cat", 0, "the column stem is ignored"),
        ("cats,cat+(S),(N),first,more", 0, "column 5 is ignored"),
        ("goed,-,(V)", 0, "its categorization is ignored"),
    ],
)
def test_the_columns_of_a_vocabulary(run, write, text, status, said):
    result = run("test", "-r", write("r.morph", SMALL), write("a.csv", text))
    assert result.exit_code == status
    assert said in result.stderr


def test_python_gets_a_warning_for_a_spare_column_but_not_for_comments(write):
    rules = write("r.morph", SMALL)
    with pytest.warns(meteor_morph.MorphWarning) as caught:
        assert meteor_morph.run_tests(
            rules, write("a.csv", "word,analysis,note,by\ncat,cat,a,b")
        ).ok
    assert [each.message.diagnostic.message for each in caught] == ["the column by is ignored"]


@pytest.mark.parametrize(
    ("text", "entries", "ignored"),
    [
        ("word,category,class\nHaus,N,er", ["(Haus (N (CLASS ER)))"], ""),
        ("word,category,Noun class,note\nHaus,N,neut,a", ["(Haus (N (NOUN-CLASS NEUT)))"], ""),
        ("Haus,N,3,er", ["(Haus (N ($COUNT 3)))"], "4"),
        ("Word,Tag\ncat,N", ["(cat (N))"], ""),
        ("word,category\n# a remark\nc#,N\n#tag,N", ["(#tag (N))", "(c# (N))"], ""),
        ("word,N\ncat,N", ["(cat (N))", "(word (N))"], ""),
    ],
)
def test_the_columns_of_an_imported_table(run, write, text, entries, ignored):
    result = run("lexicon", "import", "table", write("a.csv", text))
    assert result.stdout.splitlines()[1:] == entries
    assert f"column {ignored} is ignored" in result.stderr if ignored else not result.stderr


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        ("a.csv", "word\ncats\n", ["cats"]),
        ("a.txt", "word\ncats\n", ["word", "cats"]),
        ("a.csv", "word\nwords\n", ["word", "words"]),
        ("a.csv", "count,word\n3,cats\n", ["cats"]),
    ],
)
def test_a_header_is_not_analysed(run, write, name, text, words):
    lines = run("analyze", "--format", "jsonl", "-i", write(name, text)).stdout.splitlines()
    assert [json.loads(line)["word"] for line in lines] == words


def test_a_lexicon_in_another_scheme_of_categories_gets_a_warning(run, write):
    table = write("a.tsv", "cat\tcats\tN;PL\nwe\tus\tPRO;1\nthe\tthe\tART\nand\tand\tCONJ\n")
    entries = run("lexicon", "import", "unimorph", table).stdout
    assert entries.splitlines()[1:] == [
        "(and (CCONJ))",
        "(cat (NOUN))",
        "(the (DET))",
        "(we (PRON))",
    ]
    said = run("analyze", "-r", "chapin-norton", "-l", write("a.lex", entries), "cats").stderr
    assert "no rule of chapin-norton takes the categories CCONJ, DET, NOUN, PRON" in said


def test_a_space_ends_a_gold_morpheme(write):
    gold = write("a.tsv", "the cats walked\tthe cat @@s walk @@ed\n")
    assert meteor_morph.score("english-derivation", gold).measures["f1"] == 100


ANY_STEM = """
[AN] ($FORK (S $>) ((S)) END) ($FORK ($< A) (("+(")))
[UNLISTED] (($1) (N))
[MC] ((N) NIL ((S)) (N (NUM PL))) ((N) (("+(")) NIL (N))
[LEXICON] (a (N))
"""
PIECES = [*"as()+-=#@'\",;|\\ \t\n\x1b\u2028é–", "(S)", "word", "sep=", "```", "\\x1b", "[0m"]


@pytest.fixture(scope="module")
def csc247():
    return meteor_morph.load("csc247")


@settings(max_examples=200)
@example(["friend(s)", "a+b", "=1+1", "#tag"])
@given(st.lists(st.lists(st.sampled_from(PIECES), min_size=1, max_size=5).map("".join), min_size=1))
def test_what_is_written_as_tsv_reads_back_and_passes(tmp_path_factory, csc247, words):
    folder = tmp_path_factory.mktemp("tsv")
    (folder / "r.morph").write_text(ANY_STEM)
    for analyzer in meteor_morph.load(folder / "r.morph"), csc247:
        text = "".join(show_analyses(word, analyzer.analyze(word), "tsv") for word in words)
        (folder / "a.tsv").write_bytes(text.encode())
        meteor_morph.run_tests(analyzer, folder / "a.tsv", update=True)
        result = meteor_morph.run_tests(analyzer, folder / "a.tsv")
        assert result.words == [*dict.fromkeys(words)]
        assert result.ok and len(result.verdicts) == text.count("\n")
