"""Verdicts on levels."""

import os
from typing import Any, Iterable, Sequence, overload

from numpy.typing import NDArray

from ._running import Run
from ._sources import is_single, names_for
from .errors import Error
from .level import Level

# These are the cases that a type checker can tell apart. It takes a Level for iterable too, as that has __getattr__.
Many = Iterable[Level] | os.PathLike[str]
Either = str | Sequence[Any] | NDArray[Any]


def judge(command: str, levels: object, options: dict[str, object]) -> Any:
    if "write_legend" in options:
        raise Error("write_legend is for write(); a level gives any legend by array() and text()")
    run = Run(command, options)
    run.inputs = names_for(run, levels)
    judged = [Level.from_dict(record) for record in run.results()] if run.inputs else []
    run.refuse_unusable()
    if not is_single(levels):
        return judged
    if len(judged) != 1:
        raise Error(f"this text has {len(judged)} levels; give it in a list, to get a list")
    return judged[0]


@overload
def verify(levels: Level, **options: object) -> Level: ...  # type: ignore[misc]
@overload
def verify(levels: Many, **options: object) -> list[Level]: ...
@overload
def verify(levels: Either, **options: object) -> Any: ...


def verify(levels: object, **options: object) -> Any:
    """Decides, grades and checks the claims of one level, or of a list or a file, which give a list."""
    return judge("verify", levels, options)


@overload
def solve(levels: Level, **options: object) -> Level: ...  # type: ignore[misc]
@overload
def solve(levels: Many, **options: object) -> list[Level]: ...
@overload
def solve(levels: Either, **options: object) -> Any: ...


def solve(levels: object, **options: object) -> Any:
    """As verify(), but it only finds solutions."""
    return judge("solve", levels, options)


@overload
def optimize(levels: Level, **options: object) -> Level: ...  # type: ignore[misc]
@overload
def optimize(levels: Many, **options: object) -> list[Level]: ...
@overload
def optimize(levels: Either, **options: object) -> Any: ...


def optimize(levels: object, **options: object) -> Any:
    """As solve(), but it shortens the solutions that the levels have."""
    return judge("optimize", levels, options)
