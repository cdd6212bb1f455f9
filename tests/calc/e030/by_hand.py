"""E.030's formulas written out from its text, sharing no code with `calc`."""


def factor_C(T, TP, TL, *, ramp):
    """Table 6."""
    if ramp and T < 0.2 * TP:
        return 1 + 7.5 * T / TP
    if T <= TP:
        return 2.5
    return 2.5 * TP / T if T < TL else 2.5 * TP * TL / T**2


def warned(result):
    """The warnings about the case, without doubtful readings."""
    return " ".join(notice.texto for notice in result.avisos if notice.clase == "advertencia")


def told(result):
    return " ".join(notice.texto for notice in result.avisos)


def column(table, heading):
    [name] = (name for name, column in table.columns.items() if column.label == heading)
    return [row[name] for row in table]
