"""A Markdown cell as HTML, and what a piece of HTML says and refers to."""

import base64
import re
from collections.abc import Mapping
from contextlib import suppress
from html import unescape
from html.parser import HTMLParser
from typing import Any, NamedTuple
from urllib.parse import unquote

from nbconvert.filters.markdown_mistune import IPythonRenderer, MarkdownWithMath, MathInlineParser

from calc.reports.latex import mathml

_ATTACHMENT = re.compile(r"""(?<=src=)(["'])attachment:(.*?)\1""")
_CSS_URL = re.compile(r"""url\(\s*["']?(.*?)["']?\s*\)""")
_LATEX = re.compile(r"\$+[^$]+\$+|\\begin\{.*\\end\{[^}]*\}|\\[(\[].*?\\[)\]]", re.DOTALL)
_TABLE_ROW = re.compile(r"^\|.*", re.MULTILINE)
_INLINE = re.compile(r"(?<![0-9])\$(?! )[^$]+(?<! )\$(?![0-9])")  # and not two prices
# After a dollar sign: a number and no LaTeX, up to a sign that starts another price or a formula.
_PRICE = r"[0-9][^$\\^_{]*(?:\$[0-9]|[\s(]\$[^\s.,;:)])| [0-9][^$\\^_{=]*\s\$ [0-9]"
_BARS = re.compile(r"(?<!\\)\|([^|]*)(?<!\\)\|")
_FORMULA = re.compile(r"<math.*?</math>", re.DOTALL)
_IN_ITS_PLACE = "[fórmula]"
_HEADINGS = ("h1", "h2", "h3", "h4", "h5", "h6")


class Prose(NamedTuple):
    html: str
    has_latex: bool  # left for MathJax


class _Parser(MathInlineParser):
    """Jupyter would set «de $25 a $30» as a formula, and drop its signs and spaces."""

    SPECIFICATION = MathInlineParser.SPECIFICATION | {
        "inline_math_tex": rf"(?!\$(?:{_PRICE})){MathInlineParser.INLINE_MATH_TEX}"
    }


class _Renderer(IPythonRenderer):
    has_latex = False

    def _left(self, latex: str) -> str:
        self.has_latex = True
        return latex

    def inline_math(self, body: str) -> str:
        return mathml(body, is_block=False) or self._left(super().inline_math(body))

    def block_math(self, body: str) -> str:
        return mathml(body, is_block=True) or self._left(super().block_math(body))

    def latex_environment(self, name: str, body: str) -> str:
        return self._left(super().latex_environment(name, body))

    def block_html(self, html: str) -> str:
        """Markdown does not look inside, where teachers put formulas too."""
        html = super().block_html(html)
        return self._left(html) if _LATEX.search(html) else html

    def text(self, text: str) -> str:
        """A dollar sign that is still here is a price. In an element, MathJax leaves it alone."""
        return super().text(text).replace("$", "<span>$</span>")

    def _embed_image_or_attachment(self, src: str) -> str:
        """Left for later, with those of `<img>` tags. Here a missing one would end the page."""
        return src


def _data_url(bundle: Mapping[str, Any]) -> str:
    kind, content = next(iter(bundle.items()))
    text = "".join(content).strip()
    encoded = base64.b64encode(text.encode()).decode() if text.startswith("<") else text  # SVG
    return f"data:{kind};base64,{''.join(encoded.split())}"


def _without_bars(row: re.Match[str]) -> str:
    """The bars of `$|V|$` would end a table's cell."""
    return _INLINE.sub(lambda formula: _BARS.sub(r"\\lvert \1\\rvert{}", formula[0]), row[0])


def prose(source: str, attachments: Mapping[str, Any] | None = None) -> Prose:
    def attached(match: re.Match[str]) -> str:
        names = (unescape(match[2]), unquote(unescape(match[2])))
        bundle = next(filter(None, map((attachments or {}).get, names)), None)
        return f'"{_data_url(bundle)}"' if bundle else '""'

    renderer = _Renderer(escape=False)
    markdown = MarkdownWithMath(renderer, inline=_Parser(hard_wrap=False))
    html = markdown.render(_TABLE_ROW.sub(_without_bars, source))
    return Prose(_ATTACHMENT.sub(attached, html), renderer.has_latex)


def _in_a_line(formula: re.Match[str]) -> str:
    """As plain text, wL²/8 would read «wL28»."""
    return _IN_ITS_PLACE if re.search(r"<m(frac|sup|subsup|sqrt|root)", formula[0]) else formula[0]


class Reading(HTMLParser):
    """Of some HTML: its first heading and paragraph, all its text, and the addresses in it."""

    def __init__(self, html: str) -> None:
        super().__init__()
        self.addresses: list[str] = []
        self._pieces: list[str] = []
        self._firsts: dict[str, str] = {}
        self._starts: dict[str, int] = {}
        self._is_unseen = False
        with suppress(AssertionError):  # how the parser meets a broken `<![`
            self.feed(_FORMULA.sub(_in_a_line, html))
        self.text = self._since(0)
        self.heading, self.paragraph = self._firsts.get("h", ""), self._firsts.get("p", "")

    def _since(self, start: int) -> str:
        return " ".join("".join(self._pieces[start:]).split())

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._is_unseen = tag in ("script", "style") or ("class", "anchor-link") in attrs
        self._starts[tag] = len(self._pieces)
        self._pieces += [" "] if tag in ("br", "td", "th") else []
        for name, value in attrs:
            if value and name in ("src", "href", "poster", "data"):
                self.addresses.append(value)
            elif value and name == "style":
                self.addresses += _CSS_URL.findall(value)

    def handle_endtag(self, tag: str) -> None:
        self._is_unseen = False
        kind = "h" if tag in _HEADINGS else tag
        if kind in ("h", "p") and tag in self._starts and not self._firsts.get(kind):
            text = self._since(self._starts[tag])
            self._firsts[kind] = "" if text == _IN_ITS_PLACE else text

    def handle_data(self, data: str) -> None:
        if not self._is_unseen:
            self._pieces.append(_LATEX.sub(_IN_ITS_PLACE, data))
