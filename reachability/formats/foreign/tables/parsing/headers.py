"""What the headings of a table's columns hint at. The cells have to bear a hint out."""

import re

from reachability.formats.foreign.thresholds import LONGEST_HEADING, is_sentence

_ORDINALS = "first|second|third|fourth|fifth|sixth|seventh|eighth|ninth|tenth"
_ORDINAL = re.compile(rf"([0-9]{{1,6}})(?:st|nd|rd|th)(?![a-z])|\b({_ORDINALS})\b", re.I)
_NUMBER = re.compile(r"([0-9]{1,6})()")
_PEOPLE = (
    "agent|student|voter|participant|respondent|person|user|player|member|candidate|pupil|child"
    "|kid|employee|applicant|resident|tenant|owner|judge|reviewer|rater|customer|guest"
)
_THINGS = (
    "item|object|good|prize|option|alternative|project|topic|course|gift|house|room|product|book"
    "|game|toy|shift|task|slot|desk|office|film|movie|dish"
)


def _words(pattern: str) -> re.Pattern[str]:
    return re.compile(rf"^(?:{pattern})[\s:?*.]*$", re.I)


def _anywhere(pattern: str) -> re.Pattern[str]:
    return re.compile(rf"(?<![^\W_])(?:{pattern})", re.I)


NAME = _words(
    rf"(?:.*\byour (?:\w+ )?|full[ _]?|first[ _]?|nick|(?:{_PEOPLE})(?:'s)?[ _]?)?names?"
    rf"(?: \(.*\))?|(?:{_PEOPLE})s?|who|who are you|nom|nombre|nome|naam|prénom|vorname"
)
SURNAME = _words(r"(?:last|family|sur)[ _]?name|nachname")
IDENTIFIER = _words(rf"(?:(?:{_PEOPLE}|response)[ _]?)?(?:id|number|no|nr)|#")
SERIAL = _words(r"(?:respon(?:se|dent)[ _]?)?(?:id|number|no|nr)|#")
OBJECT = _words(rf"(?:{_THINGS})s?(?:[ _]?(?:name|id|title))?")
HOLDS = _words(r"holds?|holding|owns|has|endowment|(?:initial|own|current) (?:object|item)")
HOLDING = _anywhere(
    r"current|initial|hold|held|own(?:s|ed)?\b|ha(?:s|ve)\b|brought|bring|endow|start(?:s|ing)"
    r"|now\b|offer|assigned|allocated|given|got\b|received|a[ck]tu[ae]l|besitz"
)
NEIGHBOURS = _anywhere(r"neighbou?r|friend|knows|next to|beside|adjacent|connect|contacts|links")
RANKING = _words(r"prefers?|prefs|preferences?|(?:your )?rankings?|wants|wish ?list")
RANKS = _anywhere(r"rank|priorit|position|place\b|order\b|rang\b")
SCORES = _anywhere(r"rate\b|rating|score|points|stars|utility|value\b|bid\b")
PRIVATE = _words(
    r"(?:.*\b)?e-?mail(?:[ _]address)?|time ?stamp|(?:start|completion|last modified|end|recorded)"
    r" ?(?:time|date)|ip ?addr(?:ess)?|location ?l(?:at|ong)itude"
    r"|(?:date )?submitted(?: at| on)?|submi(?:ssion |t)(?:time|date)"
)
PERSONAL = _words(
    r"(?:your |what is your )?(?:age|year|grade|section|semester|gender|sex|gpa)|how old are you"
    r"|progress|finished|status|duration.*|last ?page|collector id|quiz feedback|post ?code"
    r"|height|salary|price|cost|units|quantity|amount"
)
BACKGROUND = _words(r"(?:your |what is your )?(?:class|group)|seed|zip|phone|weight|count")
"""These may be facts about a person too, but as well objects."""
SUMMARY = _words(
    r"(?:(?:class|column|grand|overall) )?(?:average|avg|mean|median|totals?|sum|count|std ?dev|sd"
    r"|all|summe|gesamt|mittelwert|durchschnitt|moyenne|promedio)"
    r"(?: (?:rank|score|rating|points)s?)?"
)
COUNT = _words(r"counts?|votes|voters|frequency|multiplicity|number of \w+")
INDEX = _words(r"|unnamed: \d+|index")
POSITION = _words(r"rank|choice|position|place|preference|priority")
SOURCE = _words(rf"source|from|ego|(?:{_PEOPLE}|node|name|friend|vertex|id)[ _]?(?:1|a|one)|u")
TARGET = _words(rf"target|to|alter|(?:{_PEOPLE}|node|name|friend|vertex|id)[ _]?(?:2|b|two)|v")
PERSON = _words(rf"(?:{_PEOPLE})[\W_]*\d+|[≻⪰≿] ?_?\w+")
CHOICE_WORD = re.compile(
    r"choice|pref|pick|wish|\brank$|favou?rite|priority$|wahl|wunsch|choix|v(?:oe|œ)u|opci[oó]n",
    re.I,
)
BEST = _anywhere(r"best|top\b|most|favou?rite|highest|first|love|great|excellent|preferred")
WORST = _anywhere(r"worst|least|last\b|lowest|hate|dislike|poor|bad\b|terrible|not\b")
REFUSAL = _anywhere(r"not\b|never|avoid|veto|don.?t|unaccept|dislike|exclude")
PROSE = re.compile(
    r"^(?:(?:any|other|further|your) )*(?:comment|why|reason|notes?\b|feedback|remark|explain)",
    re.I,
)
WORST_FIRST = re.compile(
    r"(worst|least|lowest)\b.{0,20}(to (\w+ )?(best|most|highest)|first)", re.I
)
SCALE = _words(
    r"(?:(?:very|not(?: at all| very)?|somewhat|strongly|really|quite|slightly|extremely) )?"
    r"(?:yes|no|maybe|true|false|x|(?:dis)?agree|(?:un)?interested|(?:un)?important|neutral"
    r"|ok(?:ay)?|maybe not|so-so|indifferent|(?:dis)?satisfied"
    r"|(?:love|like|dislike|hate)(?: it)?|best|middle|worst|top|bottom|last|high|medium|low|good"
    r"|bad|great|poor|fair|excellent|meh|(?:most|least)(?: \w+)?|(?:un)?acceptable|(?:un)?likely)"
)

_KNOWN = (NAME, IDENTIFIER, HOLDS, RANKING, PRIVATE)
_ANSWER = re.compile(r"\d+ ?[-–=(](?!.*choice)", re.I)
_EDGE_WORDS = ("source", "target", "from", "to")
_QUESTIONS = (
    re.compile(r"(.*)\[(.+)\]"),
    re.compile(r"(.*?\S)(?: [-–] |->)(.+)"),
    re.compile(r"(.*\S[?:]) (.+)"),
    re.compile(r"(rank|rating|score|points)[ _.](?:for )?(.+)", re.I),
)


def says(text: str, *hints: re.Pattern[str]) -> bool:
    return any(hint.search(text) for hint in hints)


def is_end_of_choices(heading: str) -> bool:
    """As "Favourite" and "Last choice" are. "Preferred language" asks for something else."""
    words = stem(heading).split()
    return says(heading, BEST, WORST) and all(says(w, BEST, WORST, CHOICE_WORD) for w in words)


def is_title(text: str) -> bool:
    """Whether a line of text reads like a title or a row of headings."""
    return is_sentence(text) or says(text, CHOICE_WORD, RANKS, OBJECT, *_KNOWN)


def is_known(heading: str) -> bool:
    """Whether a cell is most likely a heading and not data."""
    if len(heading) > LONGEST_HEADING or heading == "#":
        return False
    if heading.casefold() in _EDGE_WORDS or says(heading, *_KNOWN):
        return True
    return is_choice(heading) and len(_NUMBER.findall(heading)) < 3


def is_choice(heading: str) -> bool:
    """As "2nd choice" is. "1 - favourite" is an answer."""
    if _ANSWER.match(heading) or PROSE.match(heading) or not CHOICE_WORD.search(stem(heading)):
        return False
    return position(heading) is not None


def _place(text: str) -> re.Match[str] | None:
    found = [*_ORDINAL.finditer(text)] or [*_NUMBER.finditer(text)]
    return found[-1] if found else None


def position(text: str) -> int | None:
    """The number in "Choice 2", "2nd" or "Second choice": an ordinal, or else the last."""
    if not (found := _place(text)):
        return None
    return int(found[1]) if found[1] else _ORDINALS.split("|").index(found[2].casefold()) + 1


def stem(heading: str) -> str:
    """A heading without that number."""
    if found := _place(heading):
        heading = f"{heading[: found.start()]} {heading[found.end() :]}"
    return " ".join(re.sub(r"[\W_]", " ", heading).casefold().split())


def split_question(heading: str) -> tuple[str | None, str]:
    """The question and the object in "Rank these [kite]" or "Rank these - kite"."""
    for pattern in _QUESTIONS if len(heading) < 2_000 else ():
        if match := pattern.fullmatch(heading):
            return match[1].strip(), match[2].strip()
    return None, heading


def edge_ends(heading: list[str]) -> tuple[int, int] | None:
    """Where "source" and "target" stand. "Agent 1, Agent 2, Agent 3" has neither."""
    sources = [at for at, text in enumerate(heading) if SOURCE.match(text)]
    targets = [at for at, text in enumerate(heading) if TARGET.match(text)]
    if not sources or not targets or len(heading[sources[0]] + heading[targets[0]]) == 2:
        return None
    if sum(position(text) is not None for text in heading) > 2:
        return None
    # In "Name, Friend 1, Friend 2" they are both neighbours of the first.
    if position(heading[sources[0]]) and any(map(NAME.match, heading)):
        return None
    return sources[0], targets[0]
