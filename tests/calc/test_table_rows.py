import pytest

from kisocheck.calc.table_rows import by_table


@pytest.mark.parametrize("count", [0, 3, 32, 100])
def test_each_table_comes_once_with_the_rows_that_hold_it(count):
    tables = [{"number": number} for number in range(count)]
    found = [(table["number"], rows.tolist()) for table, rows in by_table([*tables, *tables, None])]
    assert sorted(found) == [(number, [number, count + number]) for number in range(count)]
