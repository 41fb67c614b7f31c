"""Which limit applies, and whether a value meets it, in exact arithmetic."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from fractions import Fraction

from greenfolio.dossier import StatedLimit
from greenfolio.quantities.display import show_exact
from greenfolio.quantities.parsing import Measurement
from greenfolio.quantities.units import Quantity
from greenfolio.standards.indicators import Indicator, Limit
from greenfolio.standards.options import Chosen, holds


@dataclass(frozen=True)
class Bounds:
    """A minimum, a maximum or a range. The ends are included."""

    min: Fraction | None = None
    max: Fraction | None = None

    @property
    def edges(self) -> tuple[Fraction, ...]:
        return tuple(edge for edge in (self.min, self.max) if edge is not None)

    def __str__(self) -> str:
        ends = [show_exact(edge) for edge in self.edges]
        if len(ends) == 1:
            return f"{'≥' if self.max is None else '≤'} {ends[0]}"
        return " – ".join(ends)

    def admits(self, sample: Measurement) -> bool | None:
        """`None` where a detection limit is too coarse to tell."""
        value = sample.value
        if not sample.below:
            assert value is not None
            return (self.min is None or value >= self.min) and (
                self.max is None or value <= self.max
            )
        if self.min:
            return False if value is None or value <= self.min else None
        return True if value is None or self.max is None or value <= self.max else None

    def admits_all(self, samples: Iterable[Measurement]) -> bool | None:
        answers = {self.admits(sample) for sample in samples}
        return False if False in answers else None if None in answers else True

    def room(self, value: Fraction) -> tuple[Fraction, Fraction]:
        """The distance to the nearest edge, negative beyond it, and that edge."""
        above = [(value - self.min, self.min)] if self.min is not None else []
        below = [(self.max - value, self.max)] if self.max is not None else []
        return min(above + below)

    def tightened(self, stated: StatedLimit | None) -> Bounds:
        if stated is None:
            return self
        lows = [edge for edge in (self.min, stated.min) if edge is not None]
        highs = [edge for edge in (self.max, stated.max) if edge is not None]
        return Bounds(max(lows, default=None), min(highs, default=None))


@dataclass(frozen=True)
class Ruling:
    """The bounds of each level, best first: as `printed`, and with the dossier's own limit."""

    limit: Limit
    printed: tuple[Bounds, ...]
    levels: tuple[Bounds, ...]
    stated: StatedLimit | None

    @property
    def is_settled(self) -> bool:
        """Whether the dossier supplies all that the standard leaves open."""
        bounds, side = self.levels[-1], self.limit.open
        lacks_min = side in ("min", "range") and bounds.min is None
        return not (lacks_min or (side in ("max", "range") and bounds.max is None))

    @property
    def is_loosened(self) -> bool:
        """Whether the dossier's limit is looser than the printed one, which then stands."""
        stated, printed = self.stated, self.printed[-1]
        if stated is None:
            return False
        low = stated.min is not None and printed.min is not None and stated.min < printed.min
        return low or (
            stated.max is not None and printed.max is not None and stated.max > printed.max
        )


def printed_levels(limit: Limit, centre: Fraction | None = None) -> tuple[Bounds, ...]:
    if limit.within and centre is not None:
        return tuple(Bounds(centre - distance, centre + distance) for distance in limit.within)

    def at(values: tuple[Fraction, ...], level: int) -> Fraction | None:
        return values[min(level, len(values) - 1)] if values else None

    count = max(len(limit.min), len(limit.max), 1)
    return tuple(Bounds(at(limit.min, level), at(limit.max, level)) for level in range(count))


def candidates(indicator: Indicator, chosen: Chosen) -> Iterator[Limit]:
    """The limits that may apply. There are several only while an option is not given."""
    for limit in indicator.limits:
        if (answer := holds(limit.when, chosen)) is not False:
            yield limit
            if answer:
                return


def rule(limit: Limit, indicator: Indicator, chosen: Chosen, stated: StatedLimit | None) -> Ruling:
    centre = chosen.get(limit.around or "")
    value = centre.to(indicator.unit) if isinstance(centre, Quantity) and indicator.unit else None
    printed = printed_levels(limit, value)
    return Ruling(limit, printed, tuple(bounds.tightened(stated) for bounds in printed), stated)
