#!/usr/bin/env python3
"""Counts the ordinary files of this system, such as headers, manuals and scripts, that verify takes for levels."""

import json
import os
import random
import subprocess
from collections import defaultdict
from pathlib import Path

from program import make_parser, print_heading, print_row

FOLDERS = [Path("/usr"), Path("/etc")]
LARGEST_FILE = 1 << 20
FILES_A_RUN = 250


def is_ordinary(path: Path) -> bool:
    """Text, and no part of a package that may really hold levels."""
    if any(word in str(path).lower() for word in ("levelsmith", "soko", "cavepacker", "/games/")):
        return False
    if path.is_symlink() or not path.is_file() or not os.access(path, os.R_OK):
        return False
    return 0 < path.stat().st_size <= LARGEST_FILE and b"\0" not in path.read_bytes()


def sample(folders: list[Path], count: int, seed: int) -> list[Path]:
    paths = sorted(Path(place) / name for folder in folders for place, _, names in os.walk(folder) for name in names)
    random.Random(seed).shuffle(paths)
    chosen: list[Path] = []
    for path in paths:
        if len(chosen) < count and is_ordinary(path):
            chosen.append(path)
    return chosen


def statuses_in(program: Path, files: list[Path]) -> dict[str, set[str]]:
    statuses: dict[str, set[str]] = defaultdict(set)
    for first in range(0, len(files), FILES_A_RUN):
        run = subprocess.run([program, "verify", "--json", "--time-limit", "0.2", "--jobs", "1",
                              *files[first:first + FILES_A_RUN]], capture_output=True)
        if run.returncode not in range(4):
            raise RuntimeError(run.stderr.decode(errors="replace"))
        for line in run.stdout.splitlines():
            level = json.loads(line)
            statuses[level["file"]].add(level["status"])
    return statuses


def main() -> None:
    parser = make_parser(__doc__)
    parser.add_argument("folders", type=Path, nargs="*", default=FOLDERS)
    parser.add_argument("--count", type=int, default=5000)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--list", action="store_true", help="also name each file that is taken for levels")
    options = parser.parse_args()
    files = sample(options.folders, options.count, options.seed)
    statuses = statuses_in(options.levelsmith, files)
    invalid = sum(found == {"invalid"} for found in statuses.values())
    print_heading("Files", "Solved, refuted or searched", "Called invalid levels", "Refused")
    print_row([len(files), len(statuses) - invalid, invalid, len(files) - len(statuses)])
    if options.list:
        for file, found in sorted(statuses.items()):
            print(file, *sorted(found))


if __name__ == "__main__":
    main()
