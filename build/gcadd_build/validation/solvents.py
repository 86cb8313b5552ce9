"""The model of ordinary solvents with pairs, solutes and solvents left out, and beside UNIFAC."""

import math
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from operator import mul
from typing import Any, NamedTuple

import numpy as np
from scipy.stats import spearmanr

from gcadd.models import pure_liquid
from gcadd.models.abraham import solvents
from gcadd.models.abraham.store import Doubts, combine
from gcadd.models.estimate import Inputs
from gcadd.models.fitted import shipped
from gcadd.models.fitted.features import extended_features
from gcadd.models.solvation.solute import descriptor_inputs
from gcadd.models.spec import GAS_CONSTANT, ROOM
from gcadd.models.subject import Subject, read_subject
from gcadd_build.datasets.external.parsers import Pair
from gcadd_build.fit.solvents import Descriptors, fit_solvents
from gcadd_build.fit.table import Sample
from gcadd_build.validation.calibration import calibrate_named
from gcadd_build.validation.folds import FAMILY, FOLDS, fold_of, shuffled_rank
from gcadd_build.validation.outcomes import Outcome, summarize
from gcadd_build.validation.tables import Tables, Test
from gcadd_build.validation.unifac import log_gamma as unifac_log_gamma

_FEWEST_TO_RANK = 8  # solvents
_FLOORS = {"descriptors": 0.2}


class _Case(NamedTuple):
    pair: Pair
    predicted: float
    x: Inputs
    own: Sequence[float]
    solvent: solvents.Solvent
    fold: int


def fit_and_test(
    pairs: Sequence[Pair], folds: Mapping[Test, Tables]
) -> tuple[dict[str, Any], dict[str, Any]]:
    """The parameters for the library, and the statistics for the pages."""
    subjects = {key: read_subject(key) for key in sorted({key for pair in pairs for key in pair[:2]})}
    descriptors = {key: descriptor_inputs(subject) for key, subject in subjects.items()}
    family = {k: fold_of(Sample(k, extended_features(one), 0.0), FAMILY) for k, one in subjects.items()}
    # With the tables that saw neither the compound nor its family.
    unseen: dict[str, Inputs] = {}
    compared = dict(shipped.comparison())
    for fold in range(FOLDS):
        shipped.use_instead(folds[FAMILY, fold], compared)
        unseen |= {k: descriptor_inputs(one.given_only()) for k, one in subjects.items() if family[k] == fold}
    shipped.use_instead({}, {})

    def water_stays(pair: Pair) -> int | None:
        return None if pair.solvent == solvents.WATER else shuffled_rank(pair.solvent) % FOLDS

    tests = {
        "pair": _leave_out(pairs, descriptors, descriptors, lambda p: shuffled_rank(" ".join(p[:2])) % FOLDS),
        "solute": _leave_out(pairs, descriptors, unseen, lambda pair: family[pair.solute]),
        "solvent": _leave_out(pairs, descriptors, descriptors, water_stays),
    }
    singles = {name: [_single(case) for case in cases] for name, cases in tests.items()}
    differences = {name: _differences(cases) for name, cases in tests.items()}
    weights = {"log_k": _weights(singles), "difference": _weights(differences)}

    def scored(rows: Sequence[tuple[Doubts, float, float]], kind: str) -> list[Outcome]:
        return [Outcome(measured, value, combine(weights[kind], doubts)) for doubts, measured, value in rows]

    statistics: dict[str, Any] = {
        "data": {
            "pairs": len(pairs),
            **{f"{side}s": len({getattr(p, side) for p in pairs}) for side in Pair._fields[:2]},
        }
    }
    peer = _unifac(pairs, subjects)
    for name, cases in tests.items():
        outcomes = list(zip((case.pair for case in cases), scored(singles[name], "log_k"), strict=True))
        statistics[name] = {
            "organic": summarize(o for pair, o in outcomes if pair.solvent != solvents.WATER),
            "water": summarize(o for pair, o in outcomes if pair.solvent == solvents.WATER),
            "octanol": summarize(o for pair, o in outcomes if pair.solvent == solvents.OCTANOL),
            "difference": summarize(scored(differences[name], "difference")),
            "beside_unifac": summarize(o for pair, o in outcomes if pair in peer),
            "unifac": summarize(
                Outcome(pair.log_k, peer[pair], math.nan) for pair, _ in outcomes if pair in peer
            ),
            "rank_correlation": _rank_correlation(cases),
        }
    parameters = fit_solvents(pairs, descriptors)
    by_formula: dict[str, dict[str, Any]] = defaultdict(dict)
    for key, row in parameters["solutes"].items():
        by_formula[subjects[key].compound.formula][key] = row
    return parameters | {"solutes": dict(sorted(by_formula.items())), "intervals": weights}, statistics


def _leave_out(
    pairs: Sequence[Pair],
    descriptors: Descriptors,
    of_tested: Descriptors,
    fold_of: Callable[[Pair], int | None],
) -> list[_Case]:
    cases = []
    for fold in range(FOLDS):
        fit = fit_solvents([pair for pair in pairs if fold_of(pair) != fold], descriptors)
        liquids = {key: solvents.Solvent(row[1:], row[0]) for key, row in fit["solvents"].items()}
        for pair in (pair for pair in pairs if fold_of(pair) == fold):
            if pair.solvent not in liquids:
                liquids[pair.solvent] = solvents.solvent_from(descriptors[pair.solvent], fit["shared"])
            x, own, solvent = (
                of_tested[pair.solute],
                fit["solutes"].get(pair.solute, ()),
                liquids[pair.solvent],
            )
            constant, *slopes = solvent.coefficients
            value = constant + sum(map(mul, slopes, (x[letter].value for letter in solvents.LETTERS)))
            cases.append(_Case(pair, value + sum(map(mul, slopes, own[1:])), x, own, solvent, fold))
    return cases


def _single(case: _Case) -> tuple[Doubts, float, float]:
    return solvents.doubts(case.x, case.own, case.solvent), case.pair.log_k, case.predicted


def _by_solute(cases: Sequence[_Case]) -> list[list[_Case]]:
    found = defaultdict(list)
    for case in sorted(cases, key=lambda case: shuffled_rank(" ".join(case.pair[1::-1]))):
        found[case.pair.solute, case.fold].append(case)
    return list(found.values())


def _differences(cases: Sequence[_Case]) -> list[tuple[Doubts, float, float]]:
    """Each solvent of a solute against the next, in a seeded order."""
    return [
        (
            solvents.doubts(a.x, a.own, a.solvent, b.solvent),
            a.pair.log_k - b.pair.log_k,
            a.predicted - b.predicted,
        )
        for own in _by_solute(cases)
        for a, b in zip(own, own[1:], strict=False)  # noqa: RUF007
    ]


def _weights(tests: Mapping[str, Sequence[tuple[Doubts, float, float]]]) -> dict[str, float]:
    doubts, measured, predicted = zip(*(row for rows in tests.values() for row in rows), strict=True)
    return calibrate_named(doubts, np.subtract(predicted, measured), _FLOORS)


def _rank_correlation(cases: Sequence[_Case]) -> float | None:
    """The median over solutes, of the order of their organic solvents."""
    orders = [[c for c in own if c.pair.solvent != solvents.WATER] for own in _by_solute(cases)]
    found = [
        spearmanr([case.pair.log_k for case in own], [case.predicted for case in own]).statistic
        for own in orders
        if len(own) >= _FEWEST_TO_RANK
    ]
    return round(float(np.median(found)), 2) if found else None


def _unifac(pairs: Sequence[Pair], subjects: Mapping[str, Subject]) -> dict[Pair, float]:
    """log K from its γ∞, in organic solvents, where the solute's vapour pressure is measured."""
    pressures = {key: pure_liquid.vapor_pressure(one, ROOM) for key, one in subjects.items()}
    volumes = {key: pure_liquid.molar_volume(subjects[key], ROOM) for key in {pair.solvent for pair in pairs}}
    found = {}
    for pair in pairs:
        pressure, volume = pressures[pair.solute], volumes[pair.solvent]
        is_known = (
            pressure and pressure.spread < 0.05 and pressure.log < 5.3 and pair.solvent != solvents.WATER
        )
        if (
            is_known
            and pressure
            and volume
            and (gamma := unifac_log_gamma(pair.solute, pair.solvent)) is not None
        ):
            found[pair] = math.log10(1e6 * GAS_CONSTANT * ROOM) - gamma - pressure.log - volume.log
    return found
