"""The sheet by beam line, and the general notes."""

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import bazbin
from bazbin.errors import InputError
from bazbin.readers.files import Upload
from bazbin.render.schedule import schedule_bytes
from bazbin.render.workbook import MISSING

HEAD = "Storeys,Span from,Span to,Labels,top,Top additional at start,Top additional at end,stirrups.end"


def frame(bars=lambda story, i: {}):
    """Two storeys of three spans along axis A; B2 is drawn backwards."""

    def beam(story, z, i):
        start, end = [(5000 * n, 0, z) for n in ((i, i - 1) if i == 2 else (i - 1, i))]
        names = {"id": f"{story}/B{i}", "kind": "beam", "story": story, "label": f"B{i}"}
        return names | {"b": 400, "h": 500, "clear_span": 4500, "start": start, "end": end} | bars(story, i)

    beams = [beam(story, z, i) for story, z in (("S1", 3000), ("S2", 6000)) for i in (3, 1, 2)]
    grids = [{"label": "A", "y": 0}, *({"label": str(i + 1), "x": 5000 * i} for i in range(4))]
    return {"grids": grids, "members": beams}


def tops(project, story="S1"):
    return [[str(getattr(project.by_id[f"{story}/B{i}"].top, at)) for at in ("left", "right")] for i in (1, 2, 3)]


def yellow(sheet):
    return [cell for row in sheet.iter_rows() for cell in row if cell.fill.fgColor.rgb[2:] == MISSING[1:]]


@pytest.fixture(scope="module")
def written(tmp_path_factory):
    model = frame() | {"defaults": {"fc": 25}}
    return bazbin.write_schedule(model, tmp_path_factory.mktemp("lines") / "bars.xlsx", "fa")


def test_rows_go_by_span_and_like_storeys_share_them(written):
    book = openpyxl.load_workbook(written)
    rows = list(book["تیرها"].iter_rows(min_row=2, max_row=4, values_only=True))
    assert [row[:5] for row in rows] == [("A", "S1, S2", f"A-{i}", f"A-{i + 1}", f"B{i}") for i in (1, 2, 3)]
    assert [row[7:9] for row in rows] == [(None, None), ("↑", "↑"), ("↑", "↑")]
    assert len(book["پلان راهنما"]._images) == 1
    assert [sheet.title for sheet in book if yellow(sheet)] == ["پروژه", "تیرها"]
    lists = {rule.formula1 for sheet in book for rule in sheet.data_validations.dataValidation}
    assert '"بله,خیر"' in lists
    assert not [words for words in lists if words and ("yes" in words or "sheltered" in words)]


def test_it_is_filled_as_the_drawings_write(written, tmp_path):
    book = openpyxl.load_workbook(written)
    typed = {"واحد فاصله خاموت": "سانتی‌متر", "تیرها: طول وصله بالا": "60d", "تیرها: طول ناحیه": "2h"}
    typed |= {"زاویه قلاب": 135, "شرایط محیطی": "در معرض هوای آزاد", "تیرها: قلاب‌ها محصور": "بله"}
    for name, value, _ in book["پروژه"].iter_rows(min_row=5):
        value.value = next((text for start, text in typed.items() if (name.value or "").startswith(start)), value.value)
    book["تیرها"]["H2"], book["تیرها"]["K2"], book["تیرها"]["P2"] = "3Φ18", "2Φ20 L=350", "Φ10@15"
    book.save(tmp_path / "bars.xlsx")
    project = bazbin.load(frame(), tmp_path / "bars.xlsx")
    over = "3T18+2T20 L=350cm"
    assert tops(project, "S2") == [["3T18", over], ["3T18", over], ["3T18", "3T18"]]
    last = project.by_id["S2/B3"]
    assert (last.stirrups.end.spacing, last.stirrups.end_length, last.stirrups.hook) == (150, 1000, "135")
    assert (last.top_lap.length, last.anchorage.confined, last.exposure) == (1080, True, "weather")
    assert project.origin("S2/B2", "top.right").cell.endswith("K2")
    assert not project.unread


def test_a_ditto_follows_the_model_when_the_rows_are_sorted(csv):
    rows = ["*,A-3,A-4,B3,↑,↑,,↑", "*,A-1,A-2,B1,3T18,,1T16,T10@100", "*,A-2,A-3,B2,4T18,↑,2T20,↑"]
    project = bazbin.load(frame(), csv("\n".join([HEAD, *rows]), "beams.csv"))
    assert tops(project) == [["3T18", "3T18+1T16"], ["2T20+4T18", "4T18+1T16"], ["2T20+4T18", "4T18"]]


def test_the_first_span_has_nothing_to_repeat(csv):
    with pytest.raises(InputError, match="span before"):
        bazbin.load(frame(), csv(f"{HEAD}\n*,A-1,A-2,B1,↑,,,", "beams.csv"))


def test_a_label_that_has_moved_keeps_its_beam_from_passing(csv):
    project = bazbin.load(frame(), csv(f"{HEAD}\nS1,A-2,A-3,B1,3T18,,,", "beams.csv"))
    assert {note.members for note in project.unread} == {("S1/B1",)}


def test_a_note_gives_way_to_a_row_and_to_another_file(xlsx):
    model = frame(lambda story, i: {"stirrups": {"hook": 90}} if i == 1 else {})
    path = xlsx(Project=[["Hook of stirrups and ties", 135]], Beams=[["Labels", "Stirrup hook"], ["B2", 180]])
    project = bazbin.load(model, path)
    assert [project.by_id[f"S1/B{i}"].stirrups.hook for i in (1, 2, 3)] == ["90", "180", "135"]


def test_a_span_too_short_for_the_noted_lap_has_none(xlsx):
    model = frame(lambda story, i: {"clear_span": 2400} if i == 1 else {})
    project = bazbin.load(model, xlsx(Project=[["Beams: top lap", 1000], ["Beams: top lap from the face", 1500]]))
    assert [project.by_id[f"S1/B{i}"].top_lap.length for i in (1, 2)] == [0, 1000]


def test_a_long_line_with_no_room_for_the_noted_lap_is_asked_for_its_laps(xlsx):
    project = bazbin.load(frame(), xlsx(Project=[["Beams: top lap", 1000], ["Beams: top lap from the face", 3800]]))
    assert [project.by_id[f"S1/B{i}"].get("top_lap.length") for i in (1, 2, 3)] == [None] * 3


@pytest.mark.parametrize(
    ("note", "header", "cell", "quoted"),
    [
        (["Unit of spacings and bar lengths", "cm"], "stirrups", "T10@100", "'T10@100' looks like mm"),
        (["Unit of spacings and bar lengths", "mm"], "stirrups", "T10@15", "could be cm or mm"),
        (["Unit of spacings and bar lengths", "cm"], "top.left", "3T18+2T20 R=900", "far past a clear span"),
        (["Building", "A"], "top.left", "3T18+2T20 L=450", "L=450 may be"),
        (["Exposure", "معمولی"], "top", "3T18", "'معمولی' is not one of"),
    ],
)
def test_what_could_be_misread_is_refused_in_the_words_that_were_typed(xlsx, note, header, cell, quoted):
    with pytest.raises(InputError, match=quoted):
        bazbin.load(frame(), xlsx(Project=[note], Beams=[["Labels", header], ["B1", cell]]))


def test_a_hint_that_a_code_page_has_spoilt_is_still_a_hint(csv):
    project = bazbin.load(csv("id,kind,b,clear_span\nB1,beam,400,? 1825-7050"))
    assert project.by_id["B1"].clear_span is None


@pytest.mark.parametrize("name", ["2-Jan", "46024"])
def test_a_date_makes_no_member(csv, name):
    with pytest.raises(InputError, match="date"):
        bazbin.load(csv(f"id,kind,b\n{name},beam,400"))


_ADDED = ["", "", "+2T20 L=350cm", "+1T16", " | 2T18 L=90cm+1T16 L=70cm", "+2T25 L=250cm+1T16"]
_ENDS = st.sampled_from([*_ADDED, "+2T20 R=120cm"])
_RUNS = st.builds(
    lambda through, *added: {at: through + more for at, more in zip(("left", "mid", "right"), added, strict=True)},
    st.sampled_from(["3T18", "2T20+1T14"]), _ENDS, st.sampled_from(_ADDED), _ENDS,
) | st.sampled_from([{}, {"left": "3T20", "mid": "3T16", "right": "4T20"}, {"left": "3T20"}])  # fmt: skip
_STIRRUPS = st.sampled_from([{}, {"end": "T10@100", "hook": 135}, {"end": "3T8@45mm", "mid": "T8@150", "hook": 135}])
_BEAMS = st.fixed_dictionaries({"top": _RUNS, "bottom": _RUNS, "stirrups": _STIRRUPS})


@settings(max_examples=15)
@given(st.lists(_BEAMS, min_size=1, max_size=6), st.sampled_from(["en", "fa"]))
def test_any_bars_are_read_back_as_they_were(kinds, lang):
    full = bazbin.load(frame(lambda story, i: kinds[(i + 3 * (story == "S2")) % len(kinds)]))
    again = bazbin.load(frame(), Upload("bars.xlsx", schedule_bytes(full, lang)))

    def held(beam):
        return [(run.left, run.mid, run.right, run.through) for run in (beam.top, beam.bottom)], beam.stirrups

    assert list(map(held, again.members)) == list(map(held, full.members))
    assert not again.unread
