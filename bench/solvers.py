"""The level sets and the solvers that the solving benchmarks share."""

import re
import subprocess
import time
from pathlib import Path

from program import Program, Record

MAPS = Path("/usr/share/games/cavepacker/maps")


def collect(maps: Path, prefix: str, path: Path) -> Path:
    """Joins the levels of one of cavepacker's sets into a file."""
    files = sorted(maps.glob(f"{prefix}*.sok"))
    if not files:
        raise SystemExit(f"{maps} has no {prefix} levels: install cavepacker-data, or give --maps")
    lines = (file.read_text(errors="replace").splitlines() for file in files)
    path.write_text("\n".join("".join(f"{row}\n" for row in rows if "#" in row and not row.startswith(";"))
                              for rows in lines))
    return path


def solve(program: Program, levels: Path, *options: object, command: str = "solve") -> list[Record]:
    """One record for each level, from one thread. All the levels must be solvable."""
    records = program.run(command, levels, "--json", "--jobs", 1, *options).records()
    wrong = [level["index"] for level in records if level["status"] in ("unsolvable", "invalid")]
    if wrong:
        raise SystemExit(f"{levels.name}: a wrong verdict on levels {wrong}")
    return records


def solved(records: list[Record]) -> list[Record]:
    return [level for level in records if level["status"] == "solvable"]


def festival_times(binary: Path, levels: Path, seconds: float, folder: Path) -> dict[int, float]:
    """The seconds that Festival's first strategy takes on each level that it solves, start-up left out."""
    command = ["stdbuf", "-oL", str(binary.resolve()), str(levels), "-cores", "1", "-alg", "0",
               "-time", str(int(seconds)), "-out_dir", str(folder)]
    times: dict[int, float] = {}
    level, start = 0, 0.0
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, errors="replace", cwd=folder) as process:
        for line in process.stdout or []:
            if opened := re.match(r"Level (\d+):?\s*$", line):
                level, start = int(opened[1]), time.perf_counter()
            elif "SOLVED!" in line and time.perf_counter() - start <= seconds:
                times[level] = time.perf_counter() - start
    return times
