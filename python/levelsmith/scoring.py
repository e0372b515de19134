"""Judging answers."""

import os
import warnings
from dataclasses import dataclass, fields
from typing import Any, Iterable, Mapping, Sequence, overload

from ._running import Run, json_for
from ._sources import Path, Source, is_path
from .errors import Error, LevelsmithWarning
from .level import Level

Answer = str | Sequence[str] | Sequence[int] | Mapping[str, object] | Sequence[Mapping[str, object]]
Record = Mapping[str, object] | tuple[Source, Answer]
GRADES = ("beginner", "easy", "medium", "hard", "expert", "ungraded")


@dataclass(frozen=True)
class Score:
    """The fields of `levelsmith score --json`. For a record that cannot be judged, `won` and `readable` are None."""

    id: Any
    won: bool | None
    moves: int | None
    pushes: int | None
    played: str | None
    fault: str | None
    illegal_at: int | None
    lost_at: int | None
    measure: str | None
    optimum: int | None
    excess: int | None
    excess_moves: int | None
    grade: str | None
    readable: bool | None = None


def line_for(record: Record) -> str:
    if isinstance(record, tuple):
        record = {"level": record[0], "answer": record[1]}
    flat = dict(record)
    for key, value in record.items():
        if isinstance(value, Level):
            del flat[key]
            flat |= {"index": 1, "board": value.board, "game": value.game, "rules": value.rules, "grade": value.grade}
    return json_for(flat) + "\n"


@overload
def score(records: Path | Iterable[Record], /, **options: object) -> list[Score]: ...
@overload
def score(level: Source, answer: Answer, /, **options: object) -> Score: ...


def score(records: Any, answer: Any = None, /, **options: object) -> Any:
    """Judges one answer to a level; or a file of records, or a list of them or of (level, answer) pairs.

    The options are those of `levelsmith score`. Among many, a record that cannot be judged gives a warning.
    """
    answer = options.pop("answer", answer)
    is_single = answer is not None or isinstance(records, Level)
    run = Run("score", ({"jobs": 1} if is_single else {}) | options)
    if is_single:
        records = [(records, answer)]
    if is_path(records):
        run.inputs.append(os.fsencode(records))
    elif text := records if isinstance(records, str) else "".join(map(line_for, records)):
        run.inputs.append(run.name_text(text))
    else:
        return []
    scores = [Score(*(record[known.name] for known in fields(Score))) for record in run.results()]
    if is_single and scores and scores[0].won is None:
        raise Error(scores[0].fault)
    if not scores:
        run.refuse_unusable()
    for error in run.errors:
        warnings.warn(error, LevelsmithWarning, stacklevel=2)
    if len(scores) > 1 and not any(one.readable for one in scores) and not run.errors:
        warnings.warn(f"all {len(scores)} answers are unreadable: {scores[0].fault}", LevelsmithWarning, stacklevel=2)
    return scores[0] if is_single else scores


def success_by_grade(scores: Iterable[Score]) -> dict[str, float]:
    """The share of the judged answers that won, easiest grade first. Unreadable ones count as not won."""
    wins: dict[str, list[bool]] = {grade: [] for grade in GRADES}
    for one in scores:
        if one.won is not None:
            wins[one.grade or "ungraded"].append(one.won)
    return {grade: sum(won) / len(won) for grade, won in wins.items() if won}
