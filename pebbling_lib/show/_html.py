"""Pieces of a page. All text that passes through here is escaped."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from html import escape

# Each has a contrast of at least 3:1 against both white and near-black.
COLOURS = ("#2f81d6", "#d9622b", "#1f9a74", "#b765c9", "#a88a00", "#dd5588")
# Inline, as a notebook on the reader's own machine has no style sheet of ours.
SIDE_BY_SIDE = "display:flex;flex-wrap:wrap;justify-content:center;align-items:flex-end;gap:0 1.5em"


@dataclass(frozen=True, repr=False)
class Html:
    """Markup that a notebook displays, and the words that stand for it in plain text."""

    html: str
    text: str

    def __repr__(self) -> str:
        return self.text

    def _repr_html_(self) -> str:
        return self.html


def figure(svg: str, caption: str, **data: str) -> str:
    below = f"<figcaption>{escape(caption)}</figcaption>" if caption else ""
    # In single quotes, JSON's many double quotes need no escape.
    values = {name: escape(v, quote=False).replace("'", "&#39;") for name, v in data.items()}
    attributes = "".join(f" data-{name}='{value}'" for name, value in values.items())
    return f'<figure class="pebbling-figure"{attributes}>{svg}{below}</figure>'


def row(*figures: Html) -> Html:
    """Set figures side by side; on a narrow screen they wrap."""
    inside = "".join(item.html for item in figures)
    return Html(
        f'<div class="pebbling-row" style="{SIDE_BY_SIDE}">{inside}</div>',
        "\n".join(item.text for item in figures),
    )


def slider(name: str, frames: Mapping[object, Html]) -> Html:
    """Offer one figure for each value of `name`. Where scripts cannot run, all are shown."""
    if not frames:
        raise ValueError("a slider needs at least one frame")
    inside = "".join(
        f'<div class="pebbling-frame" data-value="{escape(str(value))}">{frame.html}'
        f'<div class="pebbling-value" style="text-align:center">{escape(f"{name}: {value}")}</div>'
        "</div>"
        for value, frame in frames.items()
    )
    return Html(
        f'<div class="pebbling-slider" data-name="{escape(name)}">'
        f'<div class="pebbling-frames" style="{SIDE_BY_SIDE}">{inside}</div></div>',
        "\n".join(f"{name} = {value}: {frame.text}" for value, frame in frames.items()),
    )


def table(header: Sequence[object], rows: Iterable[Sequence[object]]) -> Html:
    """Set out rows under a header.

    >>> table(["n", "π"], [(3, 4), (4, 8)])
    n | π
    3 | 4
    4 | 8
    """
    lines = [[str(cell) for cell in line] for line in [header, *rows]]
    if any(len(line) != len(header) for line in lines):
        raise ValueError(f"every row needs {len(header)} cells, as the header has")

    def cells(tag: str, line: list[str]) -> str:
        return "<tr>" + "".join(f"<{tag}>{escape(cell)}</{tag}>" for cell in line) + "</tr>"

    body = "".join(cells("td", line) for line in lines[1:])
    return Html(
        f'<div class="pebbling-table"><table><thead>{cells("th", lines[0])}</thead>'
        f"<tbody>{body}</tbody></table></div>",
        "\n".join(" | ".join(line) for line in lines),
    )
