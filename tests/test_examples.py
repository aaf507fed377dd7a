import runpy
from pathlib import Path

import pytest


@pytest.mark.parametrize(
    ("script", "figures"),
    [
        ("pal", ["7.78824", "146.182", "1.31685", "141.332", "9.70", "p = 0.0018", "p = 0.53"]),
        ("flaih", ["3.0856", "1.7737", "-172.4966", "82.41", "8.4168", "23.9025", "2.4452", "-239.74"]),
        ("khan", ["10.50587", "39.06118", "0.9975634", "17.59895", "40.58428", "529.591", "100.43"]),
    ],
)
def test_a_script_prints_the_true_values(script, figures, capsys):
    runpy.run_path(str(Path(__file__).parents[1] / "examples" / f"{script}.py"), run_name="__main__")
    printed = capsys.readouterr().out
    assert [figure for figure in figures if figure not in printed] == []
