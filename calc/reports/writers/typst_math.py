"""Formulas as calls to the functions of report.typ. Text reaches them only as string literals."""

from xml.etree.ElementTree import Element

from calc.core.notation import Notation

from ..layout import printable

_SIGN_CLASSES = {",": "punctuation", "°": "normal"} | dict.fromkeys("=≠→≤≥<>", "relation")
_ACCENTS = {"^": "\u0302", "→": "\u20d7", "˙": "\u0307", "¯": "\u0304"}
_SPACES = {"0.167em", "0.278em", "1em", "2em"}


def literal(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n") + '"'


def _sign(sign: str) -> str:
    if sign == "neg":
        return 'sign("unary","−"),'
    if sign.isalpha():
        return f'word("{sign}"),'
    return f'sign("{_SIGN_CLASSES.get(sign, "binary")}","{sign}"),'


# Each piece is an argument of `row`, with its comma.
TYPST = Notation(
    number=lambda text: f"{literal(printable(text))},",
    name=lambda text: f"variable({literal(printable(text))}),",
    sign=_sign,
    fence=lambda opening, content, closing: f'fenced("{opening}",row({content}),"{closing}"),',
    templates={
        "subscript": "math.attach(row({}),b:row({})),",
        "power": "math.attach(row({}),t:row({})),",
        "root": "math.sqrt(row({})),",
        "fraction": "math.frac(row({}),row({})),",
    },
)


def _token(node: Element) -> str:
    text = printable(node.text or "")
    if node.tag == "mo" and text.isalpha():
        return f"math.op({literal(text)})"
    if len(text) != 1 or node.tag in ("mn", "mtext"):
        return f"math.upright({literal(text)})"
    is_upright = node.get("mathvariant") == "normal" or "Α" <= text <= "Ω"
    glyph = f"[#symbol({literal(text)})]"
    return f"math.upright({glyph})" if is_upright else glyph


def from_mathml(node: Element) -> str:
    """Of a tree that `latex.tree_of` gave."""
    parts = [from_mathml(child) for child in node]
    row = parts[0] if len(parts) == 1 else f"row({','.join(parts or [literal('')])})"
    match node.tag:
        case "mi" | "mn" | "mo" | "mtext":
            return _token(node)
        case "mspace":
            return f"h({node.get('width') if node.get('width') in _SPACES else '0.2em'})"
        case "mfrac":
            return "math.frac({},{})".format(*parts)
        case "msqrt":
            return f"math.sqrt({row})"
        case "mroot":
            return "math.root({1},{0})".format(*parts)
        case "msub" | "munder":
            return "math.attach({},b:{})".format(*parts)
        case "msubsup" | "munderover":
            return "math.attach({},b:{},t:{})".format(*parts)
        case "mover" if node[1].text == "―":
            return f"math.overline({parts[0]})"
        case "mover" if node[1].text in _ACCENTS:
            return f'math.accent({parts[0]},"{_ACCENTS[node[1].text]}")'
        case "msup" | "mover":
            return "math.attach({},t:{})".format(*parts)
        case "mstyle":
            return f"math.{'display' if node.get('displaystyle') == 'true' else 'inline'}({row})"
    return f"math.lr({row})" if parts and node[0].get("fence") else row
