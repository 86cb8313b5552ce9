"""The writer of each format."""

from gcadd.errors import UsageError
from gcadd.files.writers import CsvWriter, JsonLinesWriter, SdWriter, TsvWriter, Writer


def writer_for(file_format: str) -> type[Writer]:
    if file_format == "xlsx":
        from gcadd.files.workbook_writer import WorkbookWriter

        return WorkbookWriter
    writers: dict[str, type[Writer]] = {
        "csv": CsvWriter,
        "tsv": TsvWriter,
        "jsonl": JsonLinesWriter,
        "sdf": SdWriter,
    }
    if file_format not in writers:
        raise UsageError(f"Unknown format '{file_format}'", f"Choose from {', '.join(writers)} and xlsx.")
    return writers[file_format]
