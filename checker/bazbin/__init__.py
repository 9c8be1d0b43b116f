"""Bazbin checks reinforced-concrete buildings against design codes.

The names in `__all__` are the public API; docs/api.md describes them. They load on first use, so that
`bazbin --help` starts at once.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from bazbin.errors import InputError
from bazbin.version import __version__

if TYPE_CHECKING:
    from bazbin.api import (
        Analysis,
        Assessment,
        Audit,
        CodeComparison,
        Comparison,
        Finding,
        Project,
        Proposal,
        Remedy,
        Result,
        analyse_model,
        assess_members,
        audit,
        check,
        compare_codes,
        compare_results,
        find_remedies,
        list_changes,
        list_facts,
        list_rules,
        load,
        propose,
        write_confirmation_sheet,
        write_notice,
        write_report,
        write_schedule,
    )

__all__ = [
    "Analysis",
    "Assessment",
    "Audit",
    "CodeComparison",
    "Comparison",
    "Finding",
    "InputError",
    "Project",
    "Proposal",
    "Remedy",
    "Result",
    "__version__",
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


def __getattr__(name: str) -> Any:
    if name not in __all__:
        raise AttributeError(f"module 'bazbin' has no attribute {name!r}")
    return getattr(import_module("bazbin.api"), name)
