"""Turns whatever stands for levels into the inputs of a command."""

import itertools
import os
from typing import Any, Iterable, Sequence, Union

import numpy as np
from numpy.typing import NDArray

from ._running import Run, json_for
from .errors import Error
from .level import Level

Path = Union[str, "os.PathLike[str]"]
# Text is a path unless it has a line break.
Source = Union[Level, Path, Sequence[str], Sequence[Sequence[int]], NDArray[Any]]
Sources = Union[Source, Iterable[Source]]


def is_path(source: object) -> bool:
    return isinstance(source, os.PathLike) or (isinstance(source, str) and "\n" not in source)


def is_board(source: object) -> bool:
    """Whether it is one board, as an array or a list of rows."""
    if isinstance(source, np.ndarray):
        return source.ndim == 2
    if not isinstance(source, (list, tuple)) or not source:
        return False
    if all(isinstance(row, str) for row in source):
        return not any("\n" in row or (row.strip(".") and os.path.exists(row)) for row in source)
    return all(isinstance(row, (list, tuple, np.ndarray)) and np.ndim(row) == 1 and len(row) > 0
               and not (isinstance(row[0], str) and len(row[0]) > 2) for row in source)


def is_single(source: object) -> bool:
    return isinstance(source, Level) or is_board(source) or (isinstance(source, str) and not is_path(source))


def text_of(board: Any) -> str:
    if isinstance(board, str):
        return board
    if all(isinstance(row, str) for row in board):
        return "\n".join(board) + "\n"
    if isinstance(board[0][0], str) and all(len(cell) == 1 for row in board for cell in row):
        return "".join("".join(row) + "\n" for row in board)
    return json_for({"board": board})


def lines_of(levels: list[Level], as_one: bool) -> list[str]:
    """A file has one game and one set of rules, and is a suite only if one grader scored all its levels."""
    records = [level._for_a_file() for level in levels]
    if as_one and len({record.get("grader") for record in records}) > 1:
        records = [{key: value for key, value in record.items() if key not in ("grader", "file_notes")}
                   for record in records]
    kinds = itertools.groupby(records, lambda record: [record.get(key) for key in ("game", "rules", "grader")])
    return ["".join(json_for(record) + "\n" for record in kind) for _, kind in kinds]


def names_for(run: Run, sources: Any, as_one: bool = False) -> list[bytes]:
    """With `as_one`, the levels are meant for one file."""
    if is_path(sources) or is_single(sources):
        sources = [sources]
    if isinstance(sources, (bytes, dict)) or not isinstance(sources, Iterable):
        raise TypeError(f"a {type(sources).__name__} is no level, board or path")
    names: list[bytes] = []
    for are_levels, group in itertools.groupby(sources, lambda source: isinstance(source, Level)):
        if are_levels:
            names += map(run.name_text, lines_of(list(group), as_one))
            continue
        for source in group:
            if not is_path(source) and not is_single(source):
                raise TypeError(f"a {type(source).__name__} is no level, board or path")
            names.append(os.fsencode(source) if is_path(source) else run.name_text(text_of(source)))
    return names


def single_name_for(run: Run, source: Any, what: str) -> bytes:
    names = names_for(run, source)
    if len(names) != 1:
        raise Error(f"{what} has to be one board")
    return names[0]
