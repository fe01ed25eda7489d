"""The guided lesson. Its pictures and right answers come from the solvers' records."""

from reachability.teaching.lesson import candidates, rule, star, two_sat
from reachability.teaching.lesson.screen import Screen


def chapters() -> dict[str, list[Screen]]:
    return {
        "The rule": list(rule.screens()),
        "Paths": list(candidates.screens()),
        "Clauses": list(two_sat.screens()),
        "Stars": list(star.screens()),
        "Ties": [star.ties()],
    }
