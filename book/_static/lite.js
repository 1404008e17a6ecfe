// In JupyterLite's notebook view, a link to another notebook forgets its heading. This keeps it.
"use strict";

document.addEventListener(
  "click",
  (event) => {
    const files = new URL("../files/", location).href;
    const href = event.target.closest?.(".jp-MarkdownOutput a")?.href ?? "";
    const [, path, heading = ""] = href.match(/^([^#?]+\.ipynb)(#.*)?$/) ?? [];
    if (!path?.startsWith(files)) return;
    event.preventDefault();
    event.stopPropagation();
    window.open(`index.html?path=${path.slice(files.length)}${heading}`);
  },
  { capture: true },
);

if (location.hash) {
  const id = CSS.escape(decodeURIComponent(location.hash.slice(1)));
  const search = setInterval(() => {
    const heading = document.querySelector(`[data-jupyter-id="${id}"]`);
    if (!heading) return;
    clearInterval(search);
    // Formulas above it are still being set, so hold it in place until the reader takes over.
    const hold = new ResizeObserver(() => heading.scrollIntoView());
    document.querySelectorAll(".jp-Cell").forEach((cell) => hold.observe(cell));
    for (const type of ["wheel", "pointerdown", "keydown"]) {
      document.addEventListener(type, () => hold.disconnect(), { capture: true, once: true });
    }
  }, 250);
}
