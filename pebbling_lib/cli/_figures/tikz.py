"""A picture as TikZ, with named nodes and styles for its author to edit."""

from cmath import phase
from math import degrees

from .scene import AMBER, BLUE, GREY, ORANGE, Scene

CENTIMETRES_TO_AN_EDGE = 1.6
WIDEST = 500  # centimetres; TeX's lengths end at 575
ESCAPES = {ord(c): rf"\{c}" for c in "#$%&_{}"} | {
    ord("\\"): r"\textbackslash{}",
    ord("^"): r"\textasciicircum{}",
    ord("~"): r"\textasciitilde{}",
    ord("<"): r"\textless{}",
    ord(">"): r"\textgreater{}",
    ord("|"): r"\textbar{}",
    ord('"'): r"\texttt{\char34}",
    ord("`"): r"\texttt{\char18}",
    ord("-"): "{-}",  # two would join into a dash
}
STYLES = r"""  every node/.style={font=\small},
  vertex/.style={circle, draw=pebblingGrey, thick, inner sep=1pt, minimum size=3.5mm},
  pile/.style={fill=pebblingAmber, minimum size=6.5mm},
  target/.style={draw=pebblingBlue, line width=2pt},
  link/.style={pebblingGrey, thick},
  move/.style={-stealth, pebblingOrange, line width=2pt},"""


def picture(scene: Scene) -> str:
    node = {v: f"v{i}" for i, v in enumerate(scene.graph)}
    radius = max(1, *map(abs, scene.places.values()))
    unit = min(CENTIMETRES_TO_AN_EDGE, WIDEST / 2 / radius)
    colours = {"Amber": AMBER, "Blue": BLUE, "Grey": GREY, "Orange": ORANGE}
    lines = [
        r"% Needs \usepackage{tikz}. Include it with \input.",
        *(rf"\providecolor{{pebbling{name}}}{{HTML}}{{{code}}}%" for name, code in colours.items()),
        rf"\begin{{tikzpicture}}[x={unit:.2f}cm, y={unit:.2f}cm,",
        STYLES + "]",
    ]
    for v, z in scene.places.items():
        style = "vertex" + ", pile" * (v in scene.pebbles) + ", target" * (v in scene.target)
        side, label = round(degrees(phase(scene.label_side(v)))), scene.label(v).translate(ESCAPES)
        lines += [
            rf"  \node[{style}] ({node[v]}) at ({z.real:.2f}, {z.imag:.2f}) "
            f"{{{scene.pebbles.get(v, '')}}};",
            rf"  \node[anchor={(side + 180) % 360}] at ({node[v]}.{side % 360}) {{{label}}};",
        ]
    lines += [rf"  \draw[link] ({node[u]}) -- ({node[v]});" for u, v in scene.graph.edges]
    for (u, v), times in scene.arrows.items():
        count = rf" node[auto, black] {{$\times {times}$}}" * (times > 1)
        lines.append(rf"  \draw[move] ({node[u]}) --{count} ({node[v]});")
    return "\n".join([*lines, r"\end{tikzpicture}%", ""])
