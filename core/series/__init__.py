"""Station series: filling their gaps, and mapping each date."""

from .dates import date_labels, regular_dates
from .records import gather, id_text, match_ids

__all__ = ["date_labels", "gather", "id_text", "match_ids", "regular_dates"]
