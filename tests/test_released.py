"""Every released name, argument and option keeps working. released.py says how to record a release."""

import json
from typing import NamedTuple

import click
import pytest
from released import RECORD, breaks, commands, described, interface, members, specimens

RELEASES = json.loads(RECORD.read_text("utf-8"))


@pytest.fixture(scope="module")
def objects(tmp_path_factory):
    return specimens(tmp_path_factory.mktemp("released"))


@pytest.mark.parametrize("version", RELEASES)
def test_the_released_interface_holds(version, objects):
    assert list(breaks(RELEASES[version], interface(objects))) == []


def test_every_object_that_an_attribute_leads_to_has_a_specimen(objects):
    def kinds(value):
        if type(value).__module__.startswith("ogive."):
            yield type(value)
        elif isinstance(value, list | tuple | dict):
            for each in value.values() if isinstance(value, dict) else value:
                yield from kinds(each)

    values = [getattr(specimen, name) for specimen in objects.values() for name in members(specimen)]
    assert set(kinds(values)) <= set(map(type, objects.values()))


def found(before, after):
    return list(breaks({"f": described(before)}, {"f": described(after)}))


@pytest.mark.parametrize(
    ("later", "expected"),
    [
        (lambda a, b=1, c=2, *, new=0, key=None: 0, []),
        (lambda a=0, b=1, key=None, **more: 0, []),
        (lambda a, *, key=None: 0, ["f: b is gone"]),
        (lambda a, new=0, b=1, *, key=None: 0, ["f: b has moved"]),
        (lambda b=1, a=0, *, key=None: 0, ["f: a has moved", "f: b has moved"]),
        (lambda a, *, b=1, key=None: 0, ["f: b was positional_or_keyword, and is keyword_only"]),
        (lambda a, /, b=1, *, key=None: 0, ["f: a was positional_or_keyword, and is positional_only"]),
        (lambda a, b=2, *, key=None: 0, ["f: b had the default 1, and has 2"]),
        (lambda a, b=1, *, key: 0, ["f: key had the default None, and has none"]),
        (lambda a, b=1, *, key=None, new: 0, ["f: new is newly required"]),
    ],
)
def test_changes_to_a_function(later, expected):
    assert found(lambda a, b=1, *, key=None: 0, later) == expected


def test_changes_to_other_names():
    class Pair(NamedTuple):
        low: float
        high: float

    class Swapped(NamedTuple):
        high: float
        low: float

    assert found(Pair, Swapped) == ["f: 'fields' was ['low', 'high'], and is ['high', 'low']"]
    assert found(KeyError, OSError) == ["f: LookupError is gone from its bases"]
    assert found(1.0, lambda: 1.0) == ["f: 'is' was 'attribute', and is 'function'"]
    assert list(breaks({"old": described(1)}, {"new": described(1)})) == ["old is gone"]


def style(*spellings, choices=("a", "b"), **options):
    return click.Option(spellings or ("--style", "-s"), type=click.Choice(choices), **options)


FILE = click.Argument(["file"])


@pytest.mark.parametrize(
    ("later", "expected"),
    [
        ([FILE, click.Argument(["to"], required=False), style(choices="abc"), click.Option(["--new"])], []),
        ([style()], ["c <1> is gone"]),
        ([FILE], ["c --style is gone"]),
        ([FILE, style("--style")], ["c --style: -s is gone from its spellings"]),
        ([FILE, style(choices="a")], ["c --style: b is gone from its choices"]),
        ([FILE, style(default="a")], ["c --style: 'default' was None, and is \"'a'\""]),
        ([FILE, style(required=True)], ["c --style is newly required"]),
        ([FILE, style(), click.Option(["--new"], required=True)], ["c --new is newly required"]),
        (
            [click.Argument(["new"]), FILE, style()],
            ["c <1>: 'shown' was 'FILE', and is 'NEW'", "c <2> is newly required"],
        ),
    ],
)
def test_changes_to_a_command(later, expected):
    before, after = (commands(click.Command("c", params=each), "c") for each in ([FILE, style()], later))
    assert list(breaks(before, after)) == expected
