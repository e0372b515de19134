#!/usr/bin/env python3
"""Asks for ten Sokoban levels with random sizes, boxes and styles, on one thread each."""

import random
import statistics
from collections import Counter
from concurrent.futures import ThreadPoolExecutor

from program import Program, Run, make_parser, print_heading, print_row

GRADES = ("beginner", "easy", "medium", "hard", "expert")
LEAST_CELLS_PER_BOX = 5
SHARE_WITH_A_STYLE = 0.25
STYLES = {"--fill": ("30", "40", "50", "60"), "--symmetry": ("mirror", "rotate"),
          "--goals": ("together", "scattered"), "--openness": ("tight", "open")}


def random_request(chance: random.Random) -> str:
    width, height = chance.randint(7, 30), chance.randint(7, 20)
    boxes = chance.randint(1, min(16, (width - 2) * (height - 2) // LEAST_CELLS_PER_BOX))
    styles = [f" {name} {chance.choice(values)}" for name, values in STYLES.items()
              if chance.random() < SHARE_WITH_A_STYLE]
    return f"--size {width}x{height} --boxes {boxes}" + "".join(styles)


def main() -> None:
    parser = make_parser(__doc__)
    parser.add_argument("--requests", type=int, default=100)
    parser.add_argument("--seed", type=int, default=1, help="of the sample, and of each request")
    parser.add_argument("--seconds", type=float, default=15)
    parser.add_argument("--at-once", type=int, default=1)
    arguments = parser.parse_args()
    chance = random.Random(arguments.seed)
    requests = [random_request(chance) for _ in range(arguments.requests)]

    def generate(request: str) -> Run:
        return Program(arguments.levelsmith).run("generate", *request.split(), "--seed", arguments.seed, "--jobs", 1,
                                                 "--time-limit", arguments.seconds, "--format", "jsonl")

    print_heading("Request", "Seconds", "Levels of each grade")
    seconds = []
    met = 0
    with ThreadPoolExecutor(arguments.at_once) as pool:
        for request, run in zip(requests, pool.map(generate, requests), strict=True):
            made = Counter(level["grade"] for level in run.records())
            print_row([f"`{request}`", f"{run.seconds:.1f}", " ".join(str(made[grade]) for grade in GRADES)])
            seconds.append(run.seconds)
            met += made.total() == 10
    print(f"{met} of {len(requests)} give ten levels, {sum(one < arguments.seconds for one in seconds)} end before "
          f"the limit, and the median takes {statistics.median(seconds):.1f} s")


if __name__ == "__main__":
    main()
