from pathlib import Path

import numpy as np
import pytest
from click.testing import CliRunner
from hypothesis import settings

from ogive.cli import main

EXAMPLES = Path(__file__).parents[1] / "examples"

# No deadline: the first example of a test may compile kernels.
settings.register_profile("ogive", derandomize=True, deadline=None, database=None, max_examples=25)
settings.load_profile("ogive")


@pytest.fixture(scope="session")
def dataset():
    """Loads a data set of examples/ by name."""
    return lambda name: np.loadtxt(EXAMPLES / f"{name}.csv", skiprows=1)


@pytest.fixture
def run():
    """Runs the command in this process. An exception that escapes it fails the test."""
    return lambda *arguments, stdin=None: CliRunner().invoke(
        main, list(map(str, arguments)), input=stdin, catch_exceptions=False
    )
