"""The words by which papers speak of each quantity."""

import re

_RATE = r"(?:hazard|failure)(?: rate)?"
_WORDS = {
    "cum_hazard": rf"(?:cumulative|integrated) {_RATE}|\bchr?f\b",
    "rev_hazard": rf"(?:reversed?|retro|inverse)[- ]{_RATE}|\brhr?f\b",
    "mean_past_life": r"mean (?:inactivity|waiting|past|idle|reversed? residual)(?: life)?|\bm(?:it|wt|pl)\b",
    "mean_residual_life": r"(?:mean|expected) (?:residual|remaining)|life expectancy|\bmrlf?\b",
    "median_deviation": r"(?:mean )?(?:absolute )?deviations? \w+ the median|median deviation",
    "mean_deviation": r"mean (?:absolute )?deviation|deviations? (?:about|from|around) the mean",
    "incomplete_moment": r"(?:incomplete|partial) (?:\w+ )?(?:moment|mean)",
    "conditional_moment": r"conditional (?:\w+ )?moment|vitality",
    "l_moment": r"\bl ?-+ ?moment",
    "mgf": r"(?:moment[- ])?generating function|\bmgf\b",
    "renyi_entropy": r"r[eé] ?nyi(?:'?s)?(?: entropy)?",
    "tsallis_entropy": r"tsallis(?:'s?)?(?: entropy)?|q ?-+ ?entropy",
    "entropy": r"shannon|entropy",
    "lorenz": r"lorenz",
    "bonferroni": r"bonferroni",
    "stress_strength": r"stress|strength",
    "bowley_skewness": r"(?:bowley|galton)\S*(?: skewness)?",
    "moors_kurtosis": r"moors\S*(?: kurtosis)?",
    "skewness": r"skewness",
    "kurtosis": r"kurtosis",
    "cv": r"coefficients? of variation",
    "variance": r"(?<!co)variance(?!-)",
    "median": r"median",
    "mode": r"\bmode\b|\bmodal\b",
    "quantile": r"quantile|percentile|inver(?:ting|sion|se (?:cdf|distribution f|transf))|\bqf\b|at.risk",
    "asymptotic": r"asymptotic",
    "order": r"order statistic|smallest|largest|\bm(?:in|ax)imum of|to fail",
    "mean": r"\bmean\b|expected value|expectation|first (?:raw )?moment",
    "moment": r"moments?\b",
    "hazard": r"hazard|failure rate|force of mortality|\bhrf?\b",
    "sf": r"surviv|reliability|\bsf\b",
    "pdf": r"densit|\bp\.?d\.?f\b",
    "cdf": r"distribution function|cumulative|\bc\.?d\.?f\b",
    "loglik": r"log ?-* ?likelihood",
    "score": r"\bscores?\b|(?:likelihood|normal|estimating) equations|first (?:partial )?derivatives",
    "profile": r"\bmles?\b|maximum[- ]likelihood",
    "likelihood": r"likelihood",
    "fisher": r"(?:fisher|expected)\S* information|expectations?",
    "hessian": r"hessian|second[- ](?:order )?(?:partial )?(?:derivatives|ones)|information",
}
"""In order: each takes its words away from those after it."""


def cues_in(words: str) -> list[str]:
    """The quantities that some prose speaks of. "order" and "asymptotic" qualify others."""
    found, words = [], words.lower()
    for name, pattern in _WORDS.items():
        words, count = re.subn(pattern, " ", words)
        found += [name] * bool(count)
    return found
