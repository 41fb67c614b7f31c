"""The green-design standard for rare-earth metals and alloys."""

from greenfolio import YamlStandard

plugin = YamlStandard(__file__)
