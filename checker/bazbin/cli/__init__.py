"""The command line. Each command's module has `declare` and `run`, and imports what is slow inside `run`."""

from __future__ import annotations

import argparse
import atexit
import errno
import gc
import io
import os
import re
import sys
import traceback
from collections.abc import Sequence
from contextlib import suppress

from bazbin.cli import (
    account,
    analyse,
    assess,
    audit,
    batch,
    changes,
    check,
    comment,
    compare,
    explain,
    facts,
    init,
    reading,
    rules,
    schedule,
    serve,
    waive,
)
from bazbin.cli.options import BAD_INPUT, report_languages
from bazbin.cli.wording import Parser
from bazbin.errors import InputError
from bazbin.messages import Language, Words, harmless, say
from bazbin.version import __version__

COMMANDS = (
    init,
    check,
    schedule,
    waive,
    comment,
    reading,
    compare,
    audit,
    changes,
    analyse,
    assess,
    batch,
    facts,
    rules,
    explain,
    serve,
    account,
)
OUR_FAULT = 70  # so that a crash is never read as "something fails"
_INTERRUPTED, _PIPE_CLOSED = 130, 141
_MOST_PROBLEMS = 200


def parser(lang: Language = "en") -> argparse.ArgumentParser:
    top = Parser(prog="bazbin", lang=lang)
    top.add_argument("--version", action="version", version=f"bazbin {__version__}")
    commands = top.add_subparsers(metavar="COMMAND", required=True)
    for module in COMMANDS:
        name = module.__name__.rpartition(".")[2]
        command = commands.add_parser(name, help=name, lang=lang, command=name)
        module.declare(command)
        command.set_defaults(run=module.run)
    return top


def _help_language(words: Sequence[str]) -> Language:
    """Known before the command line is parsed, since that may fail."""
    asked = re.findall(r"(?:^| )--lang[ =](fa|en|both)(?= |$)", " ".join(words))
    return report_languages(argparse.Namespace(lang=asked[-1] if asked else None))[-1]


def _tune_process() -> None:
    """Spare a short run what it has no use for. Only the command does this: a library leaves its host alone."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # our arrays are small, and idle threads spin
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")  # the search for them reads every installed package
    atexit.register(gc.freeze)  # the system takes memory back far sooner than the collector


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # a redirected Windows console has no Persian
            stream.reconfigure(encoding="utf-8", errors="replace")
    if argv is None:
        _tune_process()
    args = parser(_help_language(sys.argv[1:] if argv is None else argv)).parse_args(argv)
    try:
        status: int = args.run(args)
        sys.stdout.flush()
    except InputError as error:
        rest = len(error.problems) - _MOST_PROBLEMS
        more = [say("input.more_problems", count=rest)] if rest > 0 else []
        return _stop(args, BAD_INPUT, *error.problems[:_MOST_PROBLEMS], *more)
    except MemoryError:
        return _stop(args, BAD_INPUT, say("output.no_memory"))
    except KeyboardInterrupt:
        return _INTERRUPTED
    except Exception as error:
        if isinstance(error, OSError) and error.errno in (errno.EPIPE, errno.ENOSPC):
            with suppress(OSError, ValueError):  # or Python tries again as it exits
                os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            if error.errno == errno.EPIPE:
                return _PIPE_CLOSED
            return _stop(args, BAD_INPUT, say("output.screen", cause=error.strerror))
        traceback.print_exc()
        return _stop(args, OUR_FAULT, say("output.our_fault"))
    return status


def _stop(args: argparse.Namespace, status: int, *reasons: Words) -> int:
    for lang in report_languages(args):
        print("\n".join(harmless(reason.text(lang)) for reason in reasons), file=sys.stderr)
    return status
