"""Which export a file's ending stands for."""

from collections.abc import Callable

from reachability.analysis import dead_ends
from reachability.exports import latex, page, tables
from reachability.formats.own.market_file import write_market
from reachability.formats.own.workbook import write_workbook
from reachability.model.answers import Verdict
from reachability.model.graphs import Pair
from reachability.model.limits import DEFAULT_TIME_LIMIT
from reachability.model.market import Market
from reachability.runtime.budget import Budget
from reachability.solvers.results import Decision


def web_page(market: Market, asked: Pair, decision: Decision) -> str:
    """The player and the explanation. For a no, it plays as far as the object can get."""
    dead_end = None
    if decision.verdict is Verdict.UNREACHABLE:
        dead_end = dead_ends.locate(market.board, *asked, decision, Budget(DEFAULT_TIME_LIMIT))
    return page.write_page(market, asked, decision, dead_end)


OF_MARKETS: dict[str, Callable[[Market], str | bytes]] = {
    ".json": write_market,
    ".xlsx": write_workbook,
}
OF_ANSWERS: dict[str, Callable[[Market, Pair, Decision], str | bytes]] = {
    ".html": web_page,
    ".tex": latex.write_latex,
    ".csv": lambda market, _, decision: tables.write_swaps(market, decision.swaps),
}
