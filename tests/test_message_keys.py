import re

from bazbin.messages import entry
from builders import ROOT


def test_every_message_that_the_source_names_exists():
    areas = "|".join(path.stem for path in (ROOT / "reports" / "messages").glob("*.yaml"))
    named = re.compile(rf'(?<!\w)"((?:{areas})\.[a-z_0-9]+)"')
    sources = [path.read_text(encoding="utf-8") for path in (ROOT / "checker").rglob("*.py")]
    files = (".yaml", ".html", ".css", ".json", ".jsonl", ".xlsx")
    keys = {key for text in sources for key in named.findall(text) if not key.endswith(files)}
    assert len(keys) > 100
    assert sorted(key for key in keys if entry(key) is None) == []
