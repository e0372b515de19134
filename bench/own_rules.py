#!/usr/bin/env python3
"""Measures PuzzleScript games: deciding, grading and making levels. Needs increpare/PuzzleScript, and the corpus."""

import argparse
import csv
import math
import statistics
import tempfile
from collections import Counter, defaultdict
from pathlib import Path

from grading import ranks
from program import Program, Record, make_parser, print_heading, print_row


def contradicts(record: Record, fewest: str) -> bool:
    if fewest == "unsolvable":
        return bool(record["status"] not in ("unsolvable", "unknown"))
    if fewest == "unknown" or record["status"] == "unknown":
        return bool(record["status"] == "invalid")
    if record["status"] != "solvable" or record["moves"] < int(fewest):
        return True
    return bool(record["optimal"] == "moves" and record["moves"] != int(fewest))


def read_table(path: Path) -> list[dict[str, str]]:
    with path.open() as table:
        return list(csv.DictReader(table, delimiter="\t"))


def demo_games(arguments: argparse.Namespace) -> dict[Path, list[str]]:
    """With the table's verdict on each level."""
    games: dict[Path, list[str]] = defaultdict(list)
    for row in read_table(arguments.corpus / "puzzlescript-demo.tsv"):
        games[arguments.checkout / "src" / "demo" / row["game"]].append(row["fewest_moves"])
    return games


def spearman(one: list[float], other: list[float]) -> float:
    return statistics.correlation(ranks(one), ranks(other))


def measure_deciding(program: Program, arguments: argparse.Namespace) -> None:
    tally: Counter[str] = Counter()
    print_heading("Game", "Level", "Verdict", "Table", "Positions")
    for game, entries in demo_games(arguments).items():
        run = program.run("solve", game, "--level", f"1-{len(entries)}", "--jobs", 1, "--json",
                          "--time-limit", arguments.seconds, "--optimal", arguments.optimal)
        for record, fewest in zip(run.records(), entries, strict=True):
            is_decided = record["status"] in ("solvable", "unsolvable")
            tally.update(levels=1, decided=int(is_decided), optimal=int(record["optimal"] is not None),
                         contradicted=int(contradicts(record, fewest)))
            if not is_decided or contradicts(record, fewest):
                print_row([game.name, record["index"], record["status"], fewest, record["expanded"]])
    print(dict(tally))


def measure_grading(program: Program, arguments: argparse.Namespace) -> None:
    rates = read_table(arguments.corpus / "human" / "solve-rates.tsv")
    with tempfile.TemporaryDirectory() as folder:
        plain, game, table = (Path(folder) / name for name in ("plain.xsb", "game.txt", "rates.tsv"))
        plain.write_text("".join(rate["level"].replace("|", "\n") + "\n\n" for rate in rates))
        program.run("convert", plain, "--format", "puzzlescript", "-o", game)
        levels = program.run("verify", game, "--game", "puzzlescript", "--json", "--optimal", "none").records()
        failures = [1 - int(rate["n_solved"]) / int(rate["n_attempts"]) for rate in rates]
        points = [math.inf if level["points"] is None else level["points"] for level in levels]
        print(f"Against players: {spearman(points, failures):.3f}, on {len(levels)} levels, of which "
              f"{points.count(math.inf)} defeat the search and count as hardest")
        table.write_text("level\tn_attempts\tn_solved\n" + "".join(
            f"{'|'.join(level['board'])}\t{rate['n_attempts']}\t{rate['n_solved']}\n"
            for level, rate in zip(levels, rates, strict=True)))
        print(program.run("fit", table, "--rules", game).output)


def measure_order(program: Program, arguments: argparse.Namespace) -> None:
    agreements = []
    for game, entries in demo_games(arguments).items():
        run = program.run("verify", game, "--level", f"1-{len(entries)}", "--json", "--optimal", "none",
                          "--time-limit", arguments.seconds)
        graded = [level for level in run.records() if level["points"] is not None]
        if len(graded) >= 4:
            agreements.append(spearman([one["points"] for one in graded], [one["index"] for one in graded]))
    print(f"Against the order of levels, in {len(agreements)} games: median {statistics.median(agreements):.2f}, "
          f"above 0 in {sum(agreement > 0 for agreement in agreements)}")


def make_levels(program: Program, arguments: argparse.Namespace, game: Path,
                *options: object) -> tuple[float, list[Record]]:
    """The seconds that it took, and the verifier's records. The game is kept in the folder --keep."""
    with tempfile.TemporaryDirectory() as folder:
        made = (arguments.keep or Path(folder)) / game.name
        made.unlink(missing_ok=True)
        run = program.run("generate", "--rules", game, "--seed", arguments.seed, "--jobs", 2,
                          "--time-limit", arguments.seconds, "-o", made, *options)
        if not made.exists():
            return run.seconds, []
        return run.seconds, program.run("verify", made, "--game", "puzzlescript", "--json").records()


def measure_rule_sets(program: Program, arguments: argparse.Namespace) -> None:
    grades = ("beginner", "easy", "medium", "hard", "expert")
    print_heading("Rules", "Seconds", "Levels of each grade", "Shortest expert")
    for game in sorted((Path(__file__).parents[1] / "levels" / "rule_sets").glob("*.txt")):
        seconds, levels = make_levels(program, arguments, game, "--count", 25, "--size", "8x8")
        made = Counter(level["grade"] for level in levels)
        experts = [level["moves"] for level in levels if level["grade"] == "expert"]
        print_row([game.stem, f"{seconds:.0f}", " ".join(str(made[grade]) for grade in grades),
                   min(experts, default="")])


def measure_making(program: Program, arguments: argparse.Namespace) -> None:
    print_heading("Game", "Seconds", "Levels", "Longest", "The game's longest")
    met = []
    for game, entries in demo_games(arguments).items():
        solved = [int(fewest) for fewest in entries if fewest.isdigit()]
        if len(solved) < 3:
            continue
        seconds, levels = make_levels(program, arguments, game)
        longest = max((level["moves"] for level in levels), default=0)
        print_row([game.name, f"{seconds:.0f}", len(levels), longest, max(solved)])
        met.append(len(levels) == 10 and longest >= max(solved))
    print(f"{sum(met)} of {len(met)} games give ten levels, with one as long as their own longest")


def main() -> None:
    measures = {"deciding": measure_deciding, "grading": measure_grading, "order": measure_order,
                "rule-sets": measure_rule_sets, "making": measure_making}
    parser = make_parser(__doc__)
    parser.add_argument("measure", choices=measures)
    parser.add_argument("checkout", type=Path)
    parser.add_argument("corpus", type=Path)
    parser.add_argument("--optimal", default="auto")
    parser.add_argument("--seconds", type=float, default=1)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--keep", type=Path, help="a folder for the games with their new levels")
    arguments = parser.parse_args()
    measures[arguments.measure](Program(arguments.levelsmith), arguments)


if __name__ == "__main__":
    main()
