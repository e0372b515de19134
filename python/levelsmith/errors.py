"""What can go wrong. Each message names the cause."""

from typing import Any, Sequence

from ._core import Error as Error

Error.__module__ = "levelsmith"
Error.__doc__ = "An option, a level or a file that cannot be used."


class Conflict(Error):
    """No level can meet the request, and that is proved. From place(), `constraints` lists those at odds."""

    def __init__(self, message: str, constraints: Sequence[str] = ()) -> None:
        super().__init__(message)
        self.constraints = list(constraints)


class OutOfReach(Error):
    """A search gave up or ran into a limit. `levels` are the Level objects that it made."""

    def __init__(self, message: str, levels: Sequence[Any] = ()) -> None:
        super().__init__(message)
        self.levels = list(levels)


class LevelsmithWarning(UserWarning):
    """Something was guessed, left out or cut short."""
