"""Facts of the building as a whole. Scopes: member > direction (x, y)."""

from bazbin.facts.building.scopes import BUILDING

__all__ = ["BUILDING"]
