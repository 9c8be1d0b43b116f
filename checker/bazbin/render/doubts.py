"""The findings that lie between two readings. The page, the terminal and the documents all count these."""

from bazbin.engine.findings import Finding
from bazbin.engine.result import Result


def between_readings(result: Result) -> list[Finding]:
    """Unchecked, since one reading fails them and the other passes them."""
    return [finding for finding in result.findings if finding.readings and finding.status == "unchecked"]
