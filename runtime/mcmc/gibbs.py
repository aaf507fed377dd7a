"""One parameter at a time: a draw from its full conditional where that is gamma, or else a random walk."""

import math

from ogive.runtime.jit import call, callback, copy_record, internal, view_at
from ogive.runtime.mcmc.density import record_draw
from ogive.runtime.mcmc.records import CHAIN_TYPE, Chain, Link
from ogive.runtime.mcmc.variates import log_gamma_variate, log_uniform, normal
from ogive.runtime.problem import PROBLEM_TYPE

_BEST_ACCEPTANCE = 0.44
"""For a random walk in one dimension."""


@internal
def _draw_gamma(chain: Chain, link: Link) -> bool:
    """Returns whether doubles could hold the draw.

    In the logarithm of t, a log-likelihood a log t - b t has slope a - b t and curvature -b t.
    """
    current, trial, axis = chain.current, chain.trial, link.axis
    shape = link.shape + (current.slope[axis] - current.curvature[axis])
    rate_times_t = link.rate * current.params[axis] - current.curvature[axis]
    if not 0.0 < shape < math.inf:
        return False
    trial.z[axis] += log_gamma_variate(chain, shape) - math.log(rate_times_t)
    call(chain.visit, (chain, trial))
    if trial.value == -math.inf:
        return False
    copy_record(current, trial)
    return True


@internal
def _walk(chain: Chain, link: Link) -> float:
    """Returns the chance that the proposal had."""
    current, trial = chain.current, chain.trial
    trial.z[link.axis] += link.stride * normal(chain)
    call(chain.visit, (chain, trial))
    chance = math.exp(min(trial.value - current.value, 0.0))
    if log_uniform(chain) < trial.value - current.value:
        copy_record(current, trial)
    if chain.is_tuning:
        link.stride *= math.exp((chance - _BEST_ACCEPTANCE) / math.sqrt(float(chain.done + 1)))
    return chance


@callback(CHAIN_TYPE, vectorise=False)
def run_gibbs(chain: Chain) -> None:
    while chain.done < chain.total and chain.visits > 0:
        accepted, is_lost = 0.0, False
        for j in range(view_at(chain.problem, PROBLEM_TYPE).count):
            link = chain.links[j]
            if link.axis >= 0:
                copy_record(chain.trial, chain.current)
                if not link.is_gamma:
                    accepted += _walk(chain, link)
                elif _draw_gamma(chain, link):
                    accepted += 1.0
                else:
                    is_lost = True
        record_draw(chain, accepted / chain.size, is_lost)
