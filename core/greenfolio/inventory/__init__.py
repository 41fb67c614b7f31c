"""The life cycle inventory: processes linked, allocated and scaled to the functional unit."""
