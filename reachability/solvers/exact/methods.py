"""The exact methods, in the order in which they run. Each gives a verdict or passes."""

from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np

from reachability.model import graphs
from reachability.model.answers import Method, Verdict
from reachability.model.board import Swaps, lift
from reachability.runtime.budget import Halt, Halted
from reachability.solvers.exact.asp import planning, strict
from reachability.solvers.exact.pairs import bits
from reachability.solvers.exact.pairs.cases import Case
from reachability.solvers.exact.query import Preprocessing, Query, groundable
from reachability.solvers.exact.search import SMALL, Search
from reachability.solvers.exact.witnesses import cycles, heuristics, novelty
from reachability.solvers.exact.witnesses.beam import Beam
from reachability.solvers.results import Decision, Exhausted, no, yes

Step = Callable[[Query], Decision | None]

GLANCE = 2_000
CONFLICTS = 2_000
_WIDTH = 24
_SPLITS = 2_000
_SETTLED_ENDS = 4
_FIRST_NEIGHBOURHOOD = 10
_TURNS = 10


def once() -> tuple[Step, ...]:
    return (
        search_briefly,  # yes or no, in small markets
        mend_cycles,  # yes, for a whole assignment on a dense network
        ask_clingo_briefly,  # yes or no, in strict markets with few possible swaps
        consult_the_table,  # no
        follow_one_case,  # yes or no, if the goal settles how several agents end
        sweep_and_aim,  # yes or no
        split_by_payment,  # yes or no
        roam,  # yes
        look_nearby,  # yes, in markets too large for a table
    )


def repeated() -> tuple[Step, ...]:
    """These then take turns, with four times the effort each time."""
    return (
        ask_clingo,  # yes or no, in strict markets
        aim_again,  # yes or no
        search_on,  # yes or no, where clingo does not apply
        plan,  # yes, with ties, in markets too large for a table
    )


def schedule() -> Iterator[tuple[int, Step]]:
    """Each step to take, with its turn."""
    yield from ((0, step) for step in once())
    yield from ((turn, step) for turn in range(_TURNS) for step in repeated())


def settle(query: Query) -> Decision:
    for query.turn, step in schedule():
        if decision := step(query):
            return decision
    raise Halted(Halt.MEMORY)


def with_table(query: Query, turn: int) -> Decision | None:
    """One turn of the methods that need no goal but `ends`. The optima ask such questions."""
    first = () if query.case else (consult_the_table,)
    query.turn = max(turn - 1, 0)
    steps = (*first, sweep_and_aim, *((ask_clingo, aim_again) if turn else ()))
    return next(filter(None, (step(query) for step in steps)), None)


def search_briefly(query: Query) -> Decision | None:
    return _search(query, GLANCE)


def mend_cycles(query: Query) -> Decision | None:
    if len(query.goal) < query.board.size:
        return None
    if (swaps := cycles.approach(Search(query.submarket, query.goal), query.budget)) is None:
        return None
    return yes(Method.GUIDED, swaps, shortest=len(swaps) == cycles.fewest_swaps(query.goal))


def ask_clingo_briefly(query: Query) -> Decision | None:
    return None if query.shared.few_trades is None else _clingo_alone(query, 5 * CONFLICTS)


def consult_the_table(query: Query) -> Decision | None:
    if (table := query.table) is not None:
        query.case = Case(table, query.ends)
        query.case.survivor(_SPLITS, 0, query.budget)
    return _refuted(query)


def follow_one_case(query: Query) -> Decision | None:
    if query.case is None:
        return None
    standing = query.case.survivor(_SPLITS, 0, query.budget)
    if standing is None or (standing.ends.sum(axis=1) == 1).sum() < _SETTLED_ENDS:
        return _refuted(query)
    return _follow(query, query.case, ())


def sweep_and_aim(query: Query) -> Decision | None:
    for case, last in query.open_cases():
        case.tighten(query.budget)
        if not case.refuted and (decision := _aim(query, case, last)):
            return decision
    return _refuted(query)


def split_by_payment(query: Query) -> Decision | None:
    if query.case is None or query.asked is None:
        return None
    query.case.split_by_payment(*query.asked)
    return sweep_and_aim(query)


def roam(query: Query) -> Decision | None:
    """The search that fills most of a matrix, so that a cell asked alone fares no worse."""
    if query.asked is None:
        return None
    swaps = novelty.find(query.shared, *query.asked)
    return None if swaps is None else yes(Method.GUIDED, swaps)


def look_nearby(query: Query) -> Decision | None:
    """Ask in growing sets of the agents most likely to help. A witness there holds for all."""
    if query.case or query.asked is None:
        return None
    (agent, obj), whole = query.asked, query.submarket
    adjacent, possible = whole.board.adjacent, whole.possible
    detour = graphs.distances(adjacent, agent) + graphs.distances(adjacent, obj)
    # A helper can pass the object on, or has something that the asker could pay with.
    use = possible[:, obj].astype(int) + 2 * possible[agent] + possible[obj] + possible[:, agent]
    order = np.lexsort((-use, detour))
    # Only a yes counts here, so the pruning needs no check.
    everyone = replace(query.shared.submarket, members=np.arange(len(order)), pruning=None)
    size = _FIRST_NEIGHBOURHOOD + int(detour[agent])
    while size < len(order) and size <= bits.MAX_SIZE:
        chosen = np.union1d(order[:size], [agent, obj])
        part = everyone.part(chosen)
        near = Query(Preprocessing(part, query.budget), part.local(query.goal))
        decision = consult_the_table(near) or sweep_and_aim(near)
        if decision and decision.verdict is Verdict.REACHABLE:
            return yes(decision.method, lift(decision.swaps, chosen))
        size += size // 2
    return None


def ask_clingo(query: Query) -> Decision | None:
    if not query.board.strict:
        return None
    if query.case is None:
        return _clingo_alone(query, strict.UNLIMITED) if query.turn == 0 else None
    for case, last in query.open_cases():
        part = replace(query.submarket, possible=case.table.possible)
        encoding = strict.Encoding(part, query.shared.trades(case.table), case.ends)
        if (swaps := encoding.witness(CONFLICTS * query.effort, query.budget)) is not None:
            return yes(Method.CLINGO, swaps + last)
        case.searched = encoding.exhausted
    return _refuted(query, Method.CLINGO)


def aim_again(query: Query) -> Decision | None:
    for case, last in query.open_cases():
        if decision := _aim(query, case, last, again=True) or _follow(query, case, last):
            return decision
    return _refuted(query)


def search_on(query: Query) -> Decision | None:
    if query.search_is_full or (query.case and query.board.strict):
        return None
    # Beside the tables it seldom gets anywhere, so there it starts smaller.
    return _search(query, SMALL * query.effort // (4 if query.case else 1))


def plan(query: Query) -> Decision | None:
    if query.case or query.board.strict:
        return None
    swaps = planning.attempt(query.submarket, query.goal, query.effort, query.budget)
    return None if swaps is None else yes(Method.PLANNING, swaps)


def _search(query: Query, limit: int) -> Decision | None:
    search = Search(query.submarket, query.goal)
    if (swaps := search.find(limit, query.budget)) is not None:
        return yes(Method.SEARCH, swaps, shortest=True)
    query.search_is_full = search.full
    if not search.complete:
        return None
    if query.case is None:
        return no(Method.SEARCH, Exhausted())
    query.case.searched = True
    return _refuted(query, Method.SEARCH)


def _clingo_alone(query: Query, conflicts: int) -> Decision | None:
    if (trades := groundable(submarket := query.submarket, query.budget)) is None:
        return None
    encoding = strict.Encoding(submarket, trades, query.ends)
    if (swaps := encoding.witness(conflicts, query.budget)) is not None:
        return yes(Method.CLINGO, swaps)
    return no(Method.CLINGO, Exhausted()) if encoding.exhausted else None


def _refuted(query: Query, method: Method = Method.PAIRS) -> Decision | None:
    if query.case is None or not query.case.refuted:
        return None
    query.confirm()
    return no(method, Exhausted())


def _follow(query: Query, case: Case, last: Swaps) -> Decision | None:
    """Split `case`, and steer every object to where it ends in the first part that stands."""
    standing = case.survivor(_SPLITS * query.effort, 2 * query.effort, query.budget)
    if standing is None:
        return _refuted(query)
    part = replace(query.submarket, possible=standing.table.possible)
    promise = heuristics.homeward(part, standing.table.crossings, standing.ends, query.turn)
    beam = Beam(part, standing.table)
    swaps = beam.find(standing.ends, promise, _WIDTH * query.effort, query.budget)
    return None if swaps is None else yes(Method.GUIDED, swaps + last)


def _aim(query: Query, case: Case, last: Swaps, again: bool = False) -> Decision | None:
    part = replace(query.submarket, possible=case.table.possible)
    style, width = query.turn + again, _WIDTH * query.effort * (3 if again else 1)
    crossings = case.table.crossings
    if query.asked is None:
        promise = heuristics.homeward(part, crossings, case.ends, style + 1)
    else:
        agent, obj = query.asked
        for giver, _ in last:
            crossings = np.vstack([crossings, [giver, obj, agent, case.ends[agent].argmax()]])
        promise = heuristics.Delivery(part, crossings, agent, obj, style)
    swaps = Beam(part, case.table).find(case.ends, promise, width, query.budget)
    return None if swaps is None else yes(Method.GUIDED, swaps + last)
