"""Show what changed between two editions. It needs no project."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from bazbin.cli import options
from bazbin.errors import InputError
from bazbin.messages import say


def add_editions(command: ArgumentParser) -> None:
    command.add_argument("--from", dest="from_code", metavar="ID", required=True)
    command.add_argument("--to", dest="to_code", metavar="ID", required=True)
    options.add_rules(command)


def declare(command: ArgumentParser) -> None:
    add_editions(command)
    options.add_lang(command)
    options.add_output(command, (".pdf", ".html"))
    options.add_json(command)


def run(args: Namespace) -> int:
    from bazbin.api.editions import changes_between
    from bazbin.render.terminal_editions import print_changes

    if problems := list(options.output_problems(args)):
        raise InputError(problems)
    screen, changes = options.terminal(args), changes_between(args.from_code, args.to_code, args.rules)
    if args.json:
        options.write_json(args, changes.to_dict())
    print_changes(screen, changes)
    if args.output:
        from bazbin.render.changes import changes_html
        from bazbin.render.output import write_page

        with options.pdf_advice(screen), screen.working(say("cli.writing")):
            written = write_page(changes_html(changes, options.report_languages(args)), Path(args.output))
        screen.say(say("cli.written", path=str(written)))
    return 0
