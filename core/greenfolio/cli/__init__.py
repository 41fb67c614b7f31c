"""The `greenfolio` command."""
