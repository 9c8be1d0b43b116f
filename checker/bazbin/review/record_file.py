"""What the reviewer's files of comments and of readings have in common."""

from __future__ import annotations

import datetime
import os
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Annotated, Any

import yaml
from pydantic import PlainValidator

from bazbin.engine.confirming import signed_date
from bazbin.errors import BadValue
from bazbin.model.spelling import plain
from bazbin.readers.small_files import read_text
from bazbin.saving import write_whole

Where = str | os.PathLike[str]
MOST_BYTES, LONGEST = 20_000_000, 2000


def _sentence(value: object) -> str:
    """On one line, and otherwise as it was typed."""
    text = " ".join(re.sub(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff]", " ", value).split()) if isinstance(value, str) else ""
    if not plain(text):
        raise BadValue("waivers.empty")
    if len(text) > LONGEST:
        raise BadValue("waivers.too_long", most=LONGEST)
    return text


def _optional(value: object) -> str:
    return "" if value is None or (isinstance(value, str) and not plain(value)) else _sentence(value)


Sentence = Annotated[str, PlainValidator(_sentence)]
Remark = Annotated[str, PlainValidator(_optional)]
Day = Annotated[datetime.date, PlainValidator(signed_date)]


def text_of(path: Path) -> str:
    """A file that does not exist yet is empty."""
    return read_text(path, MOST_BYTES) if path.exists() else ""


def rewrite(path: Path, before: str, lists: Mapping[str, list[dict[str, Any]]]) -> None:
    """Afresh, under the whole-line comments that it had."""
    kept = [line.strip() + "\n" for line in before.split("\n") if line.lstrip().startswith("#")]
    body = yaml.safe_dump({"format": 1, **lists}, allow_unicode=True, sort_keys=False, width=4 * LONGEST)
    write_whole(path, "".join([*kept, body]).encode())
