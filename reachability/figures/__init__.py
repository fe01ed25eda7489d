"""Plotly figures of markets and of solver records, as plain dictionaries."""
