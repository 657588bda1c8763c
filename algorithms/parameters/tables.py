"""Settings for what a table leaves ambiguous."""

from __future__ import annotations

from ..framework.translation import tr
from .basic import Parameter, choice


def date_order() -> Parameter:
    help = tr(
        "How to read dates such as 01/02/2024. Automatic goes by the dates that can only be read one way, and stops "
        "if there are none."
    )
    options = {
        "automatic": tr("Automatic"),
        "day_first": tr("Day first (31/01/2024)"),
        "month_first": tr("Month first (01/31/2024)"),
    }
    return choice("DATE_ORDER", tr("Order of day and month"), help, options)
