"""A reweighted file's cross sections, from its <init> block or else from its weights."""

import logging
from collections import Counter

import numpy as np

from lcgen.common.arrays import Floats
from lcgen.common.records import MutableRecord, Record, field
from lcgen.runtime.output.lhe_input import LheReader

_log = logging.getLogger("lcgen")

_MEAN_WEIGHT_STRATEGIES = (1, 4)  # the sizes of IDWTUP for which the accord has weights in pb
_ROUNDING = 0.01
_SIGMAS = 5

Rate = tuple[float, float]  # a cross section and its error, in pb


class WeightSums(MutableRecord):
    """Over the events of one process in <init>, with old weights w and new ones v."""

    moments: Floats = field(default_factory=lambda: np.zeros(5))  # w, v, w^2, w v, v^2
    largest: float = 0.0
    trials: float = 0.0
    has_unit_weights: bool = True

    def add(self, old: Floats, new: Floats, trials: Floats) -> None:
        self.moments += [old.sum(), new.sum(), old @ old, old @ new, new @ new]
        self.largest = max(self.largest, np.abs(new).max())
        self.trials += trials.sum()
        self.has_unit_weights &= bool(np.isin(old, (-1, 0, 1)).all())

    def corrected(self, value: float, error: float) -> Rate:
        old, new, old_squares, products, new_squares = self.moments
        if not old:
            return value, error
        ratio = new / old
        ratio_error = np.sqrt(max(new_squares - 2 * ratio * products + ratio**2 * old_squares, 0)) / abs(old)
        return value * ratio, float(np.hypot(error * ratio, value * ratio_error))


class Rates(Record):
    processes: list[Rate]  # for each row of <init>
    total: Rate
    factor: float  # the new total over the old one


def corrected_rates(reader: LheReader, sums: dict[float, WeightSums]) -> Rates:
    """`sums` has the events' sums by process number."""
    numbers = [row.values[3] for row in reader.processes]
    listed = [sums.get(number, WeightSums()) for number in numbers]
    trials = sum(process.trials for process in sums.values())
    old, new, old_squares, _, new_squares = np.sum([process.moments for process in sums.values()], axis=0)
    old_mean = _mean(old, old_squares, trials)
    has_unit_weights = all(process.has_unit_weights for process in sums.values())

    if _init_holds(reader, old_mean, old, has_unit_weights):
        processes = [process.corrected(*row.values[:2]) for process, row in zip(listed, reader.processes)]
        total = sum(value for value, _ in processes), float(np.linalg.norm([error for _, error in processes]))
        before = sum(row.values[0] for row in reader.processes)
    else:
        counts = Counter(numbers)
        for number in (number for number in sums if counts[number] != 1):
            raise reader.error(f"has events of process {number:g}, which must have exactly one line in <init>")
        processes = [_mean(process.moments[1], process.moments[4], trials) for process in listed]
        total, before = _mean(new, new_squares, trials), old_mean[0]
    return Rates(processes, total, total[0] / before if before else 1.0)


def _init_holds(reader: LheReader, mean: Rate, weight_sum: float, has_unit_weights: bool) -> bool:
    """Whether <init> has the input's cross section. If not, the mean weight is taken for it."""
    values = [row.values[0] for row in reader.processes]
    stated, strategy = sum(values), reader.beams.values[8]
    is_mean_by_accord = abs(strategy) in _MEAN_WEIGHT_STRATEGIES
    # Programs that write <init> before they know the cross section put 1, -1 or 0 there.
    if all(value in (-1, 0, 1) for value in values):
        if has_unit_weights and not is_mean_by_accord and stated <= 0:
            raise reader.error("has no cross section: <init> holds a placeholder, and the weights are all of size 1")
        if has_unit_weights:
            _log.warning("%s has weights of size 1, and <init> looks like a placeholder. Check the rate.", reader.name)
            return not is_mean_by_accord
        if not is_mean_by_accord:
            _log.warning("%s has a placeholder in <init>. Its mean weight is taken as its cross section.", reader.name)
        return False
    if not is_mean_by_accord or has_unit_weights or abs(weight_sum - stated) <= _ROUNDING * abs(stated):
        return True  # the weights are not in pb, or they add up to the cross section
    noise = np.linalg.norm([mean[1], *(row.values[1] for row in reader.processes)])
    if abs(mean[0] - stated) <= _ROUNDING * abs(stated) + _SIGMAS * noise:
        return True  # both say the same, and <init> knows of more points than the file has events
    message = "%s states %.6g pb in <init>, but with IDWTUP = %d its cross section is the mean weight, %.6g pb."
    _log.warning(message, reader.name, stated, strategy, mean[0])
    return False


def _mean(total: float, squares: float, count: float) -> Rate:
    return float(total / count), float(np.sqrt(max(squares - total**2 / count, 0)) / count)
