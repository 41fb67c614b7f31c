/* A title can expire long after the site was built. */
Greenfolio.say = (key, values = {}) =>
  (Greenfolio.words[document.documentElement.lang] ?? Object.values(Greenfolio.words)[0])[key]
    .replace(/\{(\w+)\}/g, (_, name) => values[name]);

Greenfolio.markExpired = (root) => {
  const now = new Date();
  const today = new Date(now - now.getTimezoneOffset() * 60000).toISOString().slice(0, 10);
  for (const mark of root.querySelectorAll(".gf-green[data-until]")) {
    const date = mark.dataset.until;
    if (date >= today) continue;
    mark.classList.replace("gf-green", "gf-expired");
    const lead = mark.querySelector(".gf-lead");
    (lead ?? mark).textContent = Greenfolio.say(lead ? "lead.expired" : "standing.expired", { date });
  }
};

Greenfolio.markExpired(document);
