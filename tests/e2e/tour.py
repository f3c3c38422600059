"""A walk through every page of the window, in either language."""
import gettext

from harness import BUILD, LT, QG, faults, wait_for

LIST = f"""Lot,Part,Qty,Supplier,PO,Date code,Note
2611-A,{QG},8,Allvision Technology,PO-4471,2611,
2611-B,{QG},810,Allvision Technology,PO-4471,2611,
77031,{LT},840,Shenzhen Litian,PO-4480,2609,
R-12,RC0603FR-0710KL,5000,Yageo,PO-4480,,Reel
"""


class Tour:
    """Its walks yield the name of each page while that is on the screen."""

    def __init__(self, screen, language):
        self.screen = screen
        self.station = screen.station
        self.language = ["--language", language]
        self.say = gettext.translation("oledqc", BUILD / "share/locale", [language], fallback=True).gettext

    def wait(self, title, *numbers):
        self.screen.wait(self.say(title) % numbers)

    def answer(self, title, *keys):
        self.screen.answer(self.say(title), *keys)

    def first_day(self):
        screen = self.screen
        screen.open_bare("ui", *self.language)
        yield "welcome"
        screen.press("F9")
        yield "help"
        screen.close()
        bench = self.station.edited("benches/reference", "[bridge]", "[bridge]\nchp = 1")
        screen.open(*self.language, "--bench", f"virtual:{bench}")
        yield "broken-bench"
        screen.close()
        screen.open(*self.language, "--lot", "PARTLY", "--module", QG, "--lot-size", 8100, "--sequence", "patterns")
        yield "partial-plan"
        screen.close()

    def begin_lot(self):
        screen = self.screen
        (self.station.folder / "list.csv").write_text(LIST)
        screen.open(*self.language, "--inspector", "QE", *faults("2:open-row=17", "3:absent"))
        yield "start"
        screen.press("ctrl+o")
        screen.type("list.csv")
        yield "import"
        screen.go("F5", self.say("Start a lot"))
        screen.type("2611-A")
        yield "plan"
        screen.go("ctrl+r", self.say("Amend or void"))
        yield "amend"
        screen.press("Escape")
        screen.go("F5", self.say("Room temperature"))
        screen.type("23")
        yield "value"
        screen.press("space")
        self.answer("Relative humidity")

    def test_units(self):
        screen = self.screen
        self.wait("Unit %d of %d", 1, 8)
        yield "load"
        screen.press("space")
        self.wait("Cosmetic check")
        yield "cosmetic"
        screen.press("f")
        screen.type("0.2")
        yield "flaw"
        screen.press("Return", "BackSpace")
        yield "take-back"
        screen.press("Escape", "space")
        self.wait("Border and figure")
        yield "pattern"
        for title in ("Border and figure", "All on", "Checkerboard"):
            self.answer(title)
        self.wait("Unit %d of %d", 2, 8)
        screen.press("space")
        self.answer("Cosmetic check")
        self.answer("Border and figure")
        self.answer("All on", "o")
        yield "overrule"
        screen.press("2")
        yield "defect"
        screen.press("space")
        self.answer("Checkerboard")
        self.wait("Unit %d of %d", 3, 8)
        yield "rejection-is-certain"
        screen.press("space")
        self.answer("Cosmetic check")
        self.wait("No contact")
        yield "reseat"
        screen.press("space")
        self.answer("Still no contact")
        self.wait("The bench failed")
        yield "bench-error"
        screen.press("n")

    def finish_lot(self):
        screen = self.screen
        self.wait("○ OPEN")
        yield "open-lot"
        screen.go("ctrl+e", self.say("✕ REJECTED"))
        screen.press("F8")
        yield "correct"
        screen.press("f")
        yield "correct-flaw"
        screen.press("Escape", "Escape")
        self.wait("✕ REJECTED")
        screen.press("Shift_L")
        screen.type("QM\tOne row is dark")
        screen.press("F5")
        yield "result"

    def office(self):
        screen = self.screen
        screen.press("F3")
        yield "history"
        screen.type("U-")
        screen.go("F6", self.say("A unit's record"))
        yield "unit"
        screen.press("Escape", "F7")
        for view, name in enumerate(("approvals", "suppliers", "control-charts", "inspectors"), 1):
            screen.press(f"ctrl+{view}")
            yield name
        screen.press("F4")
        yield "bench"
        screen.close()

    def line_and_camera(self):
        screen = self.screen
        screen.open(*self.language, "--inspector", "QE", "--line", "--lot", "RUN", "--module", QG,
                    *self.station.quick(), *faults("2:icc=0.02"), "--bench", "virtual-camera")
        screen.go("F5", self.say("Next unit"))
        before = self.station.count_units()
        for done in (1, 2):
            self.wait("Next unit")
            screen.type(f"S{done}\r")
            wait_for(lambda: self.station.count_units() == before + done, "the unit")
        yield "line"
        self.wait("Next unit")
        screen.type(f"[)><RS>06<GS>1P{QG}\r")
        screen.wait_for_station()
        yield "refused-scan"
        screen.press("F12")
        self.wait("✕ REJECTED")
        screen.press("F4", "ctrl+m")
        self.wait("Camera")
        yield "camera"
        screen.close()

    def stop_after_a_defect(self):
        screen = self.screen
        screen.open(*self.language, "--inspector", "QE", "--lot", "STOP", "--module", QG, "--lot-size", 8,
                    *self.station.sequence("[step entry]\nenter = packing", "[step power-up]",
                                           "[step look]\nkind = pattern\nshow = all-on"))
        screen.press("F5")
        self.answer("Room temperature")
        self.answer("Relative humidity")
        self.wait("Unit %d of %d", 1, 8)
        screen.press("space")
        self.answer("Packing and label", "n")
        yield "check"
        screen.press("n")
        screen.wait_for_station()
        screen.press("space")
        self.answer("All on", "4", "F12")
        self.wait("✕ FAIL")
        yield "failed-unit"
        screen.close()

    def pages(self):
        for walk in (self.first_day, self.begin_lot, self.test_units, self.finish_lot, self.office,
                     self.line_and_camera, self.stop_after_a_defect):
            yield from walk()
