"""Conformity: figures, indicators, limits, requirements, the score and the verdict."""
