"""What must hold of any plant."""

import random
from decimal import Decimal

import pytest
from pytest import approx

from support.plants import climate, impact, row
from support.random_plants import as_dossier, random_plant

pytestmark = pytest.mark.parametrize("seed", range(12))


def uncertain(seed):
    dossier, rng = as_dossier(random_plant(seed)), random.Random(seed)
    for line in dossier["inventory"]:
        line["gsd"] = rng.choice((1.02, 1.1))
    return dossier


def figures(assessment):
    result = impact(assessment)
    return [result.value, *result.by_stage.values(), *result.interval]


def test_shares_and_breakdowns_add_up_to_the_whole(assess, seed):
    assessment = assess(**as_dossier(random_plant(seed)))
    result = impact(assessment)
    for allocation in assessment.study.allocations:
        assert sum(output.share or 0 for output in allocation.outputs) == approx(1)
    wholes = [
        sum(s.burden + s.credit for s in shares) for shares in (result.by_flow, result.by_process)
    ]
    assert [*wholes, sum(result.by_stage.values()), result.burdens + result.credits] == approx(
        [result.value] * 4
    )


@pytest.mark.parametrize("method", ["mass", "economic"])
def test_the_outputs_assessed_in_turn_bear_all_the_burdens(assess, seed, method):
    rng = random.Random(seed)
    outputs = [
        row(f"a coproduct out-{n} {rng.randint(1, 99)} t", price=rng.randint(1, 99))
        for n in range(4)
    ]
    borne = 0
    for main in outputs:
        rows = [line | {"kind": "product"} if line is main else line for line in outputs]
        borne += int(main["amount"]) * climate(
            assess(inventory=[*rows, "a to-air CO2 5 t"], allocation={"a": method})
        )
    assert borne == approx(5000)


def test_row_order_changes_nothing_to_the_last_bit(assess, seed):
    dossier = uncertain(seed)
    before = figures(assess(draws=300, **dossier))
    random.Random(seed).shuffle(dossier["inventory"])
    assert figures(assess(draws=300, **dossier)) == before


def test_units_change_nothing(assess, seed):
    dossier, rng = uncertain(seed), random.Random(seed)
    before = figures(assess(draws=300, **dossier))
    for line in dossier["inventory"]:
        line["unit"], size = rng.choice(
            [("kg", Decimal("0.001")), ("万吨", 10_000), ("g", Decimal("1e-6"))]
        )
        line["amount"] = f"{Decimal(line['amount']) / size:f}"
        if "price" in line:
            line["price"] = f"{Decimal(line['price']) * size:f}"
    assert figures(assess(draws=300, **dossier)) == approx(before, rel=1e-9)


def test_scale_changes_nothing(assess, seed):
    dossier = uncertain(seed)
    before = figures(assess(draws=300, **dossier))
    for line in dossier["inventory"]:
        line["amount"] = f"{Decimal(line['amount']) * 7919:f}"
    assert figures(assess(draws=300, **dossier)) == approx(before, rel=1e-9)
