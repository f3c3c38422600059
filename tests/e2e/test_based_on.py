"""A profile that builds on another."""
from harness import BOARD, BUILD, ROOT, faults

DESK = ["--bench", "virtual-desk"]
LIMIT = "[current iin]\nmax = 40 mA\n"


def derive(station, file, base=BOARD, more="", name="Mine"):
    path = station.folder / file
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f"[module]\nbased-on = {base}\nname = {name}\nversion = 7\ndescription = My board\n{more}")
    return path


def shown(station, module):
    result = station.run("modules", module, "--json")
    assert result.code == 0, result.err
    return result.json


def test_a_chain_follows_paths_from_each_file_and_is_shown(station):
    derive(station, "far/deep/b.ini", more=LIMIT)
    child = derive(station, "far/a.ini", "deep/b.ini", "without = [bus i2c]\n")
    module = shown(station, child)
    current = module["currents"]["iin"]
    assert (module["name"], module["buses"]) == ("Mine", ["spi4"])
    assert (current["typical"], current["max"], current["conditions"]) == (None, 0.04, "all pixels on")
    printed = station.run("modules", child).out
    lines = [line for line in printed.splitlines() if "builds on" in line]
    assert [line.split("/")[-1] for line in lines] == ["b.ini", f"{BOARD}.ini"] and "40 mA" in printed


def test_a_slip_is_named_by_its_line(station):
    result = station.run("modules", derive(station, "a.ini", "Nothing"))
    assert result.code == 2 and 'a.ini:2: [module] based-on: there is no module "Nothing"' in result.err


def test_a_users_profile_builds_on_the_shipped_one_that_it_replaces(station):
    derive(station, f".config/oledqc/modules/{BOARD}.ini", more=LIMIT, name=BOARD)
    module = shown(station, BOARD)
    assert module["version"] == "7" and module["based_on"] == [str(BUILD / f"share/oledqc/modules/{BOARD}.ini")]


def test_a_lot_keeps_the_whole_text_and_notices_a_changed_base(station):
    base = derive(station, "b.ini", more=LIMIT)
    child = derive(station, "a.ini", "b.ini")
    lot = station.inspect("L", 2, *DESK, *station.quick(), *faults("2:iin=0.05"), module=child).json
    assert [unit["verdict"] for unit in lot["units"]] == ["pass", "fail"]
    base.write_text(base.read_text().replace("40 mA", "60 mA"))
    assert "differs from the file" in station.inspect("L", 2, *DESK, *station.quick(), module=child).err
    base.unlink()
    (text,), = station.sql("SELECT text FROM documents WHERE kind = 'profile'")
    child.write_text(text)
    assert shown(station, child)["currents"]["iin"]["max"] == 0.04


def test_what_is_learned_stands_alone(station):
    words = ["--module", derive(station, "a.ini"), "--count", 3, "-o", "learned.ini", *DESK, *station.quick()]
    assert station.bench("learn", *words).code == 0
    module = shown(station, "learned.ini")
    assert module["based_on"] == [] and module["currents"]["iin"]["max"] > 0


def test_a_pasted_listing_drives_the_board_and_is_kept_in_the_record(station):
    pasted = ROOT / "tests/data/pasted.ini"
    assert station.test(*DESK, *station.whole(), module=pasted).code == 0
    listing = pasted.read_text().split("[init board]")[1].split("[current iin]")[0].strip()
    assert listing in station.sql("SELECT text FROM documents WHERE kind = 'profile'")[0][0]


def test_a_broken_profile_does_not_hide_the_others(station):
    derive(station, ".config/oledqc/modules/Broken.ini", "Nothing")
    result = station.run("modules")
    assert result.code == 2 and "Broken.ini" in result.err and BOARD in result.out
