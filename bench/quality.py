#!/usr/bin/env python3
"""Measures how finished generated Sokoban levels are, by grade, and the same for the levels of any files."""

import statistics
import tempfile
from pathlib import Path
from typing import Iterator

from program import Program, Record, make_parser, print_heading, print_row

GRADES = ["beginner", "easy", "medium", "hard", "expert"]


def floor_of(board: list[str]) -> set[tuple[int, int]]:
    waiting = [(y, x) for y, row in enumerate(board) for x, symbol in enumerate(row) if symbol in "@+"]
    floor = set(waiting)
    while waiting:
        y, x = waiting.pop()
        for cell in {(y - 1, x), (y + 1, x), (y, x - 1), (y, x + 1)} - floor:
            if board[cell[0]][cell[1]] not in "#S":
                floor.add(cell)
                waiting.append(cell)
    return floor


def with_one_more_wall(board: list[str]) -> Iterator[str]:
    for y, x in floor_of(board):
        if board[y][x] == " ":
            yield "\n".join(row[:x] + "#" + row[x + 1:] if i == y else row for i, row in enumerate(board))


def idle_share(program: Program, level: Record, scratch: Path) -> float:
    """Of the floor, the empty cells at which a wall leaves the fewest pushes as they are."""
    scratch.write_text("\n\n".join(with_one_more_wall(level["board"])) + "\n")
    walled = program.run("solve", "--json", "--optimal", "pushes", scratch).records()
    return [other["pushes"] for other in walled].count(level["pushes"]) / len(floor_of(level["board"]))


def print_levels(program: Program, name: str, levels: list[Record], scratch: Path) -> None:
    idle = statistics.median(idle_share(program, level, scratch) for level in levels)
    floor = statistics.median(len(floor_of(level["board"])) for level in levels)
    pushes, moves = (statistics.median(level[key] for level in levels) for key in ("pushes", "moves"))
    print_row([name, f"{idle:.0%}", f"{floor:g}", f"{pushes:g}", f"{moves:g}"])


def main() -> None:
    parser = make_parser(__doc__)
    parser.add_argument("files", type=Path, nargs="*")
    parser.add_argument("--request", default="--count 200 --seed 1", help="the options for generate")
    options = parser.parse_args()
    program = Program(options.levelsmith)
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name) / "walled.xsb"
        levels = program.run("generate", "--json", *options.request.split()).records()
        print_heading("Medians", "Idle floor", "Floor", "Pushes", "Moves")
        for grade in GRADES:
            if graded := [level for level in levels if level["grade"] == grade]:
                print_levels(program, grade, graded, scratch)
        for file in options.files:
            solved = program.run("solve", "--json", "--optimal", "pushes", file).records()
            print_levels(program, file.name, [level for level in solved if level["optimal"]], scratch)


if __name__ == "__main__":
    main()
