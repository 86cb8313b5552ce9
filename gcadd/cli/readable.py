"""One compound's prediction as text for people."""

from gcadd.cli.estimates import estimate_lines
from gcadd.cli.terminal import printable, wrapped
from gcadd.measured import measurements
from gcadd.models.prediction import Prediction
from gcadd.models.properties import PROPERTIES

_FITTED = "The model was fitted to this measurement, so agreement is no test of it."


def _measured(prediction: Prediction) -> dict[str, tuple[float, list[str]]]:
    found = {}
    for property_id, measured in measurements(prediction.input).items():
        # A model file's property may have the same id as ours, and another unit.
        if property_id in prediction and prediction[property_id].spec == PROPERTIES[property_id]:
            fitted = measured.fitted_to and prediction[property_id].model == "fitted"
            compound = f" for {measured.name}" if measured.name else ""
            found[property_id] = (
                measured.value,
                [f"Measured{compound}: {measured.source}.", *[_FITTED] * fitted],
            )
    return found


def prediction_text(prediction: Prediction, breakdown: bool = False) -> str:
    typed = prediction.input.strip()
    lines = [printable(f"{typed}  ({prediction.formula}, {prediction.molar_mass:.2f} g/mol)")]
    for note in prediction.notes:
        lines += wrapped(note)
    if prediction.smiles != typed and not any(f" {prediction.smiles}." in note for note in prediction.notes):
        lines.append(f"Structure used: {prediction.smiles}")
    return "\n".join([*lines, "", *estimate_lines(prediction.values(), breakdown, _measured(prediction))])
