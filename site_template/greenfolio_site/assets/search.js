/* The theme searches when a key is released, and a Chinese input method may release none. */
for (const input of document.querySelectorAll(".md-search__input")) {
  input.addEventListener("input", (event) => event.isComposing || input.dispatchEvent(new Event("keyup")));
  input.addEventListener("compositionend", () => input.dispatchEvent(new Event("keyup")));
  input.closest("[role=dialog]")?.setAttribute("aria-label", input.placeholder);
}
