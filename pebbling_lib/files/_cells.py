"""One line of a table as cells.

The csv module knows one kind of quote and no brackets, but `(0, 2)` is one label here.
"""

import re
from functools import cache

QUOTED = r""""(?:[^"]|"")*"|'[^']*'|“[^”]*”|„[^“”]*[“”]|‘[^’]*’"""
# Brackets, up to three deep. The quantifiers never give back, which keeps matching linear.
GROUP = r"[(\[{](?:[^()\[\]{}]|INNER)*+[)\]}]"
GROUP = GROUP.replace("INNER", GROUP).replace("INNER", GROUP).replace("|INNER", "")
NUMBER = re.compile(r"[-+]?(?:[0-9]+[.,]?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")
SPECIAL = re.compile(r"""["'“„‘(\[{]""")


def split(line: str, separator: str) -> list[str]:
    """Split at a separator outside quotes and brackets. A space stands for any run of blanks.

    >>> split('(0, 2), "a,b" ,c', ",")
    ['(0, 2)', '"a,b"', 'c']
    """
    if not SPECIAL.search(line):
        return line.split() if separator == " " else [c.strip() for c in line.split(separator)]
    if separator == " ":
        return re.findall(rf"(?:{QUOTED})(?!\S)|(?:{GROUP}|\S)+", line)
    return [cell.strip() for cell in _cell(separator).findall(line + separator)]


@cache
def _cell(separator: str) -> re.Pattern[str]:
    mark = re.escape(separator)
    return re.compile(rf"( *+(?:{QUOTED}) *+|(?:{GROUP}|[^{mark}])*+){mark}")


def unquote(cell: str) -> str:
    if cell[:1] in "\"'“„‘" and re.fullmatch(QUOTED, cell):
        return cell[1:-1].replace('""', '"').strip()
    return cell


def unwrap(cell: str) -> str:
    """Return what is inside the brackets, if one pair encloses everything."""
    bare = cell.strip().rstrip(",;")
    return bare[1:-1] if re.fullmatch(GROUP, bare) else cell


def listed_vertices(cell: str, vertices: set[str]) -> list[str]:
    """Return the vertices that a cell such as "b, c" lists, or else the cell itself."""
    for separator in ",; " if cell not in vertices else "":
        if separator in cell:
            parts = [unquote(part) for part in split(cell.strip("[]"), separator)]
            if vertices.issuperset(parts):
                return parts
    return [cell]


def is_number(cell: str) -> bool:
    return NUMBER.fullmatch(cell) is not None


def without_comment(line: str) -> str:
    """Cut off a closing comment, but leave labels such as C#, #7 and Room #2 alone."""
    if "#" not in line and "//" not in line and "%" not in line:
        return line
    comment = r"\s(?:#+|%|//)(?:\s|$)|(?<=[^\s,;|]) +#(?=[^\W\d])|(?<=[\s,;][0-9])#"
    for token in re.finditer(rf"(?<![^\s,;|:])(?:{QUOTED})|({comment})", line):
        before = line[: token.start()]
        glued = token[1] and not token[1][-1].isspace() and token.end() < len(line)
        if token[1] and not (glued and ("#" in before or len(re.split(r"[\s,;|]+", before)) < 2)):
            return before
    return line
