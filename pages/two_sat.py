"""The path algorithm's second half: the clauses of a guess, their solution, and the swaps."""

from reachability.ui.algorithms import path

path.show_two_sat()
