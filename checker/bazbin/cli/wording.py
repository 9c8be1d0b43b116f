"""`--help` and usage errors in the user's language, from reports/messages/help.yaml.

A command's words are under its name, and an option's under `COMMAND_DEST` or else `option_DEST`.
They are read only when shown.
"""

from __future__ import annotations

import argparse
import re
import sys
from typing import Any, NoReturn

from bazbin.messages import Language, entry, harmless, say

# argparse words its complaints in English, and offers nothing but the text.
_COMPLAINTS = {
    "required": r"the following arguments are required: (?P<names>.*)",
    "unknown": r"unrecognized arguments: (?P<names>.*)",
    "choice": r"argument (?P<name>\S+): invalid choice: (?P<value>.*) \(choose from (?P<choices>.*)\)",
    "no_value": r"argument (?P<name>\S+): expected (?:at least )?one argument",
    "bad_value": r"argument (?P<name>\S+): invalid \w+ value: (?P<value>.*)",
    "clash": r"argument (?P<name>\S+): not allowed with argument (?P<other>\S+)",
    "one_of": r"one of the arguments (?P<names>.*) is required",
    "other": r"argument (?P<name>[^\s:]+): .*",
}


class Parser(argparse.ArgumentParser):
    def __init__(self, *, lang: Language = "en", command: str = "bazbin", **options: Any) -> None:
        super().__init__(allow_abbrev=False, formatter_class=_Layout, **options)
        self.lang, self.command = lang, command

    def words(self, *names: str, **values: object) -> str:
        key = next(key for name in names if entry(key := f"help.{name}"))
        return say(key, **values).text(self.lang)

    def format_usage(self) -> str:
        return super().format_usage().replace("usage:", self.words("usage"), 1)

    def format_help(self) -> str:
        self.description = self.words(self.command)
        self._positionals.title, self._optionals.title = self.words("inputs"), self.words("options")
        for action in self._actions:
            if isinstance(action, argparse._SubParsersAction):
                for listed in action._choices_actions:
                    listed.help = self.words(listed.dest).partition("\n")[0]
            else:
                names = f"{self.command}_{action.dest}", f"option_{action.dest}"
                choices = tuple(self.get_default(f"{action.dest}_types") or ())
                action.help = self.words(*names, choices=choices).replace("%", "%%")
        return super().format_help().replace("usage:", self.words("usage"), 1)

    def error(self, message: str) -> NoReturn:
        found = ((key, re.fullmatch(pattern, message, re.DOTALL)) for key, pattern in _COMPLAINTS.items())
        key, match = next(((key, match) for key, match in found if match), ("", None))
        if match and self.lang != "en":
            message = self.words(f"error_{key}", **match.groupdict())
        self.print_usage(sys.stderr)
        self.exit(2, f"{self.prog}: {self.words('error')} {harmless(message)}\n")


class _Layout(argparse.HelpFormatter):
    def _fill_text(self, text: str, width: int, indent: str) -> str:
        fill = super()._fill_text
        return "\n\n".join(fill(paragraph, width, indent) for paragraph in text.splitlines())
