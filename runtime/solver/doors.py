"""Evaluating a sample at given parameters, for those that use the likelihood without the search."""

from ogive.runtime.jit import INTEGER, callback
from ogive.runtime.problem import PROBLEM_TYPE, Problem
from ogive.runtime.solver.newton import UNFINISHED
from ogive.runtime.solver.objective import add_terms, evaluate, find_input_error
from ogive.runtime.solver.spikes import prominence
from ogive.runtime.terms.sample import load


@callback(PROBLEM_TYPE, INTEGER, vectorise=False)
def load_sample(problem: Problem, index: int) -> None:
    load(problem, index)


@callback(PROBLEM_TYPE, vectorise=False)
def evaluate_loaded(problem: Problem) -> None:
    """Fill in `problem.trial` from its theta, in the kernels' coordinates."""
    add_terms(problem, problem.trial)
    find_input_error(problem, problem.trial)


@callback(PROBLEM_TYPE, vectorise=False)
def evaluate_in_chart(problem: Problem) -> None:
    """Fill in `problem.trial` from its z, in the solver's coordinates."""
    evaluate(problem, problem.trial)


@callback(PROBLEM_TYPE, vectorise=False)
def measure_prominence(problem: Problem) -> None:
    """Make the value of `problem.trial` the `prominence` at its theta, taken as a point on the way."""
    problem.trial.outcome = UNFINISHED
    problem.trial.value = prominence(problem, problem.trial)
