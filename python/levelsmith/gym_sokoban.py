"""A stand-in for the generate_room of gym-sokoban."""

import random
from typing import Any, overload

import numpy as np
from numpy.typing import NDArray

from .errors import OutOfReach
from .level import Level
from .making import generate

Cell = tuple[int, int]
Room = NDArray[np.int64]
FLOOR, GOAL, PLAYER = 1, 2, 5
GROUND_UNDER = np.array([0, FLOOR, GOAL, GOAL, FLOOR, FLOOR, GOAL])
STEPS = {"u": (-1, 0), "d": (1, 0), "l": (0, -1), "r": (0, 1)}
# gym-sokoban's episodes end after so many steps, unless they are told otherwise.
USUAL_STEPS = 120
TRIES = 200


def follow(level: Level, state: Room) -> tuple[dict[Cell, Cell], set[Cell]]:
    """From which cell each goal gets its box, and all the cells that the solution needs."""
    row, column = map(int, np.argwhere(state == PLAYER)[0])
    origins: dict[Cell, Cell] = {}
    trodden = {(row, column)}
    for move in level.solution or "":
        down, right = STEPS[move.lower()]
        row, column = row + down, column + right
        trodden.add((row, column))
        if move.isupper():
            origins[row + down, column + right] = origins.pop((row, column), (row, column))
    return dict(sorted(origins.items())), trodden


@overload
def generate_room(dim: tuple[int, int] = ..., p_change_directions: float = ..., num_steps: int = ...,
                  num_boxes: int = ..., tries: int = ..., second_player: bool = ..., search_depth: None = None,
                  **options: Any) -> tuple[Room, Room, dict[Cell, Cell]]: ...


@overload
def generate_room(dim: tuple[int, int] = ..., p_change_directions: float = ..., num_steps: int = ...,
                  num_boxes: int = ..., tries: int = ..., second_player: bool = ..., *, search_depth: int,
                  **options: Any) -> tuple[Room, Room, dict[Cell, Cell], list[int]]: ...


def generate_room(dim: tuple[int, int] = (13, 13), p_change_directions: float = 0.35, num_steps: int = 25,
                  num_boxes: int = 3, tries: int = 4, second_player: bool = False, search_depth: int | None = None,
                  **options: Any) -> tuple[Any, ...]:
    """Returns room_fixed, room_state and box_mapping; with search_depth also a solution, as actions from 1 to 4.

    `dim` is (rows, columns). The solution has at most search_depth moves, or else 120. As in the original, the level
    follows from the states of `random` and `numpy.random`, and moves both on. p_change_directions, num_steps and tries
    steer the original's random walk, and have no effect here. Any further options go to generate().
    """
    seeds = random.Random(random.getrandbits(32) << 32 | int(np.random.randint(2**32, dtype=np.uint32)))
    most_moves = USUAL_STEPS if search_depth is None else search_depth
    # Counting moves slows the search, so it is left out where most levels are short enough anyway.
    bound = {"max_moves": most_moves} if most_moves < 25 * num_boxes else {}
    # One box has few hardest starts, so any start will do.
    usual: dict[str, Any] = {"grade": "any", "allow": "twins,dead-ends" if num_boxes == 1 else None, **bound}
    for _ in range(TRIES):
        [level] = generate(1, size=(dim[1], dim[0]), boxes=num_boxes, seed=seeds.getrandbits(63), **usual | options)
        state = level.array("gym")
        fixed = GROUND_UNDER[state]
        state[state == 6] = PLAYER
        box_mapping, trodden = follow(level, state)
        floor = np.argwhere(state == FLOOR).tolist() if second_player else []
        spare = [(row, column) for row, column in floor if (row, column) not in trodden]
        if len(level.solution or "") > most_moves or (second_player and not spare):
            continue
        if second_player:
            state[seeds.choice(spare)] = PLAYER
        rooms = fixed, state, box_mapping
        return rooms if search_depth is None else (*rooms, level.actions("ragen"))
    raise OutOfReach(f"none of {TRIES} levels took at most {most_moves} moves"
                     + (" and had room for a second player" if second_player else ""))
