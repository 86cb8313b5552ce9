"""Users' tables in, results out. `open_table` reads every format."""

from gcadd.files.reader import open_table
from gcadd.files.table import Row, Table

__all__ = ["Row", "Table", "open_table"]
