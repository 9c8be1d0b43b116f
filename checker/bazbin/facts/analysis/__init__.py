"""Facts of the analysis model. Each scope lies under the member, and a row's place lists the model's own names."""

from bazbin.facts.analysis import floors, loading, settings, weights  # noqa: F401  (each declares its facts)
from bazbin.facts.analysis.scopes import ANALYSIS

__all__ = ["ANALYSIS"]
