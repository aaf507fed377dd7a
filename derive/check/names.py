"""The names that papers usually give to each quantity."""

from collections.abc import Mapping

OF_X = {
    "F": "cdf",
    "f": "pdf",
    "S barF": "sf",
    "R": "sf rev_hazard cum_hazard",
    "s": "sf",
    "h": "hazard pdf",
    "H": "hazard cum_hazard cdf",
    "Lambda": "cum_hazard",
    "lam z Z hr hrf HR": "hazard rev_hazard",
    "r tau rho rh barh tildeh tilder": "hazard rev_hazard",
    "m mu e M MRL mrl": "mean_residual_life mean_past_life incomplete_moment",
    "barm barmu tildem tildemu MIT MWT MPL": "mean_past_life",
    "T J I phi Phi psi vartheta": "incomplete_moment conditional_moment",
    "L": "lorenz",
    "B": "bonferroni",
}
"""Names, and what each may be, for a function of the variable."""
OF_LETTER = {
    "Q VaR": "quantile",
    "M m phi": "mgf",
    "L": "lorenz",
    "B": "bonferroni",
    "I H R RE J T S E": "renyi_entropy tsallis_entropy",
}
"""For a function of another letter."""
ALONE = {
    "mu MTTF MTBF MTSF Mean mean m": "mean",
    "sigma Var var V Variance": "variance",
    "CV cv": "cv",
    "M m Me Md Med med Median median tildex tildemu": "median",
    "Mo Mode mode M x": "mode",
    "x X": "quantile",
    "skewness Skewness skew Skew SK Sk sk S CS gamma beta alpha": "skewness bowley_skewness",
    "kurtosis Kurtosis kurt Kurt KU Ku ku K CK gamma beta alpha": "kurtosis moors_kurtosis",
    "B": "bowley_skewness",
    "M": "moors_kurtosis",
    "delta D MD": "mean_deviation median_deviation",
    "H I eta S": "entropy renyi_entropy tsallis_entropy",
    "T": "tsallis_entropy",
    "R": "stress_strength",
}
"""For a number."""
_INDEXED = {
    "mu m M": "moment order_moment conditional_moment",
    "x t xi q": "quantile",
    "lam L": "l_moment",
    "f g": "order_pdf",
    "F G": "order_cdf",
    "H U": "hessian",
    "I J K i j": "neg_hessian fisher",
    "V Var var Cov cov Sigma": "asymptotic_cov",
}


def meanings(name: str, *tables: Mapping[str, str]) -> list[str]:
    """What a name may stand for in these tables, or in any, with the likeliest first."""
    rows = (row for table in tables or (OF_X, OF_LETTER, ALONE, _INDEXED) for row in table.items())
    return list(
        dict.fromkeys(kind for names, kinds in rows if name in names.split() for kind in kinds.split())
    )
