from reachability.formats.options import Options, Report
from reachability.formats.reading import assemble, parse


def read(data, network=None, report=None, **options):
    """What `load` gives for a file with this content."""
    chosen, report = Options(**options), report or Report()
    content = parse(data.encode() if isinstance(data, str) else data, chosen, report)
    return assemble(content, network, chosen, report)


def lists(market):
    return {
        e["name"]: (e["holds"], e.get("prefers", e.get("values")))
        for e in market.to_dict()["agents"]
    }
