"""Building a whole site: quickly, from a cache that is never stale, and without harm on failure."""
