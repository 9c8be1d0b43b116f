"""What a Persian reader is told about bad input."""

import errno
import os

import pytest
import xlsxwriter

import bazbin
from bazbin.errors import InputError
from bazbin.messages import say

BEAM = "format: 1\nmembers:\n  - {{id: B1, kind: beam, b: 400, h: 600, {}}}\n"


def refused(path):
    with pytest.raises(InputError) as caught:
        bazbin.load(path)
    return caught.value


def refused_text(tmp_path, text):
    path = tmp_path / "project.yaml"
    path.write_text(text, encoding="utf-8")
    return refused(path)


def refused_row(tmp_path, sheet, row):
    path = tmp_path / "bars.xlsx"
    with xlsxwriter.Workbook(path) as book:
        page = book.add_worksheet(sheet)
        for number, cells in enumerate((row.keys(), row.values())):
            page.write_row(number, 0, cells)
    return refused(path)


@pytest.mark.parametrize(
    ("sheet", "title", "value", "named"),
    [
        ("تیرها", "خاموت ناحیه بحرانی", "T10", "خاموت ناحیه بحرانی"),
        ("تیرها", "تقویتی بالا، وسط", "2X", "تقویتی بالا، وسط"),
        ("تیرها", "سراسری بالا", "30T32", "آرماتور بالای تیر"),
        ("ستون‌ها", "دورگیر ناحیه بحرانی", "T10", "دورگیر ناحیه بحرانی"),
        ("ستون‌ها", "زاویه قلاب خاموت", "47", "زاویه قلاب تنگ"),
    ],
)
def test_a_cell_is_named_by_its_column_and_never_by_its_key(tmp_path, sheet, title, value, named):
    error = refused_row(tmp_path, sheet, {"شناسه": "M1", "b (mm)": 400, "h (mm)": 600, title: value})
    (problem,) = error.problems
    key = problem.subject.rpartition(": ")[2]
    assert named in error.text("fa")
    assert not key or (key not in error.text("fa") and key in error.text("en"))


def test_a_typed_key_follows_its_meaning_and_the_typed_word_is_quoted(tmp_path):
    text = refused_text(tmp_path, "format: 1\ndefaults: {exposure: معمولی}\n").text("fa")
    assert "(defaults.exposure): «معمولی» معتبر نیست" in text
    assert "شرایط محیطی" in text
    assert "در معرض هوای آزاد (weather)" in text


def test_persian_choices_are_offered_where_they_are_read(tmp_path):
    error = refused_text(tmp_path, BEAM.format("ductility: خوب"))
    offered = error.text("fa").rpartition(": ")[2].split("، ")
    assert offered == ["معمولی", "متوسط", "ویژه"]
    assert "'low', 'intermediate', 'high'" in error.text("en")
    for word, level in zip(offered, ("low", "intermediate", "high"), strict=True):
        (tmp_path / "project.yaml").write_text(BEAM.format(f"ductility: {word}"), encoding="utf-8")
        assert bazbin.load(tmp_path / "project.yaml").members[0].ductility == level


@pytest.mark.parametrize(
    ("typed", "example"),
    [("cover: 4", "4 cm"), ("cover: 0.04", "0.04 m"), ("fc: 250", "250 kgf/cm2"), ("fc: 4000", "4000 psi")],
)
def test_the_hint_is_a_unit_that_would_make_sense_of_the_number(tmp_path, typed, example):
    error = refused_text(tmp_path, BEAM.format(typed))
    assert error.text("fa").endswith(f"مانند {example}")
    assert error.text("en").endswith(f"'{example}'")


@pytest.mark.parametrize("typed", ["cover: 4000", "cover: 4 m", "cover: -4"])
def test_no_unit_is_suggested_where_none_would_help(tmp_path, typed):
    assert "مانند" not in refused_text(tmp_path, BEAM.format(typed)).text("fa")


@pytest.mark.parametrize("code", [errno.EACCES, errno.ENOENT, errno.ENOSPC, errno.EISDIR, errno.EROFS])
def test_the_system_speaks_persian(code):
    for cause in (os.strerror(code), str(OSError(code, os.strerror(code)))):
        message = say("input.unreadable", cause=cause)
        assert not any(letter.isascii() and letter.isalpha() for letter in message.text("fa"))
        assert cause in message.text("en")


def test_a_rare_cause_is_kept():
    assert "Stale file handle" in say("input.unreadable", cause="Stale file handle").text("fa")


def test_the_parser_speaks_persian(tmp_path):
    assert "ویرگول یا آکولاد بسته" in refused_text(tmp_path, "defaults: {fc: 30\nmembers: []\n").text("fa")
