"""Makes the text of a program from its cases and the helpers that they need."""

import re
from dataclasses import dataclass
from pathlib import Path

from .expression import Expression
from .grammar import rules_for
from .profiles import Profile

WORD = re.compile(r"[^\s()\[\]'`,]+")
# A case may bring a further file with it, such as a module.
OTHER_FILE = re.compile(r"#file (\S+)\n(.*?)#end\n", re.DOTALL)


@dataclass(frozen=True)
class Program:
    profile: Profile
    cases: list[Expression]

    def text(self) -> str:
        return self.around([str(case) for case in self.cases])

    def text_through_eval(self) -> str | None:
        """The same program with each case hidden from the compiler, if the language can do so."""
        for wrapper in self.templates("evaluated case"):
            return self.around([wrapper.replace("@case", str(case)) for case in self.cases])
        return None

    def templates(self, heading: str) -> list[str]:
        rules = rules_for(self.profile.language, heading, self.profile.features)
        return [rule.template for rule in rules]

    def around(self, cases: list[str]) -> str:
        [frame] = self.templates("program")
        text = frame.replace("\n  ", "\n").replace("@cases", "\n\n".join(cases))
        helpers = self.helpers_for(text)
        text = text.replace("@names", " ".join(name for each in helpers for name in names_of(each)))
        text = text.replace("@helpers", "\n".join(helpers))
        return f"#lang {self.profile.language}\n{text}\n"

    def helpers_for(self, text: str) -> list[str]:
        """The definitions that the text reaches, each after those that it uses.

        No others: one that is never called can still change what is inferred about the rest.
        """
        definitions = {name: each for each in self.templates("helpers") for name in names_of(each)}
        seen: set[str] = set()
        ordered: list[str] = []

        def visit(user: str) -> None:
            for definition in filter(None, map(definitions.get, WORD.findall(user))):
                if definition not in seen:
                    seen.add(definition)
                    visit(definition)
                    ordered.append(definition)

        visit(text)
        return ordered


def names_of(definition: str) -> list[str]:
    """What it defines. The procedures of a record type have its name in theirs."""
    keyword, name, *rest = WORD.findall(definition)
    return [word for word in rest if name in word] if keyword == "define-record-type" else [name]


def write_files(text: str, main: Path) -> None:
    for name, content in OTHER_FILE.findall(text):
        (main.parent / name).write_text(content, encoding="utf-8")
    main.write_text(OTHER_FILE.sub("", text), encoding="utf-8")
