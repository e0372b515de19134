#!/usr/bin/env python3
"""Measures how large mazes are solved, how mazes are generated, and how far `place --solvable` gets."""

import json
import random
import statistics
import tempfile
from pathlib import Path

from program import Program, Record, make_parser, print_heading, print_row

WIDTH, HEIGHT, DOZEN = 25, 17, 12
ROOM = "#########\n#       #\n#       #\n#   #   #\n#       #\n#       #\n#########\n"
LARGE = "--count 10 --grade expert --size 16x12 --snakes 4 --keys 5 --rocks 8"


def random_map(seed: int) -> str:
    """Scattered walls, a dozen keys and ten rocks, for `place` to add the player and the snakes to."""
    chance = random.Random(seed)
    cells = [["%"] * WIDTH for _ in range(HEIGHT)]
    inner = [(y, x) for y in range(1, HEIGHT - 1) for x in range(1, WIDTH - 1)]
    chance.shuffle(inner)
    for (y, x), symbol in zip(inner, "K" * DOZEN + "O" * 10 + " " * (len(inner) * 3 // 4)):
        cells[y][x] = symbol
    cells[0][WIDTH // 2], cells[1][WIDTH // 2] = "E", " "
    return "".join("".join(row) + "\n" for row in cells)


def as_text(boards: list[list[str]]) -> str:
    return "Game: maze\n\n" + "".join("\n".join(board) + "\n\n" for board in boards)


def measure_solving(programs: dict[str, Program], maker: Program, scratch: Path) -> None:
    print_heading("25 x 17, 12 keys, 12 snakes", "Program", "Solved in 1 s", "Median", "Slowest")
    for rules in ("", "--diagonal"):
        boards = []
        for seed in range(5):
            scratch.write_text(random_map(seed))
            placed = maker.run("place", scratch, "--snakes", DOZEN, "--solvable", "--seed", seed, "--json",
                               "--time-limit", 2, *rules.split()).records()
            # Turned round, a maze is not searched in the order that helped it to be placed.
            boards += [[row[::-1] for row in level["board"][::-1]] for level in placed if level.get("solution")]
        scratch.write_text(as_text(boards))
        for name, program in programs.items():
            levels = program.run("solve", scratch, "--json", "--optimal", "none", "--time-limit", 1,
                                 *rules.split()).records()
            seconds = [level["seconds"] for level in levels]
            solved = sum(level["status"] == "solvable" for level in levels)
            print_row([rules or "straight", name, f"{solved} of {len(levels)}",
                       f"{statistics.median(seconds):.3f} s", f"{max(seconds):.3f} s"])


def count_idle(judge: Program, levels: list[Record], symbols: str, scratch: Path) -> list[int]:
    """For each level, the cells with one of `symbols` at which a wall leaves the optimum as it is."""
    owners, walled = [], []
    for number, level in enumerate(levels):
        board = level["board"]
        for y, row in enumerate(board):
            for x in (x for x, symbol in enumerate(row) if symbol in symbols):
                owners.append(number)
                walled.append(board[:y] + [row[:x] + "%" + row[x + 1:]] + board[y + 1:])
    scratch.write_text(as_text(walled))
    idle = [0] * len(levels)
    for number, other in zip(owners, judge.run("solve", scratch, "--json", "--optimal", "cost").records(), strict=True):
        idle[number] += other.get("cost") == levels[number]["cost"]
    return idle


def measure_generating(programs: dict[str, Program], judge: Program, scratch: Path) -> None:
    print_heading("generate --game maze", "Program", "Made", "Time", "A second", "Idle floor", "At most", "Idle pieces")
    for request in ("--count 50", LARGE):
        for name, program in programs.items():
            run = program.run("generate", "--game", "maze", "--seed", 1, "--json", "--time-limit", 20, *request.split())
            levels = run.records()
            figures = [request, name, len(levels), f"{run.seconds:.1f} s", f"{len(levels) / run.seconds:.1f}"]
            if not levels or (request == LARGE and program is not judge):  # Loose large mazes take long to prove.
                print_row([*figures, "", "", ""])
                continue
            floors = [sum(symbol in " AKO" for symbol in "".join(level["board"])) for level in levels]
            shares = [idle / floor for idle, floor in zip(count_idle(judge, levels, " ", scratch), floors)]
            pieces = count_idle(judge, [level for level in levels if level["grade"] != "beginner"], "SO", scratch)
            print_row([*figures, f"{statistics.mean(shares):.1%}", f"{max(shares):.1%}", sum(pieces)])
    print_heading("--maximize moves, for 2 s", "Fewest moves")
    for name, program in programs.items():
        levels = program.run("generate", "--game", "maze", "--maximize", "moves", "--count", 1, "--seed", 1,
                             "--json", "--time-limit", 2).records()
        print_row([name, levels[0]["moves"] if levels else "none"])


def measure_placing(program: Program, maps: Path | None, scratch: Path) -> None:
    print_heading("place --solvable", "Answers", "Slowest")
    scratch.write_text(ROOM)
    cases = [(scratch, "--boxes 14", 1, 12)]
    if maps:
        cases += [(maps / "lab4.lab", f"--snakes {snakes}", 3, 5) for snakes in (11, 13)]
        cases += [(maps / "lab3.lab", f"--snakes {snakes}", 1, 8) for snakes in range(4, 8)]
    for path, pieces, seeds, limit in cases:
        runs = [program.run("place", path, *pieces.split(), "--solvable", "--seed", seed, "--time-limit", limit,
                            "--json") for seed in range(1, seeds + 1)]
        answers = ", ".join(json.loads(run.output)["status"] for run in runs)
        name = "7 x 5 with a pillar" if path == scratch else path.name
        print_row([f"{name} {pieces}", answers, f"{max(run.seconds for run in runs):.1f} s"])


def main() -> None:
    parser = make_parser(__doc__)
    parser.add_argument("--beside", type=Path, help="another levelsmith, to solve and generate beside this one")
    parser.add_argument("--maps", type=Path, help="a folder with the course's lab3.lab and lab4.lab")
    options = parser.parse_args()
    program = Program(options.levelsmith)
    programs = {"this": program} | ({"other": Program(options.beside)} if options.beside else {})
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name) / "levels.txt"
        measure_solving(programs, program, scratch)
        measure_generating(programs, program, scratch)
        measure_placing(program, options.maps, scratch)


if __name__ == "__main__":
    main()
