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

-- lot_spelling
SELECT name FROM lots WHERE name = ?1 COLLATE NOCASE ORDER BY name <> ?1, id LIMIT 1;

-- lots_by_name
SELECT * FROM deliveries WHERE name = ?1 AND simulated = ?2 ORDER BY delivery;

-- lot_by_id
SELECT * FROM deliveries WHERE id = ?1;

-- lot_as_entered
SELECT * FROM lots WHERE id = ?1;

-- lots_like
-- A lot that waits for its inspection is not listed beside its own simulation.
SELECT * FROM deliveries AS lot
WHERE (instr(lower(name), lower(?1)) OR instr(lower(part), lower(?1))
       OR instr(lower(ifnull(supplier, '')), lower(?1)))
  AND (simulated OR ?3 OR EXISTS (SELECT 1 FROM inspections WHERE lot_id = lot.id)
       OR NOT EXISTS (SELECT 1 FROM lots AS twin
                      WHERE twin.name = lot.name AND twin.simulated
                        AND ifnull(twin.delivery, 1) = lot.delivery AND twin.id > lot.id))
ORDER BY id DESC LIMIT ?2;

-- amendments
SELECT * FROM amendments WHERE lot_id = ?1 ORDER BY id;

-- amended_plans
SELECT * FROM amended_plans
WHERE amendment_id = (SELECT max(id) FROM amendments
                      WHERE lot_id = ?1 AND inspection_id = ?2
                        AND EXISTS (SELECT 1 FROM amended_plans WHERE amendment_id = amendments.id))
ORDER BY rowid;

-- inspectors_of_lot
SELECT inspector FROM inspections WHERE lot_id = ?1 AND inspector IS NOT NULL
UNION SELECT units.inspector FROM inspections JOIN units ON inspection_id = inspections.id
      WHERE lot_id = ?1 AND units.inspector IS NOT NULL;

-- lot_has_failure
SELECT EXISTS (SELECT 1 FROM inspections JOIN units ON inspection_id = inspections.id
               WHERE lot_id = ?1 AND (verdict = 'fail' OR worst <> 'none'));

-- inspection_of_lot
SELECT * FROM inspections WHERE lot_id = ?1 AND (?2 = 0 OR attempt = ?2)
ORDER BY attempt DESC LIMIT 1;

-- plans
SELECT * FROM plans WHERE inspection_id = ?1 ORDER BY rowid;

-- events
SELECT * FROM events WHERE inspection_id = ?1 ORDER BY id;

-- last_selftest
SELECT * FROM events INDEXED BY selftests_by_bench
WHERE kind = 'selftest' AND bench = ?1 AND outcome = ifnull(?2, outcome) ORDER BY id DESC LIMIT 1;

-- stations_without_selftest
-- Releases before 1.2.0 did not record a self-test's place among the units, so its time is used.
SELECT station
FROM (SELECT station, min(id) AS first_id, started_at FROM units
      WHERE inspection_id = ?1 AND station IS NOT NULL AND cause IS NOT 'correction' GROUP BY station)
WHERE NOT EXISTS (SELECT 1 FROM events INDEXED BY selftests_by_bench
                  WHERE kind = 'selftest' AND bench = station AND outcome = 'pass'
                    AND iif(bench_sum IS NULL, at <= started_at, ifnull(unit_id, 0) < first_id));

-- last_unit
SELECT max(id) FROM units;

-- module_has_passed
SELECT EXISTS (SELECT 1 FROM units WHERE module = ?1 AND simulated = ?2 AND verdict = 'pass');

-- defect_codes_of_lot
SELECT DISTINCT code FROM inspections JOIN units ON inspection_id = inspections.id
JOIN defects ON unit_id = units.id WHERE lot_id = ?1;

-- calibration
SELECT text FROM documents WHERE kind = 'calibration' AND name = ?1 AND version = ?2
ORDER BY id DESC LIMIT 1;

-- baseline
-- The latest of this adapter, or failing that, of any: its part is then left out.
SELECT iif(part = ?4 AND supply = ?5, part, NULL) AS part, supply, rail, simulated, volts, leak_amps,
       absorbed_coulombs, uncertainty_amps
FROM baselines CROSS JOIN events ON events.id = event_id
WHERE bench = ?1 AND simulated = ?2 AND rail = ?3 AND outcome = 'pass'
  AND baselines.bench_sum = ?6 AND at > date('now', '-30 days')
ORDER BY (part = ?4 AND supply = ?5) IS TRUE DESC, event_id DESC LIMIT 1;

-- outcomes
SELECT new.id, new.position, new.verdict, new.worst, new.phase, new.seconds, new.cause,
       new.place_index, new.bench_lacks,
       EXISTS (SELECT 1 FROM set_aside WHERE unit_id = new.id AND why = 'overruled') AS has_overruled,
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
FROM units WHERE serial = ?1 COLLATE NOCASE ORDER BY id;

-- unit
SELECT *, EXISTS (SELECT 1 FROM units AS later WHERE later.supersedes = units.id) AS superseded
FROM units WHERE id = ?1;

-- serial_is_known
SELECT count(*) FROM units WHERE serial = ?1 COLLATE NOCASE;

-- latest_of_serial
SELECT max(id) FROM units INDEXED BY units_by_serial
WHERE serial = ?2 COLLATE NOCASE AND inspection_id = ?1 AND phase IS ?3
  AND verdict IN ('pass', 'fail');

-- tests_of_serial
SELECT count(*) FROM units INDEXED BY units_by_serial
WHERE serial = ?2 COLLATE NOCASE AND inspection_id = ?1 AND verdict IN ('pass', 'fail');

-- failures_in_other_runs
-- Those since it last passed in one of them.
WITH tests AS (
    SELECT units.id, verdict FROM units INDEXED BY units_by_serial
    JOIN inspections ON inspections.id = inspection_id JOIN deliveries ON deliveries.id = lot_id
    WHERE serial = ?2 COLLATE NOCASE AND inspection_id <> ?1 AND kind = 'line' AND NOT is_void
      AND module = ?3 AND units.simulated = ?4)
SELECT count(*) FROM tests
WHERE verdict = 'fail' AND id > (SELECT ifnull(max(id), 0) FROM tests WHERE verdict = 'pass');

-- shortest_stress
SELECT min(unixepoch(later.started_at) - unixepoch(first.started_at)) AS seconds
FROM units AS later JOIN units AS first
     ON first.inspection_id = ?1 AND first.position = later.position
WHERE later.inspection_id = ?1 AND later.phase = 'after' AND later.verdict IN ('pass', 'fail')
  AND first.phase = 'before' AND first.verdict = 'pass';

-- last_at_position
SELECT max(id) FROM units WHERE inspection_id = ?1 AND position = ?2;

-- units_with_findings
SELECT *, EXISTS (SELECT 1 FROM units AS later WHERE later.supersedes = units.id) AS superseded
FROM units
WHERE inspection_id = ?1
  AND (worst <> 'none' OR EXISTS (SELECT 1 FROM set_aside WHERE unit_id = units.id))
ORDER BY id;

-- latest_at_position
SELECT max(id) FROM units
WHERE inspection_id = ?1 AND position = ?2 AND verdict IN ('pass', 'fail');

-- record_of_serial
SELECT id FROM units INDEXED BY units_by_serial
WHERE serial = ?2 COLLATE NOCASE AND inspection_id = ?1
ORDER BY verdict IN ('pass', 'fail') DESC, id DESC LIMIT 1;

-- listed_units_of_lot
-- Those with a finding come first, so that no limit hides them behind good units.
SELECT units.id FROM inspections JOIN units ON inspection_id = inspections.id WHERE lot_id = ?1
ORDER BY attempt DESC, verdict = 'pass', units.id DESC LIMIT ?2;

-- listed_single_units
SELECT id FROM units
WHERE inspection_id IS NULL AND (?1 IS NULL OR module = ?1 COLLATE NOCASE)
  AND substr(started_at, 1, 10) BETWEEN ifnull(?2, '') AND ifnull(?3, '9')
ORDER BY id DESC LIMIT ?4;

-- listed_units_like
SELECT id FROM units INDEXED BY units_by_serial WHERE instr(lower(serial), lower(?1))
ORDER BY serial = ?1 COLLATE NOCASE DESC, id DESC LIMIT ?2;

-- listed_records_of_unit
-- A retest may have been given another serial.
SELECT id FROM units WHERE serial = (SELECT serial FROM units WHERE id = ?1) COLLATE NOCASE
UNION SELECT id FROM units WHERE supersedes = ?1
UNION SELECT supersedes FROM units WHERE id = ?1 AND supersedes IS NOT NULL
UNION SELECT ?1
ORDER BY id DESC LIMIT ?2;

-- home_of_inspection
SELECT lot_id, name, delivery, is_void, attempt,
       EXISTS (SELECT 1 FROM inspections AS later
               WHERE later.lot_id = own.lot_id AND later.attempt > own.attempt) AS is_followed
FROM inspections AS own JOIN deliveries ON deliveries.id = lot_id WHERE own.id = ?1;

-- parts_received
SELECT part FROM deliveries UNION SELECT module FROM units WHERE inspection_id IS NULL ORDER BY 1;

-- first_inspections
-- A resubmitted lot is the same goods again, and an amended part begins anew.
SELECT inspections.id, lot_id, name, delivery, supplier, part, kind, bus, supply, started_at
FROM deliveries JOIN inspections ON inspections.id = (
    SELECT max(id) FROM inspections
    WHERE lot_id = deliveries.id AND (attempt = 1 OR amendment_id IS NOT NULL))
WHERE simulated = ?1 AND NOT is_void AND kind <> 'reliability'
ORDER BY inspections.id DESC;

-- currents_of_inspection
-- Of the records that the lot is judged by, failed ones too.
-- A sleep current with the self-test's baseline taken off is not comparable with one without.
-- Releases before 1.2.0 recorded that only in a step's note.
SELECT name,
       conditions || iif(ifnull(baseline = 'subtracted', name LIKE '%-sleep' AND EXISTS (
           SELECT 1 FROM steps WHERE steps.unit_id = units.id AND note LIKE '%less the empty adapter%')),
           ', less the empty adapter', '') AS conditions,
       count(*) AS count, avg(value) AS mean,
       max(sum(value * value) - sum(value) * avg(value), 0) AS squares, max(value) AS highest,
       min(measurements.max) AS "limit", sum(result = 'fail') AS failed
FROM units JOIN measurements ON unit_id = units.id
WHERE inspection_id = ?1 AND verdict IN ('pass', 'fail') AND (position > 0 OR NOT ?2)
  AND NOT EXISTS (SELECT 1 FROM units AS later WHERE later.supersedes = units.id)
  AND unit = 'A' AND value IS NOT NULL
GROUP BY 1, 2 ORDER BY min(measurements.rowid);

-- attachments_of_unit
-- A correction is of the same test, so it has the same evidence. A retest has its own.
WITH RECURSIVE same_test(id) AS (
    SELECT ?1 UNION SELECT supersedes FROM units JOIN same_test USING (id) WHERE cause = 'correction')
SELECT * FROM attachment_list WHERE unit_id IN same_test ORDER BY id;

-- attachments_of_serial
SELECT * FROM attachment_list
WHERE unit_id IN (SELECT id FROM units WHERE serial = ?1 COLLATE NOCASE) ORDER BY id;

-- attachments_of_lot
SELECT * FROM attachment_list WHERE lot_id = ?1 AND ifnull(inspection_id, 0) <= ?2 ORDER BY id;

-- next_unit_with_attachment
SELECT min(unit_id) FROM attachments WHERE unit_id >= ?1;

-- attachment_bytes
SELECT bytes FROM attachments WHERE id = ?1;

-- history
-- This reads only what the switching rules and the gate need, as a history may be very long.
SELECT id, class, standard, aql, outcome, lot, severity, inspected, defectives, person, reason,
       iif(lot IS NULL OR ordered_at IS NULL, at, NULL) AS at, ordered_at, origin, delivery, ordinal,
       stamp, found, partial, score, level, inspectors, simulated
FROM history WHERE supplier_key = ?1 AND part_key = ?2 AND simulated = ?3 AND class = ?4 AND id > ?5
ORDER BY id;

-- decisions
SELECT * FROM history INDEXED BY history_of_decisions
WHERE supplier_key = ?1 AND part_key = ?2 AND simulated = ?3 AND class = ?4 AND lot IS NULL AND id > ?5;

-- history_after
SELECT * FROM history WHERE id > ?1 ORDER BY id;

-- history_elsewhere
SELECT * FROM history INDEXED BY history_of_other_stations
WHERE lot = ?1 COLLATE NOCASE AND origin IS NOT NULL AND simulated = ?2 AND (?3 IS NULL OR part_key = ?3);

-- lots_rejected_elsewhere
SELECT * FROM deliveries
WHERE NOT is_void AND id IN (
    SELECT lots.id FROM history INDEXED BY history_of_other_stations
    JOIN lots ON lots.name = history.lot COLLATE NOCASE AND lots.simulated = history.simulated
    WHERE origin IS NOT NULL AND outcome = 'rejected');

-- latest_order
SELECT max(latest) FROM (SELECT max(ifnull(ordered_at, at)) AS latest FROM history
                         UNION ALL SELECT max(ifnull(ordered_at, at)) FROM merges);

-- next_order
SELECT max(?1, ifnull(strftime('%Y-%m-%dT%H:%M:%fZ', ?2, '+0.001 seconds'), ?2));

-- recent_history
SELECT * FROM history
WHERE id IN (SELECT id FROM history INDEXED BY history_by_class
             WHERE supplier_key = ?1 AND part_key = ?2 AND simulated = ?3 AND class = ?4
               AND ifnull(ordered_at, at) <= ifnull(?5, '9')
             ORDER BY id DESC LIMIT ?6);

-- history_of_lot
SELECT * FROM history
WHERE id IN (SELECT record_id FROM ledger WHERE lot_id = ?1 AND kind = 'history') ORDER BY id;

-- unjudged_lots_of_schema_1
SELECT * FROM deliveries
WHERE stamp IS NULL AND simulated = ?1
  AND EXISTS (SELECT 1 FROM inspections WHERE lot_id = deliveries.id AND kind = 'sampling')
  AND NOT EXISTS (SELECT 1 FROM ledger WHERE lot_id = deliveries.id AND kind = 'history');

-- all_history
SELECT * FROM history WHERE simulated = ?1 AND supplier_key <> '' AND (?2 IS NULL OR supplier_key = ?2);

-- last_pulled
SELECT max(origin_id) FROM history WHERE origin = ?1;

-- merges
SELECT id, undoes, supplier, target, person, reason, approver, at, ifnull(ordered_at, at) AS ordered_at,
       origin, origin_id
FROM merges ORDER BY ifnull(ordered_at, at), undoes, supplier, target;

-- last_pulled_merge
SELECT max(origin_id) FROM merges WHERE origin = ?1;

-- supplier_uses
-- A name that was amended away, or is only on void lots, is forgotten.
SELECT name, sum(lots) AS lots
FROM (SELECT supplier AS name, count(*) AS lots FROM lots INDEXED BY lots_by_supplier
      WHERE id NOT IN (SELECT lot_id FROM amendments) GROUP BY supplier
      UNION ALL SELECT supplier, 1 FROM deliveries WHERE id IN (SELECT lot_id FROM amendments) AND NOT is_void
      UNION ALL SELECT DISTINCT supplier, 0 FROM history INDEXED BY history_of_other_stations
                WHERE origin IS NOT NULL
      UNION ALL SELECT DISTINCT supplier, 0 FROM history INDEXED BY history_of_decisions WHERE lot IS NULL
      UNION ALL SELECT supplier, 0 FROM merges UNION ALL SELECT target, 0 FROM merges)
WHERE name <> '' GROUP BY name ORDER BY lots DESC, name;

-- ledger_head
SELECT id, chain FROM ledger ORDER BY id DESC LIMIT 1;

-- write_mark
SELECT (SELECT max(id) FROM ledger), (SELECT max(id) FROM history), (SELECT max(id) FROM merges);

-- ledger_after
SELECT kind, lot_id FROM ledger WHERE id > ?1;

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

-- ledger_entries_of_lot
-- With the documents that judged it, and each with the link before its own.
WITH used AS (
    SELECT inspections.profile_id, inspections.sequence_id, bench_id
    FROM inspections LEFT JOIN units ON inspection_id = inspections.id WHERE lot_id = ?1
    GROUP BY 1, 2, 3)
SELECT id, kind, record_id, lot_id, digest, chain,
       (SELECT chain FROM ledger AS before WHERE before.id = ledger.id - 1)
FROM ledger
WHERE id IN (SELECT id FROM ledger WHERE lot_id = ?1
             UNION ALL SELECT ledger.id FROM ledger, used
             WHERE kind = 'documents' AND record_id IN (profile_id, sequence_id, bench_id))
ORDER BY id;

-- strays_of_lot
WITH own AS (SELECT id FROM inspections WHERE lot_id = ?1)
SELECT 'lots', ?1 UNION ALL SELECT 'inspections', id FROM own
UNION ALL SELECT 'amendments', id FROM amendments WHERE lot_id = ?1
UNION ALL SELECT 'attachments', id FROM attachments WHERE lot_id = ?1
UNION ALL SELECT 'units', id FROM units WHERE inspection_id IN own
UNION ALL SELECT 'events', id FROM events WHERE inspection_id IN own
EXCEPT SELECT kind, record_id FROM ledger WHERE lot_id = ?1;

-- ledger_gaps_since_lot
SELECT (SELECT seq FROM sqlite_sequence WHERE name = 'ledger') - min(id) + 1 - count(*)
FROM ledger WHERE id >= (SELECT min(id) FROM ledger WHERE lot_id = ?1);

-- ledger_spans
SELECT kind, min(record_id), max(record_id) FROM ledger WHERE id > ?1 AND id <= ?2 GROUP BY kind;

-- integrity
PRAGMA quick_check(5);

-- orphans
SELECT "table", rowid, parent FROM pragma_foreign_key_check LIMIT 100;

-- new_identity
UPDATE station SET uuid = lower(hex(randomblob(16)));

-- audits
SELECT audits.*, inspector
FROM audits JOIN units ON units.id = unit_id
WHERE simulated = ?1 AND substr(started_at, 1, 10) BETWEEN ifnull(?2, '0') AND ifnull(?3, '9999-99')
ORDER BY audits.id;
