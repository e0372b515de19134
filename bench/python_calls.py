#!/usr/bin/python3
"""Measures the Python package, which must be on the path; with --gym, also inside gym-sokoban's environment."""

import importlib
import json
import random
import statistics
import sys
import tempfile
import time
from pathlib import Path
from typing import Any, Callable

import numpy as np

import levelsmith
from levelsmith.gym_sokoban import generate_room
from program import Program, make_parser, print_heading, print_row

ROOMS = [((6, 6), 1), ((10, 10), 4)]
CALLS = 1000


def seed_all(seed: int) -> None:
    random.seed(seed)
    np.random.seed(seed)


def print_times(name: str, call: Callable[[int], object]) -> None:
    times = []
    for seed in range(CALLS):
        seed_all(seed)
        start = time.perf_counter()
        call(seed)
        times.append(1000 * (time.perf_counter() - start))
    figures = statistics.mean(times), statistics.median(times), sorted(times)[CALLS * 99 // 100]
    print_row([name, *(f"{figure:.1f}" for figure in figures)])


def resets_a_second(environment: Any, seconds: float = 30) -> float:
    seed_all(1)
    resets, start = 0, time.perf_counter()
    while time.perf_counter() - start < seconds:
        environment.reset(render_mode="tiny_rgb_array")
        resets += 1
    return resets / (time.perf_counter() - start)


def count_solved(module: Any, environment: Any) -> int:
    """The levels on which our actions earn the environment's own reward for finishing."""
    solutions = []

    def generate_and_note(**options: Any) -> tuple[Any, ...]:
        *rooms, actions = generate_room(search_depth=environment.max_steps, **options)
        solutions.append(actions)
        return tuple(rooms)

    module.generate_room = generate_and_note
    solved = 0
    for seed in range(CALLS):
        seed_all(seed)
        environment.reset(render_mode="tiny_rgb_array")
        _, reward, done, info = [environment.step(action, "tiny_rgb_array") for action in solutions[-1]][-1]
        solved += bool(done and info["all_boxes_on_target"] and reward >= environment.reward_finished)
    return solved


def print_environment(checkout: Path) -> None:
    sys.path.insert(0, str(checkout))
    module: Any = importlib.import_module("gym_sokoban.envs.sokoban_env")
    theirs = module.generate_room
    print_heading("gym-sokoban's environment", "Resets a second with its own rooms", "With ours", "Solved")
    for dim, boxes in ROOMS:
        environment = module.SokobanEnv(dim_room=dim, num_boxes=boxes, reset=False)
        rates = []
        for module.generate_room in (theirs, generate_room):
            rates.append(f"{resets_a_second(environment):.2f}")
        print_row([f"{dim}, {boxes}", *rates, f"{count_solved(module, environment)} of {CALLS}"])


def print_scoring(program: Program) -> None:
    levels = levelsmith.generate(CALLS, size=(8, 8), boxes=2, grade="any", seed=1)
    lines = [json.dumps({"board": level.board, "answer": f"<answer>{(level.solution or '')[i % 2:]}</answer>"})
             for i, level in enumerate(levels)]
    print_heading("`score --json --jobs 1`", "Answers a second")
    with tempfile.TemporaryDirectory() as folder:
        for options, copies in ("--won-only", 100), ("", 5):
            answers = Path(folder) / "answers.jsonl"
            answers.write_text("\n".join(lines * copies))
            run = program.run("score", answers, "--json", "--jobs", 1, *options.split())
            print_row([options, f"{len(run.records()) / run.seconds:.0f}"])


def main() -> None:
    parser = make_parser(__doc__)
    parser.add_argument("--gym", type=Path, help="a checkout of gym-sokoban")
    options = parser.parse_args()
    print_heading("One level a call", "Mean ms", "Median", "99th percentile")
    for dim, boxes in ROOMS:
        print_times(f"generate: {dim}, {boxes}",
                    lambda seed: levelsmith.generate(1, size=dim, boxes=boxes, grade="any", seed=seed))
        print_times(f"generate_room: {dim}, {boxes}", lambda _: generate_room(dim=dim, num_boxes=boxes))
    print_scoring(Program(options.levelsmith))
    if options.gym:
        print_environment(options.gym)


if __name__ == "__main__":
    main()
