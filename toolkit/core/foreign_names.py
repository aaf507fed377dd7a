"""What SciPy, R and other packages call the shipped families. Their parameters differ, so these are hints."""

import re

_ELSEWHERE = {
    "birnbaum_saunders": "fatiguelife bisa bs",
    "burr12": "burrxii singhmaddala",
    "exp_exponential": "genexp",
    "exp_weibull": "exponweib expweibull exponentiatedweibull",
    "exponential": "expon exp",
    "gen_gamma": "gengammaorig generalizedgamma generalisedgamma stacy",
    "gen_pareto": "genpareto gpd",
    "gev": "genextreme generalizedextremevalue generalisedextremevalue",
    "gamma": "erlang chi2 chisq",
    "gumbel": "gumbelr lev",
    "inv_exponential": "invexp",
    "inv_gaussian": "invgauss wald inversegaussian",
    "inv_weibull": "invweibull frechet inverseweibull",
    "lindley": "lind",
    "logistic": "logis",
    "loglogistic": "fisk llogis",
    "lognormal": "lognorm lnorm",
    "lomax": "paretoii pareto2",
    "normal": "norm gaussian",
    "power_function": "powerlaw",
    "prentice_gamma": "prentice generalizedgammaprentice",
    "uniform": "unif",
    "weibull2": "weibullmin weibull weibull2p wbl",
    "weibull3": "weibull3p",
}
_OURS = {theirs: ours for ours, names in _ELSEWHERE.items() for theirs in names.split()}
_FALSE_FRIENDS = {
    "weibullmax": "SciPy's weibull_max is of negative values: fit weibull2 to minus the data",
    "gumbell": "gumbel is that of maxima: for minima, fit it to minus the data",
    "sev": "gumbel is that of maxima: for minima, fit it to minus the data",
    "burr": "R's burr is burr12 here, but SciPy's is of type III, which is not shipped",
    "genexpon": "SciPy's genexpon is not shipped, and exp_exponential is another family",
    "gengamma": "SciPy's gengamma is gen_gamma here, and flexsurv's is prentice_gamma",
    "invgamma": "the inverse gamma is not shipped: fit gamma to the reciprocals of the data",
}


def bare(name: str) -> str:
    """Without case, spaces or punctuation."""
    return re.sub(r"[\W_]+", "", name.casefold())


def hint_for(name: str, shipped: list[str]) -> str:
    """A sentence on what this name is here, or ''. R's d, p, q and r before a name are allowed for."""
    plain = bare(re.sub(r"^\w+::|^(scipy\.)?stats\.|Fitter$", "", name.strip()))
    for word in (plain, *re.findall(r"^[dpqr](.+)", plain)):
        if word in _FALSE_FRIENDS:
            return f"{_FALSE_FRIENDS[word]}."
        ours = _OURS.get(word) or next((each for each in shipped if bare(each) == word), None)
        if ours in shipped:
            return f"Here it is {ours}, whose parameters may differ: `ogive families` shows its CDF."
    return ""
