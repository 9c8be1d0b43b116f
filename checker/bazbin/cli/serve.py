"""Review projects in the browser."""

import sys
from argparse import ArgumentParser, Namespace
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

from bazbin.cli import options
from bazbin.errors import InputError, Origin, refusal
from bazbin.messages import say

if TYPE_CHECKING:
    from bazbin.web.store import Store


def declare(command: ArgumentParser) -> None:
    command.add_argument("--host", default="127.0.0.1")
    command.add_argument("--port", type=int, default=8399)
    command.add_argument("--public-url", metavar="URL", default="")
    add_data(command)
    command.add_argument("--no-browser", action="store_true")
    options.add_rules(command)
    options.add_lang(command)


def add_data(command: ArgumentParser) -> None:
    command.add_argument("--data", metavar="DIR", default="~/Bazbin")


def run(args: Namespace) -> int:
    import webbrowser

    from bazbin.web.serving import announced, sole_server
    from bazbin.web.store import Store

    store = Store(Path(args.data).expanduser())
    with sole_server(store) as ours:
        if ours:
            return _serve(args, store)
    url = announced(store)
    options.terminal(args).say(say("web.already_serving", url=url or "…"), "yellow")
    if url and not args.no_browser:
        webbrowser.open(url)
    return 0


def _serve(args: Namespace, store: "Store") -> int:
    import socket
    import webbrowser
    from threading import Thread

    import uvicorn

    from bazbin.web.accounts import Accounts
    from bazbin.web.app import create_app
    from bazbin.web.guards import is_loopback
    from bazbin.web.serving import announce

    screen, data, host = options.terminal(args), store.root, args.host
    app = create_app(
        data, host=host, rules=args.rules, lang=options.report_languages(args)[0], public_url=args.public_url
    )
    accounts = Accounts(store).listed()
    try:
        listener = socket.create_server((host, args.port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except (OSError, OverflowError) as error:
        raise refusal(Origin(f"{host}:{args.port}"), "web.cannot_listen", cause=str(error)) from None
    local = {"0.0.0.0": "127.0.0.1", "": "127.0.0.1", "::": "[::1]"}.get(host, f"[{host}]" if ":" in host else host)
    url = f"http://{local}:{listener.getsockname()[1]}/"
    screen.say(say("web.serving", url=url), "bold")
    screen.say(say("web.kept_in", path=str(data)))
    if not accounts and (args.public_url or not is_loopback(host)):
        screen.say(say("web.open_to_network", command="bazbin account add"), "bold red")
    elif accounts and (args.public_url.lower().startswith("http:") or not is_loopback(host)):
        screen.say(say("web.unencrypted"), "yellow")
    with suppress(InputError):
        announce(store, url)
    sys.stdout.flush()
    if not args.no_browser:  # the socket already listens, so the browser's request waits for the server
        Thread(target=webbrowser.open, args=(url,), daemon=True).start()
    # A proxy on this computer may say whose request it passes on.
    config = uvicorn.Config(
        app, log_level="warning", proxy_headers=bool(args.public_url), server_header=False, ws="none"
    )
    with listener:
        uvicorn.Server(config).run([listener])
    return 0
