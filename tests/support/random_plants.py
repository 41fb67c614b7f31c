"""Seeded random plants with loops, co-products and substitution."""

import random
from dataclasses import dataclass

from support.plants import footprint

METHODS = ("mass", "economic", "substitution", "both")


@dataclass
class Process:
    """Tonnes and kg of CO2. `uses` is by the index of the supplying process."""

    output: float
    price: float
    uses: dict
    bought: float
    co2: float
    method: str | None
    shared: float
    shared_price: float
    reused: float
    credited: float


def random_plant(seed, size=None):
    rng = random.Random(seed)
    size = size or rng.randint(2, 9)
    outputs = [round(rng.uniform(5, 900), 3) for _ in range(size)]
    processes = []
    for index, output in enumerate(outputs):
        # The customers of a process take less than it makes, so that every loop can be solved.
        suppliers = {*rng.sample(range(size), rng.randint(0, 2)), (index + 1) % size}
        method = rng.choice((None, *METHODS))
        shared = round(rng.uniform(1, 500), 3) if method not in (None, "substitution") else 0
        processes.append(
            Process(
                output=output,
                price=rng.randint(1, 99),
                uses={
                    other: round(outputs[other] * rng.uniform(0.1, 0.9) / size, 4)
                    for other in sorted(suppliers)
                },
                bought=round(rng.uniform(0, 50), 3),
                co2=round(rng.uniform(1, 900), 3),
                method=method,
                shared=shared,
                shared_price=rng.randint(1, 99),
                reused=round(shared * rng.choice((0, 0.25)), 5),
                credited=round(rng.uniform(1, 20), 3) if method in ("substitution", "both") else 0,
            )
        )
    return processes


BOUGHT_KG, DISPLACED_KG = 7.5, 3.25


def as_dossier(processes):
    rows, allocation = [], {}
    for index, p in enumerate(processes):
        name, after = f"step {index}", f"step {(index + 1) % len(processes)}"
        flows = [
            (name, "product", f"good {index}", p.output, {"price": p.price}),
            *((name, "material", f"good {other}", amount, {}) for other, amount in p.uses.items()),
            (name, "auxiliary", "additive", p.bought, {}),
            (name, "to-air", "CO2", p.co2 / 1000, {}),
            (name, "coproduct", f"shared {index}", p.shared, {"price": p.shared_price}),
            (after, "material", f"shared {index}", p.reused, {}),
            (name, "coproduct", f"spare {index}", p.credited, {"background": "displaced"}),
        ]
        rows += [
            {"process": a, "kind": b, "flow": c, "amount": f"{d:.9f}", "unit": "t", **more}
            for a, b, c, d, more in flows
            if d
        ]
        if p.method:
            allocation[name] = (
                {f"spare {index}": "substitution", f"shared {index}": "mass"}
                if p.method == "both"
                else p.method
            )
    background = {
        "additive": footprint("1 t", BOUGHT_KG),
        "displaced": footprint("1 t", DISPLACED_KG),
    }
    return {
        "inventory": rows,
        "allocation": allocation,
        "background": background,
        "product": {"flow": "good 0"},
    }
