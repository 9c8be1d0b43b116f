"""A number with its unit in words: «۲۵۰ میلی‌متر»."""

from __future__ import annotations

from bazbin.messages import Message, entry, say

_KEYS = {"": "none", "%": "percent", "kN/m": "kn_per_m"}


def amount(value: float, unit: str) -> Message:
    """`value` is already in `unit`."""
    key = "units." + _KEYS.get(unit, unit.lower().replace(".", "_").replace("/", "_"))
    return say(key, value=float(value)) if entry(key) else say("units.other", value=float(value), unit=unit)
