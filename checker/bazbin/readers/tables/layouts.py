"""The tables that we read, and what ETABS 9.7, 2016, 17 and 18 on call their columns."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import NamedTuple

from bazbin.model.forces import COMPONENTS
from bazbin.model.spelling import plain

TEXT, COUNT = "text", "count"  # a column holds one of these, or a dimension of model/units.py
BUILDING = "building"  # the kind of the tables of results by storey, mode or case
_COMBINATION = re.compile("combo|cmb$")  # names the combination that governs


class Column(NamedTuple):
    holds: str
    names: tuple[str, ...]  # the first that a header has is taken


class Layout(NamedTuple):
    name: str
    needs: tuple[str, ...]  # the columns that tell it; the first is text that no data row should lack
    columns: Mapping[str, Column]
    title: str = ""  # a pattern: a table so titled must have those columns
    kind: str = ""  # of the members that its rows are about
    titled: bool = False  # its columns alone do not tell it
    expects: tuple[str, ...] = ()  # ETABS writes these too, so what one that is absent would give is unknown
    # Of a table of results, the other headings that no verdict hangs on. Any further column is left unread.
    harmless: tuple[str, ...] | None = None

    @property
    def optional(self) -> bool:
        """A fault in such a table leaves its members unread, and does not refuse the files that it came with."""
        return self.kind == BUILDING or (self.name == "design" and self.kind in ("wall", "coupling", "joint"))

    def can_ignore(self, heading: str) -> bool:
        if self.harmless is None or heading.startswith("#"):
            return True
        name = key(heading)
        return name in map(key, self.harmless) or bool(self.name == "design" and _COMBINATION.search(name))


def key(name: object) -> str:
    """A heading with no case, spaces or punctuation; a leading sign tells `-ve Moment` from `+ve Moment`."""
    text = plain(str(name)).lower().lstrip("'(")
    return {"-": "neg", "+": "pos"}.get(text[:1], "") + re.sub(r"[\W_]", "", text)


def _columns(**columns: str) -> dict[str, Column]:
    """Each as `what it holds: one name, another`."""
    split = {name: spec.split(": ") for name, spec in columns.items()}
    return {name: Column(holds, tuple(names.split(", "))) for name, (holds, names) in split.items()}


_STORY = _columns(story="text: Story, Storey, Story Name")
_LOAD = _columns(
    load="text: Output Case, Load Case/Combo, Load",
    case_type="text: Case Type",
    step_type="text: Step Type",
    step="text: Step Number, Step Num",
)
_FORCES = _STORY | _LOAD | {name: Column(dimension, (name,)) for name, dimension in COMPONENTS.items()}
_VERDICT = _STORY | _columns(
    status="text: Status", error="text: ErrMsg, Errors, Error", warning="text: WarnMsg, Warnings, Warning"
)
_FRAME = _VERDICT | _columns(
    label="text: Label, BayID, ColLine", section="text: Design Section, DesignSect, Section, SecID"
)
_DESIGN = _FRAME | _columns(station="length: Station, StnLoc", place="text: Location")
_BEAM_STEEL = _DESIGN | _columns(
    top="area: As Top",
    bottom="area: As Bot, As Bottom",
    top_min="area: AsMinTop",
    bottom_min="area: AsMinBot, As Min Bottom",
    shear="area_per_length: VRebar (Av/s), VRebar, At Shear",
    torsion="area_per_length: TTrnRebar (At/s), TTrnRebar, At Torsion",
    torsion_steel="area: TLngRebar (Al), TLngRebar, Al Torsion, As Torsion",
    hogging="moment: -ve Moment, (-) Moment",
    sagging="moment: +ve Moment, (+) Moment",
    V2="force: Shear Force",
    T="moment: Torsion for TTrnRebar, T for At",
    T_long="moment: Torsion for TLngRebar, T for As",
    T_shear="moment: Torsion for Av/s",
)
_BEAM_SHEAR_2016 = _BEAM_STEEL | _columns(V2="force: V", shear="area_per_length: At")
_COLUMN_STEEL = _DESIGN | _columns(
    steel="area: As, PMMArea",
    steel_min="area: AsMin",
    ratio="text: PMM Ratio",
    either="text: PMM Ratio or Rebar %, RatioRebar",
    shear="area_per_length: VMajRebar, At Major, At V Major",
    shear_b="area_per_length: VMinRebar, At Minor, At V Minor",
)
_JOINT = _FRAME | _columns(
    joint_shear="count: JSMajRatio, JS Major Ratio, JS Ratio Major",
    joint_shear_b="count: JSMinRatio, JS Minor Ratio, JS Ratio Minor",
    capacity="count: BCMajRatio, B/C Major Ratio, B/C Ratio Major",
    capacity_b="count: BCMinRatio, B/C Minor Ratio, B/C Ratio Minor",
)
_PIER = _VERDICT | _columns(
    label="text: Pier Label, Pier", place="text: Station, Location", ratio="text: D/C Ratio",
    share="text: Required Reinf. Percentage, Required Reinf, ReinfPcent", shear="area_per_length: Shear Rebar, ShearAv",
    leg="text: Pier Leg", length="length: Length", thickness="length: Thickness",
    boundary="length: Boundary Zone Left", boundary_right="length: Boundary Zone Right",
)  # fmt: skip
_SPANDREL = _VERDICT | _columns(
    label="text: Spandrel Label, Spandrel", place="text: Station, Location", ratio="text: D/C Ratio",
    top="area: Top Rebar", bottom="area: Bottom Rebar, BotRebar", shear="area_per_length: AVert, Av Vertical",
    horizontal="area_per_length: AHorz, Av Horizontal", diagonal="area: ADiag, Diagonal Rebar",
    mandatory="text: Mandatory, Diagonal Rebar Mandatory",
)  # fmt: skip
# A table that has one column of a group should have the others.
GROUPS = (
    ("top", "bottom"), ("joint_shear", "joint_shear_b"), ("capacity", "capacity_b"), ("leg", "length", "thickness"),
)  # fmt: skip


def _names(text: str) -> tuple[str, ...]:
    return ("Unique Name", "Tower", "GUID", "Notes", *filter(None, text.split(", ")))


# Besides names: shares and parts of the steel that is read, the forces that it came from, and ETABS's trial bars.
_OF_FORCES = _names("Element, Elem Station, Element Station, Location, Step Label")
_OF_BEAMS = _names("Analysis Section, Design Type")
_OF_COLUMNS = _names(
    "Analysis Section, Design Type, DesignOpt, Design/Check, Mid Bar As, Corner Bar As, P, M Major, M Minor, V Major, "
    "V Minor"
)
_OF_PIERS = _names(
    "Design Type, Pier Section, Edge Rebar, EdgeBar, End Rebar, EndBar, Rebar Spacing, BarSpacing, "
    "Current Reinf. Percentage, Current Reinf, CurrPcent, Leg X1, Leg Y1, Leg X2, Leg Y2, Compressive Stress Left, "
    "Compressive Stress Right, Compressive Stress Limit Left, Compressive Stress Limit Right, C Depth Left, "
    "C Depth Right, C Limit Left, C Limit Right"
)
_OF_SPANDRELS = _names(
    "Top Rebar Ratio, TopRebarRat, Bottom Rebar Ratio, BotRebarRat, MuTop, MuBot, Vu, VuDiag, Shear Force"
)
_NAME = _columns(name="text: Name")
_MATERIAL = _columns(name="text: Material, Name")
_REBAR = _columns(
    name="text: Name, Frame Property",
    steel="text: Longitudinal Bar Material, Long. Rebar Material",
    tie_steel="text: Tie Bar Material, Tran. Rebar Material",
)


def _forces(kind: str, label: str, where: dict[str, Column]) -> Layout:
    title = f"^(elementforces{label.lower()}s|{label.lower()}forces)$"
    columns = _FORCES | where | _columns(label=f"text: {label}")
    return Layout("forces", ("story", "label", "load"), columns, title, kind, False, tuple(COMPONENTS), _OF_FORCES)


def _design(kind: str, columns: dict[str, Column], needs: str, expects: str = "", title: str = "") -> Layout:
    """With no `needs` only its title tells it."""
    harmless = {"beam": _OF_BEAMS, "column": _OF_COLUMNS, "wall": _OF_PIERS, "coupling": _OF_SPANDRELS}
    told = ("story", "label", *needs.split())
    return Layout(
        "design", told, columns, title, kind, not needs, tuple(expects.split()), harmless.get(kind, _OF_BEAMS)
    )


def _building(needs: str, title: str = "", **columns: str) -> Layout:
    """With a title, its columns alone do not tell it."""
    return Layout(BUILDING, tuple(needs.split()), _STORY | _LOAD | _columns(**columns), title, BUILDING, bool(title))


_STATION, _PLACE = _columns(station="length: Station, Loc"), _columns(place="text: Location, Loc")
_ROW = ("story", "label")
# fmt: off
LAYOUTS = (
    _forces("beam", "Beam", _STATION),
    _forces("column", "Column", _STATION),
    _forces("wall", "Pier", _PLACE),
    _forces("coupling", "Spandrel", _PLACE),
    _design("beam", _BEAM_STEEL, "top bottom station", "shear torsion torsion_steel", "^concretebeam(design)?summary"),
    _design("beam", _BEAM_STEEL, "shear station", "top bottom torsion torsion_steel"),
    _design("beam", _BEAM_STEEL, "top bottom", "hogging sagging", "^concretebeamflexureenv"),
    _design("beam", _BEAM_STEEL, "shear", "V2 T T_long T_shear torsion torsion_steel", "^concretebeamshearenv"),
    _design("beam", _BEAM_SHEAR_2016, "shear V2", "T T_long torsion torsion_steel"),
    _design("column", _COLUMN_STEEL, "steel", "shear shear_b", "^concretecolumn(design)?summary"),
    _design("column", _COLUMN_STEEL, "ratio station", "shear shear_b"),
    _design("column", _COLUMN_STEEL, "either", "", "^concretecolumnpmmenv"),
    _design("column", _COLUMN_STEEL, "ratio"),
    _design("column", _COLUMN_STEEL, "shear shear_b station", "steel"),
    _design("column", _COLUMN_STEEL, "shear shear_b", "", "^concretecolumnshearenv"),
    _design("joint", _JOINT, "joint_shear"),
    _design("joint", _JOINT, "capacity"),
    _design("joint", _JOINT, "", "", "^concretejoint((design)?summary|envelope)"),
    _design("wall", _PIER, "shear", "share"),
    _design("wall", _PIER, "", "share shear", "^shearwallpier(design)?summary"),
    _design("coupling", _SPANDREL, "top bottom", "shear"),
    _design("coupling", _SPANDREL, "", "top bottom shear", "^shearwallspandrel(design)?summary"),
    Layout("frames", (*_ROW, "section"), _STORY | _columns(
        label="text: Label, Line", kind="text: Design Type, LineType", shape="text: Shape, Section Type",
        section="text: Analysis Section, AnalysisSect, Section Property", length="length: Length",
        angle="count: Axis Angle",
    ), "^frameassignments(summary|sectionproperties|sections)$"),
    Layout("offsets", (*_ROW, "offset_i", "offset_j"), _STORY | _columns(
        label="text: Label, Line", offset_i="length: Offset I, Offset I-end", offset_j="length: Offset J, Offset J-end",
    )),
    Layout("walls", (*_ROW, "length", "thickness"), _STORY | _columns(
        label="text: Pier", material="text: Material", length="length: Width Bottom, WidthBot",
        thickness="length: Thickness Bottom, ThickBot", length_2="length: Width Top",
        thickness_2="length: Thickness Top, ThickTop",
    ), kind="wall"),
    Layout("walls", (*_ROW, "h", "b"), _STORY | _columns(
        label="text: Spandrel", material="text: Material", clear_span="length: Length", h="length: Depth Left",
        b="length: Thickness Left, ThickLeft", h_2="length: Depth Right", b_2="length: Thickness Right, ThickRight",
    ), kind="coupling"),
    Layout("column_bars", ("name", "on_b", "on_h"), _REBAR | _columns(
        configuration="text: Reinforcement Configuration, Long. Configuration",
        designed="text: Is Designed?, Design or Check", cover="length: Clear Cover to Ties, Cover",
        on_b="count: Number Bars 3-Dir, # Long. Bars 3-axis", on_h="count: Number Bars 2-Dir, # Long. Bars 2-axis",
        bar="text: Longitudinal Bar Size", corner="text: Corner Bar Size", tie="text: Tie Bar Size",
        bar_area="area: Long. Rebar Area", corner_area="area: Corner Bar Area", tie_area="area: Tran. Rebar Area",
        spacing="length: Tie Bar Spacing, Tran. Rebar Spacing",
        legs_2="count: Number Ties 2-Dir, # Tran. Bars 2-axis", legs_3="count: Number Ties 3-Dir, # Tran. Bars 3-axis",
    )),
    Layout("beam_bars", ("name", "steel", "top_cover"), _REBAR | _columns(
        top_cover="length: Top Cover", bottom_cover="length: Bottom Cover",
    )),
    Layout("sections", ("name", "material", "diameter"), _NAME | _columns(
        material="text: Material", diameter="length: Diameter",
    )),
    Layout("sections", ("name", "material", "h"), _columns(
        name="text: Name, SectionName", material="text: Material", shape="text: Shape", h="length: Depth, t3",
        b="length: Width, t2, WidthTop",
    )),
    Layout("shapes", ("name", "material", "shape"), _NAME | _columns(material="text: Material", shape="text: Shape")),
    Layout("concrete", ("name", "fc"), _MATERIAL | _columns(fc="stress: Fc", light="text: LtWtConc, Lightweight?"),
           "^materialpropertiesconcrete(data)?$", titled=True),
    Layout("concrete", ("name", "fc", "light"), _MATERIAL | _columns(
        fc="stress: Fc", light="text: LtWtConc, Lightweight?",
    )),
    Layout("rebar", ("name", "fy", "fu"), _MATERIAL | _columns(fy="stress: Fy", fu="stress: Fu")),
    Layout("materials", ("name", "type"), _MATERIAL | _columns(type="text: Type"),
           "^materialproperties(general|summary)$", titled=True),
    Layout("bar_sizes", ("name", "diameter", "area"), _NAME | _columns(diameter="length: Diameter", area="area: Area")),
    Layout("stories", ("name", "height", "similar"), _columns(
        name="text: Name, Story", height="length: Height", similar="text: Similar To", elevation="length: Elevation",
    )),
    Layout("base", ("name", "elevation"), _columns(name="text: BSName", elevation="length: BSElev")),
    Layout("patterns", ("name", "type", "weight"), _columns(
        name="text: Name, Load, Case", type="text: Type", weight="text: Self Weight Multiplier, SWMultiplier",
    )),
    Layout("combinations", ("term", "name", "factor", "type"), _columns(
        name="text: Name, Combo", type="text: Type", term="text: Load Name, Load Case/Combo, Case",
        factor="count: SF, Scale Factor, Factor",
    )),
    Layout("case_loads", ("pattern", "name", "load_type"), _NAME | _columns(
        pattern="text: Load Name", load_type="text: Load Type", factor="count: Load SF, Scale Factor, SF",
    )),
    Layout("cases", ("name", "type"), _NAME | _columns(type="text: Type"),
           "^loadcase(s|definitions)summary$", titled=True),
    _building("story load direction drift_max drift_mean", direction="text: Item", drift_max="count: Max Drift",
              drift_mean="count: Avg Drift"),
    _building("story load direction slip_max slip_mean", direction="text: Direction", slip_max="length: Max Drift",
              slip_mean="length: Avg Drift"),
    _building("story load direction drift_max", direction="text: Direction, Item", drift_max="count: Drift"),
    _building("story load direction drift_x drift_y", direction="text: Item", drift_x="count: DriftX",
              drift_y="count: DriftY"),
    _building("story load direction sway_max sway_mean", direction="text: Direction", sway_max="length: Maximum",
              sway_mean="length: Average"),
    _building("story load sway_x sway_y", "^diaphragm(centerofmass|cm)displacements$", sway_x="length: UX",
              sway_y="length: UY"),
    _building("story load place shear_x shear_y weight", place="text: Location, Loc", weight="force: P",
              shear_x="force: VX", shear_y="force: VY"),
    _building("story load shear_x shear_y slip_x slip_y", shear_x="force: Shear X", shear_y="force: Shear Y",
              slip_x="length: Drift X", slip_y="length: Drift Y"),
    _building("story diaphragm mass x y", diaphragm="text: Diaphragm", mass="mass: Mass X", x="length: XCM",
              y="length: YCM", x_rigidity="length: XCR", y_rigidity="length: YCR"),
    _building("story mass mass_y", "^masssummarybystory$", mass="mass: UX", mass_y="count: UY"),
    _building("mode period share_x share_y sum", mode="text: Mode", case="text: Case", period="count: Period",
              share_x="count: UX", share_y="count: UY", sum="count: SumUX"),
    _building("load base_x base_y", "^basereactions$", base_x="force: FX", base_y="force: FY"),
)
# Any other table that may hold a verdict or a demand: only whom it speaks of is read.
UNREAD = Layout("unread", _ROW, _STORY | _columns(
    label="text: Label, Beam, Column, Pier, Spandrel, Pier Label, Spandrel Label, BayID, ColLine, Line, Frame",
))
# Tables with the same columns as ours and another meaning. Design forces may have the other sign of P.
OTHERS = re.compile(
    "designforces|steel|composite|^(area|shell|slab|deck|wallprop|link|tendon)|overwrites|(?<!concrete)joint|details"
    "|^framesectionpropertydefinitions(?!concreterect|concretecircle|concretecolumn|concretebeam|summary)"
)
# Titles of the tables that hold no verdict on a concrete member, and no demand beyond those of its own force table.
HARMLESS = re.compile(
    # what the model is, and how ETABS was set
    "definition|assign|connectivity|propert|preferences|options|overwrites|combinationdata|coordinates|bays$"
    "|^(programcontrol|controlparam|project|objectsandelements|material|functions|grid|dimensionline|tributary|mass)"
    "|^(group|loadpattern|loadcase|loadcombination|staticload|autoseismic|autowind|storydata|framesections|shellsections)"
    "|^(frame|area|shell|joint|point)loads|^(reinforcingbar|analysismessages|assembled)"
    # results of the whole building, of its points and of its shells
    "|^(modal|responsespectrum|story|diaphragm|centers?(of)?mass|basereactions|supportreactions|sectioncut)"
    "|^(joint|point)(design)?(reactions|displacements|drifts|velocities|accelerations)"
    "|^element(jointforces|stresses|strains|forces(area|links|braces))|^(shell(forces|stresses)|braceforces)"
    # members that are not of concrete
    "|^(steel|composite)"
)
# fmt: on
