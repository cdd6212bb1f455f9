"""An exam's hand-ins: each row of the sheet says which version its student was given."""

from collections.abc import Sequence
from dataclasses import replace

from calc.core import InputError
from calc.core.text import fold, quoted

from .hand_ins import HandIn
from .key import Key, Variant
from .roster import Student, check_size, code_of
from .submissions import Incident


def seat(exam: Key, items: Sequence[HandIn | Incident]) -> tuple[Key, list[HandIn | Incident]]:
    """A key with a variant for each student, and the hand-ins as that key knows them."""

    def version_of(item: HandIn) -> Variant | None:
        return exam.variants.get(fold(item.fingerprint).removeprefix("version").strip(".)"))

    sat: dict[str, set[str]] = {}
    for item in items:
        if isinstance(item, HandIn) and (version := version_of(item)):
            sat.setdefault(code_of(item.student), set()).add(version.student.id)
    check_size(len(sat))
    variants: dict[str, Variant] = {}
    seated: list[HandIn | Incident] = []
    for item in items:
        if isinstance(item, Incident):
            seated.append(item)
        elif (version := version_of(item)) is None:
            known = ", ".join(each.student.id for each in exam.variants.values())
            said = (
                f"No hay versión {quoted(item.fingerprint)}"
                if item.fingerprint
                else "Falta la versión"
            )
            seated.append(Incident(item.origin, "ilegible", f"{said}; son {known}."))
        else:
            code = code_of(item.student)
            variants.setdefault(code, replace(version, student=Student(item.student, item.name)))
            if len(sat[code]) > 1:
                detail = f"Aparece con las versiones {', '.join(sorted(sat[code]))}; deja solo una."
                seated.append(Incident(item.origin, "repetida", detail))
            else:
                seated.append(item._replace(fingerprint=version.fingerprint))
    if not variants:
        first = next(
            (f" {item.origin}: {item.detail}" for item in seated if isinstance(item, Incident)), ""
        )
        raise InputError(None, f"No hay ningún examen que calificar.{first}")
    return replace(exam, variants=variants, is_exam=False), seated
