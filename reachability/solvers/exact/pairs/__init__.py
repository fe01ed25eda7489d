"""Proofs of a no: the table of which holdings can coexist, its cases, and their checker."""
