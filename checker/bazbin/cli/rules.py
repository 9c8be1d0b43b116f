"""List the rules, with their clauses and evidence."""

from argparse import ArgumentParser, Namespace

import bazbin
from bazbin.cli import options
from bazbin.errors import InputError
from bazbin.messages import say


def declare(command: ArgumentParser) -> None:
    options.add_code(command)
    options.add_rules(command)
    options.add_lang(command)
    options.add_output(command, (".xlsx",))
    options.add_json(command)


def run(args: Namespace) -> int:
    from bazbin.engine.library import Library
    from bazbin.render.terminal_rules import print_rules

    screen = options.terminal(args)
    if problems := list(options.output_problems(args)):
        raise InputError(problems)
    listed = bazbin.list_rules(args.code, rules=args.rules) if args.json else None
    if args.output:
        written = bazbin.write_confirmation_sheet(args.output, args.code, args.lang, rules=args.rules)
        screen.say(say("cli.written", path=str(written)))
    if listed:
        options.write_json(args, listed)
    elif not args.output:
        for pack in Library(args.rules).listed(args.code):
            print_rules(screen, pack)
    return 0
