"""Add a comment of your own, answer a provision that is not computed, or enter the designer's reply."""

from argparse import ArgumentParser, Namespace

import bazbin
from bazbin.cli import options
from bazbin.errors import refusal
from bazbin.messages import say

# What each action cannot do without, and what else it takes.
_ACTIONS = {
    "answer": (("files", "provision", "name"), ("text",)),
    "reply": (("name",), ("id", "provision")),
    "close": (("id", "name"), ("text",)),
    "reopen": (("id",), ()),
    "remove": (("provision",), ()),
    "text": (("files", "name"), ("member", "clause")),
}


def declare(command: ArgumentParser) -> None:
    options.add_inputs(command, optional=True)
    options.add_code(command)
    options.add_rules(command)
    command.add_argument("--comments", metavar="PATH", required=True)
    command.add_argument("--text")
    command.add_argument("--member", metavar="ID", action="append", default=[])
    command.add_argument("--clause")
    command.add_argument("--id", type=int, metavar="N")
    command.add_argument("--provision", metavar="ID")
    action = command.add_mutually_exclusive_group()
    action.add_argument("--answer", choices=("yes", "no", "not-needed"))
    action.add_argument("--reply", metavar="TEXT")
    action.add_argument("--close", action="store_true")
    action.add_argument("--reopen", action="store_true")
    action.add_argument("--remove", action="store_true")
    command.add_argument("--name", metavar="TEXT")
    command.add_argument("--date")
    options.add_lang(command)


def run(args: Namespace) -> int:
    from bazbin.render.terminal_rounds import print_provisions, print_remarks
    from bazbin.review import comments

    action, screen, path = _action(args), options.terminal(args), args.comments
    result = bazbin.check(options.load_project(args), args.code, rules=args.rules) if args.files else None
    if action == "answer" and result:
        comments.answer_provision(path, result, args.provision, args.answer, args.name, args.text or "", args.date)
    elif action == "text" and result:
        comments.add_comment(path, result, args.text, args.name, args.member, args.clause or "", args.date)
    elif action == "reply" and args.provision:
        comments.reply_to_answer(path, args.provision, args.reply, args.name, args.date)
    elif action == "reply":
        comments.reply_to_comment(path, args.id, args.reply, args.name, args.date)
    elif action == "close":
        comments.close_comment(path, args.id, args.name, args.text or "", args.date)
    elif action == "reopen":
        comments.reopen_comment(path, args.id)
    elif action == "remove":
        comments.withdraw_answer(path, args.provision)
    remarks = comments.read_remarks(path)
    result = result and comments.apply_remarks(result, remarks)
    print_remarks(screen, result.remarks if result else remarks)
    if action:
        screen.say(say("cli.written", path=path))
    elif result:
        print_provisions(screen, result)
    return 0


def _action(args: Namespace) -> str | None:
    given = {key for key, value in vars(args).items() if value is not None and value is not False and value != []}
    action = next((key for key in _ACTIONS if key in given), None)
    needed, optional = _ACTIONS[action] if action else ((), ())
    if action == "reply":
        needed, optional = ("name", "provision" if args.provision else "id"), ()
    if absent := tuple("FILE" if key == "files" else f"--{key}" for key in needed if key not in given):
        raise refusal(None, "waivers.needs", options=absent)
    idle = given & {"text", "member", "clause", "id", "provision"} - {action, *needed, *optional}
    if idle:
        raise refusal(None, "comments.idle_options", options=tuple(f"--{key}" for key in sorted(idle)))
    return action
