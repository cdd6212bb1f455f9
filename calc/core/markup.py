"""Results and tables as HTML with MathML. Every piece of text is escaped here."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from html import escape
from typing import Protocol

from .line_breaks import BREAK, breakable
from .notation import MATHML
from .sheet import Step
from .sources import Notice, Source
from .tables import Table
from .text import format_value

_ANSWER_DIGITS = 4
_BREAKABLE = breakable(MATHML)


class Worked(Protocol):
    @property
    def pasos(self) -> list[Step]: ...


def math_html(mathml: str) -> str:
    return f'<math displaystyle="true">{mathml}</math>'


def output_html(name: str, label: str, value_html: str, kind: str) -> str:
    return (
        f'<div class="cg-output cg-{kind}" data-output="{escape(name)}">'
        f"<dt>{escape(label)}</dt><dd>{value_html}</dd></div>"
    )


def _step_as_output(name: str, step: Step) -> str:
    kind = "number"
    value = f"{math_html(MATHML.symbol(step.symbol))} = " + escape(step.shown(_ANSWER_DIGITS))
    if isinstance(step.value, str):
        kind, value = "words", escape(step.value)
    elif name == "cumple":
        kind, value = ("pass", "✓ Cumple") if step.value else ("fail", "✗ No cumple")
    elif isinstance(step.value, bool):
        kind, value = "words", format_value(step.value).capitalize()
    return output_html(name, step.label, value, kind)


def cited(source: Source, clause: str) -> str:
    return f"{source.name}, {clause}" if clause else source.name


def answer_html(outputs: Mapping[str, Step], rule: str, source: Source, clause: str) -> str:
    answers = "".join(_step_as_output(name, step) for name, step in outputs.items())
    ruling = f'<p class="cg-rule">{escape(rule)}</p>' if rule else ""
    standing = f" <strong>{escape(source.standing)}</strong>" if source.caution else ""
    origin = f'<p class="cg-source">{escape(cited(source, clause))}.{standing}</p>'
    return f'<dl class="cg-outputs">{answers}</dl>{ruling}{origin}'


def notices_html(notices: Iterable[Notice]) -> str:
    items = "".join(
        f'<li class="cg-notice{" cg-warning" * notice.is_warning}">'
        f"<strong>{escape(notice.heading)}.</strong> {escape(notice.texto)}</li>"
        for notice in notices
    )
    return f'<ul class="cg-notices">{items}</ul>' if items else ""


def step_html(step: Step, text: Callable[[str], str] = escape) -> str:
    members = (map(math_html, member.split(BREAK)) for member in step.working(_BREAKABLE))
    pieces = ["</span><span>".join(member) for member in members]  # a line wraps between spans
    if not isinstance(step.value, str | bool):
        pieces.insert(0, math_html(MATHML.symbol(step.symbol)))
    pieces.append(f"<b>{escape(step.shown())}</b>")
    sign = "→" if step.kind == "condicion" else "="
    line = "".join(f"<span>{sign if i else ''} {piece}</span>" for i, piece in enumerate(pieces))
    origin = " · ".join(part for part in (step.clause, step.detail) if part)
    return (
        f'<li data-step="{escape(step.id)}"><div class="cg-step-label">{text(step.label)} '
        f'<small>{escape(origin)}</small></div><div class="cg-step-line">{line}</div></li>'
    )


def steps_html(result: Worked) -> str:
    return f'<ol class="cg-steps">{"".join(map(step_html, result.pasos))}</ol>'


def grid_html(
    title: str,
    headings: Sequence[str],
    rows: Iterable[Iterable[str]],
    kinds: Sequence[str] = (),
    *,
    has_caption: bool = True,
    style: str = "cg-table",
    cell: Callable[[str], str] = escape,
) -> str:
    """Cells that are already text, in rows of any length. `kinds` gives each column a class."""
    classes = {column: f' class="{kind}"' for column, kind in enumerate(kinds)}

    def line(cells: Iterable[str], start: str, end: str) -> str:
        tags = (f"<{start}{classes.get(i, '')}>{cell(c)}</{end}>" for i, c in enumerate(cells))
        return f"<tr>{''.join(tags)}</tr>"

    head = line(headings, 'th scope="col"', "th")
    body = "".join(line(row, "td", "td") for row in rows)
    caption = f"<caption>{escape(title)}</caption>" * has_caption
    return (
        f'<div class="cg-scroll" tabindex="0" role="group" aria-label="{escape(title)}">'
        f'<table class="{style}">{caption}<thead>{head}</thead><tbody>{body}</tbody></table></div>'
    )


def table_html(table: Table) -> str:
    kinds = [
        "cg-text" if any(isinstance(row.get(name), str) for row in table) else "cg-figure-cell"
        for name in table.columns
    ]
    title = f"{table.title} ({table.clause})" if table.clause else table.title
    return grid_html(title, [c.heading for c in table.columns.values()], table.cells(), kinds)
