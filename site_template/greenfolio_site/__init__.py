"""The report as a site, and as a document."""
