"""Points lost, and the fewest upgrades, against a search through every possibility."""

import random
from fractions import Fraction
from itertools import product

import pytest

# Table 6 and the 4N column of table 3: points, and a value at each of I, II, III and below.
DISTILLATION = {
    "purity": (9, "%", [99.995, 99.992, 99.99, 99]),
    "pass_rate": (6, "%", [92, 90, 88, 80]),
    "rare_earth_recovery": (21, "%", [91, 89, 88, 80]),
    "electricity_per_unit": (30, "kWh/kg", [100, 110, 120, 130]),
    "stack_fluoride": (4, "mg/m3", [4, 4.5, 5, 6]),
}
LEVEL_I = {
    "green_material_share": "80 %", "water_per_unit": "100 m3/t",
    "water_reuse": "96 %", "solid_waste_per_unit": "0.02 t/t",
    "wastewater_per_unit": "4 m3/t", "effluent_ph": 7,
    "effluent_fluoride": "7 mg/L", "effluent_solids": "40 mg/L",
    "exhaust_per_unit": "23000 m3/t", "stack_particulates": "40 mg/m3",
}  # fmt: skip
LOSS = [Fraction(0), Fraction(1, 10), Fraction(2, 10), Fraction(1)]


def score(levels):
    return 100 - sum(
        row[0] * LOSS[level] for row, level in zip(DISTILLATION.values(), levels, strict=True)
    )


@pytest.mark.parametrize("seed", range(25))
def test_the_fewest_upgrades(assess, seed):
    levels = random.Random(seed).choices(range(4), k=len(DISTILLATION))
    data = {
        id: f"{values[level]} {unit}"
        for (id, (_, unit, values)), level in zip(DISTILLATION.items(), levels, strict=True)
    }
    result = assess(
        standard="rare-earth-metal",
        options={"route": "distillation", "purity_class": "4N"},
        data=LEVEL_I | data,
    ).score
    fewest = min(
        sum(levels) - sum(better)
        for better in product(*(range(n + 1) for n in levels))
        if score(better) >= 90
    )
    assert result.value == score(levels) == 100 - sum(points.lost for points in result.points)
    assert sum(upgrade.steps for upgrade in result.upgrades) == fewest
    assert result.value + sum(upgrade.gain for upgrade in result.upgrades) >= 90
