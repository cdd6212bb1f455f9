"""What the panel shows of a result table's envelope."""

from html import escape
from typing import Any

import numpy as np

from calc.core import format_number
from calc.core.markup import notices_html, table_html
from calc.core.text import quoted, with_unit
from calc.edificio.analisis import EnvolventeDeTabla
from calc.edificio.analisis.sums import LETTERS
from widgets.kit.panel import View

from .parts import answer, folded, output

_MOST_ROWS = 150
_MOST_MEMBERS = 2000


def _answer(envelope: EnvolventeDeTabla, at: int, *, is_example: bool) -> str:
    table, name = envelope.tabla, envelope.componentes[at]
    ends = {
        "maximo": (f"{name} máx.", envelope.maximo[:, at].max()),
        "minimo": (f"{name} mín.", envelope.minimo[:, at].min()),
    }
    outputs = "".join(
        output(key, label, with_unit(format_number(value, 5), table.unidades[name]))
        for key, (label, value) in ends.items()
    )
    if lifted := len(envelope.levantamientos):
        count = f"{lifted} de {len(envelope.maximo)} apoyos"
        outputs += output("levantamiento", "Levantamiento", count, "fail")
    origin = quoted(table.archivo) + (f", hoja {quoted(table.hoja)}" if table.hoja else "")
    about = (
        f"{'Reacciones inventadas, de ejemplo' if is_example else origin}. {envelope.titulo}. "
        f"Puntos: {format_number(len(envelope.maximo), 7)}."
    )
    warnings = notices_html(notice for notice in envelope.avisos if notice.is_warning)
    return answer(outputs, about) + warnings


def _details(envelope: EnvolventeDeTabla, at: int, member: str | None) -> str:
    count = len(envelope.maximo)
    points = (envelope._members(at)[member] if member else np.arange(count))[:_MOST_ROWS]
    rest = f"Se muestran {len(points)} puntos de {count}; la descarga los trae todos."
    by_point = table_html(envelope._point_table(at, points, with_sums=True))
    uplift = envelope.tabla_de_levantamientos
    reading = "".join(f"<p>{escape(line)}</p>" for line in repr(envelope.tabla).splitlines())
    notes = notices_html(notice for notice in envelope.avisos if not notice.is_warning)
    letters = "" if envelope._is_from_file else LETTERS
    about = f"{envelope._seismic.statement} {letters}" if envelope._seismic else letters
    return "".join(
        (
            folded("Extremos", table_html(envelope.extremos), is_open=True),
            folded("Punto por punto", by_point, about=rest * (len(points) < count)),
            folded("Combinaciones", table_html(envelope.combinaciones), about=about),
            folded("Cómo se leyó la tabla", reading + notes),
            folded("Levantamiento", table_html(uplift)) if uplift else "",
        )
    )


def envelope_view(
    envelope: EnvolventeDeTabla, component: str | None, member: str | None, *, is_example: bool
) -> tuple[View, dict[str, Any]]:
    """Also each selector's options. A choice that no longer exists gives way to the main one."""
    if not component or component not in envelope.componentes:
        component = envelope.componente_principal
    members = envelope.elementos(component)[:_MOST_MEMBERS]
    member = member if member in members else next(iter(members), None)
    at = envelope.componentes.index(component)
    view = View(
        _answer(envelope, at, is_example=is_example),
        envelope.figuras(component, member),
        _details(envelope, at, member),
    )
    return view, {
        "ver_componente": {"options": envelope.componentes, "shown": component},
        "ver_elemento": {"options": members, "shown": member},
    }
