"""One class's preferences, written out in each of the ways that people and programs write them."""

import csv
import io
import json
import random
from dataclasses import dataclass

PEOPLE = [
    "Ana",
    "Björn",
    "Chen Wei",
    "Dara",
    "Emeka",
    "Farah",
    "Gus",
    "Hana",
    "Ivo",
    "Jo Ann",
    "Kemal",
    "Lior",
    "Mei",
    "Noor",
]
THINGS = [
    "atlas,banjo,camera,dice,easel,flute,globe,helmet,inkwell,jigsaw,kettle,lens,mug,net",
    "Red scarf,Chess set,Tea tin,Yo-yo,Desk lamp,Old map,Ball,Pen,Sea shell,Cap,Fan,Bell,Saw,Oar",
    "P1,P2,P3,P4,P5,P6,P7,P8,P9,P10,P11,P12,P13,P14",
]
ORDINALS = ["1st", "2nd", "3rd", *(f"{n}th" for n in range(4, 15))]
WRITERS = {}


@dataclass
class Class:
    rng: random.Random
    things: list
    lists: dict
    holds: dict
    edges: list

    def ranks(self, write=str, prefix="{}"):
        """A column for each object."""
        return {
            prefix.format(thing): [write(row.index(thing) + 1) for row in self.lists.values()]
            for thing in self.things
        }

    def choices(self, heading=None):
        heading = heading or self.pick("{o} choice", "Choice {n}", "pref_{n}", "Wish #{n}", "{n}.")
        columns = enumerate(zip(*self.lists.values(), strict=True))
        return {heading.format(n=at + 1, o=ORDINALS[at]): list(cells) for at, cells in columns}

    def joined(self, sign):
        return [sign.join(row) for row in self.lists.values()]

    def pick(self, *ways):
        return self.rng.choice(ways)

    def table(self, *blocks, names=None, extras=True):
        """The blocks of columns in any order, among names, times, ages and remarks."""
        size = len(self.lists)
        names = names or self.pick("Name", "Student", "What is your name?", "Teilnehmer", "Q1")
        others = [
            {"Timestamp": [f"2026-03-02 09:{n:02}:00" for n in range(size)]},
            {"Age": [self.rng.randint(18, 24) for _ in range(size)]},
            {"Any comments?": ["Fun, thanks!", "", "No idea, really", *[""] * size][:size]},
        ]
        parts = [{names: list(self.lists)}, *blocks, *self.rng.sample(others, 2 * extras)]
        self.rng.shuffle(parts)
        columns = {heading: cells for part in parts for heading, cells in part.items()}
        return self.text([list(columns), *zip(*columns.values(), strict=True)])

    def text(self, rows):
        csv.writer(output := io.StringIO(), delimiter=self.pick(*",;\t")).writerows(rows)
        return output.getvalue()


def make_class(seed, words=None):
    rng = random.Random(seed)
    size = rng.choice([4, 5, 7, 10, 14])
    names = rng.sample(PEOPLE, size)
    things = rng.sample(THINGS[seed % 3 if words is None else words].split(","), size)
    lists = {name: rng.sample(things, size) for name in names}
    edges = [(names[rng.randrange(at)], names[at]) for at in range(1, size)]
    return Class(rng, things, lists, dict(zip(names, rng.sample(things, size), strict=True)), edges)


def writer(*gives, words=None, **options):
    """`gives` is what the file says besides the lists. `options` settle a fair question."""

    def register(write):
        WRITERS[write.__name__] = write, gives, words, options

    return register


@writer()
def choices(c):
    return c.table(c.choices())


@writer()
def choices_in_any_order(c):
    columns = list(c.choices().items())
    return c.table(dict(c.rng.sample(columns, len(columns))))


@writer()
def top_and_last_choice(c):
    first, *middle, last = c.choices("{o} choice").items()
    return c.table({"Top choice": first[1], **dict(middle), "Last choice": last[1]})


@writer("holds")
def holdings(c):
    heading = c.pick("Currently has", "What did you bring?", "Starting item", "Mitgebracht", "owns")
    tastes = c.pick(c.choices(), {"Order": c.joined(" > ")}, c.ranks(prefix="Rank [{}]"))
    return c.table({heading: list(c.holds.values())}, tastes, names="Name")


@writer("edges")
def neighbours(c):
    sign = c.pick("; ", ", ", " & ")
    cells = [sign.join(b for a, b in c.edges if a == name) for name in c.lists]
    heading = c.pick("Friends", "Who do you sit next to?", "Kennt")
    return c.table({heading: cells}, c.choices(), names="Name")


@writer()
def no_header(c):
    cells = c.pick(c.lists.values(), *([[cell] for cell in c.joined(s)] for s in (" > ", ";")))
    rows = [[name, *row] for name, row in zip(c.lists, cells, strict=True)]
    return c.text(rows)


@writer()
def one_cell(c):
    numbered = [
        " ".join(f"{at}. {thing}" for at, thing in enumerate(row, 1)) for row in c.lists.values()
    ]
    cells = c.pick(
        *map(c.joined, (" > ", ">", ", ", ";", " -> ", " | ")),
        *([write(row) for row in c.lists.values()] for write in (repr, json.dumps)),
        numbered,
    )
    return c.table({c.pick("Preferences", "Put these in order", "Q7"): cells})


@writer(words=0)
def spaces(c):
    return c.table({c.pick("Ranking", "Best to worst"): c.joined(" ")})


@writer("holds")
def spaces_between_known_objects(c):
    return c.table({"holds": list(c.holds.values()), "prefers": c.joined(" ")}, names="agent")


@writer()
def typed_lines(c):
    line, sign = c.pick("{}: {}", "{} - {}", "- {}: {}", "{} prefers {}"), c.pick(" > ", ", ")
    title = c.pick("", "Our class\n\n", "Preferences:\n")
    return title + "\n".join(map(line.format, c.lists, c.joined(sign)))


@writer()
def markdown(c):
    rows = [["Who", *c.choices()], [":--"] * (len(c.things) + 1)]
    rows += [[name, *row] for name, row in c.lists.items()]
    return "\n".join("| " + " | ".join(row) + " |" for row in rows)


@writer(grid="ranks")
def bare_grid(c):
    return c.table(c.ranks())


@writer(grid="ranks")
def grid_with_summary(c):
    columns = c.ranks(int)
    label, figure = c.pick(("Mean", lambda n: round(sum(n) / len(n), 2)), ("All", sum))
    rows = [["Name", *columns], *zip(c.lists, *columns.values(), strict=True)]
    return c.text([*rows, [label, *map(figure, columns.values())]])


@writer()
def labelled_grid(c):
    top = len(c.things)
    write = c.pick(
        lambda n: ORDINALS[n - 1] + " choice",
        lambda n: {1: "1 - favourite", top: f"{top} - least favourite"}.get(n, n),
        lambda n: {1: f"{top} (best)", top: "1 (worst)"}.get(n, top + 1 - n),
    )
    return c.table(c.ranks(write, "Your view [{}]"))


@writer()
def stated_direction(c):
    top = len(c.things)
    words = c.pick(f"({top} = best)", "(1 is worst)", f"from 1 (least wanted) to {top} (most)")
    return c.table(c.ranks(lambda n: top + 1 - n, f"Rank these {words} [{{}}]"))


@writer()
def two_questions(c):
    other = {
        f"How was it? [{part}]": [c.rng.randint(3, 5) for _ in c.lists] for part in ("pace", "room")
    }
    return c.table(other, c.ranks(prefix=c.pick("Rank them [{}]", "Please rank these - {}")))


@writer()
def objects_in_rows(c):
    rows = [[thing, *(50 - 3 * row.index(thing) for row in c.lists.values())] for thing in c.things]
    return c.text([[c.pick("Item", "Project", "", "Sache"), *c.lists], *rows])


@writer()
def agents_in_columns(c):
    label = c.pick("{n}", "{o}", "Choice {n}")
    rows = [[key, *cells] for key, cells in c.choices(label).items()]
    return c.text([[c.pick("", "Rank"), *c.lists], *rows])


@writer()
def long_table(c):
    heading = c.pick(["student", "project", "rank"], ["Wer", "Was", "Rang"], ["user", "x", "score"])
    worth = (lambda at: 9 - at) if "score" in heading else (lambda at: at + 1)
    rows = [[n, thing, worth(at)] for n, row in c.lists.items() for at, thing in enumerate(row)]
    rows, order = c.pick(rows, c.rng.sample(rows, len(rows))), c.rng.sample(range(3), 3)
    return c.text([[row[at] for at in order] for row in [heading, *rows]])


@writer()
def qualtrics(c):
    codes = ["StartDate", "IPAddress", "Progress", "ResponseId", "RecipientLastName", "Q1"]
    words = ["Start Date", "IP Address", "Progress", "Response ID", "Recipient Last Name", "You"]
    ranks = c.ranks(prefix="Drag to rank the gifts - {}")
    codes += [f"Q2_{at + 1}" for at in range(len(ranks))]
    head = [codes, [*words, *ranks], [json.dumps({"ImportId": code}) for code in codes]]
    rows = [
        ["2026-03-02 09:14:00", f"10.0.0.{at}", 100, f"R_{at}x", "", *row]
        for at, row in enumerate(zip(c.lists, *ranks.values(), strict=True))
    ]
    return c.text([*c.pick(head, head[:2], head[1:2]), *rows])


@writer()
def surveymonkey(c):
    ranks = c.ranks()
    head = [
        ["Respondent ID", "Collector ID", "First Name", "Rank the gifts", *[""] * (len(ranks) - 1)],
        ["", "", "", *ranks, "Open-Ended Response"],
    ]
    head[0].append("Your name")
    cells = zip(*ranks.values(), c.lists, strict=True)
    return c.text([*head, *([118_000 + at, 44, "", *row] for at, row in enumerate(cells))])


@writer()
def limesurvey(c):
    serial = {"id": list(range(5, 5 + len(c.lists))), "lastpage": [2] * len(c.lists)}
    return c.table(serial, c.choices("G02Q04[{n}]"), names="G01Q01")


@writer()
def json_data(c):
    records = [{"name": name, "ranking": row} for name, row in c.lists.items()]
    values = {n: {t: 40 - at for at, t in enumerate(row)} for n, row in c.lists.items()}
    return json.dumps(c.pick(c.lists, records, {"preferences": c.lists}, values), indent=1)


def only_network(write):
    WRITERS[write.__name__] = write, ("edges", "alone"), None, {}


@only_network
def edge_table(c):
    heading = c.pick(["Student A", "Student B"], ["node_1", "node_2"], ["Name", "Friend"])
    weight = c.pick([], ["1e-05"])
    return c.text([heading + ["weight"] * len(weight), *([*e, *weight] for e in c.edges)])


@only_network
def adjacency_matrix(c):
    yes, no = c.pick((1, 0), ("x", ""))
    edges, across = set(map(frozenset, c.edges)), c.rng.sample(list(c.lists), len(c.lists))
    rows = [[a, *(yes if {a, b} in edges else no for b in across)] for a in c.lists]
    return c.text([[c.pick("", "Name"), *across], *rows])


@only_network
def graph_programs(c):
    number = {name: at for at, name in enumerate(c.lists)}
    return c.pick(
        "digraph G {\n node [shape=box]\n"
        + "".join(f'"{a}" -> "{b}" [w=1]\n' for a, b in c.edges)
        + "}",
        f"*Vertices {len(number)}\n"
        + "".join(f'{at + 1} "{name}" 0.1 0.2\n' for name, at in number.items())
        + "*Arcs\n*Edges\n"
        + "".join(f"{number[a] + 1} {number[b] + 1} 1\n" for a, b in c.edges),
        json.dumps(
            {
                "nodes": [{"name": name} for name in number],
                "links": [{"source": number[a], "target": number[b]} for a, b in c.edges],
            }
        ),
    )
