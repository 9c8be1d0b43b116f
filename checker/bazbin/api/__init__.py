"""The public API, one module to a job. Import these names from `bazbin`."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from bazbin.api.analysing import analyse_model
    from bazbin.api.assessment import assess_members
    from bazbin.api.checking import check, compare_codes, list_facts, list_rules, load
    from bazbin.api.confirming import write_confirmation_sheet
    from bazbin.api.editions import audit, list_changes
    from bazbin.api.proposals import propose
    from bazbin.api.reports import write_report
    from bazbin.api.rounds import compare_results, write_notice
    from bazbin.api.schedules import write_schedule
    from bazbin.assess.results import Assessment
    from bazbin.detailing.proposal import Proposal
    from bazbin.detailing.remedies import Remedy, find_remedies
    from bazbin.engine.findings import Finding
    from bazbin.engine.result import Result
    from bazbin.model.project import Project
    from bazbin.review.analysis import Analysis
    from bazbin.review.audit import Audit
    from bazbin.review.revisions import Comparison
    from bazbin.review.side_by_side import CodeComparison

__all__ = [
    "Analysis",
    "Assessment",
    "Audit",
    "CodeComparison",
    "Comparison",
    "Finding",
    "Project",
    "Proposal",
    "Remedy",
    "Result",
    "analyse_model",
    "assess_members",
    "audit",
    "check",
    "compare_codes",
    "compare_results",
    "find_remedies",
    "list_changes",
    "list_facts",
    "list_rules",
    "load",
    "propose",
    "write_confirmation_sheet",
    "write_notice",
    "write_report",
    "write_schedule",
]
# Each name loads on first use, so that a command imports only what it needs.
_HOMES = {
    "bazbin.api.analysing": ("analyse_model",),
    "bazbin.api.assessment": ("assess_members",),
    "bazbin.api.checking": ("check", "compare_codes", "list_facts", "list_rules", "load"),
    "bazbin.api.confirming": ("write_confirmation_sheet",),
    "bazbin.api.editions": ("audit", "list_changes"),
    "bazbin.api.proposals": ("propose",),
    "bazbin.api.reports": ("write_report",),
    "bazbin.api.rounds": ("compare_results", "write_notice"),
    "bazbin.api.schedules": ("write_schedule",),
    "bazbin.assess.results": ("Assessment",),
    "bazbin.engine.findings": ("Finding",),
    "bazbin.engine.result": ("Result",),
    "bazbin.model.project": ("Project",),
    "bazbin.review.analysis": ("Analysis",),
    "bazbin.review.audit": ("Audit",),
    "bazbin.detailing.proposal": ("Proposal",),
    "bazbin.detailing.remedies": ("Remedy", "find_remedies"),
    "bazbin.review.revisions": ("Comparison",),
    "bazbin.review.side_by_side": ("CodeComparison",),
}


def __getattr__(name: str) -> Any:
    for module, names in _HOMES.items():
        if name in names:
            return getattr(import_module(module), name)
    raise AttributeError(f"module 'bazbin.api' has no attribute {name!r}")
