"""The colours of all figures. Figures are built light, and the browser maps them to DARK."""

INK = "#1b2430"
MUTED = "#5d6978"
LINE = "#9aa5b3"
FAINT = "#d5dbe3"
WASH = "#f1f4f8"
PAPER = "#ffffff"
ACCENT = "#0b62a4"
ACCENT_WASH = "#dcecf9"
BLOCKED = "#c22d1e"
HIGHLIGHT = "#ffe9a8"
GROUND = "rgba(128,145,170,0.12)"
"""A tint that suits both themes, and lets a highlight show through."""
TILE_INK = "#14181f"
"""Objects keep their light colours in both themes, so their text stays dark."""

DARK = {
    INK: "#e8edf3",
    MUTED: "#a3aebc",
    LINE: "#6b7787",
    FAINT: "#39434f",
    WASH: "#1f2731",
    PAPER: "#11161d",
    ACCENT: "#6db7f2",
    ACCENT_WASH: "#17364f",
    BLOCKED: "#ff7b6b",
    HIGHLIGHT: "#5c4a12",
}

# Paul Tol's "light" scheme, which colour-blind readers can tell apart, with a darker grey.
_OBJECTS = (
    *("#ee8866", "#77aadd", "#eedd88", "#44bb99", "#ffaabb"),
    *("#99ddff", "#bbcc33", "#bbbbbb", "#aaaa00"),
)


def colour(obj: int) -> str:
    return _OBJECTS[obj % len(_OBJECTS)]
