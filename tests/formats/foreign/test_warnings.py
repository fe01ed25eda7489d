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
    "numbers as names": (
        "Team,a,b\n101,90,70\n107,20,140",
        "No column names the agents",
        {"names": "Team"},
        {"101": "ab", "107": "ba"},
    ),
    "holdings that are numbers": (
        "Name,Mitgebracht,1,2\nAnn,2,7.5,6\nBo,1,2.25,8",
        "“Mitgebracht” was read as an object, though it names the others",
        {"holds": "Mitgebracht"},
        {"Ann": "12", "Bo": "21"},
    ),
    "years beside large scores": (
        "Name,Born,a,b,c\nAnn,2002,899,600,20\nBo,2004,61,607,300\nCy,2001,90,181,528",
        "“Born” was read as an object, though it is far above",
        {"ignore": ("Born",)},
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
    assert "Line 1 was read as an edge. If it has headings" in cautions(text)
    assert read(text, header=1).agents == ("Ann", "Bo", "Cy")
    people = "Ann: a > b\nBo: b > c\nCy: c > a"
    assert "Line 1 names no agent" in cautions(people, network=parse(text))
    assert read(people, parse(text)).edges == [(0, 1), (1, 2)]


def test_a_grid_that_was_read_as_edges():
    assert "which has no ranks" in cautions("Project\t1\t2\nA\t1\t2\nB\t2\t1", grid="ranks")


def test_several_agents_that_were_read_as_one():
    assert "Only one agent was found" in cautions("Preferences:\nP1 (a): a | b; P2 (b): b | a")


@pytest.mark.parametrize(
    "text",
    [
        "a,b,c\nAnn,90,35,10\nBo,20,95,40\nCy,15,20,80",
        '"a" "b" "c"\n"Ann" 90 35 10\n"Bo" 20 95 40\n"Cy" 15 20 80\n',
    ],
)
def test_a_matrix_as_r_writes_it(text):
    agrees(read(text), LISTS)
    assert "one heading too few" in cautions(text)


@pytest.mark.parametrize(
    "text",
    [
        "a,b,c,\n90,35,10,Ann\n20,95,40,Bo\n15,20,80,Cy",
        "Name,a,b,c,All\nAnn,90,35,10,135\nBo,20,95,40,155\nCy,15,20,80,115\nAll,125,150,130,405",
    ],
    ids=["no last heading", "the margins of pandas"],
)
def test_tables_that_invite_a_misreading(text):
    agrees(read(text), LISTS)


def test_a_name_before_a_first_choice_that_all_share():
    agrees(read("Ann,a;b;c\nBo,a;c;b\nCy,a;b;c"), {"Ann": "abc", "Bo": "acb", "Cy": "abc"})


def test_an_object_called_email_stays_in_a_question():
    text = "Name,Rank - email,Rank - post\nAnn,1,2\nBo,2,1"
    agrees(read(text), {"Ann": ["email", "post"], "Bo": ["post", "email"]})


def test_a_group_is_no_object_beside_scores_that_few_gave():
    text = "Name,Group,a,b,c\nAnn,1,74,,\nBo,3,25,82,\nCy,2,9,,48"
    assert read(text).objects == ("a", "b", "c")
