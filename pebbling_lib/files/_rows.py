"""A table as rows of cells: its comments, its separator and its empty margins."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from ._cells import GROUP, SPECIAL, is_number, split, unquote, unwrap, without_comment
from ._limits import MOST_LINES, MOST_VERTICES, check_size
from ._source import COMMENT_MARKS, Line, Source, counted

SEPARATORS = "\t;,| "
CELL_ERROR = re.compile(
    r"#(N/A|NV|[A-Z/0]+[!?])(?!\w)"
)  # what a spreadsheet's failed formula shows
ARROW = re.compile(r"<?--?>|--|[→↔]|(?<= )[-–—](?= )")
HYPHEN = re.compile(r"(?<=\w)[-–—](?=\w)")


class Row(NamedTuple):
    line: Line
    cells: list[str]


def table_rows(source: Source) -> list[Row]:
    """Return the rows that hold something, without quotes or trailing empty cells."""
    lines = [line for line in content_lines(source) if line.text.strip(SEPARATORS)]
    separator = source.separator
    if lines and (hint := re.fullmatch(r'"?sep=(.)"?[,; ]*', lines[0].text)):  # as Excel reads
        separator, lines = separator or hint[1], lines[1:]
    lines = _without_brackets(lines)
    if not separator:
        lines = _without_arrows(lines)
        separator = _separator(lines)
    rows = []
    for line in lines:
        if cells := _cells(line, separator):
            rows.append(Row(line, cells))
            if len(rows) % (MOST_VERTICES + 10_000) == 0:
                # One column may be an index or a weight, but hardly both of the first two.
                columns = zip(*((*row.cells, "")[:2] for row in rows), strict=True)
                check_size(vertices=min(map(len, map(set, columns))))
    if not rows:
        raise ValueError("it holds no graph")
    margin = min(next(i for i, cell in enumerate(row.cells) if cell) for row in rows)
    return [Row(line, cells[margin:]) for line, cells in rows] if margin else rows


def _cells(line: Line, separator: str) -> list[str]:
    cells = split(line.text.rstrip(",; "), separator)
    if SPECIAL.search(line.text):
        if any(cell[:1] == '"' and unquote(cell) == cell for cell in cells):
            raise line.error("has a quotation mark that does not close at the end of its cell")
        cells = [unquote(cell) for cell in cells]
    while cells and not cells[-1]:
        cells.pop()
    return cells


def content_lines(source: Source) -> list[Line]:
    """Return the lines without their comments."""
    if source.text.count("\n") > MOST_LINES:
        raise ValueError(f"it is past the limit of {MOST_LINES:,} lines")
    lines = list(source.lines(comments=True))
    if not any(mark in source.text for mark in COMMENT_MARKS):
        return lines
    in_labels = [mark for mark in COMMENT_MARKS if _starts_labels(mark, lines)]
    kept, comments = [], []
    for line in lines:
        text = line.text.lstrip()
        is_label = CELL_ERROR.match(text) or any(re.match(rf"{m}\w", text) for m in in_labels)
        is_data = is_label or not text.startswith(COMMENT_MARKS)
        if is_data:
            kept.append(Line(line.number, without_comment(line.text)))
        if not is_data or kept[-1] != line:
            comments.append(line.number)
    for mark in in_labels:
        source.note(f"some labels start with {mark}, so only '{mark} ' starts a comment")
    if comments:
        source.note(f"{counted(len(comments), 'comment')} skipped, from line {comments[0]}")
    return kept


def _starts_labels(mark: str, lines: list[Line]) -> bool:
    """If a second cell starts with the mark, as in "b,#1", then "#1,c" is no comment."""
    second = re.compile(rf"\s*(?!{mark}+\s)[^\s,;|:]+\s*[,;|:\s]\s*{mark}\w")
    marked = [line.text for line in lines if mark in line.text]
    return any(map(second.match, marked)) and any(re.match(rf"\s*{mark}\w", t) for t in marked)


def _without_brackets(lines: list[Line]) -> list[Line]:
    """Make rows of a printed list, such as [(0, 1), (1, 2)] or a numpy matrix."""
    for k, first in enumerate(lines[:3]):
        # Three pairs on a line are a list, even without brackets round it.
        bare = re.match(rf"(?:[\s,]*+(?=\(|\{{\d){GROUP}){{3}}", first.text)
        opening = re.match(r"\s*(?:\w+\s*=\s*)?[\[{](?=\s*([(\[{]|$))", first.text)
        if not (bare or opening):
            continue
        whole = "\n".join(line.text for line in lines[k:]).rstrip("; ")
        inside = whole[opening.end() : -1] if opening and not bare else whole
        if re.fullmatch(rf"(?:[\s,]*+{GROUP})++[\s,]*", inside):
            rows, end = lines[:k], 0
            for item in re.finditer(GROUP, inside):
                k, end = k + inside.count("\n", end, item.start()), item.start()
                rows.append(Line(lines[k].number, item[0][1:-1].replace("\n", " ")))
            return rows
    if lines and unwrap(lines[-1].text) != lines[-1].text:
        return [Line(number, unwrap(text)) for number, text in lines]
    return lines


def _without_arrows(lines: list[Line]) -> list[Line]:
    """Put a tab in place of the stroke in a -- b, a -> b or a-b, if lines are written so."""
    for stroke, other in ((ARROW, r"[,;|\t]"), (HYPHEN, r"[,;|\s]")):
        body = (line.text.strip().rstrip(";") for line in lines[len(lines) > 1 :])
        if lines and all(
            len(stroke.findall(text)) == 1
            and not re.search(other, re.sub(GROUP, "", text))
            and stroke.split(text)[0].count('"') % 2 == 0
            for text in body
        ):
            return [Line(n, stroke.sub("\t", text.strip().rstrip(";"))) for n, text in lines]
    return lines


def _separator(lines: Sequence[Line]) -> str:
    sample = lines[-200:]
    for separator in SEPARATORS[:-1]:
        rows = [Row(line, split(line.text, separator)) for line in sample]
        cut = [row for row in rows if sum(map(bool, row.cells)) > 1]
        # Half will do, as the other half may be a title, but then the last line must be cut.
        if cut and 2 * len(cut) + (cut[-1] is rows[-1]) > len(rows):
            if separator == "\t" and all(row.cells == split(row.line.text, " ") for row in cut):
                return " "  # which also reads the lines where spaces were typed instead
            _refuse_if_spaces_may_separate(cut[len(cut) > 1 :])
            _refuse_if_mixed(cut, separator)
            return separator
    return " "


def _refuse_if_spaces_may_separate(rows: Sequence[Row]) -> None:
    """The comma in "a b 1,5" or "0,0 0,1" may belong to a number or a label."""

    def doubtful(first: str, second: str, *_: str) -> bool:
        if len(split(first, " ")) > 1 and is_number(second):
            return True
        return re.fullmatch(r"[0-9]+( +[0-9]+)+", second) is not None

    if all(doubtful(*row.cells) for row in rows):
        raise rows[0].line.error("can be split in two ways; give --separator, such as space")


def _refuse_if_mixed(rows: Sequence[Row], separator: str) -> None:
    """In "a,b;1" the semicolon may only set off a weight."""
    if all(len(c) == 2 and len(split(c[0], ",")) == 2 and is_number(c[1]) for _, c in rows):
        raise rows[0].line.error(f"has both ',' and {separator!r}; give --separator")
