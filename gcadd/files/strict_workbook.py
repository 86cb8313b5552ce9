"""Strict Open XML, which differs from the usual workbook in its namespaces. openpyxl knows only the usual."""

import io
import re
import shutil
import zipfile

_STRICT = re.compile(rb"http://purl\.oclc\.org/ooxml/(spreadsheetml|drawingml|officeDocument)/")
_USUAL = rb"http://schemas.openxmlformats.org/\1/2006/"
_HEAD = 1 << 20  # a large part declares its namespaces at its start


def as_usual_workbook(data: bytes) -> bytes:
    with zipfile.ZipFile(io.BytesIO(data)) as strict:
        if "_rels/.rels" not in strict.namelist():
            return data
        with strict.open("_rels/.rels") as contents:
            if not _STRICT.search(contents.read(_HEAD)):
                return data
        with zipfile.ZipFile(packed := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1) as usual:
            for name in dict.fromkeys(strict.namelist()):
                with strict.open(name) as old, usual.open(name, "w") as new:
                    new.write(_STRICT.sub(_USUAL, old.read(_HEAD)))
                    shutil.copyfileobj(old, new)
    return packed.getvalue()
