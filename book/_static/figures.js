// Brings figures to life: on the site when a page loads, in JupyterLite whenever a cell has run.
"use strict";

function pebblingElement(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

function pebblingButton(text, onclick) {
  return pebblingElement("button", { type: "button", onclick }, text);
}

document.addEventListener("DOMContentLoaded", () => {
  const done = new WeakSet();
  const live = document.querySelector("meta[name=pebbling-live]") && document.querySelector("figure[data-board]");

  function enhance(root) {
    for (const figure of root.querySelectorAll("figure[data-board], .pebbling-slider")) {
      if (done.has(figure)) continue;
      done.add(figure);
      // Arrow keys would otherwise turn the page, or choose another cell.
      figure.dataset.lmSuppressShortcuts = "true";
      figure.addEventListener("keydown", (event) => event.key.startsWith("Arrow") && event.stopPropagation());
      if (figure.dataset.board) pebblingPlayable(figure, figure === live);
      else pebblingSlider(figure);
    }
  }

  enhance(document);
  if (document.getElementById("jupyter-config-data")) {
    const changed = (changes) => new Set(changes.map((change) => change.target)).forEach(enhance);
    new MutationObserver(changed).observe(document.body, { childList: true, subtree: true });
  }

  // JupyterLite cannot start from a file on disk.
  const run = document.querySelector(".run-chapter");
  if (run && location.protocol === "file:") {
    run.replaceWith(pebblingElement("span", {}, "To run this chapter in the browser, serve the site over HTTP."));
  }
});
