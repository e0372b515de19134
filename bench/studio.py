#!/usr/bin/env python3
"""Measures how soon the studio answers, through its routes, on 10 x 10 levels with four boxes."""

import json
import math
import random
import statistics
import subprocess
import tempfile
import time
import urllib.request
from typing import Any, Callable

from program import Program, Record, make_parser, print_heading, print_row
from quality import GRADES

PATIENCE = 3
Board = list[str]


class Studio:
    def __init__(self, address: str) -> None:
        self.address = address

    def post(self, route: str, **body: object) -> Any:
        request = urllib.request.Request(f"{self.address}api/{route}", json.dumps(body).encode(),
                                         {"Content-Type": "application/json"})
        with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request) as response:
            return json.load(response)

    def wait_for(self, is_wanted: Callable[[Record], object], **request: object) -> float:
        """The seconds until such news; infinite if the job ends or takes too long."""
        start, seen = time.perf_counter(), 0
        job = self.post("start", **request)["job"]
        while time.perf_counter() - start < PATIENCE:
            polled = self.post("poll", job=job, seen=seen)
            seen += len(polled["news"])
            if any(map(is_wanted, polled["news"])):
                self.post("stop", job=job)
                return time.perf_counter() - start
            if polled["done"]:
                break
        return math.inf


def after_a_stroke(board: Board, rolls: random.Random) -> Board:
    """One wall more or less."""
    while True:
        row, column = rolls.randint(1, 8), rolls.randint(1, 8)
        around = board[row][column - 1:column + 2] + board[row - 1][column] + board[row + 1][column]
        if board[row][column] in "# " and around != "#####":
            symbol = " " if board[row][column] == "#" else "#"
            return [*board[:row], board[row][:column] + symbol + board[row][column + 1:], *board[row + 1:]]


def open_room(rolls: random.Random) -> Board:
    """Pieces clear of the outer wall, and a few pillars: a designer's first strokes, and the most to search."""
    cells = list(("$$$$....@" + "#" * rolls.randint(0, 8)).ljust(36))
    rolls.shuffle(cells)
    inner = ["# " + "".join(cells[row * 6:row * 6 + 6]) + " #" for row in range(6)]
    return ["#" * 10, "#        #", *inner, "#        #", "#" * 10]


def print_waits(name: str, waits: list[float], target: float) -> None:
    figures = statistics.median(waits), sorted(waits)[len(waits) * 9 // 10], max(waits)
    print_row([name, len(waits), *("none" if math.isinf(wait) else f"{1000 * wait:.0f}" for wait in figures),
               f"{sum(wait <= target for wait in waits) / len(waits):.0%} in {target:g} s"])


def measure(studio: Studio, boards: list[Board]) -> None:
    rolls = random.Random(1)
    print_heading("Until", "Runs", "Median ms", "90th percentile", "Most", "Share")
    strokes = {"A stroke on a generated level is settled": [after_a_stroke(board, rolls) for board in boards * 4],
               "A stroke in an open room is settled": [open_room(rolls) for _ in range(100)]}
    for name, drawn in strokes.items():
        print_waits(name, [studio.wait_for(lambda news: news.get("settled"), lane="check", board=board, overlays=[])
                           for board in drawn], 0.2)
    for grade in GRADES:
        sketches = [["".join(symbol if symbol == "." else "?" for symbol in row) for row in board] for board in boards]
        print_waits(f"The first {grade} level round four goals",
                    [studio.wait_for(lambda news: news.get("offer"), lane="ask", wish="fill", board=board,
                                     grades=[grade], boxes=[4, 4], seed=1) for board in sketches], 1)
    for wish in "harder", "easier", "alike":
        print_waits(f"The first `{wish}`",
                    [studio.wait_for(lambda news: news.get("offer"), lane="ask", wish=wish, board=board, seed=1)
                     for board in boards], 1)


def main() -> None:
    path = make_parser(__doc__).parse_args().levelsmith.resolve()
    levels = Program(path).run("generate", "--json", "--boxes", 4, "--count", 25, "--seed", 1).records()
    with tempfile.TemporaryDirectory() as folder, subprocess.Popen(
            [str(path), "studio", "--port", "0"], cwd=folder, text=True, stdout=subprocess.PIPE) as server:
        try:
            measure(Studio(next(iter(server.stdout or [])).strip()), [level["board"] for level in levels])
        finally:
            server.terminate()


if __name__ == "__main__":
    main()
