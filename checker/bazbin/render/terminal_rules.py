"""A pack's rules, and the explanation of some of them, in the terminal."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from bazbin.engine.inventory import Entry, page_of
from bazbin.engine.pack import Chapter, Pack
from bazbin.engine.records import Cited, Condition, Formula, Manual, Rule
from bazbin.messages import Language, entry, say
from bazbin.render.editions import year
from bazbin.render.formula import choice_text, expression_text, is_a_word, meaning, symbol_text
from bazbin.render.scope import chapters_of, scope_text
from bazbin.render.terminal import Cell, Terminal
from bazbin.render.terminal_check import MARKS
from bazbin.render.terminal_packs import print_standing
from bazbin.review.history import changes_behind
from bazbin.review.register import load_register


def _chapter(pack: Pack, record: Cited) -> Chapter:
    return pack.chapters[record.kinds[0] if record.kinds else "beam"]


def print_rules(screen: Terminal, pack: Pack) -> None:
    screen.heading(f"{pack.id}: {pack.header.title.text(screen.lang)}")
    print_standing(screen, pack)
    titles = ("cli.rule_id", "document.clause", "cli.evidence", "cli.applies", "document.subject")
    rows: Iterator[list[Cell]] = (
        [
            rule.id,
            rule.clause,
            say(f"cli.{pack.evidence(rule)}"),
            scope_text(rule.when, chapters_of(pack, rule.when), screen.lang),
            rule.title,
        ]
        for rule in pack.rules
    )
    screen.table([say(title) for title in titles], rows)
    if pack.manual:
        screen.heading(say("report.manual"))
        screen.table([], ([item.clause, item.title] for item in pack.manual))


def print_explanation(screen: Terminal, pack: Pack, records: Sequence[Cited]) -> None:
    screen.say(pack.header.title, "bold")
    print_standing(screen, pack)
    for record in records:
        name = getattr(record, "id", None) or getattr(record, "name", "")
        screen.heading(f"{record.clause}  {record.title.text(screen.lang)}" + (f"  ({name})" if name else ""))
        screen.table([], _explained(pack, record, screen))


def print_inventory(screen: Terminal, entries: Sequence[Entry]) -> None:
    """What becomes of each clause of a section, those with no rule too."""
    titles = ("document.clause", "inventory.page", "document.subject", "inventory.state")
    rows: Iterator[list[Cell]] = (
        [one.clause, one.page, one.title, say(f"inventory.out_{one.out}" if one.out else f"inventory.{one.state}")]
        for one in entries
    )
    screen.table([say(title) for title in titles], rows)


def _explained(pack: Pack, record: Cited, screen: Terminal) -> Iterator[list[Cell]]:
    evidence = pack.evidence(record) if isinstance(record, Rule) else record.evidence
    yield [
        say("cli.evidence"),
        say("cli.evidence_means", mark=say(f"cli.{evidence}"), meaning=say(f"document.{evidence}")),
    ]
    if page := page_of(record):
        yield [say("inventory.page"), page]
    for key in record.source:
        yield [say("inventory.source"), pack.header.references[key]]
    for one in pack.own.held if pack.own else ():
        if one.record and one.record.origin == record.origin and one.record.when == record.when:
            yield ["", say("own.confirmed_one", by=one.by, date=one.date.isoformat())]
    chapter = _chapter(pack, record)
    if record.when:
        yield [say("cli.applies"), scope_text(record.when, chapters_of(pack, record.when), screen.lang)]
    if isinstance(record, Manual):
        yield [say("document.requirement"), say("report.manual_lead")]
    elif isinstance(record, Formula | Condition):
        yield from _defined(chapter, record.name, screen)
    elif isinstance(record, Rule):
        yield from _rule(chapter, record, screen)
    if record.note:
        yield [say("document.note"), record.note]
    for step in changes_behind(load_register(), pack, record):
        for change in step:
            words = f"{change.summary.text(screen.lang)}{MARKS[change.evidence]}"
            yield [say("changes.changed_in", year=year(change.to_code)), words]


def _rule(chapter: Chapter, rule: Rule, screen: Terminal) -> Iterator[list[Cell]]:
    if rule.only:
        yield [say("cli.only"), expression_text(chapter, rule.only, lang=screen.lang)]
    yield [say("document.requirement"), expression_text(chapter, rule.require, lang=screen.lang)]
    if rule.otherwise:
        yield [say("cli.otherwise"), say("cli.screen")]
    names = [*rule.require.names(), *(rule.only.names() if rule.only else ())]
    names += [name for name in rule.tests if name in chapter.conditions]
    for name in names:  # grows as it goes, so that each formula is followed by its own ingredients
        if name in chapter.definitions:
            names += [used for used in chapter.uses(name) if used not in names]
    for name in dict.fromkeys(names):
        yield from _defined(chapter, name, screen)
    for example in rule.examples:
        yield [say("cli.example"), _example(chapter, example, screen.lang)]


def _example(chapter: Chapter, example: dict[str, Any], lang: Language) -> str:
    facts, expected = {key: value for key, value in example.items() if key != "expect"}, example.get("expect")
    if lang == "en":
        return f"{', '.join(f'{key}={value}' for key, value in facts.items())} → {expected}"

    def named(key: str) -> str:
        return (
            say(f"document.{key}").text(lang) if key in ("value", "limit", "ratio") else symbol_text(chapter, key, lang)
        )

    def worded(value: object) -> str:
        if isinstance(value, list | tuple):
            return f"[{', '.join(map(worded, value))}]"
        return choice_text(str(value).lower(), lang) if isinstance(value, str | bool) else str(value)

    verdict = entry(f"document.{expected}") or entry("formula.not_applied") or {}
    return "؛ ".join(f"{named(key)} = {worded(value)}" for key, value in facts.items()) + f" ← {verdict[lang]}"


def _defined(chapter: Chapter, name: str, screen: Terminal) -> Iterator[list[Cell]]:
    words, cited = meaning(chapter, name), chapter.formulas.get(name) or chapter.conditions.get(name)
    text = words.text(screen.lang) if words else name
    if cited:
        formula = cited.formula if isinstance(cited, Formula) else cited.test
        lang = screen.lang
        written = expression_text(chapter, formula, lang=lang) if formula else scope_text(cited.when, [chapter], lang)
        text += f" ({cited.clause})\n= {written}"
    yield ["" if screen.lang == "fa" and is_a_word(chapter, name) else symbol_text(chapter, name), text]
