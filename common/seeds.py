"""Random numbers that depend on the seed and on their purpose, and never on who draws them or when."""

from enum import IntEnum

import numpy as np

from lcgen.common.records import Record


class Stage(IntEnum):
    """Each stage has random numbers of its own."""

    TRAINING = 0
    INTEGRATION = 1
    GENERATION = 2
    STUDY = 3
    FINISHING = 4
    DECAYS = 5
    SHUFFLING = 6


class Seeds(Record):
    seed: int

    def random(self, stage: Stage, *counters: int) -> np.random.Generator:
        return np.random.Generator(np.random.Philox(np.random.SeedSequence(self.seed, spawn_key=(stage, *counters))))


def stream_keys(random: np.random.Generator, count: int) -> list[int]:
    """A key is all that the kernels' own generator needs for one stream of points."""
    return random.integers(2**64, size=count, dtype=np.uint64).tolist()
