"""Object reachability on a strict path (Section 3).

Everything here counts places from 0 along the trimmed path, so the paper's o₁ is object 0, its
k is `line.asker` and its n′ is `last`. "Right" is the way that the asked object travels.
"""
