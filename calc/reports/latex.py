"""LaTeX as MathML, which needs no script. The converter garbles some commands without an error,
so only those listed here reach it."""

import re
from collections.abc import Collection
from functools import lru_cache
from xml.etree import ElementTree

from calc.core import InputError
from calc.core.text import quoted, suggestion

MAX_LATEX = 500
_GREEK = (
    "alpha beta gamma delta epsilon varepsilon zeta eta theta kappa lambda mu nu xi pi rho sigma "
    "tau phi varphi chi psi omega Gamma Delta Theta Lambda Pi Sigma Phi Psi Omega"
)
_OTHERS = (
    "frac dfrac sqrt left right text mathrm sum int partial infty circ cdot times div pm le leq ge "
    "geq ne neq approx to rightarrow Rightarrow ldots sin cos tan ln log exp max min quad qquad "
    ", ; % { }"
)
_KNOWN = {*_GREEK.split(), *_OTHERS.split(), " "}
# A page leaves these to MathJax, which sets them better; a statement has no MathJax.
_PASSABLE = (
    "tfrac displaystyle overline bar hat vec dot mathbf operatorname prime lt gt mp equiv sim "
    "propto cdots dots ell perp parallel leftarrow uparrow downarrow arcsin arccos arctan $"
)
COMMANDS = _KNOWN | set(_PASSABLE.split())
_COMMAND = re.compile(r"\\([A-Za-z]+|.)", re.DOTALL)
# The converter takes `\text{…}` as it stands, and has no rows, columns or comments.
_BEYOND = re.compile(r"\\text\s*\{[^}]*[<>\\${]|[&#]|(?<!\\)%")
TOKENS = ("mi", "mn", "mo", "mtext")
_ARITY = dict.fromkeys(("mfrac", "mroot", "msub", "msup", "munder", "mover"), 2)
_ARITY |= dict.fromkeys(("msubsup", "munderover"), 3)
_TAGS = {"math", "mrow", "mstyle", "msqrt", "mspace", *TOKENS, *_ARITY}
_ATTRIBUTES = {"display", "displaystyle", "mathvariant", "stretchy", "fence", "form", "accent"}
_MAX_DEPTH = 40


def _converted(latex: str, is_block: bool, known: Collection[str]) -> str | None:
    if _BEYOND.search(latex) or any(name not in known for name in _COMMAND.findall(latex)):
        return None
    from latex2mathml.converter import convert  # slow to import, and few pages have formulas

    try:
        markup = convert(latex.strip(), display="block" if is_block else "inline")
        fractions = ElementTree.fromstring(markup).iterfind(".//{*}mfrac")
    except Exception:  # it has a dozen kinds, with no base of their own
        return None
    bare = _COMMAND.sub("", latex)
    is_whole = bare.count("{") == bare.count("}") and all(len(f) == 2 for f in fractions)
    # HTML needs no namespace, and a heading's anchor would turn it into a prefix.
    return re.sub(' xmlns="[^"]*"', "", markup, count=1) if is_whole else None


def mathml(latex: str, *, is_block: bool) -> str | None:
    """None for what is not surely right this way."""
    return _converted(latex, is_block, _KNOWN)


@lru_cache(maxsize=4096)
def tree_of(latex: str, is_block: bool) -> ElementTree.Element:
    """MathML of only the elements that every writer draws, or an error that says why not."""
    if len(latex) > MAX_LATEX:
        raise InputError(None, f"una fórmula de LaTeX tiene a lo más {MAX_LATEX} caracteres.")
    for name in _COMMAND.findall(latex):
        if name not in COMMANDS:
            hint = suggestion(f"\\{name}", sorted(f"\\{known}" for known in COMMANDS))
            hint = hint if hint.endswith("?") else "No hay matrices ni varios renglones."
            raise InputError(None, f"no se admite «\\{name[:30]}» en {quoted(latex)}. {hint}")
    if _BEYOND.search(latex):
        problem = "no admite & ni #; el por ciento es \\%, y \\text{…} solo lleva palabras"
        raise InputError(None, f"la fórmula {quoted(latex)} {problem}.")
    is_shallow = latex.count("{") + latex.count("\\left") + latex.count("\\sqrt") <= 2 * _MAX_DEPTH
    with_commas = re.sub(r"(?<=[0-9])\{,\}(?=[0-9])", r"\\text{,}", latex)  # a decimal one
    markup = _converted(with_commas, is_block, COMMANDS) if is_shallow else None
    if markup is None or not _tidied(tree := ElementTree.fromstring(markup), 0):
        raise InputError(None, f"la fórmula {quoted(latex)} está incompleta; revisa sus llaves.")
    return tree


def _tidied(node: ElementTree.Element, depth: int) -> bool:
    """Whether it is whole. It drops the attributes that no writer reads."""
    kept = _ATTRIBUTES | ({"width"} if node.tag == "mspace" else set())
    node.attrib = {name: value for name, value in node.attrib.items() if name in kept}
    if node.tag == "msup" and len(node) == 2 and "".join(node[1].itertext()) == "∘":
        node.tag, node[1] = "mrow", ElementTree.fromstring('<mi mathvariant="normal">°</mi>')
    if node.tag == "mi" and (node.text or "").isalpha() and len(node.text or "") > 1:
        node.tag = "mo"  # a function's name, which takes a space after it
    is_known = node.tag in _TAGS and len(node) == _ARITY.get(node.tag, len(node))
    is_known &= not (node.tag in TOKENS and (len(node) or "\\" in (node.text or "")))
    return is_known and depth < _MAX_DEPTH and all(_tidied(child, depth + 1) for child in node)
