"""One compound's prediction as text for people."""

from gcadd.cli.estimates import estimate_lines
from gcadd.cli.terminal import printable, wrapped
from gcadd.models.prediction import Prediction


def prediction_text(prediction: Prediction, breakdown: bool = False) -> str:
    typed = prediction.input.strip()
    lines = [printable(f"{typed}  ({prediction.formula}, {prediction.molar_mass:.2f} g/mol)")]
    for note in prediction.notes:
        lines += wrapped(note)
    if prediction.smiles != typed and not any(f" {prediction.smiles}." in note for note in prediction.notes):
        lines.append(f"Structure used: {prediction.smiles}")
    return "\n".join([*lines, "", *estimate_lines(prediction.values(), breakdown)])
