"""Facts of each storey above the base, and those of the building that follow from them.

Scopes: member > direction (x, y).
"""

from bazbin.facts.storey import drift, dual, period, redundancy, regularity, strength, whole  # noqa: F401  (they declare facts)
from bazbin.facts.storey.scopes import STOREY

__all__ = ["STOREY"]
