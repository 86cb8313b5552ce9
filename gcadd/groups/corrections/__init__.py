"""Corrections to the sum over atom groups: what one atom and its neighbours cannot show.

A correction is named `Family: detail`. Model files name the set that they count: "extended-1", or
"extended-2", which adds those of `further.py`. They must give the same numbers in every release, so a
change to any count here is a new set under a new name.
"""

from gcadd.groups.corrections.functions import add_functions, find_functions
from gcadd.groups.corrections.further import add_further
from gcadd.groups.corrections.pairs import add_pairs
from gcadd.groups.corrections.rings import add_rings
from gcadd.groups.corrections.skeleton import add_links, add_ring_members
from gcadd.groups.corrections.tally import Tally
from gcadd.groups.corrections.whole import add_whole_molecule
from gcadd.groups.counting import Groups
from gcadd.structure.compound import Compound


def count_corrections(compound: Compound, groups: Groups, *, further: bool = True) -> Tally:
    tally = Tally()
    flat = add_rings(tally, compound)
    functions = find_functions(compound, flat)
    add_functions(tally, functions, flat)
    add_pairs(tally, functions, flat)
    add_links(tally, compound, functions, flat)
    if compound.rings:
        add_ring_members(tally, groups, flat)
    add_whole_molecule(tally, compound, groups, functions)
    if further:
        add_further(tally, compound, functions, flat)
    tally.functions = functions
    return tally
