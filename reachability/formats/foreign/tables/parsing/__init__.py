"""From text to rows and columns, and what single cells and headings say."""
