"""What would mend each failure, found by trying real changes."""

from bazbin.detailing.remedies.finder import find_remedies
from bazbin.detailing.remedies.remedy import Remedy

__all__ = ["Remedy", "find_remedies"]
