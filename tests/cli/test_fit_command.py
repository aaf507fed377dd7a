import json
import os
import queue
import signal
import subprocess
import sys
from html.parser import HTMLParser

import click
import numpy as np
import pytest

import ogive
from ogive.cli import main
from ogive.common import progress

HOSTILE = '<script>alert(1)</script>$\\bad{$\x1b[31m"'
PUMPS = "site,hours,failed\na,3,1\nb,10,1\na,5,1\nb,30,0\na,8,0\nb,20,1\n"


def fitted(run, *arguments, stdin=PUMPS, family="exponential"):
    return run("fit", "-", "--family", family, *arguments, stdin=stdin)


def test_text_and_json(run):
    assert "6 observations, 2 censored, from column 'hours'" in fitted(run, "--event", "failed").stdout
    result = fitted(run, "--event", "failed", "--json", "--level", "0.9", stdin="Pump trial\n" + PUMPS)
    document = json.loads(result.stdout)
    assert (document["n"], document["censored"], document["status"]) == (6, 2, "converged")
    assert document["params"]["lam"] == pytest.approx(4 / 76)
    assert document["intervals"]["lam"] == pytest.approx([(4 + z * 2 * 1.644853627) / 76 for z in (-1, 1)])
    assert "note: skipped line 1" in result.stderr


def test_groups(run):
    result = fitted(run, "--event", "failed", "--by", "site", "--json")
    groups = json.loads(result.stdout)["groups"]
    assert [(each["group"], each["n"], each["censored"]) for each in groups] == [("a", 3, 1), ("b", 3, 1)]
    assert [each["params"]["lam"] for each in groups] == pytest.approx([2 / 16, 2 / 60])


def test_a_bad_group_is_named_by_its_line_and_spares_the_others(run):
    result = fitted(run, "--event", "failed", "--by", "site", stdin=PUMPS.replace("b,20", "b,-20"))
    assert result.exit_code == 1
    assert "b: line 7" in result.stdout and "0.125" in result.stdout


def test_methods_and_intervals(run, dataset):
    times = dataset("ball_bearings")
    stdin, family = "\n".join(map(str, times)), ogive.family("weibull")
    for method, interval, options in [
        ("mle", "profile", {}),
        ("mps", "bootstrap", {"replications": 200, "seed": 1}),
    ]:
        flags = [
            f"--{name}={value}" for name, value in {"method": method, "interval": interval, **options}.items()
        ]
        document = json.loads(fitted(run, *flags, "--json", stdin=stdin, family="weibull").stdout)
        expected = family.fit(times, method=method).confint(0.95, interval, **options)
        np.testing.assert_equal(document["intervals"], expected)
        assert (document["aic"] is None) == (method != "mle")


@pytest.mark.parametrize(
    ("arguments", "stdin", "words"),
    [
        ([], PUMPS, "--event failed"),
        ([], "t\n\n3\n-4\n", "standard input: line 4, column 't': -4.0 is outside"),
        ([], "t\n3\n0\n", "write <t in its cell"),
        (["--column", "huors"], PUMPS, "Did you mean 'hours'"),
        (["--colunm", "hours"], PUMPS, "--column"),
        (["--level", "95"], "3\n4\n", "between 0 and 1"),
        (["--seed", "1"], "3\n4\n", "bootstrap"),
        (["--skip", "x"], "3\n4\n", "numbered from 1"),
        (["--encoding", "zlib"], "3\n4\n", "unknown encoding"),
        (["--plot", "data.csv"], "3\n4\n", "must end in .png"),
        (["--report", "no/such/folder.html"], "3\n4\n", "no folder"),
    ],
)
def test_bad_input(run, arguments, stdin, words):
    result = fitted(run, "--json", *arguments, stdin=stdin)
    assert (result.exit_code, result.stdout) == (2, "")
    assert words in result.stderr


class Page(HTMLParser):
    def __init__(self, source):
        super().__init__()
        self.tags, self.addresses, self.text = [], [], ""
        self.feed(source)

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)
        self.addresses += [value for name, value in attributes if name in ("src", "href")]

    def handle_data(self, data):
        self.text += data


def test_files_are_written_and_hostile_names_stay_text(run, tmp_path):
    cell = '"' + HOSTILE.replace('"', '""') + '"'
    stdin = PUMPS.replace("hours", cell).replace("\na,", f"\n{cell},")
    plot, report = tmp_path / "fit.png", tmp_path / "fit.html"
    result = fitted(run, "--event=failed", "--by=site", f"--plot={plot}", f"--report={report}", stdin=stdin)
    assert result.exit_code == 0
    assert "\\x1b[31m" in result.stdout and "\x1b" not in result.output
    assert plot.read_bytes().startswith(b"\x89PNG")
    page = Page(report.read_text("utf-8"))
    assert "script" not in page.tags and "math" in page.tags
    assert HOSTILE.replace("\x1b", "\\x1b") in page.text and "6 observations, 2 censored" in page.text
    assert len(page.addresses) == 7 and all(each.startswith("data:image/") for each in page.addresses)


def test_without_matplotlib(run, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib", None)
    refused = fitted(run, "--plot", tmp_path / "fit.png", stdin="3\n4\n")
    assert refused.exit_code == 2 and "pip install matplotlib" in refused.stderr
    result = fitted(run, "--report", tmp_path / "fit.html", "--save", tmp_path / "fit.json", stdin="3\n4\n")
    assert "no plots" in result.stderr and "0.285714" in (tmp_path / "fit.html").read_text("utf-8")
    assert ogive.load(tmp_path / "fit.json").params["lam"] == pytest.approx(2 / 7)


def test_notebook_displays():
    family = ogive.define("1 - exp(-x/mean)", name='my "family"\n<b>')
    shown, described = Page(family.fit([3.0, 5.0])._repr_html_()), Page(family._repr_html_())
    assert "b" not in shown.tags + described.tags
    assert 'my "family"\\n<b> fitted to 2 observations' in shown.text and "2.82843" in shown.text
    assert "mfrac" in described.tags
    assert "Φ(" in Page(ogive.family("lognormal")._repr_html_()).text
    assert "invalid_data" in family.fit_many([["a"]])[0]._repr_html_()


def test_every_command_has_an_example_and_a_slip_gets_a_suggestion(run):
    for name in main.list_commands(click.Context(main)):
        assert f"  ogive {name}" in run(name, "--help").stdout
    assert "Did you mean fit?" in run("fti").stderr
    assert "Did you mean weibull?" in fitted(run, family="wiebull").stderr


def test_long_work_shows_progress(monkeypatch):
    told = queue.Queue()
    monkeypatch.setattr(progress, "tell", told.put)
    monkeypatch.setattr(progress, "_LINE_AFTER_SECONDS", 0.0)
    monkeypatch.setattr(progress, "_LINE_EVERY_SECONDS", 0.01)
    with progress.progress("fitting", 10) as advance:
        advance(3)
        assert any(told.get(timeout=60).startswith("fitting: 3 of 10") for _ in range(1000))


def python(code, *arguments, **options):
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    return subprocess.Popen([sys.executable, "-c", code, *map(str, arguments)], **pipes, **options)


def test_a_warm_fit_is_quiet_and_imports_nothing_heavy(run, tmp_path):
    (path := tmp_path / "times.csv").write_text("3\n4\n")
    run("fit", path, "--family", "exponential")
    code = "import sys; from ogive.cli import main; main(standalone_mode=False); print(*sys.modules)"
    out, err = python(code, "fit", path, "--family", "exponential").communicate()
    heavy = {"sympy", "scipy.special", "pandas", "matplotlib", "openpyxl", "rich", "charset_normalizer"}
    assert err == "" and "converged" in out and not heavy & set(out.split())


STUCK = """
import hashlib, logging
from ogive.cli.interrupts import interruptible
from ogive.cli.progress import announcing
with interruptible(), announcing():
    for name in "ab":
        logging.getLogger("ogive").info("compiling " + name, extra={"is_progress": True})
    print(flush=True)
    hashlib.pbkdf2_hmac("sha256", b"", b"", 2**31 - 1)  # like a kernel, it heeds no signal
"""


@pytest.mark.skipif(os.name != "posix", reason="sends a signal")
def test_ctrl_c_stops_compiled_code():
    with python(STUCK, preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)) as process:
        try:
            process.stdout.readline()
            process.send_signal(signal.SIGINT)
            assert process.wait(60) == 130
        finally:
            process.kill()
        assert process.stderr.read() == "compiling (on first use only) ...\ninterrupted\n"
