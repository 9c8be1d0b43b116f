"""Facts of each storey above the base. Scopes: member > direction (x, y)."""

from bazbin.facts.storey.scopes import STOREY

__all__ = ["STOREY"]
