"""File formats: text, YAML, CSV and workbooks, read with the place of every value."""
