"""What a spreadsheet does to a cell is read rightly, or named."""

import datetime

import openpyxl
import pytest
import xlwt
from odf.opendocument import OpenDocumentSpreadsheet
from odf.table import CoveredTableCell, Table, TableCell, TableRow
from odf.text import P

ROWS = [["word", "decomposition", "comment"], ["cats", "cat+(S)"], ["dogs", "dog+(S)"]]
CALC = "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0"


def xlsx(**cells):
    book = openpyxl.Workbook()
    for row in ROWS:
        book.active.append(row)
    for name, value in cells.items():
        book.active[name] = value
    return book


def ods_cell(text, **attributes):
    cell = TableCell(valuetype="string", **attributes)
    cell.addElement(P(text=text))
    return cell


def save_ods(second, third):
    """With these cells as B2 and B3."""
    book = OpenDocumentSpreadsheet()
    table = Table(name="tests")
    for (word, *_), cell in zip(ROWS, (ods_cell("decomposition"), second, third), strict=True):
        row = TableRow()
        row.addElement(ods_cell(word))
        row.addElement(cell)
        table.addElement(row)
    book.spreadsheet.addElement(table)
    book.save("a.ods")


@pytest.mark.parametrize(
    ("value", "cause"), [("#N/A", "the error #N/A"), ("=A3", "a formula with no computed value")]
)
def test_a_cell_with_no_value_is_named(run, value, cause):
    xlsx(B3=value).save("a.xlsx")
    result = run("test", "a.xlsx")
    assert result.exit_code == 2 and f"a.xlsx:3: error: the cell B3 holds {cause}" in result.stderr
    xlsx(C3=value).save("a.xlsx")
    result = run("test", "a.xlsx")
    assert result.exit_code == 0 and f"warning: the cell C3 holds {cause}" in result.stderr


def test_the_same_in_ods_and_xls(run):
    failed = ods_cell("#N/A", formula="of:=NA()")
    failed.setAttrNS(CALC, "value-type", "error")
    for cell, cause in ((failed, "the error #N/A"), (TableCell(formula="of:=[.A3]"), "a formula")):
        save_ods(ods_cell("cat+(S)"), cell)
        assert f"the cell B3 holds {cause}" in run("test", "a.ods").stderr
    book = xlwt.Workbook()
    sheet = book.add_sheet("tests")
    sheet.write(0, 0, "cats")
    sheet.row(0).set_cell_error(1, "#REF!")
    book.save("a.xls")
    assert "the cell B1 holds the error #REF!" in run("test", "a.xls").stderr


def test_a_merged_cell_holds_for_each_of_its_rows(run):
    book = xlsx()
    book.active.merge_cells("B2:B3")
    book.save("a.xlsx")
    save_ods(ods_cell("cat+(S)", numberrowsspanned=2), CoveredTableCell())
    old_book = xlwt.Workbook()
    sheet = old_book.add_sheet("tests")
    sheet.write(0, 0, "cats")
    sheet.write(1, 0, "dogs")
    sheet.write_merge(0, 1, 1, 1, "cat+(S)")
    old_book.save("a.xls")
    for name in ("a.xlsx", "a.ods", "a.xls"):
        result = run("test", name)
        assert result.exit_code == 1 and "dogs failed\n  expected  cat+(S)" in result.stdout


def test_the_first_visible_sheet_is_read(run):
    book = xlsx()
    book.create_sheet("tests").append(["dogs", "cat+(S)"])
    book.active = 1
    book["Sheet"].sheet_state = "hidden"
    book.save("a.xlsx")
    result = run("test", "a.xlsx")
    assert result.exit_code == 1 and "the hidden sheet Sheet is ignored" in result.stderr


def test_a_word_that_became_a_date_is_named(run):
    xlsx(A3=datetime.date(2020, 3, 1)).save("a.xlsx")
    assert "a.xlsx:3: warning: the cell A3 is a date" in run("test", "a.xlsx").stderr
