"""The errors that the fitted models were meant to reach, set before they were fitted."""

# Mean absolute error in cross-validation, by table; for the descriptors, RMS error on the validate split.
ERRORS = {
    "refractivity": 0.49,
    "density": 0.015,
    "surface_tension": 1.40,
    "log_viscosity": 0.11,
    "log_gamma_water": 0.32,
    "enthalpy_vaporization": 3.4,
    "enthalpy_sublimation": 10.0,
    "log_vapor_pressure": 0.30,
    "log_p": 0.40,
    "log_s": 0.52,
    "density_salts": 0.020,
    "surface_tension_salts": 3.5,
    "log_viscosity_salts": 0.28,
    "descriptor_e": 0.095,
    "descriptor_s": 0.23,
    "descriptor_a": 0.12,
    "descriptor_b": 0.125,
    "descriptor_l": 0.33,
}
RATIOS_TO_JOBACK = {"boiling_point": 0.6, "melting_point": 0.8}
LEAST_ANSWERED = 0.98
INSIDE_INTERVAL = (0.92, 0.98)
