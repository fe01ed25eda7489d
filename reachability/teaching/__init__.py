"""The parts where students do the work: a game and exercises."""
