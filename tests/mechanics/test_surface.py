from dataclasses import replace

import numpy as np
import pytest

from bazbin.mechanics import surface as module
from bazbin.mechanics.materials import NOMINAL, Phi
from bazbin.mechanics.section import Section
from bazbin.mechanics.surface import surface
from mechanics.fibres import ACI, KINDS, Fibres, concrete, perimeter, random_section

COLUMN = Section.rectangle(400, 600, perimeter(400, 600, 3, 4, 314))
LOPSIDED = Section.rectangle(400, 600, [(-140, -240, 800), (140, -240, 500), (-140, 240, 300), (140, 240, 150)])
BY_LOAD = Phi(0.7, 0.9, 0.002, 0.005, axial_cap=0.8, axial_transition=6e5)


def demands(count=300):
    return np.random.default_rng(7).normal(size=(3, count)) * [[2e6], [1.5e8], [3e8]]


@pytest.mark.parametrize("phi", [NOMINAL, ACI, BY_LOAD], ids=["nominal", "by strain", "by load"])
@pytest.mark.parametrize("kind", KINDS)
def test_ratio_agrees_with_a_fibre_solver(kind, phi):
    rng = np.random.default_rng([KINDS.index(kind), int(100 * phi.compression)])
    section = random_section(kind, rng)
    materials = concrete(rng.uniform(20, 60), rng.choice([300, 400, 520]), steel_factor=rng.choice([0.85, 1]))
    points, true = Fibres(section).samples(materials, phi, 150, rng)
    error = surface(section, materials, phi).ratio(*points) / true - 1
    print(f"\n{kind}: {error.min():+.2%} to {error.max():+.2%}, {np.mean(error > 0.01):.1%} of demands above +1 %")
    assert error.min() > -0.004
    assert error.max() < 0.006


@pytest.mark.parametrize("section", [COLUMN, LOPSIDED])
def test_a_rough_surface_is_near_enough_to_sort_trials(section):
    materials = concrete(30, 400)
    points, true = Fibres(section).samples(materials, ACI, 100, np.random.default_rng(3))
    assert module.rough_surface(section, materials, ACI).ratio(*points) == pytest.approx(true, rel=0.03)


@pytest.mark.parametrize("seed", [1, 2])
def test_a_flanged_wall_is_never_overrated_where_phi_varies(seed):
    rng = np.random.default_rng(seed)
    section = random_section("C", rng)
    fibres = Fibres(section, cells=80)
    axes = [(angle, depth) for angle in np.linspace(-0.15, 0.15, 21) for depth in np.linspace(0.36, 0.6, 13)]
    points = np.array([fibres.strength(concrete(), ACI, *axis) for axis in axes]).T
    assert surface(section, concrete(), ACI).ratio(*points).min() > 0.995


def test_tension_at_the_centroid_of_an_unsymmetric_section_is_not_carried_by_all_its_steel():
    strength = surface(LOPSIDED, concrete())
    x, y, area = np.array(LOPSIDED.bars).T
    assert strength.ratio(-400 * area.sum(), -400 * area @ x, -400 * area @ y) == pytest.approx(1, rel=1e-4)
    assert strength.ratio(-strength.tension, 0, 0) > 1.3


def test_positive_moments_compress_the_positive_faces():
    strength = surface(LOPSIDED, concrete())
    assert strength.ratio(0, 0, 1e8) < strength.ratio(0, 0, -1e8) / 2
    assert strength.ratio(0, 1e8, 0) < strength.ratio(0, -1e8, 0)


def test_zero_missing_and_extreme_demands():
    strength = surface(COLUMN, concrete(), ACI)
    ratio = strength.ratio([0, np.nan, 0, np.inf, 1e-200, 1e200], [0, 0, np.nan, 0, 0, 0], 0)
    cap = 0.8 * 0.65 * (25.5 * (240000 - 3140) + 400 * 3140)
    np.testing.assert_allclose(ratio, [0, np.nan, np.nan, np.inf, 1e-200 / cap, 1e200 / cap])
    assert strength.ratio([], [], []).shape == (0,)
    assert strength.ratio(np.ones((2, 3)), 0, 0).shape == (2, 3)
    assert np.isnan(surface(COLUMN, concrete(fy=np.nan)).ratio(0, 0, 1))


@pytest.mark.parametrize("kind", KINDS)
def test_every_ray_meets_the_surface(kind):
    section = random_section(kind, np.random.default_rng(3))
    strength = surface(section, concrete(fy=690), ACI)
    rng = np.random.default_rng(4)
    moments = rng.normal(size=(2, 1500)) * 10 ** rng.uniform(-6, 5, 1500)
    ratio = strength.ratio(rng.choice([-1, 1], 1500), *moments)
    assert np.all((ratio > 0) & np.isfinite(ratio))


def test_plain_concrete_carries_only_compression_within_the_section():
    ratio = surface(Section.rectangle(400, 600, []), concrete()).ratio([1e6, -1, 0, 1e6], 0, [1.5e8, 0, 1, 4e8])
    assert ratio == pytest.approx([1e6 / (25.5 * 400 * 300), np.inf, np.inf, np.inf], rel=0.003)


def test_ratio_is_proportional_and_does_not_depend_on_the_other_demands():
    strength, loads = surface(LOPSIDED, concrete(), ACI), demands(20_000)
    ratio = strength.ratio(*loads)
    assert strength.ratio(*(3 * loads[:, -50:])) == pytest.approx(3 * ratio[-50:], rel=1e-9)


def test_mirroring_turning_moving_and_scaling_a_section_change_nothing():
    P, M2, M3 = demands()
    expected = surface(LOPSIDED, concrete(), ACI).ratio(P, M2, M3)
    bars = LOPSIDED.bars
    halves = [(1000, -650, 400, 300), (1000, -350, 400, 300)]
    for section, loads in [
        (Section.rectangle(400, 600, [(-x, y, a) for x, y, a in bars]), (P, -M2, M3)),
        (Section.rectangle(600, 400, [(y, -x, a) for x, y, a in bars]), (P, M3, -M2)),
        (Section.built_up(halves, [(x + 1000, y - 500, a) for x, y, a in bars]), (P, M2, M3)),
        (Section.rectangle(800, 1200, [(2 * x, 2 * y, 4 * a) for x, y, a in bars]), (4 * P, 8 * M2, 8 * M3)),
    ]:
        assert surface(section, concrete(), ACI).ratio(*loads) == pytest.approx(expected, rel=0.002)


def test_a_symmetric_section_matches_one_that_is_nearly_so():
    (x, y, area), *others = COLUMN.bars
    nearly = replace(COLUMN, bars=((x, y, area + 0.01), *others))
    expected = surface(nearly, concrete(), ACI).ratio(*demands())
    assert surface(COLUMN, concrete(), ACI).ratio(*demands()) == pytest.approx(expected, rel=0.003)


@pytest.mark.parametrize("angle", [0, 0.7, np.pi / 2, -2])
def test_curve_is_closed_and_lies_on_the_surface(angle):
    strength = surface(LOPSIDED, concrete(), ACI)
    P, M = strength.curve(angle)
    assert (P[0], M[0]) == (P[-1], M[-1])
    assert strength.ratio(P, M * np.sin(angle), M * np.cos(angle)) == pytest.approx(1)
    assert P.max() == pytest.approx(0.52 * strength.squash)
    assert M.min() < 0 < M.max()


def test_the_cache_keeps_recent_surfaces_within_its_bound(monkeypatch):
    first = surface(COLUMN, concrete())
    assert surface(Section.rectangle(400, 600, COLUMN.bars), concrete(), NOMINAL) is first
    monkeypatch.setattr(module, "_CACHE_BYTES", 1)
    surface(COLUMN, concrete(31))
    assert surface(COLUMN, concrete()) is not first
