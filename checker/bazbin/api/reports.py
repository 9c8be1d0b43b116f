"""Write a result, an audit, a comparison, an assessment or an analysis to a file."""

from __future__ import annotations

import os
from pathlib import Path

from bazbin.api.rounds import office_at
from bazbin.assess.results import Assessment
from bazbin.engine.result import Result
from bazbin.errors import Origin, refusal
from bazbin.messages import languages
from bazbin.render.output import json_bytes, write_page, write_whole
from bazbin.review.analysis import Analysis
from bazbin.review.audit import Audit
from bazbin.review.revisions import Comparison
from bazbin.review.side_by_side import CodeComparison

REPORT_TYPES = (".pdf", ".html", ".json")


def write_report(
    result: Result | Audit | CodeComparison | Assessment | Comparison | Analysis,
    path: str | os.PathLike[str],
    lang: str = "en",
    *,
    full: bool = False,
    office: str | os.PathLike[str] | None = None,
) -> Path:
    """Write the type of file that the suffix names, whole or not at all, and return its path.

    With neither Pango nor a browser, a .pdf becomes a .html beside it, with a `PdfWarning` that says so.
    """
    path, langs = Path(path), languages(lang)
    if isinstance(result, Assessment) and path.suffix.lower() == ".xlsx":
        from bazbin.render.assessment.workbook import hinges_bytes

        write_whole(path, hinges_bytes(result, langs[-1]))
        return path
    if isinstance(result, Analysis) and path.suffix.lower() == ".xlsx":
        from bazbin.render.analysis.workbook import analysis_workbook

        write_whole(path, analysis_workbook(result, langs[0]))
        return path
    if isinstance(result, Result) and path.suffix.lower() == ".xlsx":
        from bazbin.render.findings_workbook import findings_workbook

        write_whole(path, findings_workbook(result, langs[0], office_at(office)))
        return path
    if path.suffix.lower() not in REPORT_TYPES:
        raise refusal(Origin(str(path)), "output.wrong_type", known=REPORT_TYPES)
    if path.suffix.lower() == ".json":
        write_whole(path, json_bytes(result.to_dict()))
        return path
    # Jinja is slow to import, and most runs need none.
    from bazbin.render.assessment.report import assessment_html
    from bazbin.render.audit import audit_html
    from bazbin.render.codes_report import comparison_html
    from bazbin.render.report import report_html
    from bazbin.render.revisions import revision_html

    head = office_at(office)
    if isinstance(result, Analysis):
        from bazbin.render.analysis.report import analysis_html  # it brings SciPy

        return write_page(analysis_html(result, langs, full=full, office=head), path)
    if isinstance(result, Comparison):
        return write_page(revision_html(result, langs, full=full, office=head), path)
    if isinstance(result, Assessment):
        return write_page(assessment_html(result, langs, full=full, office=head), path)
    if isinstance(result, CodeComparison):
        return write_page(comparison_html(result, langs, full=full, office=head), path)
    if isinstance(result, Audit):
        return write_page(audit_html(result, langs, full=full, office=head), path)
    return write_page(report_html(result, langs, full=full, office=head), path)
