import shutil
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest
from playwright.sync_api import sync_playwright

from greenfolio_site.export.browser import QUIET_FLAGS, find_browser
from support import plants
from support.plants import INPUTS, ODD_NAME, footprint, row
from support.running import build, new_site


@pytest.fixture(scope="session")
def built(tmp_path_factory):
    """The demonstration site under the sub-path /green/, with some awkward products added."""
    root = new_site(tmp_path_factory.mktemp("demo"))
    shutil.copytree(INPUTS, root / "inputs", dirs_exist_ok=True)
    name = {"name": ODD_NAME}
    plants.write(
        root / "inputs/奇 #1",
        product=name,
        applicant=name,
        narrative={"product": ODD_NAME},
        inventory=[
            row("x product P 1 t", process=ODD_NAME),
            row("x material x 1 t", process=ODD_NAME, flow=ODD_NAME, background="M"),
        ],
        background={"M": footprint("1 t", 5)},
        improvements=[plants.GREEN["improvements"][0] | name],
    )
    plants.write(
        root / "inputs/cancelling",
        inventory=["a product P 1 t", "a to-air CO2 2 kg", "a coproduct Q 1 t"],
        background={"Q": footprint("1 t", 2)},
        allocation={"a": "substitution"},
    )
    plants.write(root / "inputs/revoked", revoked={"date": "2026-05-01", "reason": "An accident"})
    plants.write(root / "inputs/bare", periods={}, improvements=[], product={"name": None})
    build(root, env={"SOURCE_DATE_EPOCH": "1780000000"})  # May 2026
    return (root / "site").rename(root / "green")


class _Quiet(SimpleHTTPRequestHandler):
    def log_message(self, *arguments):
        pass


@pytest.fixture(scope="session")
def address(built):
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(_Quiet, directory=built.parent)) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/green/"
        server.shutdown()


@pytest.fixture(scope="session")
def browser():
    assert find_browser(), "The browser tests need Chrome or Chromium."
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=find_browser(), args=list(QUIET_FLAGS))


@pytest.fixture
def page(browser, address, built):
    """A page in June 2026. The test fails on any console error, dialog or outside request."""
    context = browser.new_context(viewport={"width": 1280, "height": 900})
    tab, faults = context.new_page(), []
    tab.clock.set_system_time("2026-06-01")
    inside = (address, built.as_uri(), "data:", "blob:", "about:")
    context.route(
        lambda url: not url.startswith(inside),
        lambda route: (faults.append(route.request.url), route.abort()),
    )
    tab.on("console", lambda message: message.type == "error" and faults.append(message.text))
    tab.on("pageerror", lambda error: faults.append(str(error)))
    tab.on("dialog", lambda dialog: (faults.append(dialog.message), dialog.dismiss()))
    yield tab
    context.close()
    assert faults == []
