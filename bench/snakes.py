#!/usr/bin/env python3
"""Measures how Sokoban with snakes is solved and generated, and checks that each generated snake matters."""

import os
import tempfile
from pathlib import Path

from program import Program, Record, make_parser, print_heading, print_row
from solvers import solve, solved

# Each with its threads and its seconds.
REQUESTS = [("--boxes 4 --snakes 2 --grade any --count 500", 1, 20),
            ("--boxes 3 --snakes 2 --count 50", 2, 60),
            ("--size 16x12 --boxes 8 --snakes 3 --grade hard --optimal auto --count 10", 2, 90),
            ("--boxes 3 --snakes 2 --maximize pushes --count 3", 2, 5)]


def count_idle_snakes(judge: Program, levels: list[Record], scratch: Path) -> tuple[int, int]:
    """The snakes from easy up whose level takes as many pushes with a wall in their place, and all those snakes."""
    cases = [(level["pushes"], board[:y] + [row.replace("S", "#")] + board[y + 1:])
             for level in levels if level["grade"] != "beginner"
             for board in [level["board"]] for y, row in enumerate(board) if "S" in row]
    if not cases:
        return 0, 0
    scratch.write_text("".join("\n".join(board) + "\n\n" for _, board in cases))
    walled = solve(judge, scratch, "--time-limit", 2)
    return sum(pushes <= level["pushes"] for (pushes, _), level in zip(cases, walled, strict=True)), len(cases)


def main() -> None:
    parser = make_parser(__doc__)
    parser.add_argument("--beside", type=Path, help="another levelsmith, to generate beside this one")
    parser.add_argument("--corpus", type=Path, default=os.environ.get("LEVELSMITH_CORPUS"),
                        help="the folder with sokoban/xsokoban-snakes.xsb (default: $LEVELSMITH_CORPUS)")
    options = parser.parse_args()
    program = Program(options.levelsmith)
    if options.corpus:
        print_heading("XSokoban with snakes, 5 s a level", "Seconds on those", "Left")
        records = solve(program, options.corpus / "sokoban/xsokoban-snakes.xsb", "--optimal", "none", "--time-limit", 5)
        done = solved(records)
        print_row([f"{len(done)} of {len(records)}", f"{sum(level['seconds'] for level in done):.1f}",
                   [level["index"] for level in records if level not in done]])

    programs = {"this": program} | ({"other": Program(options.beside)} if options.beside else {})
    print_heading("generate", "Threads", "Program", "Made", "Seconds", "Most pushes", "Idle snakes")
    with tempfile.TemporaryDirectory() as folder:
        for request, threads, seconds in REQUESTS:
            for name, each in programs.items():
                run = each.run("generate", *request.split(), "--seed", 1, "--json", "--jobs", threads,
                               "--time-limit", seconds)
                levels = run.records()
                idle, snakes = count_idle_snakes(program, levels, Path(folder) / "walled.xsb")
                print_row([f"`{request}`", threads, name, len(levels), f"{run.seconds:.1f}",
                           max((level["pushes"] for level in levels), default=0), f"{idle} of {snakes}"])


if __name__ == "__main__":
    main()
