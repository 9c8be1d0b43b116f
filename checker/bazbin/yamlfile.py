"""YAML as plain dicts, lists and strings that remember their lines, and pydantic's errors placed on those lines.

Scalars stay text, so `010`, `1e3`, `no` and `1:30` mean what the field that takes them says, not what YAML guesses.
"""

from __future__ import annotations

import re
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any

import yaml
from pydantic import ValidationError

from bazbin.errors import BadValue, InputError, Origin, Problem, refusal, suggestion
from bazbin.messages import Message, entry, say

MAX_DEPTH = 40
MAX_ITEMS = 200_000  # in one list
MAX_VALUES = 3_000_000
MAX_ALIASED_VALUES = 2_000_000
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = frozenset({"", "~", "null", "Null", "NULL"})
_SLIPS = {
    "input.yaml_tab": r"^ *\t",
    "input.yaml_mark": "^ *[\u200b-\u200f\u202a-\u202e\u2066-\u2069]",
    "input.yaml_comma": r"، *\w+:",
}


class Mapping(dict[str, Any]):
    __slots__ = ("lines",)
    lines: dict[str, int]


class Items(list[Any]):
    __slots__ = ("lines",)
    lines: list[int]


def parse(text: str, file: str) -> Any:
    # Counting marks refuses most such files at once; the builder's own count stops the rest.
    if max(text.count(": ") + text.count("- "), text.count(",") + text.count("{") + text.count("[")) > MAX_VALUES:
        raise refusal(Origin(file), "input.too_many_values", most=MAX_VALUES)
    text = text.replace("\u00a0", " ")  # pasted from a web page or Word
    try:
        return _Builder(text, file).document()
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        raise _ill_formed(text, file, mark.line if mark else None, error.problem or "") from None
    except (yaml.YAMLError, UnicodeError):
        raise refusal(Origin(file), "input.not_text") from None


def _ill_formed(text: str, file: str, line: int | None, problem: str) -> InputError:
    """What cannot be seen in an editor is named. The parser may notice it only a line or two later."""
    if "nesting depth" in problem:
        return refusal(Origin(file, None if line is None else line + 1), "input.too_deep", most=MAX_DEPTH)
    if line is None:
        return refusal(Origin(file), "input.yaml", cause=problem)
    lines = text.split("\n", line + 1)[: line + 1]
    for number in reversed(range(max(len(lines) - 3, 0), len(lines))):
        for key, slip in _SLIPS.items():
            if re.search(slip, lines[number]):
                return refusal(Origin(file, number + 1), key)
    return refusal(Origin(file, line + 1), "input.yaml", cause=problem)


def line_of(data: Any, path: Iterable[str | int], line: int | None = None) -> int | None:
    """The line of the deepest part of `path` that the document has."""
    for step in path:
        if (isinstance(data, Mapping) and step in data) or (
            isinstance(data, Items) and isinstance(step, int) and step < len(data)
        ):
            line, data = data.lines[step], data[step]  # type: ignore[index]
    return line


def causes(
    error: ValidationError, keys: Iterable[str] | Callable[[Sequence[str | int]], Iterable[str]] = ()
) -> Iterator[tuple[Sequence[str | int], Message]]:
    """Each of pydantic's complaints, with its path, in our own words. `keys` feeds "did you mean"."""
    for detail in error.errors(include_url=False):
        path, kind, context = detail["loc"], detail["type"], detail.get("ctx", {})
        if isinstance(context.get("error"), BadValue):
            yield path, context["error"].cause
        elif kind == "extra_forbidden":
            known = keys(path) if callable(keys) else keys
            yield path, say("input.unknown_key", key=path[-1], hint=suggestion(str(path[-1]), known))
        elif kind == "literal_error":
            choices = context["expected"].replace(" or ", ", ")
            yield path, say("input.not_a_choice", value=str(detail["input"])[:60], choices=choices)
        else:
            key = f"input.expected_{kind.split('_')[0]}"
            yield path, say(key) if entry(key) else say("input.invalid", cause=detail["msg"])


class _Builder:
    def __init__(self, text: str, file: str) -> None:
        self.file = file
        self.next: Callable[[], Any] = _LOADER(text).get_event
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.size = 0  # values so far, with aliases spelled out
        self.aliased = 0
        self.problems: list[Problem] = []

    def document(self) -> Any:
        self.next()
        if isinstance(self.next(), yaml.StreamEndEvent):
            return None
        data = self.value(self.next(), 0)
        self.next()
        if type(event := self.next()) is not yaml.StreamEndEvent:
            raise refusal(self.origin(event), "input.second_document")
        if self.problems:
            raise InputError(self.problems)
        return data

    def origin(self, event: Any) -> Origin:
        return Origin(self.file, event.start_mark.line + 1)

    def value(self, event: Any, depth: int) -> Any:
        kind, before = type(event), self.size
        self.size += 1
        if self.size - self.aliased > MAX_VALUES:
            raise refusal(self.origin(event), "input.too_many_values", most=MAX_VALUES)
        data: Any
        if kind is yaml.ScalarEvent:
            data = None if event.value in _NULLS and not event.style else event.value
        elif kind is yaml.AliasEvent:
            return self.alias(event)
        elif depth > MAX_DEPTH:
            raise refusal(self.origin(event), "input.too_deep", most=MAX_DEPTH)
        else:
            data = self.mapping(depth + 1) if kind is yaml.MappingStartEvent else self.items(depth + 1)
        if event.anchor:
            self.anchors[event.anchor] = data, self.size - before
        return data

    def alias(self, event: Any) -> Any:
        if event.anchor not in self.anchors:
            raise refusal(self.origin(event), "input.unknown_alias", name=event.anchor)
        data, size = self.anchors[event.anchor]
        self.size += size
        self.aliased += size
        if self.aliased > MAX_ALIASED_VALUES:
            raise refusal(self.origin(event), "input.too_many_aliases", most=MAX_ALIASED_VALUES)
        return data

    def items(self, depth: int) -> Items:
        items = Items()
        items.lines = []
        while type(event := self.next()) is not yaml.SequenceEndEvent:
            if len(items) == MAX_ITEMS:
                raise refusal(self.origin(event), "input.too_many_items", most=MAX_ITEMS)
            items.lines.append(event.start_mark.line + 1)
            items.append(self.value(event, depth))
        return items

    def mapping(self, depth: int) -> Mapping:
        mapping = Mapping()
        mapping.lines = {}
        while type(event := self.next()) is not yaml.MappingEndEvent:
            key = getattr(event, "value", None)
            if key is None:
                raise refusal(self.origin(event), "input.key_not_text")
            key = sys.intern(key)
            if key in mapping:
                cause = say("input.duplicate_key", key=key, line=mapping.lines[key])
                self.problems.append(Problem(self.origin(event), cause))
            mapping.lines[key] = event.start_mark.line + 1
            before = next(reversed(mapping.values()), None) if key[:1].isdigit() else None
            mapping[key] = self.value(self.next(), depth)
            if mapping[key] is None and isinstance(before, str) and before.lstrip("-").isdigit():
                cause = say("input.decimal_comma", number=f"{before},{key}", meant=f"{before}.{key}")
                self.problems.append(Problem(self.origin(event), cause))
        if "<<" in mapping:
            self.inherit(mapping)
        return mapping

    def inherit(self, mapping: Mapping) -> None:
        parents, line = mapping.pop("<<"), mapping.lines.pop("<<")
        for parent in parents if isinstance(parents, list) else [parents]:
            if not isinstance(parent, Mapping):
                raise refusal(Origin(self.file, line), "input.expected_dict")
            for key, value in parent.items():
                mapping.setdefault(key, value)
                mapping.lines.setdefault(key, parent.lines[key])
