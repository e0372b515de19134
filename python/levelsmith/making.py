"""Making levels."""

import warnings
from typing import Any, Generator, Sequence

from . import _core
from ._running import Run
from ._sources import Source, Sources, names_for, single_name_for
from .errors import Conflict, Error, LevelsmithWarning, OutOfReach
from .level import Level

Span = int | tuple[int, int] | range | str
ENDLESS = 2**31 - 1


def run_for(command: _core.Command, options: dict[str, Any]) -> Run:
    if "write_legend" in options and "output" not in options:
        raise Error("write_legend is for a file; a level gives any legend by array() and text()")
    template, exclude = options.pop("template", None), options.pop("exclude", None)
    run = Run(command, options | {"json": True})
    if template is not None:
        run.options["template"] = single_name_for(run, template, "template")
    if exclude is not None:
        run.repeated += [("exclude", name) for name in names_for(run, exclude)]
    return run


def explain_shortfall(run: Run, levels: Sequence[Level]) -> None:
    run.refuse_unusable()
    if run.code == 0:
        return
    if run.code == 1:
        raise Conflict("; ".join(run.errors))
    message = " ".join(run.errors + [line for line in run.remarks if not line.startswith((" ", "Best so far"))])
    if "the time limit ran out" not in message:
        raise OutOfReach(message, levels)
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
    run = run_for(_core.Command.generate, usual | options | dict(
        count=count, game=game, size=size, boxes=boxes, grade=grade, seed=seed, template=template, exclude=exclude))
    levels = [Level.from_dict(record) for record in run.records()]
    explain_shortfall(run, levels)
    return levels


def stream(count: int | None = None, **options: object) -> Generator[Level, None, None]:
    """The levels of generate() as they are made, unsorted; without a count, for as long as new ones can be found.

    It works a little ahead, and stops when it is closed or dropped.
    """
    run = run_for(_core.Command.generate, options | {"count": ENDLESS if count is None else count, "stream": True})
    for record in run.records():
        yield Level.from_dict(record)
    explain_shortfall(run, [])


def place(board: Source, count: int = 1, **options: object) -> list[Level]:
    """Adds the missing pieces to a map, in up to `count` ways. Raises Conflict if they do not fit."""
    run = run_for(_core.Command.place, options | {"count": count})
    run.inputs.append(single_name_for(run, board, "the map"))
    levels = [Level.from_dict(record) for record in run.records()]
    run.refuse_unusable()
    if levels[0].status == "unsatisfiable":
        raise Conflict(str(levels[0].reason), levels[0].conflict)
    if levels[0].status == "unknown":
        raise OutOfReach(str(levels[0].reason))
    explain_shortfall(run, levels)
    return levels
