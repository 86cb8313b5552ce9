import json
import sys
from types import SimpleNamespace

import pytest

from gcadd import web
from gcadd.errors import SmilesError


@pytest.fixture(autouse=True)
def example_page(monkeypatch):
    def refuse():
        raise SmilesError("Ring 1 is not closed.", "Close it.", "C1CC", 1)

    module = SimpleNamespace(subtract=lambda a, b: a - b, refuse=refuse, nan=lambda: float("nan"))
    monkeypatch.setitem(sys.modules, "gcadd.web.example", module)


def test_arguments_go_by_name():
    assert json.loads(web.call("example.subtract", '{"b": 1, "a": 3}')) == {"result": 2}


def test_a_refusal_becomes_an_answer():
    error = {"message": "Ring 1 is not closed.", "hint": "Close it.", "position": 1}
    assert json.loads(web.call("example.refuse", "{}")) == {"error": error}


def test_a_value_that_is_not_a_number_never_reaches_a_page():
    with pytest.raises(ValueError, match="JSON"):
        web.call("example.nan", "{}")
