"""Where a rule holds, in Persian documents."""

import re

import pytest

from bazbin.engine.loading import load_pack
from bazbin.render.document import environment
from bazbin.render.editions import written_html, written_text
from bazbin.render.scope import chapters_of, scope_text

ENGLISH = re.compile(r"[a-z]{3,}")


@pytest.fixture(scope="module")
def pack():
    return load_pack("mabhas9-1399")


def test_every_scope_is_worded_in_persian(pack):
    for record in (*pack.rules, *pack.conditions, *pack.formulas):
        said = scope_text(record.when, chapters_of(pack, record.when), "fa")
        assert not ENGLISH.search(said), said


def test_a_rule_in_symbols_has_its_conditions_in_the_language_of_the_page(pack):
    rule = next(one for one in pack.rules if one.only and set(one.tests) - {"ductility"})
    kind, key = rule.kinds[0], next(key for key in rule.tests if key != "ductility")
    texts = {lang: written_text(pack, kind, rule, lang) for lang in ("en", "fa")}
    pages = {lang: [line.of(lang) for line in written_html(pack, kind, rule)] for lang in ("en", "fa")}
    for lines in (texts, pages):
        assert lines["en"][1].startswith("where ")
        assert f"{key}: " in lines["en"][2]
        assert "به شرط" in lines["fa"][1]
        assert "where" not in lines["fa"][1]
        assert key not in lines["fa"][2]


def test_the_scope_of_an_override_names_no_key(pack):
    when = {"kind": ("beam",), "exposure": ("weather", "earth")}
    pages = {lang: environment(lang).get_template("packs.html").module.applies(pack, when) for lang in ("en", "fa")}
    assert "exposure: weather, earth" in pages["en"]
    assert "در معرض هوا، در تماس دائم با خاک" in pages["fa"]
    assert not ENGLISH.search(pages["fa"].striptags())
