"""The No-U-Turn sampler of Hoffman and Gelman, with multinomial choice along each trajectory."""

import math

from ogive.runtime.jit import call, callback, copy_record, internal
from ogive.runtime.mcmc.density import next_row, record_draw
from ogive.runtime.mcmc.records import CHAIN_TYPE, ENERGY, MOST_DOUBLINGS, STEPS, Chain, State
from ogive.runtime.mcmc.variates import log_uniform, normal, uniform

_ACCEPTANCE = 0.9
"""What the step is tuned for. The usual 0.8 diverges too often on ridges."""
_DIVERGENCE = 1000.0
"""A rise in energy that shows that the integrator has lost the trajectory."""


@internal
def _energy(chain: Chain, state: State) -> float:
    total = -state.value
    for i in range(chain.size):
        total += 0.5 * state.momentum[i] * state.momentum[i]
    return total


@internal
def _kick(chain: Chain, state: State, time: float) -> None:
    for i in range(chain.size):
        for k in range(chain.size):
            state.momentum[k] += time * chain.metric[i, k] * state.gradient[i]


@internal
def _leapfrog(chain: Chain, state: State, time: float) -> None:
    _kick(chain, state, 0.5 * time)
    for k in range(chain.size):
        state.travel[k] += time * state.momentum[k]
        for i in range(chain.size):
            state.z[i] += time * chain.metric[i, k] * state.momentum[k]
    call(chain.visit, (chain, state))
    _kick(chain, state, 0.5 * time)


@internal
def _has_turned(chain: Chain, first: State, last: State, time: float) -> bool:
    at_first = at_last = 0.0
    for i in range(chain.size):
        span = time * (last.travel[i] - first.travel[i])
        at_first += span * first.momentum[i]
        at_last += span * last.momentum[i]
    return at_first < 0.0 or at_last < 0.0


@internal
def _ends_a_turn(chain: Chain, end: State, index: int, depth: int, time: float) -> bool:
    """Whether the index-th state of an extension completes a run of 2, 4, 8... states that has turned."""
    for level in range(depth):
        last = (2 << level) - 1
        if index & last == 0:
            copy_record(chain.marks[level], end)
        elif index & last == last and _has_turned(chain, chain.marks[level], end, time):
            return True
    return False


@internal
def _extend(
    chain: Chain, end: State, depth: int, time: float, energy: float
) -> tuple[float, float, int, bool]:
    """Take 2**depth steps from one end, and leave a choice among them in `chain.trial`.

    Returns their weight, which is 0 if they cannot be used, the sum of their chances of acceptance, how
    many were taken, and whether they diverged.
    """
    weight = accepted = 0.0
    for index in range(1 << depth):
        _leapfrog(chain, end, time)
        rise = _energy(chain, end) - energy
        if not rise < _DIVERGENCE:
            return 0.0, accepted, index + 1, True
        own = math.exp(min(-rise, 600.0))  # only a start far from the posterior could overflow
        weight += own
        accepted += min(own, 1.0)
        if uniform(chain) * weight < own:
            copy_record(chain.trial, end)
        if _ends_a_turn(chain, end, index, depth, time):
            return 0.0, accepted, index + 1, False
    return weight, accepted, 1 << depth, False


@internal
def _transition(chain: Chain) -> tuple[float, bool]:
    """Move `chain.current`. Returns the mean chance of acceptance, and whether the trajectory diverged."""
    current = chain.current
    for i in range(chain.size):
        current.momentum[i], current.travel[i] = normal(chain), 0.0
    copy_record(chain.ends[0], current)
    copy_record(chain.ends[1], current)
    # A constant step can resonate with a nearly normal posterior, and hide its turns.
    step, energy = chain.step * (0.8 + 0.4 * uniform(chain)), _energy(chain, current)
    weight, accepted, steps, is_divergent = 1.0, 0.0, 0, False
    for depth in range(MOST_DOUBLINGS):
        side = 1 if uniform(chain) < 0.5 else 0
        added, chances, taken, is_divergent = _extend(
            chain, chain.ends[side], depth, step if side else -step, energy
        )
        accepted += chances
        steps += taken
        if uniform(chain) * weight < added:
            copy_record(current, chain.trial)
        weight += added
        if added == 0.0 or _has_turned(chain, chain.ends[0], chain.ends[1], step):
            break
    row = next_row(chain)
    row[STEPS], row[ENERGY] = steps, _energy(chain, current)
    return accepted / steps, is_divergent


@internal
def _jump(chain: Chain) -> None:
    """Propose the matching point of another mode. The list holds the inverse of each of its maps."""
    jump, current, trial = chain.jumps[int(uniform(chain) * chain.jump_count)], chain.current, chain.trial
    for i in range(chain.size):
        trial.z[i] = jump.shift[i]
        for k in range(chain.size):
            trial.z[i] += jump.matrix[i, k] * current.z[k]
    call(chain.visit, (chain, trial))
    if log_uniform(chain) < trial.value - current.value + jump.log_volume:
        copy_record(current, trial)


@internal
def _tune_step(chain: Chain, acceptance: float) -> None:
    """Nesterov's dual averaging, with Hoffman and Gelman's constants."""
    chain.tuned += 1
    count = float(chain.tuned)
    chain.shortfall += (_ACCEPTANCE - acceptance - chain.shortfall) / (count + 10.0)
    log_step = chain.centre - math.sqrt(count) / 0.05 * chain.shortfall
    chain.mean_log_step += (log_step - chain.mean_log_step) * math.exp(-0.75 * math.log(count))
    chain.step = math.exp(log_step)


@callback(CHAIN_TYPE, vectorise=False)
def run_nuts(chain: Chain) -> None:
    while chain.done < chain.total and chain.visits > 0:
        if chain.jump_count:
            _jump(chain)
        acceptance, is_divergent = _transition(chain)
        if chain.is_tuning:
            _tune_step(chain, acceptance)
        record_draw(chain, acceptance, is_divergent)
