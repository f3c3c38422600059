-- A dump of the server after release 1.1.0 had sent it tests/releases/1.1.0/records.db.

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
CREATE SCHEMA oledqc;
CREATE SCHEMA oledqc_data;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE oledqc_data.attachments (
    source uuid NOT NULL,
    id bigint NOT NULL,
    lot_id bigint,
    unit_id bigint,
    name text,
    media_type text,
    caption text,
    "row" bigint,
    "column" bigint,
    person text,
    at timestamp with time zone,
    bytes bytea,
    wording text
);
CREATE TABLE oledqc_data.lots (
    source uuid NOT NULL,
    id bigint NOT NULL,
    name text,
    simulated boolean,
    part text,
    size bigint,
    supplier text,
    po text,
    date_code text,
    received text,
    label text,
    created_at timestamp with time zone,
    delivery bigint
);
CREATE TABLE oledqc_data.units (
    source uuid NOT NULL,
    id bigint NOT NULL,
    inspection_id bigint,
    module text,
    serial text,
    bus text,
    supply text,
    simulated boolean,
    verdict text,
    worst text,
    message text,
    "position" bigint,
    place text,
    phase text,
    supersedes bigint,
    reason text,
    inspector text,
    station text,
    started_at timestamp with time zone,
    seconds double precision,
    profile_id bigint,
    sequence_id bigint,
    bench_id bigint,
    cause text,
    place_index bigint
);
CREATE VIEW oledqc.attachments AS
 SELECT l.name AS lot,
    u.serial,
    COALESCE(u.simulated, l.simulated) AS simulated,
    a.source,
    a.unit_id,
    a.name,
    a.media_type,
    a.caption,
    a."row",
    a."column",
    a.person,
    a.at,
    a.bytes
   FROM ((oledqc_data.attachments a
     LEFT JOIN oledqc_data.lots l ON (((l.source = a.source) AND (l.id = a.lot_id))))
     LEFT JOIN oledqc_data.units u ON (((u.source = a.source) AND (u.id = a.unit_id))));
CREATE TABLE oledqc_data.amendments (
    source uuid NOT NULL,
    id bigint NOT NULL,
    lot_id bigint,
    inspection_id bigint,
    kind text,
    part text,
    size bigint,
    sorted_size bigint,
    supplier text,
    po text,
    date_code text,
    person text,
    approver text,
    reason text,
    at timestamp with time zone
);
CREATE TABLE oledqc_data.inspections (
    source uuid NOT NULL,
    id bigint NOT NULL,
    lot_id bigint,
    kind text,
    attempt bigint,
    inspector text,
    profile_id bigint,
    sequence_id bigint,
    bus text,
    supply text,
    draw_seed bigint,
    stress text,
    yield_floor double precision,
    started_at timestamp with time zone,
    size bigint,
    amendment_id bigint,
    approver text,
    i2c_address bigint
);
CREATE VIEW oledqc.units AS
 SELECT u.source,
    u.id AS unit_id,
    l.name AS lot,
    i.kind,
    i.attempt,
        CASE
            WHEN (a.id IS NULL) THEN l.supplier
            ELSE a.supplier
        END AS supplier,
    u.module,
    u.serial,
    u.simulated,
    u.verdict,
    u.worst,
    u.phase,
    u.station,
    u.inspector,
    u.started_at,
    u.seconds,
    ((u.verdict = ANY (ARRAY['pass'::text, 'fail'::text])) AND ((i.kind IS DISTINCT FROM 'sampling'::text) OR (u."position" IS NOT NULL)) AND ((a.id IS NULL) OR ((a.kind <> 'void'::text) AND (a.part = u.module))) AND (NOT (EXISTS ( SELECT
           FROM oledqc_data.units later
          WHERE ((later.source = u.source) AND (later.supersedes = u.id)))))) AS counted,
        CASE
            WHEN (l.id IS NOT NULL) THEN COALESCE(l.delivery, (1)::bigint)
            ELSE NULL::bigint
        END AS delivery,
    (NOT (a.kind IS DISTINCT FROM 'void'::text)) AS void,
    u.cause
   FROM (((oledqc_data.units u
     LEFT JOIN oledqc_data.inspections i ON (((i.source = u.source) AND (i.id = u.inspection_id))))
     LEFT JOIN oledqc_data.lots l ON (((l.source = i.source) AND (l.id = i.lot_id))))
     LEFT JOIN ( SELECT DISTINCT ON (amendments.source, amendments.lot_id) amendments.source,
            amendments.id,
            amendments.lot_id,
            amendments.inspection_id,
            amendments.kind,
            amendments.part,
            amendments.size,
            amendments.sorted_size,
            amendments.supplier,
            amendments.po,
            amendments.date_code,
            amendments.person,
            amendments.approver,
            amendments.reason,
            amendments.at
           FROM oledqc_data.amendments
          ORDER BY amendments.source, amendments.lot_id, amendments.id DESC) a ON (((a.source = l.source) AND (a.lot_id = l.id))));
CREATE TABLE oledqc_data.audits (
    source uuid NOT NULL,
    id bigint NOT NULL,
    unit_id bigint,
    pattern text,
    code text,
    "row" bigint,
    "column" bigint,
    outcome text,
    named boolean,
    placed boolean,
    said text
);
CREATE VIEW oledqc.audits AS
 SELECT u.inspector,
    lower(btrim(regexp_replace(u.inspector, '\s+'::text, ' '::text, 'g'::text))) AS inspector_key,
    u.lot,
    u.module,
    u.serial,
    u.simulated,
    u.station,
    u.started_at,
    a.pattern,
    a.code,
    a."row",
    a."column",
    a.outcome,
    a.named,
    a.placed,
    a.said
   FROM (oledqc_data.audits a
     JOIN oledqc.units u USING (source, unit_id));
CREATE TABLE oledqc_data.defects (
    source uuid NOT NULL,
    unit_id bigint,
    code text,
    class text,
    "row" bigint,
    "column" bigint,
    detail text,
    step text,
    found_by text,
    wording text
);
CREATE VIEW oledqc.defects AS
 SELECT u.lot,
    u.supplier,
    u.module,
    u.serial,
    u.simulated,
    u.station,
    u.started_at,
    d.code,
    d.class,
    d."row",
    d."column",
    d.detail
   FROM (oledqc_data.defects d
     JOIN oledqc.units u USING (source, unit_id))
  WHERE u.counted;
CREATE TABLE oledqc_data.measurements (
    source uuid NOT NULL,
    unit_id bigint,
    name text,
    value double precision,
    unit text,
    min double precision,
    max double precision,
    uncertainty double precision,
    marginal boolean,
    result text,
    conditions text,
    instrument text,
    step text
);
CREATE VIEW oledqc.measurements AS
 SELECT u.lot,
    u.supplier,
    u.module,
    u.serial,
    u.simulated,
    u.station,
    u.started_at,
    m.name,
    m.value,
    m.unit,
    m.min,
    m.max,
    m.uncertainty,
    m.marginal,
    m.result,
    m.conditions
   FROM (oledqc_data.measurements m
     JOIN oledqc.units u USING (source, unit_id))
  WHERE u.counted;
CREATE TABLE oledqc_data.set_aside (
    source uuid NOT NULL,
    unit_id bigint,
    code text,
    class text,
    "row" bigint,
    "column" bigint,
    detail text,
    step text,
    found_by text,
    wording text,
    why text
);
CREATE VIEW oledqc.set_aside AS
 SELECT u.lot,
    u.supplier,
    u.module,
    u.serial,
    u.simulated,
    u.station,
    u.started_at,
    s.code,
    s.class,
    s."row",
    s."column",
    s.detail,
    s.why
   FROM (oledqc_data.set_aside s
     JOIN oledqc.units u USING (source, unit_id));
CREATE TABLE oledqc_data.history (
    source uuid NOT NULL,
    id bigint NOT NULL,
    simulated boolean,
    supplier_key text,
    part_key text,
    class text,
    supplier text,
    part text,
    standard text,
    aql double precision,
    outcome text,
    lot text,
    severity text,
    inspected bigint,
    defectives bigint,
    person text,
    reason text,
    at timestamp with time zone,
    origin text,
    origin_id bigint,
    delivery bigint,
    stamp text,
    found bigint,
    partial boolean,
    score bigint,
    standard_name text,
    level text,
    own_table text
);
CREATE VIEW oledqc.supplier_history AS
 SELECT latest.supplier,
    latest.part,
    latest.simulated,
    latest.class,
    latest.lot,
    latest.severity,
    latest.outcome,
    latest.inspected,
    latest.defectives,
    latest.person,
    latest.reason,
    latest.at,
    latest.delivery,
    latest.found,
    latest.partial
   FROM ( SELECT DISTINCT ON (history.simulated, history.supplier_key, history.part_key, history.class, COALESCE(('lot '::text || history.lot), (history.at)::text), history.stamp) history.supplier,
            history.part,
            history.simulated,
            history.class,
            history.lot,
            history.severity,
            history.outcome,
            history.inspected,
            history.defectives,
            history.person,
            history.reason,
            history.at,
            history.delivery,
            history.found,
            history.partial
           FROM oledqc_data.history
          WHERE (history.origin IS NULL)
          ORDER BY history.simulated, history.supplier_key, history.part_key, history.class, COALESCE(('lot '::text || history.lot), (history.at)::text), history.stamp, history.at DESC, history.id DESC) latest
  WHERE (latest.outcome <> ALL (ARRAY['undecided'::text, 'withdrawn'::text]));
CREATE TABLE oledqc_data.merges (
    source uuid NOT NULL,
    id bigint NOT NULL,
    undoes boolean,
    supplier text,
    target text,
    person text,
    reason text,
    at timestamp with time zone,
    origin text,
    origin_id bigint
);
CREATE VIEW oledqc.supplier_merges AS
 SELECT merges.supplier,
    merges.target,
    merges.undoes,
    merges.person,
    merges.reason,
    merges.at
   FROM oledqc_data.merges
  WHERE (merges.origin IS NULL);
CREATE VIEW oledqc.yield AS
 SELECT serials.lot,
    serials.module,
    serials.simulated,
    count(*) AS units,
    (avg((serials.first_passes[1])::integer))::double precision AS first_pass_yield,
    (avg(((serials.verdicts[cardinality(serials.verdicts)] = 'pass'::text))::integer))::double precision AS final_yield,
    min(serials.first_at) AS first_at,
    max(serials.last_at) AS last_at
   FROM ( SELECT units.lot,
            units.module,
            units.simulated,
            array_agg(units.verdict ORDER BY units.started_at, units.unit_id) AS verdicts,
            array_agg(((units.verdict = 'pass'::text) AND (units.cause IS NULL)) ORDER BY units.started_at, units.unit_id) AS first_passes,
            min(units.started_at) AS first_at,
            max(units.started_at) AS last_at
           FROM oledqc.units
          WHERE ((units.kind = 'line'::text) AND (units.verdict = ANY (ARRAY['pass'::text, 'fail'::text])) AND (NOT units.void))
          GROUP BY units.lot, units.module, units.simulated, (lower(units.serial))) serials
  GROUP BY serials.lot, serials.module, serials.simulated;
CREATE TABLE oledqc_data.amended_plans (
    source uuid NOT NULL,
    amendment_id bigint,
    class text,
    standard text,
    level text,
    aql double precision,
    severity text,
    letter text,
    plan_letter text,
    n bigint,
    ac bigint,
    re bigint,
    inspect bigint,
    reason text,
    reason_phrase text,
    tighter_ac bigint,
    standard_name text,
    own_table bytea,
    lacks_severity boolean,
    agreed_by text,
    agreed_at timestamp with time zone,
    agreed_reason text
);
CREATE TABLE oledqc_data.answers (
    source uuid NOT NULL,
    unit_id bigint,
    step text,
    question text,
    answer text
);
CREATE TABLE oledqc_data.baselines (
    source uuid NOT NULL,
    event_id bigint,
    bench_sum text,
    part text,
    supply text,
    rail text,
    simulated boolean,
    volts double precision,
    leak_amps double precision,
    absorbed_coulombs double precision,
    uncertainty_amps double precision
);
CREATE TABLE oledqc_data.documents (
    source uuid NOT NULL,
    id bigint NOT NULL,
    kind text,
    name text,
    version text,
    sha256 text,
    text text
);
CREATE TABLE oledqc_data.events (
    source uuid NOT NULL,
    id bigint NOT NULL,
    inspection_id bigint,
    kind text,
    outcome text,
    person text,
    reason text,
    bench text,
    temperature double precision,
    humidity double precision,
    at timestamp with time zone,
    unit_id bigint,
    changed_by text,
    change_reason text,
    approver text,
    returned bigint,
    sorted_good bigint,
    scrapped bigint
);
CREATE TABLE oledqc_data.instruments (
    source uuid NOT NULL,
    unit_id bigint,
    role text,
    model text,
    serial text,
    calibration_due text
);
CREATE TABLE oledqc_data.ledger (
    source uuid NOT NULL,
    id bigint NOT NULL,
    kind text,
    record_id bigint,
    lot_id bigint,
    digest text,
    chain text
);
CREATE TABLE oledqc_data.plans (
    source uuid NOT NULL,
    inspection_id bigint,
    class text,
    standard text,
    level text,
    aql double precision,
    severity text,
    letter text,
    plan_letter text,
    n bigint,
    ac bigint,
    re bigint,
    inspect bigint,
    reason text,
    reason_phrase text,
    tighter_ac bigint,
    standard_name text,
    own_table bytea,
    lacks_severity boolean,
    agreed_by text,
    agreed_at timestamp with time zone,
    agreed_reason text
);
CREATE TABLE oledqc_data.sources (
    source uuid NOT NULL,
    host text,
    entries bigint DEFAULT 0 NOT NULL,
    chain text,
    synced_at timestamp with time zone
);
CREATE TABLE oledqc_data.steps (
    source uuid NOT NULL,
    unit_id bigint,
    name text,
    outcome text,
    seconds double precision,
    patterns bigint,
    readings bigint,
    note text
);
CREATE TABLE oledqc_data.timings (
    source uuid NOT NULL,
    unit_id bigint,
    name text,
    outcome text,
    measured double precision,
    bound double precision,
    resolution double precision,
    conditions text
);
CREATE TABLE oledqc_data.version (
    version integer NOT NULL
);
COPY oledqc_data.amended_plans (source, amendment_id, class, standard, level, aql, severity, letter, plan_letter, n, ac, re, inspect, reason, reason_phrase, tighter_ac, standard_name, own_table, lacks_severity, agreed_by, agreed_at, agreed_reason) FROM stdin;
d0a7a5bd-3082-190c-e231-13912ebd21aa	1	major	105e	II	0.65	normal	A	F	20	0	1	2	Inspection of a supplier's part starts at normal.	["first"]	\N	MIL-STD-105E	\N	f	\N	\N	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	1	minor	105e	II	1	normal	A	E	13	0	1	2	Inspection of a supplier's part starts at normal.	["first"]	\N	MIL-STD-105E	\N	f	\N	\N	\N
\.
COPY oledqc_data.amendments (source, id, lot_id, inspection_id, kind, part, size, sorted_size, supplier, po, date_code, person, approver, reason, at) FROM stdin;
d0a7a5bd-3082-190c-e231-13912ebd21aa	1	3	3	amend	LT1312P10	2	\N	Acme	\N	\N	QE	\N	Looked again	2026-12-24 18:14:53.159+00
d0a7a5bd-3082-190c-e231-13912ebd21aa	2	4	4	void	QG-2864KMBEG01	1	\N	Acme	\N	\N	QE	QM	Looked again	2026-12-24 18:14:53.493+00
\.
COPY oledqc_data.answers (source, unit_id, step, question, answer) FROM stdin;
d0a7a5bd-3082-190c-e231-13912ebd21aa	1	cosmetic	flaws	none
d0a7a5bd-3082-190c-e231-13912ebd21aa	1	figure	figure	pass
d0a7a5bd-3082-190c-e231-13912ebd21aa	1	all-on	all-on	pass
d0a7a5bd-3082-190c-e231-13912ebd21aa	1	checker	checker	pass
d0a7a5bd-3082-190c-e231-13912ebd21aa	2	cosmetic	flaws	none
d0a7a5bd-3082-190c-e231-13912ebd21aa	2	figure	figure	pass
d0a7a5bd-3082-190c-e231-13912ebd21aa	2	all-on	all-on	fail
d0a7a5bd-3082-190c-e231-13912ebd21aa	2	checker	checker	pass
d0a7a5bd-3082-190c-e231-13912ebd21aa	3	cosmetic	flaws	none
d0a7a5bd-3082-190c-e231-13912ebd21aa	3	figure	figure	pass
d0a7a5bd-3082-190c-e231-13912ebd21aa	3	all-on	all-on	fail
d0a7a5bd-3082-190c-e231-13912ebd21aa	3	checker	checker	pass
d0a7a5bd-3082-190c-e231-13912ebd21aa	3	correction	defects seen	none
d0a7a5bd-3082-190c-e231-13912ebd21aa	4	cosmetic	flaws	none
d0a7a5bd-3082-190c-e231-13912ebd21aa	4	figure	figure	pass
d0a7a5bd-3082-190c-e231-13912ebd21aa	4	all-on	all-on	overrule
d0a7a5bd-3082-190c-e231-13912ebd21aa	4	checker	checker	pass
d0a7a5bd-3082-190c-e231-13912ebd21aa	5	figure	figure	pass
d0a7a5bd-3082-190c-e231-13912ebd21aa	5	all-on	all-on	pass
d0a7a5bd-3082-190c-e231-13912ebd21aa	5	checker	checker	pass
d0a7a5bd-3082-190c-e231-13912ebd21aa	6	cosmetic	flaws	none
d0a7a5bd-3082-190c-e231-13912ebd21aa	6	figure	figure	pass
d0a7a5bd-3082-190c-e231-13912ebd21aa	6	all-on	all-on	pass
d0a7a5bd-3082-190c-e231-13912ebd21aa	6	checker	checker	pass
d0a7a5bd-3082-190c-e231-13912ebd21aa	9	cosmetic	flaws	none
d0a7a5bd-3082-190c-e231-13912ebd21aa	9	figure	figure	pass
d0a7a5bd-3082-190c-e231-13912ebd21aa	9	all-on	all-on	pass
d0a7a5bd-3082-190c-e231-13912ebd21aa	9	checker	checker	pass
d0a7a5bd-3082-190c-e231-13912ebd21aa	9	luminance	luminance	69 cd/m²
d0a7a5bd-3082-190c-e231-13912ebd21aa	10	cosmetic	flaws	none
d0a7a5bd-3082-190c-e231-13912ebd21aa	10	figure	figure	pass
d0a7a5bd-3082-190c-e231-13912ebd21aa	10	all-on	all-on	pass
d0a7a5bd-3082-190c-e231-13912ebd21aa	10	checker	checker	pass
\.
COPY oledqc_data.attachments (source, id, lot_id, unit_id, name, media_type, caption, "row", "column", person, at, bytes, wording) FROM stdin;
d0a7a5bd-3082-190c-e231-13912ebd21aa	1	1	3	note.txt	application/octet-stream	\N	\N	\N	QE	2026-12-24 18:14:53.009+00	\\x44656c6976657279206e6f74650a	\N
\.
COPY oledqc_data.audits (source, id, unit_id, pattern, code, "row", "column", outcome, named, placed, said) FROM stdin;
d0a7a5bd-3082-190c-e231-13912ebd21aa	1	5	all-on	missing-line	\N	4	caught	t	t	missing-line=4
\.
COPY oledqc_data.baselines (source, event_id, bench_sum, part, supply, rail, simulated, volts, leak_amps, absorbed_coulombs, uncertainty_amps) FROM stdin;
\.
COPY oledqc_data.defects (source, unit_id, code, class, "row", "column", detail, step, found_by, wording) FROM stdin;
d0a7a5bd-3082-190c-e231-13912ebd21aa	2	darker-pixel	major	3	3	\N	all-on	operator	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	6	over-current	major	\N	\N	icc 20.02 mA, max 15 mA	icc	instrument	["too-high","icc",[0.020019778981804848,"A"],[0.014999999999999999,"A"]]
d0a7a5bd-3082-190c-e231-13912ebd21aa	8	missing-line	major	\N	5	\N	line-scan	instrument	\N
\.
COPY oledqc_data.documents (source, id, kind, name, version, sha256, text) FROM stdin;
d0a7a5bd-3082-190c-e231-13912ebd21aa	1	profile	QG-2864KMBEG01	2	0c74dde49e6b8c35f0552895f0058849afd3717c906c657ae2876cc2d3df4706	[module]\nformat = 2\nname = QG-2864KMBEG01\nversion = 2\ndescription = Allvision 128×64, yellow and blue (datasheet version D)\ncontroller = SSD1306\n\n[glass]\nwidth = 128\nheight = 64\nfirst-segment = 127\nsegments-reversed = yes\ncommons-reversed = yes\ncommons-alternate = yes\ncolumn-offset = 0\n\n[area yellow]\nfirst-row = 0\nlast-row = 15\nshown-as = ffd21e\ncie-x = 0.43 to 0.51\ncie-y = 0.45 to 0.53\n\n[area blue]\nfirst-row = 16\nlast-row = 63\nshown-as = 3cb4ff\ncie-x = 0.10 to 0.18\ncie-y = 0.20 to 0.28\n\n[pins]\n1 = GND\n2 = C2P\n3 = C2N\n4 = C1P\n5 = C1N\n6 = VBAT\n7 = NC\n8 = VSS\n9 = VDD\n10 = BS0\n11 = BS1\n12 = BS2\n13 = CS#\n14 = RES#\n15 = D/C#\n16 = R/W#\n17 = E/RD#\n18 = D0\n19 = D1\n20 = D2\n21 = D3\n22 = D4\n23 = D5\n24 = D6\n25 = D7\n26 = IREF\n27 = VCOMH\n28 = VCC\n29 = VLSS\n30 = GND\n\n[adapter]\niref = 910 kohm\npanel-capacitance = 9.4 uF\nexternal = VBAT tied to VDD, pump pins open; 4.7 µF and 0.1 µF on VDD, 4.7 µF on each of VCC and VCOMH.\npump = 1 µF flying capacitors; 1 µF on each of VDD and VBAT, 2.2 µF on VCC, 4.7 µF on VCOMH.\n\n[rail vdd]\nmin = 1.65 V\ntest = 2.8 V\nmax = 3.3 V\nabsolute-max = 4 V\n\n[rail vcc]\nmin = 8.5 V\ntest = 9 V\nmax = 9.5 V\nabsolute-max = 16 V\n\n[rail vbat]\nmin = 3.5 V\ntest = 4.0 V\nmax = 4.2 V\nabsolute-max = 5 V\npump-makes = 7 to 7.5 V\n\n[current idd]\ntypical = 180 uA\nmax = 300 uA\nconditions = all pixels on\n\n[current icc]\ntypical = 9 mA\nmax = 15 mA\nconditions = all pixels on\n\n[current ibat]\ntypical = 25.6 mA\nmax = 32 mA\nconditions = all pixels on\n\n[current idd-sleep]\ntypical = 1 uA\nmax = 5 uA\nconditions = display off\n\n[current icc-sleep]\ntypical = 2 uA\nmax = 10 uA\nconditions = display off\n\n[current ibat-sleep]\nmax = none\nconditions = display off\n\n[thresholds]\n# For finding faults from current. These come from a model: "oledqc learn" draws them from units.\nsegment-spread = 2 %\ncommon-spread = 1 %\nopen-below = 80 %\ndark-below = 5 %\ncontrast-drop = 20 %\nband-rows = 16\n# For the camera.\ndarker-below = 70 %\neven-above = 70 %\n\n[power]\nclear-before-panel = yes\nreset = 3 us\npanel-settle = 100 ms\noutputs-on = 100 ms\ndischarge = 100 ms\n\n[init]\nexternal = AE 00 10 40 B0 81 CF A1 A6 A8 3F C8 D3 00 D5 80 D9 F1 DA 12 DB 40 8D 10\npump = AE 00 10 40 B0 81 CF A1 A6 A8 3F C8 D3 00 D5 80 D9 F1 DA 12 DB 40 8D 14\n\n[bus spi4]\nstraps = BS0=0 BS1=0 BS2=0\ncycle = 100 ns\nclock-low = 20 ns\nclock-high = 20 ns\ndata-setup = 15 ns\ndata-hold = 15 ns\naddress-setup = 15 ns\naddress-hold = 15 ns\ncs-setup = 20 ns\ncs-hold = 10 ns\nrise = 40 ns\nfall = 40 ns\n\n[bus spi3]\nstraps = BS0=1 BS1=0 BS2=0\ncycle = 100 ns\nclock-low = 20 ns\nclock-high = 20 ns\ndata-setup = 15 ns\ndata-hold = 15 ns\ncs-setup = 20 ns\ncs-hold = 10 ns\nrise = 40 ns\nfall = 40 ns\n\n[bus i2c]\nstraps = BS0=0 BS1=1 BS2=0\ncycle = 2.5 us\nstart-setup = 600 ns\nstart-hold = 600 ns\nstop-setup = 600 ns\ndata-setup = 100 ns\ndata-hold = 300 ns\nidle = 1.3 us\nrise = 300 ns\nfall = 300 ns\n\n[bus 8080]\nstraps = BS0=0 BS1=1 BS2=1\ncycle = 300 ns\naddress-setup = 10 ns\naddress-hold = 0 ns\ndata-setup = 40 ns\ndata-hold = 7 ns\nwrite-pulse = 60 ns\nwrite-gap = 60 ns\nread-pulse = 120 ns\nread-gap = 60 ns\ncs-setup = 0 ns\ncs-hold = 20 ns\ncs-hold-read = 0 ns\naccess = 140 ns\nread-hold = 20 ns\noutput-disable = 70 ns\nrise = 40 ns\nfall = 40 ns\n\n[bus 6800]\nstraps = BS0=0 BS1=0 BS2=1\ncycle = 300 ns\naddress-setup = 5 ns\naddress-hold = 0 ns\ndata-setup = 40 ns\ndata-hold = 7 ns\nwrite-pulse = 60 ns\nwrite-gap = 60 ns\nread-pulse = 120 ns\nread-gap = 60 ns\naccess = 140 ns\nread-hold = 20 ns\noutput-disable = 70 ns\nrise = 40 ns\nfall = 40 ns\n\n[defects]\nno-display = major\nmissing-line = major\npixel-short = major\ndarker-pixel = major\nwrong-display = major\nun-uniform = major\nover-current = major\n\n# Sizes are in millimetres. The first row that fits gives the number allowed; a size that fits\n# no row is not allowed.\n[flaw spot]\ntitle = Dirt, black spot or foreign material\nshape = round\nclass = minor\nignored-outside = yes\nrow1 = D <= 0.1 : any\nrow2 = D <= 0.25 : 1\n\n[flaw scratch]\ntitle = Scratch, fibre or line\nshape = line\nclass = minor\nignored-outside = yes\nrow1 = W <= 0.1 : any\nrow2 = W > 0.1 and L <= 2 : 1\n\n[flaw bubble]\ntitle = Dent, bubble or white spot\nshape = round\nclass = minor\nignored-outside = yes\nrow1 = D <= 0.5 : any\ncondition = A bubble is ignored only if it does not affect the display. If it does, enter it as a visible bubble.\n\n[flaw visible-bubble]\ntitle = Bubble that affects the display\nclass = minor\n\n[flaw chip]\ntitle = Chipped glass\nshape = chip\nclass = minor\nrow1 = X <= 6 and Y <= 1 : any\n\n[flaw crack]\ntitle = Cracked glass\nclass = minor\n\n[flaw fingerprint]\ntitle = Fingerprint or flow mark\nclass = minor\nignored-outside = yes\n\n[flaw copper]\ntitle = Exposed copper\nclass = minor\n\n[flaw film-damage]\ntitle = Damaged film or trace\nclass = minor\n\n[flaw glue]\ntitle = Glue or dirt on a pin\nclass = minor\n\n[flaw probe-mark]\ntitle = Probe mark on a lead\nclass = none\n\n[flaw ink-mark]\ntitle = Ink on the back of the panel\nclass = none\n\n[flaw cover-mark]\ntitle = Mark on the protective film\nclass = none\n\n[optics]\nluminance-min-pump = 80 cd/m2\nluminance-typical = 100 cd/m2\ncontrast-ratio-typical = 2000\n\n[outline]\nwidth = 26.7 mm\nheight = 19.26 mm\nthickness = 1.4 mm\n\n[sampling]\nstandard = 105e\nlevel = II\nmajor = 0.65\nminor = 1.0\n\n[packing]\nunits-per-tray = 54\ntrays-per-box = 15\n\n[room]\ntemperature = 18 to 28 C\nhumidity = 40 to 70 %\nviewing = Look from 30 cm or more, under a 30 W fluorescent lamp at least 50 cm away.\nhandling = Wear finger cots and a grounded wrist strap, at an antistatic table. Shield the driver chip from light.\n\n[stresses]\nhot-operation = 70 °C, 240 h\ncold-operation = -40 °C, 240 h\nhot-storage = 85 °C, 240 h\ncold-storage = -40 °C, 240 h\ndamp-operation = 60 °C, 90 %RH, 120 h\nthermal-shock = -40 °C to 85 °C, 24 cycles, 60 min dwell\n\n[reliability]\ncriteria = The module works, after 2 h at room conditions. Samples have no polarizer.\n\n[decisions]\noptics = The datasheet does not class a fault of luminance, colour or a dimension. It is assumed to be Major.\nicc = The datasheet gives ICC at 12 V, outside its own VCC range of 8.5 to 9.5 V. It is tested at 9 V against the same 15 mA.\nluminance = The 100 cd/m² minimum on external VCC is also given at 12 V. At 9 V luminance is recorded and not judged.\nvbat = VBAT is tested at 4.0 V. Its sleep current has no limit and is recorded.\nover-current = The datasheet does not class an excess current. It is taken as Major.\nchipping = The chipping rule does not say whether both sizes must be exceeded. Either one makes a defect.\noutline = The datasheet's text gives no outline tolerance, so dimensions are recorded and not judged.\nwiring = The glass wiring is inferred from the initialisation, taken to give an upright picture. The yellow area is taken to be the top 16 rows.\n\n[untested]\nmechanical = Active area (21.744 × 11.204 mm), dot size and pitch, and weight (1.54 g)\nlogic-levels = Input and output logic levels (0.2, 0.8, 0.1 and 0.9 × VDD)\nviewing-angle = Viewing angle (free)\ntemperature = Operation over -40 to 85 °C\nlifetime = Lifetime (10,000 h at 120 cd/m²)\n
d0a7a5bd-3082-190c-e231-13912ebd21aa	2	sequence	incoming	3	d65872b1ff91727ffdb0eb415afa954974d58620c4efe7d8664de57764c5c8ab	[sequence]\nformat = 1\nname = incoming\nversion = 3\ndescription = Incoming inspection: cosmetics, currents, bus timing and three patterns\n\n[step packing]\n# Only for a module whose profile classes a wrong label or a mixed lot.\nkind = entry\nenter = packing\nat = once-a-lot\nif-classed = yes\n\n[step cosmetic]\n\n[step power-up]\n\n[step timing]\n\n[step bus-check]\n# Only on the parallel buses.\n\n[step contact]\n\n[step idd]\nkind = current\nmeasure = idd\n\n[step icc]\n# On the pump supply this measures IBAT, and on a powered board IIN.\nkind = current\nmeasure = icc\n\n[step icc-half]\n# Only where the datasheet has a limit for it.\nkind = current\nmeasure = icc-half\n\n[step pump-voltage]\n# Only on the pump supply, and on a bench with a voltmeter.\n\n[step camera]\nif-fitted = yes\ndecide = operator\n\n[step line-scan]\ndecide = operator\n\n[step shorts]\ndecide = operator\n\n[step contrast]\n\n[step icc-sleep]\nkind = current\nmeasure = icc-sleep\nkeep = figure\n\n[step idd-sleep]\nkind = current\nmeasure = idd-sleep\nkeep = figure\n\n[step figure]\n# The RAM already holds it, so nothing is sent: this is the picture that slept.\nkind = pattern\nshow = figure\n\n[step all-on]\nkind = pattern\nshow = all-on\n\n[step checker]\nkind = pattern\nshow = checker\n\n[step reset-check]\n\n[step power-down]\n
d0a7a5bd-3082-190c-e231-13912ebd21aa	3	bench	reference	\N	099389e953fed50d6e94a98b4f78bc5c0e02dd45817fffd46cbfc1234dd5c246	# The FT2232H fixture of docs/benches.md. Copy this file to ~/.config/oledqc/bench.ini, then set\n# the bridge's serial number, each conn, and the calibration dates.\n\n[bench]\nformat = 2\nname = reference\nblank-after = 60 s\n\n[bridge]\nchip = FT2232H\nserial = OLEDQC01\n# The least time that a pin command takes. Too small is safe, and only pads more.\ngpio-time = 80 ns\n\n[signals]\nd0 = AD0\nd1 = AD1\nd2 = AD2\nd3 = AD3\nd4 = AD4\nd5 = AD5\nd6 = AD6\nd7 = AD7\ncs = AC0\nres = AC1\ndc = AC2\nwr = AC3\nrd = AC4\nbs0 = AC5\nbs1 = AC6\nbs2 = AC7\n\n[controls]\n# All are active low. Until MPSSE starts, BD0, BD2 and BD4 are UART outputs and BC0 is low, so none\n# of them carries an enable. The lid's switch is behind 1 kΩ for that reason.\nlamp-pass = BD0\nbleeder = BD1\nlamp-fail = BD2\nshifters = BD3\nheartbeat = BD4\nvdd = BD5\nvcc = BD6\nvbat = BD7\nlid = BC0\nmeter-vdd = BC1\nmeter-vcc = BC2\nmeter-vbat = BC3\ni2c-mode = BC4\nparallel-mode = BC5\nsense = BC6\ntest-load = BC7\n\n[fixture]\nswitch-time = 5 ms\nrelay-time = 5 ms\nheartbeat-timeout = 1 s\nbleeder = 2 kohm\ntest-load = 10 kohm\n# A current, or a change of it, under this is none.\ncontact-current = 20 nA\n\n[supply]\ndriver = scpi-pps\nconn = tcp-raw/supply.invalid/5555\nvcc = 1\nvbat = 2\nvdd = 3\n# How far the current limit may be off: the DP832's figure.\nlimit-error = 10 mA\n# calibration-due = 2027-06-30\n\n[meter]\ndriver = scpi-dmm\nconn = tcp-raw/meter.invalid/5025\nsetup = CONF:CURR:DC AUTO; CURR:DC:NPLC 1; CURR:DC:ZERO:AUTO OFF\nintegration = 20 ms\n# The low ranges put 1 kΩ in a rail with 10 µF on it: eight time constants.\nsettle = 80 ms\nclamp = yes\n# calibration-due = 2027-06-30\n\n# The meter's accuracy on each range, rising. Check these against your meter's manual.\n[range 10 uA]\ngain = 0.05 %\noffset = 3 nA\n\n[range 100 uA]\ngain = 0.05 %\noffset = 10 nA\n\n[range 1 mA]\ngain = 0.05 %\noffset = 100 nA\n\n[range 10 mA]\ngain = 0.05 %\noffset = 2 uA\n\n[range 100 mA]\ngain = 0.05 %\noffset = 5 uA\n\n[range 1 A]\ngain = 0.1 %\noffset = 100 uA\n\n# Optional: it reads the voltage that a charge pump makes.\n[voltmeter]\ndriver = scpi-dmm\nconn = tcp-raw/voltmeter.invalid/5025\nsetup = CONF:VOLT:DC 100; VOLT:DC:NPLC 1\naccuracy = 2 mV\n\n[analyzer]\ndriver = beaglelogic\nconn = tcp/analyzer.invalid/5555\nrate = 100 MHz\n# From arming to the end of the burst. Lengthen it if captures miss the burst.\nwindow = 10 ms\n# The serial buses fit the first eight channels, which halves their captures. P8_20 and P8_21\n# belong to the BeagleBone's eMMC.\nd0 = P8_45\nd1 = P8_46\ncs = P8_43\ndc = P8_44\nwr = P8_41\nrd = P8_42\nd2 = P8_39\nd3 = P8_40\nd4 = P8_27\nd5 = P8_29\nd6 = P8_28\nd7 = P8_30\n\n[line]\n# serial-pattern = [A-Z]{2}[0-9]{8}\nretests = 2\nyield-floor = 90 %\non-low-yield = warn\non-repeat = stop\non-drift = warn\n
d0a7a5bd-3082-190c-e231-13912ebd21aa	4	profile	LT1312P10	2	db437dc7776812092d2f5efbe70c052771e2641ec5d56ed88fc0e08d6e22e0de	[module]\nformat = 2\nname = LT1312P10\nversion = 2\ndescription = 64×128, white (drawing revision A)\ncontroller = SSD1312\n\n[glass]\nwidth = 64\nheight = 128\nfirst-segment = 0\nsegments-reversed = no\ncommons-reversed = yes\ncommons-alternate = no\ncolumn-offset = 0\nturned = yes\n\n[area white]\nshown-as = f0f6ff\ncie-x = 0.23 to 0.31\ncie-y = 0.26 to 0.34\n\n[pins]\n1 = C2P\n2 = C2N\n3 = C1P\n4 = C1N\n5 = VBAT\n6 = VSS\n7 = VDD\n8 = CS#\n9 = RES#\n10 = D/C#\n11 = SCLK\n12 = SDIN\n13 = IREF\n14 = VCOMH\n15 = VCC\n\n[adapter]\niref = 510 kohm\npanel-capacitance = 7 uF\nexternal = VBAT tied to VDD, pump pins open; 4.7 µF and 0.1 µF on VDD, 4.7 µF and 0.1 µF on VCC, 2.2 µF on VCOMH.\npump = 1 µF flying capacitors; 4.7 µF and 0.1 µF on VDD, 4.7 µF and 0.1 µF on VCC, 2.2 µF on VCOMH.\n\n[rail vdd]\nmin = 1.65 V\ntest = 2.8 V\nmax = 3.3 V\nabsolute-max = 4 V\n\n[rail vcc]\nmin = 8.5 V\ntest = 9 V\nmax = 9.5 V\nabsolute-max = 11 V\n\n[rail vbat]\nmin = 3.5 V\ntest = 4.0 V\nmax = 4.2 V\nabsolute-max = 4.3 V\npump-makes = 8 to 9.5 V\n\n[current idd]\ntypical = 180 uA\nmax = 300 uA\nconditions = all pixels on\n\n[current icc]\ntypical = 15 mA\nmax = 19.5 mA\nconditions = all pixels on\n\n[current ibat]\ntypical = 40 mA\nmax = 45 mA\nconditions = all pixels on\n\n[current idd-sleep]\ntypical = 1 uA\nmax = 5 uA\nconditions = display off\n\n[current icc-sleep]\ntypical = 2 uA\nmax = 10 uA\nconditions = display off\n\n[current ibat-sleep]\nmax = none\nconditions = display off\n\n[thresholds]\n# For finding faults from current. These come from a model: "oledqc learn" draws them from units.\nsegment-spread = 2 %\ncommon-spread = 1 %\nopen-below = 80 %\ndark-below = 5 %\ncontrast-drop = 20 %\nband-rows = 16\n# For the camera.\ndarker-below = 70 %\neven-above = 70 %\n\n[power]\nclear-before-panel = yes\nreset = 3 us\npanel-settle = 100 ms\noutputs-on = 100 ms\ndischarge = 100 ms\n\n[init]\nexternal = AE 00 10 B0 81 5F 20 02 A0 C8 A4 A6 A8 3F D3 00 D5 80 D9 22 DA 10 DB 30 8D 10\npump = AE 00 10 B0 81 5F 20 02 A0 C8 A4 A6 A8 3F D3 00 D5 80 D9 22 DA 10 DB 30 8D 72\n\n[bus spi4]\nstraps = none\ncycle = 250 ns\nclock-low = 100 ns\nclock-high = 100 ns\ndata-setup = 100 ns\ndata-hold = 100 ns\naddress-setup = 150 ns\naddress-hold = 150 ns\ncs-setup = 120 ns\ncs-hold = 60 ns\nrise = 15 ns\nfall = 15 ns\n\n[slow spi4]\nup-to = 2.4 V\ncycle = 500 ns\nclock-low = 200 ns\nclock-high = 200 ns\ndata-setup = 200 ns\ndata-hold = 200 ns\naddress-setup = 300 ns\naddress-hold = 300 ns\ncs-setup = 240 ns\ncs-hold = 120 ns\nrise = 30 ns\nfall = 30 ns\n\n[defects]\nno-display = major\nmissing-line = major\npixel-short = major\ndarker-pixel = major\nwrong-display = major\nun-uniform = major\nover-current = major\n\n# Sizes are in millimetres. The first row that fits gives the number allowed; a size that fits\n# no row is not allowed.\n[flaw spot]\ntitle = Dirt, black spot or foreign material\nshape = round\nclass = minor\nignored-outside = yes\nrow1 = D <= 0.1 : any\nrow2 = D <= 0.25 : 1\n\n[flaw scratch]\ntitle = Scratch, fibre or line\nshape = line\nclass = minor\nignored-outside = yes\nrow1 = W <= 0.1 : any\nrow2 = W > 0.1 and L <= 2 : 1\n\n[flaw bubble]\ntitle = Dent, bubble or white spot\nshape = round\nclass = minor\nignored-outside = yes\nrow1 = D <= 0.5 : any\ncondition = A bubble is ignored only if it does not affect the display. If it does, enter it as a visible bubble.\n\n[flaw visible-bubble]\ntitle = Bubble that affects the display\nclass = minor\n\n[flaw chip]\ntitle = Chipped glass\nshape = chip\nclass = minor\nrow1 = X <= 6 and Y <= 1 : any\n\n[flaw crack]\ntitle = Cracked glass\nclass = minor\n\n[flaw fingerprint]\ntitle = Fingerprint or flow mark\nclass = minor\nignored-outside = yes\n\n[flaw copper]\ntitle = Exposed copper\nclass = minor\n\n[flaw film-damage]\ntitle = Damaged film or trace\nclass = minor\n\n[flaw glue]\ntitle = Glue or dirt on a pin\nclass = minor\n\n[flaw probe-mark]\ntitle = Probe mark on a lead\nclass = none\n\n[flaw ink-mark]\ntitle = Ink on the back of the panel\nclass = none\n\n[flaw cover-mark]\ntitle = Mark on the protective film\nclass = none\n\n[optics]\nluminance-min = 200 cd/m2\nluminance-min-pump = 180 cd/m2\nluminance-typical = 250 cd/m2\ncontrast-ratio-typical = 2000\n\n[outline]\nwidth = 14 mm\nheight = 28 mm\nthickness = 1.22 mm\ntolerance = 0.3 mm\n\n[sampling]\nstandard = 105e\nlevel = II\nmajor = 0.65\nminor = 1.0\n\n[packing]\nunits-per-tray = 56\ntrays-per-box = 15\n\n[room]\ntemperature = 18 to 28 C\nhumidity = 40 to 70 %\nviewing = Look from 30 cm or more, under a 30 W fluorescent lamp at least 50 cm away.\nhandling = Wear finger cots and a grounded wrist strap, at an antistatic table. Shield the driver chip from light.\n\n[stresses]\nhot-operation = 70 °C, 240 h\ncold-operation = -40 °C, 240 h\nhot-storage = 85 °C, 240 h\ncold-storage = -40 °C, 240 h\ndamp-operation = 60 °C, 90 %RH, 120 h\nthermal-shock = -40 °C to 85 °C, 24 cycles, 60 min dwell\n\n[reliability]\ncriteria = The module works, after 2 h at room conditions. Samples have no polarizer.\n\n[decisions]\noptics = The datasheet does not class a fault of luminance, colour or a dimension. It is assumed to be Major.\nname = The datasheet has no part number. The module is named after its flex cable.\nibat = The datasheet gives IBAT at "VCC = 3.6 V", which is VBAT. It is tested at 4.0 V, which the 9 V pump setting needs. The sleep current of VBAT has no limit and is recorded.\ngeometry = The controller has 64 commons, so "1/128 duty" cannot hold. The glass is driven as 128 segments by 64 commons, mounted upright, and all 8 pages are cleared. The SSD1312's manual was not at hand.\nover-current = The datasheet does not class an excess current. It is taken as Major.\nchipping = The chipping rule does not say whether both sizes must be exceeded. Either one makes a defect.\nwiring = The glass wiring is inferred from the initialisation, taken to give an upright picture.\n\n[untested]\nmechanical = Active area (10.86 × 21.74 mm), and dot size and pitch\nlogic-levels = Input and output logic levels (0.2, 0.8, 0.1 and 0.9 × VDD)\nviewing-angle = Viewing angle (free)\ntemperature = Operation over -40 to 70 °C\nlifetime = Lifetime (6,000 h at 250 cd/m²)\n
d0a7a5bd-3082-190c-e231-13912ebd21aa	5	sequence	patterns	1	7dafcbbf0b22b0125bcf002526c22b9ad68dc578bdbca1de7a4420776253d445	[sequence]\nformat = 1\nname = patterns\nversion = 1\ndescription = Pattern checks with no instruments, for a breakout\n\n[step power-up]\n\n[step figure]\nkind = pattern\nshow = figure\n\n[step all-on]\nkind = pattern\nshow = all-on\n\n[step checker]\nkind = pattern\nshow = checker\n\n[step power-down]\n
d0a7a5bd-3082-190c-e231-13912ebd21aa	6	sequence	electrical	2	76860f61f311a9cdb58cc1e5c864980e3d114ee7577531efd1e6564fd3761104	[sequence]\nformat = 1\nname = electrical\nversion = 2\ndescription = Everything that needs no operator\n\n[step power-up]\n\n[step timing]\n\n[step bus-check]\n# Only on the parallel buses.\n\n[step contact]\n\n[step idd]\nkind = current\nmeasure = idd\n\n[step icc]\n# On the pump supply this measures IBAT, and on a powered board IIN.\nkind = current\nmeasure = icc\n\n[step icc-half]\n# Only where the datasheet has a limit for it.\nkind = current\nmeasure = icc-half\n\n[step pump-voltage]\n# Only on the pump supply, and on a bench with a voltmeter.\n\n[step line-scan]\n\n[step shorts]\n\n[step contrast]\n\n[step icc-sleep]\nkind = current\nmeasure = icc-sleep\n\n[step idd-sleep]\nkind = current\nmeasure = idd-sleep\n\n[step reset-check]\n\n[step power-down]\n
d0a7a5bd-3082-190c-e231-13912ebd21aa	7	profile	HG-2864TW2424P01	2	6486e3b536ee9a11a51a7a7ea059d23d93383a56a1da4ec2c0cb6992ed8bd832	[module]\nformat = 2\nname = HG-2864TW2424P01\nversion = 2\ndescription = 2.42-inch 128×64, white (datasheet revision A01)\ncontroller = SSD1309\n\n[glass]\nwidth = 128\nheight = 64\nfirst-segment = 127\nsegments-reversed = yes\ncommons-reversed = yes\ncommons-alternate = yes\ncolumn-offset = 0\n\n[area white]\nshown-as = f0f6ff\ncie-x = 0.26 to 0.34\ncie-y = 0.29 to 0.37\n\n[pins]\n1 = VSS\n2 = VCC\n3 = VDD\n4 = BS0\n5 = BS1\n6 = BS2\n7 = CS#\n8 = RES#\n9 = D/C#\n10 = R/W#\n11 = E/RD#\n12 = D0\n13 = D1\n14 = D2\n15 = D3\n16 = D4\n17 = D5\n18 = D6\n19 = D7\n20 = IREF\n21 = VCOMH\n22 = VCC\n23 = VLSS\n24 = GND\n\n[adapter]\niref = 1 Mohm\npanel-capacitance = 9.4 uF\nexternal = 1 µF on VDD, 4.7 µF on each of VCC and VCOMH.\n\n[rail vdd]\nmin = 1.65 V\ntest = 3.3 V\nmax = 3.5 V\nabsolute-max = 4 V\n\n[rail vcc]\nmin = 13.5 V\ntest = 14 V\nmax = 14.5 V\nabsolute-max = 17 V\n\n[current idd]\nmax = none\nconditions = all pixels on\n\n[current icc]\ntypical = 34 mA\nmax = 37 mA\nconditions = all pixels on, contrast A0\n\n[current idd-sleep]\nmax = 10 uA\nconditions = display off\n\n[current icc-sleep]\nmax = 10 uA\nconditions = display off\n\n[thresholds]\n# For finding faults from current. These come from a model: "oledqc learn" draws them from units.\nsegment-spread = 2 %\ncommon-spread = 1 %\nopen-below = 80 %\ndark-below = 5 %\ncontrast-drop = 20 %\nband-rows = 16\n# For the camera.\ndarker-below = 70 %\n\n[power]\n# Section 8.1: VDD, reset, VCC, and only then commands.\npanel-before-init = yes\nclear-before-panel = no\nreset = 3 us\npanel-settle = 10 ms\noutputs-on = 100 ms\ndischarge = 100 ms\n\n[init]\nexternal = AE D5 80 A8 3F D3 00 40 A1 C8 DA 12 81 A0 D9 11 DB 3C A4 A6\n\n[bus spi4]\nstraps = BS0=0 BS1=0 BS2=0\ncycle = 100 ns\nclock-low = 50 ns\nclock-high = 50 ns\ndata-setup = 15 ns\ndata-hold = 15 ns\ndata-valid = 55 ns\naddress-setup = 15 ns\naddress-hold = 15 ns\ncs-setup = 20 ns\ncs-hold = 50 ns\nrise = 40 ns\nfall = 40 ns\n\n[bus spi3]\n# From the SSD1309 manual, revision 1.1, to which the datasheet refers.\nstraps = BS0=1 BS1=0 BS2=0\ncycle = 100 ns\nclock-low = 50 ns\nclock-high = 50 ns\ndata-setup = 15 ns\ndata-hold = 15 ns\ndata-valid = 55 ns\ncs-setup = 20 ns\ncs-hold = 50 ns\nrise = 40 ns\nfall = 40 ns\n\n[bus i2c]\nstraps = BS0=0 BS1=1 BS2=0\ncycle = 2.5 us\nstart-setup = 600 ns\nstart-hold = 600 ns\nstop-setup = 600 ns\ndata-setup = 100 ns\ndata-hold = 300 ns\nidle = 1.3 us\nrise = 300 ns\nfall = 300 ns\n\n[bus 8080]\nstraps = BS0=0 BS1=1 BS2=1\ncycle = 300 ns\naddress-setup = 20 ns\naddress-hold = 0 ns\ndata-setup = 40 ns\ndata-hold = 15 ns\ndata-valid = 70 ns\nwrite-pulse = 60 ns\nwrite-gap = 60 ns\nread-pulse = 120 ns\nread-gap = 60 ns\ncs-setup = 0 ns\ncs-hold = 20 ns\ncs-hold-read = 0 ns\naccess = 140 ns\nread-hold = 20 ns\noutput-disable = 70 ns\nrise = 40 ns\nfall = 40 ns\n\n[bus 6800]\n# From the SSD1309 manual, revision 1.1, to which the datasheet refers.\nstraps = BS0=0 BS1=0 BS2=1\ncycle = 300 ns\naddress-setup = 20 ns\naddress-hold = 0 ns\ndata-setup = 40 ns\ndata-hold = 20 ns\ndata-valid = 80 ns\nwrite-pulse = 60 ns\nwrite-gap = 60 ns\nread-pulse = 120 ns\nread-gap = 60 ns\naccess = 140 ns\nread-hold = 20 ns\noutput-disable = 70 ns\nrise = 40 ns\nfall = 40 ns\n\n[defects]\nno-display = major\nmissing-line = major\npixel-short = major\ndarker-pixel = major\nwrong-display = major\nun-uniform = major\nover-current = major\nluminance = major\ncolour = major\ndimension = major\n\n# Sizes are in millimetres. The first row that fits gives the number allowed; a size that fits\n# no row is not allowed.\n[flaw spot]\ntitle = Dim spot, bright spot or dust\nshape = round\nclass = minor\nignored-outside = yes\nrow1 = D <= 0.1 : any\nrow2 = D <= 0.2 : 2\nrow3 = D <= 0.25 : 1\n\n[flaw scratch]\ntitle = Scratch on the glass or polarizer\nshape = line\nclass = minor\nignored-outside = yes\nrow1 = W <= 0.03 : any\nrow2 = W <= 0.05 and L <= 1 : 1\n\n[flaw bubble]\ntitle = Polarizer bubble or point scratch\nshape = round\nclass = minor\nignored-outside = yes\nrow1 = D <= 0.2 : any\nrow2 = D <= 0.5 : 3\nrow3 = D <= 1 : 2\ntotal = 3\n\n[flaw chip]\ntitle = Chipped glass\nshape = chip\nclass = minor\nrow1 = Z <= 0.45 and Y <= 2.745 and sum-X <= 4.63 : any\nrow2 = Z <= 1.8 and Y <= 1/3 and sum-X <= 4.63 : any\nrow3 = Z <= 0.45 and Y <= 2.745 and long-X <= 7.56 : any\nrow4 = Z <= 1.8 and Y <= 1/3 and long-X <= 7.56 : any\ncondition = A chip on the long edge may be longer: add @long after its size.\n\n[flaw crack]\ntitle = Cracked glass\nclass = major\n\n[flaw fibre]\ntitle = Line-shaped dust or dim line\nshape = line\nclass = minor\nignored-outside = yes\nrow1 = W <= 0.02 : any\nrow2 = W <= 0.03 and L <= 3 : 2\nrow3 = W > 0.03 and W <= 0.05 and L <= 2.5 : 2\nrow4 = W > 0.05 : as spot\ntotal = 2\n\n[flaw dense]\ntitle = Dense cluster of small spots\nclass = minor\nignored-outside = yes\n\n[flaw stain]\ntitle = Stain that does not wipe off\nclass = minor\n\n[flaw cutting]\ntitle = Badly cut glass\nclass = minor\n\n[flaw film-damage]\ntitle = Damaged film or trace\nclass = minor\n\n[flaw film-dirt]\ntitle = Foreign material on the film\nclass = minor\n\n[flaw film-size]\ntitle = Film out of dimension\nclass = major\n\n[flaw pixel-size]\ntitle = Pixel size off by over 25%\nclass = minor\n\n[optics]\nluminance-min = 50 cd/m2\nluminance-typical = 70 cd/m2\nuniformity-min = 70 %\ncontrast-ratio-min = 2000\nviewing-angle-min = 160 deg\n\n[outline]\nwidth = 60.5 mm\nheight = 67 mm\nthickness = 2.01 mm\n\n[sampling]\nstandard = 1916\nmajor = III\nminor = II\n\n[room]\ntemperature = 20 to 30 C\nhumidity = 40 to 60 %\nviewing = Look from 30 cm or more.\nhandling = Wear antistatic gloves and a grounded wrist strap. Hold the panel, not the film.\n\n[stresses]\nhot-storage = 80 °C, 240 h; 5 units\nhot-operation = 70 °C, 120 h; 5 units\ncold-operation = -40 °C, 120 h; 5 units\ndamp-operation = 65 °C, 90 %RH, 120 h; 5 units\nthermal-shock = -40 °C to 80 °C, 100 cycles of 66 min; 5 units\nvibration = 5 to 50 Hz, 0.5 g, 1 octave/min, 2 h on each axis; 1 carton\ndrop = 120 cm onto 1 corner, 3 edges and 6 faces; 1 carton\nesd = Air discharge, ±8 kV, 10 times; 5 units\n\n[reliability]\ncriteria = The module works, with no visible defect. Luminance stays above 50% and current within ±50% of the first values.\nluminance-above = 50 %\ncurrent-within = 50 %\n\n[decisions]\noptics = The datasheet does not class a fault of contrast ratio or viewing angle. It is assumed to be Major.\nidd = IDD has no limit and is recorded.\ndark-pixel = The datasheet lists a dark pixel as both Minor and Major. A dark or unlit pixel is Major; a spot is graded by size.\npower = The datasheet asks for a stable VCC before display-on and gives no time; 10 ms is allowed. Its order does not place the initialisation, which is sent once VCC is on. Its headings mention a charge pump, but the SSD1309 has none.\ncs = The pin table numbers CS# 17, among D0 to D7. It is taken as 7, the only free number.\ntiming = 6800 and 3-wire timing are from the SSD1309 manual. The tables stop at 3.3 V and are applied up to 3.5 V.\nchipping = The chip rule needs a glass thickness, viewing area and seal width that the datasheet's text lacks. Taken as 0.9 mm, the active area (2.745 mm from the edge) and 1 mm. A chip with no depth given is taken as shallow. Chips may add up to an eighth of their side: 7.56 mm on the long edge and 4.63 mm on the short. With no edge given, the stricter applies.\noutline = The datasheet's text gives no outline tolerance, so dimensions are recorded and not judged.\nwiring = The glass wiring is inferred from the initialisation, taken to give an upright picture.\n\n[untested]\nmechanical = Panel size (60.5 × 37 × 1.8 mm), active area (55.01 × 27.49 mm), dot size and pitch, and weight (9.2 g ±10%)\nlogic-levels = Input and output logic levels (0.2, 0.8, 0.1 and 0.9 × VDD)\ntemperature = Operation over -40 to 70 °C\nlifetime = Lifetime (30,000 h at 70 cd/m²)\nresponse = Response time (10 µs)\n
d0a7a5bd-3082-190c-e231-13912ebd21aa	8	sequence	reliability	2	10aafd72c444a63d3a4b83285cafe8fd94e232f4d4691b8f0e5a54a694992870	[sequence]\nformat = 1\nname = reliability\nversion = 2\ndescription = Function, with the values to compare before and after a stress\n\n[step cosmetic]\n\n[step power-up]\n\n[step contact]\n\n[step idd]\nkind = current\nmeasure = idd\njudge = no\n\n[step icc]\nkind = current\nmeasure = icc\njudge = no\n\n[step line-scan]\ndecide = operator\n\n[step shorts]\ndecide = operator\n\n[step contrast]\n\n[step figure]\nkind = pattern\nshow = figure\n\n[step all-on]\nkind = pattern\nshow = all-on\n\n[step checker]\nkind = pattern\nshow = checker\n\n[step colorimeter]\n# Only on a bench that has one. It then replaces the next step.\njudge = no\n\n[step luminance]\nkind = entry\nenter = luminance\ninstrument = luminance meter\nuncertainty = 3 cd/m2\njudge = no\n\n[step reset-check]\n\n[step power-down]\n
\.
COPY oledqc_data.events (source, id, inspection_id, kind, outcome, person, reason, bench, temperature, humidity, at, unit_id, changed_by, change_reason, approver, returned, sorted_good, scrapped) FROM stdin;
d0a7a5bd-3082-190c-e231-13912ebd21aa	1	1	room	\N	\N	\N	\N	23	55	2026-12-24 18:14:52.091+00	\N	\N	\N	\N	\N	\N	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	2	1	verdict	rejected	\N	Major normal, Minor normal	\N	\N	\N	2026-12-24 18:14:52.472+00	\N	\N	\N	\N	\N	\N	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	3	1	approval	\N	QM	Looked again	\N	\N	\N	2026-12-24 18:14:52.516+00	3	QE	\N	\N	\N	\N	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	4	1	verdict	accepted	\N	Major normal, Minor normal	\N	\N	\N	2026-12-24 18:14:52.516+00	\N	QE	Looked again	QM	\N	\N	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	5	2	room	\N	\N	\N	\N	23	\N	2026-12-24 18:14:52.614+00	\N	\N	\N	\N	\N	\N	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	6	2	verdict	accepted	\N	Major normal, Minor normal	\N	\N	\N	2026-12-24 18:14:52.975+00	\N	\N	\N	\N	\N	\N	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	7	3	room	\N	\N	\N	\N	23	55	2026-12-24 18:14:53.085+00	\N	\N	\N	\N	\N	\N	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	8	3	verdict	accepted	\N	Major normal, Minor normal	\N	\N	\N	2026-12-24 18:14:53.119+00	\N	\N	\N	\N	\N	\N	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	9	3	verdict	open	\N	Major normal, Minor normal	\N	\N	\N	2026-12-24 18:14:53.16+00	\N	QE	Looked again	\N	\N	\N	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	10	4	room	\N	\N	\N	\N	23	55	2026-12-24 18:14:53.25+00	\N	\N	\N	\N	\N	\N	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	11	4	verdict	rejected	\N	Major normal, Minor normal	\N	\N	\N	2026-12-24 18:14:53.458+00	\N	\N	\N	\N	\N	\N	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	12	7	room	\N	\N	\N	\N	23	\N	2026-12-24 18:14:54.336+00	\N	\N	\N	\N	\N	\N	\N
\.
COPY oledqc_data.history (source, id, simulated, supplier_key, part_key, class, supplier, part, standard, aql, outcome, lot, severity, inspected, defectives, person, reason, at, origin, origin_id, delivery, stamp, found, partial, score, standard_name, level, own_table) FROM stdin;
d0a7a5bd-3082-190c-e231-13912ebd21aa	1	t	acme	qg-2864kmbeg01	major	Acme	QG-2864KMBEG01	105e	0.65	rejected	CORRECTED	normal	2	1	\N	\N	2026-12-24 18:14:52.471+00	\N	\N	1	2026-12-24T18:14:52.089Z	1	f	\N	\N	\N	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	2	t	acme	qg-2864kmbeg01	minor	Acme	QG-2864KMBEG01	105e	1	accepted	CORRECTED	normal	2	0	\N	\N	2026-12-24 18:14:52.472+00	\N	\N	1	2026-12-24T18:14:52.089Z	0	f	\N	\N	\N	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	3	t	acme	qg-2864kmbeg01	major	Acme	QG-2864KMBEG01	105e	0.65	accepted	CORRECTED	normal	2	0	\N	\N	2026-12-24 18:14:52.516+00	\N	\N	1	2026-12-24T18:14:52.089Z	0	f	\N	\N	\N	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	4	t	acme	qg-2864kmbeg01	major	Acme	QG-2864KMBEG01	105e	0.65	accepted	CORRECTED	normal	1	0	\N	\N	2026-12-24 18:14:52.975+00	\N	\N	2	2026-12-24T18:14:52.611Z	0	f	\N	\N	\N	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	5	t	acme	qg-2864kmbeg01	minor	Acme	QG-2864KMBEG01	105e	1	accepted	CORRECTED	normal	1	0	\N	\N	2026-12-24 18:14:52.975+00	\N	\N	2	2026-12-24T18:14:52.611Z	0	f	\N	\N	\N	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	6	t	acme	lt1312p10	major	Acme	LT1312P10	105e	0.65	accepted	AMENDED	normal	1	0	\N	\N	2026-12-24 18:14:53.118+00	\N	\N	1	2026-12-24T18:14:53.082Z	0	t	\N	\N	\N	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	7	t	acme	lt1312p10	minor	Acme	LT1312P10	105e	1	accepted	AMENDED	normal	1	0	\N	\N	2026-12-24 18:14:53.119+00	\N	\N	1	2026-12-24T18:14:53.082Z	0	t	\N	\N	\N	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	8	t	acme	lt1312p10	major	Acme	LT1312P10	105e	0.65	undecided	AMENDED	normal	1	0	\N	\N	2026-12-24 18:14:53.16+00	\N	\N	1	2026-12-24T18:14:53.082Z	0	t	\N	\N	\N	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	9	t	acme	lt1312p10	minor	Acme	LT1312P10	105e	1	undecided	AMENDED	normal	1	0	\N	\N	2026-12-24 18:14:53.16+00	\N	\N	1	2026-12-24T18:14:53.082Z	0	t	\N	\N	\N	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	10	t	acme	qg-2864kmbeg01	major	Acme	QG-2864KMBEG01	105e	0.65	rejected	VOID	normal	1	1	\N	\N	2026-12-24 18:14:53.458+00	\N	\N	1	2026-12-24T18:14:53.247Z	1	f	\N	\N	\N	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	11	t	acme	qg-2864kmbeg01	minor	Acme	QG-2864KMBEG01	105e	1	accepted	VOID	normal	1	0	\N	\N	2026-12-24 18:14:53.458+00	\N	\N	1	2026-12-24T18:14:53.247Z	0	f	\N	\N	\N	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	12	t	acme	qg-2864kmbeg01	major	Acme	QG-2864KMBEG01	105e	0.65	withdrawn	VOID	normal	1	1	\N	\N	2026-12-24 18:14:53.494+00	\N	\N	1	2026-12-24T18:14:53.247Z	1	f	\N	\N	\N	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	13	t	acme	qg-2864kmbeg01	minor	Acme	QG-2864KMBEG01	105e	1	withdrawn	VOID	normal	1	0	\N	\N	2026-12-24 18:14:53.494+00	\N	\N	1	2026-12-24T18:14:53.247Z	0	f	\N	\N	\N	\N
\.
COPY oledqc_data.inspections (source, id, lot_id, kind, attempt, inspector, profile_id, sequence_id, bus, supply, draw_seed, stress, yield_floor, started_at, size, amendment_id, approver, i2c_address) FROM stdin;
d0a7a5bd-3082-190c-e231-13912ebd21aa	1	1	sampling	1	QE	1	2	spi4	external	1	\N	\N	2026-12-24 18:14:52.089+00	\N	\N	\N	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	2	2	sampling	1	QE	1	2	spi4	external	1	\N	\N	2026-12-24 18:14:52.611+00	\N	\N	\N	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	3	3	sampling	1	QE	4	5	spi4	external	1	\N	\N	2026-12-24 18:14:53.083+00	\N	\N	\N	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	4	4	sampling	1	QE	1	2	spi4	external	1	\N	\N	2026-12-24 18:14:53.248+00	\N	\N	\N	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	5	5	line	1	\N	1	6	spi4	external	1	\N	90	2026-12-24 18:14:53.586+00	\N	\N	\N	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	6	6	reliability	1	\N	7	8	spi4	external	1	hot-storage	\N	2026-12-24 18:14:54.081+00	5	\N	\N	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	7	7	sampling	1	QE	1	2	spi4	external	1	\N	\N	2026-12-24 18:14:54.334+00	\N	\N	\N	\N
\.
COPY oledqc_data.instruments (source, unit_id, role, model, serial, calibration_due) FROM stdin;
d0a7a5bd-3082-190c-e231-13912ebd21aa	1	bridge	FT2232H	VIRTUAL	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	1	supply	Rigol DP832	VIRTUAL-1	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	1	meter	Keysight Technologies 34465A	VIRTUAL-2	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	1	analyzer	BeagleLogic	\N	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	2	bridge	FT2232H	VIRTUAL	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	2	supply	Rigol DP832	VIRTUAL-1	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	2	meter	Keysight Technologies 34465A	VIRTUAL-2	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	2	analyzer	BeagleLogic	\N	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	3	bridge	FT2232H	VIRTUAL	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	3	supply	Rigol DP832	VIRTUAL-1	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	3	meter	Keysight Technologies 34465A	VIRTUAL-2	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	3	analyzer	BeagleLogic	\N	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	4	bridge	FT2232H	VIRTUAL	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	4	supply	Rigol DP832	VIRTUAL-1	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	4	meter	Keysight Technologies 34465A	VIRTUAL-2	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	4	analyzer	BeagleLogic	\N	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	5	bridge	FT2232H	VIRTUAL	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	5	supply	Rigol DP832	VIRTUAL-1	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	5	meter	Keysight Technologies 34465A	VIRTUAL-2	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	6	bridge	FT2232H	VIRTUAL	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	6	supply	Rigol DP832	VIRTUAL-1	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	6	meter	Keysight Technologies 34465A	VIRTUAL-2	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	6	analyzer	BeagleLogic	\N	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	7	bridge	FT2232H	VIRTUAL	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	7	supply	Rigol DP832	VIRTUAL-1	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	7	meter	Keysight Technologies 34465A	VIRTUAL-2	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	7	analyzer	BeagleLogic	\N	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	8	bridge	FT2232H	VIRTUAL	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	8	supply	Rigol DP832	VIRTUAL-1	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	8	meter	Keysight Technologies 34465A	VIRTUAL-2	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	8	analyzer	BeagleLogic	\N	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	9	bridge	FT2232H	VIRTUAL	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	9	supply	Rigol DP832	VIRTUAL-1	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	9	meter	Keysight Technologies 34465A	VIRTUAL-2	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	10	bridge	FT2232H	VIRTUAL	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	10	supply	Rigol DP832	VIRTUAL-1	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	10	meter	Keysight Technologies 34465A	VIRTUAL-2	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	10	analyzer	BeagleLogic	\N	\N
\.
COPY oledqc_data.ledger (source, id, kind, record_id, lot_id, digest, chain) FROM stdin;
d0a7a5bd-3082-190c-e231-13912ebd21aa	1	lots	1	1	cbd0e8714440f3d3e216755062a94adb564e574c83bb03b7eec39ba13377be5c	e5302fdc7d3baddb4eee7b26df7bf4284277db988e6c47098e65f4b924294076
d0a7a5bd-3082-190c-e231-13912ebd21aa	2	documents	1	\N	8918535cd4dfa7b784de7a764c6c272ed6a2e53b29f1e2d112927bdc72e27909	a46f8b75b044aec1ee0a310c6e914044fa7ac9991d43d5f96bfe4ecca9fe812e
d0a7a5bd-3082-190c-e231-13912ebd21aa	3	documents	2	\N	79cd428a9143f2dd42ca04114832e54dc0df0c66896cf6a100ebfc292467ffa7	834a07cfd0d263d520e62f7ae308a82c27938b27cf890ab1e7f6d3c23cdff77e
d0a7a5bd-3082-190c-e231-13912ebd21aa	4	inspections	1	1	272be8686e9e0a7babebc3f7c216a8c4cc6c879e96aab9d7a0744c803f32bdf7	98f0677d1202ade536d80c0ed2e71bb9cefcabc81df4ad4e25b2590605d50c26
d0a7a5bd-3082-190c-e231-13912ebd21aa	5	events	1	1	260498e2668dc6e5f9da029b3ab1f541b95228511deffb6deaaffec11625864c	b48ae9c9f10042803e03d7c8f3185b773c7253fd6d116e1646780321bc32fe1b
d0a7a5bd-3082-190c-e231-13912ebd21aa	6	documents	3	\N	0befb920b120bcf57e7ec24f8ea08591f491cb833de17beb7ff8326fbd91faf9	f44712676ef08e571cbfb7a13fdf32eb2df3883521c5f7af5c680bb678995f50
d0a7a5bd-3082-190c-e231-13912ebd21aa	7	units	1	1	01ce0bc09f5ab67bb6246dd3460d3647d0c365f6586bb23edec315f18c800429	d5a03550df544d323a49b9c072accff9b71c63f7e75f4f29e64ae6a529593208
d0a7a5bd-3082-190c-e231-13912ebd21aa	8	units	2	1	a015ec70dd28c65a2b09d111900ae1a8e6fe111edcf43e8103c63f7eb45c2567	b51ead5a2b095ce59bf2c8a5633d539f4ddd54efabc1b4e4a21fd6161456ed43
d0a7a5bd-3082-190c-e231-13912ebd21aa	9	history	1	1	795fa7299cf57edd197ef81872d3e287fd39c3b123285add9551c88a95465487	5ed322d24c9eb5556f0596bf01530e31a032f37b4d3cb30caffeb8f8af65a94f
d0a7a5bd-3082-190c-e231-13912ebd21aa	10	history	2	1	573a0d03616c7362c9eae12de6774b7ebe47d3eaa657051f9ca299424b1c430a	bbe7e28ff808917a604d4cc4bdcb72beabbe0b756f1592f07ec66dd31011d19b
d0a7a5bd-3082-190c-e231-13912ebd21aa	11	events	2	1	3cb23c4fa743dafda75e1b6f1b314fab7aa0b4aff7cb6cebdb84d8d68fe45b52	531fae8cac8087193e246f3ac27000613bf51056f39694dc96805bc9d5175607
d0a7a5bd-3082-190c-e231-13912ebd21aa	12	units	3	1	11148cd4bac09b307cf7231d85b923b9fc8e65673d00633cc885eb1b3ba08516	5e803b5787f6aa8b9bf03757b8834dced3d0de4b3d727bfd8978b92ceba3557b
d0a7a5bd-3082-190c-e231-13912ebd21aa	13	events	3	1	80298e49760a19f87d4273b74780b6c5e438abcaa24582423b5cfc3c5aebba93	0140a3198b0bc2886812bd08da2e950916d04629a57cd1c2873ce66f6e3a2800
d0a7a5bd-3082-190c-e231-13912ebd21aa	14	history	3	1	30bc1dee00bc7b55cc367503a0d381e7e48fb2ed37edafea01280bb3b12a799b	21c6f8c1047e067863ee8acb689b054ca177e42c597455aa58c11c41a6be012c
d0a7a5bd-3082-190c-e231-13912ebd21aa	15	events	4	1	dd9d9e87280ce2bda87d7e6d9ff1c978f0f0295f9181f563f3c9210514d5bdef	7c67a21052a1fea169a7a84fb2a661051ff3ece26b8f2f746eb5ac95c4119913
d0a7a5bd-3082-190c-e231-13912ebd21aa	16	lots	2	2	2f4264cf9425a335af78011201cd804035bb1bb3804a65c267d817fa7d75232b	ecbbc34a0a2cc190e8d3a3f3fc9cd1be5308992a682edceeadba62978b1f2c58
d0a7a5bd-3082-190c-e231-13912ebd21aa	17	inspections	2	2	8a1f051474c2f6430b7a46b668d7b9af7fa40a8090784bf2792a6c3ba1a6e438	ed46341f1013e2ecc71c90e4d8eef3a478dd47a0a771cddbeed2d27c9b8d813d
d0a7a5bd-3082-190c-e231-13912ebd21aa	18	events	5	2	d1dc757265f47c3bf67c9064010bb3efd6e9195a289991c8376633691a7a7dd6	3fd312e9dc3d334d16daf2bd62a7e6bac7d1e3113dc828ffaae151dc0781ba6e
d0a7a5bd-3082-190c-e231-13912ebd21aa	19	units	4	2	6e5256998eccbd436d331910a387afe614a065b42b67a5ad96140f26128d2f00	3b4a65c4c1b42a821599b30cc755c49e08fdad094b9691b4c340ce2694f98268
d0a7a5bd-3082-190c-e231-13912ebd21aa	20	history	4	2	d21622b8f7d8ebdc23bbc6c579b46532bbd2def18c89fea84a404f57ff514ac2	e56f3c1a79f109881ed0a9a6648c243d630bf1b8825e055f11df1d2c9f9a2f20
d0a7a5bd-3082-190c-e231-13912ebd21aa	21	history	5	2	0833a1dc840a180dd51a63d2254497907c26ddb06915ad3d8b0ca08135c2e95d	26868c5bb3cc16bd896b0d2c87235b7d40b130f6a7f55da5d311d5e2fab1788a
d0a7a5bd-3082-190c-e231-13912ebd21aa	22	events	6	2	673abd7e45f788accd9a4ce17c17030da1d2a752d4acb78fa5202adeba4a0f2c	7594c8fa10c9d2163018cc2b8c7554c8d5f3b372b277a1ce63a3721712e0beed
d0a7a5bd-3082-190c-e231-13912ebd21aa	23	attachments	1	1	f2898bdd9cf6d2d8ae7de5cab0a3e29ba5806f3b7156210b6f2bc7620b85ed00	6faea51646ac5de9891bf66939997b35d31a1eafc1a33dd3c5ce2e942f3f0569
d0a7a5bd-3082-190c-e231-13912ebd21aa	24	lots	3	3	4627975fefc1ee1d3f6d3b28b9b7064f73e24d5a1bfc0c82b2ab8c88d14e6e20	fb4492c0f1e81d674bbddf8be8e242408c6cf2842c65030f8aed8b9148fff526
d0a7a5bd-3082-190c-e231-13912ebd21aa	25	documents	4	\N	c50918be0a67b1c2026e643887a52c7e632493d3b2c2102b6323c6f32fe6672f	dacf2a5943b294db1043e4bd0326533708673ba6c96d8695a8ada7fec9894a5f
d0a7a5bd-3082-190c-e231-13912ebd21aa	26	documents	5	\N	1b47008590082b0f96577ea26f61c1a186abc3575f79fe66b82b4166649df0c1	55ba8141528ae5992028e907a45ebec8d734c711ec492fcbd7447b0a57b08ed6
d0a7a5bd-3082-190c-e231-13912ebd21aa	27	inspections	3	3	35df0705677e8099b6d8d3082f5253d42c3291540d8f44ec73adb680a051e95f	62804a78f925f42c0be18295fbc69664f7834b9673f3f1fb35286a08b93bc32c
d0a7a5bd-3082-190c-e231-13912ebd21aa	28	events	7	3	a6f5bdaba5f7e5e4e40d7a34bb0c626f97ab5c2b8fa90224aee76d1447e852a2	73aa0543628099c636bf5aaebe87c0f8e5bba2d59e46a44353f9c30adcd1b574
d0a7a5bd-3082-190c-e231-13912ebd21aa	29	units	5	3	a2643036d5b0b1d2860135f5ae9efb57867f77ba51cca146c2d084498767dd84	8951cd66c8a26e7d527bc8a314395dec378ae9d64f02204a4dac619c49e7c5b0
d0a7a5bd-3082-190c-e231-13912ebd21aa	30	audits	1	\N	fd74845ab02c020af7fe3d47e07837168af39a2705f41b338007dc3ed7a5ff64	0e558e8ea0102f4d14f25bb10dd1a0b933f0bc79d6bcc00e34c65dad98631a2d
d0a7a5bd-3082-190c-e231-13912ebd21aa	31	history	6	3	3860be5a12e678e863d65368ceb88a72786bc5d7900268881d05e4849d3671a1	5e3f4c66c1d2ad5109043427e200061a41b1cde3213c4e2fe35972781dbde6e1
d0a7a5bd-3082-190c-e231-13912ebd21aa	32	history	7	3	f1e0f6dcdfe4d086cfa76ea5961a08ddab2d3ae9a1ca5db5ebff844dd2ea648f	e954c8b13b39974c21a93ec15a8a8a773056045d5cdb3d5f438cd1226e5bf54b
d0a7a5bd-3082-190c-e231-13912ebd21aa	33	events	8	3	9829b9bf8353ffe081a3a169cbb7b18e0123aba1ddf37a3c586d35276d89536f	a5cf8273bb7e7b6bd89e52765c3486161d78e59d4084b534be397a85ed1e3c32
d0a7a5bd-3082-190c-e231-13912ebd21aa	34	amendments	1	3	361c0d7c314c19067dad3393aafd7f57ebff47758a17eaabb779ec04dbabf7bf	553e392a448c9b4c73fffb3225db8343f2a7c75aff3546a75e704f976a96b4c5
d0a7a5bd-3082-190c-e231-13912ebd21aa	35	history	8	3	518d2e92ae48b04c9c19c9060bbc705d2a57c7828364df44a4c2e747333456a8	c5bfc43e88429ea12071b0d3fc5d1f94564bbe39a5f165230c3abbb1d18ca348
d0a7a5bd-3082-190c-e231-13912ebd21aa	36	history	9	3	d5a03ada57888d4dd332cb296f7ef32366ad2be9356674dacbcd16d40fe3f719	0c2d6ef4219ab8fae17dd9e663d604e21a6b038cdf97edabf287ec5c7344d125
d0a7a5bd-3082-190c-e231-13912ebd21aa	37	events	9	3	ef5c65e14baaeb89608d9cbf5fcfc4a804fccfbec4bab7c1a4d53bb2c72e4379	2aaa329169d98454fbae70f91d7d3978b610743052f1b2e8d7f5bda0f388c7b6
d0a7a5bd-3082-190c-e231-13912ebd21aa	38	lots	4	4	a1d81c9d7f807076adb82ec4f3818c3b59c89c23fb172edb16ee8eb2981fca74	07884c34a4c062a9501f8004bf8e1e8dac885b91f16186cebf99ce5e4a327ab3
d0a7a5bd-3082-190c-e231-13912ebd21aa	39	inspections	4	4	01107f6a5bb0a0a05cc12c0405d2543612a1f608eb46d8be02bbc52efe48a101	38ee5d2b94b5832796ba852bd2664228978620db11f2352a89bbdb104ee8263b
d0a7a5bd-3082-190c-e231-13912ebd21aa	40	events	10	4	eb79500889ff0907e59e11719cb27ef64c52b213f5eeebcc94dcbffe4f7af40f	ebc812030ece7aad4ba27107b16020769d9ed75a061764f51747def77b40aac1
d0a7a5bd-3082-190c-e231-13912ebd21aa	41	units	6	4	f6e39f40a368eed0c0b447318888566a1a6b69f358459e886930eab9b4017f5c	7877badbe5ff039552c2aabd33605724f8c1c541f7bfcfebfc510f8bfd58c564
d0a7a5bd-3082-190c-e231-13912ebd21aa	42	history	10	4	1eee0b3e4983808269bca41bacaa7c034f2009ce9a2ca439347ec56ca705f9dc	d586cf2989b6057e7e54270832696de470358cffaed89522c12c11cc882337e7
d0a7a5bd-3082-190c-e231-13912ebd21aa	43	history	11	4	843fc57e0d0cc8979305bb312b85cabe81dfb42c3752734e0204e6a09204f480	4f3f17b40d003f6210bbd371baaa1860ca844bdcf6d93815bdc1460dd9b7da58
d0a7a5bd-3082-190c-e231-13912ebd21aa	44	events	11	4	6df9261ada38ce3e259f8f97fd841adbdc8c68ada143a473b0b9e347913fac54	5ed639de422c82f412ba27716222838257bce2e0e71eb2cb5024cb130cf4b520
d0a7a5bd-3082-190c-e231-13912ebd21aa	45	amendments	2	4	674008aad4e2c2d8ce7293f9d3107d2e814340a5746b7edc42765204d0659104	aaa1b1fb4fc8dc17f0bf1089acb150723e9d25b797bc708a44a3175f34e70c34
d0a7a5bd-3082-190c-e231-13912ebd21aa	46	history	12	4	86109bfe829c9a891af0e2dae42bdb15e4b238b7e69a6a67856117eaa1d769bf	f9c56a90a4726453d64a42b5f79278433d06a04b108fbbb642ba3411cb412cb3
d0a7a5bd-3082-190c-e231-13912ebd21aa	47	history	13	4	2205340ef5b16e3fe2a03e5f535ace792205dac6c95b7b6af2bf0c4c73aae41f	ddc174a93458a9499c480f9a11cdc05ae63fd058b62f171c49adfc425f10ee36
d0a7a5bd-3082-190c-e231-13912ebd21aa	48	lots	5	5	6c068e0e09f50696b05688276f0384ddc65e7f9e90b0e6b0c2d97a19c3bb0188	d15c5221b8d0d02ad14e0dee9d974c6c6b8d4f360ee936a6ed905f7497c6ce38
d0a7a5bd-3082-190c-e231-13912ebd21aa	49	documents	6	\N	45d22884dfa29350a0bcfd8ee131d5c19ea169c6a33bc872889c9f283db8df6e	e9ecc31530da37064308b54afae711044e03545e80e54bfae4c77ff1f75ffe2f
d0a7a5bd-3082-190c-e231-13912ebd21aa	50	inspections	5	5	03ef79867df48915d73dd88f4c0ebb64f001a8a56abd2213cfd52f8cfae0bb34	a3e5f563f5fdb5814399b34050ef89379b287b60e5e525027b47af4889945abb
d0a7a5bd-3082-190c-e231-13912ebd21aa	51	units	7	5	1e05bb5795d037de2cd1f46685394cff17054171387deadf9121f1e383656041	f27727a01e6d8110d4ba07069e7dcb5f575956a6f4fe45ae044b9f0f872af8ca
d0a7a5bd-3082-190c-e231-13912ebd21aa	52	units	8	5	5ac17e26b4fc63ffce5de64036bbd1cb63b1d60d0dc330182705c69e7cbdb87c	bd0b7f233d5f166cb7af89b0833aee738bdcb0b90dd23c04028e56cdfbf52f6e
d0a7a5bd-3082-190c-e231-13912ebd21aa	53	lots	6	6	578e4ea222ac61948d21720de0d6c207cc1dfe90258d431993137dfe13bb68ee	03c63a76f55da6e8726d40cac8e39144bacdb0b31bbf715ad7cb88fc188727f5
d0a7a5bd-3082-190c-e231-13912ebd21aa	54	documents	7	\N	e2e4624d9b42f59d5d7a9efe6d22fb7df893f705573c170308301497e35e700f	5ec0a289464ea6d4bc369d7f5a5b94590f7cee40844521d286da286d63d01932
d0a7a5bd-3082-190c-e231-13912ebd21aa	55	documents	8	\N	616e10d9707d59eeae342e8005bc5de8c0bd3c8e010cc809bd4cd50bcfef0e65	265d2635243a9b7f0ef3ca50f3df6303fac098ddfbdfc7d15e727cb974f68f82
d0a7a5bd-3082-190c-e231-13912ebd21aa	56	inspections	6	6	2dec25bbe69f152fd76460c342d2d472a2a60a59b4f5f6d06da61dda74a7411f	e5c2ca3cab33d669527163495511a78112e528f135c964d97b67030150f2a50a
d0a7a5bd-3082-190c-e231-13912ebd21aa	57	units	9	6	f69529f14f7f3917ffa20ad5d009b662a6fe4a33785dcd3470d5c6075e5bb681	f7474c0e8d68208540b08b94ca1ef2602e79b879902f5181052057dec796a901
d0a7a5bd-3082-190c-e231-13912ebd21aa	58	lots	7	7	faf086090ddfda4c086e65f516dac82f938add051d8ad35079c615ed302a9eac	93a52a482332cf40e13e2d70707630f7aedb18b9863b2daa94c5143385d66bd9
d0a7a5bd-3082-190c-e231-13912ebd21aa	59	inspections	7	7	c1ea64a669d2d5fbf54bb893c26a0dc9a644817304db4c00b45ee6972e70e383	03f1e8ee8714f495f3c6c023baedf966ef40b77d04d59fe0a8f30d8fbbce76b7
d0a7a5bd-3082-190c-e231-13912ebd21aa	60	events	12	7	229e955bd188c96adf4acb647b4a0398e54a93e5bb2f2bc00bd5378170d34dbc	b5f11cd72f2bb9de0ba1e3ab3b7e0fe478e796935633eb09b9fe05bbf4da5483
d0a7a5bd-3082-190c-e231-13912ebd21aa	61	units	10	7	2489b93054e2c3d21117e198b8d77595a5f03570c82dcc11c620fb3bdac91dff	d2bf4e6b4399b994083f0cb9fb14d692ff2a43feb511a8b11a0701fd0a3dcd23
\.
COPY oledqc_data.lots (source, id, name, simulated, part, size, supplier, po, date_code, received, label, created_at, delivery) FROM stdin;
d0a7a5bd-3082-190c-e231-13912ebd21aa	1	CORRECTED	t	QG-2864KMBEG01	2	Acme	\N	\N	\N	\N	2026-12-24 18:14:52.089+00	1
d0a7a5bd-3082-190c-e231-13912ebd21aa	2	CORRECTED	t	QG-2864KMBEG01	1	Acme	\N	\N	\N	\N	2026-12-24 18:14:52.611+00	2
d0a7a5bd-3082-190c-e231-13912ebd21aa	3	AMENDED	t	LT1312P10	1	Acme	\N	\N	\N	\N	2026-12-24 18:14:53.082+00	1
d0a7a5bd-3082-190c-e231-13912ebd21aa	4	VOID	t	QG-2864KMBEG01	1	Acme	\N	\N	\N	\N	2026-12-24 18:14:53.247+00	1
d0a7a5bd-3082-190c-e231-13912ebd21aa	5	RUN	t	QG-2864KMBEG01	\N	\N	\N	\N	\N	\N	2026-12-24 18:14:53.585+00	1
d0a7a5bd-3082-190c-e231-13912ebd21aa	6	HOT	t	HG-2864TW2424P01	\N	\N	\N	\N	\N	\N	2026-12-24 18:14:54.08+00	1
d0a7a5bd-3082-190c-e231-13912ebd21aa	7	OPEN	t	QG-2864KMBEG01	2	Acme	\N	\N	\N	\N	2026-12-24 18:14:54.333+00	1
\.
COPY oledqc_data.measurements (source, unit_id, name, value, unit, min, max, uncertainty, marginal, result, conditions, instrument, step) FROM stdin;
d0a7a5bd-3082-190c-e231-13912ebd21aa	1	idd	0.00017915100033860654	A	\N	0.0003	2.4885012205922976e-07	f	pass	all pixels on, spi4, VDD 2.8 V, VCC 9 V	meter	idd
d0a7a5bd-3082-190c-e231-13912ebd21aa	1	icc	0.009154213592410088	A	\N	0.015	7.563213024288415e-06	f	pass	all pixels on, spi4, VDD 2.8 V, VCC 9 V	meter	icc
d0a7a5bd-3082-190c-e231-13912ebd21aa	1	icc-sleep	2.2744819716535858e-06	A	\N	1e-05	5.026977623428747e-07	f	pass	display off, spi4, VDD 2.8 V, VCC 9 V	meter	icc-sleep
d0a7a5bd-3082-190c-e231-13912ebd21aa	1	idd-sleep	1.0459249324412667e-06	A	\N	5e-06	8.464848709470092e-08	f	pass	display off, spi4, VDD 2.8 V, VCC 9 V	meter	idd-sleep
d0a7a5bd-3082-190c-e231-13912ebd21aa	2	idd	0.00018048662604996935	A	\N	0.0003	2.644049552851357e-07	f	pass	all pixels on, spi4, VDD 2.8 V, VCC 9 V	meter	idd
d0a7a5bd-3082-190c-e231-13912ebd21aa	2	icc	0.008916918653994799	A	\N	0.015	9.25428992882371e-06	f	pass	all pixels on, spi4, VDD 2.8 V, VCC 9 V	meter	icc
d0a7a5bd-3082-190c-e231-13912ebd21aa	2	icc-sleep	2.4160034399756114e-06	A	\N	1e-05	5.066497305444866e-07	f	pass	display off, spi4, VDD 2.8 V, VCC 9 V	meter	icc-sleep
d0a7a5bd-3082-190c-e231-13912ebd21aa	2	idd-sleep	1.0569668233983975e-06	A	\N	5e-06	7.95632441783665e-08	f	pass	display off, spi4, VDD 2.8 V, VCC 9 V	meter	idd-sleep
d0a7a5bd-3082-190c-e231-13912ebd21aa	3	idd	0.00018048662604996935	A	\N	0.0003	2.644049552851357e-07	f	pass	all pixels on, spi4, VDD 2.8 V, VCC 9 V	meter	idd
d0a7a5bd-3082-190c-e231-13912ebd21aa	3	icc	0.008916918653994799	A	\N	0.015	9.25428992882371e-06	f	pass	all pixels on, spi4, VDD 2.8 V, VCC 9 V	meter	icc
d0a7a5bd-3082-190c-e231-13912ebd21aa	3	icc-sleep	2.4160034399756114e-06	A	\N	1e-05	5.066497305444866e-07	f	pass	display off, spi4, VDD 2.8 V, VCC 9 V	meter	icc-sleep
d0a7a5bd-3082-190c-e231-13912ebd21aa	3	idd-sleep	1.0569668233983975e-06	A	\N	5e-06	7.95632441783665e-08	f	pass	display off, spi4, VDD 2.8 V, VCC 9 V	meter	idd-sleep
d0a7a5bd-3082-190c-e231-13912ebd21aa	4	idd	0.00017915100033860654	A	\N	0.0003	2.4885012205922976e-07	f	pass	all pixels on, spi4, VDD 2.8 V, VCC 9 V	meter	idd
d0a7a5bd-3082-190c-e231-13912ebd21aa	4	icc	0.009050136432051659	A	\N	0.015	7.5027939379215235e-06	f	pass	all pixels on, spi4, VDD 2.8 V, VCC 9 V	meter	icc
d0a7a5bd-3082-190c-e231-13912ebd21aa	4	icc-sleep	2.1065851569801453e-06	A	\N	1e-05	2.2092756050000476e-07	f	pass	display off, spi4, VDD 2.8 V, VCC 9 V	meter	icc-sleep
d0a7a5bd-3082-190c-e231-13912ebd21aa	4	idd-sleep	1.0242873713650624e-06	A	\N	5e-06	4.1706522299090885e-08	f	pass	display off, spi4, VDD 2.8 V, VCC 9 V	meter	idd-sleep
d0a7a5bd-3082-190c-e231-13912ebd21aa	6	idd	0.00017915100033860654	A	\N	0.0003	2.4885012205922976e-07	f	pass	all pixels on, spi4, VDD 2.8 V, VCC 9 V	meter	idd
d0a7a5bd-3082-190c-e231-13912ebd21aa	6	icc	0.020019778981804848	A	\N	0.015	1.7401127256453037e-05	f	fail	all pixels on, spi4, VDD 2.8 V, VCC 9 V	meter	icc
d0a7a5bd-3082-190c-e231-13912ebd21aa	6	icc-sleep	2.2744819716535858e-06	A	\N	1e-05	5.026977623428772e-07	f	pass	display off, spi4, VDD 2.8 V, VCC 9 V	meter	icc-sleep
d0a7a5bd-3082-190c-e231-13912ebd21aa	6	idd-sleep	1.0459249324412667e-06	A	\N	5e-06	8.46484870947013e-08	f	pass	display off, spi4, VDD 2.8 V, VCC 9 V	meter	idd-sleep
d0a7a5bd-3082-190c-e231-13912ebd21aa	7	idd	0.00017915100033860654	A	\N	0.0003	2.4885012205922976e-07	f	pass	all pixels on, spi4, VDD 2.8 V, VCC 9 V	meter	idd
d0a7a5bd-3082-190c-e231-13912ebd21aa	7	icc	0.009154213592410088	A	\N	0.015	7.563213024288415e-06	f	pass	all pixels on, spi4, VDD 2.8 V, VCC 9 V	meter	icc
d0a7a5bd-3082-190c-e231-13912ebd21aa	7	icc-sleep	2.2746103240933735e-06	A	\N	1e-05	5.02912023603835e-07	f	pass	display off, spi4, VDD 2.8 V, VCC 9 V	meter	icc-sleep
d0a7a5bd-3082-190c-e231-13912ebd21aa	7	idd-sleep	1.0459402801643591e-06	A	\N	5e-06	8.467891223141078e-08	f	pass	display off, spi4, VDD 2.8 V, VCC 9 V	meter	idd-sleep
d0a7a5bd-3082-190c-e231-13912ebd21aa	8	idd	0.00018048662604996935	A	\N	0.0003	2.644049552851357e-07	f	pass	all pixels on, spi4, VDD 2.8 V, VCC 9 V	meter	idd
d0a7a5bd-3082-190c-e231-13912ebd21aa	8	icc	0.008871447760611773	A	\N	0.015	9.214787881821395e-06	f	pass	all pixels on, spi4, VDD 2.8 V, VCC 9 V	meter	icc
d0a7a5bd-3082-190c-e231-13912ebd21aa	8	icc-sleep	2.3759885152685456e-06	A	\N	1e-05	4.379853300230794e-07	f	pass	display off, spi4, VDD 2.8 V, VCC 9 V	meter	icc-sleep
d0a7a5bd-3082-190c-e231-13912ebd21aa	8	idd-sleep	1.052100401466305e-06	A	\N	5e-06	6.948801256123875e-08	f	pass	display off, spi4, VDD 2.8 V, VCC 9 V	meter	idd-sleep
d0a7a5bd-3082-190c-e231-13912ebd21aa	9	idd	0.00014945568545954302	A	\N	\N	2.0255374218104407e-07	f	recorded	all pixels on, spi4, VDD 3.3 V, VCC 14 V	meter	idd
d0a7a5bd-3082-190c-e231-13912ebd21aa	9	icc	0.03441138565540314	A	\N	\N	2.7068006917834282e-05	f	recorded	all pixels on, contrast A0, spi4, VDD 3.3 V, VCC 14 V	meter	icc
d0a7a5bd-3082-190c-e231-13912ebd21aa	9	luminance	69	cd/m2	\N	\N	3	f	recorded	all pixels on, spi4, VDD 3.3 V, VCC 14 V	luminance meter	luminance
d0a7a5bd-3082-190c-e231-13912ebd21aa	10	idd	0.00017915100033860654	A	\N	0.0003	2.4885012205922976e-07	f	pass	all pixels on, spi4, VDD 2.8 V, VCC 9 V	meter	idd
d0a7a5bd-3082-190c-e231-13912ebd21aa	10	icc	0.009154213592410088	A	\N	0.015	7.563213024288415e-06	f	pass	all pixels on, spi4, VDD 2.8 V, VCC 9 V	meter	icc
d0a7a5bd-3082-190c-e231-13912ebd21aa	10	icc-sleep	2.2744819716535858e-06	A	\N	1e-05	5.026977623428747e-07	f	pass	display off, spi4, VDD 2.8 V, VCC 9 V	meter	icc-sleep
d0a7a5bd-3082-190c-e231-13912ebd21aa	10	idd-sleep	1.0459249324412667e-06	A	\N	5e-06	8.46484870947013e-08	f	pass	display off, spi4, VDD 2.8 V, VCC 9 V	meter	idd-sleep
\.
COPY oledqc_data.merges (source, id, undoes, supplier, target, person, reason, at, origin, origin_id) FROM stdin;
\.
COPY oledqc_data.plans (source, inspection_id, class, standard, level, aql, severity, letter, plan_letter, n, ac, re, inspect, reason, reason_phrase, tighter_ac, standard_name, own_table, lacks_severity, agreed_by, agreed_at, agreed_reason) FROM stdin;
d0a7a5bd-3082-190c-e231-13912ebd21aa	1	major	105e	II	0.65	normal	A	F	20	0	1	2	Inspection of a supplier's part starts at normal.	["first"]	\N	MIL-STD-105E	\N	f	\N	\N	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	1	minor	105e	II	1	normal	A	E	13	0	1	2	Inspection of a supplier's part starts at normal.	["first"]	\N	MIL-STD-105E	\N	f	\N	\N	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	2	major	105e	II	0.65	normal	A	F	20	0	1	1	No switching rule has been met since inspection began.	["no-rule-met"]	\N	MIL-STD-105E	\N	f	\N	\N	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	2	minor	105e	II	1	normal	A	E	13	0	1	1	No switching rule has been met since inspection began.	["no-rule-met"]	\N	MIL-STD-105E	\N	f	\N	\N	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	3	major	105e	II	0.65	normal	A	F	20	0	1	1	Inspection of a supplier's part starts at normal.	["first"]	\N	MIL-STD-105E	\N	f	\N	\N	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	3	minor	105e	II	1	normal	A	E	13	0	1	1	Inspection of a supplier's part starts at normal.	["first"]	\N	MIL-STD-105E	\N	f	\N	\N	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	4	major	105e	II	0.65	normal	A	F	20	0	1	1	No switching rule has been met since inspection began.	["no-rule-met"]	\N	MIL-STD-105E	\N	f	\N	\N	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	4	minor	105e	II	1	normal	A	E	13	0	1	1	No switching rule has been met since inspection began.	["no-rule-met"]	\N	MIL-STD-105E	\N	f	\N	\N	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	7	major	105e	II	0.65	normal	A	F	20	0	1	2	No switching rule has been met since inspection began.	["no-rule-met"]	\N	MIL-STD-105E	\N	f	\N	\N	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	7	minor	105e	II	1	normal	A	E	13	0	1	2	No switching rule has been met since inspection began.	["no-rule-met"]	\N	MIL-STD-105E	\N	f	\N	\N	\N
\.
COPY oledqc_data.set_aside (source, unit_id, code, class, "row", "column", detail, step, found_by, wording, why) FROM stdin;
d0a7a5bd-3082-190c-e231-13912ebd21aa	4	missing-line	major	17	\N	\N	line-scan	instrument	\N	overruled
\.
COPY oledqc_data.sources (source, host, entries, chain, synced_at) FROM stdin;
d0a7a5bd-3082-190c-e231-13912ebd21aa	station	61	d2bf4e6b4399b994083f0cb9fb14d692ff2a43feb511a8b11a0701fd0a3dcd23	2026-12-25 00:07:44.336636+00
\.
COPY oledqc_data.steps (source, unit_id, name, outcome, seconds, patterns, readings, note) FROM stdin;
d0a7a5bd-3082-190c-e231-13912ebd21aa	1	cosmetic	pass	0	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	1	power-up	pass	0.692188	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	1	timing	pass	0.325351	0	0	unresolved at 100 MHz: cycle
d0a7a5bd-3082-190c-e231-13912ebd21aa	1	contact	pass	0.134616	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	1	idd	pass	0.157361	1	2	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	1	icc	pass	0.055759	1	2	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	1	line-scan	pass	0.887328	30	40	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	1	shorts	pass	0.064712	2	2	black current rises 302.8 nA with VCOMH; a short gives over 5.4 µA
d0a7a5bd-3082-190c-e231-13912ebd21aa	1	contrast	pass	0.022992	1	1	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	1	icc-sleep	pass	0.147434	1	2	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	1	idd-sleep	pass	0.154975	1	2	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	1	figure	pass	0.105718	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	1	all-on	pass	0.001007	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	1	checker	pass	0.001162	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	1	reset-check	pass	0.027914	1	1	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	1	power-down	pass	0.101815	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	2	cosmetic	pass	0	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	2	power-up	pass	0.251404	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	2	timing	pass	0.325351	0	0	unresolved at 100 MHz: cycle
d0a7a5bd-3082-190c-e231-13912ebd21aa	2	contact	pass	0.134618	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	2	idd	pass	0.157087	1	2	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	2	icc	pass	0.055579	1	2	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	2	line-scan	pass	0.887759	30	40	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	2	shorts	pass	0.065084	2	2	black current rises 164.3 nA with VCOMH; a short gives over 5.4 µA
d0a7a5bd-3082-190c-e231-13912ebd21aa	2	contrast	pass	0.023039	1	1	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	2	icc-sleep	pass	0.147048	1	2	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	2	idd-sleep	pass	0.155222	1	2	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	2	figure	pass	0.105823	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	2	all-on	fail	0.001012	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	2	checker	pass	0.001156	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	2	reset-check	pass	0.027775	1	1	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	2	power-down	pass	0.101888	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	3	cosmetic	pass	0	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	3	power-up	pass	0.251404	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	3	timing	pass	0.325351	0	0	unresolved at 100 MHz: cycle
d0a7a5bd-3082-190c-e231-13912ebd21aa	3	contact	pass	0.134618	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	3	idd	pass	0.157087	1	2	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	3	icc	pass	0.055579	1	2	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	3	line-scan	pass	0.887759	30	40	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	3	shorts	pass	0.065084	2	2	black current rises 164.3 nA with VCOMH; a short gives over 5.4 µA
d0a7a5bd-3082-190c-e231-13912ebd21aa	3	contrast	pass	0.023039	1	1	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	3	icc-sleep	pass	0.147048	1	2	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	3	idd-sleep	pass	0.155222	1	2	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	3	figure	pass	0.105823	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	3	all-on	fail	0.001012	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	3	checker	pass	0.001156	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	3	reset-check	pass	0.027775	1	1	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	3	power-down	pass	0.101888	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	4	cosmetic	pass	0.000543	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	4	power-up	pass	0.692188	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	4	timing	pass	0.325351	0	0	unresolved at 100 MHz: cycle
d0a7a5bd-3082-190c-e231-13912ebd21aa	4	contact	pass	0.134616	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	4	idd	pass	0.157361	1	2	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	4	icc	pass	0.055759	1	2	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	4	line-scan	pass	3.207768	54	142	for the operator: Missing line, row 17
d0a7a5bd-3082-190c-e231-13912ebd21aa	4	shorts	pass	0.064187	2	2	black current rises -664 nA with VCOMH; a short gives over 5.4 µA
d0a7a5bd-3082-190c-e231-13912ebd21aa	4	contrast	pass	0.02308	1	1	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	4	icc-sleep	pass	0.14735	1	2	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	4	idd-sleep	pass	0.155143	1	2	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	4	figure	pass	0.106289	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	4	all-on	pass	0.000931	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	4	checker	pass	0.000525	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	4	reset-check	pass	0.028286	1	1	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	4	power-down	pass	0.101667	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	5	power-up	pass	0.693623	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	5	figure	pass	0.173904	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	5	all-on	pass	0.003064	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	5	checker	pass	0.002747	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	5	power-down	pass	0.101718	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	6	cosmetic	pass	0	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	6	power-up	pass	0.692188	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	6	timing	pass	0.325351	0	0	unresolved at 100 MHz: cycle
d0a7a5bd-3082-190c-e231-13912ebd21aa	6	contact	pass	0.134616	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	6	idd	pass	0.157361	1	2	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	6	icc	fail	0.055759	1	2	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	6	line-scan	pass	0.887328	30	40	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	6	shorts	pass	0.064712	2	2	black current rises 302.8 nA with VCOMH; a short gives over 5.4 µA
d0a7a5bd-3082-190c-e231-13912ebd21aa	6	contrast	pass	0.022992	1	1	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	6	icc-sleep	pass	0.147434	1	2	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	6	idd-sleep	pass	0.154975	1	2	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	6	figure	pass	0.105718	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	6	all-on	pass	0.001007	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	6	checker	pass	0.001162	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	6	reset-check	pass	0.027914	1	1	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	6	power-down	pass	0.101815	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	7	power-up	pass	0.692188	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	7	timing	pass	0.325351	0	0	unresolved at 100 MHz: cycle
d0a7a5bd-3082-190c-e231-13912ebd21aa	7	contact	pass	0.134616	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	7	idd	pass	0.157361	1	2	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	7	icc	pass	0.055759	1	2	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	7	line-scan	pass	0.887328	30	40	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	7	shorts	pass	0.064712	2	2	black current rises 302.8 nA with VCOMH; a short gives over 5.4 µA
d0a7a5bd-3082-190c-e231-13912ebd21aa	7	contrast	pass	0.022992	1	1	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	7	icc-sleep	pass	0.146662	1	2	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	7	idd-sleep	pass	0.154975	1	2	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	7	reset-check	pass	0.133272	1	1	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	7	power-down	pass	0.101815	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	8	power-up	pass	0.251404	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	8	timing	pass	0.325351	0	0	unresolved at 100 MHz: cycle
d0a7a5bd-3082-190c-e231-13912ebd21aa	8	contact	pass	0.134618	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	8	idd	pass	0.157087	1	2	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	8	icc	pass	0.055579	1	2	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	8	line-scan	fail	1.171696	43	53	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	8	shorts	pass	0.064406	2	2	black current rises 231 nA with VCOMH; a short gives over 5.4 µA
d0a7a5bd-3082-190c-e231-13912ebd21aa	8	contrast	pass	0.023024	1	1	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	8	icc-sleep	pass	0.146688	1	2	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	8	idd-sleep	pass	0.155199	1	2	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	8	reset-check	pass	0.132965	1	1	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	8	power-down	pass	0.101895	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	9	cosmetic	pass	0	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	9	power-up	pass	0.692481	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	9	contact	pass	0.134629	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	9	idd	pass	0.156966	1	2	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	9	icc	pass	0.056035	1	2	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	9	line-scan	pass	0.703813	30	32	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	9	shorts	pass	0.05465	2	2	black current rises 176 nA with VCOMH; a short gives over 9.333 µA
d0a7a5bd-3082-190c-e231-13912ebd21aa	9	contrast	pass	0.023407	1	1	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	9	figure	pass	0.001236	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	9	all-on	pass	0.001157	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	9	checker	pass	0.001199	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	9	luminance	pass	0.001078	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	9	reset-check	pass	0.157592	1	2	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	9	power-down	pass	0.101829	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	10	cosmetic	pass	0.000555	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	10	power-up	pass	0.692188	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	10	timing	pass	0.325351	0	0	unresolved at 100 MHz: cycle
d0a7a5bd-3082-190c-e231-13912ebd21aa	10	contact	pass	0.134616	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	10	idd	pass	0.157361	1	2	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	10	icc	pass	0.055759	1	2	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	10	line-scan	pass	0.887328	30	40	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	10	shorts	pass	0.064712	2	2	black current rises 302.8 nA with VCOMH; a short gives over 5.4 µA
d0a7a5bd-3082-190c-e231-13912ebd21aa	10	contrast	pass	0.022992	1	1	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	10	icc-sleep	pass	0.147434	1	2	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	10	idd-sleep	pass	0.154975	1	2	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	10	figure	pass	0.10633	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	10	all-on	pass	0.001018	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	10	checker	pass	0.000483	0	0	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	10	reset-check	pass	0.028288	1	1	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	10	power-down	pass	0.101708	0	0	\N
\.
COPY oledqc_data.timings (source, unit_id, name, outcome, measured, bound, resolution, conditions) FROM stdin;
d0a7a5bd-3082-190c-e231-13912ebd21aa	1	cycle	unresolved	1e-07	1e-07	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	1	clock-low	met	5e-08	2e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	1	clock-high	met	5e-08	2e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	1	data-setup	met	5e-08	1.5e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	1	data-hold	met	5e-08	1.5e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	1	address-setup	met	7.5e-07	1.5e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	1	address-hold	met	1.3e-07	1.5e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	1	cs-setup	met	5e-08	2e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	1	cs-hold	met	1.3e-07	1e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	2	cycle	unresolved	1e-07	1e-07	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	2	clock-low	met	5e-08	2e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	2	clock-high	met	5e-08	2e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	2	data-setup	met	5e-08	1.5e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	2	data-hold	met	5e-08	1.5e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	2	address-setup	met	7.5e-07	1.5e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	2	address-hold	met	1.3e-07	1.5e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	2	cs-setup	met	5e-08	2e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	2	cs-hold	met	1.3e-07	1e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	3	cycle	unresolved	1e-07	1e-07	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	3	clock-low	met	5e-08	2e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	3	clock-high	met	5e-08	2e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	3	data-setup	met	5e-08	1.5e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	3	data-hold	met	5e-08	1.5e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	3	address-setup	met	7.5e-07	1.5e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	3	address-hold	met	1.3e-07	1.5e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	3	cs-setup	met	5e-08	2e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	3	cs-hold	met	1.3e-07	1e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	4	cycle	unresolved	1e-07	1e-07	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	4	clock-low	met	5e-08	2e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	4	clock-high	met	5e-08	2e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	4	data-setup	met	5e-08	1.5e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	4	data-hold	met	5e-08	1.5e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	4	address-setup	met	7.5e-07	1.5e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	4	address-hold	met	1.3e-07	1.5e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	4	cs-setup	met	5e-08	2e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	4	cs-hold	met	1.3e-07	1e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	6	cycle	unresolved	1e-07	1e-07	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	6	clock-low	met	5e-08	2e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	6	clock-high	met	5e-08	2e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	6	data-setup	met	5e-08	1.5e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	6	data-hold	met	5e-08	1.5e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	6	address-setup	met	7.5e-07	1.5e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	6	address-hold	met	1.3e-07	1.5e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	6	cs-setup	met	5e-08	2e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	6	cs-hold	met	1.3e-07	1e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	7	cycle	unresolved	1e-07	1e-07	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	7	clock-low	met	5e-08	2e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	7	clock-high	met	5e-08	2e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	7	data-setup	met	5e-08	1.5e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	7	data-hold	met	5e-08	1.5e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	7	address-setup	met	7.5e-07	1.5e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	7	address-hold	met	1.3e-07	1.5e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	7	cs-setup	met	5e-08	2e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	7	cs-hold	met	1.3e-07	1e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	8	cycle	unresolved	1e-07	1e-07	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	8	clock-low	met	5e-08	2e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	8	clock-high	met	5e-08	2e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	8	data-setup	met	5e-08	1.5e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	8	data-hold	met	5e-08	1.5e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	8	address-setup	met	7.5e-07	1.5e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	8	address-hold	met	1.3e-07	1.5e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	8	cs-setup	met	5e-08	2e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	8	cs-hold	met	1.3e-07	1e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	10	cycle	unresolved	1e-07	1e-07	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	10	clock-low	met	5e-08	2e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	10	clock-high	met	5e-08	2e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	10	data-setup	met	5e-08	1.5e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	10	data-hold	met	5e-08	1.5e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	10	address-setup	met	7.5e-07	1.5e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	10	address-hold	met	1.3e-07	1.5e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	10	cs-setup	met	5e-08	2e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
d0a7a5bd-3082-190c-e231-13912ebd21aa	10	cs-hold	met	1.3e-07	1e-08	1e-08	spi4, VDD 2.8 V, VCC 9 V
\.
COPY oledqc_data.units (source, id, inspection_id, module, serial, bus, supply, simulated, verdict, worst, message, "position", place, phase, supersedes, reason, inspector, station, started_at, seconds, profile_id, sequence_id, bench_id, cause, place_index) FROM stdin;
d0a7a5bd-3082-190c-e231-13912ebd21aa	1	1	QG-2864KMBEG01	U-B2E6FHZQYA	spi4	external	t	pass	none	\N	1	box 1, tray 1, pocket 1	\N	\N	\N	QE	vm/virtual:reference	2026-12-24 18:14:52.096+00	2.880332	1	2	3	\N	0
d0a7a5bd-3082-190c-e231-13912ebd21aa	2	1	QG-2864KMBEG01	U-0ETQPSG7AX	spi4	external	t	fail	major	\N	2	box 1, tray 1, pocket 2	\N	\N	\N	QE	vm/virtual:reference	2026-12-24 18:14:52.306+00	2.559847	1	2	3	\N	1
d0a7a5bd-3082-190c-e231-13912ebd21aa	3	1	QG-2864KMBEG01	U-0ETQPSG7AX	spi4	external	t	pass	none	\N	2	box 1, tray 1, pocket 2	\N	2	Looked again	QE	vm/virtual:reference	2026-12-24 18:14:52.515+00	0	1	2	3	correction	1
d0a7a5bd-3082-190c-e231-13912ebd21aa	4	2	QG-2864KMBEG01	U-4KBV3AENHB	spi4	external	t	pass	none	\N	1	box 1, tray 1, pocket 1	\N	\N	\N	QE	vm/virtual:reference	2026-12-24 18:14:52.618+00	5.201043	1	2	3	\N	0
d0a7a5bd-3082-190c-e231-13912ebd21aa	5	3	LT1312P10	U-FGQZ3M2B2V	spi4	external	t	pass	none	\N	1	box 1, tray 1, pocket 1	\N	\N	\N	QE	vm/virtual:reference	2026-12-24 18:14:53.089+00	0.975055	4	5	3	\N	0
d0a7a5bd-3082-190c-e231-13912ebd21aa	6	4	QG-2864KMBEG01	U-88JJP3M0J8	spi4	external	t	fail	major	\N	1	box 1, tray 1, pocket 1	\N	\N	\N	QE	vm/virtual:reference	2026-12-24 18:14:53.254+00	3.000332	1	2	3	\N	0
d0a7a5bd-3082-190c-e231-13912ebd21aa	7	5	QG-2864KMBEG01	U-XK1KZ8R66B	spi4	external	t	pass	none	\N	\N	\N	\N	\N	\N	\N	vm/virtual:reference	2026-12-24 18:14:53.592+00	2.87703	1	6	3	\N	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	8	5	QG-2864KMBEG01	U-FBGXN2ERV9	spi4	external	t	fail	major	\N	\N	\N	\N	\N	\N	\N	vm/virtual:reference	2026-12-24 18:14:53.76+00	2.839912	1	6	3	\N	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	9	6	HG-2864TW2424P01	U-AWMDA8DY6K	spi4	external	t	pass	none	\N	1	\N	before	\N	\N	\N	vm/virtual:reference	2026-12-24 18:14:54.087+00	2.086073	7	8	3	\N	\N
d0a7a5bd-3082-190c-e231-13912ebd21aa	10	7	QG-2864KMBEG01	U-81P795XHAX	spi4	external	t	pass	none	\N	1	box 1, tray 1, pocket 1	\N	\N	\N	QE	vm/virtual:reference	2026-12-24 18:14:54.342+00	2.881099	1	2	3	\N	0
\.
COPY oledqc_data.version (version) FROM stdin;
2
\.
ALTER TABLE ONLY oledqc_data.amendments
    ADD CONSTRAINT amendments_pkey PRIMARY KEY (source, id);
ALTER TABLE ONLY oledqc_data.attachments
    ADD CONSTRAINT attachments_pkey PRIMARY KEY (source, id);
ALTER TABLE ONLY oledqc_data.audits
    ADD CONSTRAINT audits_pkey PRIMARY KEY (source, id);
ALTER TABLE ONLY oledqc_data.documents
    ADD CONSTRAINT documents_pkey PRIMARY KEY (source, id);
ALTER TABLE ONLY oledqc_data.events
    ADD CONSTRAINT events_pkey PRIMARY KEY (source, id);
ALTER TABLE ONLY oledqc_data.history
    ADD CONSTRAINT history_pkey PRIMARY KEY (source, id);
ALTER TABLE ONLY oledqc_data.inspections
    ADD CONSTRAINT inspections_pkey PRIMARY KEY (source, id);
ALTER TABLE ONLY oledqc_data.ledger
    ADD CONSTRAINT ledger_pkey PRIMARY KEY (source, id);
ALTER TABLE ONLY oledqc_data.lots
    ADD CONSTRAINT lots_pkey PRIMARY KEY (source, id);
ALTER TABLE ONLY oledqc_data.merges
    ADD CONSTRAINT merges_pkey PRIMARY KEY (source, id);
ALTER TABLE ONLY oledqc_data.sources
    ADD CONSTRAINT sources_pkey PRIMARY KEY (source);
ALTER TABLE ONLY oledqc_data.units
    ADD CONSTRAINT units_pkey PRIMARY KEY (source, id);
CREATE INDEX amendments_source_lot_id_idx ON oledqc_data.amendments USING btree (source, lot_id);
CREATE INDEX answers_unit_id_source_idx ON oledqc_data.answers USING btree (unit_id, source);
CREATE INDEX defects_unit_id_source_idx ON oledqc_data.defects USING btree (unit_id, source);
CREATE INDEX instruments_unit_id_source_idx ON oledqc_data.instruments USING btree (unit_id, source);
CREATE INDEX measurements_unit_id_source_idx ON oledqc_data.measurements USING btree (unit_id, source);
CREATE INDEX plans_inspection_id_source_idx ON oledqc_data.plans USING btree (inspection_id, source);
CREATE INDEX set_aside_unit_id_source_idx ON oledqc_data.set_aside USING btree (unit_id, source);
CREATE INDEX steps_unit_id_source_idx ON oledqc_data.steps USING btree (unit_id, source);
CREATE INDEX timings_unit_id_source_idx ON oledqc_data.timings USING btree (unit_id, source);
CREATE INDEX units_source_supersedes_idx ON oledqc_data.units USING btree (source, supersedes) WHERE (supersedes IS NOT NULL);
