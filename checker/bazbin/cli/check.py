"""Check a building against a code, or against several side by side."""

from argparse import ArgumentParser, Namespace
from collections.abc import Mapping

import bazbin
from bazbin.bulk import seldom_collected
from bazbin.cli import options
from bazbin.errors import refusal
from bazbin.messages import say


def declare(command: ArgumentParser) -> None:
    options.add_inputs(command)
    options.add_analysis(command)
    options.add_seismic_code(command)
    command.add_argument("--code", metavar="ID", action="append", default=[])
    options.add_rules(command)
    options.add_lang(command)
    options.add_output(command, (".pdf", ".html", ".xlsx"))
    options.add_json(command)
    command.add_argument("--notice", metavar="PATH")
    command.add_argument("--waivers", metavar="PATH")
    command.add_argument("--comments", metavar="PATH")
    options.add_readings(command)
    options.add_office(command)
    command.add_argument("--accept-proposal", action="store_true")
    command.add_argument("--full", action="store_true")
    command.add_argument("--remedies", action="store_true")


@seldom_collected()
def run(args: Namespace) -> int:
    from bazbin.render.remedies import remedies_of
    from bazbin.render.terminal_check import print_result

    if len(set(args.code)) > 1:
        _refuse_what_needs_one_code(args)
    screen = options.terminal(args)
    with screen.working(say("cli.reading")) as progress:
        project = options.load_project(args, progress)
    if args.accept_proposal and len(set(args.code)) > 1 and not project.proposed:
        raise refusal(None, "proposal.one_code")
    with screen.working(say("cli.checking")) as progress:
        result: bazbin.Result | bazbin.CodeComparison = (
            bazbin.compare_codes(project, args.code, rules=args.rules, progress=progress)
            if len(set(args.code)) > 1
            else bazbin.check(
                project,
                next(iter(args.code), None),
                rules=args.rules,
                waivers=args.waivers,
                comments=args.comments,
                readings=args.readings,
                accept_proposal=args.accept_proposal,
                progress=progress,
            )
        )
    remedies: Mapping[tuple[str, str], bazbin.Remedy] = {}
    if args.remedies and isinstance(result, bazbin.Result):
        with screen.working(say("remedy.seeking")):
            remedies = remedies_of(result)
    if args.json:
        document = result.to_dict()
        for finding in document["findings"] if remedies else ():
            if remedy := remedies.get((finding["member"], finding["rule"])):
                finding.update(remedy.to_dict())
        options.write_json(args, document)
    if isinstance(result, bazbin.Result):
        print_result(screen, result, remedies)
    else:
        from bazbin.render.terminal_codes import print_comparison

        print_comparison(screen, result, full=args.full)
    if args.output:
        options.write_output(args, screen, result)
    if args.notice and isinstance(result, bazbin.Result):
        with options.pdf_advice(screen), screen.working(say("cli.writing")):
            written = bazbin.write_notice(result, args.notice, args.lang, office=args.office)
        screen.say(say("cli.written", path=str(written)))
    return options.EXIT_STATUS[result.status]


def _refuse_what_needs_one_code(args: Namespace) -> None:
    if args.remedies:
        raise refusal(None, "remedy.one_code")
    workbook = (args.output or "").lower().endswith(".xlsx")
    single = {f"--{key}": getattr(args, key) for key in ("waivers", "comments", "readings", "notice")}
    for option, given in (single | {"-o .xlsx": workbook}).items():
        if given:
            raise refusal(None, "waivers.one_code", option=option)
