from support import check, found, project

BEARING = "jsca2000/pile-bearing"


def test_a_seal_covers_the_inputs_that_an_earlier_result_reached_first(tmp_path):
    """An N above the cap changes no figure, so only the list of inputs can change the seal."""

    def seals(n_value, order):
        data = project(scope={"topics": ["bearing"]})
        data["borings"][0]["layers"][2]["n_value"] = n_value
        results = check(tmp_path, data)
        own = {pile: found(results, BEARING, pile, "L") for pile in order}
        return {pile: (each.limit, results.of_rule(BEARING).seal(each)) for pile, each in own.items()}

    first, denser = seals(80, "AB"), seals(90, "AB")
    assert first == seals(80, "BA")
    assert (first["B"][0] == denser["B"][0], first["B"][1] == denser["B"][1]) == (True, False)
