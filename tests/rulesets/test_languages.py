"""The grammars of Turkish, Spanish and Swahili, on the kinds of word that everyday text has."""

from pathlib import Path

import pytest
from conftest import ROOT, morphemes, one_engine, table

import meteor_morph
from meteor_morph.formats.vocabulary import read_vocabulary
from meteor_morph.model.written import Written, serves_words

LEMMAS = Path(__file__).with_name("lemmas.tsv").read_text("utf-8").splitlines()[1:]


@pytest.mark.parametrize(("name", "word", "tag", "lemma"), [row.split("\t") for row in LEMMAS])
def test_lemmas(bundled, name, word, tag, lemma):
    assert bundled(name).lemma(word, tag) == lemma


@pytest.mark.parametrize(
    ("name", "word", "expected", "misspelt"),
    table("""
    turkish | gelemeyebilirdik | gel+(ABIL.NEG)+(ABIL)+(AOR)+(COP.PST)+(1PL) | gelemeyebilirdiz
    turkish | yaptırttılar     | yap+(CAUS)+(CAUS2)+(PST)+(3PL)     | yaptırtdılar
    turkish | kendileri        | kendi+(P3PL)                       | kendleri
    turkish | gidecek          | git+(FUT)                          | gitecek
    turkish | yiyip            | ye+(CVB.AND)                       | yeyip
    turkish | gelmeyiz         | gel+(NEG)+(AOR)+(1PL)              | gelmezsem mim
    turkish | geldim mi        | gel+(PST)+(1SG)+(QUES)             | geldi miyim
    turkish | okuduğumuzda     | oku+(PTCP.PST)+(P1PL)+(LOC)        | okudukumuzda
    turkish | evdekini         | ev+(LOC)+(KI)+(ACC)                | evdekiyi
    turkish | tatsızlığı       | tat+(WITHOUT)+(NESS)+(ACC)         | tatsızlıkı
    turkish | toplumsallık     | toplum+(RELATED)+(NESS)            | ağrısızsal
    turkish | gelmeksizin      | gel+(CVB.WITHOUT)                  | gelmemeksizin
    turkish | hakkımız         | hak+(P1PL)                         | sırrlar
    turkish | kaydını          | kayıt+(P3SG)+(ACC)                 | kutupu
    turkish | onlara           | o+(PL)+(DAT)                       | şuya
    turkish | kendisine        | kendi+(P3SG)+(DAT)                 | kendiye
    turkish | mıydınız         | mi+(PAST)+(S2PL)                   | mıydiniz
    turkish | 1990'da          | 1990+(LOC)                         | 1990'de
    turkish | 40'ıncı          | 40+(ORD)                           | 1990+an'da
    turkish | Ayşe'ciğim       | Ayşe+(DIM)+(P1SG)                  | Ayşe'cikim
    turkish | 1.000.000'a      | 1.000.000+(DAT)                    | 1.000.000'e
    turkish | ABD'nin          | ABD+(GEN)                          | ABD'ya
    spanish | cómetemelo       | comer+(IMP)+(2SG)+(TE)+(ME)+(LO)   | cómemetelo
    spanish | acercársele      | acercar+(INF)+(SE)+(LE)            | acercárlese
    spanish | márgenes         | margen+(PL)                        | origenes
    spanish | mallorquines     | mallorquín+(PL)                    | mallorquínes
    spanish | podrás           | poder+(FUT)+(2SG)                  | podras
    spanish | pudro            | pudrir+(PRES)+(1SG)                | podro
    spanish | martes           | martes+(PL)                        | marteses
    spanish | larguísimas      | largo+(SUPERL)+(FEM)+(PL)          | largísimas
    spanish | camioncito       | camión+(DIM)                       | camionito
    spanish | arbolitos        | árbol+(DIM)+(PL)                   | árbolitos
    spanish | rápidamente      | rápido+(FEM)+(ADV)                 | rápidomente
    spanish | estremezco       | estremecer+(PRES)+(1SG)            | estremezo
    spanish | mezo             | mecer+(PRES)+(1SG)                 | mezco
    spanish | bendecido        | bendecir+(PART)+(MS)               | bendicho
    spanish | preveía          | prever+(IMPF)+(3SG)                | prevía
    spanish | aquellas         | aquel+(FEM)+(PL)                   | aquelas
    swahili | akasema          | (S1)+(KA)+sema                     | hakasema
    swahili | atakayekisoma    | (S1)+(TA)+(YE)+(O7)+soma           | hatakayesoma
    swahili | aliyekula        | (S1)+(LI)+(YE)+la                  | aliyela
    swahili | asiyesoma        | (S1)+(SI)+(YE)+soma                | ameyesoma
    swahili | walimu           | (PL)+mwalimu                       | wati
    """),
)
def test_a_form_and_its_near_miss(bundled, name, word, expected, misspelt):
    assert expected in morphemes(bundled(name), word)
    assert morphemes(bundled(name), misspelt) == []


@pytest.mark.parametrize("name", ["turkish", "spanish", "swahili"])
def test_the_vocabulary_has_an_example_of_each_row_and_change(write, name):
    analyzer = meteor_morph.load(name)
    engine = analyzer.engine
    used = set()
    for word in read_vocabulary(ROOT / "vocab" / f"{name}.tsv").words:
        for candidate in engine.pipeline.run(word) or engine.pipeline.run(word, None, True):
            used.update(engine.explainer.rules_used(candidate))
    written = Written(analyzer.ruleset)
    rows = set(filter(serves_words, written.of_tables))
    assert len(rows) > 100
    assert [f"{row.title} at {row.pos}" for row in rows - written.counterparts(used)] == []


@pytest.mark.parametrize(
    ("name", "word", "expected", "category"),
    table("""
    turkish | güzeldir | güzel+(DIR)         | ADJ
    turkish | iyiydi   | iyi+(PAST)          | ADJ
    swahili | alikuwa  | (S1)+(LI)+wa        | V
    swahili | hatusomi | (HA)+(S1PL)+soma+(I) | V
    """),
)
@one_engine
def test_the_likeliest_analysis_comes_first(bundled, name, word, expected, category):
    best = bundled(name).analyze(word)[0]
    assert (best.morphemes, best.category) == (expected, category)


@pytest.mark.parametrize(
    ("name", "lemma", "cell", "form"),
    table("""
    spanish | nuestro    | DET;FEM;PL | nuestras
    spanish | mi         | DET;PL     | mis
    turkish | zeytinyağı | N;NOM(PL)  | zeytinyağları
    turkish | çay bardağı | N;NOM(PL)  | çay bardakları
    turkish | meyve suyu | N;NOM(PL)  | meyve suları
    """),
)
@one_engine
def test_a_cell_has_one_form(bundled, name, lemma, cell, form):
    assert bundled(name).inflect(lemma, cell) == (form,)


@one_engine
def test_an_entry_may_be_a_form_of_a_spanish_clitic(rules):
    variant = rules("[RULESET] (INCLUDE spanish) [LEXICON] (lah (PRON ($ALSO lo (FEM) (PL))))")
    assert morphemes(variant, "lah") == ["lo+(FEM)+(PL)"]


def test_a_turkish_verb_may_be_given_as_its_infinitive(bundled):
    turkish, past = bundled("turkish"), "V;IND;PST;POS;DECL;NOM(1,SG)"
    assert turkish.inflect("gitmek", past) == turkish.inflect("git", past) == ("gittim",)
    assert turkish.inflect("tweetlemek", past) == ("tweetledim",)
    assert turkish.inflect("yemek", "N;ACC(SG)") == ("yemeği",)
    assert next(turkish.forms("gelmek")).stem == "gel"


def test_a_citation_needs_a_category_and_an_affix(rules):
    with pytest.raises(meteor_morph.MorphError, match="a category and an affix"):
        rules("[RULESET] (CITATION INF)")
