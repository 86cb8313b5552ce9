import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from gcadd_build.own_data.plots import SIZE, Axis, histogram

NUMBERS = st.builds(lambda digits, power: digits * 10.0**power, st.integers(-999, 999), st.integers(-25, 17))


def test_ticks_are_round_numbers():
    assert Axis.covering(-0.13, 0.29).ticks()[::3] == [(0, "−0.2"), (0.6 * SIZE, "0.1")]


@given(st.lists(NUMBERS, min_size=1, max_size=30))
def test_every_value_is_inside_the_frame_and_in_a_bar(values):
    axis = Axis.covering(min(values), max(values))
    assert all(0 <= axis.place(value) <= SIZE for value in values)
    assert 2 <= len(axis.ticks()) <= 9
    assert sum(count for _, _, count in histogram(np.array(values)).bars) == len(values)
