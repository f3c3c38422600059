"""Plays a random history of lots on the built program and on lot_model.py, and compares them at each step."""

import copy
import functools
import json
import random
import subprocess
from collections import Counter, defaultdict

from harness import BUILD, LT, PROGRAM, label
from lot_model import CLASSES, MAJOR, MINOR, NONE, Delivery, Inspection, Plan, eases, severity

PARTS, SUPPLIERS, SIZES = ["P-ONE", "P-TWO"], ["Acme", "Brightglass"], [1, 2, 4, 9]
FLAWS = {MINOR: "glue", MAJOR: "crack"}
# These give small samples that differ by class, and an Ac above 0.
AQLS = {MAJOR: "4.0", MINOR: "10"}
SIGNED = ["--by", "QE", "--reason", "Because"]


@functools.cache
def plan(size, each_class, state):
    """The tables are tested apart, against their transcriptions."""
    words = ["plan", "--standard", "105e", "--level", "II", "--aql", AQLS[each_class], "--lot-size", str(size)]
    row, = json.loads(subprocess.check_output([PROGRAM, *words, "--severity", state, "--json"]))["classes"]
    return Plan(row["inspect"], row["ac"], row["re"], state)


def plans(size, severities):
    return {each: plan(size, each, state) for each, state in severities.items()}


class History:
    def __init__(self, station, seed):
        self.station, self.draw = station, random.Random(seed)
        self.deliveries, self.decided, self.seen = [], defaultdict(list), Counter()
        # A few are long runs of mostly good lots, which reach the later switching rules.
        self.is_long = seed % 100 == 0
        self.defect_rate = self.draw.choice([0.1, 0.3, 0.6])
        folder = station.folder / ".config/oledqc/modules"
        folder.mkdir(parents=True)
        text = (BUILD / f"share/oledqc/modules/{LT}.ini").read_text()
        before, crack, after = text.replace("major = 0.65", "major = 4.0").replace(
            "minor = 1.0", "minor = 10").partition("[flaw crack]")
        for part in PARTS:
            edited = before + crack + after.replace("class = minor", "class = major", 1)
            (folder / f"{part}.ini").write_text(edited.replace(f"name = {LT}", f"name = {part}"))

    def severities(self):
        def state(key, each):
            return severity([d for d in self.decided[key] if (d.supplier, d.part) == key and not d.void], each)

        return {(supplier, part): {each: state((supplier, part), each) for each in (MAJOR, MINOR)}
                for supplier in SUPPLIERS for part in PARTS}

    def new_inspection(self, delivery, whole, **more):
        """None if the supplier's part is discontinued."""
        now = self.severities()
        own = now[delivery.supplier, delivery.part]
        return None if "discontinued" in own.values() else Inspection(plans(delivery.size, own), whole, now, **more)

    def records(self, command, delivery, *words, allowed=True):
        result = self.station.records(command, delivery.name, "--delivery", delivery.number, *words)
        assert (result.code != 2) == allowed, (command, words, result.err)
        return allowed

    def bench(self, whole, words, typed="", allowed=True):
        bench = "virtual" if whole else "virtual-breakout"
        words = ["inspect", *words, "--bench", bench, "--operator", "terminal", "--inspector", "QE"]
        result = self.station.run(*self.station.bench_words([*words, "--temperature", 23]), typed=typed)
        assert (result.code != 2) == allowed, (words, result.err)

    def any_class(self):
        return self.draw.choice([MINOR, MAJOR]) if self.draw.random() < self.defect_rate else NONE

    def approval(self):
        """Whether it is one, and its words. The inspector's own name is none."""
        name = self.draw.choice([None, "QM", "QM", "qe"])
        return name == "QM", ["--approved-by", name] * bool(name)

    def look(self, delivery, position, worst):
        """The keys that load a unit and answer its cosmetic check."""
        if worst:
            delivery.findings[position, FLAWS[worst]] += 1
        return f"\nf\n{FLAWS[worst]}\n" if worst else "\np\n"

    def test_units(self, delivery):
        """The keys for the rest of the sample, or for some of it and a stop."""
        inspection, typed = delivery.latest, ""
        if inspection.verdict != "open":
            return typed
        for position in range(len(inspection.units) + 1, inspection.sample + 1):
            stops, worst = not self.is_long and self.draw.random() < 0.12, self.any_class()
            if stops and not inspection.whole:
                break
            typed += self.look(delivery, position, worst)
            rejecting = inspection.rejecting
            worst = max(worst, inspection.stopped.pop(position, NONE))
            is_unfinished = stops and worst != MAJOR
            (inspection.stopped if is_unfinished else inspection.units)[position] = worst
            inspection.held |= rejecting - inspection.rejecting
            if is_unfinished:
                break
            if stops:
                inspection.cut_short.add(position)
                break
            typed += "p\n" * 3 * inspection.whole
        if inspection.is_complete:
            inspection.judge()
        return typed

    def begin(self, delivery, words):
        whole = self.is_long or self.draw.random() < 0.1
        inspection = self.new_inspection(delivery, whole)
        delivery.inspections += [inspection] * bool(inspection)
        sequence = self.station.whole() if whole else self.station.sequence("[step cosmetic]")
        self.bench(whole, [*words, *sequence], self.test_units(delivery) if inspection else "", bool(inspection))
        return inspection

    def another_delivery(self, name):
        number = 1 + sum(each.name == name for each in self.deliveries)
        first_or_any = (lambda choices: choices[0]) if self.is_long else self.draw.choice
        return Delivery(name, number, first_or_any(PARTS[:1] * 3 + PARTS), first_or_any(SIZES),
                        first_or_any(SUPPLIERS[:1] * 3 + SUPPLIERS))

    # The actions. Each gives the delivery that it touched, or None if it did not apply.

    def do_import(self, _):
        new = self.another_delivery(f"L{len(self.deliveries)}")
        (self.station.folder / "list.csv").write_text(
            f"lot,part,quantity,supplier\n{new.name},{new.part},{new.size},{new.supplier}\n")
        assert self.station.records("lots", "import", "list.csv").code == 0
        self.deliveries.append(new)
        return new

    def do_scan(self, old):
        reuses = old and old.latest and not old.void and self.draw.random() < 0.4
        new = self.another_delivery(old.name if reuses else f"L{len(self.deliveries)}")
        scan = label(new.name, new.part, new.size, f"PO-{len(self.deliveries)}")
        words = ["--label", scan, "--supplier", new.supplier]
        if reuses and old.verdict != "open":
            self.bench(False, [*words, "--delivery", old.number], allowed=False)
        if not self.begin(new, words + ["--new-delivery"] * bool(reuses)):
            return None
        self.deliveries.append(new)
        return new

    def do_inspect(self, delivery):
        words = ["--lot", delivery.name, "--delivery", delivery.number]
        if delivery.void:
            self.bench(False, words, allowed=False)
        elif delivery.latest:
            self.bench(delivery.latest.whole, words, self.test_units(delivery))
        else:
            self.begin(delivery, words)
        return delivery

    def do_resubmit(self, delivery):
        if delivery.verdict != "rejected" or delivery.void:
            return None
        waits = delivery.latest.awaits_approval
        inspection = None if waits else self.new_inspection(delivery, delivery.latest.whole, resubmitted=True)
        delivery.inspections += [inspection] * bool(inspection)
        self.bench(delivery.latest.whole, ["--lot", delivery.name, "--delivery", delivery.number, "--resubmitted"],
                   self.test_units(delivery) if inspection else "", bool(inspection))
        return delivery

    def tested_position(self, delivery):
        units = delivery.latest.units if delivery.latest and not delivery.void else {}
        return self.draw.choice([*units, *[position for position in units if units[position]] * 3] or [None])

    def do_correct(self, delivery):
        if not (position := self.tested_position(delivery)):
            return None
        inspection, worst, (approved, words) = delivery.latest, self.any_class(), self.approval()
        allowed = position not in inspection.cut_short or worst == MAJOR
        if self.records("correct", delivery, "--unit", position, *[FLAWS.get(worst)] * bool(worst), *SIGNED, *words,
                        allowed=allowed):
            self.look(delivery, position, worst)
            inspection.replace(position, worst, approved)
        return delivery

    def do_retest(self, delivery):
        if not (position := self.tested_position(delivery)):
            return None
        inspection, worst, (approved, words) = delivery.latest, self.any_class(), self.approval()
        self.bench(inspection.whole, ["--lot", delivery.name, "--delivery", delivery.number, "--retest", position,
                                      "--reason", "Because", *words],
                   self.look(delivery, position, worst) + "p\n" * 3 * inspection.whole)
        inspection.cut_short.discard(position)
        inspection.replace(position, worst, approved)
        if inspection.verdict == "open" and inspection.is_complete:
            inspection.judge()
        return delivery

    def weakens(self, delivery, after, new_plans):
        """Whether the amendment would make a recorded failure count for less, so that its inspector is refused."""
        before, after = delivery.latest, copy.deepcopy(after)
        after.latest.replan(new_plans, False)
        if any(after.latest.count(each) < before.count(each) and each not in after.latest.held for each in new_plans):
            return True
        if after.supplier == delivery.supplier:
            return False
        key = after.supplier, after.part
        lots = self.decided[key] + [delivery] * (delivery not in self.decided[key])
        theirs = [each for each in lots if (each.supplier, each.part) == key and not each.void]
        joined = [after if each is delivery else each for each in lots if each is delivery or each in theirs]
        return bool(delivery.findings) or any(eases(theirs, joined, each) for each in new_plans)

    def do_amend(self, delivery):
        what, choices = self.draw.choice([("lot-size", SIZES)] * 2 + [("supplier", SUPPLIERS), ("module", PARTS)])
        key = {"lot-size": "size", "module": "part"}.get(what, what)
        value = self.draw.choice([each for each in choices if each != getattr(delivery, key)])
        inspection, (approved, words) = delivery.latest, self.approval()
        after = Delivery(**{**vars(delivery), key: value})
        allowed = not delivery.void and (approved or not words)
        if inspection and key == "part":
            begun = self.new_inspection(after, inspection.whole)
            allowed = allowed and bool(begun) and (approved or not delivery.findings)
        elif inspection:
            states = (inspection.severities_then[after.supplier, after.part] if key == "supplier"
                      else {each: old.severity for each, old in inspection.plans.items()})
            allowed = allowed and after.size >= len(inspection.units)
            states = {each: state.replace("discontinued", "tightened") for each, state in states.items()}
            allowed = allowed and (approved or not self.weakens(delivery, after, plans(after.size, states)))
        if self.records("amend", delivery, f"--{what}", value, *SIGNED, *words, allowed=allowed):
            setattr(delivery, key, value)
            if inspection and key == "part":
                delivery.inspections.append(begun)
            elif inspection:
                inspection.replan(plans(delivery.size, states), approved)
        return delivery

    def do_void(self, delivery):
        approved, words = self.approval()
        allowed = not delivery.void and (approved or not (words or delivery.findings))
        delivery.void |= self.records("void", delivery, *SIGNED, *words, allowed=allowed)
        return delivery

    def check(self, delivery):
        self.records("report", delivery, "-o", "report.json")
        lot = json.loads((self.station.folder / "report.json").read_text())
        reported = Counter((unit["position"], defect["code"])
                           for unit in lot["units"] + lot["earlier_findings"] for defect in unit["defects"])
        assert not delivery.findings - reported, "a finding has left the report"
        assert (lot["verdict"], lot["void"], lot["size"]) == (delivery.verdict, delivery.void, delivery.size)
        if lot["verdict"] == "accepted":
            own = {unit["position"] for unit in lot["units"] if unit["verdict"] in ("pass", "fail")}
            assert own >= set(range(1, delivery.latest.sample + 1)), "it was accepted without its own sample"
            for earlier in lot["earlier_verdicts"]:
                reversed_here = earlier["verdict"] == "rejected" and earlier["attempt"] == lot["attempt"]
                assert not reversed_here or any(event["kind"] == "approval" for event in lot["events"])
        severities = self.severities()
        for (supplier, part), lots in self.decided.items():
            if delivery in lots:
                words = ["--supplier", supplier, "--module", part, "--simulated", "--json"]
                states = {CLASSES[row["class"]]: row["severity"] for row in self.station.records("switch", *words).json}
                assert states == severities[supplier, part], "the switching state differs"
                self.seen.update(set(states.values()))
        self.seen[lot["verdict"]] += 1

    def play(self):
        """Gives how often each action, verdict and severity came up."""
        weights = dict(scan=40 if self.is_long else 4, inspect=3, correct=3, retest=2, amend=3, resubmit=2, void=1)
        names = self.draw.choices([*weights, "import"], [*weights.values(), 1], k=24 if self.is_long else 9)
        for name in [self.draw.choice(["scan", "scan", "import"]), *names]:
            touched = getattr(self, "do_" + name)(self.draw.choice(self.deliveries[-3:] or [None]))
            if not touched:
                continue
            self.seen[name] += 1
            first, decided = touched.first, self.decided[touched.supplier, touched.part]
            if first and not touched.void and (first.verdict != "open" or first.rejecting) and touched not in decided:
                decided.append(touched)
            self.check(touched)
        assert self.station.records("verify").code == 0
        return self.seen
