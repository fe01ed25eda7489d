"""The two NP-hardness reductions of the paper, as markets that can be played."""
