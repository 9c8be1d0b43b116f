"""Bars as a drawing calls them out: Φ20, and «در دو لایه». Project files and JSON keep T20."""

from __future__ import annotations

import re

from bazbin.messages import Message, say


def drawn(bars: object) -> str:
    """Of anything that is written in the notation of bars. A figure shows the layers themselves."""
    return re.sub(r"T(?=\d)", "Φ", str(bars)).replace(" | ", " + ")


def callout(bars: object) -> Message | str:
    layers = str(bars).count(" | ") + 1
    if layers == 1:
        return drawn(bars)
    return say("units.two_layers" if layers == 2 else "units.layers", bars=drawn(bars), count=layers)


def spelt_out(bars: object) -> Message | str:
    """For an instruction, where 3x2Φ12@90 would need explaining."""
    if legs := re.fullmatch(r"(\d+)x(\d+)(.+)", str(bars)):
        return say("units.legs_each_way", bars=drawn(legs[3]), b=int(legs[1]), h=int(legs[2]))
    return callout(bars)
