"""What the fuzzer runs: each of our parsers with seeds of our own. Bad input may be refused, and nothing else."""

import io
import random
import re
import zipfile
from contextlib import suppress

import yaml

import bazbin
import shear_building
from analysis.models import model_text
from bazbin.analysis import analyse
from bazbin.engine import expression
from bazbin.errors import BadValue, InputError
from bazbin.model.bars import read_bars, read_spaced
from bazbin.model.project import Source
from bazbin.readers.e2k import read_e2k
from bazbin.readers.e2k.structure import read_model
from bazbin.readers.files import Upload
from bazbin.readers.joints import joint_reading
from bazbin.readers.merge import merge
from bazbin.readers.project_file import read_yaml
from bazbin.readers.reading import Options
from bazbin.readers.spreadsheet import read_spreadsheet
from bazbin.review.comment_file import parse_remarks
from bazbin.review.readings import parse_choices
from builders import ROOT, beam, column, project
from readers.e2k.drawing import portal

CASES = ROOT / "tests" / "fuzz" / "cases"
_OPTIONS = Options(ductility="high")
_TOKEN = re.compile(rb'"[^"\n]*"|[\w.+-]+|\s+|.', re.DOTALL)
_ODD = (
    "0", "-1", "1", "2", "0.0001", "1e-320", "1e308", "-1e308", "1e999", "nan", "inf", "99999999999999999999",
    "9" * 5000, "1/0", "۱۲", "²", "½", "", '""', '"', "[]", "{}", "[1]", "{a: 1}", "null", "true", "0T20", "0T10@0",
    "T10@", "5 kN",
)  # fmt: skip


def bars(data):
    text = data.decode(errors="replace")
    for read in (read_bars, read_spaced):
        try:
            steel = read(text)
        except BadValue as error:
            error.cause.text("fa")
        else:
            assert str(steel)


def expressions(data):
    with suppress(BadValue):
        expression.parse(data.decode(errors="replace")).key()


def _file(reader, name, then=lambda project: None):
    def read(data):
        try:
            reading = reader(data, name, _OPTIONS)
            then(merge([reading, joint_reading()], [Source(name, "", reading.description)], _OPTIONS, [], [name]))
        except InputError as error:
            assert error.text("en")
            assert error.text("fa")

    return read


def structure(data):
    try:
        results = analyse(read_model(data, "m.e2k"))
    except InputError as error:
        assert error.text("fa")
    else:
        assert all(item.message.text("fa") for item in results.unsupported)
        assert all(step.imbalance < 1e-3 for step in results.steps.values())


def zipped(data):
    try:
        bazbin.load(Upload("job.zip", data), analysis="off")
    except InputError as error:
        assert error.text("fa")


def reviewers_files(data):
    for parse in (lambda *given: parse_remarks(*given).to_dict(), parse_choices):
        try:
            parse(data.decode(errors="replace"), "r.yaml")
        except InputError as error:
            assert error.text("fa")


def _reviewers_seeds():
    signed = "name: Karimi, date: 1404/01/01"
    return [
        f"format: 1\ncomments:\n- {{id: 1, text: Laps, members: [B1], clause: 9-21, {signed}, closed: {{{signed}}}}}\n"
        f"answers:\n- {{provision: 9-6/abcd, answer: no, {signed}, reply: {{text: Done, {signed}}}}}\n",
        f"format: 1\nreadings:\n- {{code: mabhas9-1399, question: grade-500, reading: 1, fingerprint: ab, {signed}}}\n",
    ]


def _zip_seeds():
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        archive.writestr(zipfile.ZipInfo("job/bars.csv"), _csv_seeds()[0])
        archive.writestr(zipfile.ZipInfo("job/old/plan.dwg"), "x")
    return [stream.getvalue().decode(errors="surrogateescape")]


def storeys(data):
    """The tables of storey results, as far as the verdicts on them."""
    system = {"x": "moment-frame", "y": "dual", "height": 9000, "storeys": 3, "period": 0.4}
    stated = shear_building.SITE | {"system": system, "members": [{"id": "B1", "kind": "beam"}]}
    try:
        result = bazbin.check(bazbin.load(stated, Upload("s.csv", data)))
    except InputError as error:
        assert error.text("fa")
    else:
        assert all(note.message.text("fa") for note in result.project.unread)
        assert result.to_dict()


def _e2k_seeds():
    frame = portal().column("C3", (0, 5000), section="RND", angle=30).beam("B2", (0, 0), (0, 5000), section="DEEP")
    frame.column("C1", (0, 0), story="S2").wall("W1", (6000, 0), (6000, 5000), 'PIER "P1"')
    frame.slab("F1", (0, 0), (6000, 0), (6000, 5000), (0, 5000)).add(
        'LOADPATTERN "D" TYPE "Dead" SELFWEIGHT 1',
        'LOADPATTERN "EX" TYPE "Seismic" SELFWEIGHT 0',
        'SEISMIC "EX" "User Coefficient" DIR "X" TOPSTORY "S2" BOTTOMSTORY "Base" SHEARCOEFF 0.1 HEIGHTEXPONENT 1',
        'LOADCASE "D" TYPE "Linear Static"',
        'LOADCASE "D" LOADPAT "D" SF 1',
        'COMBO "U1" TYPE "Linear Add"',
        'COMBO "U1" LOADCASE "D" SF 1.4',
        'LINELOAD "B1" "S1" TYPE "UNIFF" DIR "GRAV" LC "D" FVAL 10',
        'AREALOAD "F1" "S1" TYPE "UNIFF" DIR "GRAV" LC "D" FVAL 0.005',
        'POINTASSIGN "1" "Base" RESTRAINT "UX UY UZ RX RY RZ"',
    )
    return [portal(force="KGF", length="M").text(), frame.text()]


def _project_seeds():
    documents = [project(beam(), column()), project(beam(b="40 cm"), units={"length": "mm"}, types={"t": {"h": 500}})]
    example = ROOT / "examples" / "building"
    for path in sorted(example.glob("*.yaml")):
        document = yaml.safe_load(path.read_bytes())
        if members := document.get("members"):
            last_of_kind = {member.get("kind") or member.get("type"): member for member in members}
            documents.append(document | {"members": list(last_of_kind.values())[:3]})
    return [yaml.safe_dump(document, default_flow_style=None) for document in documents]


def _csv_seeds():
    return [
        "id,kind,b,h,fc,fy,cover,top,bottom,stirrups\nB1,beam,400,600,30,400,40,3T20,3T20,2T10@100\n",
        "id;kind;b;h;bars;ties;clear_height\nC1;column;500;600;16T20;4T10@100;2700\n",
        "TABLE:  Element Forces - Beams\nStory\tBeam\tOutput Case\tCase Type\tStation\tP\tV2\tV3\tT\tM2\tM3\n"
        "\t\t\t\tm\tkN\tkN\tkN\tkN-m\tkN-m\tkN-m\nS1\tB1\tU1\tCombination\t0.25\t0\t-90\t0\t1\t0\t-120\n"
        "S1\tB1\tU1\tCombination\t5.75\t0\t90\t0\t1\t0\t-110\n",
        "Story,Label,Status,BCMajRatio,BCMinRatio,JSMajRatio,JSMinRatio\nS1,C1,No Message,0.8,0.6,1.1,0.5\n",
        "Story,Pier,Station,ReinfPcent,PierLeg,Length,Thickness,ShearAv,Boundary Zone Left\n,,,%,,m,m,mm2/m,mm\n"
        "S1,P1,Top,0.4,1,4,0.3,750,500\nS1,P1,Bottom,0.6,1,4,0.3,900,600\n",
        "Story,Spandrel,Station,TopRebar,BotRebar,AVert,ADiag,Mandatory\n,,,mm2,mm2,mm2/m,mm2,\n"
        "S1,S1,Left,900,500,750,1900,Yes\nS1,S1,Right,800,500,750,0,No\n",
    ]


TARGETS = {
    "bars": (bars, lambda: ["3T20+2T18 | 2Φ۱۶", "4#8", "4x3T10@10cm", "2#4@3 1/2in c/c", "T8@7,5 cm"]),
    "expression": (
        expressions,
        lambda: ["s <= min(d / 4, 6 * db, 150)", "given(a, -2 ** b) if shape == 'x' and not c else total(y, member)"],
    ),
    "e2k": (_file(read_e2k, "m.e2k"), _e2k_seeds),
    "structure": (structure, lambda: [model_text(force="KGF", length="M")]),
    "project": (_file(read_yaml, "p.yaml"), _project_seeds),
    "checked": (_file(read_e2k, "m.e2k", lambda project: bazbin.check(project).to_dict()), _e2k_seeds),
    "reviewer": (reviewers_files, _reviewers_seeds),
    "zip": (zipped, _zip_seeds),
    "storeys": (storeys, lambda: [shear_building.tables([0.002, 0.0015, 0.001]).data.decode(), shear_building.OTHERS]),
    "csv": (_file(read_spreadsheet, "s.csv"), _csv_seeds),
}


def mutated(data, seed):
    """Change whole words and lines, since changed bytes seldom get past a file's first checks."""
    dice = random.Random(seed)
    if dice.random() < 0.25:
        lines = data.splitlines(keepends=True) or [b""]
        lines[dice.randrange(len(lines))] = dice.choice([b"", dice.choice(lines)])
        return b"".join(lines)
    tokens = _TOKEN.findall(data) or [b"0"]
    words = [i for i, token in enumerate(tokens) if not token.isspace()] or [0]
    numbers = [i for i in words if tokens[i][-1:].isdigit()] or words
    for _ in range(dice.randint(1, 2)):
        places = dice.choice([words, numbers])
        tokens[dice.choice(places)] = dice.choice([dice.choice(_ODD).encode(), tokens[dice.choice(places)]])
    return b"".join(tokens)
