"""A server on 127.0.0.1, and a page in Chromium. Every wait is for a condition, with time for a slow machine."""

import subprocess
import sys
from contextlib import ExitStack, contextmanager

import pytest

pytest.importorskip("fastapi", reason="the extra `serve` is not installed")
httpx = pytest.importorskip("httpx")

SECONDS = 120


@contextmanager
def running(*arguments, folder=None):
    command = [sys.executable, "-m", "clausekit", "serve", "--port", "0", "--no-browser", *map(str, arguments)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, cwd=folder) as process:
        try:
            address = process.stdout.readline().split()[-1]
            with httpx.Client(base_url=address, timeout=SECONDS, trust_env=False) as client:
                yield client
        finally:
            process.terminate()


@pytest.fixture(scope="session")
def server(private_cache):
    """A client of a server that has the shipped sets alone."""
    with running() as client:
        yield client


@pytest.fixture
def serve(tmp_path):
    """Start a server with these arguments, in the test's own folder, and give a client of it."""
    with ExitStack() as servers:
        yield lambda *arguments: servers.enter_context(running(*arguments, folder=tmp_path))


@pytest.fixture
def front_page():
    """Ask an application for `/`, with no socket. It runs in another thread, since playwright holds this one's loop."""
    from anyio.from_thread import start_blocking_portal

    async def ask(app, headers):
        async with httpx.AsyncClient(transport=httpx.ASGITransport(app)) as client:
            return await client.get("http://localhost/", headers=headers)

    with start_blocking_portal() as portal:
        yield lambda app, headers=None: portal.call(ask, app, headers)


@pytest.fixture
def wall_case(wall):
    return {"rules": "is1905-draft", "member": "wall", "inputs": wall}


class Screen:
    """The page, with what a user does to it."""

    def __init__(self, page, expect):
        self.page, self.expect = page, expect

    def field(self, key):
        return self.page.locator(f'[data-field="{key}"]')

    def enter(self, **values):
        for key, value in values.items():
            self.enter_at(key, value)

    def enter_at(self, key, value):
        field = self.field(key)
        is_choice = field.evaluate("node => node.tagName") == "SELECT"
        field.select_option(value) if is_choice else field.fill(value)

    def verdict(self):
        """Wait for the answer to the form as it stands."""
        return self.page.wait_for_selector("#verdict[data-verdict]:not([data-verdict=working])").get_attribute(
            "data-verdict"
        )

    def says(self, selector, text):
        self.expect(self.page.locator(selector)).to_contain_text(text)

    def example(self, name):
        self.page.click("#examples-open")
        self.page.click(f'[data-example="{name}"]')
        return self.verdict()

    def saved(self, selector, folder):
        """Click something that saves a file, and give the file's path."""
        with self.page.expect_download() as waiting:
            self.page.click(selector)
        waiting.value.save_as(path := folder / waiting.value.suggested_filename)
        return path


@pytest.fixture
def visit(chromium):
    """Open a server's page. It must then raise no error, break no policy, and ask for nothing from elsewhere."""
    from playwright.sync_api import expect

    expect.set_options(timeout=SECONDS * 1000)
    contexts, faults = [], []

    def note(message):
        if message.type == "error" and "status of 4" not in message.text and "ERR_FAILED" not in message.text:
            faults.append(message.text)

    def open_page(client, width=1360, height=860, **options):
        address = str(client.base_url)
        contexts.append(chromium.new_context(viewport={"width": width, "height": height}, **options))
        page = contexts[-1].new_page()
        page.set_default_timeout(SECONDS * 1000)
        page.on("pageerror", lambda error: faults.append(error.stack))
        page.on("console", note)
        page.on("request", lambda asked: asked.url.startswith((address, "blob:")) or faults.append(asked.url))
        page.goto(address)
        screen = Screen(page, expect)
        screen.verdict()
        return screen

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []


@pytest.fixture
def screen(visit, server):
    return visit(server)
