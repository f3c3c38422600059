import base64
import io
import json
import re
import subprocess

import pytest
from PIL import Image

from harness import HG, QG, faults
from postgres import PASSWORD
from test_sync import assert_server_has_exactly

LIMIT_BYTES = 8 << 20
EVERY_BYTE = bytes(range(256))
SIGNED = ["--by", "QE", "--reason", "Looked again"]
MARKUP = '<b>&"划痕"%s'


def picture(kind="PNG", size=(64, 48), **options):
    encoded = io.BytesIO()
    Image.new("RGB", size, "red").save(encoded, kind, **options)
    return encoded.getvalue()


def attach(station, name, content, *words):
    (station.folder / name).write_bytes(content)
    return station.records("attach", "L", name, *words, "--json")


def names(record):
    return [attachment["name"] for attachment in record["attachments"]]


def saved(station, *words):
    assert station.records(*words, "--save", "out").code == 0
    return {path.name: path.read_bytes() for path in (station.folder / "out").iterdir()}


def reports(station):
    """The PDF's text, the sizes of its images, and the HTML."""
    assert [station.records("report", "L", "-o", name).code for name in ("r.pdf", "r.html")] == [0, 0]
    text = subprocess.check_output(["pdftotext", "r.pdf", "-"], cwd=station.folder, text=True)
    images = subprocess.check_output(["pdfimages", "-list", "r.pdf"], cwd=station.folder, text=True)
    sizes = [tuple(map(int, line.split()[3:5])) for line in images.splitlines()[2:]]
    return " ".join(text.split()), sizes, (station.folder / "r.html").read_text()


def too_fast(station):
    return ["--bus", "8080", *station.quirky("gpio-time = 20 ns")]


@pytest.fixture
def lot(station):
    """Lot L, of a unit that failed and one that passed."""
    return station.inspect("L", 2, *station.quick(), *faults("1:icc=0.02")).json


def test_a_failing_capture_is_attached_to_its_unit(station):
    unit = station.test(*too_fast(station), module=HG).json
    capture, = (station.folder / "captures").iterdir()
    assert [(each["name"], each["size"]) for each in unit["attachments"]] == [(capture.name, capture.stat().st_size)]
    assert station.records("units", unit["serial"], "--json").json[0]["attachments"] == unit["attachments"]
    assert list(saved(station, "units", unit["serial"]).values()) == [capture.read_bytes()]
    assert station.records("verify").code == 0


def test_the_report_lists_a_failing_capture(station):
    station.inspect("L", 2, *too_fast(station), module=HG)
    text, _, html = reports(station)
    assert all("Logic capture that failed" in each and "KiB" in each for each in (text, html))


def test_a_good_unit_keeps_none_even_if_its_capture_is_saved(station):
    assert station.test("--captures", "kept").json["attachments"] == []
    assert list((station.folder / "kept").iterdir()) and station.sql("SELECT * FROM attachments") == []


def test_a_file_is_kept_with_the_lot_or_the_unit_that_is_named(station, lot):
    attach(station, "note.pdf", b"%PDF-1.4")
    attach(station, "bad.png", picture(), "--unit", 1)
    attach(station, "good.jpg", picture("JPEG"), "--serial", lot["units"][1]["serial"])
    found = station.lot("L")
    assert [names(each) for each in (found, *found["units"])] == [["note.pdf"], ["bad.png"], ["good.jpg"]]


def test_a_file_is_known_by_what_it_holds(station, lot):
    kept = attach(station, "x.txt", picture("JPEG"), "--caption", "Box", "--by", "QE").json
    assert (kept["media_type"], kept["caption"], kept["person"]) == ("image/jpeg", "Box", "QE")


def test_a_lot_takes_a_photograph_before_its_inspection(station):
    (station.folder / "list.csv").write_text(f"lot,part,quantity\nL,{QG},10\n")
    assert station.records("lots", "import", "list.csv").code == 0
    assert attach(station, "box.png", picture()).code == 0
    assert reports(station)[1] == [(64, 48)]


def test_corrections_neither_copy_nor_lose_an_attachment(station):
    station.inspect("L", 1, *faults("dark-pixel=3/3"))
    attach(station, "a.png", picture(), "--unit", 1)
    station.records("correct", "L", "--unit", 1, *SIGNED)
    station.records("correct", "L", "--unit", 1, *SIGNED)
    units = station.lot("L")["units"]
    assert [names(unit) for unit in units] == [["a.png"]] * 3 and units[-1]["verdict"] == "pass"
    assert station.sql("SELECT count(*) FROM attachments") == [(1,)]


def test_a_retest_does_not_take_over_the_evidence_of_the_test_before(station, lot):
    attach(station, "a.png", picture(), "--unit", 1)
    station.bench("inspect", "--lot", "L", "--retest", 1, "--reason", "Reseated", "--inspector", "QE")
    assert [names(unit) for unit in station.lot("L")["units"]] == [["a.png"], [], []]


@pytest.mark.parametrize("change,words", [
    ("UPDATE attachments SET bytes = x'000102fe'", "was edited"),
    ("UPDATE attachments SET unit_id = 2", "was edited"),
    ("DELETE FROM attachments", "was removed"),
    ("INSERT INTO attachments (lot_id, name, media_type, at, bytes) VALUES (1, 'x', 'image/png', '', x'')",
     "outside the ledger")])
def test_verify_and_the_report_catch_a_change(station, lot, change, words):
    attach(station, "a.bin", b"\0\1\2\xff", "--unit", 1)
    assert station.records("verify").code == 0
    station.sql(change)
    result = station.records("verify")
    assert result.code == 1 and "of attachments" in result.out and words in result.out
    station.records("report", "L", "-o", "r.json")
    assert words in json.loads((station.folder / "r.json").read_text())["altered"][0]


def test_a_backup_holds_a_file_of_the_largest_size(station, lot):
    content = EVERY_BYTE * (LIMIT_BYTES // len(EVERY_BYTE))
    attach(station, "a.bin", content)
    station.records("backup", "copy.db")
    station.db = station.folder / "copy.db"
    assert saved(station, "lots", "L") == {"1-a.bin": content}


def test_sync_sends_every_byte(station, lot, postgres):
    attach(station, "a.bin", EVERY_BYTE * 1000, "--unit", 1)
    station.test(*too_fast(station), module=HG)
    station.env["PGPASSWORD"] = PASSWORD
    assert station.records("sync", postgres.uri).code == 0
    assert_server_has_exactly(postgres, [station])
    assert postgres.sql("SELECT serial, length(bytes) FROM oledqc.attachments WHERE lot = 'L'") == [
        [lot["units"][0]["serial"], "256000"]]


@pytest.mark.parametrize("size", [LIMIT_BYTES + 1, 1 << 36])
def test_a_file_over_the_limit_is_refused_without_being_read(station, lot, size):
    """The larger file would not fit in memory."""
    with open(station.folder / "big", "wb") as file:
        file.truncate(size)
    result = station.records("attach", "L", "big")
    assert result.code == 2 and "8 MiB" in result.err


def test_bad_input_changes_nothing(station, lot):
    (station.folder / "empty").touch()
    (station.folder / "a").write_text("a")
    for *words, cause in [("L", "empty", "is empty"), ("L", "absent", "Cannot read"), ("L", ".", "not a file"),
                          ("M", "a", "no lot"), ("L", "a", "--unit", 3, "no record of unit 3"),
                          ("L", "a", "--serial", "X", "no unit"), ("L", "a", "--caption", "x" * 201, "200"),
                          ("L", "a", "--unit", 1, "--serial", "X", "not both")]:
        result = station.records("attach", *words)
        assert result.code == 2 and cause in result.err, words
    assert station.sql("SELECT * FROM attachments") == []


def test_a_void_lot_takes_no_attachment(station, lot):
    station.records("void", "L", *SIGNED, "--approved-by", "QM")
    result = attach(station, "a", b"a")
    assert result.code == 2 and "void" in result.err


def test_saved_files_stay_in_their_folder_and_apart(station, lot):
    for content in (b"1", b"2", b"3"):
        attach(station, "划 痕.jpg", content)
    station.sql("UPDATE attachments SET name = '../up./x' WHERE id = 3")
    assert saved(station, "lots", "L") == {"1-划_痕.jpg": b"1", "2-划_痕.jpg": b"2", "3-___up._x": b"3"}


def test_reports_show_pictures_small_and_upright(station, lot):
    turned = Image.Exif()
    turned[0x0112] = 6
    attach(station, "a.png", picture(), "--unit", 1, "--caption", "Chipped corner")
    attach(station, "b.jpg", picture("JPEG", (4000, 3000), exif=turned))
    text, sizes, html = reports(station)
    embedded = [Image.open(io.BytesIO(base64.b64decode(each))).size for each in re.findall('base64,([^"]+)', html)]
    assert sizes == embedded == [(64, 48), (750, 1000)]
    assert all(f"Unit 1, {lot['units'][0]['serial']}" in each and "Chipped corner" in each for each in (text, html))


def test_reports_show_24_pictures_and_count_the_rest(station, lot):
    for width in range(10, 36):
        attach(station, "a.png", picture(size=(width, 10)))
    text, sizes, html = reports(station)
    assert len(sizes) == html.count("<img") == 24 and all("2 more pictures" in each for each in (text, html))


def test_a_picture_that_does_not_decode_is_listed(station, lot):
    attach(station, "cut.png", picture()[:60])
    attach(station, "cut.jpg", picture("JPEG")[:300])
    text, sizes, html = reports(station)
    assert sizes == [] and html.count("cannot be shown") == 2 and "cut.png" in text and "60 bytes" in text


def test_names_and_captions_stay_text(station, lot):
    attach(station, MARKUP + ".png", picture(), "--caption", MARKUP, "--by", MARKUP)
    attach(station, MARKUP, b"a", "--caption", MARKUP)
    text, _, html = reports(station)
    assert text.count("<b>") == html.count("&lt;b&gt;") == 5 and "<b>" not in html
