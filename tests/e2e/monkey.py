"""A clumsy operator at the real window. Every unit is bad, and the operator never means to pass one.

The operator never presses Y by itself and never clicks the top of the page, so never confirms that a finding
goes. The seed fixes the gestures, but not the moment at which each one meets the station."""
import random
from collections import Counter

from harness import QG, faults, wait_for
from screen import READING_SECONDS, Screen

STEPS = ["[step cosmetic]", "[step power-up]", "[step line-scan]\ndecide = operator",
         "[step all-on]\nkind = pattern\nshow = all-on", "[step checker]\nkind = pattern\nshow = checker"]
FINDERS = ["currents", "pattern", "flaw"]
CRACK = ["f", *["Down"] * 5]
PAUSES = [0.02, 0.1, 0.2, 0.35]
SLIPS_FOR_A_UNIT = 4

# Places on a screen of 1366x768.
BACK, OTHER, MAIN, OVERRULE = (100, 727), (420, 727), (900, 727), (1010, 605)


def defect_button(number):
    return (180 * number - 80, 660)


class Monkey:
    def __init__(self, screen, seed, units):
        self.screen, self.station = screen, screen.station
        self.random = random.Random(seed)
        self.finders = {number: FINDERS[(seed + number) % len(FINDERS)] for number in range(1, units + 1)}
        self.marks = {}  # The key or the click that reported each unit's defect.
        self.gestures = []

    def finished(self):
        return self.station.sql("SELECT count(*) FROM units WHERE verdict IN ('pass', 'fail')")[0][0]

    def send(self, *gesture):
        self.gestures.append((self.screen.title(), *gesture))
        self.screen.send(self.random.choice(PAUSES), *gesture)
        self.screen.wait_for_station()

    def fumble(self, action):
        """Makes a key or a click once, twice, three times, held, or run together with a Space."""
        pause = self.random.choice(PAUSES)
        ways = [[action], [action, pause, action], [action, pause, action, pause, action], [action, pause, "space"]]
        if isinstance(action, str):
            ways += [[f"+{action}", 0.8, f"-{action}"], [f"+{action}", 0.03, "space", f"-{action}"]]
        self.send(*self.random.choice(ways))

    def slip(self, number):
        anywhere = (self.random.randrange(12, 1070), self.random.randrange(560, 756))
        habits = ["space", MAIN, "Return", "BackSpace", BACK, OTHER, "o", OVERRULE, "Escape", anywhere, "scan"]
        action = self.random.choice(habits + [self.marks.get(number, MAIN)] * 3)
        if action == "scan":
            self.send(*(item for key in ("o", "y", "space", "y", "Return") for item in (0.001, key)))
        else:
            self.fumble(action)

    def stop(self):
        self.screen.press("F12")
        wait_for(lambda: self.screen.settle() == "idle", "the stop")

    def load(self):
        """Brings the window to the next unit's cosmetic check, from wherever the slips have left it."""
        screen = self.screen
        if not screen.title().startswith("Unit"):
            self.stop()
            screen.press("F2", "F5")
        screen.wait("Unit")
        screen.press("ctrl+a", "Delete", "space")
        screen.wait("Cosmetic check")

    def mark(self, number):
        screen, finder = self.screen, self.finders[number]
        if finder == "flaw":
            screen.press(*CRACK)
            self.marks[number] = "Return"
        else:
            screen.go("space", "All on")
            defect = self.random.randint(2, 4)
            ways = ["space", MAIN] if finder == "currents" else [str(defect), defect_button(defect)]
            self.marks[number] = self.random.choice(ways)
        self.fumble(self.marks[number])

    def test_unit(self, number):
        if number not in self.marks:
            self.mark(number)
            for _ in range(SLIPS_FOR_A_UNIT):
                if self.is_testing(number):
                    self.slip(number)
        for habit in (MAIN, "space", MAIN):
            if self.is_testing(number):
                self.send(READING_SECONDS, habit)
        if self.is_testing(number):
            self.stop()

    def is_testing(self, number):
        return self.screen.settle() == "asking" and self.finished() < number

    def play(self):
        screen, station = self.screen, self.station
        opens = [f"{number}:open-row={number}" for number, finder in self.finders.items() if finder == "currents"]
        screen.open("--inspector", "QE", "--lot", "L", "--module", QG, "--lot-size", 810, *station.sequence(*STEPS),
                    *faults(*opens))
        screen.press("F5")
        screen.answer("Room temperature")
        screen.answer("Relative humidity")
        screen.wait("Unit 1 of")
        while self.finished() < len(self.finders):
            self.load()
            number = self.finished() + 1
            if number not in self.finders:
                break
            self.test_unit(number)
            records = station.sql("SELECT verdict, (SELECT count(*) FROM defects WHERE unit_id = units.id) "
                                  "FROM units WHERE position = ?", number)
            verdict, defects = records[-1]
            assert verdict != "pass" and defects, f"unit {number}: {records} after {self.gestures}"
        screen.quit()
        assert station.log()["violations"] == []
        return Counter(self.finders[number] for number in self.marks) + Counter(gestures=len(self.gestures))


def monkey_trial(station, seed, units):
    """Returns how many units each kind of finding was tried on, and how many gestures were made."""
    screen = Screen(station)
    try:
        return Monkey(screen, seed, units).play()
    finally:
        screen.stop()
