"""What each operator does to arrays. True is 1, false is 0, and NaN is "unknown", which nothing turns into a pass."""

from __future__ import annotations

from collections.abc import Callable
from functools import reduce
from typing import Any

import numpy as np

from bazbin.facts.schema import Array
from bazbin.facts.table import Mask

# Relative. Models store 25 MPa as 2549291 kgf/m², and a limit met exactly must pass.
TOLERANCE = 1e-5
WORST_RATIO = 999.0  # where there is no capacity at all; JSON has no infinity
_JUST_OVER = np.nextafter(1.0, 2.0)


def equal(a: Array, b: Array) -> Mask:
    return (a == b) | (np.abs(a - b) <= TOLERANCE * np.minimum(np.abs(a), np.abs(b)))


def _at_most(a: Array, b: Array) -> Mask:
    """Only the rows that are over need the tolerance."""
    holds, over = np.asarray(a <= b), np.asarray(a > b)
    if over.any():
        holds[over] = equal(*(side[over] if np.ndim(side) else side for side in (a, b)))
    return holds


def _comparison(holds: Callable[[Array, Array], Mask]) -> Callable[[Array, Array], Array]:
    return lambda a, b: _truth(holds(a, b), np.isnan(a) | np.isnan(b))


def _truth(holds: Mask, unknown: Mask) -> Array:
    truth = np.array(holds, dtype=float)
    truth[unknown] = np.nan
    return truth


def zero_if_unknown(a: Array) -> Array:
    return np.where(np.isnan(a), 0.0, a)


def _not(a: Array) -> Array:
    return _truth(a == 0, np.isnan(a))


def _and(*terms: Array) -> Array:
    """One false term settles it, whatever else is unknown."""
    if len(terms) == 1:
        return terms[0]
    holds: Any = reduce(np.logical_and, terms)  # NaN counts as true
    return _truth(holds, holds & reduce(np.logical_or, map(np.isnan, terms)))


def _or(*terms: Array) -> Array:
    holds = reduce(np.logical_or, (np.abs(term) > 0 for term in terms))
    return _truth(holds, ~holds & reduce(np.logical_or, map(np.isnan, terms)))


def _if(test: Array, then: Array, otherwise: Array) -> Array:
    chosen, unknown = np.where(test == 0, otherwise, then), np.isnan(test)
    return np.where(unknown & (then != otherwise), np.nan, chosen) if unknown.any() else chosen


def _given(value: Array, otherwise: Array) -> Array:
    return np.where(np.isnan(value), otherwise, value)


def _between(x: Array, x0: Array, x1: Array, y0: Array, y1: Array) -> Array:
    return y0 + (y1 - y0) * np.clip((x - x0) / (x1 - x0), 0, 1)


def _power(base: Array, exponent: Array) -> Array:
    """NumPy makes 1 of NaN**0 and of 1**NaN."""
    return np.where(np.isnan(base) | np.isnan(exponent), np.nan, np.power(base, exponent))


OPERATIONS: dict[str, Callable[..., Array]] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "**": _power,
    "neg": np.negative,
    "<=": _comparison(_at_most),
    ">=": _comparison(lambda a, b: _at_most(b, a)),
    "<": _comparison(lambda a, b: ~_at_most(b, a)),
    ">": _comparison(lambda a, b: ~_at_most(a, b)),
    "==": _comparison(equal),
    "!=": _comparison(lambda a, b: ~equal(a, b)),
    "not": _not,
    "and": _and,
    "or": _or,
    "if": _if,
    "given": _given,
    "min": lambda *terms: reduce(np.minimum, terms),
    "max": lambda *terms: reduce(np.maximum, terms),
    "clip": lambda x, low, high: np.minimum(np.maximum(x, low), high),
    "between": _between,
    "abs": np.abs,
    "sqrt": np.sqrt,
    "cbrt": np.cbrt,
    "ceil": lambda x: np.ceil(x - 1e-9),
    "floor": lambda x: np.floor(x + 1e-9),
    "sin": lambda degrees: np.sin(np.radians(degrees)),
    "cos": lambda degrees: np.cos(np.radians(degrees)),
    "tan": lambda degrees: np.tan(np.radians(degrees)),
    "exp": np.exp,
    "log": np.log,
}
GATHER = {"largest": np.maximum, "least": np.minimum, "total": np.add}


def ratio(op: str, value: Array, limit: Array, holds: Array) -> Array:
    """Demand over capacity for `value op limit`: above 1 exactly where the comparison fails."""
    demand, capacity = (value, limit) if op in ("<=", "<") else (limit, value)
    found = demand / capacity
    # Most rows plainly pass or are unknown, and need none of this care.
    if len(rows := np.flatnonzero((holds == 0) | ((holds == 1) & ~((found > 0) & (found <= 1) & (capacity > 0))))):
        passes = holds[rows] == 1
        plain = np.where(capacity[rows] > 0, found[rows], np.where(passes, 0.0, WORST_RATIO))
        passing = np.minimum(np.where(plain >= 0, plain, 0.0), 1.0)
        failing = np.minimum(np.maximum(plain, _JUST_OVER), WORST_RATIO)
        found[rows] = np.where(passes, passing, failing)
    return found
