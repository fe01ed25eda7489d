"""A market's values as whole numbers, so that sums of them compare exactly."""

from fractions import Fraction
from math import lcm

import numpy as np

from reachability.model.graphs import Numbers
from reachability.model.market import Market


def unit(market: Market) -> Fraction:
    """The value that 1 stands for in `whole_values`."""
    values = set().union(*market.values or ())
    return Fraction(1, lcm(*(Fraction(str(value)).denominator for value in values)))


def whole_values(market: Market) -> Numbers:
    """`worth[agent, obj]`: the value up to a common factor. Unlisted objects get 0."""
    tiers: list[list[int]]
    if market.values is None:
        sizes = ([len(tier) for tier in ranking] for ranking in market.rankings)
        tiers = [(market.size - np.cumsum(row)).tolist() for row in sizes]
    else:
        scale = unit(market).denominator
        whole = {value: int(Fraction(str(value)) * scale) for value in set().union(*market.values)}
        tiers = [[whole[value] for value in row] for row in market.values]
    fits = max(abs(row[end]) for row in tiers for end in (0, -1)) * market.size < 2**62
    ladder = np.zeros((market.size, market.size + 1), dtype=int if fits else object)
    for agent, row in enumerate(tiers):
        ladder[agent, : len(row)] = row
    return np.take_along_axis(ladder, market.board.rank.astype(int), axis=1)


def int_or_float(value: Fraction) -> float:
    return int(value) if value.denominator == 1 else float(value)
