"""Thicker bars than the model's, for a column in the band of our own forces."""

import pytest

import bazbin
from analysis.models import post

SITE = {"format": 1, "ductility": "low", "detailing": {"tie_bars": [10], "spacings": [100, 200]}}
NEAR, TOO_MUCH = 139, 200  # kN at the tip: the model's 16T20 are used to 1.00 by the first


def loaded(push, *more, **options):
    return bazbin.load(post(dead=100, push=push), SITE, *more, **options).under("none")


def bars(project):
    column = project.by_id["S1/C1"]
    return str(column.bars), str(column.get("modelled.bars"))


@pytest.fixture(scope="module")
def proposal():
    return bazbin.propose(loaded(NEAR))


def test_a_column_in_the_band_takes_the_next_bar_and_the_difference_is_listed(proposal):
    statuses = {one.rule: one.status for one in proposal.result.findings if one.member == "S1/C1"}
    assert bars(proposal.project) == ("16T22", "16T20")
    assert (statuses["column.axial-flexure"], statuses["column.matches-model"]) == ("pass", "pass")


def test_they_count_only_once_accepted_and_are_not_thickened_twice(proposal, tmp_path):
    path = bazbin.write_schedule(proposal, tmp_path / "bars.xlsx")
    assert bars(loaded(NEAR, path)) == ("16T20", "None")
    accepted = loaded(NEAR, path, accept_proposal=True)
    assert accepted.is_proposed("S1/C1", "bars")
    assert bars(accepted) == bars(bazbin.propose(accepted).project) == ("16T22", "16T20")


def test_a_failing_column_and_drawn_bars_are_left_alone():
    assert bars(bazbin.propose(loaded(TOO_MUCH)).project) == ("16T20", "None")
    drawn = {"format": 1, "members": [{"id": "S1/C1", "kind": "column", "bars": "16T22"}]}
    assert bars(bazbin.propose(loaded(NEAR * 1.17, drawn)).project) == ("16T22", "16T20")
