"""An import stores all of a receiving list or none of it."""
import pytest

CLEAN = """lot,part,quantity,supplier,po,date_code,received
00052,LT1312P10,1680,深圳光电,PO-1,0926,2026-03-25
B-7,qg-2864kmbeg01,810,Acme,PO-2,2610,2026-04-03
"""
EXPECTED = [("00052", "LT1312P10", 1680, "深圳光电", "PO-1", "0926", "2026-03-25"),
            ("B-7", "QG-2864KMBEG01", 810, "Acme", "PO-2", "2610", "2026-04-03")]


def imported(station, content, *words):
    (station.folder / "list.csv").write_bytes(content if isinstance(content, bytes) else content.encode())
    result = station.records("lots", "import", "list.csv", *words)
    keys = ("lot", "module", "size", "supplier", "po", "date_code", "received")
    return result, [tuple(lot[key] for key in keys) for lot in station.records("lots", "--json").json]


@pytest.mark.parametrize("old,new,word", [
    ("2026-04-03", "03/04/2026", "ambiguous"),
    ("B-7,qg-2864kmbeg01,810,Acme", "00052,qg-2864kmbeg01,810,深圳光电", "already listed")])
def test_one_bad_row_is_named_and_nothing_is_imported(station, old, new, word):
    result, lots = imported(station, CLEAN.replace(old, new))
    assert (result.code, lots) == (2, [])
    assert "list.csv:3" in result.err and word in result.err


def test_the_order_of_an_ambiguous_date_can_be_given(station):
    assert imported(station, CLEAN.replace("2026-04-03", "03/04/2026"), "--date-order", "dmy")[1] == EXPECTED


def test_the_erps_sample_imports_and_its_lot_needs_no_more_details(station, shared):
    lots = imported(station, (shared / "samples/receiving.csv").read_bytes())[1]
    assert [lot[0] for lot in lots] == ["L2603-A", "L2603-B", "00731"]
    lot = station.bench("inspect", "--lot", "L2603-A", *station.sequence("[step cosmetic]")).json
    keys = ("size", "po", "received", "tested", "simulated")
    assert [lot[key] for key in keys] == [810, "PO-00412", "2026-03-25", 80, True]
