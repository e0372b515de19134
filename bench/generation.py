#!/usr/bin/env python3
"""Measures generation, beside the SAT-then-filter baseline and, if given its checkout, gym-sokoban."""

import importlib.util
import random
import statistics
import tempfile
import time
from pathlib import Path

from program import Program, Record, make_parser, print_heading, print_row

USUAL = ["--size", "10x10", "--boxes", "4", "--seed", "1"]
ENDLESS = ["--count", "10000000", "--patience", "inf"]
REQUESTS = ["--grade any", "--min-pushes 30", "--min-pushes 50", "--grade expert"]
JOBS = [
    "--count 50 --seed 7",
    "--boxes 2-7 --count 150 --seed 1",
    "--size 6x6 --boxes 1 --min-moves 3 --max-moves 10 --allow twins,dead-ends --count 2000 --seed 1 --jobs 1",
    "--size 16x16 --boxes 8 --min-pushes 60 --count 10 --seed 1",
    "--size 20x20 --boxes 12 --grade any --count 10 --seed 1",
    "--boxes 3 --snakes 2 --count 50 --seed 1",
    "--game maze --keys 2 --rocks 2 --snakes 2 --count 50 --seed 1",
]
DENSE = "--size 9x8 --boxes 4-12 --overlap"
ANY_GRADE = ["--size 10x10 --boxes 4", "--size 13x13 --boxes 5", "--size 10x10 --boxes 8"]


def gym_levels(checkout: Path, seconds: float) -> tuple[str, float]:
    """The levels that gym-sokoban makes with the settings of its Sokoban-v1, and the time that it took."""
    spec = importlib.util.spec_from_file_location("rooms", checkout / "gym_sokoban/envs/room_utils.py")
    assert spec is not None and spec.loader is not None
    rooms = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(rooms)
    random.seed(1)
    rooms.np.random.seed(1)
    text = ""
    start = time.perf_counter()
    while time.perf_counter() - start < seconds:
        try:
            fixed, state, _ = rooms.generate_room(dim=(10, 10), num_steps=34, num_boxes=4)
        except (RuntimeError, RuntimeWarning):
            continue
        for fixed_row, state_row in zip(fixed, state):
            symbols = [("#..**+" if ground == 2 else "#  $$@")[held] for ground, held in zip(fixed_row, state_row)]
            text += "".join(symbols) + "\n"
        text += "\n"
    return text, time.perf_counter() - start


def meets(level: Record, request: str) -> bool:
    option, value = request.split()
    if level["optimal"] != "pushes":
        return False
    return bool(level["pushes"] >= int(value) if option == "--min-pushes" else value in ("any", level["grade"]))


def count_levels(path: Path) -> int:
    if not path.exists():
        return 0
    with path.open() as lines:
        return sum(line.startswith("Grade:") for line in lines)


def print_rates(program: Program, folder: Path, seconds: float, gym: Path | None) -> None:
    def rate(name: str, *options: str) -> float:
        run = program.run("generate", *USUAL, *ENDLESS, *options, "--time-limit", seconds, "-o", folder / name)
        return count_levels(folder / name) / run.seconds

    peer: list[Record] = []
    peer_seconds = 0.0
    if gym:
        text, peer_seconds = gym_levels(gym, 3 * seconds)
        (folder / "gym.xsb").write_text(text)
        peer = program.run("verify", "--json", folder / "gym.xsb").records()
    print_heading("Request", "Levels a second", "Median pushes", "Median box changes", "SAT, then filter",
                  "gym-sokoban")
    for number, request in enumerate(REQUESTS):
        ours = rate(f"climb{number}.sok", "--jobs", "1", *request.split())
        levels = program.run("verify", "--json", "--explain", folder / f"climb{number}.sok").records()
        changes = [level["explanation"]["features"]["box_changes"]["value"] for level in levels]
        baseline = rate(f"filter{number}.sok", "--jobs", "1", "--method", "filter", *request.split())
        theirs = f"{sum(meets(level, request) for level in peer) / peer_seconds:.2f}" if gym else "not run"
        pushes = statistics.median(level["pushes"] for level in levels)
        print_row([f"`{request}`", f"{ours:.1f}", f"{pushes:g}", f"{statistics.median(changes):g}",
                   f"{baseline:.1f}", theirs])

    print_heading("Request", "Two threads against one")
    for request in ("--grade any", "--grade expert"):
        one, two = (rate(f"threads{jobs}.sok", "--jobs", jobs, *request.split()) for jobs in "12")
        print_row([f"`{request}`", f"{two / one:.2f}"])


def print_jobs(program: Program, folder: Path, jobs: list[str], with_memory: bool = False) -> None:
    """A child's peak memory starts at this process's own, so it means something only in a fresh one."""
    columns = 4 if with_memory else 3
    print_heading(*["`generate`", "Levels", "Seconds", "Peak MB"][:columns])
    for job in jobs:
        suite = folder / "job.sok"
        suite.unlink(missing_ok=True)
        run = program.run("generate", *job.split(), "-o", suite)
        print_row([f"`{job}`", count_levels(suite), f"{run.seconds:.1f}", f"{run.megabytes:.0f}"][:columns])


def print_beside_release(program: Program, release: Program, seconds: float) -> None:
    def figures(which: Program, request: str) -> list[str]:
        run = which.run("generate", *request.split(), *ENDLESS, "--grade", "any", "--seed", 1, "--jobs", 1, "--json",
                        "--time-limit", seconds)
        levels = run.records()
        medians = [statistics.median(level[key] for level in levels) for key in ("pushes", "moves")]
        return [f"{len(levels) / seconds:.1f}", "{:g} and {:g}".format(*medians)]

    print_heading("`--grade any`", "Levels a second", "Median pushes and moves", "The release's", "Its medians")
    for request in ANY_GRADE:
        print_row([f"`{request}`", *figures(program, request), *figures(release, request)])


def print_reach(program: Program, folder: Path) -> None:
    def make(request: str, seconds: int, jobs: int) -> list[Record]:
        suite = folder / "reach.sok"
        program.run("generate", *request.split(), "--seed", 1, "--jobs", jobs, "--time-limit", seconds, "-o", suite)
        return program.run("verify", "--json", "--explain", suite).records()

    print_heading("Request", "Threads", "Seconds", "Result")
    request = f"{DENSE} --min-pushes 80 --count 1000"
    print_row([f"`{request}`", 1, 120, f"{len(make(request, 120, 1))} levels"])
    request = "--boxes 4 --maximize changes"
    changes = [level["explanation"]["features"]["box_changes"]["value"] for level in make(request, 120, 1)]
    print_row([f"`{request}`", 1, 120, f"a median of {statistics.median(changes):g} changes"])
    request = f"{DENSE} --maximize pushes"
    print_row([f"`{request}`", 2, 300, f"{max(level['pushes'] for level in make(request, 300, 2))} pushes"])


def main() -> None:
    parser = make_parser(__doc__)
    parser.add_argument("--seconds", type=float, default=10, help="for each rate (default: 10)")
    parser.add_argument("--gym", type=Path, help="a checkout of mpSchrader/gym-sokoban; it needs numpy")
    parser.add_argument("--scale", action="store_true", help="only measure 10,000 and 100,000 levels")
    parser.add_argument("--release", type=Path, help="only measure --grade any, beside this earlier program")
    parser.add_argument("--reach", action="store_true", help="only measure long levels, for ten minutes")
    options = parser.parse_args()
    program = Program(options.levelsmith)
    usual = " ".join(USUAL[2:])
    with tempfile.TemporaryDirectory() as name:
        if options.release:
            print_beside_release(program, Program(options.release), options.seconds)
            return
        if options.reach:
            print_reach(program, Path(name))
            return
        if options.scale:
            jobs = [f"{usual} --grade any --count {count}" for count in (10000, 100000)]
            print_jobs(program, Path(name), jobs, with_memory=True)
            return
        print_rates(program, Path(name), options.seconds, options.gym)
        print_jobs(program, Path(name), [f"{usual} --min-pushes 100 --count 1 --jobs 1", *JOBS])


if __name__ == "__main__":
    main()
