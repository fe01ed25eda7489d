// Stepping from one walkthrough into another, which first has to arrive. No key press is lost.

const LONGEST_WAIT = 15_000;

// Arrives `offset` steps after the first step of `place`, or with `fromEnd` after its last.
function travel(send, place, offset, fromEnd) {
  if (window.swapLabTrip?.place === place) return;
  endTrip();
  const trip = { place, offset, fromEnd, timer: setTimeout(endTrip, LONGEST_WAIT) };
  window.swapLabTrip = trip;
  // On the window, ahead of the controls that are about to go.
  window.addEventListener("keydown", countPress, true);
  send(place);
}

function countPress(event) {
  if (keyIsTaken(event) || !(event.key in FORWARD_KEYS || event.key === "End")) return;
  if (event.key === "End") Object.assign(window.swapLabTrip, { offset: 0, fromEnd: true });
  else window.swapLabTrip.offset += FORWARD_KEYS[event.key];
  event.preventDefault();
  event.stopPropagation();
}

function endTrip() {
  clearTimeout(window.swapLabTrip?.timer);
  window.removeEventListener("keydown", countPress, true);
  window.swapLabTrip = null;
}

// The step at which a trip to this place arrives, which may lie past either end.
function arrival(place, last) {
  const trip = window.swapLabTrip;
  if (!place || trip?.place !== place) return undefined;
  endTrip();
  return trip.offset + (trip.fromEnd ? last : 0);
}

// The server never hears of steps. So when the menu turns the page, the browser asks for the guess
// that the user was stepping through, if this page offers it.
function resumeGuess(root, links, send) {
  const earlier = window.swapLabGuess;
  if (!links.here || earlier?.topic !== links.topic) return;
  const [[oldPage, guess], [page]] = [earlier.here.split(","), links.here.split(",")];
  const place = `${page},${guess}`;
  if (oldPage !== page && place !== links.here && root.querySelector(`[data-visit="${place}"]`)) {
    travel(send, place, 0, false);
  }
}
