"""Facts of the building as a whole. Scopes: member > direction (x, y) > spectrum > point; member > load."""

from bazbin.facts.building import components, framing, gravity, spectra, static  # noqa: F401  (they declare facts)
from bazbin.facts.building.scopes import BUILDING

__all__ = ["BUILDING"]
