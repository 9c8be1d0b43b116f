"""The schema of each kind of member."""

from importlib import import_module

from bazbin.facts import assessment, modelled, required  # noqa: F401  (they declare facts of beams and columns)
from bazbin.facts.analysis import ANALYSIS
from bazbin.facts.beam import BEAM
from bazbin.facts.building import BUILDING
from bazbin.facts.column import COLUMN
from bazbin.facts.coupling import COUPLING
from bazbin.facts.footing import FOOTING
from bazbin.facts.joint import JOINT
from bazbin.facts.slab import SLAB
from bazbin.facts.storey import STOREY
from bazbin.facts.tie_beam import TIE_BEAM
from bazbin.facts.wall import WALL

SCHEMAS = {
    "beam": BEAM,
    "column": COLUMN,
    "joint": JOINT,
    "wall": WALL,
    "coupling": COUPLING,
    "slab": SLAB,
    "footing": FOOTING,
    "tie-beam": TIE_BEAM,
    "model": ANALYSIS,
    "building": BUILDING,
    "storey": STOREY,
}

for _kind in SCHEMAS:
    import_module(f"bazbin.facts.{'analysis' if _kind == 'model' else _kind.replace('-', '_')}.account")
