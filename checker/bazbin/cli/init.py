"""Write a starter project to edit, or the example building. No file is ever replaced."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from bazbin.cli import options
from bazbin.errors import InputError, Origin, Problem, refusal
from bazbin.messages import say
from bazbin.resources import EXAMPLES


def declare(command: ArgumentParser) -> None:
    command.add_argument("folder", nargs="?", default=".", metavar="DIR")
    command.add_argument("--example", action="store_true")
    options.add_lang(command)


def run(args: Namespace) -> int:
    screen, folder = options.terminal(args), Path(args.folder)
    if args.example:
        sources = {folder / path.name: path for path in sorted((EXAMPLES / "building").glob("*.*"))}
    else:
        sources = {folder / "project.yaml": EXAMPLES / "starter" / f"{options.report_languages(args)[0]}.yaml"}
    try:
        if taken := [path for path in sources if path.is_symlink() or path.exists()]:
            raise InputError(Problem(Origin(str(path)), say("init.exists")) for path in taken)
        folder.mkdir(parents=True, exist_ok=True)
        for path, source in sources.items():
            with path.open("xb") as stream:
                stream.write(source.read_bytes())
    except OSError as error:
        raise refusal(Origin(str(folder)), "output.unwritable", cause=error.strerror) from None
    for path in sources:
        screen.say(say("cli.written", path=str(path)))
    target = str(folder if args.example else folder / "project.yaml")
    quoted = f'"{target}"' if " " in target else target
    screen.say(say("init.next", command=f"bazbin check {quoted} --lang {args.lang} -o report.pdf"))
    return 0
