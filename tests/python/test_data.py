"""Arrays, actions and labels, against a small environment that shares no code with the package."""

import collections
import random

import numpy as np
import pytest

import levelsmith
from levelsmith.gym_sokoban import generate_room

WAYS = [(-1, 0), (1, 0), (0, -1), (0, 1)]


def step(fixed, state, action):
    """Under gym-sokoban's numbers."""
    way = np.array(WAYS[(action - 1) % 4])
    here = np.argwhere(np.isin(state, (5, 6)))[0]
    ahead, beyond = tuple(here + way), tuple(here + 2 * way)
    state = state.copy()
    if state[ahead] in (3, 4) and action <= 4 and state[beyond] in (1, 2):
        state[beyond], state[ahead] = 3 if fixed[beyond] == 2 else 4, 1
    if state[ahead] in (1, 2):
        state[tuple(here)], state[ahead] = fixed[tuple(here)], 6 if fixed[ahead] == 2 else 5
    return state


def floor_of(state):
    return np.where(np.isin(state, (2, 3, 6)), 2, np.minimum(state, 1))


def distance_of(state):
    fixed, seen, waiting = floor_of(state), {state.tobytes()}, collections.deque([(state, 0)])
    while waiting:
        state, distance = waiting.popleft()
        if 4 not in state:
            return distance
        for after in (step(fixed, state, action) for action in range(1, 5)):
            if after.tobytes() not in seen:
                seen.add(after.tobytes())
                waiting.append((after, distance + 1))
    return None


@pytest.fixture(scope="module")
def levels():
    return levelsmith.generate(6, size=(7, 6), boxes=(1, 2), grade="any", seed=3)


def test_actions_lead_through_the_states(levels):
    for level in levels:
        states = level.states("gym")
        assert 4 in states[0] and 4 not in states[-1]
        for scheme, as_gym in [("gym", range(9)), ("ragen", range(5)), ("jumanji", [1, 4, 2, 3]),
                               ("envpool", range(1, 5))]:
            actions = level.actions(scheme)
            assert len(actions) == len(states) - 1
            for before, action, after in zip(states, actions, states[1:]):
                assert (step(floor_of(before), before, as_gym[action]) == after).all()


def test_labels_are_those_of_brute_force(levels):
    rolls, lost = random.Random(1), 0
    for level in levels[:4]:
        state, walked = level.array(), []
        for _ in range(40):
            action = rolls.randint(1, 4)
            if 4 in state and (step(floor_of(state), state, action) != state).any():
                state, walked = step(floor_of(state), state, action), walked + [action]
                if len(walked) % 5 == 0:
                    label, distance = level.label(walked, "ragen"), distance_of(state)
                    best = [way for way in range(1, 5)
                            if distance and distance_of(step(floor_of(state), state, way)) == distance - 1]
                    assert (label.lost, label.distance, sorted(label.actions)) == (distance is None, distance, best)
                    lost += label.lost
    assert lost > 0


def test_legends():
    level = levelsmith.Level(["#####", "#@$.#", "#####"])
    assert level.array("gym")[1].tolist() == [0, 5, 4, 2, 0]
    assert "".join(level.array("ragen")[1]) == level.text("ragen").split("\n")[1] == "#PXO#"


def test_numpy_opens_npz(levels):
    small = levelsmith.Level(["#####", "#@$.#", "#####"])
    levelsmith.write(levels, "graded.npz", actions="ragen")
    levelsmith.write([levels[0], small], "mixed.npz")
    with np.load("graded.npz") as data:
        assert (data["boards"] == [level.array() for level in levels]).all()
        assert data["scores"].tolist() == pytest.approx([level.difficulty for level in levels])
        assert data["optimal"].all()
        for level, actions, length in zip(levels, data["actions"], data["lengths"]):
            assert actions.tolist() == level.actions("ragen") + [-1] * (len(actions) - length)
    with np.load("mixed.npz") as data:
        assert data["sizes"].tolist() == [[6, 7], [3, 5]]
        assert (data["boards"][1] == np.pad(small.array(), ((0, 3), (0, 2)))).all()
        assert data["lengths"][1] == -1 and np.isnan(data["scores"][1])


def seeded_room(seed, **options):
    random.seed(seed)
    np.random.seed(seed)
    return generate_room(**options)


@pytest.mark.parametrize("dim, boxes, depth", [((6, 6), 1, 10), ((7, 10), 3, 100)])
def test_generate_room_follows_the_seed_and_its_actions_win(dim, boxes, depth):
    rooms = [seeded_room(seed % 10, dim=dim, num_boxes=boxes, search_depth=depth) for seed in range(20)]
    assert all((first[1] == again[1]).all() for first, again in zip(rooms, rooms[10:]))
    assert len({state.tobytes() for _, state, _, _ in rooms}) == 10
    for fixed, state, mapping, actions in rooms:
        assert state.shape == dim and len(actions) <= depth
        assert sorted(mapping) == list(map(tuple, np.argwhere(fixed == 2)))
        assert sorted(mapping.values()) == list(map(tuple, np.argwhere(state == 4)))
        for action in actions:
            state = step(fixed, state, action)
        assert (state == 3).sum() == boxes


def test_generate_room_as_gym_sokoban_calls_it():
    _, state, _ = seeded_room(1, dim=(10, 10), num_steps=34, num_boxes=2, second_player=True)
    assert (state == 5).sum() == 2
