"""Remedies applied as a designer would: written into the project file, which is then read and checked afresh."""

import json

import bazbin
from bazbin.detailing.remedies import find_remedies


def remedies(document, code=None):
    return find_remedies(bazbin.check(document, code))


def applied(document, member_id, *remedies):
    document = json.loads(json.dumps(document))  # members share no part
    (member,) = (member for member in document["members"] if member["id"] == member_id)
    for key, value in (pair for remedy in remedies for pair in remedy.changes.items()):
        holder, (*path, last) = member, key.split(".")
        for name in path:
            name = int(name) if isinstance(holder, list) else name
            if not isinstance(holder[name], dict | list):  # one value that holds throughout
                parts = {"top": ("left", "mid", "right"), "stirrups": ("end", "mid"), "top_bars": "xy"}
                like = {"bottom": "top", "ties": "stirrups", "bottom_bars": "top_bars"}.get(name, name)
                holder[name] = dict.fromkeys(parts[like], holder[name])
            holder = holder[name]
        holder[last] = value
    return document


def statuses(document, code=None):
    return {(f.member, f.rule): f for f in bazbin.check(document, code).findings}


def assert_sound(before, after, mended):
    for key in mended:
        assert key not in after or after[key].status == "pass", key
    for key, new in after.items():
        old = before.get(key)
        if new.status == "unchecked":
            assert old and old.status == "unchecked", key
        elif new.status == "fail":
            assert old and old.status == "fail" and (new.ratio or 0) <= (old.ratio or 0) + 1e-6, key


def side_by_side(document, trials, code):
    """Members that have no neighbours are all checked in one run, each trial under an id of its own."""
    members = [
        member | {"id": f"trial{number}"}
        for number, (name, trial, _) in enumerate(trials)
        for member in trial["members"]
        if member["id"] == name
    ]
    checked = bazbin.check(document | {"members": members}, code).by_member if trials else {}
    return [{(name, f.rule): f for f in checked[f"trial{number}"]} for number, (name, _, _) in enumerate(trials)]


def assert_all_hold(document, code=None):
    """Each remedy alone, and each member's together. Returns the remedies."""
    result = bazbin.check(document, code)
    found, before = find_remedies(result), {(f.member, f.rule): f for f in result.findings}
    assert set(found) == {key for key, finding in before.items() if finding.status == "fail"}
    trials = []
    for name in dict.fromkeys(name for name, _ in found):
        own = {key: remedy for key, remedy in found.items() if key[0] == name and remedy.rechecked}
        for part in dict.fromkeys(own.values()):
            trials.append((name, applied(document, name, part), [key for key, one in own.items() if one == part]))
        if len(set(own.values())) > 1:
            trials.append((name, applied(document, name, *own.values()), list(own)))
    apart = not any(True for member in result.project.members for _ in member.references())
    each = side_by_side(document, trials, code) if apart else (statuses(trial, code) for _, trial, _ in trials)
    for (_, _, keys), after in zip(trials, each, strict=True):
        assert_sound(before, after, keys)
    for remedy in found.values():
        assert remedy.rechecked == bool(remedy.changes)
        assert remedy.text("en") != remedy.text("fa")
    return found
