-- Each statement is found by the name above it. Inserts are made from the tables' own columns.

-- station
SELECT uuid FROM station;

-- schema_size
SELECT count(*) FROM sqlite_schema;

-- columns
SELECT name FROM pragma_table_info(?1) ORDER BY cid;

-- document_by_sum
SELECT id FROM documents WHERE sha256 = ?1;

-- document
SELECT * FROM documents WHERE id = ?1;

-- lot_by_name
SELECT * FROM lots WHERE name = ?1 AND simulated = ?2;

-- lot_by_id
SELECT * FROM lots WHERE id = ?1;

-- lots_like
-- A lot that waits for its inspection is not listed beside its own simulation.
SELECT * FROM lots
WHERE (instr(lower(name), lower(?1)) OR instr(lower(part), lower(?1))
       OR instr(lower(ifnull(supplier, '')), lower(?1)))
  AND (simulated OR ?3 OR EXISTS (SELECT 1 FROM inspections WHERE lot_id = lots.id)
       OR NOT EXISTS (SELECT 1 FROM lots AS twin WHERE twin.name = lots.name AND twin.simulated))
ORDER BY id DESC LIMIT ?2;

-- inspection_of_lot
SELECT * FROM inspections WHERE lot_id = ?1 AND (?2 = 0 OR attempt = ?2)
ORDER BY attempt DESC LIMIT 1;

-- inspection
SELECT * FROM inspections WHERE id = ?1;

-- plans
SELECT * FROM plans WHERE inspection_id = ?1 ORDER BY rowid;

-- events
SELECT * FROM events WHERE inspection_id = ?1 ORDER BY id;

-- last_selftest
SELECT max(id) FROM events
WHERE inspection_id IS NULL AND kind = 'selftest' AND bench = ?1 AND outcome = ?2;

-- outcomes
SELECT new.id, new.position, new.verdict, new.worst, new.phase, new.seconds,
       old.verdict AS old_verdict, old.worst AS old_worst, old.id AS old_id
FROM units AS new LEFT JOIN units AS old ON old.id = new.supersedes
WHERE new.inspection_id = ?1 AND new.id > ?2 ORDER BY new.id;

-- units_of_inspection
SELECT *, EXISTS (SELECT 1 FROM units AS later WHERE later.supersedes = units.id) AS superseded
FROM units WHERE inspection_id = ?1 AND id > ?2 ORDER BY id;

-- last_units
SELECT *, EXISTS (SELECT 1 FROM units AS later WHERE later.supersedes = units.id) AS superseded
FROM units WHERE id IN (SELECT id FROM units WHERE inspection_id = ?1 ORDER BY id DESC LIMIT ?2)
ORDER BY id;

-- units_of_serial
SELECT *, EXISTS (SELECT 1 FROM units AS later WHERE later.supersedes = units.id) AS superseded
FROM units WHERE serial = ?1 ORDER BY id;

-- unit
SELECT *, EXISTS (SELECT 1 FROM units AS later WHERE later.supersedes = units.id) AS superseded
FROM units WHERE id = ?1;

-- serial_is_known
SELECT count(*) FROM units WHERE serial = ?1;

-- latest_of_serial
SELECT max(id) FROM units INDEXED BY units_by_serial
WHERE serial = ?2 AND inspection_id = ?1 AND phase IS ?3 AND verdict IN ('pass', 'fail');

-- tests_of_serial
SELECT count(*) FROM units INDEXED BY units_by_serial
WHERE serial = ?2 AND inspection_id = ?1 AND verdict IN ('pass', 'fail');

-- latest_at_position
SELECT max(id) FROM units
WHERE inspection_id = ?1 AND position = ?2 AND verdict IN ('pass', 'fail');

-- history
SELECT * FROM history WHERE supplier_key = ?1 AND part_key = ?2 AND simulated = ?3 AND class = ?4
ORDER BY at, id;

-- recent_history
SELECT * FROM (SELECT * FROM history
               WHERE supplier_key = ?1 AND part_key = ?2 AND simulated = ?3 AND at <= ifnull(?4, '9')
               ORDER BY at DESC LIMIT ?5)
ORDER BY at, id;

-- all_history
SELECT * FROM history WHERE simulated = ?1 AND (?2 IS NULL OR supplier_key = ?2)
ORDER BY supplier_key, part_key, at, id;

-- last_pulled
SELECT max(origin_id) FROM history WHERE origin = ?1;

-- ledger_head
SELECT id, chain FROM ledger ORDER BY id DESC LIMIT 1;

-- ledger_count
SELECT seq FROM sqlite_sequence WHERE name = 'ledger';

-- ledger_chain
SELECT chain FROM ledger WHERE id = ?1;

-- ledger_add
INSERT INTO ledger (kind, record_id, lot_id, digest, chain) VALUES (?1, ?2, ?3, ?4, ?5);

-- ledger
SELECT id, kind, record_id, lot_id, digest, chain FROM ledger ORDER BY id;

-- ledger_of_lot
SELECT chain FROM ledger WHERE lot_id = ?1 ORDER BY id;

-- ledger_spans
SELECT kind, min(record_id), max(record_id) FROM ledger WHERE id > ?1 AND id <= ?2 GROUP BY kind;

-- integrity
PRAGMA quick_check(5);

-- orphans
SELECT "table", rowid, parent FROM pragma_foreign_key_check LIMIT 100;

-- new_identity
UPDATE station SET uuid = lower(hex(randomblob(16)));
