"""Editing a market in tables, apart from any widget."""
