"""Workers read batches on many threads at once."""

import gc
import time
from concurrent.futures import ThreadPoolExecutor

import numpy as np

from lcgen.common.arrays import from_npz, to_npz


def test_threads_may_switch_while_a_header_is_parsed():
    """A collection that runs Python code can hand over to another thread in the middle of ast.parse."""
    record = np.ones((), [(f"field{number}", float, (2,)) for number in range(30)])
    data = to_npz({"all": record})

    def read(depth):
        return read(depth - 1) if depth else from_npz(data)["all"]

    def hand_over(phase, info):
        time.sleep(1e-4)

    gc.callbacks.append(hand_over)
    try:
        with ThreadPoolExecutor(4) as pool:
            results = list(pool.map(read, list(range(8)) * 50))
    finally:
        gc.callbacks.remove(hand_over)
    assert results == [record] * 400
