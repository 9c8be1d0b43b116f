"""Array idioms that every part of the analysis shares."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Index = NDArray[np.intp]
Mask = NDArray[np.bool_]
Sparse = Any  # SciPy ships no types


def spread(first: Index, count: Index) -> tuple[Index, Index]:
    """Every item of runs that start at `first`: the number of its run, and its own."""
    run = np.repeat(np.arange(len(count)), count)
    return run, np.arange(len(run)) - np.repeat(np.cumsum(count) - count - first, count)


def matches(keys: Index, ordered: Index) -> tuple[Index, Index]:
    """Every pair of a key and an equal item of a sorted array."""
    first = np.searchsorted(ordered, keys)
    return spread(first, np.searchsorted(ordered, keys, "right") - first)


def summed(index: Index, values: Array, count: int) -> Array:
    """Rows of `values` added up by `index`."""
    from scipy import sparse

    adder: Sparse = sparse.csc_array((np.ones(len(index)), index, np.arange(len(index) + 1)), shape=(count, len(index)))
    return (adder @ values.reshape(len(index), int(np.prod(values.shape[1:])))).reshape(count, *values.shape[1:])


def unit(vectors: Array) -> Array:
    return vectors / np.maximum(np.linalg.norm(vectors, axis=-1, keepdims=True), 1e-300)


def skew(vectors: Array) -> Array:
    """The matrices that take the cross product with these vectors, from the left."""
    matrices = np.zeros((*vectors.shape, 3))
    for i, j, k in ((0, 1, 2), (1, 2, 0), (2, 0, 1)):
        matrices[..., i, j], matrices[..., j, i] = -vectors[..., k], vectors[..., k]
    return matrices


def freedoms(nodes: Index) -> Index:
    """The six of each node, for elements given as rows of nodes."""
    return (6 * nodes[:, :, None] + np.arange(6)).reshape(len(nodes), 6 * nodes.shape[1])


def to_local(axes: Array, arms: Array) -> Array:
    """From the global motion of an element's nodes to the local motion of points held to them by rigid arms."""
    count, nodes = arms.shape[:2]
    matrix = np.zeros((count, 6 * nodes, 6 * nodes))
    for node in range(nodes):
        moves, turns = slice(6 * node, 6 * node + 3), slice(6 * node + 3, 6 * node + 6)
        matrix[:, moves, moves] = matrix[:, turns, turns] = axes
        matrix[:, moves, turns] = -axes @ skew(arms[:, node])
    return matrix


def assembled(matrices: Array, numbers: Index, size: int) -> Sparse:
    element, row, column = np.nonzero(matrices)
    places = numbers[element, row].astype(np.int32), numbers[element, column].astype(np.int32)
    from scipy import sparse

    return sparse.csr_array((matrices[element, row, column], places), shape=(size, size))


def resultant(points: Array, forces: Array) -> Array:
    """About the origin, of forces and moments given as (..., point, 6)."""
    total = forces.sum(axis=-2)
    total[..., 3:] += np.tensordot(forces[..., :3], skew(points), axes=([-2, -1], [0, 2]))
    return total


def transposed(matrices: Array) -> Array:
    return matrices.swapaxes(-1, -2)
