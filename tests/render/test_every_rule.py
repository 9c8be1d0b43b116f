from string import Formatter

import pytest
import yaml
from fontTools.ttLib import TTFont
from markupsafe import escape

from bazbin.engine.examples import run_example
from bazbin.engine.loading import load_pack, pack_ids
from bazbin.engine.result import Result
from bazbin.facts.kinds import SCHEMAS
from bazbin.messages import LANGUAGES
from bazbin.model.project import Project, Settings
from bazbin.render.clauses import cards, tallies
from bazbin.render.document import environment
from bazbin.render.formula import expression_text, missing_text, symbol_text
from bazbin.render.roster import Roster
from bazbin.render.voice import Voice
from bazbin.resources import REPORTS, RULES

CATALOGUES = sorted((REPORTS / "messages").rglob("*.yaml"))


@pytest.mark.parametrize("code", pack_ids())
def test_every_rule_renders_in_both_languages(code):
    pack, nobody = load_pack(code), Roster(Project(Settings(), ()))
    for rule in pack.rules:
        kind, shown = rule.kinds[0], set()
        assert expression_text(pack.chapters[kind], rule.require)
        for example in rule.examples:
            if example["expect"] in ("unchecked", "exempt", *shown):  # one of each verdict is enough
                continue
            sheet, finding = run_example(pack.chapters[kind], rule, example)
            result = Result(sheet.table.project, pack, [finding], {kind: sheet})
            [card] = cards(result, nobody, tallies(result), finding.status, None)
            shown.add(finding.status)
            for lang in LANGUAGES:
                html = environment(lang).get_template("parts.html").module.card(card)
                assert escape(rule.title.text(lang)) in html, rule.id
                assert Voice(lang).clause(rule.clause) in html, rule.id
                assert ("✗" in html) == (finding.status == "fail"), rule.id
        assert shown or rule.require.text == "by_hand", rule.id


@pytest.mark.parametrize("path", CATALOGUES, ids=lambda path: path.stem)
def test_each_message_has_both_languages_and_the_same_placeholders(path):
    for key, wording in yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader).items():
        assert set(wording) - {"symbol", "sample"} == {"en", "fa"}, key
        en, fa = ({name for _, name, _, _ in Formatter().parse(wording[lang]) if name} for lang in LANGUAGES)
        assert en == fa or (en, fa) == ({"en"}, {"fa"}), key  # or it only picks one of two wordings
        assert not set("يك") & set(wording["fa"]), key


def test_every_key_that_can_be_missing_has_words():
    keys = {key for schema in SCHEMAS.values() for fact in schema.facts.values() for key in fact.inputs}
    assert [key for key in keys | {"reading", "defined_value"} if missing_text(key, "fa") == key] == []
    assert missing_text("unheard.of", "fa") == "unheard.of"


def test_the_shipped_fonts_hold_every_character_that_we_print():
    held = set().union(*(TTFont(path).getBestCmap() for path in (REPORTS / "fonts").glob("*.woff2")))
    files = [*CATALOGUES, *RULES.rglob("*.yaml"), *(REPORTS / "templates").rglob("*.html")]
    text = "".join(path.read_text(encoding="utf-8") for path in files) + "≤≥≠−×·√∛⌈⌉⌊⌋Σπ∞′Ø°⁻⁰¹²³⁴⁵⁶⁷⁸⁹"
    for code in pack_ids():
        for chapter in load_pack(code).chapters.values():
            text += "".join(symbol_text(chapter, name) for name in (*chapter.formulas, *chapter.schema.facts))
    assert {c for c in text if ord(c) not in held and c.isprintable()} == set()
