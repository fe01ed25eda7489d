"""What only sounds like a heading or a total stays, and what a guess leaves out gets a warning."""

import pytest

from reachability import MarketError
from tests.formats.reading import agrees, cautions, parse, read

SCORES = "Ann,90,35,10\nBo,20,95,40\nCy,15,20,80\n"
LISTS = {"Ann": "abc", "Bo": "bca", "Cy": "cba"}


@pytest.mark.parametrize("word", ["phone", "seed", "class", "Total"])
def test_an_object_that_sounds_like_a_heading_stays(word):
    text = f"Name,{word},b,c\n{SCORES}"
    assert set(read(text).objects) == {word, "b", "c"}
    assert f"“{word}” was read as an object" in cautions(text)
    assert set(read(text, ignore=(word,)).objects) == {"b", "c"}


def test_an_agent_called_sum_stays():
    text = "Name,a,b,c\n" + SCORES.replace("Cy", "Sum")
    assert read(text).agents == ("Ann", "Bo", "Sum")
    assert "Row 4, “Sum”, is not the total of the others" in cautions(text)


@pytest.mark.parametrize(
    "text",
    [
        "Name,Total,a,b,c\nAnn,135,90,35,10\nBo,155,20,95,40\nCy,115,15,20,80",
        "Name,a,Average,b,c\nAnn,90,45,35,10\nBo,20,51.67,95,40\nCy,15,38.33,20,80",
        f"Name,a,b,c\n{SCORES}Total,125,150,130",
        f"Name,a,b,c\nMean,41.7,50,43.3\n{SCORES}",
        "a,b,c,Name\n90,35,10,Ann\n20,95,40,Bo\n15,20,80,Cy\n125,150,130,Total",
    ],
)
def test_a_real_total_goes_without_a_warning(text):
    agrees(read(text), LISTS)
    assert cautions(text) == ""


@pytest.mark.parametrize(
    "last", ["Mean,30,40", "Mean,30,26.67", "Median,30,40", "Count,3,2", "All,90,80"]
)
def test_a_row_of_statistics_is_no_agent(last):
    people = parse(f"Name,a,b\nAnn,10,50\nBo,30,\nCy,50,30\n{last}").people
    assert [person.name for person in people] == ["Ann", "Bo", "Cy"]


def test_a_column_far_above_the_others_gets_a_warning():
    text = "Name,Born,a,b\nAnn,{},30,20\nBo,302,11,25"
    assert "“Born” was read as an object, though it is far above" in cautions(text.format(301))
    assert cautions(text.format(300)) == ""


def test_a_favourite_on_which_all_agree_stays():
    text = "Name,Favourite,Next,Least favourite\nAnn,a,b,c\nBo,a,c,b\nCy,a,b,c"
    agrees(read(text), {"Ann": "abc", "Bo": "acb", "Cy": "abc"})


def test_a_first_list_in_the_first_column_is_no_heading():
    people = parse("a > b > c,Ann\nb > a > c,Bo\nc > a > b,Cy", layout="ranking").people
    assert [person.name for person in people] == ["Ann", "Bo", "Cy"]


def test_a_name_that_stands_only_in_the_first_of_its_rows():
    text = "Name,Project\nAnn,{0}\n,{1}\nBo,{1}\n,{0}"
    agrees(read(text.format(7, 8)), {"Ann": "78", "Bo": "87"})
    assert "If such rows go on with the list above them" in cautions(text.format("a", "b"))
    agrees(read(text.format("a", "b"), layout="long"), {"Ann": "ab", "Bo": "ba"})


def test_a_column_of_places_is_no_agent_and_makes_no_network():
    assert read(",Ann,Bo\nHolds,b,a\n1,a,b\n2,b,a", layout="columns").agents == ("Ann", "Bo")
    agrees(read("Rank,Agent 1,Agent 2\n1st,a,b\n2nd,b,a"), {"Agent 1": "ab", "Agent 2": "ba"})


def test_an_identifier_names_the_agents_before_other_numbers():
    assert read("ID,Born,Wish 1,Wish 2\n71,2006,a,b\n58,2003,b,a").agents == ("71", "58")


@pytest.mark.parametrize(
    "text",
    [
        "Name,a,b,Sum\nAnn,1,2,3\nBo,2,1,3",
        "Name,a,b\nAnn,1st,2nd\nBo,2nd,1st\nSum,0,0",
    ],
)
def test_what_stands_beside_ranks_is_no_object_or_agent(text):
    people = parse(text, grid="ranks").people
    assert {person.name: person.listing for person in people} == {"Ann": [*"ab"], "Bo": [*"ba"]}


def test_a_grid_with_a_gender_has_no_row_per_agent_and_object():
    text = ",Gender,a,b\nAnn,F,1st,2nd\nBo,M,1st,2nd\nCy,F,2nd,1st\nDi,M,2nd,1st"
    assert read(text).agents == ("Ann", "Bo")


def test_numbered_agents_keep_their_neighbours():
    market = read("Team,Neighbours,Ranking\n11,13,a>b>c\n12,13,b>a>c\n13,,c>a>b")
    agrees(market, {"11": "abc", "12": "bac", "13": "cab"}, edges=[("11", "13"), ("12", "13")])


def test_an_agent_called_holden_stays_above_numbered_objects():
    text = ",Ann,Holden\n1st,101,102\n2nd,102,101"
    assert read(text, layout="columns").agents == ("Ann", "Holden")


def test_a_warning_says_how_to_keep_what_was_left_out():
    text = "Name,a,b,c,Year\nAnn,90,35,10,12\nBo,20,95,40,13\nCy,15,20,80,11\nDi,1,2,3,12"
    assert "“Year” was left out. If it is an object, make it one of the columns" in cautions(text)
    assert "Year" in read(text, columns=("a", "b", "c", "Year")).objects
    text = "Name,Wish 1,Wish 2\nAnn,a,b\nBo,b,c\nGroup A"
    assert "Row 4 was left out: it looks like the title of a section. To keep it" in cautions(text)
    assert read(text, skip=()).agents == ("Ann", "Bo", "Group A")


def test_a_grid_that_may_be_turned_says_how_to_turn_it():
    text = ",Ann,Bo,Cy\na,90,20,15\nb,35,95,20\nc,10,40,80"
    assert "choose the layout “a grid with a row per object” (rows)" in cautions(text)
    agrees(read(text, layout="rows"), LISTS)
    assert cautions(f"Name,a,b,c\n{SCORES}") == ""


def test_a_count_of_the_rows_is_no_object_without_a_word():
    assert "“Team” was read as an object, though it counts" in cautions(
        "Team,a,b\n1,90,35\n2,20,95\n3,15,20"
    )


def test_numbered_holdings_beside_a_grid_get_no_warning():
    assert cautions("Name,Holds,1,2\nAnn,2,1,2\nBo,1,2,1", grid="ranks") == ""


def test_holdings_beside_an_identifier_are_no_names():
    market = read("ID,Current,Rank [a],Rank [b]\ns7,b,1,2\ns9,a,2,1")
    agrees(market, {"s7": "ab", "s9": "ba"}, holds={"s7": "b", "s9": "a"})


@pytest.mark.parametrize(
    ("text", "way"),
    [
        ("Ann,Bo,Cy\n101,102,102\n102,103,101\n103,101,103", 'layout="columns"'),
        ("Name,c1,c2\nAnn,101,102\nBo,103,101", 'layout="choices"'),
        ("Ding,20410,20417\na,4,2\nb,1,4", "header=1"),
    ],
)
def test_numbers_that_may_be_names_get_a_question(text, way):
    with pytest.raises(MarketError, match=way):
        read(text)


def test_a_row_per_agent_and_numbered_object():
    text = "Name,Was,n\nAnn,90,7\nAnn,35,8\nBo,35,7\nBo,90,8\nCy,35,8\nCy,90,7"
    assert "“Was” was read as the objects" in cautions(text, grid="scores")
    people = parse(text, columns=("n", "Was")).people
    assert [person.listing for person in people] == [["7", "8"], ["8", "7"], ["7", "8"]]
    assert read(text.replace(",n", ",score")).objects == ("90", "35")


@pytest.mark.parametrize("text", ["person1,person2\nAnn,Cy\nBo,Cy", "Name,Knows\nAnn,Cy\nBo,Ann"])
def test_the_layout_long_takes_the_first_column_for_the_agents(text):
    assert [person.name for person in parse(text, layout="long").people] == ["Ann", "Bo"]


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("Was,Wer\n7,Ann\n8,Ann\n8,Bo\n7,Bo", {"layout": "long"}),
        ("Wer,item,No\nAnn,7,1\nAnn,8,2\nBo,8,3\nBo,7,4", {}),
        ("student,x,choice\nAnn,7,1\nBo,7,2\nAnn,8,3\nBo,8,1", {}),
    ],
    ids=["the agents second", "a serial number", "ranks with a gap"],
)
def test_which_columns_of_a_long_table_are_the_agents_and_the_objects(text, options):
    agrees(read(text, **options), {"Ann": "78", "Bo": "87"})


def test_an_undervote_is_no_object():
    text = "Name,Choice 1,Choice 2\nAnn,a,undervote\nBo,b,a\nCy,overvote,b"
    assert set(read(text).objects) == {"a", "b"}
    assert "Read as blanks: “overvote”, “undervote”" in cautions(text)


def test_an_unknown_filler_gets_a_warning():
    text = "Name,Choice 1,Choice 2,Choice 3\nAnn,a,pass,pass\nBo,b,pass,pass\nCy,c,a,b"
    assert "“pass” stands several times in one list" in cautions(text)


def test_a_first_ranking_that_may_be_a_heading_gets_a_warning_whose_advice_works():
    text = "Dara,globe > harp\nJo,easel > atlas\nNoor,atlas > easel\n"
    assert "Row 1 was read as headings, though it has a ranking" in cautions(text)
    assert [person.name for person in parse(text, header=0).people] == ["Dara", "Jo", "Noor"]


@pytest.mark.parametrize("end", ["", ";"])
def test_two_agents_may_list_what_they_hold_between_blanks(end):
    market = read(f"Ann (sled): mug sled{end}\nBo (mug): mug{end}\n")
    agrees(market, {"Ann": ["mug", "sled"], "Bo": ["mug"]}, {"Ann": "sled", "Bo": "mug"})
