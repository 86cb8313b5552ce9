"""What gcadd knows about the elements."""

SYMBOLS = tuple(
    """H He Li Be B C N O F Ne Na Mg Al Si P S Cl Ar K Ca Sc Ti V Cr Mn Fe Co Ni Cu Zn Ga Ge As Se Br Kr
    Rb Sr Y Zr Nb Mo Tc Ru Rh Pd Ag Cd In Sn Sb Te I Xe Cs Ba La Ce Pr Nd Pm Sm Eu Gd Tb Dy Ho Er Tm Yb Lu
    Hf Ta W Re Os Ir Pt Au Hg Tl Pb Bi Po At Rn Fr Ra Ac Th Pa U Np Pu Am Cm Bk Cf Es Fm Md No Lr
    Rf Db Sg Bh Hs Mt Ds Rg Cn Nh Fl Mc Lv Ts Og""".split()  # noqa: SIM905
)

# Standard atomic weights (IUPAC, abridged) of the supported elements, in the order that group names use.
ATOMIC_MASS = {
    "H": 1.008, "B": 10.81, "C": 12.011, "N": 14.007, "O": 15.999, "P": 30.974, "S": 32.06, "Si": 28.085,
    "F": 18.998, "Cl": 35.45, "Br": 79.904, "I": 126.904,
}  # fmt: skip
# The isotopes in common use (AME 2020). Any other weighs its mass number, to within 0.1.
_ISOTOPE_MASS = {
    ("H", 1): 1.007825, ("H", 2): 2.014102, ("H", 3): 3.016049, ("B", 10): 10.012937, ("B", 11): 11.009305,
    ("C", 11): 11.011433, ("C", 13): 13.003355, ("C", 14): 14.003242, ("N", 14): 14.003074,
    ("N", 15): 15.000109, ("O", 16): 15.994915, ("O", 17): 16.999132, ("O", 18): 17.999160,
    ("F", 18): 18.000937, ("F", 19): 18.998403, ("Si", 28): 27.976927, ("Si", 29): 28.976495,
    ("Si", 30): 29.973770, ("P", 31): 30.973762, ("P", 32): 31.973908, ("S", 32): 31.972071,
    ("S", 33): 32.971459, ("S", 34): 33.967867, ("S", 35): 34.969032, ("Cl", 35): 34.968853,
    ("Cl", 36): 35.968307, ("Cl", 37): 36.965903, ("Br", 79): 78.918338, ("Br", 81): 80.916288,
    ("I", 123): 122.905590, ("I", 125): 124.904631, ("I", 127): 126.904473, ("I", 131): 130.906126,
}  # fmt: skip
SUPPORTED = frozenset(ATOMIC_MASS)
HALOGENS = frozenset({"F", "Cl", "Br", "I"})

NAMES = {
    "H": "hydrogen", "B": "boron", "C": "carbon", "N": "nitrogen", "O": "oxygen", "P": "phosphorus",
    "S": "sulfur", "Si": "silicon", "F": "fluorine", "Cl": "chlorine", "Br": "bromine", "I": "iodine",
}  # fmt: skip

# The valences from which SMILES infers hydrogens for atoms outside brackets.
ORGANIC_VALENCES = {
    "B": (3,), "C": (4,), "N": (3, 5), "O": (2,), "P": (3, 5), "S": (2, 4, 6),
    "F": (1,), "Cl": (1,), "Br": (1,), "I": (1,), "*": (0,),
}  # fmt: skip

_SECOND_ROW = {"B": 3, "C": 4, "N": 5, "O": 6, "F": 7}
_HEAVIER = {"Al": 3, "Si": 4, "Ge": 4, "Sn": 4, "P": 5, "As": 5, "Sb": 5, "S": 6, "Se": 6, "Te": 6}
_HEAVIER |= {"Cl": 7, "Br": 7, "I": 7}


def excess_mass(element: str, mass_number: int) -> float:
    """What an isotope weighs above its element's standard atomic weight."""
    return _ISOTOPE_MASS.get((element, mass_number), mass_number) - ATOMIC_MASS[element]


def closed_shell_valences(element: str, charge: int) -> tuple[int, ...]:
    """The sums of bond orders that leave an atom no unpaired electron; empty if unknown."""
    if element == "H":
        return {0: (1,), 1: (0,), -1: (0,)}.get(charge, ())
    outer = _SECOND_ROW.get(element) or _HEAVIER.get(element)
    if outer is None or not 0 <= outer - charge <= 8:
        return ()
    electrons = outer - charge
    lowest = min(electrons, 8 - electrons)
    if element in _SECOND_ROW or electrons <= 4:
        return (lowest,)
    return tuple(range(lowest, min(electrons, 7) + 1, 2))
