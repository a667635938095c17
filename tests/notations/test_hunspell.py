"""Small dictionaries, one for each feature. Lines are separated by |."""

import json
import pickle
import shutil

import pytest
from dictionaries import PLURAL, accepted_by_hunspell, verdicts

import meteor_morph

JOINING = "COMPOUNDFLAG C"
HUNGARIAN = "LANG hu | COMPOUNDFLAG C | COMPOUNDWORDMAX 2 | COMPOUNDSYLLABLE 4 aeiou"
CASES = {
    "conditions": (PLURAL, "cat/S city/S day/S dog", "cats cities dog", "citys days daies dogs"),
    "cross products": (
        f"{PLURAL} | PFX R Y 1 | PFX R 0 re . | PFX U N 1 | PFX U 0 un .",
        "lock/SRU",
        "relocks unlock locks",
        "unlocks reunlock",
    ),
    "twofold suffixes": (
        f"{PLURAL} | SFX E Y 1 | SFX E 0 er/S .",
        "sing/E",
        "singer singers",
        "sings singerer",
    ),
    "complex prefixes": (
        "COMPLEXPREFIXES | PFX A Y 1 | PFX A 0 ta/B . | PFX B Y 1 | PFX B 0 mi .",
        "kol/A",
        "takol mitakol",
        "mikol tamikol",
    ),
    "long flags": ("FLAG long | SFX Ab Y 1 | SFX Ab 0 s .", "cat/XyAb dog/bA", "cats", "dogs"),
    "numbers": ("FLAG num | SFX 12 Y 1 | SFX 12 0 s .", "cat/7,12 dog/1,2", "cats", "dogs"),
    "unicode flags": ("FLAG UTF-8 | SFX ü Y 1 | SFX ü 0 s .", "cat/ü dog/ö", "cats", "dogs"),
    "aliases": (f"AF 2 | AF X | AF S | {PLURAL}", "cat/2 dog/1", "cats dog", "dogs"),
    "circumfix": (
        "CIRCUMFIX X | PFX G Y 1 | PFX G 0 ge/X . | SFX T Y 1 | SFX T 0 t/GX .",
        "sag/T",
        "gesagt sag",
        "sagt gesag",
    ),
    "needs an affix": (f"NEEDAFFIX N | {PLURAL}", "scissor/NS", "scissors", "scissor"),
    "full strip": ("FULLSTRIP | SFX P Y 1 | SFX P go went go", "go/P", "went", "gowent"),
    "no full strip": ("SFX P Y 1 | SFX P go went go", "go/P undergo/P", "underwent", "went"),
    "forbidden": (f"FORBIDDENWORD F | {PLURAL}", "foot/S foots/F", "foot", "foots Foots"),
    "capitals": (
        f"KEEPCASE K | {PLURAL}",
        "cat/S Paris kg/K OpenOffice/S",
        "Cats CATS PARIS kg OPENOFFICE OpenOffices",
        "cAts paris Kg KG Openoffice",
    ),
    "sharp s": ("CHECKSHARPS", "Straße", "Straße STRASSE", "Strasse"),
    "conversion": ("ICONV 1 | ICONV ç c", "facade", "façade", "fasade"),
    "ignored": (f"IGNORE ў | {PLURAL}", "cat/S", "caўts", "caўs"),
    "compounds by flags": (
        f"COMPOUNDFLAG C | COMPOUNDMIN 3 | {PLURAL}",
        "door/CS bell/CS ox/C cat",
        "doorbell doorbells belldoorbell",
        "doorsbell doorox doorcat",
    ),
    "compounds by rule": (
        "COMPOUNDMIN 1 | COMPOUNDRULE 1 | COMPOUNDRULE A*B?C",
        "a/A b/B c/C",
        "aac abc bc",
        "ab abbc ca",
    ),
    "jamo": (
        "ICONV 1 | ICONV 간 \u1100\u1161\u11ab | SFX N Y 1 | SFX N 0 \u11ab .",
        "\u1100\u1161/N",
        "간 \u1100\u1161 \u1100\u1161\u11ab",
        "가",
    ),
    "decomposed entries": ("", "cafe\u0301", "cafe\u0301", "café"),
    "apostrophes": ("WORDCHARS '’", "o’clock l'eau", "o’clock l'eau l’eau", "o'clock"),
    "ligatures": ("", "fin", "fin", "ﬁn"),
    "anchors in conversions": (
        "ICONV 2 | ICONV _ph f | ICONV x_ ks",
        "fone graf boks ksi",
        "phone box",
        "graph xi",
    ),
    "flags beyond the basic plane": (
        "FLAG UTF-8 | SFX 🐱 Y 1 | SFX 🐱 0 s . | SFX 🐶 Y 1 | SFX 🐶 0 ed ."
        " | SFX R Y 1 | SFX R 0 r .",
        "cat/🐱R",
        "cats cated",
        "catr",
    ),
    "word pairs": (
        f"{JOINING} | {PLURAL}",
        ["ice/C", "cream/CS", "ice cream/S"],
        "creamice",
        "icecream icecreams icecreamice",
    ),
    "misspellings": (
        f"{JOINING} | CHECKCOMPOUNDREP | REP 2 | REP ee ea | REP ^pot put",
        ["tee/C", "pot/C", "hot/C", "teapot", "puttee", "hotplate ph:hotpot"],
        "pottee",
        "teepot hotpot",
    ),
    "simplified triples": (
        f"{JOINING} | CHECKCOMPOUNDTRIPLE | SIMPLIFIEDTRIPLE | {PLURAL}",
        "ball/C lamp/CS lid/C",
        "ballamp ballamps ballamplid",
        "balllamp balamp ballid",
    ),
    "simplified triples by rule": (
        "SIMPLIFIEDTRIPLE | COMPOUNDRULE 1 | COMPOUNDRULE AB",
        "ett/A tusen/B",
        "ettusen",
        "etusen",
    ),
    "a root that is a compound": (
        f"{JOINING} | COMPOUNDWORDMAX 2 | COMPOUNDROOT R",
        "sunhat/CR box/C pin/C",
        "boxpin",
        "sunhatbox boxsunhat boxpinbox",
    ),
    "syllables of the last part": (
        f"{JOINING} | COMPOUNDWORDMAX 2 | COMPOUNDSYLLABLE 1 aeiou | {PLURAL}",
        "sun/C hat/C opera/CS",
        "operasunhat sunopera sunhatoperas",
        "sunhatopera",
    ),
    "Hungarian syllables": (
        f"{HUNGARIAN} | SYLLABLENUM c | SFX S Y 1 | SFX S 0 okat . | SFX c Y 1 | SFX c 0 sag .",
        "kor/CSc hal/C alma/C",
        "almahalkor almahalkorokat almaalma",
        "almaalmakor halhalkorsag",
    ),
    "Hungarian hyphens": (
        f"{HUNGARIAN} | WORDCHARS - | SFX E Y 1 | SFX E 0 es .",
        "hideg/F viz/CE csap/C al-",
        "hidegviz-csap vizescsap-viz al-viz",
        "hidegviz vizescsap csap-hidegviz",
    ),
    "an entry that blocks": (
        f"{JOINING} | COMPOUNDPERMITFLAG P | COMPOUNDFORBIDFLAG F | SFX S Y 1 | SFX S 0 s/P .",
        "sport/CS sports/F work/CSF car/C",
        "sportcar workscar carwork",
        "sportscar workcar",
    ),
    "patterns with flags": (
        f"{JOINING} | COMPOUNDPERMITFLAG P | SFX S Y 1 | SFX S 0 s/P . | CHECKCOMPOUNDPATTERN 2"
        " | CHECKCOMPOUNDPATTERN n/A h/B | CHECKCOMPOUNDPATTERN 0/U /B",
        "sun/CA hat/CB hut/C tan/C top/CUS",
        "sunhut tanhat topshat",
        "sunhat tophat sunhathut",
    ),
    "patterns with a replacement": (
        f"{JOINING} | {PLURAL} | CHECKCOMPOUNDPATTERN 2 | CHECKCOMPOUNDPATTERN n b mb"
        " | CHECKCOMPOUNDPATTERN o p z",
        "green/C bean/CS igloo/C pod/CS",
        "greembean greembeans podgreembean iglozod",
        "greenbean greembeanpod igloopod iglozods",
    ),
    "the first hit": (
        "COMPOUNDRULE 1 | COMPOUNDRULE AB | SFX S Y 1 | SFX S 0 s . | SFX E Y 1 | SFX E 0 es .",
        "cat/A box/BE ash/BE ashe/S",
        "catboxes",
        "catashes",
    ),
    "the first hit of a middle part": (
        f"{JOINING} | COMPOUNDPERMITFLAG P | CHECKCOMPOUNDREP | REP 1 | REP a e"
        " | SFX A Y 1 | SFX A 0 a/CP . | SFX Z Y 1 | SFX Z 0 0/CP .",
        "tea/C past/A pasta/Z box/C teapaste",
        "teabox pastabox",
        "teapastabox",
    ),
    "capitals in compounds": (
        f"{JOINING} | CHECKCOMPOUNDCASE | FORCEUCASE U | KEEPCASE K",
        "sun/C Rome/C road/CU kilo/CK fuß/C",
        "Sunroad Romesun Sunkilo",
        "sunRome sunroad Kilosun fußsun",
    ),
    "kept capitals come first": (f"KEEPCASE K | {PLURAL}", "mars/K mar/S", "mars", "Mars"),
    "breaks in capitals": ("WORDCHARS -", "ISO cat", "ISO-cat CAT-CAT", "ISO-CAT"),
    "affixes that bring each other": (
        "PFX G Y 1 | PFX G 0 ge/T . | SFX T Y 1 | SFX T 0 t/G .",
        "sag",
        "gesagt",
        "sagt gesag",
    ),
    "flags on a second suffix": (
        "ONLYINCOMPOUND O | SFX E Y 1 | SFX E 0 er/S . | SFX S Y 1 | SFX S 0 s/O .",
        "sing/ES",
        "singers",
        "sings",
    ),
}


@pytest.mark.parametrize("name", CASES)
@pytest.mark.filterwarnings("ignore:.*the letters of a replacement")
def test_a_feature_as_read_as_copied_and_as_generated(dictionary, engine, name):
    aff, words, good, bad = CASES[name]
    analyzer = meteor_morph.load(dictionary(aff, words))
    copy = meteor_morph.load(meteor_morph.copy_ruleset("t.aff", "copy")[0])
    assert verdicts(analyzer, f"{good} {bad}") == good.split()
    lenient = bad.split() if name.startswith("the first hit") else []  # a copy has no order of rows
    assert verdicts(copy, f"{good} {bad}") == good.split() + lenient
    forms = {form.word for stem in analyzer.lexicon.lemmas() for form in analyzer.generate(stem)}
    assert forms and forms.isdisjoint(bad.split())


@pytest.mark.parametrize("name", CASES)
def test_hunspell_gives_the_same_verdicts(dictionary, name):
    aff, words, good, bad = CASES[name]
    assert accepted_by_hunspell(dictionary(aff, words), f"{good} {bad}".split()) == good.split()


def test_a_legacy_code_page_and_morphological_fields(dictionary, engine):
    path = dictionary("SFX S Y 1 | SFX S a ę a is:acc", ["żaba/S po:noun"], "ISO8859-2")
    (found,) = meteor_morph.load(path).analyze("żabę")
    assert (found.morphemes, dict(found.features)) == ("żaba+(S)", {"po": "noun", "is": "acc"})


def test_a_word_falls_apart_at_a_hyphen(dictionary, engine):
    analyzer = meteor_morph.load(dictionary(PLURAL, "cat/S dog"))
    assert verdicts(analyzer, "cats-dog cats-dogs") == ["cats-dog"]


def test_check_speaks_of_the_maintainers_own_lines(dictionary):
    aff = "SFX S Y 2 | SFX S y ies [^aeiou]y | SFX S e ing t | SFX U Y 1 | SFX U 0 x . | ROOT x"
    found = meteor_morph.check(dictionary(aff, "city/S cat/S dog/Q"))
    assert sorted((each.pos.source.name, each.pos.line, each.code) for each in found) == [
        ("t.aff", 4, "never-matches"),
        ("t.aff", 5, "unused-flag"),
        ("t.aff", 7, "ignored-directive"),
        ("t.dic", 3, "flag-gives-no-form"),
        ("t.dic", 4, "undefined-flag"),
    ]


def test_coverage_and_compare_blame_a_row(dictionary, run, write):
    dictionary(PLURAL.replace("ies", "ys"), "cat/S city/S")
    shutil.move("t.aff", "new.aff"), shutil.move("t.dic", "new.dic")
    dictionary(PLURAL, "cat/S city/S")
    write("words.txt", "cats\ncities\n")
    uses = meteor_morph.run_tests("t.aff", "words.txt", coverage=True).coverage.uses
    assert [(r.pos.line, use.accepted_in, use.work) for r, use in uses[:2]] == [
        (3, ["cats"], 2),
        (4, ["cities"], 1),
    ]
    lines = run("compare", "t.aff", "new.aff", "-i", "words.txt", "--format", "jsonl").stdout
    changed = [each for each in map(json.loads, lines.splitlines()) if "word" in each]
    assert [(each["word"], each["rules"]) for each in changed] == [("cities", ["new.aff:4"])]


def test_coverage_has_each_written_line_once_and_no_other(dictionary, write):
    aff = f"{JOINING} | NEEDAFFIX N | SFX E N 1 | SFX E 0 er/S . | SFX S Y 1 | SFX S 0 s ."
    dictionary(aff, "sing/NE ice/C cream/C")
    write("words.tsv", "sing\nsings\nIce\nicecream\t-\n")
    result = meteor_morph.run_tests("t.aff", "words.tsv", coverage=True)
    applied = [(rule.pos.line, rule.title, use.applied_to) for rule, use in result.coverage.uses]
    assert sorted(applied) == [
        (2, "COMPOUNDFLAG", ["icecream"]),
        (3, "NEEDAFFIX", ["sing"]),
        (4, "SFX E", []),
        (5, "SFX E 0 er/S .", []),
        (6, "SFX S", []),
        (7, "SFX S 0 s .", ["sings"]),
    ]
    assert [verdict.why for verdict in result.verdicts] == ["let in by COMPOUNDFLAG (t.aff:2)"]


def test_ablation_names_whole_tables_and_options(dictionary, write):
    dictionary(f"NEEDAFFIX N | {PLURAL}", "cat/S city/NS")
    ablations = meteor_morph.ablate("t.aff", write("words.txt", "cat\ncats\ncity\ncities\n"))
    assert [(rule.cited, *words) for rule, *words in ablations] == [
        ("NEEDAFFIX (t.aff:2)", ["city"], [], []),
        ("SFX S (t.aff:3)", [], ["cats", "cities"], []),
    ]


@pytest.mark.parametrize("name", CASES)
@pytest.mark.filterwarnings("ignore:.*the letters of a replacement")
def test_ablation_gives_what_hunspell_does_without_the_lines(dictionary, write, name):
    aff, entries, good, bad = CASES[name]
    words = f"{good} {bad}".split()
    vocabulary = write("words.txt", "\n".join(words))
    for ablation in meteor_morph.ablate(dictionary(aff, entries), vocabulary):
        title = f"{ablation.rule.title} "
        kept = [line for line in aff.split(" | ") if not f"{line} ".startswith(title)]
        accepted = accepted_by_hunspell(dictionary(" | ".join(kept), entries, name="less"), words)
        assert ablation.gained == [word for word in bad.split() if word in accepted]
        assert ablation.lost == [word for word in good.split() if word not in accepted]


def test_generate_lists_a_whole_dictionary(dictionary, run):
    dictionary(CASES["cross products"][0], "lock/SRU city/S")
    words = run("generate", "-r", "t.aff", "--all").stdout.split()
    assert sorted(words) == ["cities", "city", "lock", "locks", "relock", "relocks", "unlock"]


def test_a_missing_half_is_named(write, run):
    write("alone.aff", "SET UTF-8\n")
    assert "needs alone.dic beside" in run("analyze", "-r", "alone.aff", "a").stderr


def test_a_space_at_the_edge_of_a_word_hides_it_as_in_hunspell(dictionary):
    path = dictionary(PLURAL, ["dog ", "cat/S ", "cow /S", " pig"])
    assert verdicts(meteor_morph.load(path), "dog cats cow cows pig") == ["cats"]
    found = [(each.code, each.pos.line) for each in meteor_morph.check(path)]
    assert found == [("trailing-space", 2), ("trailing-space", 4), ("trailing-space", 5)]


def test_oconv_shows_the_stem_and_takes_it_back(dictionary, engine):
    aff = f"ICONV 1 | ICONV ij ĳ | OCONV 2 | OCONV ĳ ij | OCONV f ph | {JOINING} | {PLURAL}"
    aff += " | COMPOUNDMIN 2"
    analyzer = meteor_morph.load(dictionary(aff, "ĳs/C beer/CS fone/S"))
    (compound,) = analyzer.analyze("ijsbeers")
    assert (compound.morphemes, compound.parts) == ("ijsbeer+(S)", ("ijs", "beer"))
    assert (analyzer.lemma("fones"), analyzer.why_not("fones", "phone+(S)")) == ("phone", None)
    assert [form.word for form in analyzer.generate("ijs")] == ["ijs"]
    assert [form.word for form in analyzer.generate("phone")] == ["fone", "fones"]


def test_words_from_files_are_not_normalized(dictionary, run, write):
    dictionary("", "cafe\u0301 o’clock")
    write("words.txt", "cafe\u0301\ncafé\no’clock\no'clock\n")
    lines = run("analyze", "-r", "t.aff", "-i", "words.txt", "--format", "jsonl").stdout
    found = [json.loads(line) for line in lines.splitlines()]
    assert [each["word"] for each in found if each["analyses"]] == ["cafe\u0301", "o’clock"]
    write("words.tsv", "word\tdecomposition\ncafe\u0301\tcafe\u0301\ncafé\t-\no’clock\to’clock\n")
    assert meteor_morph.run_tests("t.aff", "words.tsv", update=True).ok
    assert meteor_morph.run_tests("t.aff", "words.tsv").ok


@pytest.mark.parametrize(
    ("aff", "words", "code", "said"),
    [
        ("FLAG UTF-8 | SFX 🐱 Y 1 | SFX 🐱 0 s .", "cat/🐱", "bad-flag", "beyond U+FFFF"),
        ("FLAG num | SFX 70000 Y 1 | SFX 70000 0 s .", "cat/70000", "bad-flag", "as 4464"),
        ("FLAG long | SFX S Y 1 | SFX S 0 s .", "cat", "bad-flag", "too short"),
        ("", "cafe\u0301", "encoding", "composed"),
        ("LEMMA_PRESENT L", "cat/L", "ignored-directive", "not honoured"),
        ("COMPLEXPREFIXES | COMPOUNDFLAG C", "cat/C", "ignored-directive", "in compounds"),
        ("KEYBOARD qwe", "cat", "ignored-directive", "reads KEYBOARD as KEY"),
        (
            "COMPOUNDFORBIDFLAG F | CHECKCOMPOUNDPATTERN 1 | CHECKCOMPOUNDPATTERN a b # no ab",
            "cat/F",
            "hangs",
            "hangs",
        ),
    ],
)
def test_a_warning(dictionary, aff, words, code, said):
    found = meteor_morph.check(dictionary(aff, words))
    assert [each.code for each in found if said in each.message] == [code]


def test_utf_8_must_be_written_in_capitals(dictionary):
    (found,) = meteor_morph.check(dictionary("", "été", "utf-8"))
    assert (found.pos.line, found.hint) == (1, "write UTF-8")


def test_a_flood_of_warnings_is_grouped_by_cause(dictionary, run):
    aff = "SFX A Y 1 | SFX A 0 s x | SFX B Y 1 | SFX B 0 s x"
    dictionary(aff, [f"a{n}/A" for n in range(300)] + [f"b{n}/B" for n in range(20)] + ["c/Q"])
    lines = run("check", "t.aff").stdout.splitlines()
    assert lines[0] == "flag-gives-no-form: 320 warnings; --all shows each"
    assert [line.split()[1] for line in lines if "more like it" in line] == ["299", "19"]
    assert any("'Q' is not defined" in line for line in lines) and len(lines) < 20
    assert run("check", "t.aff", "--all").stdout.count("[flag-gives-no-form]") == 320
    assert len(run("check", "t.aff", "--format", "jsonl").stdout.splitlines()) == 321


def test_a_huge_paradigm_is_streamed(dictionary, engine):
    rows = [f"SFX {flag} 0 {flag.lower()}{n}/B ." for flag in "AB" for n in range(3000)]
    aff = " | ".join(["SFX A Y 3000", *rows[:3000], "SFX B Y 3000", *rows[3000:]])
    forms = meteor_morph.load(dictionary(aff, "ház/A")).forms("ház")
    assert [next(forms).word for _ in range(3)] == ["ház", "háza0", "háza1"]


def test_a_dictionary_can_be_pickled(dictionary):
    analyzer = meteor_morph.load(dictionary(*CASES["misspellings"][:2]))
    assert verdicts(pickle.loads(pickle.dumps(analyzer)), "pottee teepot") == ["pottee"]
