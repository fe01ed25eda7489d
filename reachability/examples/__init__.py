"""Ready-made markets: a gallery and a seeded generator."""
