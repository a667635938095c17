"""Building the bundled lexicon from WordNet's database files. See wndb(5WN) for the format."""

from __future__ import annotations

import re
import zipfile
import zlib
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from ..base.errors import Position, Source, error
from ..base.files import PathLike, read_lines
from ..model.categories import Categorization, Entry, Features

_LABELS = {"verb": "V", "noun": "N", "adj": "ADJ", "adv": "ADV"}
_SENSE_TYPES = {"1": "N", "2": "V", "3": "ADJ", "4": "ADV", "5": "ADJ"}
_FRAMES_WITH_AN_OBJECT = {5, 8, 9, 10, 11, 14, 15, 16, 17, 18, 19, 20, 21, 24, 25, 30, 31}
_NOUN_FILES: dict[int, Features] = {
    18: (("HUM", "PLUS"),),  # noun.person
    5: (("HUM", "MINUS"), ("ANIM", "PLUS")),  # noun.animal
}
_COUNT_FILES = ("cntlist.rev", "index.sense")
"""In both, a line starts with a sense and ends in its count."""
_HEADER = """\
; The single-word stems of WordNet {}, by George A. Miller, Christiane Fellbaum and colleagues
; at Princeton University. Rebuild with: meteor-morph lexicon import wordnet DIR
;
; TRANS is PLUS if any frame of the verb has an object. HUM and ANIM come from the file of the
; noun's commonest sense, and CMNF from its capitals. $COUNT is WordNet's count of tagged uses.
; An acronym with no count is left out where it is spelt like a plain word (CAT, cat).
;
"""


class _Sense(NamedTuple):
    spelling: str
    file: int
    number: int
    transitive: bool


def import_wordnet(folder: PathLike) -> str:
    """The text of a lexicon file. ``folder`` may hold the database one level down, or be a zip."""
    with TemporaryDirectory() as scratch:
        if zipfile.is_zipfile(folder):
            return _lexicon(_unzipped(Path(folder), Path(scratch)))
    found = (path.parent for depth in ("", "*/") for path in Path(folder).glob(depth + "data.noun"))
    return _lexicon(next(found, Path(folder)))


def _unzipped(archive: Path, folder: Path) -> Path:
    """Only the database is taken out, under names that the archive does not choose."""
    names = [*_COUNT_FILES, *(f"{kind}.{part}" for kind in ("data", "index") for part in _LABELS)]
    try:
        with zipfile.ZipFile(archive) as zipped:
            members = {Path(member).name: member for member in zipped.namelist()}
            for name in members.keys() & names:
                (folder / name).write_bytes(zipped.read(members[name]))
    except (zipfile.BadZipFile, zlib.error, RuntimeError) as fault:
        raise error(f"cannot unpack this file: {fault}", Position(Source(str(archive)))) from None
    if missing := [name for name in names[2:] if name not in members]:
        raise error(f"this archive has no {missing[0]}", Position(Source(str(archive))))
    return folder


def _lexicon(folder: Path) -> str:
    senses = _senses(folder)
    counts = _counts(folder, senses)
    listed: defaultdict[str, list[Categorization]] = defaultdict(list)
    for (word, label), found in senses.items():
        spellings = dict.fromkeys(sense.spelling for sense in found)
        for spelling in spellings:
            if spelling.isupper() and word in spellings and not counts[spelling, label]:
                continue
            features = _features(label, [sense for sense in found if sense.spelling == spelling])
            listed[spelling].append(Categorization(label, features, counts[spelling, label]))
    order = sorted(
        listed, key=lambda stem: (stem.lower(), listed[stem][0].label != "V", stem.swapcase())
    )
    licence = [
        "; " + re.sub(r"^ +\d+ ?", "", line)
        for line in read_lines(folder / "data.noun")
        if line.startswith(" ")
    ]
    version = re.search(r"WordNet (\d[\d.]*\d)", "".join(licence))
    lines = [
        *map(str.rstrip, licence),
        "",
        *(str(Entry(stem, tuple(listed[stem]))) for stem in order),
    ]
    header = _HEADER.replace(" {}", f" {version[1]}" if version else "")
    return header + "\n".join(lines) + "\n"


def _features(label: str, senses: list[_Sense]) -> Features:
    if label == "V":
        return (("TRANS", "PLUS" if any(sense.transitive for sense in senses) else "MINUS"),)
    if label == "N":
        kind = "CMN" if senses[0].spelling.islower() else "PROP"
        return (("CMNF", kind), *_NOUN_FILES.get(senses[0].file, (("ANIM", "MINUS"),)))
    return ()


def _records(path: Path) -> Iterator[tuple[Position, list[str]]]:
    source = Source(str(path))
    for number, line in enumerate(read_lines(path), 1):
        if line.strip() and not line.startswith(" "):
            yield Position(source, number), line.partition(" | ")[0].split()


def _senses(folder: Path) -> dict[tuple[str, str], list[_Sense]]:
    """Those of each single word under each label. A line of an index ends with their offsets."""
    senses = {}
    for part, label in _LABELS.items():
        synsets = dict(_synsets(folder / f"data.{part}"))
        for pos, fields in _records(folder / f"index.{part}"):
            word = fields[0]
            if not word.isalpha():
                continue
            try:
                _, _, number_of_senses, *_ = fields
                offsets = fields[-int(number_of_senses) :]
                found = [sense for offset in offsets for sense in synsets[offset]]
            except (ValueError, LookupError):
                raise error("this is not a line of a WordNet index", pos) from None
            senses[word, label] = [sense for sense in found if sense.spelling.lower() == word]
    return senses


def _synsets(path: Path) -> Iterator[tuple[str, list[_Sense]]]:
    for pos, fields in _records(path):
        try:
            yield _synset(fields)
        except (ValueError, LookupError):
            raise error("this is not a line of a WordNet data file", pos) from None


def _synset(fields: list[str]) -> tuple[str, list[_Sense]]:
    """A line has words, then pointers, and for a verb its frames. Each list has a count first."""
    offset, lexical_file, _, word_count, *rest = fields
    end_of_words = 2 * int(word_count, 16)
    pointer_count = int(rest[end_of_words])
    frames = rest[end_of_words + 2 + 4 * pointer_count :]
    with_object = {
        int(word_number, 16)
        for frame, word_number in zip(frames[1::3], frames[2::3], strict=True)
        if int(frame) in _FRAMES_WITH_AN_OBJECT
    }
    words = zip(rest[:end_of_words:2], rest[1:end_of_words:2], strict=True)
    senses = []
    for number, (word, sense_id) in enumerate(words, 1):
        spelling, _, _ = word.partition("(")
        is_transitive = not with_object.isdisjoint((0, number))  # 0 stands for every word
        senses.append(_Sense(spelling, int(lexical_file), int(sense_id, 16), is_transitive))
    return offset, senses


def _counts(folder: Path, senses: dict[tuple[str, str], list[_Sense]]) -> Counter[tuple[str, str]]:
    path = next((folder / name for name in _COUNT_FILES if (folder / name).exists()), None)
    if path is None:
        message = f"this folder has neither {' nor '.join(_COUNT_FILES)}, which hold the counts"
        raise error(message, Position(Source(str(folder))), code="file")
    counts: Counter[tuple[str, str]] = Counter()
    for pos, fields in _records(path):
        try:
            word, _, key = fields[0].partition("%")
            kind, file, number = key.split(":")[:3]
            label = _SENSE_TYPES[kind]
            count = int(fields[-1])
            place = (int(file), int(number))
        except (ValueError, LookupError):
            raise error("this is not a line of WordNet's count list", pos) from None
        if found := senses.get((word, label)):
            sense = next(
                (sense for sense in found if (sense.file, sense.number) == place), found[0]
            )
            counts[sense.spelling, label] += count
    return counts
