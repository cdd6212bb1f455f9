"""Pieces of HTML that several panels show. Text is escaped here; `content` is already HTML."""

from html import escape

from calc.core.markup import output_html
from calc.reports.rich import html_of


def paragraph(text: str, kind: str) -> str:
    return f'<p class="{kind}">{html_of(text)}</p>' if text else ""


def output(name: str, label: str, text: str, kind: str = "number") -> str:
    return output_html(name, label, escape(text), kind)


def answer(content: str, source: str) -> str:
    """Some outputs, over the line that says where they come from."""
    return f'<dl class="cg-outputs">{content}</dl>{paragraph(source, "cg-source")}'


def folded(title: str, content: str, *, about: str = "", is_open: bool = False) -> str:
    head = f"<summary>{escape(title)}</summary>{paragraph(about, 'cg-help')}"
    return f"<details{' open' * is_open}>{head}{content}</details>"
