"""Print the tables of docs/performance.md. Run it on a quiet machine, with `make bench`."""

import argparse
import platform
from importlib.metadata import version

from cases import cases
from grid import SAMPLES, run_grid
from targets import run_targets


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=("targets", "grid"))
    parser.add_argument("--sizes", type=int, nargs="+", choices=SAMPLES, default=list(SAMPLES))
    options = parser.parse_args()
    packages = ("numpy", "numba", "scipy", "surpyval", "lifelines", "jax")
    print(f"Python {platform.python_version()}, " + ", ".join(f"{name} {version(name)}" for name in packages))
    if options.only != "grid":
        run_targets(cases())
    if options.only != "targets":
        run_grid(cases(), options.sizes)


if __name__ == "__main__":
    main()
