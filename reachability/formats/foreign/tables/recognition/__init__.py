"""Which layout a table has, and which column has which role. `choosing` decides."""
