"""What a storey's drift and shear are measured on."""

import pytest

from bazbin.analysis import analyse
from bazbin.readers.e2k.structure import read_model
from shear_building import model, shears, stiffness

FIXED = 'RESTRAINT "UX UY UZ RX RY RZ"'


def step(upload, case="EX"):
    return analyse(read_model(upload.data, "m.e2k"), cases=[case]).of_case(case)[0]


def test_a_wall_that_bends_out_of_its_plane_between_floors_is_no_drift():
    rows = [
        'POINT "a" 8000 3000', 'POINT "b" 12000 3000', f'POINTASSIGN "a" "Base" {FIXED}',
        f'POINTASSIGN "b" "Base" {FIXED}', 'AREA "W" PANEL 4 "a" "b" "b" "a" 1 1 0 0',
        'AREAASSIGN "W" "S1" SECTION "W"',
        'LOADPATTERN "SOIL" TYPE "Other" SELFWEIGHT 0', 'POINTLOAD "b" "S1" TYPE "FORCE" LC "SOIL" FY 10000',
        'LOADCASE "SOIL" TYPE "Linear Static" LOADPAT "SOIL" SF 1',
    ]  # fmt: skip
    own = step(model(*rows), "SOIL")
    whole_load_at_an_edge = 1e4 / (4 * stiffness()) * (1 + 4 * 4 / 25)
    assert own.drift.max[0, 1] * 3000 < whole_load_at_an_edge < own.motion[:, 1].max() / 2


def test_an_empty_storey_under_the_supports_has_the_base_shear():
    upload = model()
    text = upload.data.replace(b'STORY "Base" ELEV 0', b'STORY "Base" HEIGHT 2000\nSTORY "Raft" ELEV -2000')
    assert step(upload._replace(data=text)).shears[:2, 0] == pytest.approx([shears()[0]] * 2)


def test_drift_is_taken_at_the_edge_of_a_floor_that_overhangs_its_columns():
    own = step(model(floor=((0, -1000), (8000, -1000), (8000, 7000), (0, 7000))))
    assert own.drift.max[1, 0] / own.drift.mean[1, 0] == pytest.approx(1 + 0.4 * 4 / 25, rel=1e-3)
