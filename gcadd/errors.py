"""Every error that gcadd raises on purpose."""

_CONTEXT = 36  # characters shown on each side of the fault


class GcaddError(Exception):
    """Something gcadd refuses: what is wrong, where, and what to do about it.

    `position` is the 0-based index into `text` of the character at fault, or None.
    """

    def __init__(self, message: str, hint: str = "", text: str = "", position: int | None = None) -> None:
        super().__init__(message, hint, text, position)
        self.message = message
        self.hint = hint
        self.text = text
        self.position = position

    def __str__(self) -> str:
        where = "" if self.position is None else f" (character {self.position + 1})"
        return f"{self.message.rstrip('.')}{where}. {self.hint}".rstrip()

    def pointer(self) -> str:
        """The text around the fault with a caret under it, or nothing if there is no position."""
        if self.position is None or not self.text:
            return ""
        start = max(0, self.position - _CONTEXT)
        end = self.position + _CONTEXT
        excerpt = "".join(c if c.isprintable() else " " for c in self.text[start:end])
        lead = "…" if start else ""
        tail = "…" if end < len(self.text) else ""
        return f"{lead}{excerpt}{tail}\n{' ' * (len(lead) + self.position - start)}^"


class StructureError(GcaddError):
    """One structure is refused. A batch goes on with the next."""


class SmilesError(StructureError):
    """The text is not SMILES."""


class MolfileError(StructureError):
    """The text is not a molfile of one definite structure."""


class ValenceError(StructureError):
    """An atom has more bonds than it can, or an aromatic ring has no Kekulé form."""


class UnsupportedStructureError(StructureError):
    """A real structure, but not one neutral compound or one balanced salt of the supported elements."""


class TooLargeError(StructureError):
    """The structure is past a stated limit."""


class UsageError(GcaddError):
    """An argument is wrong: an unknown property or model, or a number out of range."""


class FileError(GcaddError):
    """A file cannot be read or written as asked."""


class ModelFileError(FileError):
    """A model file is damaged, or of a version that this release does not know."""
