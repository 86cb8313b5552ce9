"""The count matrix: a row for each compound, a column for each group."""

from collections.abc import Collection, Mapping, Sequence

import numpy as np
from scipy.sparse import csr_array

from gcadd.groups.describe import CONSTANT
from gcadd.groups.special import SPECIAL_GROUPS, count_special_groups
from gcadd.models.published.tables import published_table
from gcadd.models.subject import Subject

EXTRA_GROUPS = (CONSTANT, *SPECIAL_GROUPS)


def extra_groups_of(property_id: str) -> tuple[str, ...]:
    """Which of the constant and the special groups the paper on this property uses."""
    return tuple(name for name in EXTRA_GROUPS if name in published_table(property_id))


def group_counts(subject: Subject, extra_groups: Collection[str] = EXTRA_GROUPS) -> dict[str, int]:
    special = count_special_groups(subject.compound, subject.groups)
    extra = {CONSTANT: 1} | {name: count for name, (count, _) in special.items()}
    return {name: len(centres) for name, centres in subject.groups.items()} | {
        name: count for name, count in extra.items() if name in extra_groups
    }


def count_matrix(compounds: Sequence[Mapping[str, int]]) -> tuple[list[str], csr_array]:
    """The groups in the order of the sweeps (constant, atom groups, special groups), and their counts."""
    names = sorted(
        {name for counts in compounds for name in counts},
        key=lambda name: (name != CONSTANT, name in SPECIAL_GROUPS, name),
    )
    column = {name: index for index, name in enumerate(names)}
    cells = [(i, column[name], count) for i, counts in enumerate(compounds) for name, count in counts.items()]
    rows, columns, values = np.array(cells, dtype=np.int64).reshape(-1, 3).T
    return names, csr_array((values.astype(float), (rows, columns)), shape=(len(compounds), len(names)))
