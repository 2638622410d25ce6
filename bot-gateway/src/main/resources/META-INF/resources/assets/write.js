// The editor's buttons, which only type Markdown's signs. The form works without them.
for (const toolbar of document.querySelectorAll("[data-toolbar]")) {
  const area = document.getElementById(toolbar.dataset.toolbar);
  toolbar.hidden = false;
  toolbar.addEventListener("click", (event) => {
    const signs = event.target.closest("button")?.dataset;
    if (!signs) return;
    const start = signs.eachLine ? area.value.slice(0, area.selectionStart).lastIndexOf("\n") + 1 : area.selectionStart;
    const chosen = area.value.slice(start, area.selectionEnd).trimEnd();
    const marked = signs.eachLine ? chosen.replace(/^/gm, signs.eachLine) : signs.before + chosen + signs.after;
    area.setRangeText(marked, start, start + chosen.length, "end");
    if (signs.after && (!chosen || signs.after.endsWith(")"))) {
      area.selectionStart = area.selectionEnd = start + marked.length - (chosen ? 1 : signs.after.length);
    }
    area.focus();
    area.dispatchEvent(new Event("input", { bubbles: true }));
  });
}
