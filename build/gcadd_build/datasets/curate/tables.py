"""The tables of `chemicals` that are read. Its tables of estimates (Joback, Yaws, predictions) are not."""

CRC = "Misc/Physical Constants of Organic Compounds.csv"
CRC_INORGANIC = "Misc/Physical Constants of Inorganic Compounds.csv"
CRC_REFRACTIVE_INDEX = "Misc/CRC Handbook Organic RI.csv"
CRC_VAPORIZATION = "Phase Change/CRC Handbook Heat of Vaporization.tsv"
CRC_FUSION = "Phase Change/CRC Handbook Heat of Fusion.tsv"
CRC_LOG_P = "Environment/CRC logP table.tsv"
SRC_LOG_P = "Environment/Syrres logP data.csv.gz"
WEBBOOK = "Misc/webbook_constants.tsv"
BRADLEY = "Phase Change/OpenNotebook Melting Points.tsv"
GHARAGHEIZI_VAPORIZATION = "Phase Change/Ghazerati Appendix Vaporization Enthalpy.tsv"
GHARAGHEIZI_SUBLIMATION = "Phase Change/Ghazerati Appendix Sublimation Enthalpy.tsv"

# Only ever a witness: its licence does not allow commercial use.
COMMON_CHEMISTRY = "Misc/common_chemistry_data.tsv"

PERRY_DENSITY = "Density/Perry Parameters 105.tsv"
VDI_DENSITY = "Density/VDI PPDS Density of Saturated Liquids.tsv"

JASPER = "Interface/Jasper-Lange.tsv"
MULERO = "Interface/MuleroCachadinaParameters.tsv"
VDI_TENSION = "Interface/VDI PPDS surface tensions.tsv"

PERRY_VISCOSITY = "Viscosity/Table 2-313 Viscosity of Inorganic and Organic Liquids.tsv"
VDI_VISCOSITY = "Viscosity/VDI PPDS Dynamic viscosity of saturated liquids polynomials.tsv"
VISWANATH_2 = "Viscosity/Viswanath Natarajan Dynamic 2 term.tsv"
VISWANATH_POWER = "Viscosity/Viswanath Natarajan Dynamic 2 term Exponential.tsv"
VISWANATH_3 = "Viscosity/Viswanath Natarajan Dynamic 3 term.tsv"
DUTT_PRASAD = "Viscosity/Dutt Prasad 3 term.tsv"

POLING_ANTOINE = "Vapor Pressure/Antoine Collection Poling.tsv"
LANDOLT_ANTOINE = "Vapor Pressure/Landolt_antoine_V20.tsv"
PERRY_PRESSURE = "Vapor Pressure/Table 2-8 Vapor Pressure of Inorganic and Organic Liquids.tsv"
VDI_PRESSURE = "Vapor Pressure/VDI PPDS Boiling temperatures at different pressures.tsv"

MCGARRY_PRESSURE = "Vapor Pressure/Wagner Original McGarry.tsv"

CRC_CRITICAL = "Critical Properties/CRCCriticalOrganics.tsv"
IUPAC_CRITICAL = "Critical Properties/IUPACOrganicCriticalProps.tsv"
PERRY_VAPORIZATION = "Phase Change/Table 2-150 Heats of Vaporization of Inorganic and Organic Liquids.tsv"
VDI_VAPORIZATION = "Phase Change/VDI PPDS Enthalpies of vaporization.tsv"
PERRY_CONDUCTIVITY = (
    "Thermal Conductivity/Table 2-315 Thermal Conductivity of Inorganic and Organic Liquids.tsv"
)
VDI_CONDUCTIVITY = "Thermal Conductivity/VDI PPDS Thermal conductivity of saturated liquids.tsv"

CRC_THERMOCHEMISTRY = "Heat Capacity/CRC Standard Thermodynamic Properties of Chemical Substances.tsv"
PERRY_HEAT_CAPACITY = "Heat Capacity/Perry_Table_2-153_DIPPR_100.tsv"
POLING_HEAT_CAPACITY = "Heat Capacity/PolingDatabank.tsv"
TRC_GAS = "Heat Capacity/TRC Thermodynamics of Organic Compounds in the Gas State.tsv"
ZABRANSKY = "Heat Capacity/Zabransky.tsv"
ATCT_GAS = "Reactions/ATcT 1.112 (g).tsv"
ATCT_LIQUID = "Reactions/ATcT 1.112 (l).tsv"
JANAF = "Reactions/JANAF_1998.tsv"

SERAT_FLASH = "Safety/DIPPR T_flash Serat.csv"
IEC_FLASH = "Safety/IS IEC 60079-20-1 2010.tsv"
NFPA_FLASH = "Safety/NFPA 497 2008.tsv"
PERMITTIVITY = "Electrolytes/Permittivity (Dielectric Constant) of Liquids.tsv"

# The tables that name their compounds, those with the most readable names first.
NAMED = (
    CRC, CRC_VAPORIZATION, CRC_FUSION, CRC_LOG_P, POLING_ANTOINE, PERRY_DENSITY, PERRY_VISCOSITY,
    PERRY_PRESSURE, VDI_DENSITY, VDI_TENSION, VDI_VISCOSITY, VDI_PRESSURE, JASPER, MULERO,
    GHARAGHEIZI_VAPORIZATION, GHARAGHEIZI_SUBLIMATION, VISWANATH_3, VISWANATH_2, VISWANATH_POWER, DUTT_PRASAD,
    LANDOLT_ANTOINE, SRC_LOG_P, CRC_CRITICAL, IUPAC_CRITICAL, CRC_THERMOCHEMISTRY, TRC_GAS, PERMITTIVITY,
    SERAT_FLASH, NFPA_FLASH,
)  # fmt: skip
