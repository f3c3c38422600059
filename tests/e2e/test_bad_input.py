"""Bad input exits 2 with its cause, before anything is powered or stored."""
import pytest

from harness import LT, QG, ROOT


def assert_refused(station, result, *words):
    assert result.code == 2, result.err
    assert all(word in result.err for word in words), result.err
    assert not station.db.exists()
    assert result.log is None or result.log["usb"] == {"writes": 0, "reads": 0}


@pytest.mark.parametrize("command,words", [
    ("test --module nope", ["nope", QG]),
    (f"test --module {LT} --bus i2c", ["no i2c bus", "spi4"]),
    ("test --module HG-2864TW2424P01 --supply pump", ["no charge pump"]),
    (f"test --module {QG} --fault open-row=64", ["open-row=64", "0 to 63"]),
    (f"test --module {QG} --fault icc-half=0.01", ["no such current"]),
    (f"test --module {QG} --bench-fault meter-close", ["NAME@N"]),
    (f"test --module {QG} --serial {'x' * 201}", ["200"]),
    (f"inspect --lot L --module {QG} --lot-size 0", ["lot size"]),
    (f"inspect --lot L --module {QG} --lot-size 99999999999999999999", ["lot size"]),
    (f"inspect --lot L --module {QG}", ["lot size"]),
    (f"inspect --lot L --module {QG} --lot-size 9 --resubmitted", ["Only a rejected lot"]),
    (f"line --module {QG} --lot L --count 0", ["count"]),
])
def test_a_bad_option_names_its_cause(station, command, words):
    assert_refused(station, station.bench(*command.split()), *words)


@pytest.mark.parametrize("command,word", [
    ("plan --lot-size 100 --standard 105e --level II --aql 0.7", "0.65"),
    (f"grade --module {QG} spot:-1", "0 to 1000"),
    ("inspct", "inspect"), ("report NONE -o x.pdf", "no lot"), ("verify", "no database")])
def test_a_bad_request_says_what_would_do(station, command, word):
    result = station.run(*command.split())
    assert (result.code, result.out) == (2, "") and word in result.err


def test_a_mistake_in_a_profile_is_placed_by_file_and_line(station):
    path = station.edited(f"modules/{QG}", "typical = 9 mA", "typcial = 9 mA")
    result = station.test(module=path)
    assert_refused(station, result, "typical")
    assert result.err.split(f"{path}:")[1][0].isdigit()


@pytest.mark.parametrize("steps,word", [
    (["[step power-up]\nvcc = 12 V", "[step light]"], "8.5 V to 9.5 V"),
    (["[step power-up]", "[step power-down]"], "every unit would pass")])
def test_a_sequence_cannot_harm_a_module_or_pass_everything(station, steps, word):
    assert_refused(station, station.test(*station.sequence(*steps)), word)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_files_saved_by_notepad_read_the_same(station, encoding):
    paths = [station.edited(name) for name in (f"modules/{QG}", "benches/reference", "sequences/incoming")]
    for path in paths:
        text = path.read_text().replace(" uA", " µA").replace("2.8 V", "2,8 V").replace("\n", "\r\n")
        path.write_bytes(text.encode(encoding, "ignore"))
    clean = station.test()
    saved = station.test("--bench", f"virtual:{paths[1]}", "--sequence", paths[2], module=paths[0])
    assert saved.code == 0, saved.err
    assert [(m["name"], m["max"], m["conditions"]) for m in saved.json["measurements"]] == [
        (m["name"], m["max"], m["conditions"]) for m in clean.json["measurements"]]


def test_a_sixth_module_is_one_file_in_the_users_folder(station):
    folder = station.folder / ".config/oledqc/modules"
    folder.mkdir(parents=True)
    station.edited(f"modules/{QG}", f"name = {QG}", "name = OURS-1").rename(folder / "OURS-1.ini")
    assert station.test(module="ours-1").json["module"] == "OURS-1"
    assert len(station.run("modules", "--json").json) == len(list((ROOT / "fixtures/modules").iterdir())) + 1


def test_a_configured_bench_with_no_bridge_is_an_error_and_no_simulation(station):
    folder = station.folder / ".config/oledqc"
    folder.mkdir(parents=True)
    bench = station.edited("benches/breakout-spi", "chip = FT232H", "chip = FT232H\nserial = NOT-ATTACHED")
    bench.rename(folder / "bench.ini")
    result = station.records("test", "--module", QG, "--sequence", "patterns")
    assert result.code == 3 and "not attached" in result.err and "SIMULATED" not in result.out + result.err
