"""The document of `bazbin changes`."""

from __future__ import annotations

from collections import Counter

from bazbin.messages import Language, Message, say
from bazbin.render.document import Heading, document_html
from bazbin.render.editions import Phrase, absence_words, levels_words, written_html, year
from bazbin.render.formula import symbol_html
from bazbin.review.changes import Changes
from bazbin.review.register import OPPOSITE


def changes_html(changes: Changes, langs: tuple[Language, ...]) -> str:
    effects = Counter(move.effect for move in changes.moves)
    one_sided = [contrast for contrast in changes.contrasts if contrast.absence]
    context = edition_context(changes) | {
        "heading": Heading(say("changes.title"), span(changes), f"{changes.old.id} / {changes.new.id}"),
        "effects": [(effect, effects[effect]) for effect in OPPOSITE],
        "moved_back": [thread for thread in changes.threads if thread.moved_back],
        "threads": [thread for thread in changes.threads if not thread.moved_back],
        "reworded": [one for one in changes.contrasts if not one.absence and one.first.reworded],
        "causes": list(changes.causes()),
        "one_sided": [one for one in one_sided if one.absence not in ("new", "removed")],
    }
    return document_html("editions/changes.html", context, langs)


def span(changes: Changes) -> Message:
    return say("changes.span", old=changes.old.header.short_title, new=changes.new.header.short_title)


def edition_context(changes: Changes) -> dict[str, object]:
    """What the macros of editions/parts.html need."""
    return {
        "changes": changes,
        "phrase": Phrase,
        "year": year,
        "levels_words": levels_words,
        "absence_words": absence_words,
        "written": written_html,
        "symbol": symbol_html,
    }
