import json
import runpy

import jsonschema
import pytest
import yaml
from boats import EXAMPLES, ROOT

from righting._analysis.contents import Treatment, coverage_of
from righting._analysis.rule_checks.examples import examples_of, mismatches
from righting._analysis.rule_checks.nudging import watchers_of
from righting._language.values import NO, YES, negate
from righting._ruleset import catalogue
from righting._ruleset.loading import load
from righting._ruleset.model import Role

BOOKS = [load(name) for name in catalogue.shipped()]


@pytest.mark.slow
@pytest.mark.parametrize("book", BOOKS, ids=lambda book: book.id)
def test_each_set_meets_its_own_examples(book):
    inherited = {str(file) for file in book.sources.base.files} if book.sources.base else set()
    own = [example for example in examples_of(book) if example.entry.where.file not in inherited]
    assert own
    failures = [(example.label, mismatch) for example in own for mismatch in mismatches(book, example)]
    assert failures == []


@pytest.mark.slow
@pytest.mark.parametrize("book", BOOKS, ids=lambda book: book.id)
def test_no_subclause_is_absent(book):
    assert [row.clause for row in coverage_of(book) if row.treatment is Treatment.ABSENT] == []


def is_relied_on(watcher, book, key, truth):
    """Whether the example works the symbol out as `truth`, and would fail if it were the opposite."""
    run = watcher.prepared.start(book)
    watcher.expectation.mismatch(run)
    opposite = {slot: negate(truth) for slot, value in run.known.items() if slot[0] == key and value == truth}
    run = watcher.prepared.start(book)
    run.known.update(opposite)
    return watcher.expectation.mismatch(run) is not None


@pytest.mark.slow
@pytest.mark.parametrize("book", BOOKS, ids=lambda book: book.id)
def test_every_disagreement_is_tried_where_it_holds_and_where_it_does_not(book):
    watchers = watchers_of(book)
    untried = [
        f"{symbol.rule} {symbol.name}, where it {side}"
        for symbol in book.with_role(Role.DISAGREEMENT)
        for side, truth in (("holds", YES), ("does not hold", NO))
        if not any(is_relied_on(watcher, book, symbol.key, truth) for watcher in watchers[symbol.key])
    ]
    assert untried == []


def test_ids_match_their_folders():
    assert [book.id for book in BOOKS] == list(catalogue.shipped())


@pytest.mark.slow
def test_generated_files_are_current():
    generated = runpy.run_path(str(ROOT / "spec_docs" / "generate.py"))["generated"]()
    stale = [path.name for path, text in generated.items() if not path.exists() or path.read_text("utf-8") != text]
    assert stale == [], "run python spec_docs/generate.py"


def validator(name):
    schema = json.loads((ROOT / "rules" / name).read_text("utf-8"))
    jsonschema.Draft202012Validator.check_schema(schema)
    return jsonschema.Draft202012Validator(schema)


@pytest.mark.slow
def test_the_boat_schema_takes_the_examples_and_refuses_a_misspelt_key():
    boats = validator("boat.schema.json")
    for path in EXAMPLES.glob("*/boat.yaml"):
        boats.validate(yaml.safe_load(path.read_text("utf-8")))
    assert not boats.is_valid({"conditions": {"minimum_operating": {"phi_HD": 90}}})


@pytest.mark.slow
def test_the_rule_schema_takes_a_rule_and_a_manifest_as_an_editor_reads_them():
    rules = validator("rule.schema.json")
    for name in ("6.6.4.yaml", "ruleset.yaml"):
        rules.validate(yaml.safe_load((ROOT / "rules" / "iso12217-2" / "2015" / name).read_text("utf-8")))
    assert not rules.is_valid({"clause": "1", "title": "t", "quantitys": {}})
