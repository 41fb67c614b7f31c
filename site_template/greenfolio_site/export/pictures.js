/* Turns every figure of the page into a PNG, and leaves the page holding only the list of them. */
(async () => {
  await window.GreenfolioCharts?.drawAll();
  const pictures = [];
  for (const figure of document.querySelectorAll("figure")) {
    const plot = figure.querySelector(".gf-plot");
    if (plot) {
      pictures.push(await Plotly.toImage(plot, { format: "png", scale: 2.5, width: plot.clientWidth, height: plot.clientHeight }));
      continue;
    }
    const svg = figure.querySelector("svg");
    const { width, height } = svg.viewBox.baseVal;
    svg.setAttribute("font-family", getComputedStyle(svg).fontFamily);
    const image = new Image();
    await new Promise((onload) => Object.assign(image, {
      onload,
      src: `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(svg))}`,
    }));
    const scale = Math.min(2, 16000 / height);
    const canvas = Object.assign(document.createElement("canvas"), { width: scale * width, height: scale * height });
    canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
    pictures.push(canvas.toDataURL());
  }
  document.body.innerHTML = `<pre id="pictures">${pictures.join("\n")}</pre>`;
})();
