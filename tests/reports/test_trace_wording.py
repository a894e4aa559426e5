"""A trace's words do not say more than the check found."""

from support import check, project, rule


def test_what_a_person_would_be_asked_is_not_stated_as_a_fact(tmp_path):
    asked = {"check": "diameter > 0[m]", "otherwise": "manual", "label": "it is thin, but will do"}
    own = check(tmp_path, project(), [rule("pile_type", require=[asked])]).of_rule("own/rule")
    (test,) = own.trace(own.worst(1)[0]).tests
    assert test.label.en == "if not met, a person confirms: it is thin, but will do"
