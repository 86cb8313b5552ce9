"""Functional groups. The papers' groups see one bond far, so they cannot tell an acid from an ester."""

from gcadd.groups.corrections.tally import Tally
from gcadd.structure.compound import Compound
from gcadd.structure.molecule import DOUBLE, SINGLE, TRIPLE, Atom

Functions = dict[Atom, str]  # the atom at the centre of each functional group → its name

HALOGENS = {"F": "fluoride", "Cl": "chloride", "Br": "bromide", "I": "iodide"}
_BY_HYDROGENS = ("N", "NH", "NH2", "NH2")
_CARBONYLS = {
    "": "ketone", "O": "ester", "N": "amide", "OO": "carbonate", "NO": "carbamate", "NN": "urea",
}  # fmt: skip
# The atom groups say all there is to say of these.
_PLAIN = frozenset({*HALOGENS.values(), "ester O", "acid OH", "silicon", "boron", "cation", "anion"})


def find_functions(compound: Compound, flat: set[Atom]) -> Functions:
    functions: Functions = {}
    for atom in compound.atoms:
        element = atom.element
        if element == "C":
            if not atom.charge:
                continue
            name = "cation" if atom.charge > 0 else "anion"
        elif element in HALOGENS:
            name = "anion" if atom.charge else HALOGENS[element]
        elif len(atom.bonds) == 1 and not atom.hydrogens:
            ((centre, order),) = atom.bonds.items()
            if centre.element == "C" and order != SINGLE:
                functions[centre] = _multiply_bonded_carbon(centre)
            continue
        elif element == "N":
            name = _nitrogen(atom, flat)
        elif atom.charge:
            name = "cation" if atom.charge > 0 else "anion"
        elif element == "O":
            name = _oxygen(atom, flat)
        elif element == "S":
            name = _sulfur(atom, flat)
        elif element == "P":
            name = "phosphoryl" if len(atom.bonds) + atom.hydrogens > 3 else "phosphine"
        else:
            name = "silicon" if element == "Si" else "boron"
        functions[atom] = name
    return functions


def add_functions(tally: Tally, functions: Functions, flat: set[Atom]) -> None:
    for atom, name in functions.items():
        if name in _PLAIN:
            continue
        if atom in flat:
            place = ""
        elif atom.ring_system:
            place = ", in a ring"
        elif not flat.isdisjoint(atom.bonds):
            place = ", on an aromatic ring"
        else:
            place = ""
        tally.add(f"Function: {name}{place}", (atom,))


def _multiply_bonded_carbon(carbon: Atom) -> str:
    if len(carbon.bonds) + carbon.hydrogens <= 2:
        return "nitrile" if TRIPLE in carbon.bonds.values() else "cumulene"
    others = []
    acid = anion = thio = False
    for neighbour, order in carbon.bonds.items():
        if order != SINGLE:
            thio = neighbour.element != "O"
        elif neighbour.element != "C":
            others.append(neighbour.element)
            if neighbour.element == "O":
                acid = acid or neighbour.hydrogens > 0
                anion = anion or neighbour.charge < 0
    if thio:
        return "thiocarbonyl"
    if acid or anion:
        return "carboxylate" if anion else "acid"
    if carbon.hydrogens and not others:
        return "aldehyde"
    return _CARBONYLS.get("".join(sorted(others)), "acyl")


def _pi_partners(atom: Atom) -> list[str]:
    """For each neighbour with a double bond: its element and its partner's, such as CO for a carbonyl."""
    found = []
    for neighbour in atom.bonds:
        partners = [other.element for other, order in neighbour.bonds.items() if order == DOUBLE]
        if partners:
            found.append(neighbour.element + ("O" if "O" in partners else max(partners)))
    return found


def _nitrogen(atom: Atom, flat: set[Atom]) -> str:
    bonds = atom.bonds
    if atom.charge > 0:
        oxides = [n for n in bonds if len(n.bonds) == 1 and not n.hydrogens and n.element in ("O", "N")]
        return "nitro" if len(oxides) > 1 else "N-oxide" if oxides else "cation"
    if atom.charge:
        return "anion"
    if atom.aromatic:
        return "amidinium N" if any(n.charge > 0 and n.element == "C" for n in bonds) else "pyridine N"
    if DOUBLE in bonds.values():
        if atom in flat:
            return "azole N"
        elements = [n.element for n in bonds]
        return (
            "oxime or nitroso N"
            if "O" in elements
            else "azo or hydrazone N"
            if "N" in elements
            else "imine N"
        )
    ending = _BY_HYDROGENS[min(atom.hydrogens, 3)]
    if atom in flat:
        return "pyrrole " + ending
    partners = _pi_partners(atom)
    acyls = partners.count("CO") + partners.count("CS")
    if acyls:
        return ("imide " if acyls > 1 or "SO" in partners else "amide ") + ending
    if "SO" in partners or "PO" in partners:
        return "sulfonamide " + ending
    if not flat.isdisjoint(bonds):
        return "aniline " + ending
    if partners:
        return ("amidine " if "CN" in partners else "enamine ") + ending
    return ("amine " if all(n.element == "C" for n in bonds) else "hydrazine ") + ending


def _oxygen(atom: Atom, flat: set[Atom]) -> str:
    if atom in flat:
        return "furan O"
    partners = _pi_partners(atom)
    elements = [n.element for n in atom.bonds]
    on_carbon = elements.count("C") == len(elements)
    if atom.hydrogens:
        if "CO" in partners:
            return "acid OH"
        if not on_carbon:
            return "oxoacid OH" if "SO" in partners or "PO" in partners else "other OH"
        return "phenol" if not flat.isdisjoint(atom.bonds) else "enol" if partners else "alcohol"
    if "CO" in partners:
        return "anhydride O" if partners.count("CO") > 1 else "ester O"
    if not on_carbon:
        return "inorganic ester O"
    return "aryl ether" if partners or not flat.isdisjoint(atom.bonds) else "ether"


def _sulfur(atom: Atom, flat: set[Atom]) -> str:
    if atom.degree > 2 or DOUBLE in atom.bonds.values():
        return "sulfonyl" if atom.degree > 3 else "sulfoxide"
    return "thiophene S" if atom in flat else "thiol" if atom.hydrogens else "sulfide"
