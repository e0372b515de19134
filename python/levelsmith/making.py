"""Making levels."""

import warnings
from typing import Any, Generator, Sequence

from ._running import Run, in_python_words
from ._sources import Source, Sources, names_for, single_name_for
from .errors import Conflict, Error, LevelsmithWarning, OutOfReach
from .level import Level

Span = int | tuple[int, int] | range | str
ENDLESS = 2**31 - 1


def run_for(command: str, options: dict[str, Any]) -> Run:
    if "write_legend" in options and "output" not in options:
        raise Error("write_legend is for a file; a level gives any legend by array() and text()")
    run = Run(command, options)
    if options.get("template") is not None:
        run.options["template"] = single_name_for(run, options["template"], "template")
    if options.get("exclude") is not None:
        run.options["exclude"] = names_for(run, options["exclude"])
    return run


def explain_shortfall(run: Run, levels: Sequence[Level]) -> None:
    end, message = run.ending["end"], in_python_words(run.ending.get("message", ""))
    if end == "conflict":
        raise Conflict(message, run.ending["conflict"])
    if end == "short":
        raise OutOfReach(message, levels)
    if end == "time":
        warnings.warn(message, LevelsmithWarning, stacklevel=3)


def generate(count: int = 10, *, game: str | None = None, size: tuple[int, int] | str | None = None,
             boxes: Span | None = None, grade: str | Sequence[str] | None = None, seed: int | None = None,
             template: Source | None = None, exclude: Sources | None = None, **options: object) -> list[Level]:
    """New levels, easiest first: the same as `levelsmith generate` makes of these options.

    `size` is (width, height). Any other option of the command is a keyword, as in min_pushes=30 or overlap=True. At a
    time_limit it warns, and returns what it has. Raises Conflict or OutOfReach if the levels cannot be made.
    """
    # Further threads would only make levels that are not wanted.
    usual = {"jobs": 1} if count == 1 and "maximize" not in options else {}
    run = run_for("generate", usual | options | dict(
        count=count, game=game, size=size, boxes=boxes, grade=grade, seed=seed, template=template, exclude=exclude))
    levels = [Level.from_dict(record) for record in run.results()]
    explain_shortfall(run, levels)
    return levels


def stream(count: int | None = None, **options: object) -> Generator[Level, None, None]:
    """The levels of generate() as they are made, unsorted; without a count, for as long as new ones can be found.

    It works a little ahead, and stops when it is closed or dropped.
    """
    run = run_for("generate", options | {"count": ENDLESS if count is None else count, "stream": True})
    for record in run.results():
        yield Level.from_dict(record)
    explain_shortfall(run, [])


def place(board: Source, count: int = 1, **options: object) -> list[Level]:
    """Adds the missing pieces to a map, in up to `count` ways. Raises Conflict if they do not fit."""
    run = run_for("place", options | {"count": count})
    run.inputs.append(single_name_for(run, board, "the map"))
    levels = [Level.from_dict(record) for record in run.results()]
    explain_shortfall(run, levels)
    return levels
