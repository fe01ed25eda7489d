
// The exported page: a button for each view, and within a view one panel for each guess.

const views = JSON.parse(document.getElementById("views").textContent);
const chosen = { view: Object.keys(views)[0], guess: "" };

function showChosen(change = {}) {
  Object.assign(chosen, change);
  const guesses = new Map(views[chosen.view]);
  const payload = guesses.get(chosen.guess) ?? views[chosen.view][0][1];
  showPanel(document.querySelector("main"), payload, (guess) => showChosen({ guess }));
  for (const button of document.querySelector("nav").children) {
    button.setAttribute("aria-pressed", button.textContent === chosen.view);
  }
}

for (const view of Object.keys(views)) {
  addButton(document.querySelector("nav"), view, (event) => {
    if (event.detail) event.target.blur();
    showChosen({ view });
  });
}
matchMedia("(prefers-color-scheme: dark)").onchange = () => showChosen();
showChosen();
