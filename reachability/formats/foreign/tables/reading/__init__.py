"""From columns with roles to preferences or a network. It starts in `contents`."""
