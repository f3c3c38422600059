"""Whatever text a record holds, every report is written, and another program can read it."""
import csv
import json
import re
import subprocess
import zipfile
from xml.etree import ElementTree

import openpyxl
import pytest

from harness import Station, faults

NONCHARACTERS = "".join(map(chr, [*range(0xFDD0, 0xFDF0),
                                  *(plane << 16 | last for plane in range(17) for last in (0xFFFE, 0xFFFF))]))
CONTROLS = "".join(chr(code) for code in (*range(1, 0x20), *range(0x7F, 0xA0)) if chr(code) not in "\t\n")
SHEET = "{http://schemas.openxmlformats.org/spreadsheetml/2006/main}"
COMPANY = ["--company", "Lumen\uffffLtd"]


def shown(text):
    return re.sub(f"[{NONCHARACTERS}{CONTROLS}]", "\ufffd", text)


def shown_in(kind, text):
    """A nonconformance report puts each fact on one line."""
    return shown(re.sub("[\r\f]", " ", text) if kind == "ncr" else text)


class Lot:
    """A rejected lot with the same text as its supplier and the reason for its return."""

    def __init__(self, folder, text, stored=None):
        self.station, self.text, self.code = Station(folder), text, 0
        self.station.inspect("L\ufffe", 1, *self.station.quick(), "--supplier", "S" if stored else text,
                             *faults("1:icc=0.016"))
        result = self.station.records("dispose", "L\ufffe", "return", "--by", "QE", "--reason", "R" if stored else text)
        assert result.code == 0, result.err
        if stored:  # No command takes such text, so the report also says that the records were altered.
            self.code = 1
            for table, column in (("lots", "supplier"), ("units", "serial"), ("events", "reason")):
                self.station.sql(f"UPDATE {table} SET {column} = CAST(? AS TEXT)", stored)

    def report(self, form, *words):
        path = self.station.folder / f"report.{form}"
        result = self.station.records("report", "L\ufffe", "-o", path, "--format", form, *words)
        assert result.code == self.code, result.err
        return path


@pytest.fixture(scope="module", params=[(f"from{NONCHARACTERS}to", None),
                                        (f"from{CONTROLS}to", f"from{CONTROLS}to".encode()),
                                        ("from\rto", b"from\rto"),
                                        ("from\ufffdto", b"from\xffto")],
                ids=["noncharacters", "controls", "carriage return", "broken UTF-8"])
def lot(request, tmp_path_factory):
    return Lot(tmp_path_factory.mktemp("awkward"), *request.param)


@pytest.mark.parametrize("kind", ["lot", "ncr"])
def test_a_pdf_marks_each_character_that_cannot_be_shown(lot, kind):
    text = subprocess.check_output(["pdftotext", "-raw", lot.report("pdf", "--kind", kind, *COMPANY), "-"], text=True)
    text = "".join(text.split())
    assert shown_in(kind, lot.text).replace(" ", "") in text and "Lumen\ufffdLtd" in text


@pytest.mark.parametrize("kind", ["lot", "ncr"])
def test_html_marks_each_character_that_cannot_be_shown(lot, kind):
    html = lot.report("html", "--kind", kind, *COMPANY).read_bytes().decode()
    assert shown_in(kind, lot.text) in html and shown(html) == html and "&#x" not in html


def test_a_workbook_marks_each_character_that_cannot_be_shown(lot):
    sheet = openpyxl.load_workbook(lot.report("xlsx", *COMPANY))["Lot"]
    facts = {row[0]: row[1] for row in sheet.values}
    assert (facts["Supplier"], facts["Reason"]) == (shown(lot.text), shown(lot.text))
    assert sheet.oddHeader.left.text == "Lumen\ufffdLtd"


def test_the_formats_for_programs_keep_each_character(lot):
    with lot.report("csv").open(encoding="utf-8-sig", newline="") as file:
        assert [row["supplier"] for row in csv.DictReader(file)] == [lot.text]
    assert json.loads(lot.report("json").read_text())["supplier"] == lot.text
    assert json.loads(lot.report("openhtf").read_text())[0]["metadata"]["supplier"] == lot.text


def workbook_texts(path, element):
    """Decodes the escapes of ECMA-376 part 1, §22.9.2.19, which openpyxl leaves in a cell's text."""
    with zipfile.ZipFile(path) as book:
        sheet = ElementTree.fromstring(book.read("xl/worksheets/sheet1.xml"))
    return [re.sub("_x([0-9A-Fa-f]{4})_", lambda found: chr(int(found[1], 16)), each.text)
            for each in sheet.iter(SHEET + element)]


@pytest.mark.parametrize("text", ["a_x000D_b", "_x005F_x000d_x000A_", "<r>a</r>", "P&G &[Picture]"])
def test_text_that_looks_like_a_workbooks_own_codes_stays_text(tmp_path, text):
    path = Lot(tmp_path, text).report("xlsx", "--company", text)
    assert workbook_texts(path, "t").count(text) == 3
    assert workbook_texts(path, "oddHeader") == [f"&L{text.replace('&', '&&')}&RSIMULATED"]
