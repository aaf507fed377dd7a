"""Print the tables of docs/performance.md. Run it on a quiet machine, with `make bench`."""

import argparse
import platform
from importlib.metadata import version

from across import run_across
from cases import SAMPLES, cases


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=("targets", "grid", "across", "regression"))
    parser.add_argument("--sizes", type=int, nargs="+", choices=SAMPLES, default=list(SAMPLES))
    options = parser.parse_args()
    packages = [
        "numpy",
        "numba",
        "scipy",
        *(() if options.only == "across" else ("surpyval", "lifelines", "jax")),
    ]
    print(f"Python {platform.python_version()}, " + ", ".join(f"{name} {version(name)}" for name in packages))
    # The table across families needs no peer but SciPy, so the others are imported only for their own.
    if options.only in (None, "targets"):
        from targets import run_targets

        run_targets(cases())
    if options.only in (None, "grid"):
        from grid import run_grid

        run_grid(cases(), options.sizes)
    if options.only in (None, "across"):
        run_across()
    if options.only in (None, "regression"):
        from regression import SIZES, run_regression

        run_regression(list(SIZES))


if __name__ == "__main__":
    main()
