"""Facts of the building as a whole. Scopes: member > direction (x, y) > spectrum > point; member > load, exposed."""

from bazbin.facts.building import components, framing, gravity, spectra, static, vertical  # noqa: F401  (for facts)
from bazbin.facts.building.scopes import BUILDING

__all__ = ["BUILDING"]
