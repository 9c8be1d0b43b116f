"""Choose between two readings of a clause, once for a project or for the whole office."""

from argparse import ArgumentParser, Namespace

from bazbin.cli import options
from bazbin.errors import refusal
from bazbin.messages import say


def declare(command: ArgumentParser) -> None:
    command.add_argument("--readings", metavar="PATH", required=True)
    options.add_code(command)
    command.add_argument("--question", metavar="ID")
    action = command.add_mutually_exclusive_group()
    action.add_argument("--choose", type=int, metavar="N")
    action.add_argument("--remove", action="store_true")
    command.add_argument("--name", metavar="TEXT")
    command.add_argument("--date")
    options.add_lang(command)


def run(args: Namespace) -> int:
    from bazbin.engine.choosing import with_readings
    from bazbin.engine.library import Library
    from bazbin.render.terminal_packs import print_questions
    from bazbin.review import readings

    screen, pack, path = options.terminal(args), Library().pack(args.code), args.readings
    changing = args.remove or args.choose is not None or bool(args.question)
    needed = ("question",) if args.remove else ("question", "choose", "name") if changing else ()
    if absent := tuple(f"--{key}" for key in needed if getattr(args, key) is None):
        raise refusal(None, "waivers.needs", options=absent)
    if args.remove:
        readings.withdraw_reading(path, pack.id, args.question)
    elif changing:
        readings.choose_reading(path, pack.id, args.question, args.choose, args.name, args.date)
    print_questions(screen, with_readings(pack, readings.read_choices(path)))
    if changing:
        screen.say(say("cli.written", path=path))
    return 0
