"""The rules of docs/quality.md, written again with no code of the station's, for random histories to meet."""

from collections import Counter
from dataclasses import dataclass, field

NONE, MINOR, MAJOR = range(3)
CLASSES = {"major": MAJOR, "minor": MINOR}
TWO_IN = FIVE = 5
STRICTNESS = ["normal", "tightened", "discontinued"]


@dataclass
class Plan:
    n: int
    ac: int
    re: int
    severity: str = field(compare=False)


@dataclass
class Inspection:
    plans: dict
    whole: bool  # Its sequence can find everything.
    severities_then: dict
    resubmitted: bool = False
    verdict: str = "open"
    units: dict = field(default_factory=dict)  # The worst class, by position.
    stopped: dict = field(default_factory=dict)  # The same for a test that was stopped with no verdict.
    cut_short: set = field(default_factory=set)
    replaced: set = field(default_factory=set)  # Unapproved (position, class).
    held: set = field(default_factory=set)

    @property
    def sample(self):
        return max(plan.n for plan in self.plans.values())

    @property
    def is_complete(self):
        return all(position in self.units for position in range(1, self.sample + 1))

    def count(self, wanted):
        def counted_in(position, worst):
            return max((each for each, plan in self.plans.items() if each <= worst and position <= plan.n), default=0)

        failures = {*self.units.items(), *self.stopped.items(), *self.replaced}
        return len({position for position, worst in failures if counted_in(position, worst) == wanted})

    @property
    def rejecting(self):
        return self.held | {each for each, plan in self.plans.items() if self.count(each) >= plan.re}

    @property
    def awaits_approval(self):
        return bool(self.rejecting) and not Inspection(self.plans, True, {}, units=self.units,
                                                       stopped=self.stopped).rejecting

    def judge(self):
        self.verdict = "rejected" if self.rejecting else "accepted" if self.is_complete else "open"

    def approve(self):
        self.replaced, self.held = set(), set()

    def replace(self, position, worst, approved):
        if self.units[position] != worst:
            self.replaced.add((position, self.units[position]))
        self.units[position] = worst
        if approved:
            self.approve()
        if self.verdict != "open":
            self.judge()

    def replan(self, plans, approved):
        if plans != self.plans:
            self.held |= self.rejecting
            self.verdict = "open"
            if approved:
                self.approve()
        self.plans = plans


@dataclass(eq=False)
class Delivery:
    name: str
    number: int
    part: str
    size: int
    supplier: str
    void: bool = False
    inspections: list = field(default_factory=list)
    findings: Counter = field(default_factory=Counter)  # (position, code), of every record.

    @property
    def latest(self):
        return self.inspections[-1] if self.inspections else None

    @property
    def first(self):
        """The inspection that the supplier is judged by."""
        return next((each for each in reversed(self.inspections) if not each.resubmitted), None)

    @property
    def verdict(self):
        verdict = self.latest.verdict if self.latest else "open"
        return "open" if self.void and verdict == "accepted" else verdict


def severity(deliveries, each_class):
    return switching(deliveries, each_class)[0]


def eases(before, after, each_class):
    """Whether the second list of deliveries has a less strict severity, or one rejection fewer in its last four."""
    (old, old_spell), (new, new_spell) = switching(before, each_class), switching(after, each_class)
    if old == new == "normal":
        return new_spell[1 - TWO_IN:].count("r") < old_spell[1 - TWO_IN:].count("r")
    return STRICTNESS.index(new) < STRICTNESS.index(old)


def switching(deliveries, each_class):
    """The severity and the results since it last changed, from one supplier's deliveries of one part. They
    are in the order in which they were first decided."""
    state, spell = "normal", []
    for first in (delivery.first for delivery in deliveries):
        if each_class in first.rejecting and first.verdict != "accepted":
            spell.append("r")
        elif (first.verdict != "open" and first.whole and first.plans[each_class].severity == state
              and all(position in first.units for position in range(1, first.plans[each_class].n + 1))):
            spell.append("a")
        if state == "normal" and spell[-TWO_IN:].count("r") == 2:
            state, spell = "tightened", []
        elif state == "tightened" and spell[-FIVE:] == ["a"] * FIVE:
            state, spell = "normal", []
        elif state == "tightened" and spell.count("r") == FIVE:
            state, spell = "discontinued", []
    return state, spell
