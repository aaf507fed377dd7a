"""Tables 2 to 4 of Selim's paper on the inverse generalized power Weibull distribution, recomputed.

Run `python examples/selim.py`. The printed values are model-transcribed from a scan of the paper.
"""

import time
from pathlib import Path

import ogive

MODELS = {
    "IE": "inv_exponential",
    "IR": "inv_rayleigh",
    "IW": "inv_weibull",
    "INH": "inv_nadarajah_haghighi",
    "IGPW": "inv_gen_power_weibull",
}
SIZES = (25, 50, 100)
# (alpha, lam, theta): the MSE of each, at each size
TABLE_2 = {
    (0.5, 0.5, 0.5): (0.2708, 0.0169, 0.3979, 0.0834, 0.0162, 0.2890, 0.0706, 0.0151, 0.2621),
    (1.0, 0.5, 0.5): (0.9698, 0.3349, 0.1144, 0.7509, 0.2783, 0.0868, 0.4699, 0.1865, 0.0705),
    (1.5, 0.5, 0.5): (0.6715, 0.7987, 0.1129, 0.2145, 0.3303, 0.1036, 0.2217, 0.3096, 0.0410),
    (0.5, 1.0, 0.5): (0.0797, 0.2063, 0.5093, 0.0445, 0.1355, 0.4508, 0.0523, 0.0930, 0.4220),
    (0.5, 1.5, 0.5): (0.0772, 0.7335, 0.4802, 0.0453, 0.5282, 0.4562, 0.0403, 0.3793, 0.3218),
    (0.5, 0.5, 1.0): (0.1727, 0.0142, 0.3131, 0.1145, 0.0129, 0.3044, 0.0836, 0.0102, 0.1863),
    (0.5, 0.5, 1.5): (0.3400, 0.0198, 0.4910, 0.2845, 0.0168, 0.3666, 0.1592, 0.0139, 0.2545),
}
# Each parameter's estimate and standard error
TABLE_3 = {
    ("kevlar", "IE"): {"lam": (0.6248, 0.0716)},
    ("kevlar", "IR"): {"lam": (0.0395, 0.0045)},
    ("kevlar", "IW"): {"lam": (0.8625, 0.1089), "theta": (0.7585, 0.0540)},
    ("kevlar", "INH"): {"alpha": (0.5130, 0.0594), "lam": (2.6070, 0.7020)},
    ("kevlar", "IGPW"): {"alpha": (0.2356, 0.0327), "lam": (12.3717, 4.6809), "theta": (2.0876, 0.2692)},
    ("bladder", "IE"): {"lam": (2.4847, 0.2200)},
    ("bladder", "IR"): {"lam": (0.6174, 0.0545)},
    ("bladder", "IW"): {"lam": (2.4311, 0.2192), "theta": (0.7520, 0.0424)},
    ("bladder", "INH"): {"alpha": (0.5064, 0.0480), "lam": (10.5947, 2.3220)},
    ("bladder", "IGPW"): {"alpha": (0.4435, 0.0482), "lam": (15.7165, 4.8326), "theta": (1.2110, 0.1023)},
}
STATISTICS = ("K-S", "W*", "A*", "-L", "AIC", "CAIC", "BIC", "HQIC")
TABLE_4 = {
    ("kevlar", "IE"): (0.2899, 1.2059, 6.8516, 163.1015, 328.203, 328.257, 330.5337, 329.1344),
    ("kevlar", "IR"): (0.7940, 2.0476, 10.9515, 345.9147, 693.8294, 693.8834, 696.1601, 694.7608),
    ("kevlar", "IW"): (0.1886, 0.9166, 5.3388, 153.5393, 311.0787, 311.2431, 315.7401, 312.9416),
    ("kevlar", "INH"): (0.1798, 0.5652, 3.3981, 144.5465, 293.0930, 293.2574, 297.7545, 294.9560),
    ("kevlar", "IGPW"): (0.1841, 0.3082, 1.8968, 132.0617, 270.1234, 270.4568, 277.1156, 272.9179),
    ("bladder", "IE"): (0.2311, 1.1139, 6.6074, 460.382, 922.765, 922.796, 925.617, 923.923),
    ("bladder", "IR"): (0.7502, 2.3754, 13.2264, 774.342, 1550.683, 1550.715, 1553.535, 1551.842),
    ("bladder", "IW"): (0.1408, 0.7443, 4.5464, 444.001, 892.002, 892.098, 897.706, 894.319),
    ("bladder", "INH"): (0.1636, 0.3565, 2.2844, 431.059, 866.118, 866.214, 871.822, 868.436),
    ("bladder", "IGPW"): (0.1364, 0.3368, 2.1713, 426.910, 859.819, 860.013, 868.375, 863.296),
}


def table_2() -> None:
    family, started = ogive.family(MODELS["IGPW"]), time.perf_counter()
    truths = [family(alpha=alpha, lam=lam, theta=theta) for alpha, lam, theta in TABLE_2]
    rows = ogive.study(truths, SIZES, 1000, seed=1).rows
    print(
        f"Table 2: mean square errors, from 21 cells of 1,000 fits in {time.perf_counter() - started:.1f} s"
    )
    print("alpha, lam, theta    n  of       printed  recomputed    MC error  median |error|  with no MLE")
    for row, printed in zip(rows, (mse for line in TABLE_2.values() for mse in line), strict=True):
        print(
            f"{tuple(row['truth'].values())!s:17} {row['n']:4}  {row['param']:6} {printed:9.4f} "
            f"{row['mse']:11.4g} {row['mse_se']:11.2g} {row['median_abs_error']:15.3g} "
            f"{row['no_finite_mle'] / row['replications']:12.1%}"
        )
    print("Where some samples have no MLE it has no MSE either: these figures describe the other samples.")
    print("lam and theta only shift and scale log x, so the five sets with alpha = 0.5 must agree on alpha.")


def tables_3_and_4() -> None:
    fits = {
        (data, model): ogive.family(MODELS[model]).fit(
            ogive.read_data(Path(__file__).with_name(f"{data}.csv"))
        )
        for data, model in TABLE_3
    }
    print(f"\nTable 3: estimates (standard errors)\n{'printed':>40}{'recomputed':>24}")
    for (data, model), fit in fits.items():
        for name, (value, error) in TABLE_3[data, model].items():
            pairs = f"{value:.4f} ({error:.4f})", f"{fit.params[name]:.4f} ({fit.se[name]:.4f})"
            print(f"{data:8}{model:5}{name:6}{pairs[0]:>21}{pairs[1]:>24}  {fit.status}")
    print("\nTable 4: goodness of fit\n" + " " * 23 + "".join(f"{name:>10}" for name in STATISTICS))
    for (data, model), fit in fits.items():
        gof = fit.gof()
        ours = gof["ks"], gof["w_star"], gof["a_star"], -fit.loglik, fit.aic, fit.aicc, fit.bic, fit.hqic
        for label, values in (
            (f"{data:8}{model:5}printed", TABLE_4[data, model]),
            (" " * 13 + "recomputed", ours),
        ):
            print(f"{label:23}" + "".join(f"{value:10.4f}" for value in values))
    print("Neither printed IGPW fit is a maximum of the likelihood.")


if __name__ == "__main__":
    table_2()
    tables_3_and_4()
