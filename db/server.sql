-- Statements for the PostgreSQL server, each found by the name above it.

-- begin_migration
SELECT pg_advisory_xact_lock(1330401603);

-- has_schema
SELECT to_regclass('oledqc_data.version') IS NOT NULL;

-- version
SELECT version FROM oledqc_data.version;

-- set_version
UPDATE oledqc_data.version SET version = $1;

-- add_source
INSERT INTO oledqc_data.sources (source) VALUES ($1) ON CONFLICT DO NOTHING;

-- lock_source
SELECT entries, chain FROM oledqc_data.sources WHERE source = $1 FOR UPDATE;

-- advance_source
UPDATE oledqc_data.sources SET entries = $2, chain = $3, host = $4, synced_at = now()
WHERE source = $1;

-- other_sources
SELECT replace(source::text, '-', '') FROM oledqc_data.sources WHERE source <> $1;

-- their_merges
SELECT id AS origin_id, undoes, supplier, target, person, reason, ordered_at, approver,
       to_char(at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"') AS at
FROM oledqc_data.merges WHERE source = $1 AND id > $2 AND origin IS NULL ORDER BY id;

-- their_history
SELECT id AS origin_id, simulated, class, supplier, part, standard, aql, outcome, lot, severity,
       inspected, defectives, person, reason, delivery, stamp, found, partial,
       score, standard_name, level, own_table, ordered_at, ordinal, inspectors, approver,
       to_char(at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"') AS at
FROM oledqc_data.history WHERE source = $1 AND id > $2 AND origin IS NULL ORDER BY id LIMIT 1000;
