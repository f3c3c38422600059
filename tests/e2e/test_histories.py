"""Random histories of lots. "make sweep" plays 10,000."""

import pytest
from histories import History


@pytest.mark.parametrize("seed", range(24))
def test_a_random_history_keeps_to_the_rules(station, seed):
    assert History(station, seed).play()
