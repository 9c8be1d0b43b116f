"""Show how ductile each column and beam is, and how it will fail."""

from argparse import ArgumentParser, Namespace

import bazbin
from bazbin.cli import options
from bazbin.messages import say
from bazbin.resources import RULES


def declare(command: ArgumentParser) -> None:
    options.add_inputs(command)
    options.add_analysis(command)
    options.add_rules(command)
    options.add_lang(command)
    options.add_output(command, (".pdf", ".html", ".xlsx"))
    options.add_json(command)
    options.add_office(command)
    tables = sorted(path.stem for path in (RULES / "rehabilitation" / "tables").glob("*.yaml"))
    command.add_argument("--table", metavar="ID")
    command.set_defaults(table_types=tables)
    command.add_argument("--level", type=str.upper, choices=("IO", "LS", "CP"), default="LS")
    command.add_argument("--period", type=float, metavar="SECONDS")
    command.add_argument("--corner-period", type=float, default=0.5, metavar="SECONDS")
    command.add_argument("--pushover", metavar="LINE")
    command.add_argument("--full", action="store_true")
    command.add_argument("--curves", action="store_true")


def run(args: Namespace) -> int:
    from bazbin.render.terminal_assess import print_assessment

    screen = options.terminal(args)
    with screen.working(say("cli.reading")) as progress:
        project = options.load_project(args, progress)
    with screen.working(say("assess.working")):
        assessment = bazbin.assess_members(
            project,
            table=args.table,
            level=args.level,
            period=args.period,
            corner_period=args.corner_period,
            rules=args.rules,
            pushover=args.pushover,
        )
    if args.json:
        options.write_json(args, assessment.to_dict(curves=args.curves))
    print_assessment(screen, assessment)
    if args.output:
        options.write_output(args, screen, assessment)
    return 0
