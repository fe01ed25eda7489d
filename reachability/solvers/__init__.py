"""The algorithms. They take numbers, return frozen records, and know nothing of prose."""
