"""A baseline: the paper's O(n⁴) method for strict paths, in plain Python.

It takes every early exit that the paper takes. Agents are numbered along the path, and
`rank[agent][obj]` is lower for better objects.
"""

from itertools import combinations

import networkx as nx

Rank = list[list[int]]
Move = tuple[int, int]


def reach(rank: Rank, agent: int, obj: int) -> bool:
    if agent == obj:
        return True
    places = range(obj, len(rank)) if obj < agent else range(obj, -1, -1)
    trimmed = [[rank[i][j] for j in places] for i in places]
    k = abs(agent - obj)
    for last in range(k, len(trimmed)):
        if (ends := _neat(trimmed, k, last)) is not None:
            _replay(trimmed, ends)
            return True
    return False


def _neat(rank: Rank, k: int, last: int) -> dict[int, int] | None:
    """Where each object ends, if the asker can pay with object `last`."""
    sets: list[set[int]] = [set() for _ in range(last + 1)]
    sets[k].add(0)
    sets[k - 1].add(last)
    for obj in range(1, last):
        left = _scan(rank, obj, 0, range(min(obj, k), -1, -1))
        right = _scan(rank, obj, last, range(max(obj, k - 1), last + 1))
        places = [left] if left is not None and left < min(obj, k - 1) else []
        places += [right] if right is not None and right > max(obj, k) else []
        if not places:
            return None
        for place in places:
            sets[place].add(obj)
    return _two_sat(rank, k, sets) if _narrow(sets) else None


def _scan(rank: Rank, obj: int, rival: int, agents: range) -> int | None:
    for agent in agents:
        mine = rank[agent]
        if mine[obj] > mine[agent]:
            return None
        if mine[obj] < mine[rival]:
            return agent
    return None


def _narrow(sets: list[set[int]]) -> bool:
    settled: set[int] = set()
    while all(sets):
        single = (j for j, objects in enumerate(sets) if len(objects) == 1 and j not in settled)
        if (claimant := next(single, None)) is None:
            return True
        settled.add(claimant)
        for agent, objects in enumerate(sets):
            if agent != claimant:
                objects -= sets[claimant]
    return False


def _compatible(rank: Rank, k: int, first: Move, second: Move) -> bool:
    """Definition 4, for two moves in the order of their objects."""
    (a, a_end), (b, b_end) = first, second
    low, high = max(min(first), min(second)), min(max(first), max(second))
    if low > high:
        return True
    if (a_end > a) == (b_end > b):
        if a_end >= b_end:
            return False
        turn = low if a_end > a else high + 1
    else:
        turn = a_end + b_end - k + 1
        if not low <= turn <= high or turn == a:
            return False
    return all(rank[q][b] < rank[q][a] for q in range(low, turn)) and all(
        rank[q][a] < rank[q][b] for q in range(turn, high + 1)
    )


def _two_sat(rank: Rank, k: int, sets: list[set[int]]) -> dict[int, int] | None:
    def literal(obj: int, end: int) -> int:
        return 2 * obj + (end > obj)

    clauses = []
    for agent, objects in enumerate(sets):
        one, other = literal(min(objects), agent), literal(max(objects), agent)
        clauses += [(one, other)] if one == other else [(one, other), (one ^ 1, other ^ 1)]
    moves = sorted((obj, agent) for agent, objects in enumerate(sets) for obj in objects)
    for first, second in combinations(moves, 2):
        if first[0] != second[0] and not _compatible(rank, k, first, second):
            clauses.append((literal(*first) ^ 1, literal(*second) ^ 1))
    implications: nx.DiGraph[int] = nx.DiGraph()
    implications.add_edges_from(arc for x, y in clauses for arc in ((x ^ 1, y), (y ^ 1, x)))
    # NetworkX uses Tarjan's order, in which what a literal implies comes before it.
    components = nx.strongly_connected_components(implications)
    place = {member: at for at, members in enumerate(components) for member in members}
    if any(place[member] == place[member ^ 1] for member in place):
        return None
    return {obj: end for obj, end in moves if place[x := literal(obj, end)] < place[x ^ 1]}


def _replay(rank: Rank, ends: dict[int, int]) -> None:
    """Lemma 11's swaps, checked against the rule."""
    held = list(range(len(ends)))
    for obj in range(len(ends)):
        for place in range(obj, ends[obj], -1):
            other = held[place - 1]
            assert rank[place - 1][obj] < rank[place - 1][other]
            assert rank[place][other] < rank[place][obj]
            held[place - 1], held[place] = obj, other
