"""DataFrames and networkx graphs, in and out."""

import io

import networkx as nx
import numpy as np
import pandas as pd
import pytest

from reachability import MarketError, load
from reachability.examples.gallery import example
from tests.formats.reading import agrees

LISTS = {"Ann": ["lamp", "desk", "bike"], "Bo": ["bike", "lamp"], "Cy": ["bike", ["lamp", "desk"]]}
RANKS = pd.DataFrame(
    {"bike": [3, 1, 1], "lamp": [1, 2, 2], "desk": [2, None, 2]}, index=list(LISTS)
)
LONG = RANKS.rename_axis(index="student", columns="item").stack().dropna().rename("rank")
OWN = pd.DataFrame(
    {"agent": list(LISTS), "holds": ["bike", "lamp", "desk"], "prefers": list(LISTS.values())}
)
FRAMES = {
    "names in the index": RANKS,
    "nullable": RANKS.convert_dtypes(),
    "float32": RANKS.astype("float32"),
    "categories": RANKS.astype("category"),
    "saved with its index": pd.read_csv(io.StringIO(RANKS.to_csv())),
    "long": LONG.reset_index(),
    "two levels of rows": LONG.to_frame(),
    "two levels of columns": LONG.to_frame().unstack()[[("rank", obj) for obj in RANKS]],
    "lists in cells": OWN,
    "filtered": OWN.set_axis([7, 2, 9]),
}


@pytest.mark.parametrize("frame", FRAMES)
def test_a_frame(frame):
    agrees(load(FRAMES[frame], grid="ranks"), LISTS)


def test_a_frame_without_headings():
    market = load(pd.DataFrame(np.array([["b", "a", "c"], ["c", "a", "b"], ["b", "c", "a"]])))
    assert [entry["prefers"][0] for entry in market.to_dict()["agents"]] == ["b", "c", "b"]


def test_a_graph_by_name_or_in_order():
    by_name = nx.MultiDiGraph([("Cy", "Ann"), ("Ann", "Cy"), ("Ann", "Bo"), ("Bo", "Bo")])
    in_order = nx.Graph([(2, 0), (1, 0)])
    assert load(OWN, by_name) == load(OWN, in_order) == load(OWN, "star")


def test_names_come_before_order():
    frame = OWN.assign(agent=[2, 0, 1])
    assert load(frame, nx.star_graph(2)).to_dict()["edges"] == [["2", "0"], ["0", "1"]]


def test_a_market_gives_its_graph():
    graph = (street := example("street")).to_networkx()
    assert (tuple(graph), graph.nodes["Ann"]["holds"]) == (street.agents, "bike")
    assert load(load(street, "complete"), graph) == street


@pytest.mark.parametrize(
    ("graph", "message"),
    [
        (nx.path_graph(4), "4 numbered nodes for 3 agents"),
        (nx.Graph([("Ann", "Boo")]), "Did you mean “Bo”"),
        (nx.grid_2d_graph(1, 3), "convert_node_labels_to_integers"),
        (nx.Graph([(1, "1")]), "the same name"),
    ],
)
def test_a_graph_that_does_not_fit(graph, message):
    with pytest.raises(MarketError, match=message):
        load(OWN, graph)
