"""Expressions typeset in symbols or in numbers, as plain text or as HTML."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np
from markupsafe import Markup, escape

from bazbin.engine.arithmetic import OPERATIONS
from bazbin.engine.expression import COMPARISONS, GATHERERS, Node
from bazbin.engine.pack import Chapter
from bazbin.engine.records import Text
from bazbin.facts.schema import FLAG
from bazbin.messages import Language, entry, say
from bazbin.model.units import SHOWN
from bazbin.render.numbers import DIGITS, MOST_DIGITS, number_text, quantity_text, rounded

SIGNS = {"<=": "≤", ">=": "≥", "<": "<", ">": ">", "==": "=", "!=": "≠"}
BROKEN_SIGNS = {"<=": ">", ">=": "<", "<": "≥", ">": "≤", "==": "≠", "!=": "="}
# How tightly each form binds.
_IF, _OR, _AND, _NOT, _COMPARE, _SUM, _PRODUCT, _SIGNED, _POWER, _ATOM = range(10)
_FENCES = {"abs": "||", "ceil": "⌈⌉", "floor": "⌊⌋"}
_ROOTS = {"sqrt": "√", "cbrt": "∛"}
_CALLS = {"log": "ln", "total": "Σ"}
_EXTREMES = {"largest": "max", "least": "min"}  # Persian engineers write these too
_WORD = re.compile(r"\b(?!(?:cos|sin|tan|max|min)\b)[a-z]{3,}")
_SUBSCRIPT = re.compile(r"_(?:\{([^{}]*)\}|(\w))")
_Piece = tuple[str, int]


class Math(Markup):
    """A formula in English that also has its Persian form. A template prints the one of its own language."""

    persian: Markup | None = None

    @classmethod
    def both(cls, typeset: Callable[[Language], str]) -> Math:
        made = cls(typeset("en"))
        made.persian = Markup(typeset("fa"))
        return made

    def of(self, lang: Language) -> Markup:
        return Markup(self.persian if lang == "fa" and self.persian else self)


def symbol_text(chapter: Chapter, name: str, lang: Language = "en") -> str:
    return Typesetter(chapter, lang=lang).symbol(name)


def symbol_html(chapter: Chapter, name: str) -> Math:
    return Math.both(lambda lang: Typesetter(chapter, html=True, lang=lang).symbol(name))


def expression_text(
    chapter: Chapter,
    node: Node,
    numbers: Mapping[Node, float] | None = None,
    digits: int = DIGITS,
    lang: Language = "en",
) -> str:
    """In symbols, or with the `numbers` of `engine.working.work` in their place."""
    return Typesetter(chapter, False, numbers, digits, lang).set(node)


def expression_html(
    chapter: Chapter, node: Node, numbers: Mapping[Node, float] | None = None, digits: int = DIGITS
) -> Math:
    return Math.both(lambda lang: Typesetter(chapter, True, numbers, digits, lang).set(node))


def subscripted(symbol: str) -> Markup:
    """`A_{s,min}` as a page shows it."""
    return Markup(_SUBSCRIPT.sub(lambda m: f"<sub>{m[1] or m[2] or ''}</sub>", str(escape(symbol.replace("'", "′")))))


def is_a_word(chapter: Chapter, name: str) -> bool:
    """Whether its symbol is English, such as `end zone`. Persian formulas give its meaning instead."""
    symbol = _symbol(chapter, name)
    return bool(_WORD.search(_SUBSCRIPT.sub(" ", symbol))) if symbol else len(name) > 3


def choice_text(word: str, lang: Language) -> str:
    """One of the words that a fact can be."""
    words = entry(f"formula.is_{word.replace('-', '_')}") or entry(f"kinds.{word}")
    return words[lang] if words and lang == "fa" else word


def meaning(chapter: Chapter, name: str) -> Text | None:
    """What a fact, formula or condition is, in both languages."""
    if cited := chapter.formulas.get(name) or chapter.conditions.get(name):
        return cited.title
    words = _glossary(chapter, name)
    return Text(en=words["en"], fa=words["fa"]) if "en" in words else None


def missing_text(key: str, lang: Language = "en") -> str:
    """A key of `Finding.missing` in the engineer's words."""
    words = entry(f"missing.{key.replace('.', '_')}")
    return words[lang] if words else key


def faithful_digits(chapter: Chapter, node: Node, numbers: Mapping[Node, float]) -> int:
    """The fewest digits with which a reader who redoes the sum reaches the same verdict."""

    def redone(part: Node, digits: int) -> np.ndarray:
        if part in numbers:
            size = SHOWN.get(_unit(chapter, part), 1.0)
            return np.array([rounded(numbers[part] / size, digits) * size])
        if part.op == "number":
            return np.array([part.number])
        if part.args[-1].op == "word":
            code = np.array([float(chapter.choices(part.args[0].text).index(part.args[1].text))])
            return OPERATIONS[part.op](redone(part.args[0], digits), code)
        return OPERATIONS[part.op](*(redone(arg, digits) for arg in part.args))

    with np.errstate(all="ignore"):
        exact = redone(node, 17)
        agreeing = (n for n in range(DIGITS, MOST_DIGITS) if np.array_equal(redone(node, n), exact, equal_nan=True))
        return next(agreeing, DIGITS)


def _glossary(chapter: Chapter, name: str) -> dict[str, str]:
    return entry(f"facts.{chapter.schema.kind}.{name}") or entry(f"facts.common.{name}") or {}


def _symbol(chapter: Chapter, name: str) -> str | None:
    formula = chapter.formulas.get(name)
    return formula.symbol if formula else _glossary(chapter, name).get("symbol")


def _unit(chapter: Chapter, node: Node) -> str:
    """Where it is plain to see; any other number is in N and mm."""
    if node.op == "name":
        return chapter.unit(node.text)
    if node.op in (*GATHERERS, "abs", "neg", "min", "max", "+", "-"):
        return next((unit for arg in node.args if (unit := _unit(chapter, arg)) not in ("", FLAG)), "")
    return ""


@dataclass(frozen=True)
class Typesetter:
    chapter: Chapter
    html: bool = False
    numbers: Mapping[Node, float] | None = None
    digits: int = DIGITS
    lang: Language = "en"

    def set(self, node: Node, least: int = _IF) -> str:
        """In brackets if it binds less tightly than `least`."""
        text, binding = self._piece(node)
        return f"({text})" if binding < least else text

    def symbol(self, name: str) -> str:
        if self.lang == "fa" and is_a_word(self.chapter, name) and (words := meaning(self.chapter, name)):
            return self._persian(f"«{words.fa}»")
        symbol = _symbol(self.chapter, name)
        if not symbol:
            return self._plain(name)
        if self.html:
            return str(subscripted(symbol))
        return _SUBSCRIPT.sub(lambda m: f"_{m[1] or m[2] or ''}", symbol.replace("'", "′"))

    def choice(self, word: str) -> str:
        text = choice_text(word, self.lang)
        return self._plain(word) if text == word else self._persian(text)

    def _word(self, key: str, **values: str) -> str:
        text = say(f"formula.{key}", **values).text(self.lang)
        return self._persian(text) if self.lang == "fa" else self._plain(text)

    def _persian(self, text: str) -> str:
        """Set apart, so that the formula round it still runs from the left."""
        return f'<span class="rtl">{escape(text)}</span>' if self.html else f"{text}\N{LEFT-TO-RIGHT MARK}"

    def _plain(self, text: str) -> str:
        return str(escape(text)) if self.html else text

    def _piece(self, node: Node) -> _Piece:
        if self.numbers is not None and node in self.numbers:
            return self._value(node, self.numbers[node])
        op, args = node.op, node.args
        if op == "number":
            named = "π" if node.text == "pi" else self._word("by_hand") if node.text == "by_hand" else ""
            return named or number_text(node.number, MOST_DIGITS), _ATOM
        if op == "word":
            return self.choice(node.text), _ATOM
        if op == "name":
            symbol = self.symbol(node.text)
            return symbol, _SUM if re.search(" [+−-] ", symbol) else _PRODUCT if re.search("(?<!<)/", symbol) else _ATOM
        if op in COMPARISONS:
            return f" {self._plain(SIGNS[op])} ".join(self.set(arg, _SUM) for arg in args), _COMPARE
        if op in ("and", "or"):
            return f" {self._word(op)} ".join(self.set(arg, _NOT) for arg in args), _AND if op == "and" else _OR
        if op == "not":
            return f"{self._word('not')} {self.set(args[0], _SUM)}", _NOT
        if op == "if":
            test = f"{self._word('if')} {self.set(args[0], _OR)}"
            return f"{self.set(args[1], _SUM)} {test}, {self._word('else')} {self.set(args[2])}", _IF
        return self._arithmetic(op, args) or self._call(node)

    def _arithmetic(self, op: str, args: tuple[Node, ...]) -> _Piece | None:
        if op == "neg":
            return f"−{self.set(args[0], _POWER)}", _SIGNED
        if op in ("+", "-"):
            right = self._unsigned(args[1], _SUM if op == "+" else _PRODUCT)
            return f"{self.set(args[0], _SUM)} {op.replace('-', '−')} {right}", _SUM
        if op == "*":
            # A quotient keeps its brackets, since a / b · c is read both ways.
            left = self.set(args[0], _SIGNED if args[0].op == "/" else _PRODUCT)
            right = self._unsigned(args[1], _SIGNED if args[1].op == "/" else _PRODUCT)
            return f"{left} {'·' if self.numbers is None else '×'} {right}", _PRODUCT
        if op == "/":
            left = self.set(args[0], _SIGNED if args[0].op == "/" else _PRODUCT)
            return f"{left} / {self._unsigned(args[1], _SIGNED)}", _PRODUCT
        if op == "**":
            power = f"<sup>{self.set(args[1])}</sup>" if self.html else f"^{self.set(args[1], _ATOM)}"
            return self.set(args[0], _ATOM) + power, _POWER
        return None

    def _unsigned(self, node: Node, least: int) -> str:
        text = self.set(node, least)
        return f"({text})" if text.startswith("−") else text

    def _call(self, node: Node) -> _Piece:
        op, args = node.op, node.args
        if op in _FENCES:
            return self.set(args[0]).join(_FENCES[op]), _ATOM
        if op in _ROOTS:
            return _ROOTS[op] + self.set(args[0], _ATOM), _POWER
        if op == "given":
            return f"{self.set(args[0], _SUM)} {self._word('if_known')}, {self._word('else')} {self.set(args[1])}", _IF
        if op == "either":
            one, other = (self.set(arg, _SUM) for arg in args)
            return f"{self._word('either')} {one} {self._word('or')} {other}", _IF
        if op == "clip":
            value, low, high = (self.set(arg, _OR) for arg in args)
            return f"min(max({value}, {low}), {high})", _ATOM
        scope = node.text if entry(f"formula.per_{node.text}") else "other"
        per = f" {self._word(f'per_{scope}', scope=node.text)}" if node.text else ""
        call = self._word(op) if op == "between" else _EXTREMES.get(op, op) if self.lang == "fa" else op
        inside = ", ".join(self.set(arg, _OR if per or len(args) > 1 else _IF) for arg in args)
        return f"{_CALLS.get(op, call)}({inside}{per})", _ATOM

    def _value(self, node: Node, value: float) -> _Piece:
        choices = self.chapter.choices(node.text) if node.op == "name" else ()
        if choices and math.isfinite(value):
            return self.choice(choices[int(value)]), _ATOM
        unit = _unit(self.chapter, node)
        size = SHOWN.get(unit, 1.0)
        text = quantity_text(value / size, unit if size != 1 else "", self.digits)
        return text, _PRODUCT if "×" in text else _SIGNED if value < 0 or size != 1 else _ATOM
