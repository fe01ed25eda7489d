"""The picture of a market: where agents stand, how they are named, and how edges run."""
