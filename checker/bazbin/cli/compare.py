"""Compare a resubmission with the submission before it, from the JSON of two checks."""

from argparse import ArgumentParser, Namespace

import bazbin
from bazbin.cli import options
from bazbin.errors import InputError


def declare(command: ArgumentParser) -> None:
    command.add_argument("old", metavar="OLD.json")
    command.add_argument("new", metavar="NEW.json")
    options.add_lang(command)
    options.add_output(command, (".pdf", ".html"))
    options.add_json(command)
    options.add_office(command)
    command.add_argument("--full", action="store_true")


def run(args: Namespace) -> int:
    from bazbin.render.terminal_rounds import print_revision

    screen = options.terminal(args)
    args.files = [args.old, args.new]
    if problems := list(options.output_problems(args)):
        raise InputError(problems)
    comparison = bazbin.compare_results(args.old, args.new)
    if args.json:
        options.write_json(args, comparison.to_dict())
    print_revision(screen, comparison)
    if args.output:
        options.write_output(args, screen, comparison)
    return options.EXIT_STATUS[comparison.status]
