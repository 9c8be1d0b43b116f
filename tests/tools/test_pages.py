"""The generators of docs pages, run as a user runs them."""

import re
import subprocess
import sys
from pathlib import Path

import bazbin

TOOLS = Path(__file__).parents[2] / "tools"


def run(tool, folder, *flags):
    return subprocess.run([sys.executable, TOOLS / f"{tool}.py", "--out", folder, *flags], check=False).returncode


def test_rule_pages_hold_every_rule_and_are_checked(tmp_path):
    assert run("rule_pages", tmp_path) == 0
    pages = {path.stem: path.read_text(encoding="utf-8") for path in tmp_path.iterdir()}
    rules = bazbin.list_rules()["rules"]
    cited = [(rule, rule["clause"] + (f", p. {rule['page']}" if "page" in rule else "")) for rule in rules]
    assert [rule for rule, place in cited if f"| `{rule['id']}` | {place} |" not in pages[rule["code"]]] == []
    assert " ≥ min(0.3 · h, 250)`" in pages["aci318-19"]
    provisions = len({rule["id"] for rule in rules if rule["code"] == "aci318-19"})
    assert f"(aci318-19.md) | {provisions} | 0 |" in pages["README"]
    for table in (block for text in pages.values() for block in text.split("\n\n") if block.startswith("|")):
        assert len({len(re.findall(r"(?<!\\)\|", line)) for line in table.splitlines()}) == 1

    (tmp_path / "aci318-14.md").write_text("old")
    assert run("rule_pages", tmp_path, "--check") == 1
    assert (tmp_path / "aci318-14.md").read_text() == "old"


def test_the_table_of_worked_examples_gives_printed_values_in_si():
    """`make lint` holds the page to its generator."""
    text = (TOOLS.parent / "docs" / "worked-examples.md").read_text(encoding="utf-8")
    assert "| φMn of the required steel | kN·m | 273.7 |" in text  # 201.88 kip-ft
