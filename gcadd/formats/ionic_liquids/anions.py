"""Anions by their usual abbreviations, formulas and names."""

import re

from gcadd.formats.ionic_liquids.chains import ALKYL, chain

# The first spelling is the one that gcadd prints.
_SPELLINGS = {
    "FC(F)(F)S(=O)(=O)[N-]S(=O)(=O)C(F)(F)F": (
        "NTf2 Tf2N TFSI TFSA BTI BTA N(SO2CF3)2 N(CF3SO2)2 (CF3SO2)2N bistriflimide bistriflamide triflimide "
        "bis(trifluoromethylsulfonyl)imide bis(trifluoromethanesulfonyl)imide "
        "bis(trifluoromethylsulfonyl)amide "
        "1,1,1trifluoroN((trifluoromethyl)sulfonyl)methanesulfonamide"
    ),
    "FS(=O)(=O)[N-]S(=O)(=O)F": "FSI FSA N(SO2F)2 (FSO2)2N bis(fluorosulfonyl)imide",
    "FC(F)(F)C(F)(F)S(=O)(=O)[N-]S(=O)(=O)C(F)(F)C(F)(F)F": "BETI NPf2 Pf2N N(SO2C2F5)2 (C2F5SO2)2N",
    "FC(F)(F)S(=O)(=O)[C-](S(=O)(=O)C(F)(F)F)S(=O)(=O)C(F)(F)F": (
        "CTf3 Tf3C C(SO2CF3)3 tris(trifluoromethylsulfonyl)methide"
    ),
    "F[B-](F)(F)F": "BF4 tetrafluoroborate",
    "F[P-](F)(F)(F)(F)F": "PF6 hexafluorophosphate",
    "FC(F)(F)C(F)(F)[P-](F)(F)(F)(C(F)(F)C(F)(F)F)C(F)(F)C(F)(F)F": (
        "FAP eFAP (C2F5)3PF3 PF3(C2F5)3 tris(pentafluoroethyl)trifluorophosphate "
        "tris(perfluoroethyl)trifluorophosphate trifluorotris(pentafluoroethyl)phosphate "
        "trifluorotris(perfluoroethyl)phosphate"
    ),
    "FC(F)(F)S(=O)(=O)[O-]": "OTf TfO CF3SO3 triflate trifluoromethanesulfonate",
    "FC(F)(F)C(F)(F)C(F)(F)C(F)(F)S(=O)(=O)[O-]": "ONf NfO C4F9SO3 nonaflate",
    "FC(F)(F)C(=O)[O-]": "TFA CF3CO2 CF3COO trifluoroacetate",
    "N#C[N-]C#N": "DCA DCN N(CN)2 dicyanamide dicyanoamide dicyanimide cyanocyanamide Ncyanocyanamide",
    "N#C[C-](C#N)C#N": "TCM C(CN)3 tricyanomethanide tricyanomethide",
    "N#C[B-](C#N)(C#N)C#N": "TCB B(CN)4 tetracyanoborate",
    "O=C1O[B-]2(OC1=O)OC(=O)C(=O)O2": "BOB bis(oxalato)borate bis(oxalate)borate",
    "[S-]C#N": "SCN NCS thiocyanate",
    "[F-]": "F fluoride",
    "[Cl-]": "Cl chloride",
    "[Br-]": "Br bromide",
    "[I-]": "I iodide",
    "[OH-]": "OH hydroxide",
    "[O-][N+](=O)[O-]": "NO3 nitrate",
    "O=Cl(=O)(=O)[O-]": "ClO4 perchlorate",
    "OS(=O)(=O)[O-]": "HSO4 hydrogensulfate bisulfate",
    "OP(=O)(O)[O-]": "H2PO4 DHP dihydrogenphosphate",
    "OC(=O)[O-]": "HCO3 bicarbonate hydrogencarbonate",
    "COS(=O)(=O)[O-]": "MeSO4 CH3SO4 CH3OSO3",
    "CCOS(=O)(=O)[O-]": "EtSO4 ESO4 C2H5SO4 C2H5OSO3",
    "CCCCCCCCOS(=O)(=O)[O-]": "OcSO4 C8H17SO4 C8H17OSO3",
    "COCCOS(=O)(=O)[O-]": "MeOEtSO4 CH3OC2H4SO4 methoxyethylsulfate",
    "COCCOCCOS(=O)(=O)[O-]": "MDEGSO4",
    "CS(=O)(=O)[O-]": "MeSO3 CH3SO3 OMs MsO mesylate methanesulfonate",
    "Cc1ccc(cc1)S(=O)(=O)[O-]": (
        "OTs TsO Tos pTSA PTS tosylate toluenesulfonate ptoluenesulfonate 4toluenesulfonate"
    ),
    "COP(=O)([O-])OC": "DMP Me2PO4 (MeO)2PO2 (CH3O)2PO2 (CH3)2PO4 dimethylphosphate",
    "CCOP(=O)([O-])OCC": "DEP Et2PO4 (EtO)2PO2 (C2H5O)2PO2 (C2H5)2PO4 diethylphosphate",
    "CCCCOP(=O)([O-])OCCCC": "DBP Bu2PO4 (BuO)2PO2 dibutylphosphate",
    "CC(C)(C)CC(C)CP(=O)([O-])CC(C)CC(C)(C)C": "TMPP BTMPP (iC8)2PO2",
    "O=C[O-]": "HCO2 HCOO formate methanoate",
    "CC(=O)[O-]": "OAc AcO Ac CH3COO CH3CO2 MeCO2 MeCOO acetate",
    "CC(O)C(=O)[O-]": "Lac lactate",
    "NCC(=O)[O-]": "Gly glycinate",
    "CC(N)C(=O)[O-]": "Ala alaninate",
    "Oc1ccccc1C(=O)[O-]": "Sal salicylate",
    "c1ccccc1C(=O)[O-]": "OBz BzO PhCO2 PhCOO benzoate",
    "FS(=O)(=O)[N-]S(=O)(=O)C(F)(F)F": "FTFSI FTA",
    "FC(F)(F)C(F)(F)S(=O)(=O)[N-]S(=O)(=O)C(F)(F)F": "C2F5SO2NTf",
    "FC(F)(F)C(F)(F)C(F)(F)C(F)(F)S(=O)(=O)[N-]S(=O)(=O)C(F)(F)F": "C4F9SO2NTf",
    "FC(F)(F)C(=O)[N-]S(=O)(=O)C(F)(F)F": "TSAC",
    "CS(=O)(=O)[N-]S(C)(=O)=O": "NMs2 NMes2",
    "FC(F)C(F)(F)S(=O)(=O)[O-]": "TFES",
    "FS(=O)(=O)[O-]": "FSO3 fluorosulfonate fluorosulfate",
    "NS(=O)(=O)[O-]": "sulfamate",
    "c1ccccc1S(=O)(=O)[O-]": "PhSO3 besylate",
    "NCCS(=O)(=O)[O-]": "taurinate taurate",
    "CCCCC(CC)COC(=O)CC(C(=O)OCC(CC)CCCC)S(=O)(=O)[O-]": "AOT docusate bis(2ethylhexyl)sulfosuccinate",
    "O=C1[N-]S(=O)(=O)c2ccccc12": "Sac saccharinate",
    "CC1=CC(=O)[N-]S(=O)(=O)O1": "acesulfamate",
    "F[B-](F)(F)C(F)(F)F": "CF3BF3 BF3CF3",
    "F[B-](F)(F)C(F)(F)C(F)(F)F": "C2F5BF3 BF3C2F5",
    "F[B-]1(F)OC(=O)C(=O)O1": "DFOB BF2ox difluoro(oxalato)borate difluoromono(oxalato)borate",
    "O=C1O[B-]2(OC(=O)c3ccccc3O2)Oc2ccccc12": "BScB bis(salicylato)borate",
    "c1ccccc1[B-](c1ccccc1)(c1ccccc1)c1ccccc1": "BPh4 tetraphenylborate",
    "O=N[O-]": "NO2 nitrite",
    "[N-]=[N+]=[N-]": "azide",
    "I[I-]I": "I3 triiodide",
    "OCC(=O)[O-]": "glycolate",
    "CC(=O)CCC(=O)[O-]": "Lev levulinate",
    "CC(C)C(N)C(=O)[O-]": "Val valinate",
    "CC(C)CC(N)C(=O)[O-]": "Leu leucinate",
    "CCC(C)C(N)C(=O)[O-]": "Ile isoleucinate",
    "OCC(N)C(=O)[O-]": "Ser serinate",
    "CC(O)C(N)C(=O)[O-]": "Thr threoninate",
    "SCC(N)C(=O)[O-]": "Cys cysteinate",
    "CSCCC(N)C(=O)[O-]": "Met methioninate",
    "NCCCCC(N)C(=O)[O-]": "Lys lysinate",
    "NC(=N)NCCCC(N)C(=O)[O-]": "Arg argininate arginate",
    "NC(=O)CCC(N)C(=O)[O-]": "Gln glutaminate",
    "c1ccccc1CC(N)C(=O)[O-]": "Phe phenylalaninate",
    "c1nc[nH]c1CC(N)C(=O)[O-]": "His histidinate",
    "C1CCNC1C(=O)[O-]": "prolinate",
    # These have no groups, but the refusal can then name the element.
    "Cl[Al-](Cl)(Cl)Cl": "AlCl4 tetrachloroaluminate",
    "Cl[Fe-](Cl)(Cl)Cl": "FeCl4 tetrachloroferrate",
    "F[Sb-](F)(F)(F)(F)F": "SbF6 hexafluoroantimonate",
}
_ANIONS = {
    re.sub("[()]", "", spelling).lower(): smiles
    for smiles, spellings in _SPELLINGS.items()
    for spelling in spellings.split()
}
_AMBIGUOUS = {
    "ms": "MS can mean methanesulfonate or methyl sulfate: write MeSO3 or MeSO4.",
    "es": "ES can mean ethanesulfonate or ethyl sulfate: write EtSO3 or EtSO4.",
    "tf": "Tf can mean triflate or bistriflimide: write OTf or NTf2.",
    "pro": "Pro can mean prolinate or propanoate: write the name in full.",
    "methylphosphonate": "Papers use methylphosphonate for CH3O–PH(O)O⁻ and for CH3–PO3H⁻: enter the SMILES.",
}


def anion_smiles(spelling: str) -> str | None:
    """`spelling` is in lower case, without brackets, spaces or charge."""
    if spelling in _ANIONS:
        return _ANIONS[spelling]
    if (acid := re.fullmatch("(et|pr|bu)co[o2]", spelling)) and (alkyl := chain(acid[1])):
        return f"{alkyl}C(=O)[O-]"
    match = re.fullmatch(f"({ALKYL})(so4|oso3|sulfate|so3|sulfonate)", spelling)
    if match and (alkyl := chain(match[1])):
        return alkyl + ("S(=O)(=O)[O-]" if match[2] in ("so3", "sulfonate") else "OS(=O)(=O)[O-]")
    return None


def anion_doubt(spelling: str) -> str | None:
    return _AMBIGUOUS.get(spelling)
