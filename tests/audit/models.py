"""Random families of up to six parameters, each as text for ogive and as a function for mpmath."""

import re
from contextlib import nullcontext
from functools import cached_property
from typing import NamedTuple

import pytest
from mpmath import mp

import ogive
from audit.tails import DIGITS, Tails, exp, from_either, from_log_hazard, from_logit, log_sum, loglik


def _lognormal(x, m, v):
    z = (mp.log(x) - m) / v
    return from_either(mp.log(mp.ncdf(z)), mp.log(mp.ncdf(-z)))


def _raised(law, a):
    return from_log_hazard(law.log_hazard + mp.log(a))


def _transmuted(law, t):
    return from_either(
        law.below + log_sum(law.below, mp.log(1 + t) + law.above),
        law.above + log_sum(law.above, mp.log(1 - t) + law.below),
    )


def _poisson(law, r):
    def log_rise(log):
        return log + mp.log(r) if log < -1e4 else mp.log(-mp.expm1(-r * exp(log)))

    whole = log_rise(mp.zero)
    return from_either(log_rise(law.below) - whole, log_rise(law.above) - whole - r * exp(law.below))


def _mixed(one, other, p):
    return from_either(*(log_sum(mp.log(p) + a, mp.log1p(-p) + b) for a, b in zip(one, other, strict=True)))


BASELINES = {
    "1 - exp(-x/s)": lambda x, s: from_log_hazard(mp.log(x / s)),
    "1 - exp(-(x/s)**c)": lambda x, s, c: from_log_hazard(c * mp.log(x / s)),
    "exp(-(s/x)**c)": lambda x, s, c: from_log_hazard(c * mp.log(s / x)).flipped(),
    "1 - 1/(1 + (x/s)**c)": lambda x, s, c: from_logit(c * mp.log(x / s)),
    "1 - (1 + x/s)**(-k)": lambda x, s, k: from_log_hazard(mp.log(k * mp.log1p(x / s))),
    "1 - exp(-k*(exp(x/s) - 1))": lambda x, s, k: from_log_hazard(mp.log(k * mp.expm1(x / s))),
    "Phi((log(x) - m)/v)": _lognormal,
}
GENERATORS = {
    "(G)**a": lambda law, a: _raised(law.flipped(), a).flipped(),
    "1 - (1 - (G))**b": _raised,
    "(G)/((G) + o*(1 - (G)))": lambda law, o: from_logit(law.logit - mp.log(o)),
    "1/(1 + ((1 - (G))/(G))**d)": lambda law, d: from_logit(d * law.logit),
    "1 - exp(-((G)/(1 - (G)))**w)": lambda law, w: from_log_hazard(w * law.logit),
    "(G)*(1 + t - t*(G))": _transmuted,
    "(1 - exp(-r*(G)))/(1 - exp(-r))": _poisson,
}
CURE = "(1 - q)*(G)"
PAIRS = {
    "p*(G) + (1 - p)*(H)": _mixed,
    "1 - (1 - (G))*(1 - (H))": lambda one, other: from_log_hazard(log_sum(one.log_hazard, other.log_hazard)),
}
_BOUNDS = {"m": "(-inf, inf)", "t": "[-1, 1]", "p": "(0, 1)", "q": "[0, 1)", "u": "(-inf, inf)"}
_LETTER = re.compile(r"\b([a-wyz]\d?)\b")


class Formula(NamedTuple):
    text: str
    tails: object
    """A function of x and a mapping of the parameters."""
    inside: "Formula | None" = None
    """A formula that this one holds, as a member or as a limit."""


def baseline(text, suffix=""):
    names = list(dict.fromkeys(_LETTER.findall(text)))
    return Formula(
        _LETTER.sub(rf"\g<1>{suffix}", text),
        lambda x, at: BASELINES[text](x, **{name: at[name + suffix] for name in names}),
    )


def generated(text, inner):
    name = _LETTER.search(text)[1]
    holds_inner = name != "w"
    return Formula(
        text.replace("G", inner.text),
        lambda x, at: GENERATORS[text](inner.tails(x, at), at[name]),
        inner if holds_inner else None,
    )


def cured(inner):
    def tails(x, at):
        return _mixed(Tails(-mp.inf, mp.zero), inner.tails(x, at), at["q"])

    return Formula(CURE.replace("G", inner.text), tails, inner)


def paired(text, one, other):
    def tails(x, at):
        return PAIRS[text](one.tails(x, at), other.tails(x, at), *[at["p"]] if "p" in at else [])

    return Formula(text.replace("G", one.text).replace("H", other.text), tails, one)


def shifted(inner):
    return Formula(re.sub(r"\bx\b", "(x - u)", inner.text), lambda x, at: inner.tails(x - at["u"], at), inner)


class Model:
    def __init__(self, formula):
        self.formula, self.names = formula, set(_LETTER.findall(formula.text))

    @cached_property
    def family(self):
        bounds = {name: _BOUNDS[name[0]] for name in sorted(self.names) if name[0] in _BOUNDS}
        support = "u" if "u" in self.names else 0, None
        with pytest.warns(ogive.OgiveWarning, match="stays below 1") if "q" in self.names else nullcontext():
            return ogive.define(self.formula.text, bounds=bounds, support=support)

    @cached_property
    def smaller(self):
        return self.formula.inside and Model(self.formula.inside)

    def loglik(self, data, params):
        with mp.workdps(DIGITS):
            at = {name: mp.mpf(value) for name, value in params.items()}
            return loglik(lambda x: self.formula.tails(x, at), data, at.get("u", 0))


def random_model(rng):
    """A baseline under up to three generators, a mixture, competing risks, a cure model or a threshold."""

    def pick(options):
        return list(options)[rng.integers(len(options))]

    def composed(depth):
        formula = baseline(pick(BASELINES))
        for text in rng.choice(list(GENERATORS), depth, replace=False):
            formula = generated(str(text), formula)
        return formula

    kind = rng.random()
    if kind < 0.55:
        return Model(composed(pick([1, 1, 2, 2, 2, 3])))
    if kind < 0.8:
        return Model(paired(pick(PAIRS), composed(pick([0, 0, 0, 1])), baseline(pick(BASELINES), "2")))
    return Model((shifted if kind < 0.93 else cured)(composed(pick([0, 0, 1]))))
