"""Rows of totals, which a spreadsheet puts under its data and which would pass for more of it."""

import math
import re
from collections.abc import Mapping, Sequence
from typing import Any

_OVER_A_RANGE = re.compile(
    r"\b(?:SUM|SUBTOTAL|AVERAGE|MEDIAN|MAX|MIN|STDEV[.A-Z]*)\((?:\d+,)?([A-Z]+)\d+:([A-Z]+)\d+\)"
)


def sums_its_column(formula: str, column: str) -> bool:
    """Whether a formula in this column (`B`) is a total or a statistic of that same column."""
    formula = re.sub(r"[$\s]", "", formula).upper()
    return (column, column) in _OVER_A_RANGE.findall(formula) or bool(
        re.fullmatch(rf"\+?{column}\d+(\+{column}\d+)+", formula)
    )


def ends_in_a_total(records: Sequence[Mapping[str, Any]]) -> bool:
    """Whether the last has no name, and two or more figures that each add up those above."""
    if len(records) < 3:
        return False
    *above, last = records
    return sum(map(bool, last.values())) > 1 and all(
        isinstance(value, float)
        and math.isclose(value, sum(row.get(name, 0) for row in above))
        and sum(bool(row.get(name)) for row in above) != 1
        for name, value in last.items()
    )
