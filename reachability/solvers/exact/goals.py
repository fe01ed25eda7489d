"""Decides whether a goal is reachable in any market: one agent's object, or a whole assignment."""

import time
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from reachability import graphs
from reachability.answers import Method, Verdict
from reachability.board import Board, Swaps, lift
from reachability.solvers import obstacles
from reachability.solvers.budget import Budget, Halt, Halted
from reachability.solvers.exact import beam, planning, strict
from reachability.solvers.exact.arena import Arena, Goal, on_the_way, split
from reachability.solvers.exact.relaxation import relax
from reachability.solvers.exact.search import SMALL, Search
from reachability.solvers.exact.trimming import trim
from reachability.solvers.findings import Exhausted, Finding, no, yes

_GLANCE = 2_000
_FIRST_NEIGHBOURHOOD = 10


def decide(board: Board, goal: Goal, shorten: bool, budget: Budget) -> Iterator[Finding]:
    """Yields the verdict, and with `shorten` perhaps again with a shorter witness."""
    relaxation = relax(board, board.accepts, budget)
    for agent, obj in goal.items():
        if not relaxation.possible[agent, obj]:
            yield no(Method.DIRECT, obstacles.unpaid(board, relaxation.possible, agent, obj))
            return
    relaxation = replace(relaxation, possible=relaxation.possible & on_the_way(board, goal))
    moving = {agent for agent, obj in goal.items() if agent != obj}
    arenas = [arena for arena in split(board, relaxation) if moving & set(arena.members.tolist())]
    done = yes(Method.SEARCH, (), shortest=True)
    for arena in arenas:
        before = done
        for finding in in_arena(arena, arena.local(goal), budget):
            if finding.verdict is Verdict.UNREACHABLE:
                yield finding
                return
            swaps = before.swaps + lift(finding.swaps, arena.members)
            done = yes(finding.method, swaps, before.shortest and finding.shortest)
            if arena is arenas[-1]:
                yield done
            if not shorten:
                break


def in_arena(arena: Arena, goal: Goal, budget: Budget) -> Iterator[Finding]:
    """As `decide`, for an arena that is already cut to `on_the_way`."""
    search = Search(arena, goal)
    finding = _searched(search, _GLANCE, budget)
    if finding is None and (swaps := beam.approach(search, budget)) is not None:
        finding = yes(Method.GUIDED, swaps, shortest=len(swaps) == beam.fewest_swaps(goal))
    if finding is None and arena.board.strict:
        finding = _by_clingo(arena, goal, budget)
    finding = finding or _by_planning_and_search(search, budget)
    if finding.verdict is Verdict.UNREACHABLE or finding.shortest:
        yield finding
        return
    finding = replace(finding, swaps=trim(arena.board, finding.swaps, goal, budget))
    yield finding
    if (swaps := _shortest(search, finding.method, budget)) is not None:
        yield replace(finding, swaps=swaps, shortest=True)


def _searched(search: Search, limit: int, budget: Budget) -> Finding | None:
    if (swaps := search.find(limit, budget)) is not None:
        return yes(Method.SEARCH, swaps, shortest=True)
    return no(Method.SEARCH, Exhausted(len(search))) if search.complete else None


def _shortest(search: Search, method: Method, budget: Budget) -> Swaps | None:
    arena, swaps = search.arena, search.find(SMALL, budget)
    modest = strict.MAX_CANDIDATES // 10
    if swaps is None and method is Method.CLINGO and strict.candidate_count(arena, budget) < modest:
        return strict.shortest_witness(arena, search.goal, budget)
    return swaps


def _by_clingo(arena: Arena, goal: Goal, budget: Budget) -> Finding | None:
    """None if the market is too large to ground and no part of it holds a witness."""
    candidates = strict.candidate_count(arena, budget)
    if candidates <= strict.MAX_CANDIDATES:
        swaps = strict.witness(arena, goal, budget)
        if swaps is None:
            return no(Method.CLINGO, Exhausted(candidates))
        return yes(Method.CLINGO, swaps)
    for chosen in _neighbourhoods(arena, goal):
        part = replace(arena, members=np.arange(arena.board.size)).part(chosen)
        if strict.candidate_count(part, budget) > strict.MAX_CANDIDATES:
            break
        if (swaps := strict.witness(part, part.local(goal), budget)) is not None:
            return yes(Method.CLINGO, lift(swaps, chosen))
    return None


def _neighbourhoods(arena: Arena, goal: Goal) -> Iterator[graphs.Numbers]:
    """Growing sets of the agents most likely to help. A witness among them holds for all."""
    if len(goal) > 1:
        return
    [(agent, obj)] = goal.items()
    adjacent, possible = arena.board.adjacent, arena.possible
    detour = graphs.distances(adjacent, agent) + graphs.distances(adjacent, obj)
    # A helper can pass the object on, or has something that the asker could pay with.
    use = possible[:, obj].astype(int) + 2 * possible[agent] + possible[obj] + possible[:, agent]
    order = np.lexsort((-use, detour))
    size = _FIRST_NEIGHBOURHOOD + int(detour[agent])
    while size < len(order):
        yield np.sort(order[:size])
        size += size // 2


def _by_planning_and_search(search: Search, budget: Budget) -> Finding:
    """Planning finds long witnesses and only search proves a "no", so they take turns."""
    if finding := _searched(search, SMALL, budget):
        return finding
    started = time.monotonic()
    for plan in planning.attempts(search.arena, search.goal, budget):
        if plan is not None:
            return yes(Method.PLANNING, plan)
        turn_ends = time.monotonic() + (time.monotonic() - started) / 2
        while time.monotonic() < turn_ends and not search.full:
            if finding := _searched(search, len(search), budget):
                return finding
        started = time.monotonic()
    while not search.full:
        if finding := _searched(search, len(search), budget):
            return finding
    raise Halted(Halt.MEMORY)
