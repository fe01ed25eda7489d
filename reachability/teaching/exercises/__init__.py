"""Marked exercises. Each kind takes a market, and declines it unless it is worth solving."""
