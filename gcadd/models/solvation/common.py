"""What the models of log K share."""

from collections.abc import Mapping, Sequence

from gcadd.models.spec import Property

Spans = Mapping[str, Sequence[float]]  # of the temperature "T" and of the descriptors, in a model's data

SPECS = {
    spec.id: spec
    for spec in (
        Property("log_gamma", "log γ∞", logarithm=True),
        Property("log_k", "log K, gas to liquid", logarithm=True),
        Property("log_k_solute_volume", "log K, solute's volume", logarithm=True),
    )
}


_MORE_SPECS = {
    "gibbs_solvation": Property("gibbs_solvation", "Free energy of solvation", "kJ/mol", decimals=1),
    "log_partition": Property("log_partition", "log partition, solvent over second solvent", logarithm=True),
    "log_relative_solubility": Property("log_relative_solubility", "log relative solubility", logarithm=True),
}


def spec_at(property_id: str, temperature: float) -> Property:
    return (SPECS.get(property_id) or _MORE_SPECS[property_id])._replace(
        conditions=f"infinite dilution, {temperature:g} K"
    )


def past(value: float, span: Sequence[float]) -> float:
    """How far a value lies outside a span, in units of its length."""
    lowest, highest = span
    return max(0.0, lowest - value, value - highest) / (highest - lowest)


def is_outside(values: Mapping[str, float], spans: Spans) -> list[str]:
    """The descriptors past their spans, but for rounding, and for a dip such as an ether's E below zero."""
    return [
        letter
        for letter, (lowest, highest) in spans.items()
        if letter != "T" and not lowest - 0.1 <= values[letter] <= highest + 0.005
    ]


def range_warnings(model: str, values: Mapping[str, float], spans: Spans) -> list[str]:
    warnings = []
    if past(values["T"], spans["T"]):
        coldest, hottest = spans["T"]
        warnings.append(
            f"{values['T']:g} K is outside the {coldest:g} to {hottest:g} K of the {model} model."
        )
    outside = [
        f"{letter} is {values[letter]:.2f} (fitted from {spans[letter][0]:g} to {spans[letter][1]:g})"
        for letter in is_outside(values, spans)
    ]
    if outside:
        warnings.append(f"The solute is outside the {model} model's range: {', '.join(outside)}.")
    return warnings
