"""Check a building under two editions, and show what changes."""

from __future__ import annotations

import sys
from argparse import ArgumentParser, Namespace
from typing import TYPE_CHECKING

import bazbin
from bazbin.cli import options
from bazbin.cli.changes import add_editions
from bazbin.messages import say

if TYPE_CHECKING:
    from bazbin.render.terminal import Terminal

_ANSWERS = {
    "1": "strength",
    "s": "strength",
    "strength": "strength",
    "2": "working",
    "w": "working",
    "working": "working",
}
_TRIES = 3


def declare(command: ArgumentParser) -> None:
    options.add_inputs(command)
    options.add_analysis(command)
    options.add_seismic_code(command)
    add_editions(command)
    command.add_argument("--earthquake-level", choices=("strength", "working"))
    options.add_lang(command)
    options.add_output(command, (".pdf", ".html"))
    options.add_json(command)
    options.add_office(command)
    command.add_argument("--full", action="store_true")


def run(args: Namespace) -> int:
    from bazbin.api.editions import changes_between
    from bazbin.render.terminal_editions import print_audit
    from bazbin.review.audit import needs_earthquake_level

    screen = options.terminal(args)
    editions = changes_between(args.from_code, args.to_code, args.rules)  # a mistyped code is refused at once
    with screen.working(say("cli.reading")) as progress:
        project = options.load_project(args, progress)
    asked = needs_earthquake_level(project) and not editions.new.header.joins
    level = args.earthquake_level or (_ask_level(screen) if asked else None)
    with screen.working(say("cli.checking")) as progress:
        audit = bazbin.audit(
            project, args.from_code, args.to_code, earthquake_level=level, rules=args.rules, progress=progress
        )
    if args.json:
        options.write_json(args, audit.to_dict())
    print_audit(screen, audit)
    if args.output:
        options.write_output(args, screen, audit)
    return options.EXIT_STATUS[audit.status]


def _ask_level(screen: Terminal) -> str | None:
    """None where no one is there to answer; the audit is then refused."""
    from bazbin.model.spelling import plain

    for _ in range(_TRIES if sys.stdin and sys.stdin.isatty() and sys.stderr.isatty() else 0):
        print(say("audit.earthquake_level_question").text(screen.lang), end=" ", file=sys.stderr, flush=True)
        if not (line := sys.stdin.readline()):
            break
        if level := _ANSWERS.get(plain(line).strip().lower()):
            return level
    return None
