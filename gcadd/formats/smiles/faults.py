"""Say why a text is not SMILES, and what was probably meant."""

from gcadd.errors import SmilesError
from gcadd.structure.elements import SYMBOLS


def misplaced(token: str, bond: str, text: str, position: int) -> SmilesError:
    """The error for a token that cannot stand where it does."""
    if token.isalpha():
        return _stray_letter(token, text, position)
    if token.isspace():
        message = "There is a space or line break inside the SMILES"
        hint = "Remove it, and any name after it. Join the ions of a salt with a dot."
    elif token == ">" or (token == "->" and not text[:position].strip()):
        message, hint = "This is a reaction, not a compound", "Enter one reactant or product at a time."
    elif token in ("+", "@"):
        message, hint = f"'{token}' stands outside brackets", "Put the atom in brackets, as in [N+] or [C@H]."
    elif token == "%":
        message, hint = "'%' needs a two-digit ring number", "Write it as %10, or as %(100)."
    elif token == "]":
        message, hint = "This ']' closes nothing", "Add the '[' before the atom, or remove it."
    elif token[0] not in "()-=#$:/\\.<%0123456789" or token == "<":
        message, hint = f"{token!r} is not a SMILES character", "Remove it."
    elif bond:
        message, hint = f"The bond '{bond}' leads to no atom", "Add the atom, or remove the bond."
        position -= len(bond)
    elif token == ")" and text[position - 1 : position] == "(":
        message, hint = "This branch is empty", "Put an atom in it, or remove it."
    elif token == ")" and text.count("(", 0, position) <= text.count(")", 0, position):
        message, hint = "This ')' closes no branch", "Add its '(', or remove it."
    else:
        message, hint = f"'{token}' follows no atom", "Put an atom before it, or remove it."
    return SmilesError(message, hint, text, position)


def _stray_letter(letter: str, text: str, position: int) -> SmilesError:
    for start in (position, position - 1):
        symbol = text[start : start + 2] if start >= 0 else ""
        if len(symbol) == 2 and symbol in SYMBOLS and symbol != "Hs":
            return _needs_brackets(symbol, text, start)
    if letter == "H":
        return SmilesError(
            "H stands outside brackets",
            "Hydrogens are implied, so leave it out, or put it in brackets as in [nH] or [H].",
            text,
            position,
        )
    if letter in SYMBOLS:
        return _needs_brackets(letter, text, position)
    hint = "Letter case matters: write Cl and Br, and lower case only for aromatic atoms."
    return SmilesError(f"{letter!r} is not an atom", hint, text, position)


def _needs_brackets(symbol: str, text: str, position: int) -> SmilesError:
    hint = f"Write it as [{symbol}]: only B, C, N, O, P, S, F, Cl, Br and I go without."
    return SmilesError(f"{symbol} goes in brackets", hint, text, position)


def reconsider(error: SmilesError, body: str) -> SmilesError:
    """A better error, where the text as a whole is some other notation."""
    from gcadd.formats.smiles.notations import is_like_formula, notation_of

    if notation := notation_of(body):
        position = error.position if notation.kind in ("formula", "inchi") else None
        return SmilesError(notation.message, notation.hint, error.text, position)
    if is_like_formula(body) and error.message.startswith("Ring"):
        hint = f"{error.hint} If this is a formula, enter a SMILES instead."
        return SmilesError(error.message, hint, error.text, error.position)
    return error
