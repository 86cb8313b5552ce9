"""One compound's prediction as text for people."""

from gcadd.cli.estimates import estimate_lines
from gcadd.cli.terminal import printable, wrapped
from gcadd.display import USUAL_UNITS, Units, is_hypothetical, state_text
from gcadd.measured import measurement_beside
from gcadd.models.estimate import Estimate
from gcadd.models.prediction import Prediction
from gcadd.models.properties import IN_THEMES, THEME_NAMES, applies_to
from gcadd.models.subject import read_subject

_FEW = 8  # rows, which need no headings


def _sections(prediction: Prediction, phase: str) -> dict[str, list[Estimate]]:
    if len(prediction) <= _FEW:
        return {"": list(prediction.values())}
    sections: dict[str, list[Estimate]] = {name: [] for name in THEME_NAMES.values()}
    for estimate in sorted(prediction.values(), key=lambda one: IN_THEMES.index(one.property)):
        if applies_to(estimate.spec, prediction.is_salt):
            heading = (
                "If it were a liquid"
                if is_hypothetical(estimate, phase)
                else THEME_NAMES[estimate.spec.theme]
            )
            sections.setdefault(heading, []).append(estimate)
    return {heading: members for heading, members in sections.items() if members}


def prediction_text(prediction: Prediction, breakdown: bool = False, units: Units = USUAL_UNITS) -> str:
    typed = prediction.input.strip()
    lines = [printable(f"{typed}  ({prediction.formula}, {prediction.molar_mass:.2f} g/mol)")]
    for note in prediction.notes:
        lines += wrapped(note)
    if prediction.smiles != typed and not any(f" {prediction.smiles}." in note for note in prediction.notes):
        lines.append(f"Structure used: {prediction.smiles}")
    subject, phase = read_subject(prediction.input, prediction.given), "liquid"
    if any(estimate.spec.theme in THEME_NAMES for estimate in prediction.values()):
        phase, sentence = state_text(subject, units)
        lines += wrapped(sentence)
    measured = {i: found for i, one in prediction.items() if (found := measurement_beside(subject, one))}
    sections = _sections(prediction, phase)
    lines += ["", *estimate_lines(sections, breakdown, measured, units, prediction.molar_mass)]
    if prediction.is_salt and sum(map(len, sections.values())) < len(prediction):
        lines.append("The other properties are estimated for neutral compounds, not salts.")
    return "\n".join(lines)
