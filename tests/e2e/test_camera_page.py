"""The camera's page: a live picture with advice, under the same guards as any test, and the calibration."""
import re
import time

from harness import MODULES, OFF, QG
from optics import SMALL, camera

CHOOSE_QG = ["Down"] * (sorted(MODULES).index(QG) + 1)
CALIBRATIONS = "SELECT text FROM documents WHERE kind = 'calibration'"


def open_page(screen, *words):
    screen.open("--page", "bench", *words)
    screen.press("ctrl+m")
    screen.wait("Camera: No picture")


def go_live(screen, *words):
    open_page(screen, *words)
    screen.press(*CHOOSE_QG, "F5")
    screen.wait("Camera: Well set", while_working=True)


def assert_safe(station):
    assert (station.log()["rails"], station.log()["violations"]) == (OFF, [])


def test_the_advice_follows_the_live_picture_until_stop_powers_down(screen, station):
    go_live(screen, *camera(station, *SMALL), "--bench-fault", "camera-blur@25")
    screen.wait("Camera: Blurred", while_working=True)
    screen.press("Escape")
    screen.wait("Camera: No picture")
    assert (screen.quit().code, station.count_units()) == (0, 0)
    assert_safe(station)


def test_closing_the_window_on_a_live_picture_powers_down_in_order(screen, station):
    go_live(screen, *camera(station, *SMALL))
    assert screen.close().code == 0
    assert_safe(station)


def test_a_camera_that_is_unplugged_ends_the_live_picture(screen, station):
    go_live(screen, *camera(station, *SMALL), "--bench-fault", "camera-unplug@25")
    screen.wait("Camera: No picture")
    screen.quit()
    assert_safe(station)


def test_the_live_picture_is_blanked_in_time_and_space_shows_it_again(screen, station):
    bench = camera(station, *SMALL)
    path = station.folder / bench[1].removeprefix("virtual:")
    path.write_text(path.read_text().replace("blank-after = 60 s", "blank-after = 3 s"))
    go_live(screen, *bench)
    screen.wait("Camera: Blanked", while_working=True)
    screen.press("space")
    screen.wait("Camera: Well set", while_working=True)


def test_a_calibration_made_in_the_window_is_dated_and_serves_the_command_line(screen, station):
    bench = camera(station, *SMALL)
    open_page(screen, *bench)
    began = time.time()
    screen.press("ctrl+k")
    screen.wait("Camera: Calibrating", while_working=True)
    for _ in ("hold the even light", "take it away"):
        screen.wait_for_station()
        screen.press("F5")
    screen.wait("Camera: No picture")
    screen.quit()
    assert station.test(*bench, *station.sequence("[step power-up]", "[step camera]")).code == 0
    (text,), = station.sql(CALIBRATIONS)
    assert began <= int(re.search(r"made-at=(\d+)", text)[1]) <= time.time()


def test_a_bench_without_a_camera_does_not_lead_to_its_page(screen):
    screen.open("--page", "bench")
    screen.press("ctrl+m")
    assert screen.title() == "Bench"
