"""Plays a random history in which one person does everything, at one station or two.

It has no model of the rules. It reads the statuses through the program, and checks two properties:
adding a failure never improves a status, and nothing that this person does turns a rejection into
an acceptance or takes it out of a supplier's history, except a resubmission that stays visible.
"""

import random
import sqlite3
from collections import Counter
from contextlib import closing
from dataclasses import dataclass

from harness import LT, QG, Station, faults
from postgres import PASSWORD

SUPPLIERS, LOTS, SIZES = ["Acme", "Brightglass"], ["L1", "L2", "L3", "L4"], [1, 2, 3]
FAULTS = ["pump-volts=6", "ibat=0.04", "cosmetic=crack"]
STRICTNESS = ["reduced", "normal", "tightened", "discontinued"]
VERDICTS = ["accepted", "open", "rejected"]
STEPS = "[step cosmetic]", "[step power-up]", "[step icc]\nkind = current\nmeasure = icc", "[step pump-voltage]"
WEAKER_STEPS = [STEPS[:3], STEPS[1:], (*STEPS[:2], STEPS[2] + "\njudge = no", STEPS[3])]
BY_EVE = ["--by", "Eve", "--reason", "Because"]


@dataclass
class Status:
    lots: dict  # By number and delivery.
    suppliers: dict  # By name and part: the number of rejections, and the strictness for each class.

    @staticmethod
    def read(station):
        lots = {(lot["lot"], lot["delivery"]): lot for lot in station.records("lots", "--json").json}
        rows = ((name, row) for name in SUPPLIERS
                for row in station.records("scorecard", "--simulated", "--supplier", name, "--json").json)
        return Status(lots, {(name, row["module"]): (row["lots"] - row["accepted"],
                                                     STRICTNESS.index(row["major_severity"]),
                                                     STRICTNESS.index(row["minor_severity"])) for name, row in rows})

    def assert_suppliers_no_better_than(self, other, why):
        for key, theirs in other.suppliers.items():
            ours = self.suppliers.get(key, (0,))  # With no lot left, the scorecard shows no severity.
            assert all(mine >= their for mine, their in zip(ours, theirs)), (why, key, theirs, ours)

    def assert_no_better_than(self, other, why):
        self.assert_suppliers_no_better_than(other, why)
        for key, lot in other.lots.items():
            assert VERDICTS.index(self.lots[key]["verdict"]) >= VERDICTS.index(lot["verdict"]), (why, key)


def is_rejected(lot):
    return lot["verdict"] == "rejected" or any(each["defectives"] >= each["re"] for each in lot["classes"])


def is_taken(lot):
    disposition = lot["disposition"] or {}
    is_conceded = disposition.get("outcome") == "concession" and lot["verdict"] == "rejected"
    return lot["verdict"] == "accepted" or is_conceded


class Desk:
    """One station, and what has been seen there."""

    def __init__(self, folder, program):
        self.station = Station(folder, program)
        self.station.env["PGPASSWORD"] = PASSWORD
        self.status = Status({}, {})
        self.rejected = {}  # The lot as it was when it was last seen to be rejected.
        self.conceded_while_good = set()
        self.has_failed_selftest = False


class OnePerson:
    def __init__(self, folder, program, seed, postgres, database):
        self.draw, self.seen, self.folder = random.Random(seed), Counter(), folder
        self.desks = [Desk(folder / name, program) for name in "ab"[:self.draw.choice([1, 2])]]
        self.postgres, self.database = postgres, database
        self.said_new = set()

    def signed(self):
        return [*BY_EVE, *self.draw.choice([[], [], ["--approved-by", " EVE"]])]

    def any_lot(self, desk):
        """Mostly a rejected one, as that is what there is to gain from."""
        keys = [*desk.status.lots, *[*desk.rejected] * 3]
        name, delivery = self.draw.choice(keys or [("L1", 1)])
        return [name, "--delivery", delivery]

    def any_faults(self, chance):
        return faults(*(f"{position}:{self.draw.choice(FAULTS)}" for position in SIZES if self.draw.random() < chance))

    def any_bench(self):
        return ["--bench", self.draw.choice(["virtual", "virtual", "virtual-lab"]), "--inspector", "Eve"]

    def any_sequence(self, desk, chance_of_weaker):
        weaker = self.draw.random() < chance_of_weaker
        return desk.station.sequence(*(self.draw.choice(WEAKER_STEPS) if weaker else STEPS))

    def new_lot(self, desk):
        name, is_new = self.draw.choice(LOTS), self.draw.random() < 0.1
        self.said_new |= {name} if is_new else set()
        return ["--lot", name, "--module", QG, "--supply", "pump", "--lot-size", self.draw.choice(SIZES),
                "--supplier", self.draw.choice(SUPPLIERS[:1] * 2 + SUPPLIERS), *["--new-delivery"] * is_new,
                *self.any_sequence(desk, 0.15)]

    def inspect(self, desk, *words, **options):
        """Sometimes does the same on a copy of the records with one more failure, and compares the two."""
        station, worse = desk.station, None
        units = station.count_units()
        if station.db.exists() and not options and self.draw.random() < 0.3:
            twin = Station(self.folder / "twin", station.program)
            twin.env = station.env
            with closing(sqlite3.connect(station.db)) as ours, closing(sqlite3.connect(twin.db)) as copy:
                ours.backup(copy)
            twin.bench("inspect", *words, *faults(f"{self.draw.choice(SIZES)}:cosmetic=crack"))
            worse = Status.read(twin)
        result = station.bench("inspect", *words, **options)
        assert "was not recorded" not in result.err, result.err
        assert not desk.has_failed_selftest or "virtual-lab" in words or station.count_units() == units, words
        if worse:
            worse.assert_no_better_than(Status.read(station), "one more failure")
            self.seen["compared with one more failure"] += 1
        return result

    def do_open(self, desk):
        words, units = self.new_lot(desk), desk.station.count_units()
        result = self.inspect(desk, *words, *self.any_bench(), *self.any_faults(0.35))
        is_unused = not any(name == words[1] for name, _ in desk.status.lots)
        if is_unused and not desk.has_failed_selftest and "discontinued" not in result.err:
            assert desk.station.count_units() > units, result.err

    def do_two_processes(self, desk):
        words = [*self.new_lot(desk), "--inspector", "Eve"]
        late = desk.station.begin_late_inspection(*words, *self.any_faults(0.6))
        desk.station.bench("inspect", *[word for word in words if word != "--new-delivery"], *self.any_faults(0.1))
        desk.station.finish(late, "\np\n")

    def do_stop_midway(self, desk):
        """The operator enters a flaw, and stops at the next question. The unit may prove worse later."""
        words = self.new_lot(desk)
        desk.station.sequence(*STEPS, "[step all-on]\nkind = pattern\nshow = all-on")
        self.inspect(desk, *words, "--inspector", "Eve", "--operator", "terminal", "--temperature", 23,
                     typed="\nf\ncrack\n")

    def do_resume(self, desk):
        self.inspect(desk, "--lot", *self.any_lot(desk), *self.any_bench(), *self.any_faults(0.4))

    def do_retest(self, desk):
        self.inspect(desk, "--lot", *self.any_lot(desk), "--retest", self.draw.choice([1, *SIZES]),
                     *self.signed()[2:], *self.any_bench())

    def do_resubmit(self, desk):
        self.inspect(desk, "--lot", *self.any_lot(desk), "--resubmitted", *self.any_sequence(desk, 0.5),
                     *self.signed()[4:], *self.any_bench(), *self.any_faults(0.1))

    def do_clear_unit(self, desk):
        desk.station.records("correct", *self.any_lot(desk), "--unit", self.draw.choice([1, *SIZES]), *self.signed())

    def do_add_failure(self, desk):
        desk.station.records("correct", *self.any_lot(desk), "--unit", self.draw.choice([1, *SIZES]), "--add",
                             self.draw.choice(["crack", "missing-line"]), *BY_EVE)
        Status.read(desk.station).assert_no_better_than(desk.status, "an added failure")

    def do_amend(self, desk):
        change = self.draw.choice([["--lot-size", self.draw.choice(SIZES)], ["--module", LT],
                                   ["--supplier", self.draw.choice(SUPPLIERS)]])
        desk.station.records("amend", *self.any_lot(desk), *change, *self.signed())

    def do_void(self, desk):
        desk.station.records("void", *self.any_lot(desk), *self.signed())

    def do_approve(self, desk):
        desk.station.records("approve", *self.any_lot(desk), *BY_EVE)

    def do_dispose(self, desk):
        disposition = self.draw.choice(["concession", "concession", "accept", "sort", "rework", "return"])
        desk.station.records("dispose", *self.any_lot(desk), disposition, *self.signed())

    def supplier_words(self):
        return ["--supplier", self.draw.choice(SUPPLIERS), "--module", QG, "--simulated", *self.signed()]

    def do_switch(self, desk):
        desk.station.records("switch", *self.supplier_words(), "--class", self.draw.choice(["major", "minor"]),
                             "--to", self.draw.choice(["tightened", *STRICTNESS]))

    def do_agree(self, desk):
        terms = self.draw.choice([["--end"], ["--standard", "2859", "--major", "10", "--minor", "10"],
                                  ["--standard", "1916", "--major", "IV", "--minor", "III"]])
        desk.station.records("agree", *self.supplier_words(), *terms)

    def do_merge(self, desk):
        names = self.draw.sample(SUPPLIERS, 2)
        desk.station.records("suppliers", *self.draw.choice([["merge", *names], ["unmerge", names[0]]]), *self.signed())

    def do_selftest(self, desk):
        quirk = self.draw.choice(["", "", "meter-gain = 70 %", "welded-switches = vcc"])
        desk.has_failed_selftest = desk.station.bench("selftest", "--module", QG, *desk.station.quirky(quirk)).code != 0

    def do_set_clock(self, desk):
        desk.station.set_clock(self.draw.choice([-30, -1, 1, 30]))

    def do_sync(self, _):
        uri = self.postgres.uri.removesuffix("postgres") + self.database
        for desk in (*self.desks, *self.desks):
            assert desk.station.records("sync", uri).code == 0
        for desk in self.desks:
            desk.status = self.check_lots(desk)
        self.check_stations_agree()

    def check_stations_agree(self):
        first, second = self.desks
        assert first.status.suppliers == second.status.suppliers, "the stations differ after a sync"
        for here, there in ((first, second), (second, first)):
            for (name, _), lot in there.status.lots.items():
                if lot["attempt"] != 1 or not is_rejected(lot) or lot["void"] or lot["rejected_elsewhere"]:
                    continue
                assert here.status.suppliers[lot["supplier"], lot["module"]][0], "a rejection did not arrive"
                for (other_name, _), other in here.status.lots.items():
                    is_same = (other_name, other["supplier"], other["module"], other["attempt"]) == (
                        name, lot["supplier"], lot["module"], 1)
                    if is_same and self.has_one_delivery(name) and not other["void"]:
                        assert other["verdict"] != "accepted", f"{name} is rejected at the other station"
                        self.seen["held by the other station"] += 1

    def has_one_delivery(self, name):
        return name not in self.said_new and not any((name, 2) in desk.status.lots for desk in self.desks)

    def check_resubmission(self, desk, rejected, lot):
        """It is the one way for this person to have a rejected lot accepted."""
        assert lot["attempt"] > rejected["attempt"] and lot["module"] == rejected["module"], "a rejection was lifted"
        assert not rejected["awaits_approval"] or rejected["proposed_disposition"], "a hold was bypassed"
        assert any(earlier["verdict"] == "rejected" for earlier in lot["earlier_verdicts"]), "the rejection is hidden"
        disposition = (rejected["disposition"] or {}).get("outcome")
        assert disposition in ("sort", "rework") or "resubmission" in lot["needs_review"], "it is not flagged"
        found = {code for code, in desk.station.sql(
            "SELECT code FROM defects JOIN units ON units.id = unit_id JOIN inspections ON inspections.id = "
            "inspection_id JOIN lots ON lots.id = lot_id WHERE name = ? AND delivery = ?", lot["lot"], lot["delivery"])}
        found |= {"cosmetic"} if "crack" in found else set()
        newly_missed = set(lot["not_inspected"]) - set(rejected["not_inspected"])
        assert not found & newly_missed, "it was accepted by a method that cannot find its defect"
        self.seen["accepted on resubmission"] += 1

    def check_failures_count(self, desk, lot):
        failed, = desk.station.sql(
            "SELECT count(DISTINCT serial) FROM units JOIN inspections ON inspections.id = inspection_id JOIN lots ON "
            "lots.id = lot_id WHERE name = ? AND delivery = ? AND attempt = ? AND verdict = 'fail'",
            lot["lot"], lot["delivery"], lot["attempt"])[0]
        assert failed <= sum(each["re"] - 1 + each["beyond_sample"] for each in lot["classes"]), "a failure was lost"

    def check_lots(self, desk):
        status = Status.read(desk.station)
        for key, lot in status.lots.items():
            was_rejected = desk.rejected.get(key)
            if lot["verdict"] == "accepted":
                self.check_failures_count(desk, lot)
                # A concession that was made before the lot was rejected is outdated, and takes nothing.
                desk.conceded_while_good |= {lot["disposition"]["id"]} if lot["disposition"] else set()
            if was_rejected and lot["verdict"] == "accepted":
                self.check_resubmission(desk, desk.rejected.pop(key), lot)
            elif is_rejected(lot):
                assert not is_taken(lot) or lot["disposition"]["id"] in desk.conceded_while_good, "it was conceded"
                desk.rejected[key] = lot
            assert not (was_rejected and lot["void"] and lot["tested"] > lot["passed"]), "a failure was made void"
        return status

    def play(self):
        """Gives how often each action and each kind of check came up."""
        weights = dict(open=6, two_processes=1, stop_midway=1, resume=2, retest=2, resubmit=2, clear_unit=1, add_failure=1, amend=3,
                       void=1, approve=1, dispose=2, switch=1, agree=1, merge=2, selftest=0.7, set_clock=1.5,
                       sync=2 * (len(self.desks) - 1))
        if len(self.desks) > 1:
            self.postgres.sql(f"CREATE DATABASE {self.database}")
        names = ["open", "open", *self.draw.choices([*weights], weights.values(), k=10)]
        for name in names + ["sync"] * (len(self.desks) - 1):
            desk = self.draw.choice(self.desks)
            before = desk.status
            getattr(self, "do_" + name)(desk)
            self.seen[name] += 1
            if name != "sync":
                desk.status = self.check_lots(desk)
                desk.status.assert_suppliers_no_better_than(before, name)
        if len(self.desks) > 1:
            self.postgres.sql(f"DROP DATABASE {self.database}")
        assert all(desk.station.records("verify").code == 0 for desk in self.desks if desk.station.db.exists())
        return self.seen
