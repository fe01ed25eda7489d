"""Reads a caption as a list of claims, and checks each against the market."""

import re
from functools import cache

_NAME = re.compile(r"\[[aAno](\d+)\]")


def claims(sentence, checks):
    """The patterns of `checks` that the sentence matches, after asserting each of them.

    In a pattern, @ stands for an agent or an object and # for a number. Its check gets these.
    """
    plain = _NAME.sub(r"@\1", re.sub(r"\*\*|\[/?t(:[^\]]*)?\]", "", sentence))
    matched = set()
    for pattern, check in checks.items():
        for found in _expression(pattern).finditer(plain):
            assert check(*map(int, found.groups())), plain
            matched.add(pattern)
    return matched


@cache
def _expression(pattern):
    expression = re.escape(pattern).replace("@", r"@(\d+)").replace(r"\#", r"(\d+)")
    return re.compile(expression.replace("…", "[^.]*?"))


def names(sentence):
    return [int(number) for number in _NAME.findall(sentence)]


def holdings(step, size):
    held = {agent: obj for obj, agent in step.holders.items()}
    return [held.get(agent, agent) for agent in range(size)]
