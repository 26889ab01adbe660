"""Invented outlets on loopback, one on each port, with latency and a log of their requests."""

import asyncio
import random
import socket
import threading
import time
from contextlib import suppress
from dataclasses import dataclass, field
from email.utils import formatdate
from functools import partial
from itertools import pairwise

FEED = "/feed.xml"
STORY = "/news/story-"
SENTENCE = (
    "The council said on Tuesday that the new bridge would open after a long debate about money, "
    "while residents of the valley asked for more buses and a safer road to the school."
)
MENU = "".join(f"<li class=item><a href=/section/{n}>Section {n}</a></li>" for n in range(300))
SCRIPT = "<script>" + "window.settings.push({name: 'value', on: true});" * 600 + "</script>"


@dataclass
class Outlet:
    """Its fault is "" (none), "dead", "silent", or "stalling" (for pages alone)."""

    articles: int
    fault: str
    port: int = 0
    requests: list[tuple[float, str]] = field(default_factory=list)

    def url(self) -> str:
        return f"http://127.0.0.1:{self.port}"

    def story_urls(self) -> list[str]:
        return [f"{self.url()}{STORY}{number}" for number in range(self.articles)]

    def shortest_gap(self) -> float:
        return min((b[0] - a[0] for a, b in pairwise(self.requests)), default=float("inf"))

    def page(self, path: str) -> str | None:
        if path == "/robots.txt":
            return "User-agent: *\nDisallow: /private\n"
        if path == "/":
            return f"<link rel=alternate type=application/rss+xml href={FEED}><ul>{MENU}</ul>"
        if path == FEED:
            items = "".join(
                f"<item><title>Story {url}</title><link>{url}</link>"
                f"<pubDate>{formatdate(time.time() - 600 * age)}</pubDate></item>"
                for age, url in enumerate(self.story_urls())
            )
            return f"<rss version='2.0'><channel>{items}</channel></rss>"
        return self.story(path) if path.startswith(STORY) else None

    def story(self, path: str) -> str:
        """About 50 KB, of which 5 are text."""
        words = SENTENCE.split()
        shuffled = random.Random(f"{self.port}{path}")
        text = "".join(
            f"<p>{SENTENCE} {' '.join(shuffled.sample(words, 20))}.</p>" for _ in range(16)
        )
        title = f"Bridge plan {path.removeprefix(STORY)} goes ahead"
        return (
            f"<html lang=en><head><title>{title}</title>{SCRIPT}</head><body><nav><ul>{MENU}</ul>"
            f"</nav><article><h1>{title}</h1>{text}</article></body></html>"
        )


class Outlets:
    """Serves all of them from one thread, which leaves the cores to the collector."""

    def __init__(self, outlets: list[Outlet], latency: float):
        self.all = outlets
        self.latency = latency
        self.sockets = []
        self.loop = asyncio.new_event_loop()
        for outlet in outlets:
            # A dead outlet's port is bound, so that nothing else can answer on it.
            bound = socket.socket()
            bound.bind(("127.0.0.1", 0))
            self.sockets.append(bound)
            outlet.port = bound.getsockname()[1]
            if outlet.fault != "dead":
                server = asyncio.start_server(partial(self.serve, outlet), sock=bound)
                self.loop.run_until_complete(server)
        threading.Thread(target=self.loop.run_forever, daemon=True).start()

    def pages_asked(self) -> int:
        return sum(path.startswith(STORY) for it in self.all for _, path in it.requests)

    async def serve(
        self, outlet: Outlet, reader: asyncio.StreamReader, writer: asyncio.StreamWriter
    ) -> None:
        with suppress(asyncio.IncompleteReadError, ConnectionError):
            while True:
                request = (await reader.readuntil(b"\r\n\r\n")).decode()
                path = request.split()[1]
                outlet.requests.append((time.monotonic(), path))
                if outlet.fault == "silent" or (outlet.fault and path.startswith(STORY)):
                    await reader.read()
                    break
                await asyncio.sleep(self.latency)
                page = outlet.page(path)
                status = 404 if page is None else 304 if "If-None-Match" in request else 200
                body = page.encode() if page and status == 200 else b""
                head = f'HTTP/1.1 {status} -\r\nETag: "1"\r\nContent-Length: {len(body)}\r\n\r\n'
                writer.write(head.encode() + body)
                await writer.drain()
        writer.close()
