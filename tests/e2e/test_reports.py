import csv
import json
import resource
import subprocess
from xml.etree import ElementTree

import numpy
import openpyxl
import pytest
from scipy import stats

from harness import QG, faults

FORMATS = ["pdf", "html", "xlsx", "csv", "json", "openhtf"]


def report(station, lot, form):
    path = station.folder / f"report.{form}"
    result = station.records("report", lot, "-o", path, "--format", form)
    assert result.code == 0, result.err
    return path


def pages(path):
    return subprocess.run(["pdftotext", "-layout", path, "-"], capture_output=True, text=True, check=True).stdout.split("\f")[:-1]


def test_page_one_settles_the_matter_and_every_page_is_marked(station):
    bench = station.quirky("", "# calibration-due = 2027-06-30", "calibration-due = 2020-01-31")
    result = station.inspect("L-1", 3, *bench, "--supplier", "华显晶科技", "--inspector", "QE", "--temperature", 31, "--humidity", 50,
                             *faults("2:open-row=17"))
    assert "overdue" in result.err and "31 °C" in result.err
    path = report(station, "L-1", "pdf")
    text = pages(path)
    assert all(word in text[0] for word in ("REJECTED", "L-1", QG, "华显晶科技", "Missing line", "overdue", "31 °C", "AQL 0.65"))
    assert all("SIMULATED" in page and f"Page {i} of {len(text)}" in page for i, page in enumerate(text, 1))
    whole = " ".join(" ".join(text).split())
    digest = json.loads(report(station, "L-1", "json").read_text())["hash"]
    assert all(word in whole for word in ("row 17", "34465A", "ILAC-G8", "logic levels", "tested at 9 V", "End of report", digest))
    html = report(station, "L-1", "html").read_text()
    charts = [ElementTree.fromstring("<svg" + part.split("</svg>")[0] + "</svg>") for part in html.split("<svg")[1:]]
    assert len(charts) == 8 and "src=" not in html and "href=" not in html


@pytest.mark.parametrize("name", ["=1+1", "<b>&amp;", "'); DROP TABLE units;--"])
def test_a_suppliers_name_stays_text(station, name):
    station.inspect("../L", 1, *station.quick(), "--supplier", name)
    assert name in pages(report(station, "../L", "pdf"))[0]
    assert "<b>" not in report(station, "../L", "html").read_text()
    cells = [cell for sheet in openpyxl.load_workbook(report(station, "../L", "xlsx")) for row in sheet.rows for cell in row]
    assert {cell.data_type for cell in cells if cell.value == name} == {"s"}
    assert "f" not in {cell.data_type for cell in cells}
    row = next(csv.DictReader(report(station, "../L", "csv").open(encoding="utf-8-sig")))
    assert row["supplier"] == ("'" + name if name[0] == "=" else name)
    assert json.loads(report(station, "../L", "json").read_text())["supplier"] == name
    assert json.loads(report(station, "../L", "openhtf").read_text())[0]["metadata"]["supplier"] == name


def test_the_statistics_match_scipy(station):
    station.inspect("L", 300, *station.quick(), "--supplier", "S", *faults("3:icc=0.016"))
    lot = json.loads(report(station, "L", "json").read_text())
    values = numpy.array([unit["measurements"][0]["value"] for unit in lot["units"]])
    assert lot["statistics"][0]["ppk"] == pytest.approx((0.015 - values.mean()) / (3 * stats.tstd(values)), rel=1e-9)
    plans = {plan["class"]: plan for plan in lot["classes"]}
    assert len(lot["operating_characteristic"]) == 22
    for point in lot["operating_characteristic"]:
        plan = plans[point["class"]]
        assert point["acceptance"] == pytest.approx(stats.binom.cdf(plan["ac"], plan["n"], point["fraction_defective"]), rel=1e-9)
    score = station.records("scorecard", "--simulated", "--json").json[0]
    assert (score["defect_rate_low"], score["defect_rate_high"]) == pytest.approx(tuple(stats.binomtest(1, len(values)).proportion_ci()))


def test_openhtf_records_carry_outcomes_and_limits(station):
    station.inspect("L", 2, *faults("2:idd=0.0004"))
    good, bad = json.loads(report(station, "L", "openhtf").read_text())
    assert (good["outcome"], bad["outcome"], bad["outcome_details"][0]["code"]) == ("PASS", "FAIL", "over-current")
    phase = next(phase for phase in bad["phases"] if phase["name"] == "idd")
    idd = phase["measurements"]["idd"]
    assert (phase["outcome"], idd["outcome"], idd["validators"], idd["units"]["code"]) == ("FAIL", "FAIL", ["x <= 0.0003"], "AMP")


def test_a_lot_with_no_unit_is_reported_as_open(station):
    (station.folder / "list.csv").write_text(f"lot,part,quantity\nL,{QG},810\n")
    station.records("lots", "import", "list.csv")
    assert all(report(station, "L", form).stat().st_size for form in FORMATS)
    text = pages(station.folder / "report.pdf")
    assert len(text) == 1 and "OPEN" in text[0] and "SIMULATED" not in text[0]


@pytest.mark.parametrize("form", FORMATS)
def test_a_report_is_written_whole_or_not_at_all(plain, form):
    plain.inspect("L", 2)
    path = report(plain, "L", form)
    before, listing = path.read_bytes(), sorted(plain.folder.iterdir())
    plain.folder.chmod(0o777)
    reader = subprocess.Popen(["/usr/bin/python3", "-c", "import sqlite3,sys; d = sqlite3.connect(sys.argv[1]); d.execute('SELECT * FROM lots'); print(flush=True); input()",
                               plain.db], stdin=subprocess.PIPE, stdout=subprocess.PIPE)
    reader.stdout.readline()  # It holds SQLite's index file open, so that only the report meets the limit.
    result = plain.records("report", "L", "-o", path, "--format", form, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (200, 200)))
    reader.communicate(b"\n")
    assert result.code == 3 and path.name in result.err, result.err
    assert (path.read_bytes(), sorted(plain.folder.iterdir())) == (before, listing)


def test_a_report_never_replaces_the_database(station):
    station.inspect("L", 1, *station.quick())
    assert station.records("report", "L", "-o", station.db, "--format", "pdf").code == 2
    assert station.records("verify").code == 0
