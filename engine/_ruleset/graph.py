"""What depends on what. networkx answers every such question, and is imported only when one is asked."""

from __future__ import annotations

from collections.abc import Container, Iterable, Iterator, Mapping
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple, TypeAlias

from .._language.expressions import Reference, Uncorrected
from .._language.loops import ItemLoop
from .._language.tree import Node, walk

if TYPE_CHECKING:
    import networkx

Graph: TypeAlias = "networkx.DiGraph[str]"
Texts: TypeAlias = Mapping[str, Iterable[Node]]
"""For the key of each notice, the symbols that are filled into its text."""

# Two kinds of node stand in the graph beside the symbols. Neither name can be the key of a symbol.
_TEXT_OF = "the text of "
_BEFORE_CORRECTION = "before correction: "


class Edit(NamedTuple):
    before: Dependencies
    changed: list[str]


class Dependencies:
    """An edge runs from a symbol to each that uses it. Its `depth` is how many operations lie between the two.

    A notice's text has a node of its own, so it makes no cycle. So has the value of a symbol before it is corrected,
    which is what a disagreement about it uses.
    """

    def __init__(self, definitions: Mapping[str, Node], texts: Texts, edit: Edit | None = None) -> None:
        self.definitions = definitions
        self.texts = texts
        self._edit = edit
        self._reached: dict[frozenset[str], frozenset[str]] = {}

    def edited(self, definitions: Mapping[str, Node], texts: Texts, changed: list[str]) -> Dependencies:
        """Those of rules that differ from these only in the definitions of `changed`, and in symbols that are gone.

        Where just a number has changed, they are the very same.
        """
        other = Dependencies(definitions, texts, Edit(self, changed))
        has_same_symbols = definitions.keys() == self.definitions.keys()
        if has_same_symbols and all(other.edges_into(key) == self.edges_into(key) for key in changed):
            return self
        return other

    @property
    def has_graph(self) -> bool:
        """Whether it has been built, so that a question costs next to nothing."""
        return "graph" in vars(self)

    @cached_property
    def graph(self) -> Graph:
        import networkx

        graph: Graph = networkx.DiGraph()
        keys = list(self.definitions)
        if self._edit is not None:
            before, keys = self._edit
            graph = before.graph.copy()
            gone = before.definitions.keys() - self.definitions.keys()
            graph.remove_nodes_from([*gone, *(_TEXT_OF + key for key in (*gone, *keys))])
            graph.remove_edges_from(list(graph.in_edges(keys)))
            graph.remove_nodes_from([node for node in networkx.isolates(graph) if node not in self.definitions])
        graph.add_nodes_from(keys)
        for key in keys:
            graph.add_weighted_edges_from(self.edges_into(key), weight="depth")
        return graph

    def edges_into(self, key: str) -> list[tuple[str, str, int]]:
        """Those into a symbol and into its text. Of two from one symbol, the deeper comes last, and so counts."""
        edges = [(used, key, depth) for used, depth in _symbols_below(self.definitions[key], 1)]
        for node in self.texts.get(key, ()):
            edges += [(used, _TEXT_OF + key, 0) for used, _ in _symbols_below(node, 1)]
        return sorted(edges)

    def users_of(self, keys: Iterable[str]) -> set[str]:
        """The symbols whose own definition or text names one of these."""
        users = (user for start in self._starts(keys) for user in self.graph.successors(start))
        return {user.removeprefix(_TEXT_OF) for user in users}

    def used_by(self, key: str) -> set[str]:
        """The other symbols that this one's own definition names."""
        return {used.removeprefix(_BEFORE_CORRECTION) for used in self.graph.predecessors(key)} - {key}

    def reached_by(self, keys: Iterable[str]) -> frozenset[str]:
        """These symbols, and every one whose value could change with them."""
        asked = frozenset(keys)
        if asked not in self._reached:
            self._reached[asked] = frozenset(self._descendants(asked) & self.definitions.keys())
        return self._reached[asked]

    def reached_through_loops(self, keys: Iterable[str]) -> frozenset[str]:
        """The symbols that could change for one item of a list when these change for another."""
        return self.reached_by(self.reached_by(keys) & self._with_loops)

    @cached_property
    def _with_loops(self) -> set[str]:
        return {key for key, root in self.definitions.items() if any(isinstance(node, ItemLoop) for node in walk(root))}

    def texts_reached_by(self, keys: Iterable[str]) -> set[str]:
        """The notices whose text could change with these symbols."""
        return {node.removeprefix(_TEXT_OF) for node in self._descendants(keys) if node.startswith(_TEXT_OF)}

    def underlying(self, keys: Iterable[str]) -> set[str]:
        """These symbols, and every one that their values or their texts could rest on."""
        starts = [node for key in keys for node in (key, _TEXT_OF + key) if node in self.graph]
        found = _from_any_of(self.graph.reverse(copy=False), starts)
        return {node.removeprefix(_BEFORE_CORRECTION) for node in found if not node.startswith(_TEXT_OF)}

    def nearest_among(self, wanted: Container[str], key: str) -> frozenset[str]:
        """Those of `wanted` that a symbol is or rests on, without looking at what they rest on in turn."""
        import networkx

        def uses(user: str) -> Iterator[str]:
            return iter(()) if user in wanted else self.graph.predecessors(user)

        found = [key, *(used for _, used in networkx.generic_bfs_edges(self.graph, key, uses))]
        symbols = (node.removeprefix(_BEFORE_CORRECTION) for node in found)
        return frozenset(symbol for symbol in symbols if symbol in wanted)

    def _descendants(self, keys: Iterable[str]) -> set[str]:
        asked = list(keys)
        return _from_any_of(self.graph, self._starts(asked)) if asked else set()

    def _starts(self, keys: Iterable[str]) -> list[str]:
        return [node for key in keys for node in (key, _BEFORE_CORRECTION + key) if node in self.graph]

    def order(self, listed: Iterable[str]) -> list[str] | None:
        """Each symbol after all that it rests on, and otherwise as listed. None if there is a cycle."""
        import networkx

        position = {key: index for index, key in enumerate(listed)}
        try:
            nodes = networkx.lexicographical_topological_sort(self.graph, key=lambda node: position.get(node, -1))
            return [node for node in nodes if node in position]
        except networkx.NetworkXUnfeasible:
            return None

    def cycle(self) -> list[tuple[str, str]]:
        """The steps of one cycle, each as a symbol and one that it uses."""
        import networkx

        return [(edge[1], edge[0]) for edge in reversed(networkx.find_cycle(self.graph))]

    def deepest(self) -> tuple[str, int]:
        """The symbol with the longest chain of operations below it, and the length of that chain."""
        import networkx

        chain = networkx.dag_longest_path(self.graph, weight="depth")
        if not chain:
            return "", 0
        return chain[-1].removeprefix(_TEXT_OF), networkx.path_weight(self.graph, chain, "depth")


def _from_any_of(graph: Graph, starts: list[str]) -> set[str]:
    import networkx

    return {node for layer in networkx.bfs_layers(graph, starts) for node in layer}


def _symbols_below(node: Node, depth: int) -> Iterator[tuple[str, int]]:
    if isinstance(node, Reference):
        yield node.key, depth
    elif isinstance(node, Uncorrected):
        yield _BEFORE_CORRECTION + node.symbol.key, depth
    for child in node.children():
        yield from _symbols_below(child, depth + 1)
