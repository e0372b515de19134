"""Reading and writing levels, in every format of the program."""

import json
from typing import overload

from ._running import Run
from ._sources import Path, Sources, names_for
from .errors import Error
from .level import Level


def read(source: Sources, **options: object) -> list[Level]:
    """The levels of a file, of text with a line break in it, or of arrays. They are not checked."""
    run = Run("convert", options | {"format": "jsonl"})
    run.inputs = names_for(run, source)
    return [Level.from_dict(json.loads(line) | {"record": line}) for line in run.written().split("\n") if line]


@overload
def write(levels: Sources, path: Path, **options: object) -> None: ...
@overload
def write(levels: Sources, path: None = None, **options: object) -> str: ...


def write(levels: Sources, path: Path | None = None, **options: object) -> str | None:
    """Replaces a file, once the new one is whole; or without a path, returns the text.

    The extension or `format` chooses the format. Other options are those of `levelsmith convert`.
    """
    if path is None and options.get("format") == "npz":
        raise Error("npz is no text, so it needs a path")
    run = Run("convert", options | {"output": path})
    run.inputs = names_for(run, levels, as_one=True)
    if not run.inputs:
        raise Error("there are no levels to write")
    text = run.written()
    return text if path is None else None
