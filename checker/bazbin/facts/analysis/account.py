"""Which of the analysis model's inputs may go unread, and why."""

from __future__ import annotations

from bazbin.facts.analysis import ANALYSIS

_account = ANALYSIS.account
_account.excuse("neighbour", "fc", "fy", "fyt", "cover", "aggregate", "concrete", "exposure")
_account.excuse("relief", "light_live", "light_partitions")
_account.excuse("label", "use")
# They are the model's settings, which each pack judges as far as its code speaks of them.
_account.excuse("immaterial", "frame_design", "wall_design", "stiffness", "framing", "lateral_cases", "live_reduced")
