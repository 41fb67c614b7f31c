"""Inventory rows that repeat what other rows hold."""

from __future__ import annotations

import re
from collections.abc import Sequence

from greenfolio.faults import Problems
from greenfolio.files.tables import TOTAL, Record
from greenfolio.quantities.units import plain

_SUM = re.compile(r"\s*[(（]?[合总小]计[)）]?$")  # not "total", as in "nitrogen, total"
_PART = re.compile(r"(?i)其中|of which\b")


def without_subtotals(table: Sequence[Record], problems: Problems) -> list[Record]:
    """An inventory less its rows of totals. One that totals no other row is reported."""
    kept, totals = list[Record](), list[Record]()
    for record in table:
        is_total = TOTAL.search(plain(record["process"])) or _SUM.search(record["flow"])
        if any(_PART.match(plain(record[name])) for name in ("process", "flow")):
            problems.add(record.at("flow"), "part-of-another", name=record["flow"][:40])
        (totals if is_total else kept).append(record)
    listed = {record["flow"] for record in kept}
    for record in totals:
        if _SUM.sub("", record["flow"]) not in listed:
            problems.add(record.where, "total-of-nothing", name=record["flow"][:40])
    return kept
