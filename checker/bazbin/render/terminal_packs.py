"""How a pack departs from a whole code as shipped, in the terminal."""

from __future__ import annotations

from bazbin.engine.pack import Pack
from bazbin.engine.provenance import Chosen, Override
from bazbin.messages import Language, Message, say
from bazbin.render.scope import chapters_of, scope_text
from bazbin.render.terminal import Cell, Terminal


def print_standing(screen: Terminal, pack: Pack) -> None:
    if pack.header.partial:
        screen.say(say("pack.partial", scope=pack.header.partial), "yellow")
    for chosen in pack.readings:
        screen.say(_chosen(screen, chosen), "yellow")
    if not pack.own:
        return
    for line in pack.own.summary():
        screen.say(line, "yellow")
    if pack.own.overrides:
        titles = ("own.action", "document.rule", "cli.applies", "own.old_clause", "own.new_clause", "own.reason")
        screen.table(
            [say(title) for title in titles], (_override(pack, one, screen.lang) for one in pack.own.overrides)
        )
    for one in pack.own.lapsed:
        screen.say(say("own.lapsed_one", name=one.name, by=one.by, date=one.date.isoformat()), "yellow")
    screen.say()


def print_questions(screen: Terminal, pack: Pack) -> None:
    """Each clause with two readings, and who has chosen which."""
    from bazbin.engine.choosing import readable

    questions, choices = readable(pack.edition), {one.choice.question: one for one in pack.readings if one.reading}
    for question in questions.values():
        screen.heading(f"{question.id} ({question.clause})")
        screen.say(question.ask)
        choice = choices[question.id].choice if question.id in choices else None
        marks = {choice.reading: f"✓ {choice.name}"} if choice else {}
        screen.table([], ([n, words, marks.get(n, "")] for n, words in enumerate(question.readings, 1)))
    for one in (one for one in pack.readings if not one.reading):
        screen.say(_chosen(screen, one), "yellow")
    if not questions:
        screen.say(say("readings.none"))


def _chosen(screen: Terminal, one: Chosen) -> Message:
    from bazbin.render.voice import Voice

    name, date = one.choice.name, Voice(screen.lang).date(one.choice.date)
    if not one.reading:
        return say("readings.idle", name=name, question=one.choice.question)
    return say("readings.chosen", clause=one.clause, ask=one.ask, reading=one.reading, name=name, date=date)


def _override(pack: Pack, one: Override, lang: Language) -> list[Cell]:
    applies = scope_text(one.when, chapters_of(pack, one.when), lang)
    old = ", ".join(one.old_clauses) or "—"
    return [say(f"own.{one.action}"), one.name or one.title, applies, old, one.new_clause, one.reason or ""]
