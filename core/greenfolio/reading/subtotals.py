"""Inventory rows that repeat what other rows hold."""

from __future__ import annotations

import re
from collections.abc import Sequence

from greenfolio.files.tables import TOTAL, Record
from greenfolio.quantities.units import plain
from greenfolio.reading.context import Context

_SUM = re.compile(r" ?[(（]?[合总小]计[)）]?$")  # not "total", as in "nitrogen, total"
_PART = re.compile(r"(?i)其中|of which\b")


def without_subtotals(table: Sequence[Record], context: Context) -> list[Record]:
    """An inventory less its rows of totals. One that totals no other row is reported."""
    kept, totals = list[Record](), list[Record]()
    for record in table:
        is_total = TOTAL.search(plain(record["process"])) or _SUM.search(record["flow"])
        if any(_PART.match(plain(record[name])) for name in ("process", "flow")):
            context.problems.add(record.at("flow"), "part-of-another", name=record["flow"][:40])
        (totals if is_total else kept).append(record)
    listed = {context.flow(record["flow"]).key for record in kept} if totals else ()
    for record in totals:
        if context.flow(_SUM.sub("", record["flow"])).key not in listed:
            context.problems.add(record.where, "total-of-nothing", name=record["flow"][:40])
    return kept
