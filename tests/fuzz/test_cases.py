import pytest

from fuzz.targets import CASES, TARGETS, mutated


@pytest.mark.parametrize("case", sorted(CASES.glob("crash-*")), ids=lambda case: case.name)
def test_what_once_crashed_is_read_or_refused(case):
    target, _ = TARGETS[case.name.split("-")[1]]
    assert target(case.read_bytes()) is None


@pytest.mark.parametrize("name", TARGETS)
def test_seeds_and_their_mutations_are_read_or_refused(name):
    target, seeds = TARGETS[name]
    for seed in (text.encode(errors="surrogateescape") for text in seeds()):
        assert all(target(data) is None for data in [seed, *(mutated(seed, number) for number in range(15))])
