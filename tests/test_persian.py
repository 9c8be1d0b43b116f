"""Every Persian string keeps to reports/glossary.yaml."""

import re
from functools import cache

import pytest
import yaml

from builders import ROOT

LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
GLOSSARY = yaml.load((ROOT / "reports" / "glossary.yaml").read_bytes(), Loader=LOADER)
ENTRIES = [*GLOSSARY["terms"], *GLOSSARY["spelling"]]
ALLOWED = {word for words in GLOSSARY["latin"].values() for word in words.split()}
PERSIAN = "آ-ی"
PLACEHOLDER = re.compile(r"(?<!\{)\{\w+\}")
EXAMPLE = "|".join(GLOSSARY["examples_follow"])
TYPED = re.compile(rf"(?<=[{PERSIAN}»}}A-Z] )\([^(){PERSIAN}]*\)|«[^»{PERSIAN}]*»|`[^`]*`|(?:{EXAMPLE}) [^{PERSIAN}]*")


def persian_in(data, inside=False):
    if isinstance(data, dict):
        for key, value in data.items():
            yield from persian_in(value, inside or key == "fa")
    elif isinstance(data, list):
        for value in data:
            yield from persian_in(value, inside)
    elif inside:
        yield data


@cache
def strings(part):
    """Each text, with a file that has it."""
    if part == "README.fa.md":
        prose = re.sub(r"```.*?```|`[^`]*`|<[^>]*>|(?<=\])\([^)]*\)", "…", (ROOT / part).read_text("utf-8"), flags=re.S)
        return dict.fromkeys(prose.splitlines(), part)
    found = {}
    for path in sorted((ROOT / part).rglob("*.yaml")):
        if path.name != "glossary.yaml":
            data = yaml.load(path.read_bytes(), Loader=LOADER)
            texts = data.values() if path.match("schedule/choices.yaml") else persian_in(data)
            found |= dict.fromkeys(texts, path.relative_to(ROOT).as_posix())
    return found


BARRED = [(entry, re.compile("|".join(entry["barred"]))) for entry in ENTRIES]


def barred_in(text):
    for entry, barred in BARRED:
        if barred.search(text):
            rest = re.sub("|".join(entry["except"]), "…", text) if "except" in entry else text
            yield from (f"«{match[0]}» should be «{entry['fa']}»" for match in barred.finditer(rest))


def latin_in(text):
    prose = TYPED.sub("…", PLACEHOLDER.sub("{}", text))
    return [word for word in re.findall(r"--[a-z]+|[A-Za-z_]{3,}", prose) if word not in ALLOWED]


@pytest.mark.parametrize("part", ["reports", "rules", "README.fa.md"])
def test_the_persian_keeps_to_the_glossary(part):
    texts = strings(part)
    assert len(texts) > 40
    faults = [
        f"{file}: {fault}: {text}" for text, file in texts.items() for fault in (*barred_in(text), *latin_in(text))
    ]
    assert not faults, "\n".join(faults)


def test_the_glossary_keeps_to_itself():
    assert [fault for entry in ENTRIES for fault in barred_in(entry["fa"])] == []


@pytest.mark.parametrize(
    "text", ["پرونده خالی است", "کنترل آن با بازبین است", "در بازبین محاسبه نمی‌شود", "كنترل", "می شود", "ستون ها"]
)
def test_a_barred_form_is_found(text):
    assert list(barred_in(text))


def test_an_exception_excuses_only_itself():
    assert not list(barred_in("شماره پرونده در نرم‌افزار بازبین"))
    assert len(list(barred_in("شماره پرونده در این پرونده نیست"))) == 1


def test_a_key_may_stand_only_after_its_meaning():
    assert latin_in("مقدار second_order را با گزینه --full در {file} بدهید") == ["second_order", "--full"]
    assert latin_in("آثار مرتبه دوم (second_order) را در مدل ETABS بدهید") == []
