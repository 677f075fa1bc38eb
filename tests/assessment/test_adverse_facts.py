"""From boats that pass, one adverse fact at a time: the verdict never improves, and a figure past a limit never passes.

The inputs are read from the shipped rules. A new one must be entered in adverse_facts.yaml, and may need a boat that
relies on it in passing_boats.yaml.
"""

import io
import json
import random
import re
from collections import namedtuple
from contextlib import redirect_stdout, suppress
from fnmatch import fnmatchcase
from functools import cache
from pathlib import Path

import pytest
import yaml
from boats import paths
from passing_boats import RECIPES, boat_named, with_changes

import righting
from righting._cli import main

FACTS = yaml.safe_load((Path(__file__).parent / "adverse_facts.yaml").read_text("utf-8"))
NO_CATEGORY = 4
SLOW = "yacht"  # Its mesh is floated at each assessment.
QUICK = [name for name in RECIPES if name not in (SLOW, "offsets")]


def rules_list(*flags):
    with redirect_stdout(io.StringIO()) as output:
        main(["rules", "list", "--json", *flags])
    return json.loads(output.getvalue())


def shipped_inputs():
    """By key: what it may be, and the parts of the standard that read it."""
    inputs = {}
    for rules in (entry["id"] for entry in rules_list()["rule_sets"] if entry["id"].startswith("iso12217-")):
        for entry in rules_list("--inputs", "--rules", rules)["inputs"]:
            known = inputs.setdefault(entry["key"].replace("conditions.*.", "@"), entry | {"parts": set()})
            known["parts"].add(int(rules.removeprefix("iso12217-")[0]))
    return inputs


def keys_by_label(*sections):
    return {key: label for section in sections for label, keys in FACTS[section].items() for key in keys}


def entry_for(key, entries):
    """A key's own entry comes before one for its whole group, such as `declarations.*`."""
    return entries.get(key) or entries.get(key.partition(".")[0] + ".*")


INPUTS = shipped_inputs()
REASONS = keys_by_label("no_worse_way", "no_bearing")
WAYS = keys_by_label("worse") | FACTS["worst_word"]
WORSE = {key: way for key in INPUTS if key not in REASONS and (way := entry_for(key, WAYS))}


def rank(category):
    return "ABCD".index(category) if category else NO_CATEGORY


def rank_of(boat):
    try:
        return rank(righting.assess(boat).category)
    except righting.InputError as error:
        # A file may be refused for facts that cannot all be true, but not for a slip in this test's own data.
        assert not re.search("unknown (key|condition)|is not one of", str(error))
        return NO_CATEGORY


def earned(name):
    return rank(RECIPES[name]["earns"][1])


def value_at(boat, path):
    for step in path.split("."):
        boat = boat[int(step)] if isinstance(boat, list) else boat[step]
    return boat["value"] if isinstance(boat, dict) and "value" in boat else boat


def paths_for(key, among):
    pattern = re.compile(re.escape(key).replace(r"\*", r"\d+").replace("@", r"(conditions\.\w+\.)?"))
    return list(filter(pattern.fullmatch, among))


@cache
def paths_of(name):
    return list(paths(boat_named(name)))


def free_path(key, among):
    """Where a boat could state a key that it leaves out: for every condition, or on the first item of a list."""
    item = key.rpartition("*")[0].replace("*", "0")
    has_item = not item or any(path.startswith(f"{item}0.") for path in among)
    return key.replace("@", "").replace("*", "0") if has_item and not paths_for(key, among) else None


def worse_value(key, now, share):
    """That share of the way from the present value to the worst one."""
    allowed, way = INPUTS[key]["allowed"], WORSE[key]
    if way not in ("lower", "higher"):
        return {"no": False, "yes": True}.get(way, way)
    if allowed.startswith("a curve"):
        points = now["points"] if now else {0: 0, 60: 1, 120: 0, 180: 0}
        return {"points": {heel: lever * (1 - 0.999 * share) for heel, lever in points.items()}}
    low, high = map(float, re.match(r"(\S+) to ([^\s,]+)", allowed).groups())
    if now == "none" and way == "higher":
        return now
    worst = low if way == "lower" else high
    if now is None:
        return worst
    start = high if now == "none" else plain_number(key, now)
    value = start + share * (worst - start)
    is_count = isinstance(now, int) and not INPUTS[key]["unit"]
    return round(value) if is_count else value


def plain_number(key, stated):
    number, _, unit = str(stated).partition(" ")
    assert unit in ("", INPUTS[key]["unit"]), f"give {key} in the standard's unit"
    return float(number)


def worsened(boat, key, path, share=1.0):
    now = value_at(boat, path) if path in paths(boat) else None
    return with_changes(boat, {path: worse_value(key, now, share)})


@cache
def places_of(key):
    """Each boat and path at which the key is stated, and each at which it could be added."""
    names = [name for name in QUICK if RECIPES[name]["earns"][0] in INPUTS[key]["parts"]]
    stated = [(name, path) for name in names for path in paths_for(key, paths_of(name))]
    free = [(name, path) for name in names if (path := free_path(key, paths_of(name)))]
    return stated, free


def some(chance, choices, count):
    return chance.sample(choices, min(count, len(choices)))


Spoiled = namedtuple("Spoiled", "label boat paths rank")


@cache
def spoiled_boats():
    """Boats that miss a category by one fact, so that a wrong improvement has room to show."""
    spoiled = []
    for case in FACTS["past_a_limit"]:
        if case["boat"] != SLOW and "a_worse_boat_may_gain" not in case:
            boat = with_changes(boat_named(case["boat"]), case["fact"])
            with suppress(righting.InputError):
                spoiled.append(Spoiled(label(case), boat, list(paths(boat)), rank(righting.assess(boat).category)))
    return spoiled


@pytest.mark.slow
@pytest.mark.parametrize("name", RECIPES)
def test_each_boat_passes(name):
    part, category, option = RECIPES[name]["earns"]
    result = righting.assess(boat_named(name))
    assert (result.rules, result.category, result.option) == (f"iso12217-{part}:2015", category, str(option))


@pytest.mark.slow
def test_the_boats_use_every_option():
    open_options = {
        (RECIPES[name]["earns"][0], route.option)
        for name in QUICK
        for route in righting.assess(boat_named(name)).routes
    }
    assert {(part, str(option)) for part, _, option in (recipe["earns"] for recipe in RECIPES.values())} == open_options


def test_every_input_is_covered_or_has_a_reason():
    assert [key for key in INPUTS if key not in WORSE and not entry_for(key, REASONS)] == []


def test_every_entry_names_an_input():
    assert [entry for entry in (*WAYS, *REASONS) if not any(fnmatchcase(key, entry) for key in INPUTS)] == []


@pytest.mark.slow
@pytest.mark.parametrize("key", WORSE)
def test_a_worse_value_never_improves_the_verdict(key):
    chance = random.Random(key)
    stated, free = places_of(key)
    for name, path in some(chance, stated, 2):
        shares = sorted([10 ** chance.uniform(-3, -1), chance.uniform(0.1, 0.7), 1.0])
        shares = shares if WORSE[key] in ("lower", "higher") else [1.0]
        ranks = [earned(name), *(rank_of(worsened(boat_named(name), key, path, share)) for share in shares)]
        assert ranks == sorted(ranks), (name, path, shares)
    for name, path in some(chance, free, 1):
        assert rank_of(worsened(boat_named(name), key, path)) >= earned(name), (name, path)
    places = [(spoiled, path) for spoiled in spoiled_boats() for path in paths_for(key, spoiled.paths)]
    for spoiled, path in some(chance, places, 2):
        share = chance.uniform(0.01, 0.5)
        assert rank_of(worsened(spoiled.boat, key, path, share)) >= spoiled.rank, (spoiled.label, path, share)


@pytest.mark.slow
def test_nor_does_a_higher_centre_where_a_mesh_gives_the_curve():
    path = "conditions.loaded_arrival.VCG"
    ranks = [earned(SLOW), *(rank_of(worsened(boat_named(SLOW), "@VCG", path, share)) for share in (0.02, 0.05))]
    assert ranks == sorted(ranks)
    assert ranks[-1] > ranks[0]


@pytest.mark.slow
@pytest.mark.parametrize("key", WORSE)
def test_the_worst_value_costs_some_boat_its_category(key):
    stated, free = places_of(key)
    # The boat that was made for this key is the likeliest, so it is tried first.
    word = re.split("[.@]", key)[-1]
    places = sorted((*stated, *free), key=lambda place: word not in str(RECIPES[place[0]].get("with")))
    assert any(rank_of(worsened(boat_named(name), key, path)) > earned(name) for name, path in places)


def label(case):
    return f"{case['boat']}: {', '.join(case['fact'])}"


@pytest.mark.slow
@pytest.mark.parametrize("case", FACTS["past_a_limit"], ids=label)
def test_a_figure_past_a_limit_never_passes(case):
    """Neither alone, nor beside any of the kinder facts about the same thing."""
    boat = with_changes(boat_named(case["boat"]), case["fact"])
    for kinder in ({}, *case.get("beside", ())):
        assert rank_of(with_changes(boat, kinder)) > earned(case["boat"]), kinder
