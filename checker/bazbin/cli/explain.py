"""Show what a clause or rule requires, with its formulas and examples."""

from argparse import ArgumentParser, Namespace

from bazbin.cli import options


def declare(command: ArgumentParser) -> None:
    command.add_argument("subject", metavar="CLAUSE|RULE")
    options.add_code(command)
    options.add_seismic_code(command)
    options.add_rules(command)
    options.add_lang(command)


def run(args: Namespace) -> int:
    from bazbin.engine.library import Library
    from bazbin.engine.lookup import about_either
    from bazbin.render.terminal_rules import print_explanation, print_inventory

    library, screen = Library(args.rules), options.terminal(args)
    pack = library.pack(args.code)
    pack, records, entries = about_either(pack, library.seismic(pack, args.seismic_code), args.subject)
    print_explanation(screen, pack, records)
    if entries:
        screen.say()
        print_inventory(screen, entries)
    return 0
