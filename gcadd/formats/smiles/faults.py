"""Say why a text is not SMILES, and what was probably meant."""

import re

from gcadd.errors import SmilesError
from gcadd.structure.elements import SYMBOLS

_FORMULA = r"(?:[A-Z][a-z]?|[0-9()])+"
_NAME = r"(?<![A-Za-z\[])[A-Za-z][a-z]{3,}"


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
    formula = re.fullmatch(_FORMULA, body) and not re.search(r"[A-Za-z)]1(?![0-9])", body)
    if body.lower().startswith("inchi="):
        message, hint = "This is an InChI, not a SMILES", "Convert it to SMILES, or draw the structure."
    elif re.fullmatch(r"(?:InChIKey=)?[A-Z]{14}-[A-Z]{10}-[A-Z]", body):
        message, hint = "This is an InChIKey, not a SMILES", "Look its SMILES up, or draw the structure."
    elif re.fullmatch(r"[0-9]{2,7}-[0-9]{2}-[0-9]", body):
        message, hint = "This looks like a CAS number, not a SMILES", "Enter the compound's SMILES."
    elif formula and re.search(r"H[0-9]|[0-9]H", body):
        message = "This looks like a formula, not a SMILES"
        hint = "A formula does not fix the structure. SMILES leaves hydrogens out: ethanol is CCO."
    elif formula and error.message.startswith("Ring"):
        message, hint = error.message, f"{error.hint} If this is a formula, enter a SMILES instead."
    elif any(set(word[1:]) - set("bcnopslr") for word in re.findall(_NAME, body.partition(" ")[0])):
        message, hint = "This looks like a name, not a SMILES", "Enter the compound's SMILES."
    else:
        return error
    return SmilesError(message, hint, error.text, error.position)
