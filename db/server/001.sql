-- The stations' tables, with each row's database in the column "source". A sync sends the columns
-- that are named here. People and programs read the views in the schema oledqc.

CREATE SCHEMA oledqc_data;
CREATE SCHEMA IF NOT EXISTS oledqc;
SET LOCAL search_path = oledqc_data;

CREATE TABLE version (version integer NOT NULL);
INSERT INTO version VALUES (0);

-- How much of each database's ledger is here.
CREATE TABLE sources (
    source uuid PRIMARY KEY,
    host text,
    entries bigint NOT NULL DEFAULT 0,
    chain text,
    synced_at timestamptz
);

CREATE TABLE ledger (
    source uuid NOT NULL, id bigint, kind text, record_id bigint, lot_id bigint, digest text,
    chain text, PRIMARY KEY (source, id)
);

CREATE TABLE documents (
    source uuid NOT NULL, id bigint, kind text, name text, version text, sha256 text, text text,
    PRIMARY KEY (source, id)
);

CREATE TABLE lots (
    source uuid NOT NULL, id bigint, name text, simulated boolean, part text, size bigint,
    supplier text, po text, date_code text, received text, label text, created_at timestamptz,
    PRIMARY KEY (source, id)
);

CREATE TABLE inspections (
    source uuid NOT NULL, id bigint, lot_id bigint, kind text, attempt bigint, inspector text,
    profile_id bigint, sequence_id bigint, bus text, supply text, draw_seed bigint, stress text,
    yield_floor float8, started_at timestamptz, PRIMARY KEY (source, id)
);

CREATE TABLE plans (
    source uuid NOT NULL, inspection_id bigint, class text, standard text, level text, aql float8,
    severity text, letter text, plan_letter text, n bigint, ac bigint, re bigint, inspect bigint,
    reason text
);
CREATE INDEX ON plans (inspection_id, source);

CREATE TABLE units (
    source uuid NOT NULL, id bigint, inspection_id bigint, module text, serial text, bus text,
    supply text, simulated boolean, verdict text, worst text, message text, position bigint,
    place text, phase text, supersedes bigint, reason text, inspector text, station text,
    started_at timestamptz, seconds float8, profile_id bigint, sequence_id bigint, bench_id bigint,
    PRIMARY KEY (source, id)
);
CREATE INDEX ON units (source, supersedes) WHERE supersedes IS NOT NULL;

CREATE TABLE measurements (
    source uuid NOT NULL, unit_id bigint, name text, value float8, unit text, min float8,
    max float8, uncertainty float8, marginal boolean, result text, conditions text,
    instrument text, step text
);
CREATE INDEX ON measurements (unit_id, source);

CREATE TABLE defects (
    source uuid NOT NULL, unit_id bigint, code text, class text, "row" bigint, "column" bigint,
    detail text, step text
);
CREATE INDEX ON defects (unit_id, source);

CREATE TABLE answers (
    source uuid NOT NULL, unit_id bigint, step text, question text, answer text
);
CREATE INDEX ON answers (unit_id, source);

CREATE TABLE steps (
    source uuid NOT NULL, unit_id bigint, name text, outcome text, seconds float8, patterns bigint,
    readings bigint, note text
);
CREATE INDEX ON steps (unit_id, source);

CREATE TABLE timings (
    source uuid NOT NULL, unit_id bigint, name text, outcome text, measured float8, bound float8,
    resolution float8, conditions text
);
CREATE INDEX ON timings (unit_id, source);

CREATE TABLE instruments (
    source uuid NOT NULL, unit_id bigint, role text, model text, serial text, calibration_due text
);
CREATE INDEX ON instruments (unit_id, source);

CREATE TABLE events (
    source uuid NOT NULL, id bigint, inspection_id bigint, kind text, outcome text, person text,
    reason text, bench text, temperature float8, humidity float8, at timestamptz,
    PRIMARY KEY (source, id)
);

CREATE TABLE history (
    source uuid NOT NULL, id bigint, simulated boolean, supplier_key text, part_key text,
    class text, supplier text, part text, standard text, aql float8, outcome text, lot text,
    severity text, inspected bigint, defectives bigint, person text, reason text, at timestamptz,
    origin text, origin_id bigint, PRIMARY KEY (source, id)
);

CREATE VIEW oledqc.units AS
SELECT u.source, u.id AS unit_id, l.name AS lot, i.kind, i.attempt, l.supplier, u.module, u.serial,
       u.simulated, u.verdict, u.worst, u.phase, u.station, u.inspector, u.started_at, u.seconds,
       u.verdict IN ('pass', 'fail')
       AND (i.kind IS DISTINCT FROM 'sampling' OR u.position IS NOT NULL)
       AND NOT EXISTS (SELECT FROM units later
                       WHERE later.source = u.source AND later.supersedes = u.id) AS counted
FROM units u
LEFT JOIN inspections i ON i.source = u.source AND i.id = u.inspection_id
LEFT JOIN lots l ON l.source = i.source AND l.id = i.lot_id;

-- A serial counts once in a run, whichever computers tested it.
CREATE VIEW oledqc.yield AS
SELECT lot, module, simulated, count(*) AS units,
       avg((verdicts[1] = 'pass')::int)::float8 AS first_pass_yield,
       avg((verdicts[cardinality(verdicts)] = 'pass')::int)::float8 AS final_yield,
       min(first_at) AS first_at, max(last_at) AS last_at
FROM (SELECT lot, module, simulated, array_agg(verdict ORDER BY started_at, unit_id) AS verdicts,
             min(started_at) AS first_at, max(started_at) AS last_at
      FROM oledqc.units WHERE kind = 'line' AND verdict IN ('pass', 'fail')
      GROUP BY lot, module, simulated, serial) AS serials
GROUP BY lot, module, simulated;

CREATE VIEW oledqc.defects AS
SELECT u.lot, u.supplier, u.module, u.serial, u.simulated, u.station, u.started_at,
       d.code, d.class, d."row", d."column", d.detail
FROM defects d JOIN oledqc.units u USING (source, unit_id) WHERE u.counted;

CREATE VIEW oledqc.measurements AS
SELECT u.lot, u.supplier, u.module, u.serial, u.simulated, u.station, u.started_at,
       m.name, m.value, m.unit, m.min, m.max, m.uncertainty, m.marginal, m.result, m.conditions
FROM measurements m JOIN oledqc.units u USING (source, unit_id) WHERE u.counted;

-- Each lot's last result in each class, and people's decisions.
CREATE VIEW oledqc.supplier_history AS
SELECT DISTINCT ON (simulated, supplier_key, part_key, class, coalesce('lot ' || lot, at::text))
       supplier, part, simulated, class, lot, severity, outcome, inspected, defectives, person,
       reason, at
FROM history WHERE origin IS NULL
ORDER BY simulated, supplier_key, part_key, class, coalesce('lot ' || lot, at::text), at DESC;
