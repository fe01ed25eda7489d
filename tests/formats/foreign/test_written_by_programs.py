"""Each kind of file, with other words, sizes and orders of columns than in `inputs`."""

import pytest

from tests.formats.foreign.writers import WRITERS, make_class
from tests.formats.reading import agrees, read


@pytest.mark.parametrize("kind", WRITERS)
def test_a_class_comes_back_as_it_was_written(kind):
    write, gives, words, options = WRITERS[kind]
    for seed in range(15):
        group = make_class(seed, words)
        agrees(
            read(write(group), **options),
            {name: [] for name in group.lists} if "alone" in gives else group.lists,
            group.holds if "holds" in gives else None,
            group.edges if "edges" in gives else None,
        )
