"""Pareto optima and welfare maxima. It starts in `improving`."""
