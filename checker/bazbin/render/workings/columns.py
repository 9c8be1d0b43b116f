"""The point of the interaction surface that a column's demand is measured against."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from bazbin.facts.basis import Basis
from bazbin.facts.column.strength import sections
from bazbin.facts.schema import MEMBER, Array
from bazbin.mechanics.inclined import Inclined
from bazbin.mechanics.section import Section
from bazbin.mechanics.stresses import bar_forces, bar_radius
from bazbin.mechanics.surface import Surface
from bazbin.model.callouts import drawn
from bazbin.render.workings.flexure import block_stress, layer_lines, phi_line
from bazbin.render.workings.row import Row, Worked, Workings, n, q, worked

_AGREE = 0.01  # of the surface's strength, which is interpolated between such points
_MOST_LAYERS, _MOST_STEEL = 6, 0.08


def of_point(row: Row) -> Workings:
    demand, ratio = np.array([row["Pu"], row["Mu2"], row["Mu3"]]), row["pmm_ratio"]
    lines = [row.listed("demand", "Pu", "Mu2", "Mu3")]
    if not 0 < ratio < math.inf:
        return Workings(lines, [])
    section = row.table.memo(sections)[row.index(MEMBER)] if row.member.kind == "column" else None
    after = []
    if section:
        bars = worked("bars", f"A_{{st}} = {drawn(row.member.bars)} = {q(section.steel_area, 'mm2')}")
        sizes = ("diameter",) if section.diameter else ("b", "h")
        lines = [row.listed("section", *sizes, "fc", "fy"), bars, *lines, *_point(section, row.basis, demand, ratio)]
        after = [_needed(section, row.basis, demand)] if ratio > 1 else []
    P, M2, M3 = demand / ratio
    point = f"φP_n = {q(P, 'kN')}, φM_{{n2}} = {q(M2, 'kN.m')}, φM_{{n3}} = {q(M3, 'kN.m')}"
    i = int(np.argmax(np.abs(demand) * (300, 1, 1)))  # whichever is the more telling, at a lever of 300 mm
    pair, size = ("P_u / φP_n", "M_{u2} / φM_{n2}", "M_{u3} / φM_{n3}")[i], 1e6 if i else 1e3
    quotient = f"{pair} = {n(demand[i] / size)} / {n(demand[i] / ratio / size)} = {n(ratio)}"
    return Workings([*lines, worked("point", point), worked("ratio", quotient)], after)


def _point(section: Section, basis: Basis, demand: Array, ratio: float) -> Iterator[Worked]:
    symbols, numbers = block_stress(basis)
    squash, steel = float(basis.design.squash(section.area, section.steel_area)), section.steel_area
    fy = f"{n(basis.phi_s)} × " * (basis.phi_s != 1) + n(basis.fy_design)
    cap = float(basis.phi.largest_load(squash))
    if demand[0] / ratio >= cap * (1 - 1e-4):
        formula = f"P_o = {symbols}·(A_g − A_{{st}}) + {'φ_s·' * (basis.phi_s != 1)}f_y·A_{{st}}"
        sums = f"{numbers} × ({n(section.area)} − {n(steel)}) + {fy} × {n(steel)}"
        yield worked("squash", f"{formula}\n= {sums} = {q(squash, 'kN')}")
        factors = f"{n(basis.axial_cap)} × {n(basis.phi_compression)}"
        yield worked("cap", f"φP_{{n,max}} = {factors} × {n(squash / 1e3)} = {q(cap, 'kN')}")
        return
    if demand[0] < 0 and not demand[1:].any():
        sums = f"{n(basis.phi_tension)} × {fy} × {n(steel)}"
        strength = basis.phi_tension * basis.phi_s * basis.fy_design * steel
        yield worked("pulled", f"φP_{{nt}} = {sums} = {q(strength, 'kN')}")
        return
    angle, c = _neutral_axis(section, basis, demand)
    view = Inclined(section, np.array([angle]))
    nominal = view.resultants(np.array([[c]]), basis.design)[:, 0, 0]
    strain = basis.ecu * (view.deepest.item() / c - 1)
    phi = float(basis.phi.at(np.array(strain), np.array(nominal[0])))
    weights = np.array([view.height.item(), 1, 1])
    if np.linalg.norm((phi * nominal - demand / ratio) * weights) > _AGREE * np.linalg.norm(demand / ratio * weights):
        return
    depths, areas = view.bar_depths.ravel(), np.array([area for _, _, area in section.bars])
    forces = -bar_forces(areas, depths, bar_radius(areas, depths, view.height.item()), np.array(c), basis.design)[0]
    Cc, turn = nominal[0] + forces.sum(), round(math.degrees(angle), 1) % 360
    a = f"a = β_1·c = {n(basis.beta1)} × {n(c)} = {q(basis.beta1 * c, 'mm')}"
    yield worked("inclined_axis", f"θ = {q(turn, 'deg')}, c = {q(c, 'mm')}, {a}")
    yield worked("concrete", f"C_c = {symbols}·A_c = {numbers} × {n(Cc / basis.design.block_stress)} = {q(Cc, 'kN')}")
    _, layer = np.unique(-depths.round(), return_inverse=True)
    if layer.max() < _MOST_LAYERS:
        steels, levers, pulls = (np.bincount(layer, own).astype(float) for own in (areas, areas * depths, forces))
        yield from layer_lines(basis, c, levers / steels, steels, pulls)
    pulled, pressed = forces[forces > 0].sum(), abs(forces[forces < 0].sum())
    balance = f"{n(Cc / 1e3)} + {n(pressed / 1e3)} − {n(pulled / 1e3)}"
    moments = f"M_{{n2}} = {q(round(nominal[1], -4), 'kN.m')}, M_{{n3}} = {q(round(nominal[2], -4), 'kN.m')}"
    yield worked("resultants", f"P_n = C_c + C_s − T_s = {balance} = {q(round(nominal[0], -2), 'kN')}\n{moments}")
    yield phi_line(basis, strain, phi)


def _neutral_axis(section: Section, basis: Basis, demand: Array) -> tuple[float, float]:
    """The angle and depth whose resultants point along the demand: a coarse search, drawn ever closer."""
    size = math.sqrt(section.area)
    weights = np.array([size / 3, 1, 1])[:, None, None]
    wanted = demand[:, None, None] * weights
    angle, log_depth = math.atan2(demand[1], demand[2]), math.log(size / 2)
    for narrowing in 4.0 ** -np.arange(6):
        angles = angle + narrowing * np.linspace(-1.4, 1.4, 29)
        logs = log_depth + narrowing * np.linspace(-4, 4, 81)
        found = Inclined(section, angles).resultants(np.tile(np.exp(logs), (len(angles), 1)), basis.design) * weights
        astray = np.linalg.norm(found / np.linalg.norm(found, axis=0) - wanted / np.linalg.norm(wanted), axis=0)
        i, j = np.unravel_index(np.argmin(astray), astray.shape)
        angle, log_depth = float(angles[i]), float(logs[j])
    return angle, math.exp(log_depth)


def _needed(section: Section, basis: Basis, demand: Array) -> Worked:
    """Every bar is scaled alike, in its place."""

    def ratio(steel: float) -> float:
        bars = tuple((x, y, area * steel / section.steel_area) for x, y, area in section.bars)
        return float(
            Surface(Section(section.rectangles, section.diameter, bars), basis.design, basis.phi).ratio(*demand)
        )

    low, high = section.steel_area, _MOST_STEEL * section.area
    if low >= high or ratio(high) > 1:
        return worked("column_steel_no_use", "")
    while high > 1.01 * low:
        middle = math.sqrt(low * high)
        low, high = (middle, high) if ratio(middle) > 1 else (low, middle)
    share = q(high / section.area, "%")
    return worked("column_steel_needed", f"A_{{st,req}} ≈ {q(math.ceil(high / 10) * 10, 'mm2')}, ρ = {share}")
