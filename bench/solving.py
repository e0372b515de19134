#!/usr/bin/env python3
"""Measures the Sokoban solver on one thread: proved optima, short solutions, and refutations.

The expanded positions are the same on every machine for the same levels solved, so --nodes, which runs only sets
that finish without a limit, shows whether a change to the code changed the search.
"""

import os
import random
import tempfile
from pathlib import Path

from program import Program, Record, make_parser, print_heading, print_row
from solvers import MAPS, collect, solve, solved

PARTS = ("small", "any", "optima", "optimize", "spoiled")


def print_task(program: Program, name: str, levels: Path, asked: str, seconds: float) -> list[Record]:
    records = solve(program, levels, "--optimal", asked, "--time-limit", seconds)
    done = solved(records)
    print_row([name, f"`{asked}`", f"{seconds} s", f"{len(done)} of {len(records)}",
               f"{sum(level['seconds'] for level in done):.2f}"])
    return records


def check_bounds(records: list[Record], best: dict[int, int]) -> None:
    for level in records:
        if level.get("lower_bound", level["pushes"]) > best[level["index"]]:
            raise SystemExit(f"XSokoban {level['index']}: the bound is above a known solution")


def print_excess(name: str, records: list[Record], best: dict[int, int]) -> None:
    done = solved(records)
    excess = sum(level["pushes"] for level in done) / sum(best[level["index"]] for level in done) - 1
    print_row([name, len(done), f"{excess:.1%}", sum(level["pushes"] <= best[level["index"]] for level in done),
               sum(level["moves"] for level in done)])


def spoil(board: str, moves_box: bool, chance: random.Random) -> str:
    """Puts a wall on an empty cell of the floor, or moves a box there."""
    cells = {(y, x): symbol for y, row in enumerate(board.splitlines()) for x, symbol in enumerate(row)}
    floor = [next(cell for cell, symbol in cells.items() if symbol in "@+")]
    for y, x in floor:
        floor += [cell for cell in ((y - 1, x), (y + 1, x), (y, x - 1), (y, x + 1))
                  if cells[cell] != "#" and cell not in floor]
    target = chance.choice([cell for cell in floor if cells[cell] == " "])
    if moves_box:
        cells[chance.choice([cell for cell in floor if cells[cell] == "$"])] = " "
    cells[target] = "$" if moves_box else "#"
    return "".join("".join(cells[y, x] for x in range(len(row))) + "\n" for y, row in enumerate(board.splitlines()))


def print_spoiled(programs: dict[str, Program], levels: Path, folder: Path) -> None:
    chance = random.Random(1)
    spoiled = folder / "spoiled.sok"
    spoiled.write_text("\n".join(spoil(board, turn % 2 == 1, chance)
                                 for board in levels.read_text().split("\n\n") for turn in range(4)))
    print_heading("Spoiled XSokoban, 1 s", "Solvable", "Unsolvable", "With a group named", "Undecided")
    runs = {name: program.run("solve", spoiled, "--json", "--jobs", 1, "--optimal", "none", "--time-limit", 1).records()
            for name, program in programs.items()}
    if "1.0.0" in runs:
        if any({ours["status"], old["status"]} == {"solvable", "unsolvable"} for ours, old in zip(*runs.values())):
            raise SystemExit("the two programs contradict each other")
        runs["Those that 1.0.0 leaves undecided"] = [ours for ours, old in zip(*runs.values())
                                                     if old["status"] == "unknown"]
    for name, records in runs.items():
        statuses = [level["status"] for level in records]
        print_row([name, statuses.count("solvable"), statuses.count("unsolvable"),
                   sum("can never" in (level["reason"] or "") for level in records), statuses.count("unknown")])


def main() -> None:
    parser = make_parser(__doc__)
    parser.add_argument("--corpus", type=Path, default=os.environ.get("LEVELSMITH_CORPUS"),
                        help="the folder with sokoban/uc3m-150.txt (default: $LEVELSMITH_CORPUS)")
    parser.add_argument("--maps", type=Path, default=MAPS)
    parser.add_argument("--release", type=Path, help="a binary of release 1.0.0, for the spoiled levels")
    parser.add_argument("--only", nargs="+", choices=PARTS, default=PARTS)
    parser.add_argument("--every", type=int, default=1, help="optimize only one level in so many")
    parser.add_argument("--nodes", action="store_true", help="only print the count of expanded positions")
    options = parser.parse_args()
    program = Program(options.levelsmith)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        microban = collect(options.maps, "microban01_", folder / "microban.sok")
        xsokoban = collect(options.maps, "xsokoban", folder / "xsokoban.sok")
        if options.nodes:
            fixed = [(microban, "pushes", "1-135"), (microban, "moves", "1-90"), (xsokoban, "none", "1-15")]
            print(sum(level["expanded"] for path, asked, part in fixed
                      for level in solve(program, path, "--optimal", asked, "--level", part, "--time-limit", "inf")))
            return
        if not options.corpus:
            raise SystemExit("give --corpus, or set LEVELSMITH_CORPUS")
        lines = (options.corpus / "sokoban/xsokoban-best-pushes.tsv").read_text().splitlines()[1:]
        best = {int(number): int(pushes) for number, pushes in map(str.split, lines)}

        print_heading("Set", "`--optimal`", "Limit a level", "Solved", "Seconds on those")
        if "small" in options.only:
            for asked in ("pushes", "moves"):
                print_task(program, "uc3m-150", options.corpus / "sokoban/uc3m-150.txt", asked, 60)
            for asked in ("pushes", "moves", "none"):
                print_task(program, "Microban I", microban, asked, 5)
            print_task(program, "YASGen", options.corpus / "generated/yasgen.xsb", "none", 1)
        if "optima" in options.only:
            check_bounds(print_task(program, "XSokoban", xsokoban, "pushes", 10), best)
        runs = {}
        if "any" in options.only:
            runs["`solve --optimal none`"] = print_task(program, "XSokoban", xsokoban, "none", 10)
        if "optimize" in options.only:
            chosen = ",".join(map(str, range(options.every, len(best) + 1, options.every)))
            runs["`optimize`"] = solve(program, xsokoban, "--level", chosen, command="optimize")
        if runs:
            print_heading("XSokoban, 10 s a level", "Solved", "Pushes over the best known", "At it", "Moves")
        for title, records in runs.items():
            check_bounds(records, best)
            print_excess(title, records, best)
        if "spoiled" in options.only:
            release = {"1.0.0": Program(options.release)} if options.release else {}
            print_spoiled({"This version": program, **release}, xsokoban, folder)


if __name__ == "__main__":
    main()
