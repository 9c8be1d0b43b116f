"""Linear-elastic analysis of a structure: forces, modes and storey results. It knows no code and no file format."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from bazbin.analysis.combinations import Combiner
    from bazbin.analysis.results import Results, Step
    from bazbin.analysis.run import Progress, analyse

__all__ = ["Combiner", "Progress", "Results", "Step", "analyse"]
_HOMES = {"Combiner": "combinations", "Progress": "run", "Results": "results", "Step": "results", "analyse": "run"}


def __getattr__(name: str) -> Any:
    """On first use, so that the geometry here can be had without SciPy, which is slow to import."""
    if name not in _HOMES:
        raise AttributeError(name)
    return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)
