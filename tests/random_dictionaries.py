"""Small Hunspell dictionaries made under a seed: sound ones, and ones with a maintainer's slip."""

from itertools import product

SOUND = """\
SET UTF-8
FLAG long
TRY esat
KEY qwe|asd
LANG en
WORDCHARS -
REP 2
REP ee ea
REP f ph
MAP 2
MAP aä
MAP eé
NEEDAFFIX Na
KEEPCASE Kc
FORBIDDENWORD Fw
COMPOUNDFLAG Cf
COMPOUNDMIN 3
CHECKCOMPOUNDREP
ICONV 2
ICONV ç c
ICONV _ph f
PFX Re Y 2
PFX Re 0 re [^e]
PFX Re 0 ree e
SFX Pl Y 4
SFX Pl 0 es [sx]
SFX Pl 0 s [^sxy]
SFX Pl y ies [^aeiou]y
SFX Pl 0 s [aeiou]y
CHECKCOMPOUNDPATTERN 2
CHECKCOMPOUNDPATTERN t t
CHECKCOMPOUNDPATTERN n b
SFX Er Y 3
SFX Er 0 r/Pl e
SFX Er 0 er/Pl [^ey]
SFX Er y ier/Pl y
BREAK 1
BREAK -
PFX Un N 1
PFX Un 0 un .
COMPOUNDRULE 1
COMPOUNDRULE (Nu)*(Th)
SFX Ed Y 3
SFX Ed 0 d e
SFX Ed 0 ed [^ey]
SFX Ed y ied y
"""
ENTRIES = [
    *("cat/PlCf", "box/PlErEdReUnCf", "city/Pl", "day/PlCf", "try/PlErEdRe", "love/PlErEdUn"),
    *("edit/PlEdRe", "scissor/PlNa", "kg/Kc", "boxers/Fw", "sun/Cf", "tee/Cf", "pot/CfPl"),
    *("teapot", "facade", "fone", "one/Nu", "two/Nu", "nth/Th", "top/Cf"),
]
_STEMS = [entry.partition("/")[0] for entry in ENTRIES]
_ENDINGS = ("", "s", "es", "er", "ers", "r", "rs", "d", "ed")
WORDS = [
    *map("".join, product(("", "re", "un"), _STEMS[:8], _ENDINGS)),
    *map("".join, product(("cat", "sun", "tee", "box"), ("top", "box", "pot", "pots"))),
    *("cities", "tries", "trier", "triers", "retried", "reeedit", "reeedits", "KG", "Kg", "kg"),
    *("façade", "phone", "onetwonth", "nthone", "Cats", "BOXES", "teapot"),
]


def _insert(text):
    return lambda lines, at, dice: lines.insert(at, text)


def _change_count(lines, at, dice):
    counted = [n for n, line in enumerate(lines) if line.rpartition(" ")[2].isdigit()]
    at = dice.choice(counted)
    start, _, count = lines[at].rpartition(" ")
    lines[at] = f"{start} {dice.choice([0, int(count) - 1, int(count) + 1, 99, 'x'])}"


def _move(lines, at, dice):
    line = lines.pop(at)
    lines.insert(dice.randrange(len(lines) + 1), line)


def _edit(change):
    def edit(lines, at, dice):
        lines[at] = change(lines[at])

    return edit


SLIPS = [
    _insert(""),
    _insert("# a comment"),
    _change_count,
    _move,
    lambda lines, at, dice: lines.insert(dice.randrange(len(lines)), lines[at]),
    lambda lines, at, dice: lines.pop(at),
    _edit(lambda line: " " + line),
    _edit(lambda line: "\t" + line),
    _edit(lambda line: "# " + line),
    _edit(lambda line: "#" + line),
    _edit(lambda line: line.rpartition(" ")[0]),
    _edit(lambda line: line + " # a comment"),
    _edit(lambda line: line.replace(" ", "", 1)),
    _edit(str.lower),
]


def mutant(dice):
    """The text of SOUND, with one slip or two."""
    lines = SOUND.splitlines()
    for _ in range(dice.choice([1, 1, 2])):
        dice.choice(SLIPS)(lines, dice.randrange(len(lines)), dice)
    return "\n".join(lines) + "\n"


_OPTIONS = [
    *("COMPOUNDFLAG C", "COMPOUNDBEGIN B", "COMPOUNDMIDDLE M", "COMPOUNDEND E"),
    *("COMPOUNDPERMITFLAG P", "COMPOUNDFORBIDFLAG X", "ONLYINCOMPOUND O", "COMPOUNDROOT R"),
    *("NEEDAFFIX N", "FORBIDDENWORD F", "KEEPCASE K", "FORCEUCASE U", "CIRCUMFIX Z"),
    *("CHECKCOMPOUNDDUP", "CHECKCOMPOUNDCASE", "CHECKCOMPOUNDTRIPLE", "SIMPLIFIEDTRIPLE"),
    *("COMPOUNDMORESUFFIXES", "COMPOUNDWORDMAX 2", "COMPOUNDSYLLABLE 4 aeiou", "LANG hu"),
    *("SYLLABLENUM c", "FULLSTRIP"),
    "CHECKCOMPOUNDREP\nREP 2\nREP nh m\nREP ap a_p",
    "CHECKCOMPOUNDPATTERN 3\nCHECKCOMPOUNDPATTERN n b mb\nCHECKCOMPOUNDPATTERN /Q l/Q\n"
    "CHECKCOMPOUNDPATTERN 0/W p",
    "COMPOUNDRULE 2\nCOMPOUNDRULE Q*W\nCOMPOUNDRULE WQ?W",
]
_ROOTS = ("sun", "hat", "ball", "lamp", "bean", "opera", "pit", "Rome", "ox")
_AFFIXES = {
    "SFX": {"s": ("0 s .", "0 en [^a]"), "c": ("0 ig .", "a ik a"), "I": ("0 ori .",)},
    "PFX": {"r": ("0 de .",), "u": ("0 ultra [^o]",)},
}


def with_random_options(dice):
    """An affix file, its entries, and words made of them, whether or not they are allowed."""

    def flags(choices, chance):
        return "".join(flag for flag in choices if dice.random() < chance)

    lines = ["SET UTF-8", f"COMPOUNDMIN {dice.choice([1, 2, 3])}"]
    lines += [option for option in _OPTIONS if dice.random() < 0.55]
    if "COMPOUNDFORBIDFLAG X" in lines:  # with a replacement too, Hunspell 1.7.1 never returns
        lines = [line.replace("n b mb", "n b") for line in lines]
    for side, tables in _AFFIXES.items():
        for flag, rows in tables.items():
            lines.append(f"{side} {flag} {dice.choice('YYYN')} {len(rows)}")
            for strip, add, condition in map(str.split, rows):
                given = flags("P", 0.5) + flags("CBMEXONZ", 0.08) + flags("scr", 0.15)
                given = given.replace(flag, "")
                lines.append(f"{side} {flag} {strip} {add}{'/' * bool(given)}{given} {condition}")
    entries = [
        f"{root}/{flags('CBMEscIruQW', 0.55)}{flags('XORNFKUJ', 0.08)}".rstrip("/")
        for root in _ROOTS
    ]
    entries += ["sumat", "opera pit", "hat ox/s", "suns/" + (flags("XFC", 0.5) or "s")]

    def form():
        word = dice.choice(_ROOTS)
        for _ in range(dice.choice([0, 0, 1, 1, 2])):
            word += dice.choice(("s", "en", "ig", "ori"))
        return dice.choice(("", "", "", "", "de", "ultra")) + word.replace("aig", "ik")

    words = []
    for _ in range(200):
        word = "".join(form() for _ in range(dice.choice([1, 2, 2, 2, 3])))
        word = dice.choice((word, word.replace("lll", "ll").replace("nb", "mb")))
        words.append(dice.choice((word, word, word, word.capitalize(), word.upper())))
    return "\n".join(lines) + "\n", entries, list(dict.fromkeys(words))
