"""Exhaustive search and replay, from the definitions, sharing no code with the solvers."""

from collections import deque


class Oracle:
    def __init__(self, market):
        document = market.to_dict()
        self.agents = [entry["name"] for entry in document["agents"]]
        self.start = tuple(entry["holds"] for entry in document["agents"])
        self.edges = [tuple(map(self.agents.index, edge)) for edge in document["edges"]]
        self.value = [self._values(entry) for entry in document["agents"]]

    def _values(self, entry):
        if "values" in entry:
            return {obj: entry["values"].get(obj, float("-inf")) for obj in self.start}
        values, left = dict.fromkeys(self.start, 0), len(self.start)
        for tier in entry["prefers"]:
            tier = tier if isinstance(tier, list) else [tier]
            left -= len(tier)
            values.update(dict.fromkeys(tier, left))
        return values

    def swapped(self, state, i, j):
        a, b = state[i], state[j]
        if self.value[i][b] < self.value[i][a] or self.value[j][a] < self.value[j][b]:
            return None
        after = list(state)
        after[i], after[j] = b, a
        return tuple(after)

    def depths(self):
        """Every reachable assignment, with the fewest swaps that lead to it."""
        depth, queue = {self.start: 0}, deque([self.start])
        while queue:
            state = queue.popleft()
            for edge in self.edges:
                after = self.swapped(state, *edge)
                if after and after not in depth:
                    depth[after] = depth[state] + 1
                    queue.append(after)
        return depth

    def fewest(self):
        """For each reachable pair of agent and object, the fewest swaps."""
        fewest = {}
        for state, depth in self.depths().items():
            for pair in zip(self.agents, state, strict=True):
                fewest.setdefault(pair, depth)
        return fewest

    def replay(self, swaps):
        """The final assignment, or None if a swap is illegal."""
        state, edges = self.start, set(self.edges)
        for swap in swaps:
            i, j = sorted(map(self.agents.index, swap))
            state = self.swapped(state, i, j) if (i, j) in edges else None
            if state is None:
                return None
        return dict(zip(self.agents, state, strict=True))

    def utilities(self, state):
        return [value[obj] for value, obj in zip(self.value, state, strict=True)]

    def pareto_optima(self):
        utility = {state: self.utilities(state) for state in self.depths()}
        distinct = set(map(tuple, utility.values()))
        best = {
            u
            for u in distinct
            if not any(v != u and all(x >= y for x, y in zip(v, u, strict=True)) for v in distinct)
        }
        return {state for state, u in utility.items() if tuple(u) in best}
