"""The powered boards, against other people's drivers and on the desk bench."""
import random
import sys
from pathlib import Path

import pytest
from PIL import Image

HERE = Path(__file__).parent
BOARDS = ["SSD1306-128x32", "SSD1315-128x64", "SH1106-128x64", "SH1107-64x128"]

# What these drivers send to a 64×128 SH1107.
U8G2_SH1107 = "AE DC 00 81 2F 20 A0 C0 A8 7F D3 60 D5 51 D9 22 DB 35 B0 DA 12 A4 A6"
LUMA_SH1107 = "AE 20 A6 A8 7F A4 D3 60 D5 80 D9 22 DA 12 DB 35 81 7F"


def random_picture(station, board):
    width, height = map(int, board.split("-")[1].split("x"))
    image = Image.frombytes("1", (width, height), random.Random(1).randbytes(width * height // 8))
    image.save(station.folder / "in.png")
    return image


def glass_after(station, board, bus, *program):
    result = station.run("virtual", "run", "--module", board, "--bus", bus, "--picture", "out.png",
                         "--", sys.executable, *program)
    assert result.code == 0, result.err
    return Image.open(station.folder / "out.png").convert("L").point(lambda level: 255 * bool(level)).convert("1")


# luma.oled's class for the SSD1315 is its SSD1306's under another name.
@pytest.mark.parametrize("board,driver,bus", [
    ("SSD1306-128x32", "ssd1306", "i2c"), ("SSD1315-128x64", "ssd1306", "spi4"),
    ("SH1106-128x64", "sh1106", "spi4"), ("SH1106-128x64", "sh1106", "i2c")])
def test_luma_draws_a_random_picture(station, board, driver, bus):
    image = random_picture(station, board)
    assert glass_after(station, board, bus, HERE / "luma_draw.py", bus, "in.png", 1, driver) == image


@pytest.mark.parametrize("init", [U8G2_SH1107, LUMA_SH1107])
def test_the_sh1107_shows_what_outside_drivers_send(station, init):
    image = random_picture(station, "SH1107-64x128")
    assert glass_after(station, "SH1107-64x128", "i2c", HERE / "send_pages.py", "in.png", init) == image


def test_u8g2s_flip_mode_turns_the_sh1107s_picture_over(station):
    image = random_picture(station, "SH1107-64x128")
    glass = glass_after(station, "SH1107-64x128", "i2c", HERE / "send_pages.py", "in.png", U8G2_SH1107 + " A1 C8")
    assert glass == image.rotate(180)


def test_an_ssd1306_driver_does_not_draw_on_an_sh1106(station):
    image = random_picture(station, "SH1106-128x64")
    assert glass_after(station, "SH1106-128x64", "i2c", HERE / "luma_draw.py", "i2c", "in.png", 1) != image


def on_the_desk(station, board, *words):
    return station.test("--bench", "virtual-desk", *words, module=board)


@pytest.mark.parametrize("board", BOARDS)
def test_a_good_board_passes_with_no_invented_limit(station, board):
    result = on_the_desk(station, board)
    assert (result.code, result.log["violations"]) == (0, []), result.err
    assert [each["max"] for each in result.json["measurements"] if each["name"].startswith("iin")] == [None, None]


@pytest.mark.parametrize("board", BOARDS)
def test_open_lines_are_named_from_current_alone(station, board):
    result = on_the_desk(station, board, "--sequence", "electrical", "--fault", "open-row=21",
                         "--fault", "open-column=50")
    named = {(each.get("row"), each.get("column")) for each in result.json["defects"]}
    assert (result.code, named, result.log["violations"]) == (1, {(21, None), (None, 50)}, [])


@pytest.mark.parametrize("board", ["SSD1306-128x32", "SH1106-128x64", "SH1107-64x128"])
@pytest.mark.parametrize("faults,code", [([], 0), (["--fault", "reset-keeps=start-line"], 1)])
def test_the_reset_state_is_judged(station, board, faults, code):
    result = on_the_desk(station, board, *station.sequence("[step power-up]", "[step reset-state]"), *faults)
    assert (result.code, result.log["violations"]) == (code, []), result.out


def test_an_sh1106_sold_as_an_ssd1306_board_is_named(station):
    result = on_the_desk(station, "SSD1306-128x64", "--fault", "sh1106")
    assert "wrong-controller" in [each["code"] for each in result.json["defects"]]


def derived(station, base, text):
    path = station.folder / "mine.ini"
    path.write_text(f"[module]\nbased-on = {base}\nname = Mine\nversion = 1\ndescription = Mine\n{text}\n")
    return path


# What luma.oled sends to an SSD1306 with 128×64 pixels.
LUMA_SSD1306 = "AE D5 80 A8 3F D3 00 40 8D 14 20 00 A1 C8 DA 12 D9 F1 DB 40 A4 A6 81 CF 21 00 7F 22 00 07 AF"


@pytest.mark.parametrize("base,init", [
    ("SSD1306-128x64", LUMA_SSD1306),
    ("SH1106-128x64", "AE 20 10 B0 C8 00 10 40 A1 A6 A8 3F A4 D3 00 D5 F0 D9 22 DA 12 DB 20 8D 14 81 7F AF"),
    ("SH1107-64x128", U8G2_SH1107 + " 21 AF")])
def test_a_drivers_initialisation_works_as_it_stands(station, base, init):
    result = on_the_desk(station, derived(station, base, f"[init]\nboard = {init}"), "--sequence", "electrical",
                         "--fault", "open-column=9")
    assert {(each["code"], each.get("column")) for each in result.json["defects"]} == {("missing-line", 9)}
    assert result.log["violations"] == []


def test_a_board_with_its_own_converter_needs_no_pump(station):
    path = derived(station, "SSD1306-128x64", "controller = SSD1309\n[init]\nboard = FD 12 AE A1 C8 AF")
    assert on_the_desk(station, path).code == 0


def test_an_sh1106_on_an_external_supply_has_its_pump_turned_off(station):
    path = derived(station, "QG-2864KMBEG01", "controller = SH1106\n[glass]\nfirst-segment = 129\ncolumn-offset = 2\n"
                   "[init]\nexternal = AE A1 C8 AD 8B\npump = AE A1 C8 AD 8B 31")
    result = station.test(*station.quick(), module=path)
    assert (result.code, result.log["violations"]) == (0, [])
    assert "AE A1 C8 AD 8A" in station.run("modules", path).out


def test_full_passes_a_board_whose_profile_gives_no_outline(station):
    result = on_the_desk(station, BOARDS[0], "--sequence", "full")
    assert result.code == 0 and "width" not in [m["name"] for m in result.json["measurements"]]
