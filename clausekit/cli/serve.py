"""clausekit serve"""

import argparse
import threading
import webbrowser
from importlib.util import find_spec

from clausekit.cli.options import print_note
from clausekit.errors import missing_extra


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("case", nargs="?", metavar="CASE", help="a case for the page to open with")
    parser.add_argument(
        "--rules", action="append", default=[], metavar="PATH", help="offer this set too, and follow edits to it"
    )
    parser.add_argument("--port", type=int, default=8765, metavar="N", help="8765 unless given; 0 takes a free one")
    parser.add_argument("--host", default="127.0.0.1", metavar="ADDRESS", help="listen here, and not on 127.0.0.1")
    parser.add_argument(
        "--allow-host", action="append", default=[], metavar="NAME", help="answer to this name too, as behind a proxy"
    )
    parser.add_argument("--no-browser", action="store_true", help="do not open the page")


def run(options: argparse.Namespace) -> int:
    if not all(map(find_spec, ("fastapi", "uvicorn"))):
        raise missing_extra("serve", "the web page")
    from clausekit.web.app import application
    from clausekit.web.guard import is_loopback
    from clausekit.web.offer import offer_of
    from clausekit.web.server import address_of, listen, serve

    is_exposed = not is_loopback(options.host)
    is_private = not is_exposed and not options.allow_host
    names = [*options.allow_host, options.host] if is_exposed else options.allow_host
    app = application(offer_of(options.rules, options.case, is_private), names, any_address=is_exposed)
    listener = listen(options.host, options.port)
    address = address_of(listener)
    print(f"clausekit is at {address}", flush=True)
    if not is_private:
        print_note("Warning: this server has no log-in. Anyone who can reach it can use it, and read its rule sets.")
    print_note("Ctrl-C stops it.")
    if not options.no_browser:
        # A browser that runs in the terminal would not return.
        threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
    serve(app, listener)
    return 0
