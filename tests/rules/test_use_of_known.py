"""`known` can hide a missing input, so its use is guarded in every pack."""

from support import ROOT


def test_known_is_used_only_where_it_has_been_shown_to_be_safe():
    # Before adding a file, make sure that a missing input, which makes `known` false, leads to no pass.
    users = {
        path.relative_to(ROOT / "rules").as_posix()
        for path in ROOT.glob("rules/*/*.yaml")
        if "known(" in path.read_text("utf-8")
    }
    assert users == {
        "aij2019/ground-displacement.yaml",
        "aij2019/lateral.yaml",
        "consistency/pile-layout.yaml",
        "consistency/lateral.yaml",
        "core/lateral-group.yaml",
        "core/lateral-response.yaml",
        "core/sections.yaml",
        "core/soundings.yaml",
        "jsca2000/spread.yaml",
        "law/spread-bearing.yaml",
    }
