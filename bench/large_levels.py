#!/usr/bin/env python3
"""Measures large generated Sokoban levels, on two threads, and sets the hardest beside XSokoban."""

import math
import statistics
import tempfile
from pathlib import Path

from program import Program, Record, make_parser, print_heading, print_row
from quality import GRADES, floor_of
from solvers import MAPS, collect, festival_times, solve

HARDEST = "--size 19x16 --boxes 16 --goals together --grade expert --optimal auto --count 10"
GRADED = "--size 20x15 --boxes 10 --optimal auto --count 25"
REQUESTS = [HARDEST, GRADED, "--size 20x15 --boxes 10 --grade hard --count 10",
            "--size 30x20 --boxes 30 --grade hard --optimal auto --count 5"]
SECONDS = 10


def share_of_floor(board: list[str]) -> float:
    return len(floor_of(board)) / (len(board) - 2) / (max(map(len, board)) - 2)


def bound_of(level: Record) -> int:
    return int(level.get("lower_bound", level["pushes"]))


def save(levels: list[Record], path: Path) -> Path:
    path.write_text("\n".join("".join(f"{row}\n" for row in level["board"]) for level in levels))
    return path


def median_time(times: list[float]) -> str:
    median = statistics.median(times)
    return f"over {SECONDS}" if math.isinf(median) else f"{median:.2f}"


def our_times(program: Program, levels: Path) -> list[float]:
    answers = solve(program, levels, "--optimal", "none", "--time-limit", SECONDS)
    return [level["seconds"] if level["solution"] else math.inf for level in answers]


def festival_cells(binary: Path | None, levels: Path, count: int, folder: Path) -> list[str]:
    if binary is None:
        return ["", ""]
    # Its first level bears the cost of starting up.
    padded = folder / "padded.sok"
    padded.write_text("#####\n#@$.#\n#####\n\n" + levels.read_text())
    solved = festival_times(binary, padded, SECONDS, folder)
    times = [solved.get(number + 2, math.inf) for number in range(count)]
    return [median_time(times), str(times.count(math.inf))]


def median_score(release: Path | None, levels: Path) -> str:
    """A level that it cannot grade counts as 0."""
    if release is None:
        return ""
    verdicts = Program(release).run("verify", levels, "--json", "--optimal", "none").records()
    return f"{statistics.median(level['difficulty'] or 0 for level in verdicts):.1f}"


def main() -> None:
    parser = make_parser(__doc__)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--maps", type=Path, default=MAPS, help="the folder of cavepacker's levels")
    parser.add_argument("--festival", type=Path, help="Festival's program")
    parser.add_argument("--release", type=Path, help="release 1.0.0's program")
    options = parser.parse_args()
    program = Program(options.levelsmith)
    made: dict[str, list[Record]] = {}
    print_heading("`generate`", "Seconds", "MB", "Proved optimal", "Median bound", "Median pushes", "Least floor")
    for request in REQUESTS:
        run = program.run("generate", "--json", "--jobs", 2, "--seed", options.seed, *request.split())
        levels = made[request] = run.records()
        print_row([f"`{request}`", f"{run.seconds:.0f}", f"{run.megabytes:.0f}",
                   f"{sum(level['optimal'] is not None for level in levels)} of {len(levels)}",
                   f"{statistics.median(map(bound_of, levels)):g}",
                   f"{statistics.median(level['pushes'] for level in levels):g}",
                   f"{min(share_of_floor(level['board']) for level in levels):.0%}"])
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        sets = {f"20 × 15, {grade}": save([level for level in made[GRADED] if level["grade"] == grade],
                                          folder / f"{grade}.sok") for grade in GRADES}
        sets["19 × 16, expert"] = save(made[HARDEST], folder / "hardest.sok")
        sets["XSokoban"] = collect(options.maps, "xsokoban", folder / "xsokoban.sok")
        print_heading("Levels", "Levelsmith's seconds", "Festival's", "Unsolved by Festival", "1.0.0's score")
        for title, path in sets.items():
            times = our_times(program, path)
            print_row([title, median_time(times), *festival_cells(options.festival, path, len(times), folder),
                       median_score(options.release, path)])


if __name__ == "__main__":
    main()
