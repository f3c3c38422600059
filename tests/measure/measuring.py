"""What "make bench" and "make sweep" share."""
import io
import os
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, redirect_stdout
from typing import NamedTuple

from harness import Station

# With TINY=1 every part runs at the least size that it can. Its figures then mean nothing, and are not printed.
TINY = bool(os.environ.get("TINY"))


def sized(full, tiny):
    return tiny if TINY else full


@contextmanager
def scratch():
    with tempfile.TemporaryDirectory(prefix="oledqc-") as folder:
        station = Station(folder)
        yield station
        station.close()


def in_parallel(trial, cases, workers=os.cpu_count()):
    def one(case):
        with scratch() as station:
            return trial(station, *case)

    with ThreadPoolExecutor(workers) as pool:
        return list(pool.map(one, cases))


class Cost(NamedTuple):
    seconds: float
    processor_seconds: float  # Of the command and every process that it waited for.
    peak_mib: float  # Of the largest of those processes.


def cost(station, *command):
    """Runs the command under GNU time, which keeps Python's own memory out of the peak."""
    peak = station.folder / "peak"
    began = time.perf_counter()
    with subprocess.Popen(["/usr/bin/time", "-f", "%M", "-o", peak, *map(str, command)], cwd=station.folder,
                          env=station.env, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE) as child:
        messages = child.stderr.read()
        _, status, usage = os.wait4(child.pid, 0)
        child.returncode = os.waitstatus_to_exitcode(status)
    seconds = time.perf_counter() - began
    assert child.returncode in (0, 1), messages
    return Cost(seconds, usage.ru_utime + usage.ru_stime, int(peak.read_text().split()[-1]) / 1024)


def least(costs):
    return Cost(*map(min, zip(*costs)))


def best(times, station, *command):
    return least([cost(station, *command) for _ in range(sized(times, 1))])


def table(*rows):
    rows = [[f"{cell:.3g}" if isinstance(cell, float) else str(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*rows)]
    for row in rows:
        print("  " + "  ".join(cell.ljust(width) for cell, width in zip(row, widths)).rstrip())


def against(what, value, reach, at_least=False):
    met = value >= reach if at_least else value <= reach
    print(f"  {what}: {value:.3g} ({'at least' if at_least else 'at most'} {reach}: {'met' if met else 'MISSED'})")


def main(*parts, other_words=()):
    """Runs the parts that the command line names, or else all of them."""
    names = [part.__name__ for part in parts]
    if unknown := [word for word in sys.argv[1:] if word not in (*names, *other_words)]:
        sys.exit(f"There is no part called {unknown[0]}. ONLY takes any of: {' '.join(names)}")
    for part in [part for part in parts if part.__name__ in sys.argv] or parts:
        if TINY:
            with redirect_stdout(io.StringIO()):
                part()
            print(f"{part.__name__} runs.")
        else:
            print(f"\n{part.__name__}: {part.__doc__}", flush=True)
            part()
        sys.stdout.flush()
