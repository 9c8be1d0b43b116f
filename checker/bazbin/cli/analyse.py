"""Analyse an ETABS model: periods, storey masses, reactions, shears and drifts."""

from argparse import ArgumentParser, Namespace

import bazbin
from bazbin.cli import options
from bazbin.errors import InputError
from bazbin.messages import say


def declare(command: ArgumentParser) -> None:
    command.add_argument("files", nargs="+", metavar="FILE")
    options.add_lang(command)
    options.add_output(command, (".pdf", ".html", ".xlsx"))
    options.add_json(command)
    options.add_office(command)
    command.add_argument("--full", action="store_true")


def run(args: Namespace) -> int:
    from bazbin.render.analysis.terminal import print_analysis

    if problems := list(options.output_problems(args)):
        raise InputError(problems)
    screen = options.terminal(args)
    with screen.working(say("analyse.working")) as progress:
        analysis = bazbin.analyse_model(*args.files, progress=progress)
    if args.json:
        options.write_json(args, analysis.to_dict())
    print_analysis(screen, analysis)
    if args.output:
        options.write_output(args, screen, analysis)
    return 0 if analysis.status == "complete" else options.EXIT_STATUS["incomplete"]
