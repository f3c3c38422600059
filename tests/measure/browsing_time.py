"""How long the window's history and quality pages take over a large database."""
import time

from browsing import fill_lots, open_page, summary
from harness import faults, wait_for
from measuring import scratch, sized, table
from screen import Screen

LOTS, UNITS_EACH, TRIES = sized((2000, 100, 3), (201, 1, 1))


def seconds_until(screen, text, *keys):
    began = time.perf_counter()
    screen.send(*keys, settle=False)
    wait_for(lambda: text in summary(screen), repr(text))
    seconds = time.perf_counter() - began
    screen.settle()
    return seconds


def window():
    """From a key to the answer, with 2,000 lots of one supplier and 200,000 units"""
    with scratch() as station:
        station.inspect("L1", 2, "--supplier", "S", *faults("2:icc=0.02"))
        fill_lots(station, LOTS, UNITS_EACH)
        station.sql("UPDATE events SET outcome = 'accepted' WHERE kind = 'verdict' AND inspection_id % 20 <> 1")
        (serial,), = station.sql("SELECT serial FROM units WHERE id = ?", LOTS * UNITS_EACH // 2)
        steps = [("Approvals", "Waiting", "ctrl+1"), ("Scorecards", "Scorecards", "ctrl+2"),
                 ("Control charts", "Charts", "ctrl+3"), ("History", "newest", "F3"),
                 ("Scanning a serial", serial, *serial, "Return"),
                 (None, "1 listed", "Escape"), (None, "newest", "BackSpace"),
                 ("A filter that must judge every lot", "0 listed", "Tab", "Tab", "Tab", "End"),
                 (None, "newest", "Home"), (None, "Charts", "F7")]
        screen = Screen(station)
        try:
            open_page(screen, "quality")
            seconds_until(screen, "Waiting", "F6")
            seconds_until(screen, "Charts", "ctrl+3")
            tries = [[seconds_until(screen, *step[1:]) for step in steps] for _ in range(TRIES)]
            screen.quit()
        finally:
            screen.stop()
    table(["", "Seconds"], *([step[0], min(times)] for step, times in zip(steps, zip(*tries)) if step[0]))
