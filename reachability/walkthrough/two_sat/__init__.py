"""The steps of the 2-SAT page: writing the clauses, and then solving them."""
