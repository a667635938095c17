"""English as people type it. The expected values are model-labelled."""

import pytest
from conftest import morphemes, table

FORMS = """
    do | VBZ | does
    quiz | VBZ | quizzes
    hero | NNS | heroes
    foot | NNS | feet
    URL | NNS | URLs
    ATM | NNS | ATMs
    Goose | NNS | Geese
    Man | NNS | Men
    mother-in-law | NNS | mothers-in-law
    man-of-war | NNS | men-of-war
    passerby | NNS | passersby
    babysit | VBD | babysat
    redraw | VBD | redrew
    resend | VBD | resent
    side-hop | VBG | side-hopping
    undo | VBZ | undoes
    do | NNS | dos
    whiz | VBZ | whizzes
    fungus | NNS | fungi
    person | NNS | people
    focus | VBD | focused
    forecast | VBD | forecast
    kneel | VBD | knelt
    relay | VBD | relayed
    show | VBN | shown
    Wolf | NNS | Wolves
    MOUSE | NNS | MICE
    Swim | VBD | Swam
    PhD | NNS | PhDs
    NGO | NNS | NGOs
    Kennedy | NNS | Kennedys
    Czech | NNS | Czechs
    man-at-arms | NNS | men-at-arms
    lady-in-waiting | NNS | ladies-in-waiting
    court-martial | NNS | courts-martial
    looker-on | NNS | lookers-on
    sit-in | NNS | sit-ins
    stick-in-the-mud | NNS | stick-in-the-muds
    snowgoose | NNS | snowgeese
    meatloaf | NNS | meatloaves
    dogsit | VBD | dogsat
    outsing | VBN | outsung
    upset | VBD | upset
    unban | VBG | unbanning
    re-blop | VBD | re-blopped
    leaflet | VBD | leafleted
    happy | JJR | happier
    glitchy | JJS | glitchiest
    soon | RBR | sooner
    give up | VBD | gave up
"""


@pytest.mark.parametrize(("lemma", "tag", "form"), table(FORMS))
def test_the_first_form_is_the_standard_one_and_has_the_lemma(bundled, lemma, tag, form):
    english = bundled("english")
    assert english.inflect(lemma, tag)[0] == form
    assert lemma.lower() in [each.stem.lower() for each in english.lemmatize(form, tag)]


@pytest.mark.parametrize(
    ("lemma", "tags", "forms"),
    table("""
    do   | VBZ                           | does
    dry  | V;PRS;NOM(3,SG)               | dries
    be   | VBZ                           | is
    go   | VBG                           | going
    foot | NOUN Number=Plur              | feet
    eat  | VERB Tense=Past VerbForm=Part | eaten
    """),
)
def test_a_cell_has_no_form_of_another_category_or_style(bundled, lemma, tags, forms):
    assert bundled("english").inflect(lemma, tags) == (forms,)


def test_informal_forms_are_generated_only_on_request(bundled):
    english = bundled("english")
    assert {"gonna", "goin'"}.isdisjoint(form.word for form in english.generate("go"))
    assert {"gonna", "goin'"} < {f.word for f in english.generate("go", features={"Style": "Vrnc"})}


@pytest.mark.parametrize(
    ("word", "expected"),
    table("""
    lookin'      | look+(ING)+(CLIPPED)
    nothin’      | nothing+(CLIPPED)
    shouldn't've | should+(NOT)+(HAVE)
    I'd've       | I+(WOULD)+(HAVE)
    gonna        | go
    didnt        | do+(ED)+(NOT)
    AI           | AI
    AIN'T        | be+(NOT)
    IT'S         | it+(BE)
    ATMs         | ATM+(S)
    chil\xaddren | child+(S)
    ﬁles         | file+(S)
    e\u2011mails | e-mail+(S)
    ice\xa0creams | ice cream+(S)
    """),
)
def test_analyses(bundled, word, expected):
    assert morphemes(bundled("english"), word)[0] == expected


@pytest.mark.parametrize("word", ["AI", "CA", "Wo", "NA"])
def test_an_abbreviation_is_no_piece_of_a_contraction(bundled, word):
    assert {"be", "can", "will", "to"}.isdisjoint(a.stem for a in bundled("english").analyze(word))
    assert bundled("english").lemma("Ca", "AUX") == "can"


def test_why_not_names_the_rule_that_discards(bundled):
    assert bundled("english").why_not("AI", "be").rule.title == "RD 101"


@pytest.mark.parametrize(
    "word",
    [
        "masses's",
        "oafishnesses",
        "Dostoevskies",
        "Czeches",
        "quizes",
        "I'd'll",
        "everyone's'd",
        "babysitted",
    ],
)
def test_what_is_not_english_has_no_analysis(bundled, word):
    assert [a for a in bundled("english").analyze(word) if not a.parts[1:]] == []


@pytest.mark.parametrize(
    ("word", "expected"),
    table("""
    presently     | present ly
    costly        | cost ly
    delivery      | deliver y
    definition    | define ion
    international | inter nation al
    important     | important
    summarize     | summary ize
    computerize   | compute er ize
    gently        | gentle ly
    truly         | true ly
    organisation  | organise ation
    organization  | organize ation
    recovered     | recover ed
    wives         | wife s
    butter        | butter
    """),
)
def test_segments(bundled, word, expected):
    assert " ".join(bundled("english-derivation").segment(word)) == expected


@pytest.mark.parametrize(
    "word",
    ["realization", "modernizing", "civilization", "blorpize", "winterization", "recognizable"],
)
def test_british_and_american_spellings_come_apart_alike(bundled, word):
    american, british = map(bundled("english-derivation").segment, (word, word.replace("iz", "is")))
    assert [each.replace("iz", "is") for each in american] == [*british]
