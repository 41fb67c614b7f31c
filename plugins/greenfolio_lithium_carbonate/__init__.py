"""The green-design standard for lithium carbonate."""

from greenfolio import YamlStandard

plugin = YamlStandard(__file__)
