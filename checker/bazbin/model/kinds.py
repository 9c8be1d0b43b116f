"""The kinds of member, in the order that reports list them."""

from bazbin.model.analysis import AnalysisModel
from bazbin.model.beam import Beam
from bazbin.model.column import Column
from bazbin.model.coupling import Coupling
from bazbin.model.footing import Footing
from bazbin.model.joint import Joint
from bazbin.model.member import Member
from bazbin.model.site import WholeBuilding, WholeStorey
from bazbin.model.slab import Slab
from bazbin.model.tie_beam import TieBeam
from bazbin.model.wall import Wall

KINDS: dict[str, type[Member]] = {
    "beam": Beam,
    "column": Column,
    "joint": Joint,
    "wall": Wall,
    "coupling": Coupling,
    "slab": Slab,
    "footing": Footing,
    "tie-beam": TieBeam,
    "model": AnalysisModel,
}
# No file states these: a check under a seismic code makes them.
WHOLE_KINDS: dict[str, type[Member]] = {"building": WholeBuilding, "storey": WholeStorey}
ALL_KINDS = KINDS | WHOLE_KINDS
