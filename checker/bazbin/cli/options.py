"""Arguments that several commands take, and what they mean."""

from __future__ import annotations

import os
import sys
import warnings
from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

import bazbin
from bazbin.errors import InputError, Origin, Problem
from bazbin.messages import Language, Message, languages, say

if TYPE_CHECKING:
    from bazbin.render.terminal import Terminal

EXIT_STATUS = {"pass": 0, "fail": 1, "incomplete": 3}
BAD_INPUT = 2
STDOUT = "-"
_NOTICE_TYPES = (".pdf", ".html", ".docx")
_LANGS = ("fa", "en", "both")


def add_inputs(command: ArgumentParser, *, optional: bool = False) -> None:
    command.add_argument("files", nargs="*" if optional else "+", metavar="FILE")
    command.add_argument("--ductility", choices=("low", "intermediate", "high"))
    command.add_argument("--trust-model-ties", action="store_true")
    command.add_argument("--prefer-last", action="store_true")


def add_analysis(command: ArgumentParser) -> None:
    command.add_argument("--analysis", choices=("auto", "on", "off"), default="auto")


def add_code(command: ArgumentParser) -> None:
    command.add_argument("--code", metavar="ID")


def add_seismic_code(command: ArgumentParser) -> None:
    command.add_argument("--seismic-code", metavar="ID")


def add_rules(command: ArgumentParser) -> None:
    command.add_argument("--rules", metavar="DIR", action="append", default=[])


def add_readings(command: ArgumentParser) -> None:
    command.add_argument("--readings", metavar="PATH", action="append", default=[])


def add_lang(command: ArgumentParser) -> None:
    command.add_argument("--lang", choices=_LANGS, default=_default_lang())


def add_json(command: ArgumentParser) -> None:
    command.add_argument("--json", metavar="PATH")


def add_output(command: ArgumentParser, types: tuple[str, ...]) -> None:
    command.add_argument("-o", "--output", metavar="PATH")
    command.set_defaults(output_types=types)


def add_office(command: ArgumentParser) -> None:
    command.add_argument("--office", metavar="PATH")


def _default_lang() -> str:
    lang = os.environ.get("BAZBIN_LANG", "en")
    return lang if lang in _LANGS else "en"


def report_languages(args: Namespace) -> tuple[Language, ...]:
    return languages(getattr(args, "lang", None) or _default_lang())


def terminal(args: Namespace) -> Terminal:
    """English unless Persian alone is asked for, and out of the way of JSON on standard output."""
    from bazbin.render.terminal import Terminal

    return Terminal(report_languages(args)[-1], sys.stderr if getattr(args, "json", None) == STDOUT else sys.stdout)


def load_project(args: Namespace, progress: Callable[..., None] | None = None) -> bazbin.Project:
    """Also refuses outputs that cannot be written, before any long work. Only a command with --analysis analyses."""
    from bazbin.readers.files import leaving_out

    problems, files = list(output_problems(args)), leaving_out(args.files, _companions(args))
    try:
        project = bazbin.load(
            *files,
            ductility=args.ductility,
            trust_model_ties=args.trust_model_ties,
            prefer_last=args.prefer_last,
            accept_proposal=getattr(args, "accept_proposal", False),
            analysis="off" if problems else getattr(args, "analysis", "off"),
            progress=progress
            and (lambda stage, share: progress(round(100 * share), 100, say("analysed.stage", stage=stage))),
        )
    except InputError as error:
        raise InputError([*problems, *error.problems]) from None
    if problems:
        raise InputError(problems)
    return project.under(getattr(args, "seismic_code", None))


def output_problems(args: Namespace) -> Iterator[Problem]:
    from bazbin.readers.files import would_lose
    from bazbin.saving import refuse_unwritable

    report: str = getattr(args, "output", None) or ""
    notice: str = getattr(args, "notice", None) or ""
    json: str = getattr(args, "json", None) or ""
    yield from _office_problems(args)
    inputs, taken = [*getattr(args, "files", ()), *_companions(args)], list[Path]()
    for name in filter(None, (report, notice, json if json != STDOUT else "")):
        path, cause = Path(name).resolve(), None
        if name is report and Path(name).suffix.lower() not in args.output_types:
            cause = say("output.wrong_type", known=args.output_types)
        elif name is notice and Path(name).suffix.lower() not in _NOTICE_TYPES:
            cause = say("output.wrong_type", known=_NOTICE_TYPES)
        elif _shares_html(path, taken):
            cause = say("output.same_stem")
        elif path in taken or would_lose(path, inputs):
            cause = say("output.would_overwrite")
        elif not path.parent.is_dir():
            cause = say("output.no_folder")
        taken.append(path)
        if cause:
            yield Problem(Origin(name), cause)
            continue
        try:
            refuse_unwritable(Path(name))
        except InputError as error:
            yield from error.problems


def _shares_html(path: Path, others: list[Path]) -> bool:
    """Where no PDF can be made, r.pdf becomes r.html."""
    twin = {".pdf": ".html", ".html": ".pdf"}.get(path.suffix.lower())
    if not twin or path.with_suffix(twin) not in others:
        return False
    from bazbin.render.pdf import can_make_pdf

    return not can_make_pdf()


def _companions(args: Namespace) -> list[str]:
    single = [path for key in ("waivers", "comments", "office") if (path := getattr(args, key, None))]
    return [*single, *getattr(args, "readings", ())]


def _office_problems(args: Namespace) -> tuple[Problem, ...]:
    if path := getattr(args, "office", None):
        from bazbin.render.office import read_office

        try:
            read_office(path)
        except InputError as error:
            return error.problems
    return ()


def write_json(args: Namespace, document: Any) -> None:
    from bazbin.render.output import json_bytes, write_whole

    if args.json == STDOUT:
        sys.stdout.write(json_bytes(document).decode())
    else:
        write_whole(Path(args.json), json_bytes(document))


def write_output(args: Namespace, screen: Terminal, subject: Any) -> None:
    """The report that `-o` names, of anything that `bazbin.write_report` takes."""
    with pdf_advice(screen), screen.working(say("cli.writing")):
        written = bazbin.write_report(subject, args.output, args.lang, full=args.full, office=args.office)
    screen.say(say("cli.written", path=str(written)))


@contextmanager
def pdf_advice(screen: Terminal) -> Iterator[None]:
    """Say in the user's language why HTML was written in place of a PDF."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        yield
    for warning in caught:
        if isinstance(advice := getattr(warning.message, "advice", None), Message):
            screen.say(advice, "yellow")
