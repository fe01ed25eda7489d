"""A network as lines of words: an edge on each, or a node and its neighbours."""

import re

from reachability.formats.decoding import OPENING, SAMPLE
from reachability.formats.foreign.networks.network import Network
from reachability.formats.foreign.tables.parsing import headers
from reachability.formats.foreign.tables.parsing.cells import lines_of
from reachability.formats.foreign.tables.parsing.header_rows import header_doubt
from reachability.formats.foreign.wants import word_lines
from reachability.formats.options import LAYOUT_TITLES, Layout, Options, Report, which_layout
from reachability.model.names import tidy

_WEIGHT = r"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?"
_EDGE_LINE = re.compile(
    rf"([^\s,;|]*[^\s,;|:]) (?:(?:--?|<?->|–|—|↔) )?([^\s,;|]+)(?: (?:\{{.*\}}|({_WEIGHT})))?"
)
_DRAWN = re.compile(r"([^,;\t]+?) (?:--|<->|↔) ([^,;\t]+)()")
_DIMACS = re.compile(r"^p (?:edge|col) \d", re.M)


def read_edges(text: str, options: Options, report: Report) -> Network | None:
    """Two names on each line, and perhaps a weight. None if any line is otherwise."""
    if options.layout not in (None, Layout.NETWORK) or not (found := _edge_lines(text)):
        return None
    n, *first, weight = found[0]
    if headers.edge_ends(first) or options.header == n or text.startswith("%%MatrixMarket"):
        del found[0]
    elif headers.is_known(first[0]):
        return None
    elif options.header is None and not weight and _counts(first, found[1:]):
        raise header_doubt(n, f"{first[0]} {first[1]}, the numbers of nodes and edges")
    if not options.layout and _join_two_kinds(found):
        if all(weight for *_, weight in found):
            raise which_layout(Layout.NETWORK, Layout.LONG)
        report.cautions.append(
            "Each line was read as an edge. If the lines pair agents with objects, choose the"
            f" layout “{LAYOUT_TITLES[Layout.LONG]}” (long)."
        )
    network = Network()
    for n, one, other, _ in found:
        network.join(f"Line {n}", one, other)
    network.doubtful = options.header is None and _starts_apart(network, first)
    if not options.layout and len({edge[1] for edge in found}) == len(found) == len(network.nodes):
        raise which_layout(Layout.NETWORK, Layout.WANTS)
    return network


def _starts_apart(network: Network, first: list[str]) -> bool:
    """Headings that we do not know, or a title, would be two nodes that nothing else mentions."""
    edges = network.edges
    if len(edges) < 2 or list(edges[0][1:]) != first or all(map(str.isdigit, first)):
        return False
    return set(first).isdisjoint(end for _, *ends in edges[1:] for end in ends)


def _edge_lines(text: str) -> list[tuple[int, str, str, str]]:
    """Each line's number, ends and weight, or nothing if any line is no edge."""
    if _DIMACS.search(text[:OPENING]):
        text = re.sub(r"^e |^[cpn]\b.*", "", text, flags=re.M)
    found: list[tuple[int, str, str, str]] = []
    for n, raw in enumerate(lines_of(text), 1):
        if not (line := tidy(raw).partition(" #")[0]) or line.startswith(("#", "%")):
            continue
        if "\t" in raw.strip() and " " in raw.strip():
            return []
        if match := _DRAWN.fullmatch(line) or _EDGE_LINE.fullmatch(line):
            found.append((n, match[1], match[2], match[3]))
        elif found or headers.edge_ends(line.split()) != (0, 1):
            return []
    return found


def _counts(first: list[str], rest: list[tuple[int, str, str, str]]) -> bool:
    """Whether the first line gives the numbers of nodes and edges, as in programming exercises."""
    nodes = {end for _, one, other, _ in rest for end in (one, other)}
    return first == [str(len(nodes)), str(len(rest))] and all(map(str.isdigit, nodes))


def _join_two_kinds(found: list[tuple[int, str, str, str]]) -> bool:
    """Whether all lines pair a few names of one kind with those of another."""
    ones, others = {edge[1] for edge in found}, {edge[2] for edge in found}
    return ones.isdisjoint(others) and 1 < len(ones) < len(found) > len(others) > 1


def read_neighbours(text: str, options: Options, report: Report) -> Network | None:
    """A node on each line, then its neighbours. None if the lines are those of a table."""
    if options.layout != Layout.NETWORK:
        return None
    if re.search(r"[,;|]|\t.* | .*\t", re.sub(r"^\s*#.*", "", text[:SAMPLE], flags=re.M)):
        return None
    lines = word_lines(text)
    numbers = {word for _, words in lines for word in words[1:]} <= {"0", "1"}
    if not lines or numbers or any(map(headers.is_known, lines[0][1])):
        return None
    if len({words[0] for _, words in lines}) < len(lines):
        return None
    network = Network(dict.fromkeys(words[0] for _, words in lines))
    for n, (node, *neighbours) in lines:
        for neighbour in neighbours:
            network.join(f"Line {n}", node, neighbour)
    return network
