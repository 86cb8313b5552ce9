"""Sizes past which a file is refused, so that memory stays bounded whatever it holds."""

MAX_LINE = 1_000_000  # characters
MAX_RECORD = 4_000_000  # characters in one SD record, or in one row whose cells hold line breaks
MAX_COLUMNS = 10_000  # also the number of different data fields in an SD file

MAX_WORKBOOK = 50_000_000  # bytes, as saved
MAX_WORKBOOK_UNPACKED = 500_000_000
# Sheets are streamed, but openpyxl holds a workbook's table of texts and its styles in memory.
MAX_WORKBOOK_PART = 40_000_000
