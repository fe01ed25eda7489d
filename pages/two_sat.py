"""The clauses of a guess, and their solution or contradiction."""

from reachability.ui import header, two_sat, workings

header.begin()
work = workings.path_work()
if work.guess.formula is None:
    two_sat.ends_earlier(work)
else:
    two_sat.clause_board(work, work.guess.formula)
    two_sat.implications(work.guess)
