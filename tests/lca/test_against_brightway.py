"""Random plants, solved independently by bw2calc."""

import warnings

import numpy as np
import pytest
from pytest import approx

from support.plants import climate
from support.random_plants import BOUGHT_KG, DISPLACED_KG, as_dossier, random_plant

with warnings.catch_warnings():
    warnings.simplefilter("ignore")
    import bw2calc
    import bw_processing

ADDITIVE, DISPLACED, CO2 = 1001, 1002, 2000


def brightway(processes):
    """bw2calc does not allocate, so each process is partitioned here, from its definition."""
    technosphere = [(ADDITIVE, ADDITIVE, 1), (DISPLACED, DISPLACED, 1)]
    biosphere = [(CO2, ADDITIVE, BOUGHT_KG), (CO2, DISPLACED, DISPLACED_KG)]
    for index, p in enumerate(processes):
        main, other = p.output, p.shared - p.reused
        if p.method == "economic":
            main, other = main * p.price, other * p.shared_price
        kept = main / (main + other)
        technosphere += [
            (index, index, p.output),
            (ADDITIVE, index, -kept * p.bought),
            (DISPLACED, index, kept * p.credited),
        ]
        technosphere += [(supplier, index, -kept * amount) for supplier, amount in p.uses.items()]
        biosphere.append((CO2, index, kept * p.co2))
    package = bw_processing.create_datapackage(sum_intra_duplicates=True)
    for matrix, cells in (
        ("technosphere", technosphere),
        ("biosphere", biosphere),
        ("characterization", [(CO2, 0, 1)]),
    ):
        package.add_persistent_vector(
            matrix=f"{matrix}_matrix",
            indices_array=np.array([cell[:2] for cell in cells], dtype=bw_processing.INDICES_DTYPE),
            data_array=np.array([cell[2] for cell in cells], dtype=float),
        )
    lca = bw2calc.LCA({0: 1}, data_objs=[package])
    lca.lci()
    lca.lcia()
    return lca.score


@pytest.mark.parametrize("seed", range(60))
def test_the_same_result(assess, seed):
    plant = random_plant(seed)
    assert climate(assess(**as_dossier(plant))) == approx(brightway(plant), rel=1e-9)
