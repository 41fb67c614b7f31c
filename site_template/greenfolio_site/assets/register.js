/* Filters, sorts and pages the register, and collects products to compare. */
(() => {
  const root = document.getElementById("gf-register");
  const form = root?.querySelector("form");
  if (!form) return;
  const PAGE = 100;
  const body = root.querySelector("tbody");
  const more = root.querySelector(".gf-more");
  const compare = root.querySelector(".gf-tally a");
  const collator = new Intl.Collator(document.documentElement.lang, { numeric: true });
  const standings = [...form.elements.standing.options].map((option) => option.value);
  const products = [...body.rows].map((row) => ({
    row,
    ...row.dataset,
    name: row.cells[0].firstChild.textContent,
    standing: row.querySelector(".gf-verdict").classList[1].slice(3),
    text: `${row.cells[0].textContent} ${row.dataset.company}`.toLowerCase(),
  }));
  const picked = new Set();
  let shown = PAGE;

  function pickBox(product) {
    if (!product.box && product.standard) {
      product.box = Object.assign(document.createElement("input"), { type: "checkbox" });
      product.box.setAttribute("aria-label", product.name);
      product.box.onchange = () => {
        picked[product.box.checked ? "add" : "delete"](product);
        showPicks();
      };
      product.row.querySelector(".gf-pick").append(product.box);
    }
  }

  function showPicks() {
    const [first] = picked;
    for (const { box, standard } of products) if (box) box.disabled = !!first && standard !== first.standard;
    compare.textContent = Greenfolio.say("compare.count", { count: picked.size });
    compare.setAttribute("aria-disabled", picked.size < 2);
    compare.href = `compare.html?${new URLSearchParams([...picked].map(({ slug }) => ["p", slug]))}`;
  }

  function show() {
    const { text, ...facets } = Object.fromEntries(new FormData(form));
    const words = text.toLowerCase().split(/\s+/);
    const found = products.filter((product) =>
      Object.entries(facets).every(([name, value]) => !value || product[name] === value) &&
      words.every((word) => product.text.includes(word)));
    const visible = found.slice(0, shown);
    for (const product of visible) {
      product.row.className = "";
      pickBox(product);
    }
    body.replaceChildren(...visible.map(({ row }) => row));
    more.hidden = found.length <= shown;
    root.querySelector("[role=status]").textContent = Greenfolio.say("shown", { shown: found.length, all: products.length });
    showPicks();
  }

  const sortKeys = {
    standing: (product) => String(standings.indexOf(product.standing)),
    standard: (product) => product.row.cells[3].textContent,
  };
  for (const heading of root.querySelectorAll("[data-sort]")) {
    const button = Object.assign(document.createElement("button"), { textContent: heading.textContent });
    heading.replaceChildren(button);
    button.onclick = () => {
      const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
      const key = sortKeys[heading.dataset.sort] ?? ((product) => product[heading.dataset.sort]);
      root.querySelector("[aria-sort]")?.removeAttribute("aria-sort");
      heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
      products.sort((a, b) => sign * collator.compare(key(a), key(b)));
      show();
    };
  }

  form.oninput = () => { shown = PAGE; show(); };
  form.onsubmit = (event) => event.preventDefault();
  more.onclick = () => { shown += PAGE; show(); };
  form.hidden = root.querySelector(".gf-tally").hidden = false;
  addEventListener("pageshow", show); // the browser may have restored the filters
  show();
})();
