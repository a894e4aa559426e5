"""A trace's words do not say more than the check found."""

import re

import kisocheck
from support import check, project, rule


def test_what_a_person_would_be_asked_is_not_stated_as_a_fact(tmp_path):
    asked = {"check": "diameter > 0[m]", "otherwise": "manual", "label": "it is thin, but will do"}
    own = check(tmp_path, project(), [rule("pile_type", require=[asked])]).of_rule("own/rule")
    (test,) = own.trace(own.worst(1)[0]).tests
    assert test.label.en == "if not met, a person confirms: it is thin, but will do"


def test_a_layer_read_in_slices_is_listed_with_the_depths_that_were_written(tmp_path):
    layers = [{"bottom": "9 m", "soil": "sand"}]
    tests = [{"depth": f"{depth}.15 m", "blows": 10 + depth, "penetration": "30 cm"} for depth in (1, 3, 5)]
    design = project(borings=[{"id": "B1", "layers": layers, "spt": tests}])
    sliced = "sum((span.bottom - span.top) * span.n_value for span in spans) > 0[m]"
    results = check(tmp_path, design, [rule("layer", require=sliced)])
    (result,) = (each for each in results if each.rule == "own/rule")
    inputs = kisocheck.explain(results, result, lang="en").split("\nInputs\n")[1].split("\n\n")[0]
    assert re.findall(r"(top|bottom) = ([\d.]+) m", inputs) in (
        [("top", "0"), ("bottom", "9")],
        [("bottom", "9"), ("top", "0")],
    )
