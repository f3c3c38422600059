-- A new column is null in the rows of earlier schemas, which keeps their hashes as they were.

-- ordered_at gives the order of writing. It is the time of writing, or else a millisecond after the
-- latest ordered_at that the station knew of, so a wrong clock cannot put a row before an earlier one.
-- ordinal numbers the deliveries of one lot number, supplier and part in the same way at every station.
-- inspectors names those who inspected a rejected lot, one on each line.
-- A rejected lot with no supplier has rows with an empty supplier, so that other stations learn of it.
ALTER TABLE history ADD COLUMN ordered_at TEXT;
ALTER TABLE history ADD COLUMN ordinal INTEGER;
ALTER TABLE history ADD COLUMN inspectors TEXT;
ALTER TABLE history ADD COLUMN approver TEXT;
ALTER TABLE merges ADD COLUMN ordered_at TEXT;
ALTER TABLE merges ADD COLUMN approver TEXT;
DROP INDEX history_by_key;
CREATE INDEX history_by_class ON history (supplier_key, part_key, simulated, class);
CREATE INDEX history_by_order ON history (ifnull(ordered_at, at));
CREATE INDEX history_of_decisions ON history (supplier_key, part_key, simulated, class) WHERE lot IS NULL;
CREATE INDEX history_of_other_stations ON history (lot COLLATE NOCASE) WHERE origin IS NOT NULL;

CREATE INDEX lots_by_supplier ON lots (supplier);

-- history_until is the latest ordered_at that the station knew of when the inspection began.
ALTER TABLE inspections ADD COLUMN history_until TEXT;
ALTER TABLE inspections ADD COLUMN ordinal INTEGER;

-- There are three more kinds of event. A proposal is a disposition that waits for a second person.
-- rejected-elsewhere and withdrawn-elsewhere name a class in outcome, and another station in bench.
-- Dispositions, self-tests and suspected bench faults now name the last unit before them in unit_id.
-- wording holds the reason as a code and its values. A self-test keeps the SHA-256 of its bench file,
-- and the names of the checks that failed.
ALTER TABLE events ADD COLUMN wording TEXT;
ALTER TABLE events ADD COLUMN bench_sum TEXT;
ALTER TABLE events ADD COLUMN failed_checks TEXT;
CREATE INDEX selftests_by_bench ON events (bench) WHERE kind = 'selftest';

-- bench_lacks holds the codes of what the sequence could have found on a bench with more instruments.
ALTER TABLE units ADD COLUMN bench_lacks TEXT;

-- These columns hold what earlier schemas said only in a sentence.
ALTER TABLE measurements ADD COLUMN panel_rail TEXT;
ALTER TABLE measurements ADD COLUMN baseline TEXT;
ALTER TABLE defects ADD COLUMN measurement TEXT;
ALTER TABLE set_aside ADD COLUMN measurement TEXT;
ALTER TABLE steps ADD COLUMN caveat TEXT;
ALTER TABLE timings ADD COLUMN bus TEXT;
