"""The camera finds and places the six pattern defects, and a blind one gives no verdict."""
import pytest

from harness import DD, HG, QG, faults
from optics import KINDS, SMALL, camera, optical_trial, places

LOOK = ("[step power-up]", "[step camera]")


def look(station, *words, bench=SMALL, module=QG):
    return station.test(*camera(station, *bench), *station.sequence(*LOOK), *words, module=module)


@pytest.mark.parametrize("seed", range(4))
def test_optical_names_and_places_each_defect_and_passes_good_units(station, seed):
    assert optical_trial(station, seed, KINDS[seed::4], 1) == ([], [])


def test_a_failed_unit_keeps_a_photograph_of_each_place_and_a_good_one_none(station):
    bad = look(station, *faults("dim-pixel=0/0/0.5", "pixel-short=127/63", "open-column=40"), module=HG).json
    assert sorted(places(bad)) == [("darker-pixel", 0, 0), ("missing-line", 40, None), ("pixel-short", 127, 63)]
    assert {defect["source"] for defect in bad["defects"]} == {"camera"}
    assert look(station, *faults("dim-pixel=50/20/0.9"), module=HG).json["verdict"] == "pass"
    kept = station.sql("SELECT unit_id, substr(bytes, 2, 3) FROM attachments")
    assert kept == [(bad["id"], b"PNG")] * 3
    assert station.sql("SELECT count(*) FROM documents WHERE kind = 'calibration'") == [(1,)]
    assert station.records("verify").code == 0


def test_mjpeg_serves_as_well(station):
    unit = look(station, *faults("dim-pixel=9/30/0.5"), bench=("= yuyv", "= mjpeg"), module=DD).json
    assert places(unit) == [("darker-pixel", 9, 30)]


def test_a_blind_camera_gives_no_verdict_and_says_what_to_adjust(station):
    assert look(station).code == 0
    for fault, advice in [("cover", "Uncover the lens"), ("blur", "Focus it"), ("clip", "aperture"),
                          ("far", "closer"), ("freeze", "frozen"), ("unplug", "camera")]:
        result = look(station, "--bench-fault", f"camera-{fault}@20", *faults("dark-pixel=9/9"))
        assert result.code == 3 and advice in result.err, (fault, result.err)
    assert station.sql("SELECT count(*) FROM units WHERE verdict IN ('pass', 'fail')") == [(1,)]


def test_new_dust_on_the_lens_is_not_held_against_the_glass(station):
    assert look(station).code == 0
    result = look(station, "--bench-fault", "camera-dust@20", *faults("dark-pixel=9/9"))
    assert places(result.json) == [("darker-pixel", 9, 9)] and "dust" in result.err


def test_the_self_test_calibrates_the_camera_and_fails_a_covered_one(station):
    def check(*words):
        checks = station.bench("selftest", "--module", QG, *camera(station, *SMALL), *words).json["checks"]
        return next(each for each in checks if each["name"] == "calibration")

    assert check()["passed"]
    covered = check("--bench-fault", "camera-cover@1")
    assert not covered["passed"] and "Uncover" in covered["detail"]


def test_in_incoming_the_camera_only_points_and_the_operator_decides(station):
    unit = station.test(*camera(station, *SMALL), "--sequence", "incoming", *faults("pixel-short=20/10")).json
    assert [(defect["code"], defect["source"]) for defect in unit["defects"]] == [("pixel-short", "operator")]
    assert [each["row"] for each in unit["attachments"]] == [10]


def test_optical_is_refused_on_a_bench_without_a_camera(station):
    result = station.test("--sequence", "optical")
    assert result.code == 2 and "needs a camera" in result.err


def test_dim_pixels_do_not_hide_each_other(station):
    short, long = range(40, 51), range(60, 100)
    streaks = [f"dim-pixel={x}/30/0.62" for x in short] + [f"dim-pixel={x}/9/0.6" for x in long]
    assert places(look(station, *faults(*streaks)).json) == [
        ("missing-line", None, 9), *(("darker-pixel", x, 30) for x in short)]


def test_a_unit_that_cannot_show_black_is_not_taken_for_stray_light(station):
    assert places(look(station, *faults("sh1106")).json) == [("wrong-display", None, None)]
