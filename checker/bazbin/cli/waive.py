"""Accept a failing or unchecked finding, with a reason, a name and a date."""

from argparse import ArgumentParser, Namespace

import bazbin
from bazbin.cli import options
from bazbin.errors import Origin, refusal
from bazbin.messages import say


def declare(command: ArgumentParser) -> None:
    options.add_inputs(command, optional=True)
    options.add_analysis(command)
    options.add_seismic_code(command)
    options.add_code(command)
    options.add_rules(command)
    command.add_argument("--waivers", metavar="PATH", required=True)
    options.add_readings(command)
    whom = command.add_mutually_exclusive_group()
    whom.add_argument("--member", metavar="ID")
    whom.add_argument("--all", action="store_true")
    command.add_argument("--status", choices=("fail", "unchecked"))
    command.add_argument("--rule", metavar="ID")
    command.add_argument("--reason", metavar="TEXT")
    command.add_argument("--name", metavar="TEXT")
    command.add_argument("--date")
    instead = command.add_mutually_exclusive_group()
    instead.add_argument("--seal", action="store_true")
    instead.add_argument("--remove", action="store_true")
    options.add_lang(command)


def run(args: Namespace) -> int:
    from bazbin.render.terminal_rounds import print_waivers
    from bazbin.review import waivers

    _require_options(args)
    screen = options.terminal(args)
    if args.remove and args.all:
        if not (count := waivers.remove_waivers(args.waivers, None, args.rule, args.code)):
            raise refusal(Origin(args.waivers), "waivers.none_of_rule", rule=args.rule)
        screen.say(say("waivers.removed_many", count=count, rule=args.rule))
        return 0
    if args.remove:
        if not waivers.remove_waiver(args.waivers, args.member, args.rule, args.code):
            raise refusal(Origin(args.waivers), "waivers.none_such", member=args.member, rule=args.rule)
        screen.say(say("waivers.removed", member=args.member, rule=args.rule))
        return 0
    with screen.working(say("cli.reading")) as progress:
        project = options.load_project(args, progress)
    with screen.working(say("cli.checking")) as progress:
        result = bazbin.check(project, args.code, rules=args.rules, readings=args.readings, progress=progress)
    if args.seal:
        screen.say(say("waivers.sealed", count=waivers.seal_waivers(args.waivers, result)))
        shown = waivers.read_waivers(args.waivers)
    else:
        members = [args.member]
        if args.all:  # a waiver that holds keeps its own reason and name
            standing = waivers.apply_waivers(result, waivers.read_waivers(args.waivers))
            members = waivers.members_to_waive(standing, args.rule, args.status)
        shown = waivers.add_waivers(args.waivers, result, members, args.rule, args.reason, args.name, args.date)
        screen.say(say("cli.written", path=args.waivers))
    print_waivers(screen, waivers.apply_waivers(result, shown).waivers, project.axes)
    return 0


def _require_options(args: Namespace) -> None:
    keys = ("all" if args.all else "member", "rule", "reason", "name")
    if args.status and (args.remove or not args.all):
        raise refusal(None, "comments.idle_options", options=("--status",))
    if args.seal and (extra := tuple(f"--{key}" for key in (*keys, "date") if getattr(args, key))):
        raise refusal(None, "waivers.seal_alone", options=extra)
    needed = () if args.seal else keys[:2] if args.remove else keys
    absent = ["FILE"] * (not args.files and not args.remove) + [f"--{key}" for key in needed if not getattr(args, key)]
    if absent:
        raise refusal(None, "waivers.needs", options=tuple(absent))
