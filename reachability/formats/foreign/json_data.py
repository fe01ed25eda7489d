"""JSON that other programs wrote: lists by name, records, or a network."""

import json
import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from reachability.formats.foreign.networks.markup import read_node_link
from reachability.formats.foreign.networks.network import Network
from reachability.formats.foreign.notation import pasted
from reachability.formats.foreign.notation.lists import python_value
from reachability.formats.foreign.tables.parsing import headers
from reachability.formats.foreign.tables.parsing.cells import Row, gather
from reachability.formats.options import LIST_HEADING
from reachability.model.errors import MarketError, quote

_OURS = {"format", "agents", "edges", "title", "question"}


def is_market(document: object) -> bool:
    """Whether it is a market file, or was meant for one, so that its reader names the mistake."""
    if not isinstance(document, dict):
        return not isinstance(document, list)
    agents = document.get("agents")
    records = isinstance(agents, list) and all(isinstance(entry, dict) for entry in agents)
    return "format" in document or records or (document.keys() <= _OURS and agents is None)


def from_python(text: str) -> Any:
    """A dictionary or list as a program prints or assigns it, or None. A market file is JSON."""
    try:
        value = python_value(re.sub(r"^\s*(\w+ ?= ?)?", "", text[: pasted.LONGEST]))
        document = json.loads(json.dumps(value, default=sorted))
    except MarketError:
        raise
    except (ValueError, TypeError):
        return None
    return None if is_market(document) else document


def read(document: Any) -> Network | list[Row]:
    """A network, or rows with a number for each entry."""
    if isinstance(document, dict) and "nodes" in document and document.keys() & {"links", "edges"}:
        return read_node_link(document)
    rows = _rows(_unwrapped(document) if isinstance(document, dict) else document)
    return gather((n, map(_cell, row)) for n, row in rows)


def _unwrapped(document: dict[str, Any]) -> Any:
    """The part of a document that has an entry for each agent."""
    parts = {key: part for key, part in document.items() if isinstance(part, dict | list)}
    if len(parts) == 1 and not _is_list(inner := next(iter(parts.values()))):
        return _unwrapped(inner) if isinstance(inner, dict) else inner
    sides = {key: part for key, part in parts.items() if isinstance(part, dict)}
    if len(sides) == 2:
        (one, first), (other, second) = sides.items()
        if first.keys().isdisjoint(second) and all(map(_is_list, first.values())):
            raise MarketError(
                f"File: {quote(one)} and {quote(other)} are the two sides of a matching."
                " Keep only the lists of those who swap."
            )
    joined = any(headers.is_known(key) or "pref" in key.casefold() for key in sides)
    return _joined(document) if joined else document


def _rows(document: Any) -> Iterator[tuple[int, Iterable[Any]]]:
    if isinstance(document, dict) and all(map(_is_list, document.values())):
        return enumerate([["Name", LIST_HEADING], *document.items()])
    if isinstance(document, dict) and all(isinstance(e, dict) for e in document.values()):
        return _records([{"Name": name, **entry} for name, entry in document.items()])
    if isinstance(document, list) and all(isinstance(entry, dict) for entry in document):
        return _records(document)
    if isinstance(document, list) and all(isinstance(entry, list) for entry in document):
        return enumerate(document, 1)
    raise MarketError(
        'File: this JSON is no market file, no network, and not like {"Ann": ["lamp", "desk"]}.'
    )


def _joined(document: Mapping[str, Any]) -> dict[str, dict[str, Any]]:
    """{"preferences": {…}, "endowment": {…}, "edges": […]} as a record for each agent."""
    records: dict[str, dict[str, Any]] = {}
    for key, part in document.items():
        for name, value in part.items() if isinstance(part, dict) else ():
            records.setdefault(name, {})[key] = value
    for edge in edges if isinstance(edges := document.get("edges", []), list) else ():
        if not isinstance(edge, list) or len(edge) != 2 or str(edge[0]) not in records:
            raise MarketError(f"Edges: {quote(json.dumps(edge))} is no pair of agents.")
        known = records[str(edge[0])].setdefault("neighbours by edge", [])
        known += [str(edge[1])] if isinstance(known, list) else []
    return records


def _records(records: list[dict[str, Any]]) -> Iterator[tuple[int, Iterable[Any]]]:
    flat = [dict(_fields(record)) for record in records]
    keys = list(dict.fromkeys(key for record in flat for key in record))
    return enumerate([keys, *(map(record.get, keys) for record in flat)])


def _fields(record: Mapping[str, Any]) -> Iterator[tuple[str, Any]]:
    for key, value in record.items():
        if isinstance(value, dict):
            yield from ((f"{key} [{part}]", inner) for part, inner in value.items())
        else:
            yield key, value


def _is_list(value: object) -> bool:
    if isinstance(value, list):
        return not any(isinstance(entry, dict) for entry in value[:1])
    return value is None or isinstance(value, str)


def _cell(value: object) -> str:
    if value is None or isinstance(value, str):
        return value or ""
    return json.dumps(value, ensure_ascii=False)
