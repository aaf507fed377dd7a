"""BFGS ascent to a mode. Newton's method would need third derivatives of the chart, for its Jacobian."""

import math

from ogive.runtime.jit import call, callback, copy_record, internal
from ogive.runtime.mcmc.records import CHAIN_TYPE, Chain

_ITERATIONS = 300
_LONGEST_STEP = 4.0
_ENOUGH = 1e-6
_MOVE, _CHANGE, _IMAGE = range(3)


@internal
def _search_line(chain: Chain, promise: float) -> bool:
    """Leave a higher point in `chain.trial`, if there is one along the move."""
    current, trial, move, longest = chain.current, chain.trial, chain.vectors[_MOVE], 0.0
    for i in range(chain.size):
        longest = max(longest, abs(move[i]))
    share = min(1.0, _LONGEST_STEP / longest)
    for _ in range(30):
        for i in range(chain.size):
            trial.z[i] = current.z[i] + share * move[i]
        call(chain.visit, (chain, trial))
        if trial.value > current.value + 1e-4 * share * promise:
            return True
        share *= 0.3
    return False


@internal
def _learn(chain: Chain) -> None:
    """Update the inverse Hessian from the step to `chain.trial`."""
    size, inverse, current, trial = chain.size, chain.metric, chain.current, chain.trial
    move, change, image = chain.vectors[_MOVE], chain.vectors[_CHANGE], chain.vectors[_IMAGE]
    bend = stiffness = 0.0
    for i in range(size):
        move[i], change[i] = trial.z[i] - current.z[i], current.gradient[i] - trial.gradient[i]
        bend += move[i] * change[i]
    for i in range(size):
        image[i] = 0.0
        for k in range(size):
            image[i] += inverse[i, k] * change[k]
        stiffness += image[i] * change[i]
    for i in range(size):
        for k in range(size):
            if bend > 0.0:
                outer = (1.0 + stiffness / bend) * move[i] * move[k]
                inverse[i, k] += (outer - image[i] * move[k] - move[i] * image[k]) / bend
            else:
                inverse[i, k] *= 2.0  # convex here, so longer steps are safe


@callback(CHAIN_TYPE, vectorise=False)
def ascend(chain: Chain) -> None:
    """Move `chain.current` uphill, using `chain.metric` as room for the inverse Hessian."""
    size, inverse, current, move = chain.size, chain.metric, chain.current, chain.vectors[_MOVE]
    call(chain.visit, (chain, current))
    # What was learned on a steep flank misleads near the top, so the ascent must stall twice running.
    is_fresh, last_stall = True, -math.inf
    for _ in range(_ITERATIONS if current.value > -math.inf else 0):
        promise = 0.0
        for i in range(size):
            move[i] = 0.0
            for k in range(size):
                if is_fresh:
                    inverse[i, k] = 1.0 / (1.0 + abs(current.gradient[i])) if i == k else 0.0
                move[i] += inverse[i, k] * current.gradient[k]
            promise += move[i] * current.gradient[i]
        is_fresh = not (promise > _ENOUGH and _search_line(chain, promise))
        if not is_fresh:
            _learn(chain)
            copy_record(current, chain.trial)
        elif current.value < last_stall + 100.0 * _ENOUGH:
            return
        else:
            last_stall = current.value
