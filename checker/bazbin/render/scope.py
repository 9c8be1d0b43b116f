"""Where a rule, formula or condition holds (its `when`), in words."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

from bazbin.engine.pack import Chapter, Pack
from bazbin.messages import Language, say
from bazbin.render.formula import choice_text, meaning

Scope = Mapping[str, Sequence[str]]


def scope_text(when: Scope, chapters: Iterable[Chapter] = (), lang: Language = "en") -> str:
    """English keeps the keys of the rule's file. Persian names each as the first chapter that knows it does."""
    if lang == "en":
        return "; ".join(f"{key}: {', '.join(words)}" for key, words in when.items())
    own = list(chapters)
    return "؛ ".join(
        f"{_subject(own, key)}: {'، '.join(choice_text(word, lang) for word in words)}" for key, words in when.items()
    )


def chapters_of(pack: Pack, when: Scope) -> list[Chapter]:
    return [chapter for kind, chapter in pack.chapters.items() if kind in when.get("kind", (kind,))]


def _subject(chapters: list[Chapter], key: str) -> str:
    if key == "kind":
        return say("formula.key_kind").text("fa")
    return next((words.text("fa") for chapter in chapters if (words := meaning(chapter, key))), key)
