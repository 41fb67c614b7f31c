"""Building and serving."""

import json
import shutil
import socket
import subprocess
import time
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from statistics import median
from urllib.request import ProxyHandler, build_opener

from dossiers import write_register
from greenfolio_site.export.browser import QUIET_FLAGS, find_browser
from measuring import ENVIRONMENT, SCRIPTS, Cost, cost, seconds

Result = tuple[str, str, bool]


def _cold(root: Path, count: int) -> tuple[Cost, int, int]:
    """The cost of a first build, with the number of its pages and their bytes."""
    cost(SCRIPTS / "greenfolio", "init", root)
    write_register(root / "inputs", count)
    spent = cost(SCRIPTS / "mkdocs", "build", "--strict", cwd=root)
    sizes = [page.stat().st_size for page in (root / "site").rglob("*.html")]
    return spent, len(sizes), sum(sizes)


def _stock(root: Path, pages: int) -> Cost:
    """Material alone, on pages of one 20-row table, 14 to a folder."""
    table = "| a | b | c | d |\n|---|---|---|---|\n" + "| flow | 12.5 | kg | pass |\n" * 20
    for number in range(pages):
        (page := root / f"docs/{number // 14}/{number % 14}.md").parent.mkdir(
            parents=True, exist_ok=True
        )
        page.write_text(f"# Page {number}\n\n{table}")
    (root / "mkdocs.yml").write_text(
        "site_name: Stock\ntheme: {name: material, features: [navigation.prune]}\n"
    )
    return cost(SCRIPTS / "mkdocs", "build", cwd=root)


def _wait(url: str, text: str) -> None:
    deadline = time.monotonic() + 300
    while time.monotonic() < deadline:
        with suppress(OSError), build_opener(ProxyHandler({})).open(url) as response:
            if text in response.read().decode():
                return
        time.sleep(0.02)
    raise SystemExit(f"{url} never showed {text}")


def _after_a_save(root: Path) -> float:
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        address = f"127.0.0.1:{probe.getsockname()[1]}"
    server = subprocess.Popen(
        [SCRIPTS / "mkdocs", "serve", "-q", "-a", address], cwd=root, env=ENVIRONMENT
    )
    url, dossier, times = (
        f"http://{address}/products/product-0100/index.html",
        root / "inputs/product-0100/product.yml",
        [],
    )
    try:
        _wait(url, "GD-2026-0100")
        original = dossier.read_text("utf-8")
        for save in range(7):
            time.sleep(1 + save / 14)  # at different moments of the server's half-second polling
            dossier.write_text(original.replace("GD-2026-0100", f"SAVED-{save}"), "utf-8")
            times.append(seconds(lambda save=save: _wait(url, f"SAVED-{save}")))
    finally:
        server.terminate()
        server.wait()
    return median(times)


def two_hundred(folder: Path) -> Iterator[Result]:
    (small, _, small_bytes), (large, pages, large_bytes) = (
        _cold(folder / "20", 20),
        _cold(folder / "200", 200),
    )
    for what, a, b, unit in (
        ("time", large.seconds, small.seconds, "s"),
        ("HTML", large_bytes / 1e6, small_bytes / 1e6, "MB"),
        ("peak memory", large.megabytes, small.megabytes, "MB"),
    ):
        yield (
            f"Cold build, 200 products against 20: {what} (at most 11×)",
            f"{a:.1f} {unit} against {b:.1f} {unit}, {a / b:.1f}×",
            a / b <= 11,
        )
    ours, stock = (
        1000 * spent.seconds / pages for spent in (large, _stock(folder / "stock", pages))
    )
    yield (
        f"Cold build per page, {pages} pages (less than stock Material)",
        f"{ours:.1f} ms against {stock:.1f} ms",
        ours < stock,
    )
    share = (fresh := _after_a_save(folder / "200")) / large.seconds
    yield (
        "From a save to the fresh page, 200 products (at most 15 % of the cold build)",
        f"{fresh:.2f} s, {100 * share:.0f} %",
        share <= 0.15,
    )


def two_thousand(folder: Path) -> Iterator[Result]:
    from playwright.sync_api import sync_playwright

    spent, pages, size = _cold(folder / "2000", 2000)
    yield (
        "2,000 products (within 2 GB)",
        f"{spent.megabytes:.0f} MB; {spent.seconds:.0f} s for {pages} pages, {size / 1e6:.0f} MB",
        spent.megabytes < 2048,
    )
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(
            executable_path=find_browser(), args=list(QUIET_FLAGS)
        ).new_page()
        times = {
            "register opens": seconds(
                lambda: page.goto((folder / "2000/site/index.html").as_uri())
            ),
            "sorts": seconds(lambda: page.get_by_role("button", name="Company").click()),
            "filters": seconds(lambda: page.select_option("[name=standing]", "not-green")),
            "first search": seconds(
                lambda: (
                    page.fill(".md-search__input", "GD-2026-1234"),
                    page.wait_for_selector(
                        ".md-search-result a[href*='product-1234']", state="attached"
                    ),
                )
            ),
        }
    index = len(
        json.dumps(
            json.loads((folder / "2000/site/search/search_index.json").read_bytes()),
            ensure_ascii=False,
        ).encode()
    )
    figures = ", ".join(f"{what} {value:.2f} s" for what, value in times.items())
    yield (
        "2,000 products in Chromium (usable: each within 3 s)",
        f"{figures}; index {index / 1e6:.1f} MB",
        max(times.values()) < 3,
    )
    shutil.rmtree(folder / "2000")
