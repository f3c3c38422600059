-- The stations' schema 3. A view keeps its columns, and gains new ones at its end.

SET LOCAL search_path = oledqc_data;

ALTER TABLE history ADD ordered_at text, ADD ordinal bigint, ADD inspectors text, ADD approver text;
ALTER TABLE merges ADD ordered_at text, ADD approver text;
ALTER TABLE inspections ADD history_until text, ADD ordinal bigint;
ALTER TABLE events ADD wording text, ADD bench_sum text, ADD failed_checks text;
ALTER TABLE units ADD bench_lacks text;
ALTER TABLE measurements ADD panel_rail text, ADD baseline text;
ALTER TABLE defects ADD measurement text;
ALTER TABLE set_aside ADD measurement text;
ALTER TABLE steps ADD caveat text;
ALTER TABLE timings ADD bus text;

CREATE OR REPLACE VIEW oledqc.supplier_merges AS
SELECT supplier, target, undoes, person, reason, at, approver FROM merges WHERE origin IS NULL;

-- A serial counts once in a run, whichever computers tested it. One computer's tests of a serial keep
-- the order in which they were written, even if its clock was set back between them.
CREATE OR REPLACE VIEW oledqc.yield AS
SELECT lot, module, simulated, count(*) AS units,
       avg(first_passes[1]::int)::float8 AS first_pass_yield,
       avg((verdicts[cardinality(verdicts)] = 'pass')::int)::float8 AS final_yield,
       min(first_at) AS first_at, max(last_at) AS last_at
FROM (SELECT lot, module, simulated, array_agg(verdict ORDER BY ordered_at, unit_id) AS verdicts,
             array_agg(verdict = 'pass' AND cause IS NULL ORDER BY ordered_at, unit_id) AS first_passes,
             min(started_at) AS first_at, max(started_at) AS last_at
      FROM (SELECT *, max(started_at) OVER (PARTITION BY lot, module, simulated, lower(serial), source
                                            ORDER BY unit_id) AS ordered_at
            FROM oledqc.units WHERE kind = 'line' AND verdict IN ('pass', 'fail') AND NOT void) AS tests
      GROUP BY lot, module, simulated, lower(serial)) AS serials
GROUP BY lot, module, simulated;

-- Each delivery's result in each class, and people's decisions. A station's result is the last that
-- it wrote. Where several stations inspected a delivery, the worst of their results counts.
CREATE OR REPLACE VIEW oledqc.supplier_history AS
WITH latest AS (
    SELECT DISTINCT ON (simulated, supplier_key, part_key, class, coalesce('lot ' || lot, at::text),
                        coalesce(stamp, source::text)) *
    FROM history WHERE origin IS NULL AND supplier <> ''
    ORDER BY simulated, supplier_key, part_key, class, coalesce('lot ' || lot, at::text),
             coalesce(stamp, source::text), id DESC),
numbered AS (
    SELECT *, coalesce('lot ' || lower(lot) || ' ' || coalesce(ordinal, delivery, 1), at::text) AS subject,
           row_number() OVER (PARTITION BY simulated, supplier_key, part_key, class, source,
                                           coalesce('lot ' || lower(lot), at::text),
                                           coalesce(ordinal, delivery, 1) ORDER BY id) AS within_station
    FROM latest WHERE outcome NOT IN ('undecided', 'withdrawn'))
SELECT DISTINCT ON (simulated, supplier_key, part_key, class, subject, within_station)
       supplier, part, simulated, class, lot, severity, outcome, inspected, defectives, person,
       reason, at, delivery, found, partial, approver
FROM numbered
ORDER BY simulated, supplier_key, part_key, class, subject, within_station,
         outcome = 'rejected' DESC, outcome = 'in-gap' DESC, defectives DESC, at;
