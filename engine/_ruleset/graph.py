"""The dependency graph: evaluation order, cycles, what a symbol rests on and what a change reaches."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TypeAlias

import networkx

from .._base.errors import InputError, Problem
from .._language.expressions import Reference, keys_in
from .._language.mechanisms import Formula
from .._language.tree import Node, walk
from .declarations import in_clause
from .model import Symbol

Graph: TypeAlias = "networkx.DiGraph[str]"

# Evaluation recurses along a chain of symbols, and must stay within Python's stack.
DEEPEST = 200


def dependency_graph(definitions: Mapping[str, Node]) -> Graph:
    """An edge runs from a symbol to each that uses it: ancestors are what it rests on, descendants what it reaches."""
    graph: Graph = networkx.DiGraph()
    graph.add_nodes_from(definitions)
    for key, definition in definitions.items():
        graph.add_edges_from((node.key, key) for node in walk(definition) if isinstance(node, Reference))
    return graph


def evaluation_order(definitions: Mapping[str, Node], symbols: Mapping[str, Symbol]) -> list[str]:
    """Each symbol after all that it rests on, and otherwise as the rules list them. A cycle is refused."""
    graph = dependency_graph(definitions)
    position = {key: index for index, key in enumerate(definitions)}
    try:
        order = list(networkx.lexicographical_topological_sort(graph, key=position.__getitem__))
    except networkx.NetworkXUnfeasible:
        edges = [(edge[0], edge[1]) for edge in reversed(networkx.find_cycle(graph))]
        circle = " -> ".join(symbols[key].name for key in (edges[0][1], *(used for used, _ in edges)))
        problems = [_edge(definitions[user], symbols[user], symbols[used]) for used, user in edges]
        last = Problem(problems[0].where, problems[0].key, f"this is a cycle: {circle}", "Break one of its steps.")
        raise InputError(*problems, last) from None
    depths: dict[str, int] = {}
    for key in order:
        depths[key] = _depth(definitions[key], depths)
        if depths[key] > DEEPEST:
            symbol, found = symbols[key], f"it lies more than {DEEPEST} operations deep"
            raise InputError(Problem(symbol.where, in_clause(symbol.clause, symbol.name), found, "Shorten the chain."))
    return order


def _depth(node: Node, of_symbol: Mapping[str, int]) -> int:
    if isinstance(node, Reference):
        return 1 + of_symbol[node.key]
    return 1 + max((_depth(child, of_symbol) for child in node.children()), default=0)


def _edge(definition: Node, user: Symbol, used: Symbol) -> Problem:
    lines = (
        formula.where for formula in walk(definition) if isinstance(formula, Formula) and used.key in keys_in(formula)
    )
    return Problem(
        next(lines, user.where), in_clause(user.clause, user.name), f"uses {used.name} (clause {used.clause})"
    )
