"""Files, table cells and links to markets, and back."""
