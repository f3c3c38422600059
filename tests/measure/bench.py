"""Speed and memory, each beside its peer or its lower bound. "make bench ONLY=name" runs one part."""
import csv
import os
import random
import subprocess
import sys
import time
import zipfile
from pathlib import Path

from PIL import Image

import floor
from browsing import fill_lots
from browsing_time import window
from companies import company_names
from harness import BUILD, DD, MODULES, PROGRAM, QG, ROOT, SHARED, UNIT_PARTS, faults, fill
from measuring import against, best, cost, in_parallel, least, main, scratch, sized, table
from optics import camera
from postgres import PASSWORD, Postgres
from vision import vision

SPI_CAPTURE = SHARED / "captures/ssd1306-spi.sr"
DECODE = ["--bus", "spi4", "--map", "clk=CLK,data=MOSI,dc=DC,cs=CS", "--bytes", "bytes"]


def frames():
    """USB round trips for one full frame"""
    def ours(station, bus, count):
        subprocess.run([BUILD / "tests/frames", QG, bus, str(count), station.log_path], check=True)
        return station.log()["usb"]["reads"]

    def luma(station, bus, count):
        Image.frombytes("1", (128, 64), random.Random(1).randbytes(1024)).save(station.folder / "in.png")
        station.run("virtual", "run", "--module", QG, "--bus", bus, "--virtual-log", station.log_path,
                    "--", sys.executable, ROOT / "tests/e2e/luma_draw.py", bus, "in.png", count)
        return station.log()["usb"]["reads"]

    rows = []
    with scratch() as station:
        for bus in ("spi4", "spi3", "i2c", "8080", "6800"):
            our_reads = round((ours(station, bus, 20) - ours(station, bus, 0)) / 20)
            luma_reads = luma(station, bus, 2) - luma(station, bus, 1) if bus in ("spi4", "i2c") else "-"
            rows.append([bus, our_reads, luma_reads])
    table(["Bus", "oledqc", "luma.oled"], *rows)


def decoding():
    """Decoding ssd1306-spi.sr, whole process"""
    if not SPI_CAPTURE.exists():
        return print("  Skipped: the shared captures are absent.")
    with scratch() as station:
        with (zipfile.ZipFile(SPI_CAPTURE) as source,
              zipfile.ZipFile(station.folder / "long.sr", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as long):
            chunks = sorted((name for name in source.namelist() if name.startswith("logic-1")),
                            key=lambda name: int(name.split("-")[-1]))
            for name in ("version", "metadata"):
                long.writestr(name, source.read(name))
            for number, name in enumerate(chunks * sized(10, 1), 1):
                long.writestr(f"logic-1-{number}", source.read(name))
        # In turns, so that both meet the same load.
        turns = [(cost(station, PROGRAM, "decode", SPI_CAPTURE, *DECODE),
                  cost(station, "sigrok-cli", "-i", SPI_CAPTURE, "-O", "null")) for _ in range(sized(15, 1))]
        ours, reading = map(least, zip(*turns))
        theirs = best(3, station, "sigrok-cli", "-i", SPI_CAPTURE,
                      "-P", "spi:clk=CLK:mosi=MOSI:cs=CS", "-B", "spi=mosi")
        longer = best(2, station, PROGRAM, "decode", "long.sr", *DECODE)
    table(["", "Seconds", "Processor seconds", "Peak MiB"],
          ["sigrok-cli, only reading", *reading], ["sigrok-cli, decoding", *theirs],
          ["oledqc", *ours], ["oledqc, ten times as long", *longer])
    against("Decoding over only reading", ours.seconds / reading.seconds, 1.5)
    against("Times faster", theirs.seconds / ours.seconds, 30, at_least=True)
    against("Memory, long over original", longer.peak_mib / ours.peak_mib, 1.2)
    against("Peak MiB", longer.peak_mib, 64)


def cycle():
    """Modelled bench seconds of a good unit in mid-lot (incoming, spi4), less the operator's"""
    units = sized(40, 1)

    def mean_seconds(station, module, *words):
        """The first unit also opens the bench, so a run of one is taken off."""
        lots = [station.bench("line", "--lot", f"L{station.count_units()}", "--module", module, "--count", count, *words)
                for count in (1, 1 + units)]
        assert lots[1].json["passed"] == 1 + units, lots[1].err
        return (lots[1].log["seconds"] - lots[0].log["seconds"]) / units

    def one(station, module):
        bound = floor.terms(module)
        steps = (f"[step {name}]\nkind = current\nmeasure = {name}" for name in floor.limited_currents(module))
        currents = mean_seconds(station, module, *station.sequence("[step power-up]", *steps))
        whole, sagging, lab = (mean_seconds(station, module, "--sequence", "incoming", *words)
                               for words in ([], ["--trait", "sag=0.3"], ["--bench", "virtual-lab"]))
        total = sum(bound.values())
        assert total <= currents <= whole, "The bound is wrong, or the station has skipped a wait."
        return {"Module": module, **{name.title(): value for name, value in bound.items()}, "Bound": total,
                "Currents alone": currents, "Ratio": currents / total, "Incoming": whole,
                "Its ratio": whole / total, "Sag 0.3": sagging, "Lab": lab}

    rows = in_parallel(one, [(module,) for module in sized(MODULES, [QG])])
    table(list(rows[0]), *(row.values() for row in rows))
    against("Longest time", max(row["Incoming"] for row in rows), 3.5)
    against("Sagging over linear", max(row["Sag 0.3"] / row["Incoming"] for row in rows), 1.25)


def optical():
    """Modelled bench seconds of a good unit in mid-lot (optical, spi4, 10 frames a second, no colorimeter)"""
    def one(station, module):
        units = station.bench("line", "--lot", "L", "--module", module, "--sequence", "optical", "--count", sized(9, 2),
                              *camera(station)).json["units"]
        assert all(unit["verdict"] == "pass" for unit in units)
        return [module, sum(unit["seconds"] for unit in units[1:]) / len(units[1:])]

    rows = in_parallel(one, [(module,) for module in sized(MODULES, [QG])])
    table(["Module", "Time"], *rows)
    against("Longest time", max(row[1] for row in rows), 3)


def processor():
    """The station's own processor time for a unit on the line, workers included"""
    def ticks(station):
        stats = [Path(f"/proc/{pid}/stat").read_text().split() for pid in station.processes()]
        return sum(int(stat[13]) + int(stat[14]) for stat in stats if "bench" not in stat[1])

    with scratch() as station:
        child = station.start(*station.bench_words(["line", "--lot", "L", "--module", QG, "--handler"]))
        marks = []
        warm_up, measured = sized((5, 100), (1, 2))
        for units in (warm_up, measured):
            for _ in range(units):
                print('{"command": "start"}', file=child.stdin, flush=True)
                next(line for line in child.stdout if '"result"' in line)
            marks.append(ticks(station))
        station.finish(child)
        bench, = station.sql("SELECT avg(seconds) FROM units WHERE id > ?", warm_up)[0]
    used = (marks[1] - marks[0]) / os.sysconf("SC_CLK_TCK") / measured
    table(["Processor seconds", used], ["Modelled bench seconds", bench])
    against("Percent", 100 * used / bench, 5)


def coverage():
    """Every module fault against each sequence"""
    on_spi4 = """idd=0.00033 icc=0.0165 idd-sleep=0.0000055 icc-sleep=0.000011 dead absent vcc-short
        open-row=17 open-column=90 pixel-short=90/40 dark-pixel=90/40 dim-pixel=90/40/0.5 uneven mirrored
        cosmetic=spot:0.4 open-pin=RES open-pin=CS open-pin=IREF stuck-ram=90/40 sh1106""".split()
    cases = [(QG, "spi4", fault) for fault in on_spi4]
    cases += [(DD, "spi4", "icc-half=0.027"), (QG, "pump", "ibat=0.035"), (QG, "8080", "open-pin=D3"),
              (QG, "8080", "stuck-ram=90/40"), (QG, "i2c", "no-ack")]
    cases = sized(cases, cases[6::10])

    def outcome(station, module, bus, fault, sequence):
        option = "--supply" if bus == "pump" else "--bus"
        bench = camera(station) if sequence == "optical" else []
        unit = station.test(option, bus, "--sequence", sequence, *bench, *faults(fault), module=module).json
        name, _, value = fault.partition("=")
        if unit["verdict"] != "fail":
            return "MISSED" if unit["verdict"] == "pass" else "no verdict"
        places = ["/".join(str(defect[axis]) for axis in ("column", "row") if axis in defect)
                  for defect in unit["defects"]]
        if name == "open-pin":
            places = [value for defect in unit["defects"] if value in (defect["detail"] or "")]
        if "/" not in value and not name.startswith("open"):
            return "caught"
        return "caught, located" if "/".join(value.split("/")[:2]) in places else "caught, not located"

    sequences = ["electrical", "incoming", "optical"]
    results = in_parallel(outcome, [(*case, sequence) for case in cases for sequence in sequences])
    table(["Fault", "On", *sequences],
          *([fault, bus, *results[3 * i:3 * i + 3]] for i, (_, bus, fault) in enumerate(cases)))


def database():
    """A lot in an empty database, and in one of 1,000,000 units"""
    def processor_seconds(station):
        bench = ["--bench", "virtual", "--db", station.db, "--seed", 1]
        works = {
            "Opening and inspecting a lot of 8": lambda i: ["inspect", "--lot", f"N{i}", "--module", QG,
                                                            "--lot-size", 8, "--supplier", "S", *bench],
            "Extending a run by a unit": lambda i: ["line", "--lot", "RUN", "--module", QG, "--count", 1, *bench],
            "Showing the lot": lambda i: ["lots", f"N{i}", "--db", station.db],
            "Reporting it": lambda i: ["report", f"N{i}", "-o", "report.pdf", "--db", station.db]}
        return {name: least([cost(station, PROGRAM, *words(i)) for i in range(sized(5, 1))]).processor_seconds
                for name, words in works.items()}

    with scratch() as empty, scratch() as full:
        # The worst case for the switching rules: lots of 80, all from the same supplier.
        full.inspect("OLD", 1, "--supplier", "S")
        fill_lots(full, sized(12_501, 3), 80)
        os.sync()
        small, large = processor_seconds(empty), processor_seconds(full)
    table(["Processor seconds", "Empty", "1,000,000 units", "Ratio"],
          *([name, small[name], large[name], large[name] / small[name]] for name in small))
    ratios = [large[name] / small[name] for name in small]
    against("Inspecting", ratios[0], 1.2)
    against("Worst ratio", max(ratios), 2)


def reports():
    """Reports of 5,000 and of 50,000 units, one in fifty defective"""
    forms = ["pdf", "html", "xlsx", "csv", "json", "openhtf"]
    costs = []
    for units in sized((5_000, 50_000), (100, 200)):
        with scratch() as station:
            station.bench("line", "--lot", "L", "--module", QG, "--count", 2, *faults("2:open-row=5"))
            fill(station, units * 49 // 50 - 1, copies_of=1)
            fill(station, units // 50 - 1, copies_of=2)
            costs.append([best(2, station, PROGRAM, "report", "L", "-o", "out", "--format", form, "--db", station.db)
                          for form in forms])
    rows = [[form, few.processor_seconds, many.processor_seconds, many.processor_seconds / few.processor_seconds,
             many.peak_mib] for form, few, many in zip(forms, *costs)]
    table(["Processor seconds", "5,000 units", "50,000 units", "Ratio", "Peak MiB"], *rows)
    against("Worst ratio", max(row[3] for row in rows), 12)
    against("Peak MiB", max(row[4] for row in rows), 200)


def suppliers():
    """Listing 500 and 5,000 suppliers, each with the names that are close to it"""
    costs, suggestions = [], []
    for count in sized((500, 5_000), (10, 20)):
        with scratch() as station:
            with open(station.folder / "list.csv", "w", newline="") as file:
                csv.writer(file).writerows([("lot", "part", "quantity", "supplier"),
                                            *((f"L{i}", QG, 100, name) for i, name in enumerate(company_names(count)))])
            imported = station.records("lots", "import", "list.csv")
            assert imported.code == 0, imported.err
            listed = station.records("suppliers", "--json").json["suppliers"]
            assert len(listed) == count
            suggestions.append(sum(len(supplier["near"]) for supplier in listed))
            costs.append(best(5, station, PROGRAM, "suppliers", "--db", station.db))
    table(["", "Seconds", "Processor seconds", "Peak MiB", "Suggestions"],
          ["500 names", *costs[0], suggestions[0]], ["5,000 names", *costs[1], suggestions[1]])
    against("Ratio", costs[1].processor_seconds / costs[0].processor_seconds, 15)


def sync():
    """Sending units to PostgreSQL, against COPY of the same rows from files"""
    units = sized(100_000, 100)
    tables = ["ledger", "units", *UNIT_PARTS]
    with scratch() as station, Postgres() as server:
        def empty_server():
            names = [*tables, "sources", "documents", "lots", "inspections"]
            server.sql("TRUNCATE " + ", ".join(f"oledqc_data.{name}" for name in names))
            server.sql("CHECKPOINT")

        station.env["PGPASSWORD"] = PASSWORD
        station.bench("line", "--lot", "L", "--module", QG, "--count", 1)
        command = [PROGRAM, "sync", server.uri, "--db", station.db]
        fill(station, units // 10 - 1)
        few = cost(station, *command)
        fill(station, units - units // 10)
        empty_server()
        many = cost(station, *command)
        size = int(server.sql("SELECT pg_database_size('postgres')")[0][0]) / units
        for name in tables:
            server.psql("-c", f"\\copy oledqc_data.{name} TO {station.folder / name} (FORMAT binary)")
        empty_server()
        copies = [f"\\copy oledqc_data.{name} FROM {station.folder / name} (FORMAT binary)" for name in tables]
        began = time.perf_counter()
        server.psql(*(word for command in copies for word in ("-c", command)))
        copy = time.perf_counter() - began
        bench, = station.sql("SELECT seconds FROM units LIMIT 1")[0]
    table(["", "Seconds", "Processor seconds", "Peak MiB"], ["COPY, 100,000 units", copy, "-", "-"],
          ["sync, 100,000 units", *many], ["sync, 10,000 units", *few])
    against("Time over COPY's", many.seconds / copy, 3)
    against("Memory, 100,000 over 10,000", many.peak_mib / few.peak_mib, 1.2)
    print(f"  {units / many.seconds:.0f} units a second, of {size / 1000:.1f} kB each. "
          f"A fixture makes one in {bench:.1f} s (modelled).")


main(frames, decoding, cycle, optical, processor, coverage, database, window, reports, suppliers, sync, vision)
