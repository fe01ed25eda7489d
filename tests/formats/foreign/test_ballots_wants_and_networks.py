"""PrefLib files, want lists and networks, written here and by others."""

import pytest

from reachability import MarketError, load, reach_matrix
from reachability.formats.options import Ambiguous
from tests.formats.reading import agrees, cautions, lists, parse, read

CURRENT = """# NUMBER ALTERNATIVES: 4
# ALTERNATIVE NAME 1: tea: green
# ALTERNATIVE NAME 2: coffee, black
# ALTERNATIVE NAME 3: milk
# ALTERNATIVE NAME 4: juice
2: 2,{1,4}
1: 4,1
"""
LEGACY = "4\n0,tea: green\n1,coffee, black\n2,milk\n3,juice\n3,3,2\n2,1,{0,3},{}\n1,3,0\n"
NETWORKS = {
    "edges.txt": "# source target\nAnn Cy\nBo Cy\n",
    "edges.csv": "Source,Target,Weight\nAnn,Cy,1\nCy,Bo,2\n",
    "net.gml": 'graph [ node [ id 0 label "Ann" ] node [ id 1 label "Bo" ] node [ id 2 label "Cy" ]'
    " edge [ source 0 target 2 ] edge [ source 1 target 2 ] ]",
    "net.graphml": '<?xml version="1.0"?><graphml xmlns="http://graphml.graphdrawing.org/xmlns">'
    '<graph><node id="Ann"/><node id="Bo"/><node id="Cy"/><edge source="Ann" target="Cy"/>'
    '<edge source="Cy" target="Bo"/></graph></graphml>',
}
TABLE = "agent,holds,prefers\nAnn,a,b\nBo,b,a\nCy,c,a\n"


@pytest.mark.parametrize("text", [CURRENT, LEGACY], ids=["current", "legacy"])
def test_preflib(text):
    ranking = ["coffee, black", ["tea: green", "juice"]]
    assert lists(read(text)) == {
        "1": ("tea: green", ranking),
        "2": ("coffee, black", ranking),
        "3": ("juice", ["juice", "tea: green"]),
    }


def test_a_withdrawn_candidate_leaves_lists_and_ties():
    market = read('3 1\n-2\n1 2 3 1 0\n1 1=2 - 3 0\n0\n"a"\n"b"\n"c"\n"Title"')
    assert (lists(market), market.title) == (
        {"1": ("a", ["c", "a"]), "2": ("c", ["a", "c"])},
        "Title",
    )


def test_lines_of_names_and_ranks_are_no_network_without_a_question():
    with pytest.raises(Ambiguous, match='layout="long"'):
        read("Ann kite 1\nAnn drum 2\nBo drum 1\nBo kite 2")


def test_want_lists():
    market = read("# a trade\r\nA b C\r\nB A\r\nC\r\n")
    assert lists(market) == {"A": ("A", ["B", "C", "A"]), "B": ("B", ["A", "B"]), "C": ("C", ["C"])}
    assert len(market.edges) == 3


@pytest.mark.parametrize("name", NETWORKS)
def test_networks(tmp_path, name):
    (tmp_path / name).write_text(NETWORKS[name])
    (tmp_path / "table.csv").write_text(TABLE)
    assert load(tmp_path / "table.csv", tmp_path / name).edges == [(0, 2), (1, 2)]
    assert sorted(load(tmp_path / name).agents) == ["Ann", "Bo", "Cy"]


def test_an_edge_to_nobody(tmp_path):
    (tmp_path / "edges.txt").write_text("Ann Bo\nBo Cyy\n")
    (tmp_path / "table.csv").write_text(TABLE)
    with pytest.raises(MarketError, match=r"Line 2: there is no agent “Cyy”\. Did you mean “Cy”"):
        load(tmp_path / "table.csv", tmp_path / "edges.txt")


@pytest.mark.parametrize(
    ("file", "size"),
    [
        ("networks/hartford_drug.edgelist", 212),
        ("preflib/agh-00009-00000002.soc", 7),
        ("preflib/boxing-00042-00000081.soc", 8),
        ("preflib/breakfast-00035-00000002.soc", 15),
        ("preflib/education-00032-00000004.toi", 12),
        ("preflib/legacy-cleanweb-00015-00000049.soc", 4),
        ("preflib/legacy-csconf-00039-00000002.toi", 24),
        ("preflib/legacy-project-00038-00000002.soi", 37),
        ("preflib/project-00038-00000001.soi", 35),
        ("preflib/project-00038-00000001.toc", 35),
        ("preflib/shirt-00012-00000001.soc", 11),
        ("preflib/skate-00006-00000002.toc", 9),
        ("tables/matching-students.csv", 69),
        ("tables/rothperanson-candidate_rank_order_lists.csv", 4),
        ("tables/timrcv-msforms_data.xlsx", 2),
    ],
)
def test_real_files(shared, file, size):
    assert load(shared / "data" / file).size == size


def test_a_real_form_is_read_from_its_ranking_question(shared):
    assert load(shared / "data/tables/timrcv-msforms_data.xlsx").objects == ("Option 2", "Option 1")


def test_a_real_rating_matrix(shared):
    file = shared / "data/tables/preflib-social-restaurants.csv"
    with pytest.raises(Ambiguous):
        load(file)
    assert load(file, grid="scores").size == 16


def test_a_real_math_trade(shared):
    market = load(shared / "data/tables/trademaximizer-ask.txt")
    verdicts = list(reach_matrix(market, time_limit=120).values())
    assert (market.size, verdicts.count("reachable") - 597, verdicts.count("undecided")) == (
        597,
        44,
        0,
    )


LABELLED = {
    'graph { a [label="Ann"]; a -- {b; subgraph {Cy}}; b [label=Bo]; a [shape=box] }': "Bo Cy",
    'Creator "yEd" graph [ node [ id 0 name "Ann" ] node [ id 7 label "" ]'
    " edge [ source 0 target 7 ] ]": "7",
}


@pytest.mark.parametrize("text", LABELLED)
def test_networks_keep_their_nodes_and_labels(text):
    others = LABELLED[text].split()
    agrees(read(text), dict.fromkeys(["Ann", *others], ()), edges=[("Ann", n) for n in others])


def test_hyperedges_are_refused():
    with pytest.raises(MarketError, match="Give an edge for each pair"):
        read('<graphml><node id="a"/><hyperedge><endpoint node="a"/></hyperedge></graphml>')


def test_want_lists_between_tabs_keep_their_priorities_and_their_errors():
    market = read("A\tB=2\tC=1\nB\tC=1\tA=2\nC\tA=1\tB=2\n")
    agrees(market, {"A": "CB", "B": "CA", "C": "AB"})
    with pytest.raises(MarketError, match="no object “Z”"):
        read("A\tZ\nB\tC\tA\nC\tA\tB\nD\tA\tB\tC\n")


@pytest.mark.parametrize("sign", ";\t")
def test_a_column_for_each_agent_is_no_want_list(sign):
    text = "Ivo,Lior,Mei\ncup,dice,harp\ndice,harp,cup\nharp,cup,dice\n"
    with pytest.raises(MarketError, match="each column is one agent's list"):
        parse(text.replace(",", sign))


def test_edges_that_may_pair_agents_with_objects_get_a_warning_whose_advice_works():
    text = "Gus\teasel\nGus\tbanjo\nHana\tbanjo\nHana\teasel\n"
    assert "If the lines pair agents with objects" in cautions(text)
    found = {person.name: person.listing for person in parse(text, layout="long").people}
    assert found == {"Gus": ["easel", "banjo"], "Hana": ["banjo", "easel"]}
    assert cautions("Gus\tHana\nHana\tIvo\nIvo\tJo\n") == ""
