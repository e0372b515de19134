#!/usr/bin/env python3
"""Counts the levels of the Large Test Suite that are solved within 1 s and 5 s, set by set, on one thread.

With --quick, each level gets a number of positions in place of time. That gives the same table on any machine.
"""

import os
import tempfile
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from program import Program, make_parser, print_heading, print_row
from solvers import festival_times, solve, solved

QUICK_POSITIONS = 30_000
# The seconds taken on each level that was solved, by its place in the file.
Times = dict[int, float]


def set_of(level: str) -> str:
    """From a title such as '; Sasquatch III 12'. The numbered volumes of a set count as one."""
    words = level.splitlines()[0].removeprefix("; ").split()[:-1]
    return " ".join(word for word in words if word.strip("IVX"))


def print_table(sets: list[str], runs: dict[str, Times], limits: list[float]) -> None:
    columns = [(name, limit) for name in runs for limit in limits]
    print_heading("Set", "Levels", *(f"{name}, {limit:g} s" if len(limits) > 1 else name for name, limit in columns))

    def counts(places: list[int]) -> list[int]:
        return [sum(place in runs[name] and runs[name][place] <= limit for place in places) for name, limit in columns]

    for name in sorted(set(sets)):
        places = [place for place, own in enumerate(sets, 1) if own == name]
        print_row([name, len(places), *counts(places)])
    print_row(["All", len(sets), *(f"{count / len(sets):.1%}" for count in counts(list(range(1, len(sets) + 1))))])


def main() -> None:
    parser = make_parser(__doc__)
    parser.add_argument("--corpus", type=Path, default=os.environ.get("LEVELSMITH_CORPUS"),
                        help="the folder with sokoban/large-suite-half.xsb (default: $LEVELSMITH_CORPUS)")
    parser.add_argument("--every", type=int, default=1, help="take one level in so many")
    parser.add_argument("--seconds", type=int, default=5, help="the longer limit")
    parser.add_argument("--quick", action="store_true", help=f"{QUICK_POSITIONS} positions a level, and no peers")
    parser.add_argument("--release", type=Path, help="a binary of release 1.0.0")
    parser.add_argument("--festival", type=Path, help="a Festival binary")
    parser.add_argument("--at-once", type=int, default=1, help="how many of the solvers run side by side")
    options = parser.parse_args()
    if not options.corpus:
        raise SystemExit("give --corpus, or set LEVELSMITH_CORPUS")
    levels = (options.corpus / "sokoban/large-suite-half.xsb").read_text().strip().split("\n\n")[::options.every]
    sets = [set_of(level) for level in levels]
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        path = folder / "suite.xsb"
        path.write_text("\n\n".join(levels) + "\n")

        def times_of(binary: Path, *limits: object) -> Times:
            records = solve(Program(binary), path, "--optimal", "none", *limits)
            # A solution that is found in time counts, even if the limit ends the work of shortening it.
            return {level["index"]: min(level["seconds"], options.seconds) for level in solved(records)}

        if options.quick:
            quick = times_of(options.levelsmith, "--time-limit", "inf", "--position-limit", QUICK_POSITIONS)
            print_table(sets, {"Solved": quick}, [float("inf")])
            return
        jobs: dict[str, Callable[[], Times]] = {
            "Ours": lambda: times_of(options.levelsmith, "--time-limit", options.seconds)}
        if options.festival:
            jobs["Festival"] = lambda: festival_times(options.festival, path, options.seconds, folder)
        if options.release:
            jobs["1.0.0"] = lambda: times_of(options.release, "--time-limit", options.seconds)
        with ThreadPoolExecutor(options.at_once) as pool:
            futures = {solver: pool.submit(job) for solver, job in jobs.items()}
        runs = {solver: future.result() for solver, future in futures.items()}
        print_table(sets, runs, sorted({1, options.seconds}))


if __name__ == "__main__":
    main()
