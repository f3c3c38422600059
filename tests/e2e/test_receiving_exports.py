"""The options of `lots import`, and the account that it gives of a list."""
import pytest

from harness import LT, QG
from lists import import_list, lots_of, refusal, stored

A1 = [("A1", QG, 810)]


def test_another_kind_of_part_is_skipped_and_named(station):
    result = import_list(station, f"Lot,Part,Qty\nA1,{QG},810\n,Solder wire,0.5 kg\n", "--json")
    assert [(row["line"], row["part"]) for row in result.json["skipped"]] == [(3, "Solder wire")]
    assert stored(station) == A1


def test_an_import_says_which_columns_it_used_and_ignored(station):
    out = import_list(station, f"Batch,Part,Qty,Qty Received,Price\nA1,{QG},1620,810,1.5\n").out
    assert 'Columns used: lot = "Batch", part = "Part", quantity = "Qty Received".' in out
    assert "Columns ignored: Qty, Price." in out


def test_a_column_can_be_named(station):
    content = f"Trace,Part,How many,Qty\nA1,{QG},810,1620\n"
    assert lots_of(station, content, "--column", "lot=Trace", "--column", "quantity=how many") == A1


def test_a_wrong_column_option_is_refused(station):
    assert "FIELD=HEADING" in refusal(station, f"Lot,Part,Qty\nA1,{QG},810\n", "--column", "lot")


def test_a_message_quotes_no_control_character(station):
    assert "\x1b" not in refusal(station, f"Lot,Part,Qty\nA1,\x1b[32m{QG},810\n")


@pytest.mark.parametrize("mark,size", [("comma", 810), ("point", 810000)])
def test_the_decimal_mark_can_be_given(station, mark, size):
    assert lots_of(station, f"Charge;Material;Menge\nA1;{QG};810,000\n", "--decimal-mark", mark) == [("A1", QG, size)]


def test_a_repeated_row_is_counted_and_pointed_out(station):
    result = import_list(station, f"Lot,Part,Qty\nA1,{QG},405\nA1,{QG},405\n")
    assert "Check row 3: it is the same as row 2" in result.out and stored(station) == A1


def test_a_dry_run_shows_the_lots_and_makes_no_database(station):
    result = import_list(station, f"Lot,Part,Qty\nA1,{QG},810\n", "--dry-run")
    assert ["2", "A1", QG, "810", "yes"] in [line.split() for line in result.out.splitlines()]
    assert not station.db.exists()


def test_a_dry_run_gives_the_imports_answer(station):
    import_list(station, f"Lot,Part,Qty\nA1,{QG},810\n")
    content = f"Lot,Part,Qty\nA1,{QG},810\nA2,{LT},840\n"
    preview = import_list(station, content, "--dry-run", "--json").json
    assert stored(station) == A1 and [lot["known"] for lot in preview["lots"]] == [True, False]
    assert import_list(station, content, "--json").json == {**preview, "dry_run": False}


def notes(station, content, *words):
    return [(note["line"], note["reason"]) for note in import_list(station, content, *words, "--json").json["notes"]]


def test_a_guessed_code_page_is_named_until_one_is_given(station):
    content = f"Lot,Part,Qty,Supplier\nA1,{QG},810,Вектор\n".encode("cp1251")
    [(_, reason)] = notes(station, content, "--dry-run")
    assert "GB18030" in reason and "--encoding" in reason
    assert notes(station, content, "--encoding", "cp1251") == []
