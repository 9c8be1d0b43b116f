"""The model seen through dotted keys, such as `stirrups.end` or `openings.0.width`."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import cache
from typing import Annotated, Any, Literal, get_args, get_origin

from pydantic import TypeAdapter, ValidationError

from bazbin.model.fields import Part
from bazbin.model.units import DEFAULT_UNITS


def _within(annotation: Any) -> Iterator[Any]:
    yield annotation
    if get_origin(annotation) is not Literal:
        for argument in get_args(annotation):
            yield from _within(argument)


def _part(annotation: Any) -> type[Part] | None:
    return next((one for one in _within(annotation) if isinstance(one, type) and issubclass(one, Part)), None)


def _is_list(annotation: Any) -> bool:
    return any(get_origin(one) in (tuple, list, dict) for one in _within(annotation))


def dotted_keys(shape: type[Part]) -> Iterator[str]:
    """Every key that one cell can fill."""
    for name, spec in shape.model_fields.items():
        if not _is_list(spec.annotation):
            yield name
            if part := _part(spec.annotation):
                yield from (f"{name}.{key}" for key in dotted_keys(part))


@cache
def type_at(shape: type[Part], key: str) -> Any:
    annotation: Any = shape
    for name in key.split("."):
        part = _part(annotation)
        if name.isdigit() or part is None or name not in part.model_fields:
            annotation = part or Any
        else:
            spec = part.model_fields[name]
            annotation = Annotated[(spec.annotation, *spec.metadata)] if spec.metadata else spec.annotation
    return annotation


def choices_at(shape: type[Part], key: str) -> tuple[str, ...]:
    types = list(_within(type_at(shape, key)))
    words = tuple(str(word) for one in types if get_origin(one) is Literal for word in get_args(one))
    return words or (("yes", "no") if bool in types else ())


def spelled_out(shape: type[Part], key: str, text: str) -> dict[str, Any]:
    """The keys that a short form stands for: `stirrups` is `stirrups.end` and `stirrups.mid`."""
    for spell in _short_forms(shape, key):
        with suppress(TypeError, ValueError):  # the model will say what is wrong
            if isinstance(inner := spell(text), dict):
                return {f"{key}.{name}": value for name, value in inner.items()}
    return {key: text}


@cache
def _short_forms(shape: type[Part], key: str) -> tuple[Callable[[str], Any], ...]:
    annotation = type_at(shape, key)
    part = None if _is_list(annotation) else _part(annotation)
    validators = part.__pydantic_decorators__.model_validators.values() if part else ()
    return tuple(validator.func for validator in validators if validator.info.mode == "before")


@cache
def _adapter(shape: type[Part], key: str) -> TypeAdapter[Any]:
    return TypeAdapter(type_at(shape, key))


def meaning(shape: type[Part], key: str, text: Any) -> Any:
    """What a cell says, so that `3T20` equals `3Φ20`, and `40 cm` equals `400`."""
    try:
        return _adapter(shape, key).validate_python(text, context=DEFAULT_UNITS)
    except ValidationError:
        return text


def is_valid(shape: type[Part], key: str, text: str) -> bool:
    try:
        _adapter(shape, key).validate_python(text, context=DEFAULT_UNITS)
    except ValidationError:
        return False
    return True


def value_at(value: Any, key: str) -> Any:
    """None unless a file gave it."""
    for name in key.split("."):
        if isinstance(value, Part):
            value = getattr(value, name) if name in value.model_fields_set else None
        elif isinstance(value, tuple) and name.isdigit():
            value = value[int(name)] if int(name) < len(value) else None
        else:
            value = value.get(name) if isinstance(value, dict) else None
    return value


def nested(flat: dict[str, Any]) -> Any:
    groups: dict[str, dict[str, Any]] = {}
    for key, value in flat.items():
        name, _, rest = key.partition(".")
        groups.setdefault(name, {})[rest] = value
    values = {name: inner[""] if list(inner) == [""] else nested(inner) for name, inner in groups.items()}
    return [values[name] for name in sorted(values, key=int)] if values and all(map(str.isdigit, values)) else values
