"""Diagrams of what rests on what, for the rule book and for `rules graph`."""

from __future__ import annotations

from collections.abc import Sequence

from ...._analysis.diagrams import Diagram
from ...._base.words import listed
from ...._ruleset.model import Rulebook
from ...diagrams import KEY_TO_DIAGRAMS, diagram_svg
from ...document import Block, Drawing, Paragraph, joined
from ...prose import prose
from .references import is_printed_symbol, mention_of, title_of


def diagram_title(diagram: Diagram) -> str:
    subject = diagram.subject
    name = f"{subject.name}, " if is_printed_symbol(subject) else ""
    relation = "what uses it" if diagram.shows_users else "what it rests on"
    return f"{subject.clause} {name}{title_of(subject)}: {relation}"


def diagram_blocks(book: Rulebook, diagrams: Sequence[Diagram], with_links: bool) -> list[Block]:
    """`with_links` lists the dashed boxes under each diagram, for a document that holds their definitions."""
    blocks: list[Block] = [Paragraph(KEY_TO_DIAGRAMS, "quiet")]
    for diagram in diagrams:
        names = [book.symbols[key].name for key in diagram.keys]
        description = f"A diagram of {listed(names, most=len(names))}"
        sketch = [f"{book.symbols[used].name} -> {book.symbols[user].name}" for used, user in diagram.arrows]
        svg = diagram_svg(book, diagram)
        blocks.append(Drawing(svg, description, prose(diagram_title(diagram)), true_size=True, sketch=sketch))
        if with_links:
            mentions = [mention_of(book.symbols[key]) for key in (diagram.subject.key, *diagram.continued)]
            blocks.append(Paragraph(("See ", joined(mentions, "; "), "."), "quiet"))
    return blocks
