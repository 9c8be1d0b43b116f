"""Check or audit an archive, a folder for each project, on all cores."""

from __future__ import annotations

import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING

from bazbin.cli import options
from bazbin.errors import InputError, refusal
from bazbin.messages import say

if TYPE_CHECKING:
    from bazbin.batch.archive import Archive
    from bazbin.batch.running import Done, Run
    from bazbin.batch.summary import Summary
    from bazbin.render.terminal import Terminal


def declare(command: ArgumentParser) -> None:
    command.add_argument("archive", metavar="DIR")
    options.add_code(command)
    command.add_argument("--from", dest="from_code", metavar="ID")
    command.add_argument("--to", dest="to_code", metavar="ID")
    options.add_rules(command)
    command.add_argument("--ductility", choices=("low", "intermediate", "high"))
    command.add_argument("--earthquake-level", choices=("strength", "working"))
    command.add_argument("--trust-model-ties", action="store_true")
    options.add_analysis(command)
    options.add_seismic_code(command)
    command.add_argument("--out", metavar="DIR")
    command.add_argument("--reports", choices=("pdf", "html"))
    options.add_lang(command)
    options.add_output(command, (".pdf", ".html"))
    options.add_json(command)
    command.add_argument("--jobs", type=_positive, metavar="N")
    command.add_argument("--timeout", type=_positive, default=1800, metavar="SECONDS")
    command.add_argument("--scheduler", metavar="ADDRESS")


def run(args: Namespace) -> int:
    from bazbin.readers.folders import is_zip
    from bazbin.readers.zips import unpacked

    given = Path(args.archive)
    if not (is_zip(given.name) and given.is_file()):
        return _run(args, given, given)
    with unpacked(given, args.archive) as root:
        return _run(args, root, given.with_suffix(""))


def _run(args: Namespace, root: Path, named: Path) -> int:
    from dataclasses import fields

    from bazbin.batch.archive import read_archive
    from bazbin.batch.cluster import Cluster
    from bazbin.batch.job import Choices
    from bazbin.batch.processes import Processes
    from bazbin.batch.running import Run, cores
    from bazbin.batch.store import Store
    from bazbin.batch.summary import summarise

    screen, rules = options.terminal(args), [Path(folder) for folder in args.rules]
    _refuse_bad_choices(args)
    archive = read_archive(root, rules)
    choices = Choices(**{field.name: getattr(args, field.name) for field in fields(Choices)})
    store = Store(Path(args.out or f"{named.resolve()}-results"), root)
    if problems := list(options.output_problems(args)):  # only now, since they may lie among the results
        raise InputError(problems)
    workers = Cluster(args.scheduler) if args.scheduler else Processes()
    # Twice a cluster's threads, so that none waits for its next job to arrive.
    at_once = args.jobs or (2 * workers.threads if isinstance(workers, Cluster) else cores())
    done = _work(screen, Run(store, choices, workers, args.timeout, rules), archive, at_once)
    summary = summarise(archive, choices, [one.record for one in done])
    _write(args, screen, summary, store.folder)
    if args.reports == "pdf" and any(one.record.get("report") == "report.html" for one in done):
        screen.say(say("document.no_pdf"), "yellow")
    screen.say(say("batch.kept", path=str(store.folder), reused=sum(one.reused for one in done)))
    return options.EXIT_STATUS[summary["status"]]


def _positive(text: str) -> int:
    if not text.isdecimal() or not int(text):
        raise ArgumentTypeError("a whole number, 1 or more")
    return int(text)


def _refuse_bad_choices(args: Namespace) -> None:
    """Once and at the start, and not for every project."""
    from bazbin.engine.library import Library

    editions = [code for code in (args.from_code, args.to_code) if code]
    if len(editions) == 1 or (editions and args.code):
        raise refusal(None, "batch.code_or_editions")
    if args.earthquake_level and not editions:
        raise refusal(None, "batch.level_needs_audit")
    library = Library(args.rules)
    if args.seismic_code:
        library.require_seismic(args.seismic_code)
    if codes := [args.code] if args.code else editions:
        library.packs(codes)


def _work(screen: Terminal, run: Run, archive: Archive, at_once: int) -> list[Done]:
    from bazbin.batch.showing import verdict

    numbers, total = count(1), len(archive.projects)
    with screen.working(say("batch.working", total=total)) as bar:

        def progress(done: Done) -> None:
            bar(number := next(numbers), total)
            if not done.reused:
                status = verdict(done.record["status"]).text(screen.lang)
                print(f"{number}/{total} {done.record['name']}: {status}", file=sys.stderr, flush=True)

        return run.all(archive.projects, at_once, progress)


def _write(args: Namespace, screen: Terminal, summary: Summary, folder: Path) -> None:
    from bazbin.batch.showing import print_summary, summary_html
    from bazbin.batch.store import SUMMARIES
    from bazbin.render.output import json_bytes, write_page, write_whole

    html = summary_html(summary, options.report_languages(args))
    for name, data in zip(SUMMARIES, (json_bytes(summary), html.encode()), strict=True):
        write_whole(folder / name, data)
    if args.json:
        options.write_json(args, summary)
    print_summary(screen, summary)
    if args.output:
        with options.pdf_advice(screen), screen.working(say("cli.writing")):
            written = write_page(html, Path(args.output))
        screen.say(say("cli.written", path=str(written)))
