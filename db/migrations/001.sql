-- Rows are only ever added. Times are UTC, in ISO 8601; quantities are in SI units.

CREATE TABLE station (uuid TEXT NOT NULL);
INSERT INTO station VALUES (lower(hex(randomblob(16))));

-- One entry for each record below, with the rows that belong to it. chain hashes the entry before.
CREATE TABLE ledger (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    kind TEXT NOT NULL,
    record_id INTEGER NOT NULL,
    lot_id INTEGER,
    digest TEXT NOT NULL,
    chain TEXT NOT NULL
);
CREATE INDEX ledger_by_lot ON ledger (lot_id) WHERE lot_id IS NOT NULL;

-- The profiles, sequences and bench files that judged units, word for word.
CREATE TABLE documents (
    id INTEGER PRIMARY KEY,
    kind TEXT NOT NULL,
    name TEXT NOT NULL,
    version TEXT,
    sha256 TEXT NOT NULL,
    text TEXT NOT NULL
);
CREATE INDEX documents_by_sum ON documents (sha256);

CREATE TABLE lots (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL,
    simulated INTEGER NOT NULL,
    part TEXT NOT NULL,
    size INTEGER,
    supplier TEXT,
    po TEXT,
    date_code TEXT,
    received TEXT,
    label TEXT,
    created_at TEXT NOT NULL,
    UNIQUE (name, simulated)
);

CREATE TABLE inspections (
    id INTEGER PRIMARY KEY,
    lot_id INTEGER NOT NULL REFERENCES lots,
    kind TEXT NOT NULL,
    attempt INTEGER NOT NULL,
    inspector TEXT,
    profile_id INTEGER NOT NULL REFERENCES documents,
    sequence_id INTEGER NOT NULL REFERENCES documents,
    bus TEXT NOT NULL,
    supply TEXT NOT NULL,
    draw_seed INTEGER,
    stress TEXT,
    yield_floor REAL,
    started_at TEXT NOT NULL,
    UNIQUE (lot_id, attempt)
);

CREATE TABLE plans (
    inspection_id INTEGER NOT NULL REFERENCES inspections,
    class TEXT NOT NULL,
    standard TEXT NOT NULL,
    level TEXT,
    aql REAL,
    severity TEXT NOT NULL,
    letter TEXT,
    plan_letter TEXT,
    n INTEGER NOT NULL,
    ac INTEGER NOT NULL,
    re INTEGER NOT NULL,
    inspect INTEGER NOT NULL,
    reason TEXT
);
CREATE INDEX plans_by_inspection ON plans (inspection_id);

CREATE TABLE units (
    id INTEGER PRIMARY KEY,
    inspection_id INTEGER REFERENCES inspections,
    module TEXT NOT NULL,
    serial TEXT NOT NULL,
    bus TEXT NOT NULL,
    supply TEXT NOT NULL,
    simulated INTEGER NOT NULL,
    verdict TEXT NOT NULL,
    worst TEXT NOT NULL,
    message TEXT,
    position INTEGER,
    place TEXT,
    phase TEXT,
    supersedes INTEGER REFERENCES units,
    reason TEXT,
    inspector TEXT,
    station TEXT,
    started_at TEXT NOT NULL,
    seconds REAL,
    profile_id INTEGER NOT NULL REFERENCES documents,
    sequence_id INTEGER NOT NULL REFERENCES documents,
    bench_id INTEGER NOT NULL REFERENCES documents
);
CREATE INDEX units_by_inspection ON units (inspection_id);
CREATE INDEX units_by_serial ON units (serial);
CREATE INDEX units_by_superseded ON units (supersedes) WHERE supersedes IS NOT NULL;

CREATE TABLE measurements (
    unit_id INTEGER NOT NULL REFERENCES units,
    name TEXT NOT NULL,
    value REAL,
    unit TEXT,
    min REAL,
    max REAL,
    uncertainty REAL,
    marginal INTEGER NOT NULL,
    result TEXT NOT NULL,
    conditions TEXT,
    instrument TEXT,
    step TEXT
);
CREATE INDEX measurements_by_unit ON measurements (unit_id);

CREATE TABLE defects (
    unit_id INTEGER NOT NULL REFERENCES units,
    code TEXT NOT NULL,
    class TEXT NOT NULL,
    "row" INTEGER,
    "column" INTEGER,
    detail TEXT,
    step TEXT
);
CREATE INDEX defects_by_unit ON defects (unit_id);

CREATE TABLE answers (
    unit_id INTEGER NOT NULL REFERENCES units,
    step TEXT,
    question TEXT,
    answer TEXT
);
CREATE INDEX answers_by_unit ON answers (unit_id);

CREATE TABLE steps (
    unit_id INTEGER NOT NULL REFERENCES units,
    name TEXT NOT NULL,
    outcome TEXT NOT NULL,
    seconds REAL,
    patterns INTEGER,
    readings INTEGER,
    note TEXT
);
CREATE INDEX steps_by_unit ON steps (unit_id);

CREATE TABLE timings (
    unit_id INTEGER NOT NULL REFERENCES units,
    name TEXT NOT NULL,
    outcome TEXT NOT NULL,
    measured REAL,
    bound REAL,
    resolution REAL,
    conditions TEXT
);
CREATE INDEX timings_by_unit ON timings (unit_id);

CREATE TABLE instruments (
    unit_id INTEGER NOT NULL REFERENCES units,
    role TEXT NOT NULL,
    model TEXT,
    serial TEXT,
    calibration_due TEXT
);
CREATE INDEX instruments_by_unit ON instruments (unit_id);

-- kind is verdict, disposition, room, doubt, selftest or alarm.
CREATE TABLE events (
    id INTEGER PRIMARY KEY,
    inspection_id INTEGER REFERENCES inspections,
    kind TEXT NOT NULL,
    outcome TEXT,
    person TEXT,
    reason TEXT,
    bench TEXT,
    temperature REAL,
    humidity REAL,
    at TEXT NOT NULL
);
CREATE INDEX events_by_inspection ON events (inspection_id);

-- What the switching rules read: each class's result in a lot's first inspection, and people's
-- decisions. origin names the station of a row that sync brought here.
CREATE TABLE history (
    id INTEGER PRIMARY KEY,
    simulated INTEGER NOT NULL,
    supplier_key TEXT NOT NULL,
    part_key TEXT NOT NULL,
    class TEXT NOT NULL,
    supplier TEXT NOT NULL,
    part TEXT NOT NULL,
    standard TEXT NOT NULL,
    aql REAL,
    outcome TEXT NOT NULL,
    lot TEXT,
    severity TEXT NOT NULL,
    inspected INTEGER,
    defectives INTEGER,
    person TEXT,
    reason TEXT,
    at TEXT NOT NULL,
    origin TEXT,
    origin_id INTEGER
);
CREATE INDEX history_by_key ON history (supplier_key, part_key, simulated, at);
CREATE UNIQUE INDEX history_by_origin ON history (origin, origin_id) WHERE origin IS NOT NULL;
