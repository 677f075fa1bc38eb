"""`righting explain`, for Python."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any

from .._boat.assessing import AssessedBoat
from .._evaluation.records import JSON_FORMAT, as_plain
from .._output.document import Document, Tree
from .._output.pages.explanation import derivation_of, explanation_page, own_name
from .._output.renderers.terminal import render
from .assessment import Assessment, findings_of

if TYPE_CHECKING:
    from .._output.pages.advice.records import Advice


@dataclass(frozen=True)
class Explanation:
    """One step: what it found, the lines that lead there, and the steps that it rests on.

    That of a category opens with `advice`: why not, what it would take, and how firm the verdict is.
    """

    heading: str
    lines: tuple[str, ...] = ()
    steps: tuple[Explanation, ...] = ()
    status: str | None = None
    advice: Advice | None = None
    _meanings: dict[str, str] = field(default_factory=dict, repr=False, compare=False)

    def to_json(self) -> dict[str, Any]:
        """What `righting explain --json` prints."""
        return {"format": JSON_FORMAT, "advice": as_plain(self.advice), **_json_of(self)}

    def __str__(self) -> str:
        return render(page_of(self)).removesuffix("\n")


def explain(assessment: Assessment, subject: str | None = None, *, brief: bool = False) -> Explanation:
    """The derivation of a symbol, a clause or a category. Without a subject, that of the verdict.

    If it is `brief`, it has only the steps that decide.
    """
    assessed = findings_of(assessment)
    subject = subject or _category_at_stake(assessed)
    explanation = _from_tree(derivation_of(assessed, subject, brief))
    load = assessed.book.advice.load
    if load and own_name(assessed, subject) in load.subjects and not assessed.out_of_scope:
        from .._output.pages.advice.page import advice_on_load

        return replace(explanation, advice=advice_on_load(assessed, load, _category_at_stake(assessed)))
    if subject not in assessed.book.declared.categories:
        return explanation
    from .._output.pages.advice.page import advice_on  # The solver is slow to import, and only a category needs it.
    from .._output.pages.report.names import ReaderNames
    from .._output.pages.report.selection import Selection

    meanings = ReaderNames(Selection(assessed)).meanings
    return replace(explanation, advice=advice_on(assessed, subject), _meanings=meanings)


def page_of(explanation: Explanation) -> Document:
    """What `righting explain` shows."""
    if explanation.advice is None:
        return explanation_page(_as_tree(explanation), None)
    from .._output.pages.advice.page import advice_blocks

    blocks = advice_blocks(explanation.advice, explanation._meanings)  # noqa: SLF001
    return explanation_page(_as_tree(explanation), blocks)


def _category_at_stake(assessed: AssessedBoat) -> str:
    """The one that is intended, or else proved. Failing that, the best possible, or else the lowest."""
    if assessed.intended and assessed.intended.category:
        return assessed.intended.category
    lowest = next(reversed(list(assessed.book.declared.categories)), "")
    return assessed.category or assessed.best_possible or lowest


def _from_tree(tree: Tree) -> Explanation:
    return Explanation(tree.title, tuple(tree.lines), tuple(map(_from_tree, tree.branches)), tree.status)


def _as_tree(step: Explanation) -> Tree:
    return Tree(step.heading, step.lines, [_as_tree(below) for below in step.steps], step.status)


def _json_of(step: Explanation) -> dict[str, Any]:
    steps = [_json_of(below) for below in step.steps]
    return {"heading": step.heading, "status": step.status, "lines": list(step.lines), "steps": steps}
