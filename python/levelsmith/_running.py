"""Runs one of the core's requests, with Python's values for its options."""

import json
import numbers
import os
import re
import warnings
from typing import Any, Iterator, Mapping

import numpy as np

from . import _core
from .errors import Error, LevelsmithWarning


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


def core_value(name: str, value: object) -> object:
    """A truth value, a number, bytes, or a list of those. A range becomes its first and last number."""
    value = without_numpy(value)
    if isinstance(value, range) and value.step == 1:
        value = (value.start, value.stop - 1)
    if isinstance(value, (str, bytes, os.PathLike)):
        return os.fsencode(value)
    if isinstance(value, (tuple, list, set, frozenset)):
        return [core_value(name, part) for part in value]
    if isinstance(value, numbers.Integral):
        return value if isinstance(value, bool) else int(value)
    if isinstance(value, numbers.Real):
        return float(str(value)) if isinstance(value, np.floating) else float(value)
    raise TypeError(f"{name} cannot be a {type(value).__name__}")


def option_value(name: str, value: object) -> object:
    if name == "also" and isinstance(value, Mapping):
        value = [f"{symbol}={role}" for symbol, role in value.items()]
    # Positions are a list of ranges, so (3, 9) is one range, and [3, 9] two positions.
    if name == "level" and (isinstance(value, range) or (isinstance(value, tuple) and len(value) == 2
                                                         and all(isinstance(end, numbers.Integral) for end in value))):
        value = [value]
    return core_value(name, value)


def in_python_words(message: str) -> str:
    """For showing only: --min-pushes becomes min_pushes."""
    return re.sub(r"(?<![\w-])--([a-z][a-z-]+)", lambda option: option[1].replace("-", "_"), message)


class Run:
    """A request, which starts when its results are first asked for."""

    def __init__(self, command: str, options: Mapping[str, object]) -> None:
        self.command = command
        # Results are objects here, so the program's json has nothing to choose.
        self.options = {name: without_numpy(value) for name, value in options.items() if name != "json"}
        self.inputs: list[bytes] = []
        self.texts: dict[str, bytes] = {}
        # These are set once all results are taken.
        self.ending: dict[str, Any] = {"end": "complete"}
        self.output = b""
        self.errors: list[str] = []

    def name_text(self, text: str) -> bytes:
        """Makes a file of it, in memory."""
        name = f"<levels {len(self.texts) + 1}>" if self.texts else "<levels>"
        self.texts[name] = text.encode(errors="replace")
        return name.encode()

    def results(self) -> Iterator[dict[str, Any]]:
        given = {name.replace("_", "-"): option_value(name, value) for name, value in self.options.items()
                 if value is not None and value is not False}
        job = _core.Job(self.command, given, self.inputs, self.texts)
        try:
            while (results := job.take()) is not None:
                yield from results
        except Error as error:
            raise Error(in_python_words(str(error))) from None
        finally:
            job.stop()
        self.ending, self.output = job.ending, job.output
        for tone, line in job.messages:
            if tone == _core.Tone.warning:
                warnings.warn(in_python_words(line), LevelsmithWarning, stacklevel=2)
            elif tone == _core.Tone.error:
                self.errors.append(in_python_words(line))

    def written(self) -> str:
        """For a request that writes levels, and has no results."""
        list(self.results())
        return self.output.decode()

    def refuse_unusable(self) -> None:
        if self.ending["end"] == "unusable":
            raise Error("; ".join(self.errors))
