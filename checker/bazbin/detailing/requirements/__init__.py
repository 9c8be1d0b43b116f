"""What the drawings must show where they are not given, and the failures that no bars can mend."""

from __future__ import annotations

from bazbin.detailing.requirements.waiting import check_with_requirements, with_requirements

__all__ = ["check_with_requirements", "with_requirements"]
