"""Checks the links of the built book and of the README, and that the book loads nothing from the network."""
from __future__ import annotations

import re
import sys
from html.parser import HTMLParser
from pathlib import Path
from urllib.parse import unquote, urlsplit


class Page(HTMLParser):
    def __init__(self, path: Path) -> None:
        super().__init__()
        self.anchors = {""}
        self.links: list[str] = []
        self.loads: list[str] = []
        self.feed(path.read_text())

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        for name, value in attrs:
            if value and name == "id":
                self.anchors.add(value)
            elif value and name in ("href", "src") and tag != "base":
                (self.links if tag == "a" else self.loads).append(value)


def faults(book: Path, readme: Path) -> list[str]:
    pages = {path.resolve(): Page(path) for path in book.rglob("*.html")}
    links = [(path, link) for path, page in pages.items() for link in page.links + page.loads]
    links += [(readme.resolve(), link) for link in re.findall(r"\]\(([^)\s]+)\)", readme.read_text())]
    found = [f"{path}: loads {url}" for path, page in pages.items() for url in page.loads if urlsplit(url).netloc]
    for path, link in links:
        url = urlsplit(link)
        target = (path.parent / unquote(url.path)).resolve() if url.path else path
        if not url.scheme and (not target.exists() or target in pages and unquote(url.fragment) not in pages[target].anchors):
            found.append(f"{path}: broken link {link}")
    return found


if __name__ == "__main__":
    sys.exit("\n".join(faults(Path(sys.argv[1]), Path(sys.argv[2]))) or None)
