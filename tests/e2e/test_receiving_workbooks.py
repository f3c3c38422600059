"""Receiving lists as XLSX workbooks."""
import datetime
import struct

import pytest
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from harness import LT, QG
from lists import import_list, lots_of, refusal, repacked, workbook

HEADER = ["Lot", "Part", "Qty"]
ROWS = [HEADER, ["A1", QG, 810]]
A1 = [("A1", QG, 810)]
SHEET = "xl/worksheets/sheet1.xml"


def add_sheet(name, rows, state="visible"):
    def change(first):
        sheet = first.parent.create_sheet(name, 0)
        sheet.sheet_state = state
        first.parent.active = first
        for row in rows:
            sheet.append(row)
    return change


@pytest.mark.parametrize("change", [
    lambda sheet: None, lambda sheet: setattr(sheet.parent, "epoch", CALENDAR_MAC_1904)], ids=["1900", "1904"])
def test_a_date_is_the_same_day_in_either_calendar(station, change):
    content = workbook([HEADER + ["Date"], ["A1", QG, 810, datetime.datetime(2026, 4, 3, 23, 30)]], change)
    assert lots_of(station, content, keys=["received"]) == [("2026-04-03",)]


def test_a_lot_keeps_the_zeros_that_its_format_shows(station):
    content = workbook([HEADER, [731, QG, 1000]], lambda sheet: setattr(sheet["A2"], "number_format", "00000"))
    assert lots_of(station, content) == [("00731", QG, 1000)]


def test_merged_cells_take_their_first_rows_value(station):
    content = workbook([HEADER + ["Supplier"], ["A1", QG, 810, "Acme"], ["A2", LT, 840]],
                       lambda sheet: sheet.merge_cells("D2:D3"))
    assert lots_of(station, content, keys=["lot", "supplier"]) == [("A1", "Acme"), ("A2", "Acme")]


def test_a_merged_quantity_counts_once(station):
    assert lots_of(station, workbook(ROWS + [["A1", QG]], lambda sheet: sheet.merge_cells("C2:C3"))) == A1


def test_a_quantity_merged_across_two_lots_is_refused(station):
    assert "merged" in refusal(station, workbook(ROWS + [["A2", QG]], lambda sheet: sheet.merge_cells("C2:C3")))


@pytest.mark.parametrize("row,word", [
    (["A1", QG, "=800+10"], "formula"), (["#N/A", QG, 810], "#N/A"), (["A1", QG, 810.5], "whole number"),
    ([datetime.date(2026, 3, 1), QG, 810], "date"), ([1234567890123456789, QG, 810], "rounded")])
def test_a_cell_that_a_spreadsheet_has_spoilt_is_refused(station, row, word):
    assert word in refusal(station, workbook([HEADER, row]))


@pytest.mark.parametrize("change", [add_sheet("Cover", [["Goods received"]]),
                                    add_sheet("Old", [HEADER, ["B1", LT, 5]], "hidden")], ids=["cover", "hidden"])
def test_the_list_is_found_among_other_sheets(station, change):
    assert lots_of(station, workbook(ROWS, change)) == A1


def test_of_two_lists_one_must_be_chosen(station):
    content = workbook([HEADER, ["B1", LT, 5]], add_sheet("March", ROWS))
    assert '--sheet "March"' in refusal(station, content)
    assert lots_of(station, content, "--sheet", "march") == A1


def test_an_import_names_the_sheets_that_it_ignored(station):
    out = import_list(station, workbook(ROWS, add_sheet("Cover", [["Goods received"]]))).out
    assert "Sheet used: Sheet. Sheets ignored: Cover." in out


@pytest.fixture(scope="module")
def swollen():
    return repacked(workbook(ROWS), SHEET, lambda xml: xml.replace(b"<sheetData>", b"<sheetData>" + b" " * (65 << 20)))


def test_a_workbook_that_unpacks_past_the_limit_is_refused(station, swollen):
    assert "limit of 64 MiB" in refusal(station, swollen)


def test_the_limit_holds_whatever_size_a_workbook_declares(station, swollen):
    size_from_name = -22  # In an entry of a zip archive's directory.
    content = bytearray(swollen)
    struct.pack_into("<I", content, content.rindex(SHEET.encode()) + size_from_name, 1000)
    assert "limit of 64 MiB" in refusal(station, bytes(content))
