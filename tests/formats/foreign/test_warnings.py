"""A reading that may be wrong gets a warning, and following its advice gives the right market."""

import pytest

from tests.formats.reading import agrees, cautions, parse, read

LISTS = {"Ann": "abc", "Bo": "bca", "Cy": "cba"}
BACKUP = "Name,Wish 1,Wish 2,Backup\nAnn,a,b,c\nBo,b,a,d\nCy,a,b,d\nDi,b,a,a"
DOUBTS = {
    "names that are numbers": (
        "Wish 1,Wish 2,Q1\na,b,204101\nb,a,204102",
        "“Q1” was left out. If it has the agents' names",
        {"names": "Q1"},
        {"204101": "ab", "204102": "ba"},
    ),
    "friends before the names": (
        "Kennt,Wish 1,Wish 2,Wish 3,Wer\nBo; Cy,a,b,c,Ann\nCy,b,c,a,Bo\n,c,b,a,Cy",
        "“Wer” was left out. If it has the agents' names",
        {"names": "Wer"},
        LISTS,
    ),
    "numbered neighbours": (
        "Name,Kennt,Ranking\n1,2; 3,a>b>c\n2,,b>c>a\n3,,c>b>a",
        "“Kennt” was left out. If it has the agents' neighbours",
        {"neighbours": ("Kennt",)},
        {"1": "abc", "2": "bca", "3": "cba"},
    ),
    "a last choice that few share": (
        BACKUP,
        "“Backup” was left out, though it may name objects",
        {"columns": ("Wish 1", "Wish 2", "Backup")},
        {"Ann": "abc", "Bo": "bad", "Cy": "abd", "Di": "ba"},
    ),
    "the least liked of many": (
        "Name,Wish 1,Wish 2,Which would you least like?\nAnn,a,b,c\nBo,b,c,d\nCy,d,a,b\nDi,c,d,b",
        "so its object ranks above those that are not listed",
        {"ignore": ("Which would you least like?",)},
        {"Ann": "ab", "Bo": "bc", "Cy": "da", "Di": "cd"},
    ),
    "ticked boxes": (
        "Name,c1,c2,Hobbies\nAnn,a,b,art;lego\nBo,a,b,gym;lego",
        "“Hobbies” was read as rankings",
        {"columns": ("c1", "c2")},
        {"Ann": "ab", "Bo": "ab"},
    ),
    "numbers as headings": (
        "Team,101,102\nAnn,100,29.5\nBo,37,59",
        "seems to have no headings",
        {"header": 1},
        {"Ann": ["101", "102"], "Bo": ["102", "101"]},
    ),
    "no last heading": (
        "a,b,c,\n90.5,35,10,Ann\n20,95,40,Bo\n15,20,80,Cy",
        "seems to have no headings",
        {"header": 1},
        LISTS,
    ),
    "numbers as names": (
        "Team,a,b\n101,90,70\n107,20,140",
        "No column names the agents",
        {"names": "Team"},
        {"101": "ab", "107": "ba"},
    ),
    "holdings that are numbers": (
        "Name,Mitgebracht,1,2\nAnn,2,7.5,6\nBo,1,2.25,8",
        "“Mitgebracht” was read as an object, though its cells are the headings",
        {"holds": "Mitgebracht"},
        {"Ann": "12", "Bo": "21"},
    ),
    "years beside large scores": (
        "Name,Born,a,b,c\nAnn,2002,899,600,20\nBo,2004,61,607,300\nCy,2001,90,181,528",
        "“Born” was read as an object, though it is far above",
        {"ignore": ("Born",)},
        LISTS,
    ),
    "another question beside a grid": (
        "Name,a,b,c,How was it?\nAnn,9.5,5.25,2,4\nBo,1,8,6,5\nCy,2,4,7,3",
        "“How was it?” was read as an object, though its heading is a question",
        {"ignore": ("How was it?",)},
        LISTS,
    ),
    "two lists like edges": (
        "Agent 1,Agent 2\na,b\nb,a",
        "was read as a network. If it has preferences",
        {"layout": "columns"},
        {"Agent 1": "ab", "Agent 2": "ba"},
    ),
    "a remark under lists alone": (
        "Ranking\na>b\nb>a\n\nExported 5 Jan",
        "Row 5 was read as a list of one object",
        {"skip": (5,)},
        {"1": "ab", "2": "ba"},
    ),
}


@pytest.mark.parametrize("name", DOUBTS)
def test_a_warning_and_its_advice(name):
    text, warning, advice, expected = DOUBTS[name]
    assert warning in cautions(text)
    agrees(read(text, **advice), expected)
    assert warning not in cautions(text, **advice)


def test_a_form_with_the_usual_other_questions_gets_no_warning():
    text = (
        "Name,Age,Class,Wish 1,Wish 2,Why wish 2?,Consent\n"
        "Ann,19,7a,a,b,a is best,Yes\nBo,20,7b,b,a,b,Yes"
    )
    assert cautions(text) == ""


def test_unknown_headings_above_edges():
    text = "Wer\tWen\nAnn\tBo\nBo\tCy"
    assert "Line 1 was read as an edge. If those are headings" in cautions(text)
    assert read(text.partition("\n")[2]).agents == ("Ann", "Bo", "Cy")
    people = "Ann: a > b\nBo: b > c\nCy: c > a"
    assert "Line 1 names no agent" in cautions(people, network=parse(text))
    assert read(people, parse(text)).edges == [(0, 1), (1, 2)]


def test_a_grid_that_was_read_as_edges():
    assert "If it is a grid of ranks" in cautions("Project\t1\t2\nA\t1\t2\nB\t2\t1", grid="ranks")


def test_several_agents_that_were_read_as_one():
    assert "Only one agent was found" in cautions("Preferences:\nP1 (a): a | b; P2 (b): b | a")


READ_WITHOUT_A_WARNING = {
    "a data frame from R": (
        '"name","pref1","pref2","pref3"\n"1","Ann","a","b","c"\n"2","Bo","b","c","a"\n'
        '"3","Cy","c","b","a"'
    ),
    "quotes and a last comma": (
        '"Who","Wish 1","Wish 2","Wish 3"\n"Ann","a","b","c",\n"Bo","b","c","a",\n"Cy","c","b","a",'
    ),
    "scores for each object": (
        "Name,Score for a,Score for b,Score for c\nAnn,90,35,10\nBo,20,95,40\nCy,15,20,80"
    ),
    "a matrix of words from R": (
        '"pref1" "pref2" "pref3"\n"Ann" "a" "b" "c"\n"Bo" "b" "c" "a"\n"Cy" "c" "b" "a"'
    ),
    "the margins of pandas": (
        "Name,a,b,c,All\nAnn,90,35,10,135\nBo,20,95,40,155\nCy,15,20,80,115\nAll,125,150,130,405"
    ),
    "commas within semicolons": "Name;Reihenfolge\nAnn;a,b,c\nBo;b,c,a\nCy;c,b,a",
    "another preference beside the choices": (
        "Name,Preferred pronouns,1st choice,2nd choice,3rd choice,Is this your first swap?\n"
        "Ann,she,a,b,c,Yes\nBo,he,b,c,a,No\nCy,she,c,b,a,Yes"
    ),
    "a question about friends": (
        "Name,Ranking,Would you recommend it to a friend?\nAnn,a>b>c,Yes\nBo,b>c>a,Yes\nCy,c>b>a,No"
    ),
    "a signature": "Name,Ranking,Signed\nAnn,a>b>c,Ann\nBo,b>c>a,Bo\nCy,c>b>a,Cy",
    "a quiz without feedback": (
        "Name,Quiz feedback,a,b,c\nAnn,,1st,2nd,3rd\nBo,,3rd,1st,2nd\nCy,,3rd,2nd,1st"
    ),
    "a heading that begins like a remark": "Nom,Comment classer ?\nAnn,a;b;c\nBo,b;c;a\nCy,c;b;a",
}


@pytest.mark.parametrize("name", READ_WITHOUT_A_WARNING)
def test_a_table_that_invites_a_misreading(name):
    agrees(read(READ_WITHOUT_A_WARNING[name]), LISTS)
    assert cautions(READ_WITHOUT_A_WARNING[name]) == ""


def test_the_score_of_a_quiz_without_points_is_no_object():
    agrees(read("Name,Score,a,b,c\nAnn,0,1,2,3\nBo,0,3,1,2\nCy,0,3,2,1", grid="ranks"), LISTS)


def test_a_group_that_nobody_holds_is_no_object():
    market = read("Name,Holds,Group,a,b\nAnn,a,3,6,4\nBo,b,2,6,8", grid="scores")
    agrees(market, {"Ann": "ab", "Bo": "ba"})


def test_comments_that_recur_are_no_agents():
    text = "No,Comments,desk,b,c\n1,ok,90,35,10\n2,ok,20,95,40\n3,fun,15,20,80\n4,fun,1,2,30"
    agrees(read(text), {"1": ["desk", "b", "c"], "2": ["b", "c", "desk"], "3": ["c", "b", "desk"]})


def test_a_heading_that_looks_like_a_symbol_is_no_list():
    agrees(read("ID\tQ7\nAnn\to2, o1\nBo\to1, o2"), {"Ann": ["o2", "o1"], "Bo": ["o1", "o2"]})


def test_a_matrix_from_r():
    agrees(read('"a" "b" "c"\n"Ann" 90 35 10\n"Bo" 20 95 40\n"Cy" 15 20 80\n'), LISTS)


@pytest.mark.parametrize("layout", [None, "network"])
def test_edges_from_r(layout):
    market = read('"from" "to"\n"1" "Ann" "Bo"\n"2" "Bo" "Cy"\n', layout=layout)
    agrees(market, dict.fromkeys(LISTS, ()), edges=[("Ann", "Bo"), ("Bo", "Cy")])


def test_remarks_in_an_anonymous_form_are_no_names():
    text = "Wish 1,Wish 2,{}\na,b,Fun idea\nb,a,Thanks"
    assert (read(text.format("Any comments?")).agents, cautions(text.format("Any comments?"))) == (
        ("1", "2"),
        "",
    )
    assert "“Sonst?” was read as the agents' names" in cautions(text.format("Sonst?"))
    assert read(text.format("Sonst?"), names="").agents == ("1", "2")


@pytest.mark.parametrize("text", ["Votes,Ranking\n2,a>b>c\n1,b>c>a", "Count,Wish 1,Wish 2\n3,a,b"])
def test_counts_are_no_names(text):
    assert (len(parse(text).people), cautions(text)) == (3, "")


def test_a_short_first_list_that_nobody_shares():
    first, others = "Ann,z", "Bo,a,b\nCy,b,a\nDi,a,b"
    assert "Row 1 was left out as a title" in cautions(f"{first}\n{others}")
    assert [p.name for p in parse(f"{others}\n{first}").people] == ["Bo", "Cy", "Di", "Ann"]


@pytest.mark.parametrize(
    "text",
    ["node1,node2\nAnn,Bo\nBo,Cy\nCy,Ann", "Ann,Bo\nBo,Cy\nCy,Di\nDi,Ann\nAnn,Cy", "1 2\n3 4\n5 6"],
)
def test_plain_edges_get_no_warning(text):
    market = read(text)
    assert (len(market.edges) > 2, cautions(text)) == (True, "")


@pytest.mark.parametrize(
    "text",
    [
        '"Name","Choices"\n"Ann","a","b"\n"Bo","b","c"\n"Cy","c","a"',
        '"Ann","a","b"\n"Bo","b","c","a"\n"Cy","c","b","a"',
        "student,reason,rank\nAnn,a,1\nAnn,b,2\nBo,b,1\nBo,c,2\nCy,c,1\nCy,a,2",
    ],
    ids=["lists that run on", "a short first list", "objects headed like remarks"],
)
def test_everyone_keeps_her_name_and_first_choice(text):
    assert {p.name: p.listing[0] for p in parse(text).people} == {"Ann": "a", "Bo": "b", "Cy": "c"}


def test_an_edge_between_agents_who_were_cut_is_no_heading():
    people = "Ann: a > b\nBo: b > a\nCy: a > b\nDi: b > a"
    assert cautions(people, network=parse("Cy Di\nAnn Bo", layout="network"), size=2) == ""


def test_a_wide_colon_within_a_name_stays():
    assert "三体：二" in read("Ann：三体：二 > b\nBo: b > 三体：二").objects
    assert read("Name,Ranking\n山：一,a>b\n佐：二,b>a").agents == ("山：一", "佐：二")


def test_an_escaped_sign_in_a_table_gets_a_warning():
    text = "Name,Ranking\nAnn,Kite &gt; Drum\nBo,Drum &gt; Kite\nCy,Kite &gt; Drum"
    assert "“Kite &gt” has a backslash or a sign in it" in cautions(text)


def test_a_name_before_a_first_choice_that_all_share():
    agrees(read("Ann,a;b;c\nBo,a;c;b\nCy,a;b;c"), {"Ann": "abc", "Bo": "acb", "Cy": "abc"})


def test_an_object_called_email_stays_in_a_question():
    text = "Name,Rank - email,Rank - post\nAnn,1,2\nBo,2,1"
    agrees(read(text), {"Ann": ["email", "post"], "Bo": ["post", "email"]})


def test_a_group_is_no_object_beside_scores_that_few_gave():
    text = "Name,Group,a,b,c\nAnn,1,74,,\nBo,3,25,82,\nCy,2,9,,48"
    assert read(text).objects == ("a", "b", "c")
