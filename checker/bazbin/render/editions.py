"""Words for changes and differences, shared by the terminal and the documents."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass

from markupsafe import Markup, escape

from bazbin.engine.expression import Node
from bazbin.engine.pack import Pack
from bazbin.engine.records import Condition, Formula, Rule, Text
from bazbin.facts.common import LEVELS
from bazbin.messages import Language, Message, say
from bazbin.render.formula import Math, expression_html, expression_text
from bazbin.render.scope import Scope, scope_text
from bazbin.render.voice import isolated
from bazbin.review.changes import Changes

_WHERE = say("formula.where")
# A formula inside a Persian sentence: from its first Latin letter or digit to its last, with its own brackets.
_SIGN = r"A-Za-z0-9\u0370-\u03ff√∛"
_PART = rf"(?:[{_SIGN}]|\([^()\u0600-\u06ff]*\))"
_LATIN_RUN = re.compile(rf"((?:[≤≥<>] ?)?{_PART}(?:[^()\u0600-\u06ff\u200c«»]*?(?:{_PART}|[%²³′'°]))*)")
_POWER = re.compile(r"\^(?:\(([^()<>]*)\)|([\d.]*\d))")
# Symbols as the register spells them, where no word is spelled so: the first letter takes the rest as a subscript.
_SYMBOL = re.compile(
    r"(?<![A-Za-z&#])(?:f(?:cd?|y[dtvl]?|[rs])|A(?:[gjlvc]|c[hpv]|sh|vf)|V[cnrsup]|[MNPT](?:u|cr|n?[cb])|[bh][wfcxu]|hwcs"
    r"|d[btc]|l(?:[nuw]|dh?)|v(?:c|uv)|p(?:c|h|cp)|Ec|Cm|k[fn]|[ρεφδψωΩαβλγ](?:[a-z]{1,2}|\d))(?![A-Za-z\d])"
)


@dataclass(frozen=True)
class Phrase:
    """The register's words, which mix formulas into Persian."""

    words: Text

    def html(self, lang: Language) -> Markup:
        text = self.words.text(lang)
        if lang == "en":
            return _typeset(escape(text))
        if text == self.words.en:
            return _typeset(isolated(text))
        runs = enumerate(_LATIN_RUN.split(text))
        return Markup().join(_typeset(isolated(run)) if i % 2 else escape(run) for i, run in runs)


def _typeset(escaped: Markup) -> Markup:
    raised = _POWER.sub(lambda power: f"<sup>{power[1] or power[2]}</sup>", str(escaped))
    return Markup(_SYMBOL.sub(lambda symbol: f"{symbol[0][0]}<sub>{symbol[0][1:]}</sub>", raised))


def year(code: str) -> int | str:
    """What tells the editions of one code apart: the end of the pack's id."""
    tail = code.rpartition("-")[2]
    return int(tail) if tail.isdecimal() and len(tail) > 1 else code


def levels_words(levels: Iterable[str]) -> tuple[Message, ...]:
    """Nothing where it is all of them."""
    own = list(levels)
    if set(own) >= set(LEVELS):
        return ()
    return tuple(say("report.gravity" if level == "gravity" else f"report.level_{level}") for level in own)


def absence_words(absence: str, changes: Changes, *, added: bool) -> Message:
    having, lacking = (changes.new, changes.old) if added else (changes.old, changes.new)
    return say(f"changes.absence_{absence}", having=having.header.short_title, lacking=lacking.header.short_title)


def written_text(pack: Pack, kind: str, record: Rule | Formula | Condition, lang: Language) -> list[str]:
    """A record in symbols: what it says, then where it holds."""
    chapter, (main, only, tests) = pack.chapters[kind], _parts(record)
    lines = [
        main and expression_text(chapter, main, lang=lang),
        only and f"{_WHERE.text(lang)} {expression_text(chapter, only, lang=lang)}",
        scope_text(tests, [chapter], lang),
    ]
    return [line for line in lines if line]


def written_html(pack: Pack, kind: str, record: Rule | Formula | Condition) -> list[Math]:
    """The same for a page."""
    chapter, (main, only, tests) = pack.chapters[kind], _parts(record)
    lines = [expression_html(chapter, main)] if main else []
    if only:
        condition = expression_html(chapter, only)
        lines.append(Math.both(lambda lang: _set_apart(_WHERE.text(lang), lang) + " " + condition.of(lang)))
    if tests:
        lines.append(Math.both(lambda lang: _set_apart(scope_text(tests, [chapter], lang), lang)))
    return lines


def _parts(record: Rule | Formula | Condition) -> tuple[Node | None, Node | None, Scope]:
    if isinstance(record, Formula):
        return record.formula, None, {}
    if isinstance(record, Condition):
        return record.test, None, record.tests
    return record.require, record.only, {key: words for key, words in record.tests.items() if key != "ductility"}


def _set_apart(text: str, lang: Language) -> Markup:
    """Persian words in a line of symbols, which runs from the left."""
    return Markup('<span class="rtl">{}</span>').format(text) if lang == "fa" else escape(text)
