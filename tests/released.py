"""A description of the public interface, and the ways in which a later one breaks it.

`python tests/released.py` adds the installed version to released.json. Run it once for each release.
"""

import inspect
import json
from enum import Enum
from pathlib import Path
from tempfile import TemporaryDirectory

import click

import ogive
from ogive.cli import main

RECORD = Path(__file__).with_suffix(".json")
PAPER = """
format = 1
title = "A paper"
family = "exponential"

[[formula]]
quantity = "mean"
printed = "lam"
"""

# The other classes' constructors take private records: users get their instances from calls.
_CONSTRUCTIBLE = ("Data", "DataError")
_PROTOCOLS = ("__call__", "__len__", "__iter__", "__getitem__", "__contains__", "__bool__", "_repr_html_")
_POSITIONAL = ("positional_only", "positional_or_keyword", "var_positional")
_VARIADIC = ("var_positional", "var_keyword")


def specimens(folder):
    """One of each kind of object that public calls return. The labels stay, even if a class is renamed."""
    family = ogive.family("exponential")
    dist = family(lam=2)
    data = ogive.Data(dist.rvs(20, seed=1))
    fit = family.fit(data)
    (folder / "paper.toml").write_text(PAPER, "utf-8")
    paper = ogive.check_paper(folder / "paper.toml")
    (folder / "paper.tex").write_text(r"\[ AIC = 2k \]", "utf-8")
    manuscript = ogive.check_paper(folder / "paper.tex", family=family)
    formula = ogive.check(family, "mean", "lam")
    printed = ogive.check_fit(family, data, {"lam": "1.0"})
    return {
        "Family": family,
        "Distribution": dist,
        "HazardShape": dist.hazard_shape(),
        "Data": data,
        "DataError": ogive.DataError("message"),
        "Fit": fit,
        "Maximum": fit.maxima[0],
        "Fits": family.fit_many(dist.rvs((2, 20), seed=1)),
        "Status": fit.status,
        "Interval": fit.interval("hazard", 1.0),
        "Profile": fit.profile("lam"),
        "Bootstrap": fit.bootstrap(50, seed=1),
        "GoodnessOfFit": fit.gof(),
        "RatioTest": ogive.lr_test(fit, ogive.family("weibull").fit(data)),
        "Comparison": ogive.compare(data, [family]),
        "Regression": ogive.regress(family, data, {"age": range(20)}, "age"),
        "Posterior": family.posterior(data, {"lam": dist}, seed=1),
        "Study": ogive.study(dist, 10, 10, seed=1, progress=False),
        "FormulaCheck": formula,
        "Counterexample": formula.counterexample,
        "FitCheck": printed,
        "Figure": printed.figures[0],
        "PaperCheck": paper,
        "Item": paper.items[0],
        "Skipped": manuscript.skipped[0],
    }


def interface(objects):
    """Each public name, with the facts about it on which a caller can rely."""
    names = {}
    for module in (ogive, ogive.plot):
        for name in module.__all__:
            value = getattr(module, name)
            names[f"{module.__name__}.{name}"] = facts = described(value)
            if name in _CONSTRUCTIBLE:
                facts["parameters"] = _parameters(value)
    names["ogive.__version__"] = described(ogive.__version__)
    for label, specimen in objects.items():
        names[label] = described(type(specimen))
        for name in members(specimen):
            is_method = callable(getattr(type(specimen), name, None))
            names[f"{label}.{name}"] = described(getattr(specimen, name) if is_method else None)
    return names | commands(main, "$ ogive")


def members(specimen):
    """Without what a built-in base gives, which depends on Python's version."""
    if isinstance(specimen, Enum):
        return []
    bases = [base for base in type(specimen).__mro__ if base.__module__ == "builtins"]
    return [
        name
        for name in dir(specimen)
        if (name in _PROTOCOLS or not name.startswith("_")) and not any(name in dir(base) for base in bases)
    ]


def described(value):
    if inspect.isroutine(value):
        return {"is": "function", "parameters": _parameters(value)}
    if not inspect.isclass(value):
        return {"is": "attribute"}
    bases = [base for base in value.__mro__[1:-1] if base.__module__ == "builtins" or _is_exported(base)]
    facts = {"is": "class", "bases": [base.__name__ for base in bases]}
    if issubclass(value, Enum):
        facts["members"] = [f"{member.name}={member.value}" for member in value]
    if issubclass(value, tuple):
        facts["fields"] = list(value._fields)  # one more would break unpacking
    return facts


def _is_exported(kind):
    return getattr(ogive, kind.__name__, None) is kind


def _parameters(function):
    """The name, kind and default of each. The default is text, or None if there is none."""
    return [
        [each.name, each.kind.name.lower(), None if each.default is each.empty else repr(each.default)]
        for each in inspect.signature(function).parameters.values()
    ]


def commands(command, path):
    context = click.Context(command, help_option_names=main.context_settings["help_option_names"])
    names = {path: {"is": "command"}}
    place = 0
    for parameter in command.get_params(context):
        info = parameter.to_info_dict()
        facts = {"is": "flag" if info.get("is_flag") else "value", "nargs": info["nargs"]}
        facts |= {key: True for key in ("required", "multiple") if info[key]}
        if not info["required"]:  # Click's versions spell "nothing" in several ways
            default = info["default"]
            facts["default"] = None if default is None or default is False or default == () else repr(default)
        if "choices" in info["type"]:
            facts["choices"] = list(info["type"]["choices"])
        if isinstance(parameter, click.Argument):
            place += 1
            names[f"{path} <{place}>"] = facts | {"shown": parameter.human_readable_name}
        else:
            first, *others = [*sorted(parameter.opts, key=len, reverse=True), *parameter.secondary_opts]
            names[f"{path} {first}"] = facts | {"spellings": others}
    if isinstance(command, click.Group):
        for name in command.list_commands(context):
            names |= commands(command.get_command(context, name), f"{path} {name}")
    return names


def breaks(released, current):
    """A sentence for each way in which a use of `released` would fail on `current`."""
    for name, old in released.items():
        if name not in current:
            yield f"{name} is gone"
        else:
            yield from (f"{name}: {change}" for change in _changes(old, current[name]))
    for name, facts in current.items():
        is_released_command = name.rpartition(" ")[0] in released
        if facts.get("required") and is_released_command and not released.get(name, {}).get("required"):
            yield f"{name} is newly required"


def _changes(old, new):
    for key, before in old.items():
        after = new.get(key)
        if key == "parameters":
            yield from _changed_parameters(before, after or [])
        elif key in ("bases", "members", "choices", "spellings"):
            yield from (f"{each} is gone from its {key}" for each in before if each not in (after or []))
        elif key != "required" and before != after:
            yield f"{key!r} was {before!r}, and is {after!r}"


def _changed_parameters(old, new):
    places = {name: place for place, (name, _, _) in enumerate(new)}
    for place, (name, kind, default) in enumerate(old):
        if name not in places:
            yield f"{name} is gone"
            continue
        _, new_kind, new_default = new[places[name]]
        if new_kind != kind and (new_kind != "positional_or_keyword" or kind in _VARIADIC):
            yield f"{name} was {kind}, and is {new_kind}"
        elif kind in _POSITIONAL and places[name] != place:
            yield f"{name} has moved"
        if default is not None and new_default != default:
            yield f"{name} had the default {default}, and has {new_default or 'none'}"
    known = {name for name, _, _ in old}
    for name, kind, default in new:
        if name not in known and default is None and kind not in _VARIADIC:
            yield f"{name} is newly required"


def record(folder):
    releases = json.loads(RECORD.read_text("utf-8")) if RECORD.exists() else {}
    if ogive.__version__ in releases:
        raise SystemExit(f"{ogive.__version__} is already recorded, and a release does not change")
    releases[ogive.__version__] = interface(specimens(folder))
    entries = []
    for version, names in releases.items():  # a name to a line, for the sake of diffs
        lines = ",\n".join(f"    {json.dumps(name)}: {json.dumps(facts)}" for name, facts in names.items())
        entries.append(f'  "{version}": {{\n{lines}\n  }}')
    RECORD.write_text("{\n" + ",\n".join(entries) + "\n}\n", "utf-8")


if __name__ == "__main__":
    with TemporaryDirectory() as scratch:
        record(Path(scratch))
