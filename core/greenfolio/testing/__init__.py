"""The test kit for standards.

@pytest.mark.parametrize("check", checks(plugin), ids=str)
def test_standard(check):
    check()
"""

from greenfolio.testing.kit import Check, checks

__all__ = ["Check", "checks"]
