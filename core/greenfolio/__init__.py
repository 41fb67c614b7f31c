"""Greenfolio: green-design product assessments from a plant's figures.

The names listed here are the public API. Every module under this package is private.
"""

from greenfolio.assessment import Assessment
from greenfolio.disclosure.public import public_view
from greenfolio.evaluation import evaluate
from greenfolio.faults import DossierError, Finding, Problem
from greenfolio.hookspecs import hookimpl
from greenfolio.quantities.units import Quantity
from greenfolio.reference.datasets import DataSet
from greenfolio.registry import VERSION as __version__  # noqa: N811
from greenfolio.registry import Registry, load_registry
from greenfolio.results import as_json
from greenfolio.standards.allocation import AllocationRules
from greenfolio.standards.categories import Category
from greenfolio.standards.folder import YamlStandard
from greenfolio.standards.identity import API_VERSION, Requirement, Standard
from greenfolio.standards.indicators import IndicatorTable
from greenfolio.standards.scoring import Scoring
from greenfolio.text import Text

__all__ = [
    "API_VERSION",
    "AllocationRules",
    "Assessment",
    "Category",
    "DataSet",
    "DossierError",
    "Finding",
    "IndicatorTable",
    "Problem",
    "Quantity",
    "Registry",
    "Requirement",
    "Scoring",
    "Standard",
    "Text",
    "YamlStandard",
    "__version__",
    "as_json",
    "evaluate",
    "hookimpl",
    "load_registry",
    "public_view",
]
