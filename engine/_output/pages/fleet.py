"""A fleet in a few lines: how many boats have each category, and which clauses decide."""

from __future__ import annotations

from collections import Counter
from typing import Any

from ..._analysis.fleet.results import Results
from ..._base.words import counted
from ..._evaluation.records import JSON_FORMAT
from ..document import (
    Banner,
    Block,
    Bullets,
    Paragraph,
    Section,
    Table,
)

_NO_CATEGORY = "none"


def summary_json(results: Results) -> dict[str, Any]:
    order = {category: rank for rank, category in enumerate(results.categories)}

    def table(*names: str) -> list[dict[str, Any]]:
        """Best category first and, within it, the most boats."""
        counts = sorted(results.counts(*names).items(), key=lambda c: (order.get(c[0][0], len(order)), -c[1], c[0]))
        return [
            {**{name: text or None for name, text in zip(names, key, strict=True)}, "count": n} for key, n in counts
        ]

    def total(name: str) -> int:
        return sum(count for (text,), count in results.counts(name).items() if text)

    return {
        "format": JSON_FORMAT,
        "count": results.size,
        "bad_rows": len(results.problems),
        "out_of_scope": total("out_of_scope"),
        "provisional": total("provisional"),
        "rules": table("rules"),
        "caveats": list(dict.fromkeys(filter(None, (book.sources.caveat for book in results.books)))),
        "settings": dict(setting for book in results.books for setting in book.sources.settings),
        "strict": any(book.strict for book in results.books),
        "categories": table("category", "best_possible"),
        "governing": [row for row in table("category", "governing_clause") if row["category"]],
        "blocking": [row for row in table("blocked", "blocking_clause") if row["blocked"]],
        "notes": list(results.notes),
    }


def summary_page(results: Results) -> list[Block]:
    summary = summary_json(results)
    sets = summary["rules"]
    under = [f"{row['rules']} ({row['count']})" if sets[1:] else row["rules"] for row in sets]
    page: list[Block] = [Banner(f"{counted(results.size, 'boat')}{' under ' if under else ''}{' and '.join(under)}")]
    changes = [f"{name} = {value}" for name, value in summary["settings"].items()] + ["strict"] * summary["strict"]
    for line in filter(None, [", ".join(changes), *summary["caveats"]]):
        page.append(Paragraph(line, tone="unknown"))
    boats: Counter[str | None] = Counter()
    open_to_better: Counter[str | None] = Counter()
    for row in summary["categories"]:
        boats[row["category"]] += row["count"]
        open_to_better[row["category"]] += row["count"] * (row["best_possible"] != row["category"])
    if boats:
        rows = [
            (c or _NO_CATEGORY, str(n), f"{n / results.size:.0%}", str(open_to_better[c])) for c, n in boats.items()
        ]
        head = ("Category", "Boats", "Share", "Could be better, with what is missing")
        page.append(Section("By category", [Table(head, rows, right=(1, 2, 3))]))
    for title, key, category in (
        ("Governing clause: the least margin in the category that is proved", "governing", "category"),
        ("Blocking clause: the worst failure in the lowest category that is ruled out", "blocking", "blocked"),
    ):
        if summary[key]:
            rows = [
                (r[category], (c := r[f"{key}_clause"]) or "-", str(r["count"]), results.title(c)) for r in summary[key]
            ]
            page.append(Section(title, [Table(("Category", "Clause", "Boats", ""), rows, right=(2,))]))
    remarks = [
        (summary["out_of_scope"], "outside the scope"),
        (summary["provisional"], "with a provisional verdict, which rests on rules not read in the standard's text"),
        (summary["bad_rows"], "not assessed, for bad input"),
    ]
    if lines := [f"{counted(count, 'boat')} {what}." for count, what in remarks if count]:
        page.append(Bullets(lines))
    return page
