"""A decoded file, with what its owner has said about it."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

COMMENT_MARKS = ("#", "%", "//")


class Line(NamedTuple):
    number: int
    text: str

    def error(self, fault: str) -> ValueError:
        return ValueError(f"line {self.number} ({excerpt(self.text)}) {fault}")

    def skipped(self, role: str) -> str:
        return f"line {self.number} skipped as {role}: {excerpt(self.text)}"


@dataclass(frozen=True)
class Source:
    text: str
    format: str | None
    header: bool | None
    columns: Sequence[int | str] | None
    separator: str | None
    note: Callable[[str], object]

    def lines(self, comments: bool = False) -> Iterator[Line]:
        """Iterate over the lines that are not blank, nor comments unless those are wanted."""
        for number, match in enumerate(re.finditer(r"(.*)\n?", self.text), start=1):
            if (bare := match[1].strip()) and (comments or not bare.startswith(COMMENT_MARKS)):
                yield Line(number, match[1])

    def starting_at(self, opening: str) -> str:
        """Blank out any title above the first line that matches, so that line numbers hold."""
        start = found.start() if (found := re.search(opening, self.text, re.MULTILINE)) else 0
        above = self.text[:start].count("\n")
        for line in self.lines():
            if line.number > above:
                break
            self.note(line.skipped("a title"))
        return "\n" * above + self.text[start:]


def excerpt(text: str) -> str:
    text = text.strip()
    return repr(text if len(text) <= 40 else text[:37] + "...")


def counted(count: int, noun: str, plural: str = "") -> str:
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"
