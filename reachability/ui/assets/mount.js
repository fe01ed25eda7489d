
// The Streamlit side of a panel: loads Plotly once, and passes clicks on to Python.

// Streamlit adds to the history whenever the market in the address changes, and Back would seem dead.
if (!window.swapLabHistory) {
  const push = (window.swapLabHistory = history.pushState.bind(history));
  history.pushState = (state, unused, address) => {
    const samePage = new URL(address ?? "", location.href).pathname === location.pathname;
    samePage ? history.replaceState(state, unused, address) : push(state, unused, address);
  };
}

function loadPlotly(address) {
  return (window.swapLabPlotly ??= new Promise((resolve, reject) => {
    const script = element("script", "", document.head, { src: address });
    script.onload = resolve;
    script.onerror = () => {
      window.swapLabPlotly = null;
      reject();
    };
  }));
}

export default function ({ data, parentElement, setTriggerValue }) {
  const root = parentElement.querySelector(".sl") ?? element("div", "sl", parentElement);
  const show = () => showPanel(root, root.latest, (message) => root.send(message));
  Object.assign(root, { latest: data.payload, send: (message) => setTriggerValue("sent", String(message)) });
  if (window.Plotly || !data.plotly) show();
  else {
    const fail = () => (root.textContent = "The picture could not be loaded. Please reload the page.");
    loadPlotly(data.plotly).then(() => root.isConnected && show(), fail);
  }
  return () => hidePanel(root);
}
