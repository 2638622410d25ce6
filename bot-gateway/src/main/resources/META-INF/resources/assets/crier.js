// Every page works without this script. It makes the app installable, and keeps running broadcasts up to date.
navigator.serviceWorker?.register("/sw.js");

for (const select of document.querySelectorAll("select[data-submit]")) {
  // Arrow keys change a closed list at once, so only a pointer's choice submits; a keyboard has the button.
  let byPointer = false;
  select.addEventListener("pointerdown", () => (byPointer = true));
  select.addEventListener("keydown", () => (byPointer = false));
  select.addEventListener("change", () => byPointer && select.form.requestSubmit());
}

// Not scrollIntoView, which would also move where the Tab key starts.
for (const chip of document.querySelectorAll(".chips [aria-current]")) {
  chip.parentElement.scrollLeft = chip.offsetLeft - (innerWidth - chip.offsetWidth) / 2;
}

// The button of a long form follows the reader once there is something to save.
document.addEventListener("input", (event) => event.target.form?.classList.add("changed"));

/** Replaces a part of the page with its newer self, for as long as that has `data-live`: the pause in seconds. */
async function follow(id) {
  for (let part = document.getElementById(id); part?.dataset.live; part = document.getElementById(id)) {
    await new Promise((resume) => setTimeout(resume, part.dataset.live * 1000));
    const answer = document.hidden ? null : await fetch(location.href, { headers: { Accept: "text/html" } }).catch(() => null);
    if (answer?.status === 401 || answer?.status === 403) return;
    if (!answer?.ok) continue;
    const newer = new DOMParser().parseFromString(await answer.text(), "text/html").getElementById(id);
    if (newer && !newer.isEqualNode(part)) {
      const focused = part.contains(document.activeElement) ? document.activeElement.id : "";
      part.replaceWith(newer);
      document.getElementById(focused)?.focus({ preventScroll: true });
    }
  }
}

document.querySelectorAll("[data-live]").forEach((part) => follow(part.id));

// A request that is too large is refused unread, and what was typed would be lost with it.
for (const field of document.querySelectorAll("input[data-most-bytes]")) {
  field.addEventListener("change", () => {
    const tooLarge = [...field.files].reduce((bytes, file) => bytes + file.size, 0) > field.dataset.mostBytes;
    field.setCustomValidity(tooLarge ? `Choose at most ${Math.floor(field.dataset.mostBytes / 1e6)} MB at a time.` : "");
    field.reportValidity();
  });
}
