"""The report as a document to hand in."""
