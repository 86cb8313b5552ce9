"""Ring perception that does not depend on the order of the atoms."""

from gcadd.structure.molecule import Atom, Molecule, Ring

LARGEST_FUSED_RING = 8  # larger rings of a fused system are counted, but not listed


def trace_separate_rings(
    molecule: Molecule, parents: list[Atom | None], closures: list[tuple[Atom, Atom]]
) -> bool:
    """Read the rings straight off the SMILES tree. False if they touch, or a dot is in the way."""
    rings = []
    for number, (left, right) in enumerate(closures, 1):
        down: list[Atom] = []
        up: list[Atom] = []
        while True:
            if left.index < right.index:
                left, right, down, up = right, left, up, down
            if left.ring_system:
                return False
            left.ring_system = number
            down.append(left)
            if left is right:
                break
            parent = parents[left.index]
            if parent is None:
                return False
            left = parent
        rings.append((*down, *reversed(up)))
    molecule.rings = rings
    molecule.ring_count = len(rings)
    return True


def perceive_rings(molecule: Molecule) -> None:
    """Number the ring systems, and list every ring that is the smallest through one of its bonds."""
    molecule.rings = []
    molecule.ring_count = 0
    for system in _mark_ring_systems(molecule.atoms):
        number = system[0].ring_system
        graph = {atom: [n for n in atom.bonds if n.ring_system == number] for atom in system}
        ring_count = sum(map(len, graph.values())) // 2 - len(system) + 1
        molecule.ring_count += ring_count
        # A depth-first search meets the atoms of a lone ring in cyclic order.
        molecule.rings += [tuple(system)] if ring_count == 1 else _smallest_rings(graph)


def _mark_ring_systems(atoms: list[Atom]) -> list[list[Atom]]:
    """Tarjan's bridge search: what stays connected without the bridges is a ring system."""
    systems: list[list[Atom]] = []
    depth: dict[Atom, int] = {}
    lowest: dict[Atom, int] = {}
    for root in atoms:
        if root in depth:
            continue
        depth[root] = lowest[root] = 0
        open_atoms = [root]
        path = [(root, root, iter(root.bonds))]
        while path:
            atom, parent, neighbours = path[-1]
            for neighbour in neighbours:
                if neighbour not in depth:
                    depth[neighbour] = lowest[neighbour] = len(open_atoms)
                    open_atoms.append(neighbour)
                    path.append((neighbour, atom, iter(neighbour.bonds)))
                    break
                if neighbour is not parent and depth[neighbour] < lowest[atom]:
                    lowest[atom] = depth[neighbour]
            else:
                path.pop()
                reach = lowest[atom]
                if reach < depth[atom]:
                    lowest[parent] = min(lowest[parent], reach)
                elif open_atoms[-1] is atom:
                    open_atoms.pop().ring_system = 0
                else:
                    systems.append(open_atoms[reach:])
                    del open_atoms[reach:]
                    for member in systems[-1]:
                        member.ring_system = len(systems)
    return systems


def _smallest_rings(graph: dict[Atom, list[Atom]]) -> list[Ring]:
    """Every ring of a fused system passes a junction, so only bonds at junctions need a search."""
    found: dict[frozenset[Atom], Ring] = {}
    searched: set[tuple[Atom, Atom]] = set()
    for junction, neighbours in graph.items():
        if len(neighbours) < 3:
            continue
        for start in neighbours:
            if (junction, start) in searched:
                continue
            # The bonds of an unbranched stretch all lie on the same rings.
            stretch = [junction, start]
            while len(onward := graph[stretch[-1]]) == 2:
                stretch.append(onward[onward[0] is stretch[-2]])
            searched.add((stretch[-1], stretch[-2]))
            for ring in _close_stretch(graph, stretch):
                found.setdefault(frozenset(ring), ring)
    return list(found.values())


def _close_stretch(graph: dict[Atom, list[Atom]], stretch: list[Atom]) -> list[Ring]:
    """All the shortest ways back from the end of a stretch to its start."""
    goal = stretch[0]
    if stretch[-1] is goal:
        return [tuple(stretch[1:])]
    seen = set(stretch)
    paths = [tuple(stretch)]
    while paths and len(paths[0]) <= LARGEST_FUSED_RING:
        rings = [path for path in paths if len(path) > 2 and goal in path[-1].bonds]
        if rings:
            return rings
        paths = [(*path, onward) for path in paths for onward in graph[path[-1]] if onward not in seen]
        seen.update([path[-1] for path in paths])
    return []


def ring_bonds(ring: Ring) -> list[tuple[Atom, Atom]]:
    return list(zip(ring, (*ring[1:], ring[0]), strict=True))
