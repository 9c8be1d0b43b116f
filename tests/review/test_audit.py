import pytest

import bazbin
from bazbin.api.editions import changes_between
from bazbin.engine.records import Text
from bazbin.render.audit import audit_html
from bazbin.render.changes import changes_html
from bazbin.render.editions import Phrase
from bazbin.review.audit import audit_project
from bazbin.review.history import changes_behind
from builders import beam, cited, project, rule
from review.editions import between, change, edition, register, step

BOTH = ("fa", "en")


def spaced(name, spacing, **changes):
    return beam(id=name, stirrups={"end": f"2T10@{spacing}", "mid": "2T10@300", "end_length": 1200}, **changes)


def audited(changes, *members):
    return audit_project(bazbin.load(project(*members)), changes)


@pytest.fixture
def three(tmp_path):
    """A cap on spacing of 250, then 300, then 200."""
    packs = [
        edition(tmp_path, code, rule(f"s_end <= {cap}", unit="mm"))
        for code, cap in zip("abc", (250, 300, 200), strict=True)
    ]
    up = change("up", "looser", rules=["beam.test"], before="250", after="300")
    down = change("down", rules=["beam.test"], before="300", after="200", continues="up")
    return *packs, register(tmp_path, step("a", "b", up, change("words")), step("b", "c", down))


def test_two_steps_compose_and_show_a_limit_that_moved_back(three):
    a, b, c, listed = three
    found = between(a, c, listed, b).to_dict()
    told = [(one["id"], one["effect"], one["moved_back"], one["computed"]) for one in found["changes"]]
    assert told == [("up", "looser", True, True), ("words", "stricter", False, False), ("down", "stricter", True, True)]
    assert "moved, and moved back" in changes_html(between(a, c, listed, b), BOTH)


def test_backwards_the_sides_and_effects_are_swapped(three):
    a, b, c, listed = three
    first = between(c, a, listed, b).to_dict()["changes"][0]
    assert (first["id"], first["effect"], first["from"]["code"], first["to"]["provision"]["en"]) == (
        "down",
        "looser",
        "c",
        "300",
    )


def test_an_audit_lists_flips_and_shifts_with_both_worked_formulas(three):
    a, b, c, listed = three
    audit = audited(between(a, c, listed, b), spaced("B1", 225), spaced("B2", 100), beam(id="B3", stirrups=None))
    told = [
        (p["member"], p["category"], p["from"]["limit"], p["to"]["limit"], p["register"])
        for p in audit.to_dict()["changes"]
    ]
    assert told[:2] == [("B1", "newly-fails", 250, 200, ["down", "up"]), ("B2", "shifted", 250, 200, ["up", "down"])]
    html = audit_html(audit, BOTH)
    assert all(words in html for words in ("225\xa0mm ≤ 250\xa0mm", "225\xa0mm &gt; 200\xa0mm", "on the same forces"))
    assert audited(between(c, a, listed, b), spaced("B1", 225)).counts == {"newly-passes": 1}
    assert audited(between(a, a, listed), spaced("B1", 225)).pairs == []


@pytest.mark.parametrize(
    ("entries", "uncomputed", "forward", "backward"),
    [
        ([change("x", "new", rules=["beam.test"])], [], "new", "removed"),
        ([change("x", "new", rules=["beam.test"], when={"ductility": "low"})], [], "unknown", "unknown"),
        ([change("x", "stricter", rules=["beam.test"])], [], "unknown", "unknown"),
        (
            [change("x", "new", rules=["beam.test"])],
            [{"code": "a", "rules": "beam.*", "clause": "1"}],
            "uncomputed",
            "uncomputed",
        ),
        ([], [], "unknown", "unknown"),
    ],
)
def test_a_check_is_called_new_only_where_the_register_says_so(tmp_path, entries, uncomputed, forward, backward):
    a, b = edition(tmp_path, "a"), edition(tmp_path, "b", rule("b >= 500"))
    listed = register(tmp_path, step("a", "b", *entries, uncomputed=uncomputed))
    there, back = audited(between(a, b, listed), beam()), audited(between(b, a, listed), beam())
    assert [(pair.category, pair.reason.absence) for pair in (*there.pairs, *back.pairs)] == [
        ("added", forward),
        ("dropped", backward),
    ]
    assert ("did not have" in audit_html(there, BOTH)) == (forward == "new")
    assert ("does not have" in audit_html(back, BOTH)) == (backward == "removed")


def test_a_wider_condition_is_not_a_new_provision(tmp_path):
    deep = rule("b >= 500", when={"kind": "beam", "deep": True})
    a, b = (
        edition(tmp_path, code, deep, conditions=[cited(name="deep", test=f"h > {h}")])
        for code, h in (("a", 900), ("b", 500))
    )
    audit = audited(between(a, b, register(tmp_path)), beam())
    assert [pair.reason.absence for pair in audit.pairs] == ["scope"]
    assert "h &gt; 900" in audit_html(audit, BOTH)


def test_a_changed_formula_with_the_same_value_is_not_blamed(tmp_path):
    def formulas(cap, factor):
        return [cited(name="cap", formula=cap), cited(name="light", formula=factor)]

    a = edition(tmp_path, "a", rule("s_end <= light * cap"), formulas=formulas("250", "1"))
    b = edition(tmp_path, "b", rule("s_end <= light * cap"), formulas=formulas("200", "1 if fc > 20 else 0.75"))
    listed = register(tmp_path, step("a", "b", change("light", formulas="light"), change("cap", formulas="cap")))
    (pair,) = audited(between(a, b, listed), spaced("B1", 225)).to_dict()["changes"]
    assert (pair["register"], pair["formulas"]) == (["cap"], ["cap"])


def test_a_clause_has_the_history_of_its_own_level(tmp_path):
    pack = edition(tmp_path, "b", rule("b > 1"))
    entries = [change(level, rules="beam.test", when={"ductility": level}) for level in ("low", "high")]
    found = changes_behind(register(tmp_path, step("a", "b", *entries)), pack, pack.rules[0], ["high"])
    assert [[one.id for one in own] for own in found] == [["high"]]


def test_formulas_in_persian_are_boxed_and_stay_text():
    html = Phrase(Text(en="x", fa="حد (تازه) min(d/4, 150) است و <b> نیست")).html("fa")
    assert html.startswith('حد (تازه) <span class="ltr">min(d/4, 150)</span> است')
    assert "<b>" not in html


def test_a_step_that_leaves_the_finding_as_it_was_is_not_blamed(tmp_path):
    caps = {"a": "250", "b": "250 if fc > 20 else 100", "c": "200"}
    a, b, c = (edition(tmp_path, code, rule(f"s_end <= ({cap})")) for code, cap in caps.items())
    steps = step("a", "b", change("weak", rules="beam.test")), step("b", "c", change("cap", rules="beam.test"))
    listed = register(tmp_path, *steps)
    for old, new in ((a, c), (c, a)):
        (pair,) = audited(between(old, new, listed, b), spaced("B1", 225)).to_dict()["changes"]
        assert pair["register"] == ["cap"]


def test_a_new_factor_of_one_is_not_blamed_and_a_contrary_change_comes_last(tmp_path):
    light = cited(name="light", formula="1 if fc > 20 else 0.75")
    a = edition(tmp_path, "a", rule("s_end <= 250"))
    b = edition(tmp_path, "b", rule("s_end <= 200 * light"), formulas=[light])
    entries = [change(effect, effect, rules="beam.test") for effect in ("looser", "stricter")]
    listed = register(tmp_path, step("a", "b", change("light", formulas="light"), *entries))
    (pair,) = audited(between(a, b, listed), spaced("B1", 225)).to_dict()["changes"]
    assert pair["register"] == ["stricter", "looser"]


def test_a_recalled_claim_that_a_provision_is_new_is_marked(tmp_path):
    a, b = edition(tmp_path, "a"), edition(tmp_path, "b", rule("b >= 300"))
    listed = register(tmp_path, step("a", "b", change("x", "new", rules="beam.test", evidence="recalled")))
    assert "did not have\u00a0‡" in audit_html(audited(between(a, b, listed), beam()), BOTH)


def test_an_audit_leads_with_all_that_fails_now_whether_or_not_it_was_checked_before():
    audit = bazbin.audit(
        project(beam(stirrups={"end": "2T10@130", "mid": "2T10@200"}, b=900)), "mabhas9-1392", "mabhas9-1399"
    )
    before, after = (
        {one.rule for one in side.findings if one.status == "fail"} for side in (audit.before, audit.after)
    )
    assert {pair.rule for pair in audit.pairs if pair.now_fails} == after - before
    assert audit.to_dict()["now_failing"] == len(after - before) > audit.counts["newly-fails"] > 0
    assert f"fail now and did not before: {len(after - before)}" in audit_html(audit, ("en",))


def test_changes_lead_with_ten_that_alter_drawings_and_never_with_one_that_was_undone():
    changes = changes_between("mabhas9-1388", "mabhas9-1399")
    ids = [move.change.id for thread in changes.leading for move in thread.moves]
    assert (len(changes.leading), "1399-special-beam-hoops" in ids, "1392-spiral-ratio" in ids) == (10, True, False)
    assert str(Phrase(Text(en="fcd or db^1.5", fa="-")).html("en")) == "f<sub>cd</sub> or d<sub>b</sub><sup>1.5</sup>"
