"""Run the local web page until it is interrupted."""

from __future__ import annotations

import sys
import threading
import webbrowser
from argparse import Namespace
from contextlib import suppress
from pathlib import Path

from platformdirs import user_data_path

from kisocheck.cache import keep_in_memory
from kisocheck.messages import Text
from kisocheck.rulebook.loader import load_rulebook
from kisocheck.web.app import create_app
from kisocheck.web.guards import is_loopback
from kisocheck.web.server import address_of, listen, server_for
from kisocheck.web.store import Store


def serve(args: Namespace) -> int:
    folder = Path(args.store) if args.store else user_data_path("kisocheck", appauthor=False) / "web"
    store = Store(folder, map(Path, args.rules), Path(args.project) if args.project else None)
    with keep_in_memory(), listen(args.host, args.port) as listener:
        load_rulebook(store.rules)
        address = address_of(listener)
        if not is_loopback(args.host):
            warning = Text(
                "warning: there is no login, so anyone who can reach this port can read and change every open project.",
                "警告: 認証がないため、このポートに接続できる人は誰でも、開いた物件を閲覧・変更できます。",
            )
            print(warning.say(args.lang), file=sys.stderr)
        print(address, flush=True)
        hint = Text(
            "Open this address in a browser. Ctrl+C stops.",
            "このアドレスをブラウザーで開きます。Ctrl+C で終了します。",
        )
        print(hint.say(args.lang), file=sys.stderr)
        if not args.no_browser:  # a browser for the terminal would block
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
        with suppress(KeyboardInterrupt):
            server_for(create_app(store, args.lang, args.host)).run([listener])
    return 0
