"""Make the swaps yourself, or work an exercise."""

from reachability.ui import address, display, exercises, game, header, navigation

navigation.guard()
first = "Exercises" if address.opened(exercises.PARAMETER) else "Game"
playing = display.open_tab("play-tab", first) == "Game"
header.begin(badge=False, question=playing)
with display.tabs("play-tab", ["Game", "Exercises"])[1]:
    if playing:
        address.put(exercises.PARAMETER, None)
        game.show()
    else:
        exercises.show()
