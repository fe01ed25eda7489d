"""The network in a table's columns of neighbours."""

from reachability.formats.foreign.networks.network import Network
from reachability.formats.foreign.tables.parsing import headers
from reachability.formats.foreign.tables.parsing.column import is_placeholder, labelled_number
from reachability.formats.foreign.tables.parsing.table import Table
from reachability.formats.foreign.tables.recognition import network_layouts
from reachability.formats.foreign.tables.recognition.name_columns import PeopleReader
from reachability.formats.foreign.tables.recognition.proposal import Proposal
from reachability.formats.options import Layout
from reachability.model.document import check_size
from reachability.model.errors import Problems


def network_of(table: Table, chosen: Proposal) -> Network:
    columns = chosen.neighbours
    names = chosen.names.cells if chosen.names else [str(n + 1) for n in range(len(table.numbers))]
    places = [f"Row {number}" for number in table.numbers]
    if network_layouts.is_matrix(chosen.names, columns):
        check_size(len(names))
        spelling = {name.casefold(): name for name in names}
        network = Network(dict.fromkeys(names))
        for at, column in enumerate(columns):
            other = spelling.get(column.heading.casefold(), names[at])
            ticks = set(filter(_is_tick, set(column.cells)))
            rows = zip(places, names, column.cells, strict=True)
            network.edges += [(place, name, other) for place, name, cell in rows if cell in ticks]
        return network
    network, problems, people = Network(), Problems(), PeopleReader(names)
    headings = [column.heading for column in (chosen.names, *columns) if column]
    # In a table of edges a cell is one name, whatever signs it holds.
    single = chosen.layout is Layout.NETWORK and len(columns) == 1
    single &= bool(headers.edge_ends(headings)) or not any(
        len(found := people(cell)) > 1 and people.names.intersection(found)
        for cell in columns[0].sample[:200]
    )
    listed = not single or table.header == 0 or bool(headers.NEIGHBOURS.search(columns[0].heading))
    if chosen.layout is Layout.NETWORK and not table.vouched and all(headings) and single:
        network.join(f"Row {table.header}", *headings)
        network.doubtful = True
    for row, (place, name) in enumerate(zip(places, names, strict=True)):
        cells = [column.cells[row] for column in columns]
        others = [n for cell in cells if cell for n in ([cell] if single else people(cell))]
        others = [o for o in others if not listed or o in people.names or not is_placeholder(o)]
        if (others and not name) or not (others or listed):
            problems.add(place, "an edge needs two agents.")
        elif name:
            network.nodes[name] = None
            for other in others:
                network.join(place, name, other)
    problems.raise_any()
    return network


def _is_tick(cell: str) -> bool:
    """A mark, or a weight other than 0."""
    number = labelled_number(cell)
    return bool(number[0]) if number else cell.casefold() in network_layouts.TICKS
