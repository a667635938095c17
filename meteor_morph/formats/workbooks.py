"""What calamine, which reads the values of a workbook, does not tell.

It gives an error and a formula with no value as empty cells. It knows no merged cells in ODS, and
its releases differ in how those of the other formats are asked for.
"""

from __future__ import annotations

import io
import posixpath
import re
import zlib
from collections.abc import Iterator
from typing import NamedTuple
from xml.etree import ElementTree
from xml.etree.ElementTree import Element
from zipfile import BadZipFile, ZipFile, is_zipfile

import xlrd

Place = tuple[int, int]
"""A row and a column, from 0."""
Merge = tuple[Place, Place]
"""The first and the last cell."""

UNREADABLE = (BadZipFile, zlib.error, ElementTree.ParseError, xlrd.XLRDError, KeyError, ValueError)
_NO_VALUE = "a formula with no computed value"


class Markup(NamedTuple):
    faults: dict[Place, str]
    """What each cell holds that is no value."""
    merges: list[Merge]


def markup_of(data: bytes, title: str) -> Markup:
    """Of the sheet with this title. Raises one of ``UNREADABLE``."""
    if not is_zipfile(io.BytesIO(data)):
        return _xls_markup(data, title)
    with ZipFile(io.BytesIO(data)) as archive:
        if "content.xml" in archive.namelist():
            return _ods_markup(archive.read("content.xml"), title)
        sheet = ElementTree.fromstring(_xlsx_sheet(archive, title))
        return Markup(dict(_xlsx_faults(sheet)), list(_xlsx_merges(sheet)))


def _xls_markup(data: bytes, title: str) -> Markup:
    book = xlrd.open_workbook(file_contents=data, logfile=io.StringIO(), formatting_info=True)
    sheet = book.sheet_by_name(title)
    markup = Markup({}, [])
    for row, cells in enumerate(sheet.get_rows()):
        for column, cell in enumerate(cells):
            if cell.ctype == xlrd.XL_CELL_ERROR:
                markup.faults[row, column] = f"the error {xlrd.error_text_from_code[cell.value]}"
    for top, below, left, beyond in sheet.merged_cells:
        markup.merges.append(((top, left), (below - 1, beyond - 1)))
    return markup


def _attributes(element: Element) -> dict[str, str]:
    """By their names without the namespace, which differs between writers."""
    return {name.split("}")[-1]: value for name, value in element.attrib.items()}


def _xlsx_sheet(archive: ZipFile, title: str) -> bytes:
    sheets = ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet")
    links = {sheet.get("name"): _attributes(sheet)["id"] for sheet in sheets}
    relations = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {relation.get("Id"): relation.get("Target", "") for relation in relations}
    return archive.read(posixpath.join("/xl", targets[links[title]]).lstrip("/"))


def _xlsx_faults(sheet: Element) -> Iterator[tuple[Place, str]]:
    row = -1
    for element in sheet.iterfind(".//{*}row"):
        row = int(element.get("r", row + 2)) - 1
        column = -1
        for cell in element:
            column = _column_of(cell.attrib["r"]) if "r" in cell.attrib else column + 1
            value = cell.findtext("{*}v")
            is_empty_text = value == "" and cell.get("t") == "str"
            if cell.get("t") == "e":
                yield (row, column), f"the error {value}"
            elif cell.find("{*}f") is not None and not (value or is_empty_text):
                yield (row, column), _NO_VALUE


def _xlsx_merges(sheet: Element) -> Iterator[Merge]:
    for merge in sheet.iterfind(".//{*}mergeCell"):
        first, _, last = merge.attrib["ref"].partition(":")
        yield _place_of(first), _place_of(last or first)


def _place_of(cell_name: str) -> Place:
    return int(re.sub("[^0-9]", "", cell_name)) - 1, _column_of(cell_name)


def _column_of(cell_name: str) -> int:
    """``B3`` is in column 1, and ``AA3`` in column 26."""
    number = 0
    for letter in re.sub("[^A-Z]", "", cell_name.upper()):
        number = 26 * number + ord(letter) - ord("A") + 1
    return number - 1


def _ods_markup(content: bytes, title: str) -> Markup:
    markup = Markup({}, [])
    for (row, column), cell in _ods_cells(content, title):
        attributes = _attributes(cell)
        shown = "".join(cell.itertext()).strip()
        if any(name.endswith("}value-type") and kind == "error" for name, kind in cell.items()):
            markup.faults[row, column] = f"the error {shown}"
        elif "formula" in attributes and "value-type" not in attributes and not len(cell):
            markup.faults[row, column] = _NO_VALUE
        height = int(attributes.get("number-rows-spanned", 1))
        if height > 1:
            markup.merges.append(((row, column), (row + height - 1, column)))
    return markup


def _ods_cells(content: bytes, title: str) -> Iterator[tuple[Place, Element]]:
    """Of a run of rows or cells that are alike, which ODS writes once, the first."""
    tables = ElementTree.fromstring(content).iterfind(".//{*}table")
    table = {_attributes(table).get("name"): table for table in tables}[title]
    row = 0
    for element in table.iterfind(".//{*}table-row"):
        column = 0
        for cell in element:
            yield (row, column), cell
            column += int(_attributes(cell).get("number-columns-repeated", 1))
        row += int(_attributes(element).get("number-rows-repeated", 1))
