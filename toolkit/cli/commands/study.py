import sys
from pathlib import Path
from typing import Any

import click

import ogive
from ogive.cli.cluster import connected, scheduler_option
from ogive.cli.options import Formula, assignments, chosen_family, formula_options, numbers
from ogive.cli.output import NEGATIVE_FINDING, json_option, show
from ogive.common.progress import tell


@click.command("study")
@click.option("--family", metavar="NAME", help="A name from `ogive families`, or a family's TOML file.")
@formula_options
@click.option(
    "--params",
    metavar="NAME=VALUE,...",
    multiple=True,
    required=True,
    help="The true parameters. Repeat it for each set.",
)
@click.option("--sizes", metavar="N,...", multiple=True, required=True, help="The sample sizes.")
@click.option("--replications", type=int, default=1000, show_default=True, help="Samples of each kind.")
@click.option(
    "--method",
    metavar="NAME,...",
    multiple=True,
    default=["mle"],
    show_default=True,
    help="Estimators: mle, mps, ols, wls, cvm, ad, rank_regression, bayes or gibbs.",
)
@click.option(
    "--censoring",
    metavar="SCHEME",
    multiple=True,
    default=["none"],
    show_default=True,
    help="type1:SHARE, type1:time=T, type2:SHARE, type2:failures=R, random:SHARE or "
    "'random:exponential(lam=0.5)', where SHARE is the share censored. 'progressive:3,0*4,2' lists the "
    "units withdrawn at each failure; or progressive:SHARE,at=first. hybrid1, hybrid2 and adaptive add a "
    "time, as in hybrid1:failures=R,time=T. Repeatable.",
)
@click.option(
    "--fix",
    metavar="NAME[=VALUE]",
    multiple=True,
    help="Hold a parameter at the truth, or a value. Repeatable.",
)
@click.option("--search", type=click.Choice(["global", "local"]), default="global", show_default=True)
@click.option(
    "--interval",
    type=click.Choice(["wald", "transformed", "profile", "bootstrap", "resampling", "none"]),
    default="wald",
    show_default=True,
)
@click.option("--level", type=float, default=0.95, show_default=True, help="Of the intervals.")
@click.option("--resamples", type=int, default=399, show_default=True, help="For each bootstrap interval.")
@click.option(
    "--prior",
    metavar="NAME=FAMILY(...)",
    multiple=True,
    help="For bayes and gibbs, as in 'lam=gamma(delta=5, lam=2)'. Repeat it for each parameter.",
)
@click.option(
    "--mcmc", metavar="NAME=N,...", help="For bayes and gibbs.  [default: draws=1000,warmup=400,chains=2]"
)
@click.option("--seed", type=int, help="By default a new one, which is reported.")
@click.option("--threads", type=int, help="By default, one for each core.")
@scheduler_option
@click.option(
    "--checkpoint",
    type=click.Path(dir_okay=False, path_type=Path),
    help="Keep the progress in this file. The same command then resumes a study that was stopped.",
)
@click.option("--format", "style", type=click.Choice(["text", "csv", "markdown", "latex", "json"]))
@json_option
def command(
    family: str | None,
    cdf: str | Formula | None,
    bounds: tuple[str, ...],
    support: str | None,
    params: tuple[str, ...],
    sizes: tuple[str, ...],
    method: tuple[str, ...],
    censoring: tuple[str, ...],
    fix: tuple[str, ...],
    prior: tuple[str, ...],
    mcmc: str | None,
    scheduler: str | None,
    style: str | None,
    as_json: bool,
    **options: Any,
) -> None:
    """Simulate samples, and report the bias, error and coverage of estimators.

    The exit status is 1 if some combination gave no estimate at all.

    \b
    Examples:
      ogive study --family weibull --params lam=1,gamma=2 --sizes 25,50 --seed 1
      ogive study --family weibull --params lam=1,gamma=2 --sizes 50 \\
          --method mle,mps --censoring type2:0.2 --checkpoint study.json
    """
    if as_json and style not in (None, "json"):
        raise click.UsageError(f"Give either --json or --format {style}.")
    style = "json" if as_json else style or "text"
    chosen = chosen_family(family, cdf, bounds, support)
    options |= {
        "truth": [chosen(**numbers([text])) for text in params],
        "sizes": [_whole("--sizes", text) for text in _separated(sizes)],
        "methods": _separated(method),
        "censoring": list(map(_scheme, censoring)),
        "fixed": _fixed(_separated(fix)),
        "priors": {name: _distribution(text) for name, text in assignments(prior).items()} or None,
        "mcmc": mcmc and {key: _whole("--mcmc", n) for key, n in assignments(mcmc.split(",")).items()},
    }
    with connected(scheduler) as executor:
        result = ogive.study(**options, executor=executor)
    if style == "csv" and options["seed"] is None:
        tell(f"seed {result.seed}")
    show(str(result) if style == "text" else getattr(result, f"to_{style}")().rstrip("\n"))
    if not all(row["used"] for row in result.rows):
        sys.exit(NEGATIVE_FINDING)


def _separated(texts: tuple[str, ...]) -> list[str]:
    return [part.strip() for text in texts for part in text.split(",")]


def _whole(option: str, text: str) -> int:
    try:
        return int(text)
    except ValueError:
        raise click.UsageError(f"{option} takes whole numbers, not {text!r}.") from None


def _fixed(texts: list[str]) -> list[str] | dict[str, float]:
    return numbers(texts) if any("=" in text for text in texts) else texts


def _scheme(text: str) -> "str | ogive.Distribution":
    kind, _, rest = text.partition(":")
    return _distribution(rest) if kind.strip() == "random" and "(" in rest else text


def _distribution(text: str) -> "ogive.Distribution":
    name, opening, values = text.strip().rpartition("(")
    if not (opening and values.endswith(")")):
        raise click.UsageError(f"Expected a distribution such as 'gamma(delta=5, lam=2)', not {text!r}.")
    return ogive.family(name.strip())(**numbers([values[:-1]]))
