"""The parts where students do the work: the lesson, a game, exercises and homework."""
