"""Exact methods for the markets that have no polynomial algorithm."""
