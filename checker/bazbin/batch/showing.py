"""The summary in the terminal and as a page."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from bazbin.batch.job import Record
from bazbin.batch.summary import Summary
from bazbin.messages import Language, Message, say
from bazbin.render.document import Heading, document_html
from bazbin.render.terminal import STYLES, Cell, Terminal
from bazbin.render.terminal_check import MARKS

_MOST_CLAUSES, _MOST_PROBLEMS = 15, 3


class Said(NamedTuple):
    """Words as the JSON holds them."""

    words: Mapping[str, str]

    def text(self, lang: Language) -> str:
        return self.words[lang]


def verdict(status: str) -> Message:
    return say(f"batch.status_{status}" if status in ("error", "empty") else f"document.{status}")


def strays(passed_over: list[Record]) -> list[tuple[list[str], Said]]:
    """The files, by reason."""
    groups: dict[str, tuple[list[str], Said]] = {}
    for stray in passed_over:
        groups.setdefault(stray["reason"]["en"], ([], Said(stray["reason"])))[0].append(stray["file"])
    return list(groups.values())


def summary_html(summary: Summary, langs: tuple[Language, ...]) -> str:
    titles = {pack["code"]: Said(pack["title"]) for pack in summary["packs"]}
    heading = Heading(say("batch.title"), say("batch.codes", codes=tuple(titles.values())), summary["archive"])
    context = {"heading": heading, "summary": summary, "titles": titles, "headline": _headline(summary)}
    helpers = {"said": Said, "verdict": verdict, "strays": strays, "most_problems": _MOST_PROBLEMS}
    return document_html("batch/summary.html", context | helpers, langs)


def print_summary(screen: Terminal, summary: Summary) -> None:
    for pack in summary["packs"]:
        screen.say(Said(pack["title"]), "bold")
        for note in pack["notes"]:
            screen.say(Said(note), "yellow")
    titles = ("batch.project", "batch.verdict", "document.members", "batch.failed", "batch.unchecked", "batch.code")
    screen.table([say(title) for title in titles], (_row(screen, project) for project in summary["projects"]))
    if proposed := [(one["name"], Said(one["proposal"])) for one in summary["projects"] if "proposal" in one]:
        screen.table([], proposed)
    _print_clauses(screen, summary["clauses"])
    if "touched" in summary:
        _print_touched(screen, summary)
    _print_omissions(screen, summary)
    screen.say()
    screen.say(_headline(summary), STYLES[summary["status"]])


def _headline(summary: Summary) -> Message:
    return say("batch.headline", total=len(summary["projects"]), **summary["counts"])


def _row(screen: Terminal, project: Record) -> list[Cell]:
    status = screen.text(verdict(project["status"]), STYLES.get(project["status"], "magenta"))
    if "checks" not in project:
        return [project["name"], status]
    checks = project["checks"]
    return [project["name"], status, project["members"], checks["fail"], checks["unchecked"], project["code"]]


def _print_clauses(screen: Terminal, clauses: list[Record]) -> None:
    if not (shown := clauses[:_MOST_CLAUSES]):
        return
    screen.heading(say("batch.clauses"))
    titles = ("document.clause", "document.rule", "batch.projects", "document.members", "batch.code")
    rows = (
        [row["clause"] + MARKS[row["evidence"]], _title(row), len(row["projects"]), row["members"], row["code"]]
        for row in shown
    )
    screen.table([say(title) for title in titles], rows)
    if len(clauses) > len(shown):
        screen.say(say("batch.more_clauses", count=len(clauses) - len(shown)), "dim")
    if any(row["evidence"] != "text" for row in shown):
        screen.say(say("cli.marks"), "dim")


def _title(row: Record) -> Cell:
    title = Said(row["title"])
    return say("batch.of_kind", kind=say(f"kinds.{row['kind']}"), title=title) if row["kind"] else title


def _print_touched(screen: Terminal, summary: Summary) -> None:
    screen.heading(say("batch.touched"))
    rows = [
        [p["name"], verdict(a["status"]), verdict(p["status"]), a["fails_only_after"], a["fails_only_before"]]
        for p in summary["projects"]
        if (a := p.get("audit")) and a["touched"]
    ]
    if rows:
        titles = ("project", "before", "after", "fails_only_after", "fails_only_before")
        screen.table([say(f"batch.{title}") for title in titles], rows)
    screen.say(say("batch.touched_lead", count=len(rows)), "dim")


def _print_omissions(screen: Terminal, summary: Summary) -> None:
    projects = summary["projects"]
    if errors := [(p["name"], Said(one)) for p in projects for one in p.get("problems", [])[:_MOST_PROBLEMS]]:
        screen.heading(say("batch.errors"))
        screen.table([], errors)
    folders = [{"name": ".", "passed_over": summary["passed_over"]}, *projects]
    if rows := [(f["name"], _some(files), why) for f in folders for files, why in strays(f["passed_over"])]:
        screen.heading(say("batch.passed_over"))
        screen.table([], rows)


def _some(files: list[str]) -> str:
    return ", ".join(files[:3]) + (f" (+{len(files) - 3})" if len(files) > 3 else "")
