"""The five bundled standards, through the kit that ships for everybody's."""

from importlib import import_module

import pytest

from greenfolio.testing import checks

PACKAGES = [
    "lithium_carbonate",
    "zinc_ingot",
    "ferric_phosphate",
    "germanium_dioxide",
    "rare_earth_metal",
]


@pytest.mark.parametrize(
    "check",
    [
        pytest.param(check, id=f"{name}: {check}")
        for name in PACKAGES
        for check in checks(import_module(f"greenfolio_{name}").plugin)
    ],
)
def test_standard(check):
    check()
