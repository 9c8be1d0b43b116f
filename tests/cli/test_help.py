import re

import pytest

from bazbin.cli import COMMANDS, main

NAMES = [module.__name__.rpartition(".")[2] for module in COMMANDS]


def stopped(capsys, *words):
    with pytest.raises(SystemExit) as caught:
        main(words)
    return caught.value.code, "".join(capsys.readouterr())


@pytest.mark.parametrize("command", [[], *([name] for name in NAMES)], ids=str)
def test_every_command_and_option_has_help_in_both_languages(capsys, monkeypatch, command):
    status, english = stopped(capsys, *command, "--help")
    monkeypatch.setenv("BAZBIN_LANG", "fa")
    persian = stopped(capsys, *command, "--help")[1]
    assert (status, english.startswith("usage: bazbin"), persian.startswith("روش استفاده: bazbin")) == (0, True, True)
    assert not re.search(r"\b(the|and|of|default|options|show)\b", persian)


@pytest.mark.parametrize(
    ("words", "told"),
    [
        (["check"], "الزامی است: FILE"),
        (["check", "a", "--colour"], "شناخته نشد: --colour"),
        (["check", "a", "--ductility", "x"], "مقادیر مجاز"),
        (["check", "a", "--code"], "مقداری داده نشده"),
        (["serve", "--port", "x"], "باید عدد باشد"),
        (["batch", "a", "--jobs", "0"], "درست نیست"),
    ],
)
def test_usage_errors_follow_the_language_asked_for(capsys, words, told):
    status, text = stopped(capsys, words[0], "--lang", "fa", *words[1:])
    assert (status, told in text, "error" in text) == (2, True, False)
