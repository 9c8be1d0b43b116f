"""Make, list and remove the accounts of `bazbin serve`. Once one exists, everyone must sign in."""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from bazbin.cli import options
from bazbin.cli.serve import add_data
from bazbin.errors import refusal
from bazbin.messages import Language, say


def declare(command: ArgumentParser) -> None:
    command.add_argument("action", choices=("add", "password", "remove", "list"))
    command.add_argument("login", nargs="?", metavar="LOGIN")
    command.add_argument("--name", metavar="TEXT")
    command.add_argument("--read-only", action="store_true")
    add_data(command)
    options.add_lang(command)


def run(args: Namespace) -> int:
    from bazbin.web.accounts import Accounts, Role
    from bazbin.web.history import Visitor
    from bazbin.web.store import Store

    needed = {"LOGIN": args.login or args.action == "list", "--name": args.name or args.action != "add"}
    if absent := tuple(option for option, given in needed.items() if not given):
        raise refusal(None, "waivers.needs", options=absent)
    screen, accounts = options.terminal(args), Accounts(Store(Path(args.data).expanduser()))
    if args.action == "add":
        role: Role = "read-only" if args.read_only else "reviewer"
        accounts.add(args.login, args.name, role, _password(screen.lang), Visitor())
    elif args.action == "password":
        accounts.set_password(args.login, _password(screen.lang), Visitor())
    elif args.action == "remove":
        accounts.remove(args.login, Visitor())
    if listed := accounts.listed().values():
        rows = ((one.login, one.name, say(f"accounts.{one.role.replace('-', '_')}")) for one in listed)
        screen.table([say(f"accounts.{key}") for key in ("login", "name", "role")], rows)
    else:
        screen.say(say("accounts.none"), "yellow")
    return 0


def _password(lang: Language) -> str:
    from getpass import getpass

    if not sys.stdin.isatty():
        return sys.stdin.readline().rstrip("\r\n")
    first, second = (getpass(say(key).text(lang) + ": ") for key in ("accounts.password", "accounts.again"))
    if first != second:
        raise refusal(None, "accounts.differ")
    return first
