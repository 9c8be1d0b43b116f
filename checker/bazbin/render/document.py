"""Any template of reports/templates as a self-contained page or PDF, in one language or both."""

from __future__ import annotations

from base64 import b64encode
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from bazbin.engine.gaps import keys_for
from bazbin.engine.inventory import page_of
from bazbin.messages import Language, Words
from bazbin.render.clauses import notation
from bazbin.render.forces import whose_forces
from bazbin.render.formula import Math
from bazbin.render.numbers import quantity_text, unit_text
from bazbin.render.office import Office
from bazbin.render.scope import chapters_of, scope_text
from bazbin.render.voice import Voice, css_string, in_latin_line, is_right_to_left, isolated, printable, today
from bazbin.resources import REPORTS
from bazbin.version import __version__

_ORDER: tuple[Language, ...] = ("fa", "en")
_FONTS = (("Vazirmatn", 400, "Vazirmatn-Regular"), ("Vazirmatn", 700, "Vazirmatn-Bold"), ("Signs", 400, "BazbinSigns"))


@dataclass(frozen=True)
class Heading:
    """What a document's running heads and metadata say. Every context holds one, as `heading`."""

    title: Words
    code: Words
    project: str


def document_html(
    template: str, context: Mapping[str, object], langs: tuple[Language, ...], office: Office | None = None
) -> str:
    """The template once for each language, Persian first."""
    voices = [Voice(lang) for lang in _ORDER if lang in langs]
    if not voices:
        raise ValueError(f"langs must hold 'fa', 'en' or both, not {langs!r}")
    values = {"day": today(), "office": office, **context}
    names = ("letterhead.html", template) if office else (template,)
    parts = [
        (voice, Markup("".join(environment(voice.lang).get_template(name).render(values) for name in names)))
        for voice in voices
    ]
    return environment(voices[0].lang).get_template("base.html").render(values, parts=parts, style=stylesheet())


@cache
def stylesheet() -> Markup:
    """With the fonts inside it."""
    faces = [
        f"@font-face{{font-family:{family};font-weight:{weight};src:url(data:font/woff2;base64,"
        f"{b64encode((REPORTS / 'fonts' / f'{file}.woff2').read_bytes()).decode()})}}\n"
        for family, weight, file in _FONTS
    ]
    return Markup("".join(faces) + (REPORTS / "document.css").read_text(encoding="utf-8"))


@cache
def environment(lang: Language) -> Environment:
    voice = Voice(lang)
    env = Environment(
        loader=FileSystemLoader(REPORTS / "templates"),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=lambda value: value.of(lang) if isinstance(value, Math) else value,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    env.globals.update(lang=lang, t=voice.t, comma=voice.comma, version=__version__, whose_forces=whose_forces)
    env.globals.update(symbols_of=notation)
    env.globals.update(scope_words=lambda pack, when, key: scope_text({key: when[key]}, chapters_of(pack, when), lang))
    env.filters.update(
        words=voice.words, n=voice.count, clause=voice.clause, date=voice.date, kind=voice.kind, missing=voice.missing,
        isolated=isolated, latin=in_latin_line, printable=printable, css_string=css_string,
        quantity=quantity_text, ratio=voice.ratio, figure=voice.figure, unit=unit_text, page=page_of,
        keys=lambda want: ", ".join(keys_for((want,))),
    )  # fmt: skip
    env.tests["right_to_left"] = is_right_to_left
    return env
