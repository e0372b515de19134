#!/usr/bin/env python3
"""Measures how well Sokoban's estimated score agrees with the exact one, or with --fit finds its weights."""

import math
import re
import statistics
import tempfile
from pathlib import Path

from program import Program, Record, make_parser, print_heading, print_row

GRADER = (Path(__file__).resolve().parent.parent / "verify/sokoban/grading/grader.cpp").read_text()
REQUESTS = [
    "--boxes 2-7 --count 150",
    "--boxes 4 --grade any --count 300",
    "--size 12x12 --boxes 4 --grade any --count 150",
    "--size 13x13 --boxes 5 --grade any --count 100",
    "--size 10x10 --boxes 8 --grade any --count 100",
]


def terms_of(formula: str) -> list[tuple[str, str]]:
    return re.findall(rf"^{formula} (\w+) (\S+)$", GRADER, re.MULTILINE)


def term(level: Record, name: str) -> float:
    return 1 if name == "intercept" else math.log1p(level["explanation"]["features"][name]["value"])


def log_odds(level: Record, formula: str) -> float:
    return sum(float(weight) * term(level, name) for name, weight in terms_of(formula))


def score(level: Record, formula: str) -> float:
    """As in docs/difficulty.md."""
    points = 20 + (log_odds(level, formula) + 1.25) * 60 / 0.95
    middle = min(max(points, 20), 80)
    return middle + math.copysign(20 - 20 * math.exp(-abs(points - middle) / 20), points - middle)


def ranks(values: list[float]) -> list[float]:
    return [sum(other < value for other in values) + values.count(value) / 2 for value in values]


def listed_levels(program: Program, *files: Path) -> list[Record]:
    """Those for which --explain gives the features of both scores."""
    levels = program.run("verify", "--json", "--explain", *files).records()
    return [level for level in levels if "fallible_player" in (level.get("explanation") or {}).get("features", {})]


def print_agreement(sets: dict[str, list[Record]]) -> None:
    everything = [level for levels in sets.values() for level in levels]
    sets = {**sets, "All": everything, "Those that are estimated": [one for one in everything if one["estimated"]]}
    print_heading("Levels", "Both computed", "Spearman", "Mean offset")
    for name, levels in sets.items():
        exact, estimate = ([score(level, formula) for level in levels] for formula in ("exact", "estimate"))
        print_row([name, len(levels), f"{statistics.correlation(ranks(exact), ranks(estimate)):.2f}",
                   f"{statistics.mean(estimate) - statistics.mean(exact):+.1f}"])


def print_weights(levels: list[Record]) -> None:
    """Least squares against the exact log-odds, by elimination. Levels that are in fact estimated count double."""
    names = [name for name, _ in terms_of("estimate")]
    samples = [[term(level, name) for name in names] + [log_odds(level, "exact")]
               for level in levels + [level for level in levels if level["estimated"]]]
    rows = [[sum(one[i] * one[j] for one in samples) for j in range(len(names) + 1)] for i in range(len(names))]
    for i in range(len(names)):
        pivot = [value / rows[i][i] for value in rows[i]]
        rows = [pivot if j == i else [a - row[i] * b for a, b in zip(row, pivot)] for j, row in enumerate(rows)]
    for name, row in zip(names, rows):
        print(f"estimate {name} {row[-1]:.4f}")


def main() -> None:
    parser = make_parser(__doc__)
    parser.add_argument("files", type=Path, nargs="*", help="more levels, such as a designer's")
    parser.add_argument("--fit", action="store_true", help="print weights, from other levels than are measured")
    options = parser.parse_args()
    program = Program(options.levelsmith)
    sets = {"Those of the files": listed_levels(program, *options.files)} if options.files else {}
    with tempfile.TemporaryDirectory() as name:
        suite = Path(name) / "suite.sok"
        for request in REQUESTS:
            program.run("generate", *request.split(), "--seed", 1 if options.fit else 2, "-o", suite)
            sets[f"`{request}`"] = listed_levels(program, suite)
        if options.fit:
            print_weights([level for levels in sets.values() for level in levels])
        else:
            print_agreement(sets)


if __name__ == "__main__":
    main()
