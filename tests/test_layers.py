"""Each layer imports only those before it, and no modules import each other in a circle.

Imports inside functions and those for type checking count too.
"""

import ast
from graphlib import TopologicalSorter
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
LAYERS = {
    "gcadd": "version errors tables extras units structure formats groups evidence reading models api "
    "measured display curve_tables antoine files batch cli web __main__",
    "gcadd_build": "checkout datasets fit validation refit pages own_data bundle site cli",
}
MODULES = {
    ".".join(path.relative_to(top.parent).with_suffix("").parts).removesuffix(".__init__"): path
    for top in (ROOT / "gcadd", ROOT / "build" / "gcadd_build")
    for path in top.rglob("*.py")
}


def imports_of(module):
    found = set()
    for node in ast.walk(ast.parse(MODULES[module].read_bytes())):
        if isinstance(node, ast.Import):
            found.update(alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, f"{module} has a relative import"
            for alias in node.names:
                inner = f"{node.module}.{alias.name}"
                found.add(inner if inner in MODULES else node.module)
    return found & MODULES.keys()


IMPORTS = {module: imports_of(module) for module in MODULES}


def test_no_modules_import_each_other_in_a_circle():
    assert len(list(TopologicalSorter(IMPORTS).static_order())) == len(MODULES) > 100


@pytest.mark.parametrize("package", LAYERS)
def test_a_layer_imports_only_those_before_it(package):
    order = [f"{package}.{layer}" for layer in LAYERS[package].split()]
    rank = {m: order.index(".".join(m.split(".")[:2])) for m in MODULES if m.startswith(f"{package}.")}
    upward = [
        (module, other)
        for module in rank
        for other in IMPORTS[module]
        if other == package or rank.get(other, -1) > rank[module]
    ]
    assert upward == []


def test_the_predictor_never_imports_the_build():
    texts = [path.read_text("utf-8") for module, path in MODULES.items() if module.split(".")[0] == "gcadd"]
    assert texts and not any("gcadd_build" in text for text in texts)
