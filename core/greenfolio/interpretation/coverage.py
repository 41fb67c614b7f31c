"""Completeness: inputs with no upstream data, emissions with no factor, and the data sets used."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import fsum
from typing import Literal

from greenfolio.dossier import Row
from greenfolio.faults import Finding, Severity, finding
from greenfolio.fields import EMISSIONS, SUPPLIES, Kind
from greenfolio.impacts.factors import PRINTED
from greenfolio.impacts.model import LifeCycle
from greenfolio.impacts.terms import needs_upstream
from greenfolio.inventory.content import content
from greenfolio.inventory.network import names_dataset
from greenfolio.inventory.totals import is_fresh_water
from greenfolio.quantities.units import MASS
from greenfolio.reference.datasets import DataSet
from greenfolio.reference.substances import Name
from greenfolio.text import NO_TEXT, Text, listing, say

Lacking = Literal["upstream", "factor", "credit"]


@dataclass(frozen=True)
class Gap:
    """A flow that adds nothing to the results because nothing is known of it.

    `share` is by mass, among the purchases or the emissions. Water and exhaust gas would drown
    the rest, so they stand outside both.
    """

    lacks: Lacking
    kind: Kind
    flow: Name
    mass: float | None
    share: float | None


@dataclass(frozen=True)
class DataSetUse:
    """A data set, the flows that take it, and the categories for which it has nothing."""

    id: str
    name: Text
    source: Text
    region: str
    year: int | None
    note: Text
    origin: Literal["dossier", "shared", "library"]
    is_proxy: bool
    flows: tuple[Name, ...]
    lacks: tuple[Text, ...]
    confidential: bool


@dataclass(frozen=True)
class Coverage:
    """`purchases` and `emissions` are the shares by mass that the results cover."""

    gaps: tuple[Gap, ...]
    purchases: float | None
    emissions: float | None
    datasets: tuple[DataSetUse, ...]


def _mass(row: Row, model: LifeCycle) -> float | None:
    size = content(row, MASS)
    return None if size is None else float(size) * model.per_unit(row, outside=True)


def _is_bulk(row: Row) -> bool:
    return is_fresh_water(row) or bool(row.flow.substance and row.flow.substance.role)


def _lacking_rows(model: LifeCycle) -> Iterator[tuple[Lacking, Row]]:
    supplied = {term.row for term in model.terms if term.dataset and term.profile.known.any()}
    direct = {term.row: term.profile for term in model.terms if term.role == "direct"}
    for row in model.network.rows:
        if row in supplied or not row.amount:
            continue
        if row in model.credited:
            yield "credit", row
        elif needs_upstream(row, model.network):
            yield "upstream", row
        elif row.kind not in SUPPLIES and row in direct and not direct[row].known.any():
            yield "factor", row


def coverage(model: LifeCycle) -> Coverage:
    rows = [row for row in model.network.rows if not _is_bulk(row)]
    groups = {
        "upstream": {row for row in rows if needs_upstream(row, model.network)},
        "factor": {row for row in rows if row.kind in EMISSIONS},
        "credit": set[Row](),
    }
    wholes = {
        lacks: fsum(_mass(row, model) or 0 for row in group) for lacks, group in groups.items()
    }
    lacking: dict[tuple[Lacking, Kind, str], list[Row]] = defaultdict(list)
    for lacks, row in _lacking_rows(model):
        lacking[lacks, row.kind, row.flow.key].append(row)
    gaps = []
    for (lacks, kind, _), members in lacking.items():
        masses = [mass for row in members if (mass := _mass(row, model)) is not None]
        counted = masses and members[0] in groups[lacks] and wholes[lacks]
        share = fsum(masses) / wholes[lacks] if counted else None
        gaps.append(Gap(lacks, kind, members[0].flow, fsum(masses) if masses else None, share))

    def covered(lacks: str) -> float | None:
        missed = fsum(gap.share or 0 for gap in gaps if gap.lacks == lacks)
        return max(1 - missed, 0.0) if wholes[lacks] else None

    gaps.sort(key=lambda gap: (gap.lacks != "upstream", gap.lacks, -(gap.share or 0)))
    return Coverage(tuple(gaps), covered("upstream"), covered("factor"), tuple(_datasets(model)))


def _datasets(model: LifeCycle) -> Iterator[DataSetUse]:
    owned = {id(own.dataset): own for own in model.dossier.datasets}
    used: dict[int, tuple[DataSet, dict[str, Name]]] = {}
    for term in model.terms:
        if term.dataset and (term.row in model.credited or model.times(term) or term.row.partial):
            used.setdefault(id(term.dataset), (term.dataset, {}))[1][term.row.flow.key] = (
                term.row.flow
            )
    for dataset, flows in sorted(used.values(), key=lambda use: use[0].id):
        own, known = (
            owned.get(id(dataset)),
            model.maker.factors.of_dataset(dataset).known.T,
        )
        yield DataSetUse(
            id=dataset.id,
            name=dataset.name,
            source=dataset.source,
            region=dataset.region,
            year=dataset.year,
            note=dataset.note,
            origin="library" if own is None else "shared" if own.shared else "dossier",
            is_proxy=dataset.is_foreign,
            flows=tuple(flows.values()),
            lacks=tuple(
                c.label for c, has in zip(model.categories, known, strict=True) if not has.any()
            ),
            confidential=bool(own and own.confidential),
        )


def coverage_findings(model: LifeCycle, uses: Sequence[DataSetUse]) -> Iterator[Finding]:
    substances = model.dossier.rulebook.substances
    hints: dict[str, Text] = {}
    for lacks, row in _lacking_rows(model):
        if row.flow.key not in hints:
            hints[row.flow.key] = (
                NO_TEXT if row.flow.substance else substances.suggest(row.flow.text.zh)
            )
        hint = hints[row.flow.key]
        if row.flow.key == "steam" and lacks != "factor" and row.background is None:
            hint = say("steam-needs-heat")
        code = {"upstream": "no-background", "factor": "no-factor", "credit": "no-credit"}[lacks]
        severity: Severity = (
            "info" if lacks == "factor" and (_is_bulk(row) or row.kind == "other") else "warning"
        )
        yield finding(
            code, severity, row.where, [row.flow.key], name=row.flow.text, unit=row.unit, hint=hint
        )
    for term in model.terms:
        known, row = term.profile.known, term.row
        if term.role == "direct" and known.any() and not known[PRINTED].any():
            yield finding(
                "no-printed-factor", "warning", row.where, [row.flow.key], name=row.flow.text
            )
    for row in model.network.rows:
        if row.kind == "coproduct" and names_dataset(row) and row not in model.credited:
            yield finding(
                "unused-background", "info", row.where, [row.flow.key], name=row.flow.text
            )
    yield from _dataset_findings(model, uses)


def _dataset_findings(model: LifeCycle, uses: Sequence[DataSetUse]) -> Iterator[Finding]:
    owned = {own.dataset.id: own for own in reversed(model.dossier.datasets)}
    for use in uses:
        own = owned[use.id] if use.origin != "library" else None
        where, about = own.where if own else None, [f"dataset:{use.id}"]
        if use.lacks:
            yield finding(
                "partial-background",
                "warning" if own else "info",
                where,
                about,
                name=use.name,
                categories=listing(use.lacks),
            )
        if use.is_proxy:
            yield finding("proxy-data", "info", where, about, name=use.name, region=use.region)
        for flow in model.maker.factors.of_dataset(own.dataset).unmatched if own else ():
            hint = (
                NO_TEXT
                if flow.substance
                else model.dossier.rulebook.substances.suggest(flow.text.zh)
            )
            name = say("pair", a=use.name, b=flow.text)
            yield finding(
                "no-factor", "warning", where, [*about, flow.key], name=name, unit="kg", hint=hint
            )
    used = {use.id for use in uses}
    earlier = {
        n for p in model.dossier.periods[1:] for r in p.rows for n in (r.background, r.flow.text.zh)
    }
    for id, own in owned.items():
        if not own.shared and id not in used and id not in earlier:
            yield finding("unused-dataset", "warning", own.where, ["private"], name=id)
