"""ETABS's tables of results for the whole building."""

import numpy as np
import pytest

import bazbin
from bazbin.readers.files import Upload
from shear_building import OTHERS, model

BEAM = {"members": [{"id": "B1", "kind": "beam"}]}


def load(text, *more):
    return bazbin.load(*(more or [BEAM]), Upload("t.csv", text.encode()), analysis="off")


def test_each_table_is_read_in_its_own_units():
    results = load(OTHERS).building.results
    static, spectral = results.responses
    assert (results.names, results.sources) == (("S1", "S2"), ("tables",))
    assert (static.name, static.axis, static.base_shear) == ("EY", 1, pytest.approx(98066.5))
    assert np.array(static.drift) == pytest.approx(np.array([[0.002, 0.002], [0.002, 0.002], [0.0025, 0.0025]]))
    assert (spectral.axis, spectral.spectrum, spectral.base_shear) == (0, True, 90e3)
    assert spectral.stiffness(results.height) == pytest.approx([30e3, 30e3])
    assert results.mass == pytest.approx([49.03325, 39.2266])
    assert (results.modes.period(0), results.modes.moved(1)) == pytest.approx((0.7, 0.81))


def test_version_9_gives_modal_mass_in_percent():
    modes = load("Mode,Period,UX,UY,SumUX,SumUY\n1,0.9,70,2,70,2\n2,0.8,1,75,71,77\n").building.results.modes
    assert (modes.period(1), modes.moved(0)) == pytest.approx((0.8, 0.71))


@pytest.mark.parametrize(
    ("old", "new", "key"),
    [
        ("S2,4000", "S2,lots", "malformed"),
        (",kgf-s²/m,", ",stone,", "malformed"),
        ("S2,4000", "Roof,4000", "strangers"),
    ],
)
def test_a_faulty_table_is_left_out_and_named_and_refuses_nothing(old, new, key):
    project = load(OTHERS.replace(old, new))
    assert [note.message.key for note in project.unread] == [f"storey_tables.{key}"]
    assert np.isnan(project.building.results.mass).all()
    assert len(project.building.results.responses) == 2


def test_a_row_of_totals_makes_no_storey():
    project = load("Story,Output Case,Location,P (kN),VX (kN),VY (kN)\nS1,EX,Bottom,0,-9,0\nTotal,,,0,-9,0\n")
    assert (project.building.results.names, project.unread[0].message.key) == ((), "storey_tables.malformed")


def test_our_analysis_gives_what_the_tables_lack():
    table = Upload(
        "t.csv", b"TABLE: Base Reactions\nOutput Case,Step Number,FX,FY\n,,kN,kN\nEX,1,-240,0\nEX,2,-241,0\n"
    )
    results = bazbin.load(model(), table).building.results
    assert (results.base_shear("EX", 0), results.base_shear("EY", 1)) == pytest.approx((240e3, 0.165 * 1440e3))
    assert np.isfinite(results.responses[0].drift.max).all()


def test_the_tables_of_etabs_22(samples):
    results = bazbin.load(BEAM, samples / "tables" / "steel_alltables.xlsx").building.results
    assert results.mass == pytest.approx([26.1227, 26.1227, 25.176], rel=1e-4)
    assert results.gravity["Dead"][-1] == pytest.approx(256203, rel=1e-4)
    assert (results.modes.period(0), results.modes.period(1)) == pytest.approx((0.74923, 0.89536), rel=1e-4)
