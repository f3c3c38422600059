"""Arguments that begin with a dash."""
import pytest

from harness import QG, faults


def after_dashes(station, words, *arguments):
    return station.run(*words, "--db", station.db, "--json", "--", *arguments)


@pytest.mark.parametrize("name", ["-L1", "--", "--help"])
def test_a_lot_whose_id_begins_with_a_dash_is_named_after_two_dashes(station, name):
    station.inspect(name, 1, *station.quick(), *faults("1:icc=0.016"))
    (station.folder / "-note.txt").write_text("Crushed box")
    assert after_dashes(station, ["report", "-o", "-report.csv"], name).code == 0
    assert name in (station.folder / "-report.csv").read_text()
    assert after_dashes(station, ["attach", "--by", "QE"], name, "-note.txt").json["name"] == "-note.txt"
    assert after_dashes(station, ["dispose", "--by", "QE", "--reason", "--"], name, "return").code == 0
    assert after_dashes(station, ["lots"], name).json["lot"] == name


def test_two_dashes_may_follow_an_argument(station):
    (station.folder / "-list.csv").write_text(f"lot,part,quantity\nL,{QG},810\n")
    assert after_dashes(station, ["lots", "import"], "-list.csv").code == 0
    assert station.lot("L")["size"] == 810


def test_a_program_on_the_virtual_bench_keeps_its_own_two_dashes(station):
    result = station.run("virtual", "run", "--module", QG, "--", "printf", "%s,", "--", "-x")
    assert (result.code, result.out) == (0, "--,-x,")


@pytest.mark.parametrize("words", [["-L1", "-o", "out.pdf"], ["--", "-L1", "-o", "out.pdf"]])
def test_a_misplaced_dash_is_explained(station, words):
    result = station.run("report", *words)
    assert result.code == 2 and 'give the options first, then "--"' in result.err
