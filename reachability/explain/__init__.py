"""Turns the records of solvers into sentences."""
