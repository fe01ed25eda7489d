"""A network that a file gives, and how it meets a market."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from reachability.formats.options import Report, some
from reachability.model import graphs
from reachability.model.document import FORMAT, check_size
from reachability.model.errors import MarketError, Problems, unknown
from reachability.model.market import Market

_JUDGED = 1_000_000


@dataclass
class Network:
    nodes: dict[str, None] = field(default_factory=dict)
    edges: list[tuple[str, str, str]] = field(default_factory=list)
    """The place in the file, and the two ends."""
    doubtful: bool = False
    """Whether the first edge may be a row of headings."""
    numbered: bool = False
    """Whether the nodes are 0, 1, 2, …, and may stand for the agents in order."""

    def join(self, place: str, first: str, second: str) -> None:
        self.nodes.update({first: None, second: None})
        self.edges.append((place, first, second))
        check_size(len(self.nodes))


def could_be_neighbours(lists: Mapping[str, Sequence[str]]) -> bool:
    """Lists of neighbours give every edge once, or every edge twice. Wishes are seldom so even."""
    if sum(map(len, lists.values())) > _JUDGED or any(name in row for name, row in lists.items()):
        return False
    arcs = {(name, other) for name, row in lists.items() for other in row}
    mutual = sum((other, name) in arcs for name, other in arcs)
    complete = len(arcs) == len(lists) * (len(lists) - 1)
    return bool(arcs) and mutual in (0, len(arcs)) and not complete


def market_on(network: Network, report: Report) -> Market:
    """A market of the network's nodes, whose preferences are still to be filled in."""
    if not network.nodes:
        raise MarketError("File: the network has no nodes.")
    names = list(network.nodes)
    if all(name.isdecimal() and len(name) < 20 for name in names):
        names.sort(key=int)
    agents = [{"name": name, "holds": f"o{i}", "prefers": []} for i, name in enumerate(names, 1)]
    spellings = Counter(map(str.casefold, names))
    if twins := [name for name in names if spellings[name.casefold()] > 1]:
        report.cautions.append(f"These differ only in capitals, yet are two agents: {some(twins)}.")
    if network.doubtful:
        report.cautions.append(
            f"{network.edges[0][0]} was read as an edge. If those are headings or a title,"
            " remove them from the file."
        )
    report.notes.append(
        "The file has no preferences: each agent holds an object and wants no other."
    )
    market = Market.from_dict({"format": FORMAT, "agents": agents, "edges": []})
    return market.on(connect(market.agents, network, report))


def connect(
    agents: Sequence[str], network: Network, report: Report, absent: frozenset[str] = frozenset()
) -> graphs.Mask:
    """Who neighbours whom, matched by name. Edges to `absent` agents are dropped."""
    index = {name: i for i, name in enumerate(agents)}
    if network.numbered and not network.nodes.keys() <= index.keys() | absent:
        return _in_order(len(agents), network, report)
    problems, pairs, loops, strangers = Problems(), [], [], set(absent)
    if headed := network.doubtful and (index.keys() | absent).isdisjoint(network.edges[0][1:]):
        place, *ends = network.edges[0]
        report.cautions.append(f"{place} names no agent, so it was read as headings: {some(ends)}.")
    for place, *ends in network.edges[headed:]:
        for end in ends:
            if end not in index and end not in strangers:
                strangers.add(end)
                problems.add(place, unknown("agent", end, index))
        if ends[0] == ends[1]:
            loops.append(ends[0])
        elif strangers.isdisjoint(ends):
            pairs.append((index[ends[0]], index[ends[1]]))
    problems.raise_any()
    if loops:
        report.notes.append(f"Edges from an agent to herself were left out: {some(loops)}.")
    if alone := [name for name in agents if name not in network.nodes]:
        report.cautions.append(f"Not in the network, so without neighbours: {some(alone)}.")
    return graphs.from_pairs(len(agents), pairs)


def _in_order(size: int, network: Network, report: Report) -> graphs.Mask:
    if len(network.nodes) != size:
        raise MarketError(
            f"Network: it has {len(network.nodes):,} numbered nodes for {size:,} agents. Give it"
            " one node for each agent, or name its nodes after the agents."
        )
    report.notes.append("Node 0 is the first agent, node 1 the second, and so on.")
    return graphs.from_pairs(size, [(int(u), int(v)) for _, u, v in network.edges if u != v])


def relabelled(network: Network, agents: tuple[str, ...], report: Report) -> Network:
    """The network with its first nodes named after the agents, in order, and the rest cut."""
    name = dict(zip(network.nodes, agents, strict=False))
    if len(network.nodes) > len(agents):
        report.notes.append(f"Kept the first {len(agents):,} of {len(network.nodes):,} nodes.")
    edges = [(at, name[u], name[v]) for at, u, v in network.edges if u in name and v in name]
    return Network(dict.fromkeys(name.values()), edges)
