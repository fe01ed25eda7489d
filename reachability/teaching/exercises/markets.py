"""Random markets for the exercises on the two algorithms. Each takes a size, a level and a source
of chance. Released codes depend on every draw made here."""

import random
from dataclasses import replace

from reachability.examples.generator import Recipe, generate
from reachability.model.market import Market
from reachability.teaching.exercises import two_sat

_NUDGES = 40


def path(size: int, _: int, rng: random.Random) -> Market:
    """A planted run, sometimes spoilt by one exchange of neighbours in a list."""
    market = generate(Recipe(size, seed=rng.getrandbits(32), extras=rng.choice((0.7, 1.0))))
    asker = max(agent for agent in range(size) if market.board.accepts[: agent + 1, 0].all())
    rankings = [list(ranking) for ranking in market.rankings]
    entries = rng.choice(rankings)
    if len(entries) > 2 and rng.random() < 0.6:
        at = rng.randrange(len(entries) - 2)
        entries[at : at + 2] = entries[at + 1], entries[at]
    asker = max(1, min(asker, rng.randrange(size // 2, size // 2 + 2)))
    return replace(market, rankings=tuple(map(tuple, rankings))).asking(asker, 0)


def forked_path(size: int, level: int, rng: random.Random) -> Market:
    """Objects that can go either way are rare by chance, so entries are moved to make more."""
    market = path(size, level, rng)
    most = two_sat.forks(market)
    for _ in range(_NUDGES if most and level > 2 else 0):
        rankings = [list(ranking) for ranking in market.rankings]
        entries = rng.choice(rankings)
        moved = entries.pop(rng.randrange(len(entries) - 1))
        entries.insert(rng.randrange(len(entries)), moved)
        nudged = replace(market, rankings=tuple(map(tuple, rankings)))
        if nudged.rankings != market.rankings and (forks := two_sat.forks(nudged)) >= most:
            market, most = nudged, forks
    return market


def star(size: int, level: int, rng: random.Random) -> Market:
    ties = 0.3 if level == 3 else 0.0
    market = generate(Recipe(size, "star", "uniform", ties, rng.getrandbits(32)))
    return market.asking(0, market.rankings[0][0][0] or 1)
