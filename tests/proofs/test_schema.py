"""The model's schema against the packs: nothing can be given that goes unjudged, and nothing asked that is no key."""

import pytest

from bazbin.engine.accounting import FORCES, inputs_of, inputs_read
from bazbin.engine.gaps import UNDEFINED, keys_for
from bazbin.engine.loading import concrete_ids, load_pack, pack_ids
from bazbin.facts.account import keys_of, within
from bazbin.facts.kinds import SCHEMAS
from bazbin.model.kinds import ALL_KINDS, WHOLE_KINDS
from bazbin.model.project import Settings

WHOLE = [code for code in concrete_ids() if not load_pack(code).header.partial]
OLDER = ("aba-1379", "mabhas9-1388", "mabhas9-1392")
# No rule reads these, so a member that has them is left unchecked, unless an excuse holds for that member alone.
BLOCKING = {
    "*": {
        "joint": ("forces", "aggregate", "exposure"),
        "coupling": ("top_lap", "bottom_lap", "joist_gap", "perimeter", "span_part", "supports", "stirrups.hook"),
        "slab": ("forces.P",),
        "tie-beam": ("forces",),
        "model": ("forces",),
        "building": ("forces",),
        "storey": ("forces",),
    },
    OLDER: {"beam": ("perimeter",), "slab": ("drift",)},
    (*OLDER, "aci318-14"): {"wall": ("ductile_coupled",), "coupling": ("ductile_coupled",)},
    (*OLDER, "aci318-14", "aci318-19"): {"column": ("free_height",), "tie-beam": ("concrete",)},
}


def unaccounted(code, kind):
    chapter = load_pack(code).chapters[kind]
    read = {key for rule in chapter.rules for key in inputs_read(chapter, rule)}
    excuses = [one for one in SCHEMAS[kind].account.excuses if one.reason != "where-it-applies" and not one.where]
    excused = [whole for one in excuses for whole in one.keys]
    return {key for key in inputs_of(kind) if key not in read and not any(within(key, whole) for whole in excused)}


@pytest.mark.parametrize("kind", SCHEMAS)
@pytest.mark.parametrize("code", WHOLE)
def test_every_key_and_force_is_reached_by_a_rule_or_accounted_for(code, kind):
    blocking = [key for packs, own in BLOCKING.items() if packs == "*" or code in packs for key in own.get(kind, ())]
    assert sorted(key for key in unaccounted(code, kind) if not any(within(key, whole) for whole in blocking)) == []


@pytest.mark.parametrize("kind", SCHEMAS)
def test_an_account_names_only_facts_and_keys_that_exist(kind):
    schema = SCHEMAS[kind]
    assert set(schema.account.fed) <= set(schema.facts)
    fed = {key for keys in schema.account.fed.values() for key in keys}
    assert [key for key in fed if not any(within(own, key) for own in inputs_of(kind))] == []
    assert {f"forces.{name}" for fact in schema.facts.values() for name in fact.components} <= set(FORCES)


@pytest.mark.parametrize("kind", SCHEMAS)
def test_missing_names_only_keys_that_exist(kind):
    lenders = (kind, "beam", "column") if kind in ("joint", "column", "footing") else (kind,)
    if kind in WHOLE_KINDS:
        lenders += ("beam", "column", "wall")
    keys = [
        *(key for one in lenders for key in keys_of(ALL_KINDS[one])),
        *keys_of(Settings),
        "forces",
        "storey_tables",
        "reading",
        "by_hand",
    ]
    wants = {key for fact in SCHEMAS[kind].facts.values() for key in fact.inputs} | {UNDEFINED}
    wants |= {key for code in pack_ids() for rule in load_pack(code).chapters[kind].rules for key in rule.otherwise}
    assert [key for key in keys_for(tuple(sorted(wants))) if not any(within(own, key) for own in keys)] == []
