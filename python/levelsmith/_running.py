"""Runs one of the program's commands in this process, with Python's values for its options."""

import json
import numbers
import os
import re
import warnings
from typing import Any, Iterator, Mapping

import numpy as np

from . import _core
from .errors import Error, LevelsmithWarning

UNUSABLE = 2


def without_numpy(value: object) -> object:
    """NumPy's booleans and arrays are no kinds of Python's. Its numbers are, and print in their own precision."""
    if isinstance(value, np.ndarray):
        return [without_numpy(part) for part in value] if value.ndim > 0 else without_numpy(value[()])
    return bool(value) if isinstance(value, np.bool_) else value


def json_for(record: object) -> str:
    def plain(value: object) -> Any:
        if isinstance(value, (np.ndarray, np.generic)):
            return float(str(value)) if isinstance(value, np.floating) else value.tolist()
        raise TypeError(f"a {type(value).__name__} cannot be part of a record")
    return json.dumps(record, default=plain)


def text_for(name: str, value: object) -> bytes:
    """As on the command line: (10, 8) is 10x8 as a size, 0/8 as a shard, and else the range 10-8."""
    value = without_numpy(value)
    if isinstance(value, range) and value.step == 1:
        value = (value.start, value.stop - 1)
    if isinstance(value, (str, bytes, os.PathLike)):
        return os.fsencode(value)
    if isinstance(value, (tuple, list, set, frozenset)):
        is_pair = len(value) == 2 and all(isinstance(part, numbers.Integral) for part in value)
        is_span = is_pair and (name != "level" or isinstance(value, tuple))
        separator = {"size": b"x", "shard": b"/"}.get(name, b"-") if is_span else b","
        return separator.join(text_for(name, part) for part in value)
    if isinstance(value, numbers.Real):
        return b"true" if value is True else str(value).encode()
    raise TypeError(f"{name} cannot be a {type(value).__name__}")


def spellings_in(also: Any) -> list[bytes]:
    """From {"0": "wall"}, "0=wall", or a list of such texts."""
    if isinstance(also, Mapping):
        also = [f"{symbol}={role}" for symbol, role in also.items()]
    return [text_for("also", text) for text in ([also] if isinstance(also, str) else also or [])]


def in_python_words(message: str) -> str:
    return re.sub(r"(?<![\w-])--([a-z][a-z-]+)", lambda option: option[1].replace("-", "_"), message)


class Run:
    """A command, which starts when its output is first asked for."""

    def __init__(self, command: _core.Command, options: Mapping[str, object]) -> None:
        self.command = command
        self.options = {name: without_numpy(value) for name, value in options.items()}
        self.inputs: list[bytes] = []
        self.texts: dict[str, bytes] = {}
        self.repeated = [("also", spelling) for spelling in spellings_in(self.options.pop("also", None))]
        self.code = 0
        self.remarks: list[str] = []
        self.errors: list[str] = []

    def name_text(self, text: str) -> bytes:
        """Makes a file of it, in memory."""
        name = f"<levels {len(self.texts) + 1}>" if self.texts else "<levels>"
        self.texts[name] = text.encode(errors="replace")
        return name.encode()

    def output(self) -> Iterator[bytes]:
        given = [(name.replace("_", "-"), text_for(name, value)) for name, value in self.options.items()
                 if value is not None and value is not False]
        job = _core.Job(self.command, self.inputs, given + self.repeated, self.texts)
        try:
            while (piece := job.read()) is not None:
                yield piece
        except Error as error:
            raise Error(in_python_words(str(error))) from None
        finally:
            job.stop()
        self.code = job.code
        for tone, line in job.messages:
            message = in_python_words(line.decode(errors="replace"))
            if tone == _core.Tone.warning:
                warnings.warn(message, LevelsmithWarning, stacklevel=2)
            else:
                (self.errors if tone == _core.Tone.error else self.remarks).append(message)

    def records(self) -> Iterator[dict[str, Any]]:
        rest = b""
        for piece in self.output():
            *lines, rest = (rest + piece).split(b"\n")
            yield from map(json.loads, lines)

    def refuse_unusable(self) -> None:
        if self.code == UNUSABLE:
            raise Error("; ".join(self.errors))
