"""Each flaw that a check of the rules can find, in words."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ..._analysis.rule_checks import flaws
from ..._analysis.rule_checks.examples import Mismatch
from ..._analysis.rule_checks.flaws import COUNTER_EXAMPLE_DIGITS, BranchForm, Flaw, JumpCause, Severity
from ..._base.errors import Problem
from ..._base.numbers import significant
from ..._base.words import listed
from ..._language.figures import Figure, as_json, digits_to_tell_apart, figure, with_unit
from ..._ruleset.model import Role

_EXAMPLE_DIGITS = 7
_JUMP_DIGITS = 6
_SIZE_DIGITS = 3
_SHARE_DIGITS = 2

_UNPROVED = "no boat was found that breaks it, but it varies with the boat or rests on a value that is not held"
_UNUSED = {
    Role.REQUIREMENT: "no option requires it, so no boat can fail it",
    Role.COEFFICIENT: "no formula uses it",
    Role.INPUT: "no formula uses it",
    Role.QUANTITY: "it is worked out, but nothing rests on it",
}
_CAUSES = {
    JumpCause.ROUNDING: "That is within the rounding of printed figures",
    JumpCause.BROKEN_BY_DRAFT: "In {base} these cases meet: look for a mistyped number",
    JumpCause.NEAR_MISS: "Formulas that so nearly meet were probably meant to: look for a mistyped number",
    JumpCause.DELIBERATE: "That is taken as a deliberate step",
}
_BRANCHES = {
    BranchForm.CASE: "the case `{name}`",
    BranchForm.TABLE_ENTRY: "the entry for {name}",
    BranchForm.LABELLED: "the {name}",
    BranchForm.GUARDED: "what stands under `{name}`",
}


@dataclass(frozen=True, slots=True)
class RuleFinding:
    """A flaw as users get it.

    `counter_example` pairs symbols with the values that show it. `size` is that of a jump, in the symbol's unit.
    """

    level: Severity
    kind: str
    clause: str
    symbol: str
    text: str
    file: str | None
    line: int | None
    counter_example: tuple[tuple[str, Figure], ...] = ()
    size: float | None = None
    inherited: bool = False


def worded(flaw: Flaw) -> RuleFinding:
    text = _told(flaw.detail, is_undecided=flaw.severity is Severity.UNDECIDED)
    if flaw.boat:
        shown = [f"{name} = {with_unit(value, unit, COUNTER_EXAMPLE_DIGITS)}" for name, value, unit in flaw.boat]
        text = f"at {', '.join(shown)}: {text}"
    if flaw.intended:
        text = f"{text}. Marked as intended: {flaw.intended}"
    return RuleFinding(
        level=flaw.severity,
        kind=flaw.detail.KIND,
        clause=flaw.clause,
        symbol=flaw.symbol,
        text=text,
        file=flaw.where.file if flaw.where else None,
        line=flaw.where.line if flaw.where else None,
        counter_example=tuple((shown.name, as_json(shown.value)) for shown in flaw.boat),
        size=flaw.detail.size if isinstance(flaw.detail, flaws.Jump) else None,
        inherited=flaw.inherited,
    )


def _told(detail: flaws.Detail, is_undecided: bool) -> str:
    match detail:
        case flaws.NotLoaded(problem):
            return _without_place(problem)
        case flaws.FailedExample(mismatches, problem):
            if problem is not None:
                return f"it cannot be run: {_without_place(problem)}"
            return "; ".join(map(_mismatch, mismatches))
        case flaws.MissingCase(is_table):
            return _of_cases("the table has no entry" if is_table else "no case holds", is_undecided)
        case flaws.OverlappingCases(first, second):
            return _of_cases(f"the cases `{first}` and `{second}` both hold", is_undecided)
        case flaws.Jump():
            return _jump(detail)
        case flaws.UnmeasuredJump(boundary):
            return f"whether it jumps at `{boundary}`: no boat was found that has a value on both sides"
        case flaws.CrossedLimits():
            return _crossed_limits(detail)
        case flaws.UnprovedLimits():
            return f"the order of its limits: {_UNPROVED}"
        case flaws.LaxCategory():
            return _lax_category(detail)
        case flaws.UnprovedCategories(threshold, is_in_loop):
            within = f" in `{threshold}`" if threshold else ""
            why = "it stands inside a loop" if is_in_loop else _UNPROVED
            return f"the order of the categories{within}: {why}"
        case flaws.UnusedSymbol(role):
            return _UNUSED[role]
        case flaws.CategoryWithoutOption():
            return "no option leads to this category"
        case flaws.AvoidableRequirement(categories, options):
            by = f"option {listed(options, 'or', most=len(options))}"
            return f"a boat can avoid it, and still get category {listed(categories, 'or')}, by {by}"
        case flaws.DeadBranch(form, name, is_impossible):
            branch = _BRANCHES[form].format(name=name)
            if is_impossible:
                return f"{branch} can never apply"
            return f"{branch} applies only in categories, options or conditions that never ask for it"


def _without_place(problem: Problem) -> str:
    """The finding itself names the file, the line and the symbol."""
    return str(replace(problem, where=None, key=""))


def _mismatch(mismatch: Mismatch) -> str:
    name, expected, found = mismatch
    if expected.angle is not None:
        name = f"{name} at {significant(expected.angle, _EXAMPLE_DIGITS)} deg"
    return f"{name} is {figure(found, _EXAMPLE_DIGITS)} (expected: {expected.text})"


def _of_cases(fault: str, is_undecided: bool) -> str:
    if is_undecided:
        return f"whether a boat can reach a place where {fault}: none was found, and it is not ruled out"
    return fault


def _jump(jump: flaws.Jump) -> str:
    digits = digits_to_tell_apart(jump.before, jump.after, _JUMP_DIGITS)
    ends = f"from {figure(jump.before, digits)} to {with_unit(jump.after, jump.unit, digits)}"
    size = f"{with_unit(jump.size, jump.unit, _SIZE_DIGITS)} ({significant(100 * jump.share, _SHARE_DIGITS)} %)"
    if jump.varies:
        size += ", the most for any boat tried"
    return f"it jumps {ends}, by {size}. {_CAUSES[jump.cause].format(base=jump.met_in)}"


def _crossed_limits(limits: flaws.CrossedLimits) -> str:
    lower = with_unit(limits.lower, limits.unit, COUNTER_EXAMPLE_DIGITS)
    upper = with_unit(limits.upper, limits.unit, COUNTER_EXAMPLE_DIGITS)
    category = f" for category {limits.category}" if limits.category else ""
    return f"its lower limit, {lower}, is above its upper limit, {upper}{category}"


def _lax_category(lax: flaws.LaxCategory) -> str:
    digits = digits_to_tell_apart(lax.value_for_better, lax.value_for_worse)
    for_better = f"{figure(lax.value_for_better, digits)} for {lax.better}"
    for_worse = f"{figure(lax.value_for_worse, digits)} for {lax.worse}"
    fault = "asks less than" if lax.is_check else "is out of order with"
    figures = f"{lax.threshold} is {for_better} and {for_worse}"
    return f"category {lax.better} {fault} {lax.worse} in `{lax.comparison}`: {figures}"
