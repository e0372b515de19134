"""A level, what is known of it, and the data that can be had from it."""

from __future__ import annotations

import json
from dataclasses import dataclass, field, fields, replace
from typing import Any, Mapping, Sequence

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._running import Run, json_for
from .errors import Error, OutOfReach

Moves = str | Sequence[int] | NDArray[Any]


@dataclass(frozen=True)
class Label:
    """The truth about a position: it is lost, or `distance` moves from the goal by any of the best moves."""

    lost: bool
    distance: int | None
    moves: list[str]
    actions: list[int]


@dataclass(frozen=True)
class Level:
    """The fields are those of the program's JSON. Any others that it gave are in `extra`, and are attributes too."""

    board: list[str]
    game: str = "sokoban"
    rules: str | None = None
    title: str = ""
    index: int | None = field(default=None, compare=False)
    status: str | None = None
    reason: str | None = field(default=None, repr=False)
    solution: str | None = None
    moves: int | None = None
    pushes: int | None = None
    cost: int | None = field(default=None, repr=False)
    optimal: str | None = None
    lower_bound: int | None = field(default=None, repr=False)
    grade: str | None = None
    difficulty: float | None = None
    points: float | None = field(default=None, repr=False)
    estimated: bool | None = field(default=None, repr=False)
    extra: dict[str, Any] = field(default_factory=dict, compare=False, repr=False)
    # The level as its file has it, with just the claims that are true there.
    _record: str | None = field(default=None, compare=False, repr=False)

    @staticmethod
    def from_dict(record: Mapping[str, Any]) -> Level:
        known = {name: record[name] for name in FIELDS if name in record}
        extra = {name: value for name, value in record.items() if name not in known and name != "record"}
        return Level(**known, extra=extra, _record=record.get("record"))

    def to_dict(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in FIELDS} | self.extra

    def __getattr__(self, name: str) -> Any:
        try:
            return self.__dict__["extra"][name]
        except KeyError:
            raise AttributeError(f"this level has no field '{name}'") from None

    def __hash__(self) -> int:
        return hash((self.game, self.rules, *self.board))

    def __str__(self) -> str:
        return "\n".join(self.board)

    def _repr_svg_(self) -> str:
        run = Run("convert", {"format": "svg"})
        run.inputs.append(run.name_text(json_for(self._for_a_file())))
        return run.written()

    def array(self, legend: str | None = None) -> NDArray[Any]:
        """The board as numbers, as npz has them; or in a Sokoban legend, whose symbols may be text.

        "jumanji" gives that environment's two layers, with the shape (rows, columns, 2). What moves is in the first.
        """
        if legend == "jumanji":
            cells = self.array("gym")
            fixed = (cells == 0) + 2 * np.isin(cells, (2, 3, 6))
            moving = 3 * np.isin(cells, (5, 6)) + 4 * np.isin(cells, (3, 4))
            return np.array(np.stack([moving, fixed], axis=-1), dtype=np.uint8)
        symbols = _core.cells_of(self.game, self.rules or "", list(self.board), legend or "")
        try:
            return np.array([list(map(int, row)) for row in symbols])
        except ValueError:
            return np.array(symbols)

    def text(self, legend: str = "xsb", layout: str | None = None) -> str:
        """The board as a prompt for that legend's environment would show it."""
        if legend == "xsb" and layout is None:
            return str(self)
        run = Run("convert", {"format": "jsonl", "write_legend": legend, "write_layout": layout})
        run.inputs.append(run.name_text(json_for(self._for_a_file())))
        record = json.loads(run.written())
        return "\n".join(row if isinstance(row, str) else " ".join(map(str, row)) for row in record["board"])

    def actions(self, scheme: str | None = None) -> list[int]:
        """The solution as action numbers: gym (the default for Sokoban), ragen, jumanji, envpool or plain."""
        return self._playable().actions_of(self._solution(), scheme or "")

    def states(self, legend: str | None = None) -> NDArray[Any]:
        """The arrays along the solution, from the start to the solved board."""
        return np.stack([position.array(legend) for position in self.positions()])

    def positions(self) -> list[Level]:
        """The same as levels."""
        _, boards = self._playable().play(self._solution())
        return [Level(board, self.game, self.rules) for board in boards]

    def after(self, moves: Moves, scheme: str | None = None) -> Level:
        """The position after some moves or action numbers. Raises Error at one that is illegal."""
        _, boards = self._playable().play(self._letters(moves, scheme))
        return Level(boards[-1], self.game, self.rules)

    def label(self, moves: Moves = "", scheme: str | None = None, time_limit: float = 10) -> Label:
        """Of this position, or the one after some moves. Raises OutOfReach if that is not proved in time."""
        played = self._letters(moves, scheme)
        is_known, lost, distance, best = self._playable().label_of(played, time_limit)
        if not is_known:
            raise OutOfReach(f"this position was not decided within {time_limit} s and its memory")
        actions = [self._playable().actions_of(f"{played} {move}", scheme or "")[-1] for move in best]
        return Label(lost, None if lost else distance, best, actions)

    def labels(self, scheme: str | None = None, time_limit: float = 10) -> list[Label]:
        """One for each of states()."""
        moves, _ = self._playable().play(self._solution())
        return [self.label(" ".join(moves[:count]), scheme, time_limit) for count in range(len(moves) + 1)]

    def _playable(self) -> _core.Playable:
        return _core.Playable(self.game, self.rules or "", list(self.board))

    def _solution(self) -> str:
        if self.solution is None:
            raise Error("this level has no solution with it; solve() finds one")
        return self.solution

    def _letters(self, moves: Moves, scheme: str | None) -> str:
        if isinstance(moves, str):
            return moves
        return self._playable().moves_of([int(action) for action in moves], scheme or "")

    def _for_a_file(self) -> dict[str, Any]:
        if self._record is not None:
            record: dict[str, Any] = json.loads(self._record)
            if (record["board"], record.get("solution")) == (self.board, self.solution):
                return record | {"title": self.title}
        # Outside a suite a length claims no optimum, so any can be written.
        plain = replace(self, index=1, extra={key: self.extra[key] for key in ("author", "notes") if key in self.extra})
        return {name: value for name, value in plain.to_dict().items() if value is not None}


FIELDS = tuple(known.name for known in fields(Level) if known.name not in ("extra", "_record"))
