"""The order of a result's warnings."""

from calc.core import Sheet


def primero_los_del_caso(sheet: Sheet) -> None:
    """The copy's doubts come with every result, and would bury what is wrong with this one."""
    sheet.notices.sort(key=lambda notice: notice.clase != "advertencia")
