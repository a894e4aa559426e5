import numpy as np
import pytest

from kisocheck.calc.table_rows import by_table, distinct


@pytest.mark.parametrize("count", [0, 3, 100, 700])
def test_each_table_comes_once_in_order_with_the_rows_that_hold_it(count):
    tables = [{"number": number} for number in range(count)]
    found = [(table["number"], rows.tolist()) for table, rows in by_table([*tables, *tables, None])]
    assert found == [(number, [number, count + number]) for number in range(count)]


@pytest.mark.parametrize("rows", [0, 40, 513, 6000])
@pytest.mark.parametrize("kinds", [1, 7, 400, 10**12])  # the hash table's slots collide from a few dozen on
def test_distinct_numbers_are_found_in_the_order_of_their_first_rows(rows, kinds):
    numbers = np.random.default_rng(rows + kinds).integers(0, kinds, rows)
    numbers[-1:] = 10**13  # one that only the last row holds
    listed = numbers.tolist()
    first_rows = {}
    for row, number in enumerate(listed):
        first_rows.setdefault(number, row)
    firsts, which = distinct(numbers)
    assert firsts.tolist() == list(first_rows.values())
    assert numbers[firsts][which].tolist() == listed
