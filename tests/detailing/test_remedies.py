from dataclasses import replace

import pytest

import bazbin
from bazbin.detailing.remedies import find_remedies, finder
from bazbin.detailing.remedies.edits import edited, value_at
from bazbin.detailing.remedies.moves import keys_read, moves_for
from bazbin.detailing.remedies.wording import describe
from bazbin.engine.checking import check_project
from bazbin.engine.loading import concrete_ids, load_pack
from builders import ROOT, beam, column, pack, project, rule
from detailing.mending import applied, assert_all_hold, remedies, statuses

STIRRUPS = {"end": "3T10@100", "mid": "3T10@200", "end_length": 1200, "first": 50}


def sound_beam(**changes):
    return beam(**{"top": "4T20", "bottom": "3T20", "stirrups": STIRRUPS} | changes)


def test_hoops_go_to_the_widest_round_spacing_that_passes():
    # 6 db = 120 mm governs over d / 4 = 135 mm.
    found = assert_all_hold(project(sound_beam(stirrups=STIRRUPS | {"end": "3T10@150"})))
    remedy = found["B1", "beam.hoop-spacing"]
    assert remedy.text("en") == "space the end-zone hoops at 120 mm or closer"
    assert remedy.changes == {"stirrups.end": "3T10@120"}


def test_bars_are_added_only_where_the_moment_needs_them():
    # 0.9 As fy (d - a / 2) is 234 kN·m with 4T20, and 289 with 5T20.
    found = assert_all_hold(project(sound_beam(forces=[{"combo": "U1", "at": "left", "M3": -270}])))
    assert found["B1", "beam.flexure"].text("en") == "add 1Φ20, reaching 1800 mm past the face, on top at the left end"


@pytest.mark.parametrize(
    ("changes", "rule_id", "words"),
    [
        ({"stirrups": STIRRUPS | {"end_length": 900}}, "beam.hoop-length", "make the end zones 1200 mm"),  # 2h
        ({"cover": 25, "exposure": "sheltered"}, "beam.cover", "make the cover 40 mm"),
        ({"stirrups": STIRRUPS | {"first": 100}}, "beam.first-hoop", "place the first hoop 50 mm from the face"),
        ({"stirrups": STIRRUPS | {"hook": 90}}, "beam.hoop-hook", "end the stirrups in 135° hooks"),
    ],
)
def test_lengths_and_hooks(changes, rule_id, words):
    assert assert_all_hold(project(sound_beam(**changes)))["B1", rule_id].text("en") == words


def test_a_light_column_takes_the_next_size_that_gives_one_percent():
    # 1 % of 500 x 600 is 3000 mm²: 16T14 is 2463, and 16T16 is 3217.
    found = assert_all_hold(project(column(bars="16T14", forces=[])))
    assert found["C1", "column.steel-min"].changes["bars"] == "16T16"


def test_what_bars_cannot_mend_is_advice_that_claims_no_recheck():
    huge = sound_beam(forces=[{"combo": "U1", "at": "left", "M3": -3000}])
    found = assert_all_hold(project(huge, sound_beam(id="B2", b=240, top="3T20"), sound_beam(id="B3", fc=15)))
    assert found["B1", "beam.flexure"].text("en").startswith("the section must grow")
    assert "width of the section at least 250 mm" in found["B2", "beam.width"].text("en")
    assert "strength of the concrete at least" in found["B3", "material.concrete-min"].text("en")
    assert not any(found[key].rechecked for key in [("B1", "beam.flexure"), ("B2", "beam.width")])


@pytest.mark.parametrize("code", ["mabhas9-1399", "mabhas9-1392", "aci318-83", "nzs3101-2006"])
def test_several_failures_are_mended_alone_and_together_under_each_family_of_packs(code):
    loose = {"end": "2T8@200", "mid": "2T8@350", "end_length": 500, "first": 100}
    forces = [{"combo": "U1", "at": at, "M3": moment, "V2": 170} for at, moment in (("left", -200), ("right", -160))]
    members = (
        beam(top="3T16", bottom="3T16", stirrups=loose, forces=forces, gravity_shear=60),
        column(bars="16T14", ties=loose),
    )
    found = assert_all_hold(project(*members), code)
    assert all(remedy.rechecked for remedy in found.values()), {k: str(r) for k, r in found.items() if not r.rechecked}


def frame(side):
    """One beam into a column's head, with a column above."""
    ties = {"end": "4T12@90", "mid": "4T12@100", "end_length": 600}
    size = {"b": side, "h": side, "bars": "12T20", "per_face": {"b": 4, "h": 4}, "ties": ties}
    forces = [{"combo": "U1", "P": 300}]
    supports = {"left": {"member": "C1", "face": "+2", "offset": 0}, "right": "wall"}
    return project(
        sound_beam(supports=supports, forces=[{"combo": "U1", "at": "left", "M3": -420}]),
        column(above="C2", forces=forces, **size),
        column(id="C2", forces=forces, **size),
        combinations={"U1": {"seismic": True}},
    )


def test_steel_that_would_break_the_joint_is_not_offered():
    roomy = assert_all_hold(frame(700))["B1", "beam.flexure"]
    assert roomy.rechecked
    tight, before = frame(420), statuses(frame(420))
    broken = [
        key for key, f in statuses(applied(tight, "B1", roomy)).items() if f.status == "fail" != before[key].status
    ]
    assert broken
    assert all(name != "B1" for name, _ in broken)
    refused = assert_all_hold(tight)["B1", "beam.flexure"]
    assert not refused.rechecked
    assert "J-C1" in refused.text("en")


def test_a_users_rule_is_mended_from_the_keys_that_it_reads(tmp_path):
    result = check_project(bazbin.load(project(beam())), pack(tmp_path, rules=[rule("s_mid <= 165", unit="mm")]))
    assert find_remedies(result)["B1", "beam.test"].changes == {"stirrups.mid": "2T10@160"}


def test_like_members_do_not_share_a_remedy_that_is_too_little_for_one():
    moments = {"B1": -284, "B2": -294}  # within 4 % of each other, on both sides of what 5T20 carry
    members = [sound_beam(id=name, forces=[{"combo": "U1", "at": "left", "M3": M}]) for name, M in moments.items()]
    assert all(remedy.rechecked for remedy in assert_all_hold(project(*members)).values())


def test_effort_is_bounded_and_a_member_can_still_be_asked_for(monkeypatch):
    monkeypatch.setattr(finder, "MOST_MEMBERS", 1)
    result = bazbin.check(project(*(sound_beam(id=name, stirrups=STIRRUPS | {"first": 90}) for name in ("B1", "B2"))))
    found = find_remedies(result)
    assert [found[name, "beam.first-hoop"].sought for name in ("B1", "B2")] == [True, False]
    assert {name for name, _ in find_remedies(result, ["B2"])} == {"B2"}
    assert find_remedies(result, ["B2"])["B2", "beam.first-hoop"].rechecked


def test_the_search_says_so_where_its_work_ran_out(monkeypatch):
    monkeypatch.setattr(finder, "MOST_WORK", 1)
    monkeypatch.setattr(finder, "_WAVE", 1)
    members = (sound_beam(id=f"B{first}", stirrups=STIRRUPS | {"first": first}) for first in (90, 120))
    found = find_remedies(bazbin.check(project(*members)))
    assert found["B90", "beam.first-hoop"].rechecked
    assert not found["B120", "beam.first-hoop"].sought


def test_nothing_is_sought_where_nothing_fails():
    assert remedies(project(sound_beam())) == {}


def test_the_example_is_mended_in_every_kind_of_member():
    loaded = bazbin.load(str(ROOT / "examples" / "building"))
    result = bazbin.check(loaded)
    found = find_remedies(result)
    kinds = {loaded.by_id[name].kind for (name, _), remedy in found.items() if remedy.rechecked}
    assert kinds == {"beam", "column", "joint", "wall", "coupling", "slab", "footing"}
    members = dict(loaded.by_id)
    for (name, _), remedy in found.items():
        for key, value in remedy.changes.items():
            whole, _, last = key.rpartition(".")
            holder = value_at(members[name], whole) if whole else members[name]
            read = type(holder).model_validate({last: value} | ({} if whole else {"id": name}))
            members[name] = edited(members[name], {key: getattr(read, last)})
    after = bazbin.check(replace(loaded, members=tuple(members.values())))
    assert [(f.member, f.rule) for f in after.findings if f.status == "fail"] == [("Story4/B-D1D2", "beam.width")]
    for one in (result, after):  # the thin footing may be too shallow for its column's hooks, whatever its bars
        assert [(f.member, f.rule) for f in one.findings if f.status == "unchecked"] == [
            ("Base/F-C2", "footing.column-bars")
        ]


def test_cover_is_mended_where_a_model_gives_it_to_the_bars_centres():
    document = project(
        column(bar_cover=50, forces=[]), defaults={"fc": 30, "fy": 400, "fyt": 400, "exposure": "sheltered"}
    )
    # 40 clear, a T10 tie and half a T20.
    assert assert_all_hold(document)["C1", "column.cover"].changes["bar_cover"] == 60


def test_more_cover_is_never_the_way_to_confine_a_core():
    ties = {"end": "4T10@150", "mid": "4T10@150", "end_length": 600}
    assert "cover" not in assert_all_hold(project(column(ties=ties)))["C1", "column.confinement"].changes


def test_a_tie_beam_is_mended():
    tie = {"id": "T1", "kind": "tie-beam", "b": 400, "h": 400, "long_bars": "4T16", "stirrups": "T8@400"}
    found = assert_all_hold(project(tie | {"clear_span": 4000, "column_load": 4000}))
    # A tenth of 4000 kN needs 1111 mm² at 0.9 fy.
    assert found["T1", "footing.tie-tension"].changes == {"long_bars": "6T16"}
    assert all(remedy.rechecked for remedy in found.values())


def test_every_kind_of_trial_can_be_put_into_words():
    run = {"left": "4T20", "mid": "3T20", "right": "4T20", "continuous": "2T20"}
    punched = {"x": 400, "y": 400, "top_bars": "T16@150", "stirrups": "8T10@100", "reach": 500}
    odd = project(
        beam(top=run, side_bars="0", layer_gap=20, anchorage={"hook": "straight", "length": 300}),
        column(b=None, h=None, per_face=None, ties=None, diameter=500, spiral="T10@80"),
        {"id": "S1", "kind": "slab", "h": 220, "top_bars": "0", "columns": [punched]},
    )
    said = set()
    for loaded in (bazbin.load(odd), bazbin.load(str(ROOT / "examples" / "building"))):
        for member in {(m.kind, frozenset(m.model_fields_set)): m for m in loaded.members}.values():
            chapters = [load_pack(code).chapters[member.kind] for code in concrete_ids()]
            keys = {key for chapter in chapters for one in chapter.rules for key in keys_read(chapter, one)}
            for moves in moves_for(member, keys, loaded).values():
                said |= {describe(member, moves[0].edits).text(lang) for lang in ("en", "fa")}
    assert "space the spiral at 75 mm or closer" in said
    assert "space the stirrups (first column) at 90 mm or closer" in said
