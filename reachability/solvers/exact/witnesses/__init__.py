"""Quick searches for a yes. Failing proves nothing."""
