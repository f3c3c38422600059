"""Random histories of lots. "make sweep" plays 10,000 of each kind."""

import pytest
from histories import History
from one_person import OnePerson
from postgres import Postgres


@pytest.mark.parametrize("seed", range(24))
def test_a_random_history_keeps_to_the_rules(station, seed):
    assert History(station, seed).play()


@pytest.fixture(scope="module")
def server():
    with Postgres() as made:
        yield made


@pytest.mark.parametrize("seed", range(12))
def test_one_person_never_turns_a_rejection_into_an_acceptance(plain, server, seed):
    assert OnePerson(plain.folder, plain.program, seed, server, f"history_{seed}").play()
