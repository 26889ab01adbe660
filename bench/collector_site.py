"""An invented fbi.gov on loopback, with latency, faults and a log of when each request came."""

import random
import socket
import struct
import threading
import time
from collections import Counter
from datetime import date, timedelta
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from itertools import pairwise
from urllib.parse import parse_qs, urlsplit

LISTING = "/collections/public-corruption"
RELEASE = "/cleveland/press-releases/2015/case-"
PAGE = 20
STALL_SECONDS = 3
NAVIGATION = "<ul>" + "<li><a href='/about'>About the Bureau</a></li>" * 500 + "</ul>"
PARAGRAPH = "<p>The former mayor took bribes in return for contracts, the indictment says.</p>"


class Site(ThreadingHTTPServer):
    request_queue_size = 128

    def __init__(self, releases: int, latency: float = 0, fault_share: float = 0):
        super().__init__(("127.0.0.1", 0), Handler)
        self.releases = releases
        self.latency = latency
        self.fault_share = fault_share
        self.random = random.Random(6)
        self.arrivals: list[float] = []
        self.faults: Counter[str] = Counter()
        self.url = f"http://127.0.0.1:{self.server_port}"
        threading.Thread(target=self.serve_forever, daemon=True).start()

    def shortest_gap(self) -> float:
        return min(later - earlier for earlier, later in pairwise(sorted(self.arrivals)))

    def page(self, url: str) -> str | None:
        parts = urlsplit(url)
        if parts.path == LISTING:
            top = self.releases - int(parse_qs(parts.query).get("b_start:int", ["0"])[0])
            entries = (
                f"<dd><span class=created>{day(number):%m.%d.%y}</span>"
                f"<a href='https://www.fbi.gov{RELEASE}{number}'>Case {number}</a></dd>"
                for number in range(top, max(0, top - PAGE), -1)
            )
            return f"{NAVIGATION}<dl>{''.join(entries)}</dl>"
        if parts.path.startswith(RELEASE):
            number = int(parts.path.removeprefix(RELEASE))
            return (
                f"{NAVIGATION}<h1 class=documentFirstHeading>Case {number}</h1>"
                f"<span id=parent-fieldname-releaseDate>{day(number):%B %d, %Y}</span>"
                f"<div id=parent-fieldname-text>{PARAGRAPH * 50}</div>"
            )
        return None

    def handle_error(self, request: object, client_address: object) -> None:
        """A client that was killed or timed out leaves a broken connection, as it should."""


def day(number: int) -> date:
    return date(2014, 1, 1) + timedelta(days=number // 3)


class Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True
    server: Site

    def do_GET(self) -> None:
        site = self.server
        site.arrivals.append(time.monotonic())
        time.sleep(site.latency)
        if site.random.random() < site.fault_share:
            self.fail(site.random.choice(["429", "503", "reset", "stall"]))
        else:
            page = site.page(self.path)
            self.answer(404 if page is None else 200, page or "")

    def fail(self, fault: str) -> None:
        self.server.faults[fault] += 1
        if fault.isdigit():
            self.answer(int(fault), "")
            return
        if fault == "stall":
            time.sleep(STALL_SECONDS)
        self.connection.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, struct.pack("ii", 1, 0))
        self.connection.close()
        self.close_connection = True

    def answer(self, status: int, page: str) -> None:
        body = page.encode()
        self.send_response(status)
        self.send_header("Content-Type", "text/html; charset=utf-8")
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, format: str, *args: object) -> None:
        """The log that matters is Site.arrivals."""
