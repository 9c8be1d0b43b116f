"""Write a bar schedule to fill in, or one with proposed bars."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING

import bazbin
from bazbin.cli import options
from bazbin.errors import InputError, Origin, refusal
from bazbin.messages import say

if TYPE_CHECKING:
    from bazbin.render.terminal import Terminal


def declare(command: ArgumentParser) -> None:
    options.add_inputs(command, optional=True)
    command.add_argument("--propose", action="store_true")
    options.add_code(command)
    options.add_rules(command)
    options.add_lang(command)
    command.add_argument("-o", "--output", metavar="PATH", default="bars.xlsx")
    command.add_argument("--force", action="store_true")
    command.set_defaults(output_types=(".xlsx",))


def run(args: Namespace) -> int:
    from bazbin.api.schedules import refuse_path
    from bazbin.engine.library import Library

    screen, path = options.terminal(args), Path(args.output)
    if problems := list(options.output_problems(args)):
        raise InputError(problems)
    Library(args.rules)  # a faulty pack is found now, not after the schedule is filled in
    if args.propose and not args.force:
        refuse_path(path)  # before the long work
    args.analysis = "auto" if args.propose else "off"
    with screen.working(say("cli.reading")) as progress:
        project = options.load_project(args, progress) if args.files else None
    proposal = _proposal(args, screen, project) if args.propose else None
    if args.force and path.is_file():
        screen.say(say("schedule.kept", path=str(_set_aside(path))))
    bazbin.write_schedule(proposal or project, path, args.lang)
    screen.say(say("cli.written", path=str(path)))
    rules = [word for folder in args.rules for word in ("--rules", folder)] + ["--code", args.code] * bool(args.code)
    words = (f'"{name}"' if " " in name else name for name in (*args.files, str(path), *rules))
    following = "proposal.next" if proposal and proposal.project.proposed else "schedule.next"
    screen.say(say(following, command=f"bazbin check {' '.join(words)}"))
    return 0


def _proposal(args: Namespace, screen: Terminal, project: bazbin.Project | None) -> bazbin.Proposal:
    from bazbin.render.proposal import remainder, standing, weight_words

    if project is None:
        raise refusal(None, "proposal.no_forces")
    with screen.working(say("proposal.working")) as progress:
        proposal = bazbin.propose(project, args.code, rules=args.rules, progress=progress)
    if not proposal.project.proposed:
        screen.say(say("proposal.nothing"))
        return proposal
    with screen.working(say("cli.checking")):
        left = remainder(proposal.result)
    screen.say(weight_words(proposal.weight))
    screen.say(standing(proposal.result))
    for title, rules in (("proposal.failing", left.failing), ("proposal.in_band", left.in_band)):
        if rules:
            screen.heading(say(title))
            heads = [say(head) for head in ("document.clause", "document.rule", "document.members")]
            screen.table(heads, ([own[0].clause, own[0].variant.title, len(own)] for own in rules))
    return proposal


def _set_aside(path: Path) -> Path:
    names = (path.with_name(f"{path.name}.bak{n or ''}") for n in count())
    try:
        return path.rename(next(name for name in names if not name.exists()))
    except OSError as error:
        raise refusal(Origin(str(path)), "output.unwritable", cause=error.strerror) from None
