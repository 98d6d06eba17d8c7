"""The race's results as the book shows them: a table, a chart and the versions measured."""
from __future__ import annotations

import math
import os
import re
import statistics
import subprocess
from dataclasses import dataclass
from pathlib import Path

from peers import PYTHON

PAGES = Path(__file__).resolve().parents[2] / "book/src/reference"


@dataclass
class Line:
    workload: str
    seconds: float
    megabytes: float
    peer: str
    peer_seconds: float
    target: float

    @property
    def ratio(self) -> float:
        return self.peer_seconds / self.seconds

    def __str__(self) -> str:
        return (f"{self.workload:34} girard {self.seconds:7.3f} s {self.megabytes:5.0f} MB  {self.peer:>6} "
                f"{self.peer_seconds:7.3f} s  {self.ratio:7.2f}x  target {self.target}x"
                + ("  SHORT" if self.ratio < self.target else ""))


def table(lines: list[Line], cap: float) -> str:
    rows = ["| Workload | girard, s | Peak MB | Peer | Peer, s | Times faster | Target |",
            "| --- | ---: | ---: | --- | ---: | ---: | ---: |"]
    for line in lines:
        over = "> " if line.peer_seconds >= cap else ""
        rows.append(f"| {line.workload} | {line.seconds:.3f} | {line.megabytes:.0f} | {line.peer} | "
                    f"{over}{line.peer_seconds:.3f} | {over}{line.ratio:.1f} | {line.target} |")
    mean = statistics.geometric_mean(line.ratio for line in lines)
    lost = ", ".join(line.workload for line in lines if line.ratio < 1)
    verdict = f"A peer wins on {lost}." if lost else "No peer wins a line."
    return "\n".join([*rows, "", f"The geometric mean of the ratios is {mean:.1f}. {verdict}"])


def chart(lines: list[Line]) -> str:
    """Bars on a logarithmic scale that start from the peer's speed, each with a tick at its target."""
    left, width, row = 250, 440, 20
    low = min(0, math.floor(math.log10(min(line.ratio for line in lines))))
    high = max(1, math.ceil(math.log10(max(max(line.ratio, line.target) for line in lines))))
    bottom = row * len(lines) + 10

    def x(ratio: float) -> int:
        return round(left + width * (math.log10(ratio) - low) / (high - low))

    parts = [(f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 750 {bottom + 45}" font-family="sans-serif" '
             'font-size="13">'), '<rect width="100%" height="100%" fill="white"/>']
    for ratio in (10**k for k in range(low, high + 1)):
        parts += [f'<path d="M{x(ratio)} 5V{bottom}" stroke="#ccc"/>',
                  f'<text x="{x(ratio)}" y="{bottom + 16}" text-anchor="middle">{ratio}×</text>']
    for i, line in enumerate(lines):
        top, (start, end) = 10 + row * i, sorted((x(1), x(line.ratio)))
        parts += [f'<text x="{left - 8}" y="{top + 12}" text-anchor="end">{line.workload}</text>',
                  f'<rect x="{start}" y="{top + 1}" width="{end - start}" height="14" fill="#6a9fd4"/>',
                  f'<path d="M{x(line.target)} {top}v16" stroke="black" stroke-width="2"/>',
                  f'<text x="{max(end, x(line.target)) + 6}" y="{top + 12}">{line.ratio:.1f}</text>']
    caption = "Times faster than the fastest peer; the tick is the target"
    parts.append(f'<text x="{left + width // 2}" y="{bottom + 36}" text-anchor="middle">{caption}</text>')
    return "\n".join([*parts, "</svg>\n"])


def versions() -> str:
    def output(*command: str) -> str:
        return subprocess.run(command, capture_output=True, text=True, check=True).stdout.strip()

    installed = dict(line.split("==") for line in output(PYTHON, "-m", "pip", "freeze").splitlines())
    processor = re.findall(r"Model name:\s*(.*)", output("lscpu"))[0]
    return (f"Measured on {os.cpu_count()} cores of an {processor} processor, with {output('rustc', '-V').split(' (')[0]}, "
            f"symfn {installed['symfn']}, Sage as passagemath {installed['passagemath-combinat']}, FLINT and Arb as "
            f"python-flint {installed['python-flint']}, PARI {output('gp', '--version-short')}, NTL "
            f"{output('dpkg-query', '-Wf', '${Version}', 'libntl-dev').split('-')[0]} and SYM in "
            f"{output('maxima', '--version')}.")


def publish(lines: list[Line], cap: float) -> None:
    (PAGES / "race.md").write_text(f"{table(lines, cap)}\n\n{versions()}\n")
    (PAGES / "race.svg").write_text(chart(lines))
