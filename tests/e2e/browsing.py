"""The window's history and quality pages with no bench, and records in bulk for them."""
import sqlite3
from contextlib import closing

from harness import fill, wait_for

SIGNED = ["--by", "Quality", "--reason", "seen"]


def open_page(screen, page, *words):
    """Without a bench, as a quality engineer's desk has none."""
    screen.open_bare("ui", "--page", page, "--db", screen.station.db, *words)


def summary(screen):
    """What the window's name says after the page's."""
    return " ".join(screen.name_of(screen.window).split(" – ")[1:2])


def wait_summary(screen, text):
    try:
        wait_for(lambda: screen.settle() and summary(screen) == text, repr(text))
    except TimeoutError as error:
        raise TimeoutError(f"{error}; the window says {summary(screen)!r}") from None


def copy_rows(db, table, where, changes):
    names = [row[1] for row in db.execute(f"PRAGMA table_info({table})")]
    columns = ", ".join(changes.get(name, f'"{name}"') for name in names)
    db.execute(f"INSERT INTO {table} SELECT {columns} FROM copies CROSS JOIN {table} WHERE {where}")


def fill_lots(station, lots, units_each):
    """Makes the one stored lot the first of so many, named L2 and on. Their ledger entries hold no true hashes."""
    (last,), = station.sql("SELECT max(id) FROM units")
    fill(station, (lots - 1) * units_each)
    with closing(sqlite3.connect(station.db)) as db, db:
        db.execute("CREATE TEMP TABLE copies AS "
                   "WITH RECURSIVE n(i) AS (SELECT 2 UNION ALL SELECT i + 1 FROM n WHERE i < ?) SELECT i FROM n",
                   (lots,))
        copy_rows(db, "lots", "id = 1", {"id": "i", "name": "'L' || i"})
        copy_rows(db, "inspections", "id = 1", {"id": "i", "lot_id": "i"})
        copy_rows(db, "plans", "inspection_id = 1", {"inspection_id": "i"})
        copy_rows(db, "events", "inspection_id = 1", {"id": "NULL", "inspection_id": "i"})
        copy_rows(db, "history", "true", {"id": "NULL", "lot": "'L' || i"})
        db.execute("UPDATE units SET inspection_id = 2 + (id - :first) / :each, position = 1 + (id - :first) % :each "
                   "WHERE id >= :first", {"first": last + 1, "each": units_each})
        db.execute("UPDATE ledger SET lot_id = 2 + (record_id - :first) / :each "
                   "WHERE kind = 'units' AND record_id >= :first", {"first": last + 1, "each": units_each})
