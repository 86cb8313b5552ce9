"""The fits behind gcadd/data/fitted: no compound informs its own validation, and a stale table is caught."""

import json

import pytest

from gcadd_build.datasets.measured import load_measurements
from gcadd_build.fit import passes
from gcadd_build.fit.labels import Label
from gcadd_build.fit.measurements import Data, Row, count
from gcadd_build.fit.table import Sample
from gcadd_build.refit.differences import first_difference
from gcadd_build.validation.folds import CATION, COMPOUND, FAMILY, fold_of


def test_a_family_that_is_left_out_reaches_neither_its_table_nor_a_donor(tmp_path, monkeypatch):
    monkeypatch.setattr(passes, "CACHE", tmp_path)

    def data(factor_on_left_out):
        tables = {}
        for table in ("refractivity", "density"):
            samples = [Sample(*count(row.smiles), row.value) for row in load_measurements(table)[::20]]
            assert any(fold_of(sample, FAMILY) == 0 for sample in samples)
            scaled = [
                s._replace(value=s.value * factor_on_left_out) if fold_of(s, FAMILY) == 0 else s
                for s in samples
            ]
            tables[table] = {s.key: Row(s, Label(s.key, "", "")) for s in scaled if not s.features.is_salt}
        return Data(tables, {})

    def density(factor, fold):
        model = passes.Pass(data(factor), lambda sample: fold_of(sample, FAMILY) == fold).committed("density")
        return {name: contribution for name, (contribution, _, _) in model.terms.items()}

    assert density(2, fold=0) == pytest.approx(density(1, fold=0))
    assert density(2, fold=1) != pytest.approx(density(1, fold=1))


@pytest.mark.parametrize(
    ("unit", "spellings"),
    [
        (COMPOUND, ["CC(O)CC", "C[C@H](O)CC", "CC[C@H](C)O", "[2H]OC([13CH3])CC"]),
        (FAMILY, ["CCO", "CC(O)CC", "OC1CCCCC1", "C" * 20 + "O", "OCCO"]),
        (FAMILY, ["[BMIM][BF4]", "[EMIM][BF4]", "[N4444][BF4]", "[BPy][BF4]"]),
        (CATION, ["[BMIM][BF4]", "[BMIM][NTf2]", "[BMIM]Cl", "[BMIM][OAc]"]),
    ],
)
def test_what_belongs_together_shares_a_fold(unit, spellings):
    assert len({fold_of(Sample(*count(smiles), 0.0), unit) for smiles in spellings}) == 1


@pytest.mark.parametrize(
    ("fresh", "differs"),
    [
        ({"O/HC": [1.23457, 0.012, 40]}, False),
        ({"O/HC": [1.23456, 0.013, 40]}, False),
        ({"O/HC": [1.2356, 0.012, 40]}, True),
        ({"O/HC": [1.23456, 0.012, 41]}, True),
        ({"O/HC": [1.23456, 0.012, 40], "O/C2": [0.5, 0.1, 3]}, True),
    ],
)
def test_only_rounding_noise_passes_for_a_fresh_fit(tmp_path, fresh, differs):
    (tmp_path / "committed.json").write_text(json.dumps({"O/HC": [1.23456, 0.012, 40]}))
    (tmp_path / "fresh.json").write_text(json.dumps(fresh))
    assert bool(first_difference(tmp_path / "committed.json", tmp_path / "fresh.json")) == differs
