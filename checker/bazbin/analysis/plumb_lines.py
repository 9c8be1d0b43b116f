"""The pairs of joints between which a storey's drift is measured."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from bazbin.analysis.arrays import Index, Mask
from bazbin.analysis.diaphragms import Diaphragm, storey_of
from bazbin.analysis.mesh import Mesh
from bazbin.analysis.regions import within


def plumb_lines(mesh: Mesh, diaphragms: Sequence[Diaphragm]) -> tuple[Index, Index]:
    """Of columns and walls: a joint at a level, and the one under it at the next level that has one."""
    xyz, tolerance = mesh.xyz, mesh.structure.tolerance
    level = storey_of(mesh, xyz[:, 2])
    at_level = np.abs(xyz[:, 2] - np.array([storey.z for storey in mesh.structure.storeys])[level]) <= 2 * tolerance
    columns = np.flatnonzero([frame.kind == "column" for frame in mesh.frames])
    links = mesh.chains.nodes[np.isin(mesh.chains.line, columns)].reshape(-1, 2)
    walls = [region.corners for region in mesh.regions if region.area.kind == "wall" and region.area.section]
    sides = np.concatenate([links[:0], *(np.stack([own, np.roll(own, 1)], axis=1) for own in walls)])
    corners = np.unique(sides)
    nodes = np.union1d(links, corners[_held(mesh, diaphragms, corners, level, at_level)])
    nodes = nodes[at_level[nodes]]
    plan = (xyz[nodes, :2] / (5 * tolerance) + 0.123).round()
    order = np.lexsort((xyz[nodes, 2], *plan.T))
    nodes, stacked = nodes[order], (np.diff(plan[order], axis=0) == 0).all(axis=1)
    pairs = np.stack([nodes[:-1], nodes[1:]], axis=1)[stacked]
    # Joints that are levels apart may belong to members which have nothing to do with each other.
    upright = sides[np.linalg.norm(xyz[sides[:, 0], :2] - xyz[sides[:, 1], :2], axis=1) <= 5 * tolerance]
    joined = np.concatenate([links, upright])
    graph = sparse.coo_array((np.ones(len(joined)), tuple(joined.T.astype(np.intc))), shape=(len(xyz),) * 2)
    stack = connected_components(graph, directed=False)[1]
    pairs = pairs[(np.diff(level[pairs])[:, 0] <= 1) | (stack[pairs[:, 0]] == stack[pairs[:, 1]])]
    own = mesh.frame_ends[columns][at_level[mesh.frame_ends[columns]].all(axis=1)]  # a leaning column has its own
    own = np.take_along_axis(own, np.argsort(xyz[own, 2], axis=1), axis=1)
    own = own[np.linalg.norm(xyz[own[:, 0], :2] - xyz[own[:, 1], :2], axis=1) > tolerance]
    pairs = np.concatenate([pairs, own])
    bottom, top = pairs[np.diff(xyz[pairs, 2])[:, 0] > 10 * tolerance].T
    return top, bottom


def _held(mesh: Mesh, diaphragms: Sequence[Diaphragm], corners: Index, level: Index, at_level: Mask) -> Mask:
    """A wall's corner that passes a floor by shows how the wall bends out of its plane, and not how the floor moves."""
    held = np.zeros(len(mesh.xyz), bool)
    floors = [region for region in mesh.regions if region.area.kind == "floor" and region.area.section]
    for nodes in (*(one.nodes for one in diaphragms), *(region.corners for region in floors)):
        held[nodes] = True
    for found in within(floors, mesh.xyz[corners], mesh.structure.tolerance, edge=True) if len(corners) else ():
        held[corners[found]] = True
    floored = np.isin(level, level[held & at_level]) & (level > 0)
    return (held | ~floored | mesh.restraints[:, :2].all(axis=1))[corners]
