"""What a row of a fleet's results must say, worked out from the public records of the same boat assessed alone."""

import re

import pytest

import righting
from righting._api.assessment import findings_of
from righting._evaluation.checks import heading_of, name_of_check

CATEGORIES = ["A", "B", "C", "D"]
DECIDING = [f"{role}_{what}" for role in ("governing", "blocking") for what in ("clause", "check", "margin")]
VERDICT = ["category", "best_possible", "option", "rules", "out_of_scope", "provisional", "blocked", "missing"]
COUNTS = re.compile(r"\b(attempts|chambers_opened|crew_limit|hulls|persons|tightness_degree)\b")


def assert_agrees(row, assess, same_file=False, symbols=()):
    """`assess` gives the boat's own assessment. Unless it read the `same_file`, messages name other lines."""
    in_words = (lambda text: text) if same_file else without_lines
    try:
        alone = assess()
    except righting.InputError as error:
        assert in_words(row["error"]) == in_words(joined(map(str, error.problems)))
        assert {row[key] for key in (*VERDICT, *DECIDING, "undecided")} == {None}
        return
    assert row["error"] is None
    assert {key: row[key] for key in VERDICT} == expected_verdict(alone)
    assert in_words(row["notes"]) == in_words(joined(alone.notes))
    assert_undecided(row, alone)
    assert_governing(row, alone)
    assert_blocking(row, alone)
    assert_same_checks_decide(row, alone)
    for symbol in symbols:
        assert_symbol(row, alone, symbol)


def joined(texts):
    return "; ".join(dict.fromkeys(texts)) or None


def without_lines(text):
    """`a.yaml:7 (L_H), a.yaml:9 (B_H): ...` and `b.csv:2 (L_H, B_H): ...` both become `B_H, L_H: ...`."""

    def keys_alone(lines):
        return ", ".join(sorted(set(", ".join(re.findall(r"\((.*?)\)", lines[0])).split(", "))))

    place = r"[^;()]*?(?:\.yaml|\.csv|boat|columns)(?::\d+)?"
    text = re.sub(rf"(?:^|(?<=; ))(?:{place} \([^()]*\)(?:, )?)+(?=: )", keys_alone, text or "")
    return re.sub(rf"(?:^|(?<=; )){place}: ", "", text)


def expected_verdict(alone):
    outside = alone.out_of_scope
    return {
        "category": alone.category,
        "best_possible": alone.best_possible,
        "option": alone.option,
        "rules": alone.rules,
        "out_of_scope": outside and f"clause {outside.clause}: {outside.reason}",
        "provisional": "yes" if alone.provisional else None,
        "blocked": lowest_ruled_out(alone),
        "missing": joined(missing.key for missing in alone.missing),
    }


def lowest_ruled_out(alone):
    if alone.out_of_scope or alone.best_possible == CATEGORIES[0]:
        return None
    return CATEGORIES[[*CATEGORIES, None].index(alone.best_possible) - 1]


def assert_undecided(row, alone):
    text = row["undecided"] or ""
    not_held = set(re.findall(r"(\w+) \([^()]*\) is not held", text))
    assert not_held == {name for route in alone.routes for name in route.not_held}
    assert set(re.findall(r"(\w+) \([^()]*\) cannot be calculated", text)) <= {fault.symbol for fault in alone.faults}
    assert bool(text or row["missing"]) == (alone.category != alone.best_possible)


def margin_of(check):
    """As a share of the required value. A declaration, a count, a limit of zero and `none` have no margin."""
    if not all(type(figure) is float for figure in (check.actual, check.required)):
        return None
    if check.operator not in ("<", "<=", ">", ">=") or COUNTS.match(check.working):
        return None
    if check.required == 0:
        return 0.0 if check.actual == 0 else None
    spare = check.actual - check.required if check.operator in (">", ">=") else check.required - check.actual
    return spare / abs(check.required)


def name_of(check):
    where = ", ".join(filter(None, [check.item, (check.condition or "").replace("_", " "), check.method]))
    return f"{check.title} ({where})" if where else check.title


def named_checks(row, role, checks):
    """Those that the row names, and that have its margin. The rules take a difference of 1e-9 for none."""
    margin = row[f"{role}_margin"]
    expected = None if margin is None else pytest.approx(margin, rel=1e-9, abs=1.1e-9 if margin == 0 else 0)
    named = [c for c in checks if (c.clause, name_of(c)) == (row[f"{role}_clause"], row[f"{role}_check"])]
    return [check for check in named if margin_of(check) == expected]


def assert_governing(row, alone):
    """It is the least margin of the route. Where methods are alternatives, a better one may stand in for the least."""
    route = (alone.category, alone.option)
    passed = [c for c in alone.checks if (c.category, c.option) == route and c.status == "pass" and c.counts]
    with_margin = [check for check in passed if margin_of(check) is not None]
    if alone.category is None or not with_margin:
        assert row["governing_margin"] is None
        assert alone.category or row["governing_clause"] is row["governing_check"] is None
        return
    assert row["governing_margin"] is not None
    assert named_checks(row, "governing", with_margin), with_margin
    for check in with_margin:
        if margin_of(check) < row["governing_margin"] - 2e-9:
            assert check.method and any(other.method != check.method for other in passed if other.method), check


def assert_blocking(row, alone):
    """It is a failure in the blocked category. No failure of its route is worse, but that of an alternative method."""
    checks = [check for check in alone.checks if check.category == row["blocked"]]
    failed = [check for check in checks if check.status == "fail" and check.counts]
    if row["blocked"] is None:
        assert row["blocking_clause"] is row["blocking_check"] is row["blocking_margin"] is None
        return
    if not failed:
        assert row["blocking_margin"] is None  # No option of that category is open to the boat.
        return
    named = named_checks(row, "blocking", failed)
    assert named, failed
    if row["blocking_margin"] is not None:
        assert any(not worse_failures(check, failed) for check in named), failed


def worse_failures(check, failed):
    """Those of the same route. Within one subclause, such as 6.5, another method may fail by more."""

    def is_alternative(other):
        return other.method != check.method and other.clause.split(".")[:2] == check.clause.split(".")[:2]

    def is_worse(other):
        return margin_of(other) is None or margin_of(other) < margin_of(check) - 2e-9

    others = [other for other in failed if other.option == check.option and not other.method]
    return [other for other in others if is_worse(other) and not is_alternative(other)]


def assert_same_checks_decide(row, alone):
    """Of checks that are level, and of obstacles, a boat among others names the same ones as it does alone."""
    findings = findings_of(alone)
    for role, found in (("governing", findings.outcome.governing()), ("blocking", findings.outcome.blocking())):
        for deciding in found:
            if deciding.which >= 0:
                check = deciding.checks[int(deciding.which)]
                expected = (heading_of(findings.run, check)[0], name_of_check(findings.run, check))
                assert (row[f"{role}_clause"], row[f"{role}_check"]) == expected
    symbols = [findings.book.symbols[gap.owner[0]] for gap in findings.needs.obstacles]
    named = re.findall(r"\w+ \([^()]*\)", row["undecided"] or "")
    assert list(dict.fromkeys(named)) == list(dict.fromkeys(f"{one.name} ({one.clause})" for one in symbols))


def assert_symbol(row, alone, asked):
    """`asked` is a symbol of the whole boat, or one with its condition before it."""
    condition, _, name = asked.rpartition(".")
    (cell,) = [cell for heading, cell in row.items() if heading.split(" [")[0] == asked]
    try:
        value = alone.value(name, condition or None)
    except righting.InputError:
        value = None  # The boat's rule set has no such symbol.
    if isinstance(value, bool):
        value = "yes" if value else "no"
    assert cell == (pytest.approx(value, rel=1e-11) if isinstance(value, float) else value), asked
