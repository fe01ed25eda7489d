"""Make the swaps yourself, or work an exercise."""

from reachability.ui import address, display, exercises, game, header

header.begin(badge=False)
linked = address.opened(exercises.PARAMETER)
part, tab = display.tabs("play-tab", ["Game", "Exercises"], "Exercises" if linked else "Game")
with tab:
    if part == "Game":
        address.put(exercises.PARAMETER, None)
        game.show()
    else:
        exercises.show()
