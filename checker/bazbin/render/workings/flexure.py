"""A beam or a strip in bending, from the strains to the design strength."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from bazbin.facts.basis import Basis
from bazbin.facts.beam.strength import SMALL_COMPRESSION, face_shapes
from bazbin.facts.schema import Array
from bazbin.facts.table import Mask
from bazbin.mechanics.bending import Bending, bending
from bazbin.mechanics.stresses import bar_forces, bar_radius
from bazbin.model.beam import FACES, PLACES
from bazbin.model.callouts import drawn
from bazbin.render.workings.row import Row, Worked, Workings, n, q, worked

_MORE_STEEL = np.geomspace(1, 12, 1200)  # the multiples of the tension steel that are tried


class _Section(NamedTuple):
    """Strips and layers of bars, from the compression face."""

    widths: Array
    depths: Array
    bar_depths: Array
    areas: Array

    def solve(self, basis: Basis, axial: float, areas: Array | None = None) -> Bending:
        steel = self.areas if areas is None else areas
        return bending(self.widths, self.depths, self.bar_depths, steel, basis.design, axial, basis.phi)

    def block(self, a: float) -> tuple[Array, Array]:
        """The depth of each strip that lies in the stress block, and the depth of its middle."""
        tops = np.cumsum(self.depths) - self.depths
        inside = np.clip(a - tops, 0, self.depths)
        return inside, tops + inside / 2


def of_beam(row: Row) -> Workings:
    face = row.index("face")
    section = _Section(*(shape[face] for shape in row.table.memo(face_shapes)))
    place, side = PLACES[face // 2 % len(PLACES)], FACES[face % 2]
    near, far = (row.member.bars(place, own) for own in (side, FACES[1 - face % 2]))
    Pu = row["Pu"]
    axial = Pu if Pu < 0 or Pu >= SMALL_COMPRESSION * row["Ag"] * row["fc"] else 0.0
    given = [
        row.listed("section", "b", "h", "d", *["bf", "hf"] * (row["bf"] > row["b"]), "fc", "fy", *["Pu"] * bool(axial)),
        worked("tension_bars", f"A_s = {drawn(near)} = {q(near.area, 'mm2')}"),
    ]
    if far.count:
        given.append(worked("compression_bars", f"A'_s = {drawn(far)} = {q(far.area, 'mm2')}"))
    tension = np.arange(len(section.areas)) < len(section.areas) // 2
    return _workings(row, given, section, tension, axial)


def of_strip(row: Row) -> Workings:
    section = _Section(*(np.array([row[name]]) for name in ("b", "h", "d", "As")))
    return _workings(row, [row.listed("section", "b", "h", "d", "As", "fc", "fy")], section, np.array([True]), 0.0)


def _workings(row: Row, given: list[Worked], section: _Section, tension: Mask, axial: float) -> Workings:
    basis = row.basis
    found = section.solve(basis, axial)
    # A section that may count on no strength has no equilibrium to show.
    if not row["phi_Mn"] or not math.isclose(float(found.phi[0] * found.Mn[0]), row["phi_Mn"], rel_tol=1e-4):
        return Workings(given, [])
    needed = [_needed(section, tension, basis, axial, row["Mu"])] if row["Mu"] > row["phi_Mn"] else []
    return Workings([*given, *_equilibrium(section, basis, axial, found)], needed)


def block_stress(basis: Basis) -> tuple[str, str]:
    """In symbols and in numbers."""
    factored = basis.phi_c != 1
    return "α·" + "φ_c·" * factored + "f'_c", f"{n(basis.alpha1)} × " + f"{n(basis.phi_c)} × " * factored + n(basis.fc)


def layer_lines(basis: Basis, c: float, depths: Array, areas: Array, forces: Array) -> Iterator[Worked]:
    """Tension is positive. A bar in the stress block gives back the concrete that it displaces."""
    for i, (depth, area, force) in enumerate(zip(depths, areas, forces, strict=True), 1):
        strain = basis.ecu * (depth - c) / c
        stress = float(np.clip(basis.Es * strain, -basis.fy_design, basis.fy_design))
        displaced = force / area - basis.phi_s * stress
        net = f"{n(basis.phi_s)} × " * (basis.phi_s != 1) + n(stress)
        net = f"({net} + {n(displaced)})" if displaced > 0.005 else net
        yield worked(
            "layer_displacing" if displaced > 0.005 else "layer",
            f"ε_{{s{i}}} = {n(basis.ecu)} × ({n(depth)} − {n(c)}) / {n(c)} = {q(strain, '')}, "
            f"f_{{s{i}}} = {q(stress, 'MPa')}\nF_{{s{i}}} = {n(area)} × {net} = {q(force, 'kN')}",
            number=i,
            depth=round(float(depth), 1),
        )


def _equilibrium(section: _Section, basis: Basis, axial: float, found: Bending) -> Iterator[Worked]:
    c, phi, Mn, strain = (float(value[0]) for value in (found.c, found.phi, found.Mn, found.strain))
    a = basis.beta1 * c
    order = [i for i in np.argsort(-section.bar_depths) if section.areas[i] > 0]
    depths, areas = section.bar_depths[order], section.areas[order]
    radius = bar_radius(areas, depths, section.depths.sum())
    forces = -bar_forces(areas, depths, radius, np.array(c), basis.design)[0]
    inside, middles = section.block(a)
    strips = section.widths * inside
    Cc, centre = basis.design.block_stress * strips.sum(), (strips * middles).sum() / strips.sum()
    plain = len(set(section.widths[inside > 0])) == 1
    parts = " + ".join(f"{n(b)} × {n(t)}" for b, t in zip(section.widths, inside, strict=True) if t > 0)
    area = f"{n(section.widths[inside > 0][0])} × {n(inside.sum())}" if plain else f"({parts})"
    symbols, numbers = block_stress(basis)
    yield worked("neutral_axis", f"c = {q(c, 'mm')}, a = β_1·c = {n(basis.beta1)} × {n(c)} = {q(a, 'mm')}")
    yield worked("concrete", f"C_c = {symbols}·{'b·a' if plain else 'A_c'} = {numbers} × {area} = {q(Cc, 'kN')}")
    yield from layer_lines(basis, c, depths, areas, forces)
    kN = [n(force / 1e3) for force in forces]
    load = f" + {n(axial / phi / 1e3)}" * bool(axial)
    if len(kN) > 1 or axial:
        yield worked("balance", f"ΣF_s{' + P_u/φ' * bool(axial)} = {' + '.join(kN)}{load} = {q(Cc, 'kN')} = C_c")
    arm = "a/2" if plain else "y_c"
    terms = [f"{force} × ({n(depth)} − {n(centre)})" for force, depth in zip(kN, depths, strict=True)]
    if axial:
        whole, heights = section.block(math.inf)
        centroid = np.average(heights, weights=section.widths * whole)
        terms.append(f"{n(axial / phi / 1e3)} × ({n(centroid)} − {n(centre)})")
    formula = f"ΣF_s·(d_s − {arm})" + f" + (P_u/φ)·(y_g − {arm})" * bool(axial)
    yield worked("moment", f"M_n = {formula}\n= [{' + '.join(terms)}] / 1000 = {q(Mn, 'kN.m')}")
    yield phi_line(basis, strain, phi)
    yield worked("strength", f"φM_n = {n(phi)} × {n(Mn / 1e6)} = {q(phi * Mn, 'kN.m')}")


def phi_line(basis: Basis, strain: float, phi: float) -> Worked:
    low, high, said = basis.strain_low, basis.strain_high, f"ε_t = {q(strain, '')}"
    if basis.phi_tension == basis.phi_compression or basis.axial_transition > 0:
        return worked("phi", f"{said}, φ = {n(phi)}")
    if strain >= high:
        return worked("phi_tension", f"{said} ≥ {n(high)}, φ = {n(phi)}")
    if strain <= low:
        return worked("phi_compression", f"{said} ≤ {n(low)}, φ = {n(phi)}")
    rise = f"{n(basis.phi_tension - basis.phi_compression)} × ({n(strain)} − {n(low)}) / {n(high - low)}"
    return worked("phi_between", f"{said}, φ = {n(basis.phi_compression)} + {rise} = {n(phi)}")


def _needed(section: _Section, tension: Mask, basis: Basis, axial: float, Mu: float) -> Worked:
    """Only while the steel yields and φ keeps its full value: beyond that, more steel is no answer."""
    found = section.solve(basis, axial, section.areas * np.where(tension, _MORE_STEEL[:, None], 1))
    ductile = (found.strain >= basis.fy_design / basis.Es) & ((found.phi >= basis.phi_tension) | (axial > 0))
    enough = np.flatnonzero(ductile & (found.phi * found.Mn >= Mu))
    provided = section.areas[tension].sum()
    if len(enough):
        required = math.ceil(provided * _MORE_STEEL[enough[0]])
        return worked("steel_needed", f"A_{{s,req}} = {q(required, 'mm2')} > A_s = {q(provided, 'mm2')}")
    if ductile[-1]:
        return worked("steel_needed", f"A_{{s,req}} > {q(provided * _MORE_STEEL[-1], 'mm2')}")
    return worked("steel_no_use", "")
