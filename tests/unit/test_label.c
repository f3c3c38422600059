#include "station/inspections/lot_open.h"
#include "station/receiving/label.h"
#include "station/receiving/scan.h"
#include "tests/unit/lists.h"

#include <string.h>

TEST(a_label_is_read_as_scanners_really_send_it)
{
    const char *const scans[] = {
        "[)>\03606\035P77-1\0351Pqg-2864kmbeg01\035Q810\0351T00731\0359D2524+5\035KPO-"
        "1\0354LCN\036\004",
        ">[)>06\035\0351PQG-2864KMBEG01\0351T00731\035Q0810\03510D2524+5\035KPO-1\03511ZPICK",
        "[)>␞06␝1PQG-2864KMBEG01␝1T00731␝Q810␝9D2524+5␝KPO-1␞␄"};
    for (size_t i = 0; i < G_N_ELEMENTS(scans); i++) {
        g_auto(Label) label = {0};
        assert_true(label_parse(scans[i], &label, NULL));
        assert_string_equal(label.lot, "00731");
        assert_string_equal(label.part, "QG-2864KMBEG01");
        assert_string_equal(label.date_code, "2524+5");
        assert_string_equal(label.po, "PO-1");
        assert_int_equal(label.quantity, 810);
    }
}

TEST(a_label_without_separators_is_not_guessed_at)
{
    g_auto(Label) label = {0};
    assert_false(label_parse("[)>061PQG-2864KMBEG01Q8101T00731", &label, NULL));
}

TEST(an_untraceable_label_names_no_lot)
{
    g_auto(Label) label = {0};
    assert_true(label_parse("[)>06\0351TN/T\035Q5", &label, NULL));
    assert_null(label.lot);
}

#define LCSC "{pbn:PICK0001,on:SO0001,pc:C000001,pm:" QG ",qty:2,mc:,cc:1,pdi:1}"
#define GLYPHS "[)▲06↔1P" QG "↔1TA1↔Q000000002↔▲"
#define TME "QTY:2 PN:OLED-7 PO:3000001/1 MFR:ALLVISION MPN:" QG " RoHS https://tme.invalid/7"

static void assert_two_units(const char *scan, const char *lot, const char *po)
{
    g_auto(Label) label = {0};
    g_autoptr(GError) error = NULL;
    if (!label_parse(scan, &label, &error))
        fail_msg("%s: %s", scan, error->message);
    assert_string_equal(label.part, QG);
    assert_int_equal(label.quantity, 2);
    assert_int_equal(g_strcmp0(label.lot, lot), 0);
    assert_int_equal(g_strcmp0(label.po, po), 0);
}

static void assert_label_refused(const char *scan, const char *why)
{
    g_auto(Label) label = {0};
    g_autoptr(GError) error = NULL;
    if (label_parse(scan, &label, &error) || !strstr(error->message, why))
        fail_msg("%s: %s", scan, error ? error->message : "it was read");
}

TEST(an_lcsc_label_gives_part_quantity_and_order_but_no_lot)
{
    assert_two_units(LCSC, NULL, "SO0001");
    assert_two_units("]Q1" LCSC "\r\n", NULL, "SO0001");
    assert_two_units("{\"on\":\"SO0001\",\"pm\":\"" QG "\",\"qty\":2,\"hp\":null}", NULL, "SO0001");
}

TEST(both_of_tmes_codes_are_read)
{
    assert_two_units(TME, NULL, "3000001/1");
    assert_two_units("POLED-7 1P" QG " Q2 K3000001/1", NULL, "3000001/1");
}

TEST(the_customers_order_beats_tmes_own)
{
    assert_two_units("PN:OLED-7 CPO:PO-7 PO:3000001 MPN:" QG " QTY:2", NULL, "PO-7");
}

TEST(a_scanner_may_print_glyphs_and_drop_the_angle_bracket)
{
    assert_two_units(GLYPHS, "A1", NULL);
}

TEST(a_label_reads_the_same_in_any_order_and_with_any_separators)
{
    static const char *const signs[][2] = {{"\036", "\035"},   {"", "\035"},     {"▲", "↔"},
                                           {"␞", "␝"},         {"<RS>", "<GS>"}, {"{rs}", "{gs}"},
                                           {"^^", "^]"},       {"~", "|"},       {"", "]"},
                                           {"\\x1e", "\\x1d"}, {"■", "□"}};
    const char *fields[] = {("1P" QG), "1TA-1/2", "Q002", "KPO 7", "4LCN", "9D2524+5", "", "11K"};
    const int count = G_N_ELEMENTS(fields);
    g_autoptr(GRand) draw = g_rand_new_with_seed(1);
    for (size_t trial = 0; trial < 10 * G_N_ELEMENTS(signs); trial++) {
        const char *const *sign = signs[trial % G_N_ELEMENTS(signs)];
        g_autoptr(GString) scan = g_string_new(g_rand_boolean(draw) ? "[)>" : "[)");
        g_string_append_printf(scan, "%s06", sign[0]);
        for (int i = 0; i < count; i++) {
            int pick = g_rand_int_range(draw, i, count);
            const char *field = fields[pick];
            fields[pick] = fields[i];
            fields[i] = field;
            g_string_append_printf(scan, "%s%s", sign[1], field);
        }
        g_string_append(scan, g_rand_boolean(draw) ? sign[0] : "");
        assert_two_units(scan->str, "A-1/2", "PO 7");
    }
}

TEST(a_scan_that_is_not_understood_is_refused)
{
    const char *const scans[] = {"{pbn:PICK0001,on:SO0001,pc:C000001,pm:QG-28",
                                 "ÜpbnÖPICK0001,onÖSO0001,pcÖC000001,qtyÖ2*",
                                 "｛pbn：PICK0001，on：SO0001，pc：C000001，qty：2｝",
                                 "{\"stockitem\": 12, \"batch\": \"A1\"}",
                                 ("06K300000114K0011P" QG "Q2"),
                                 "1TA1↔Q2↔",
                                 "https://maker.invalid/lots/A1",
                                 "(01)04012345678901(10)A1",
                                 "[)>\03606\0354LCN"};
    for (size_t i = 0; i < G_N_ELEMENTS(scans); i++) {
        assert_label_refused(scans[i], "not understood");
        assert_false(scan_check_name(scans[i], "serial", NULL));
    }
}

TEST(a_label_that_lost_its_end_or_a_few_first_keys_is_still_no_name)
{
    const char *const scans[] = {LCSC, GLYPHS, TME};
    for (size_t i = 0; i < G_N_ELEMENTS(scans); i++)
        for (glong lost = 0; lost <= 4; lost++)
            for (glong end = 30; end <= g_utf8_strlen(scans[i], -1); end++) {
                g_autofree char *piece = g_utf8_substring(scans[i], lost, end);
                if (!scan_is_label(piece))
                    fail_msg("%s", piece);
            }
}

TEST(an_ordinary_id_or_name_is_no_label)
{
    const char *const names[] = {
        "A1",     "0612",  "06K-2609/1", "[A1]",    "{7}",
        "L(2)",   "A|B~C", "Lot: 7, B",  "O'Brien", "华显晶（深圳）有限公司",
        "Müller", "PN:7",  "GS-RS 2609", "Q2 P1",   "{3F2504E0-4F89-11D3-9A0C-0305E82C3301}"};
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++)
        if (!scan_check_name(names[i], "serial", NULL))
            fail_msg("%s", names[i]);
}

TEST(a_near_miss_of_a_module_is_refused)
{
    assert_label_refused("[)>06\0351PQG-2864KMBEG02\0351TA1", "close to " QG);
    assert_label_refused("[)>06\035PQG-2864KMBEG02\0351TA1", "close to " QG);
}

TEST(two_labels_in_one_scan_are_refused)
{
    assert_label_refused(GLYPHS "[)▲06↔1P" QG "↔1TA2↔Q2↔▲", "twice");
}

/* The lot that a scan opens when nothing else is typed. */
static Lot *prepare_scanned_lot(const char *scan, GError **error)
{
    g_autoptr(Db) db = db_open("records.db", NULL);
    assert_non_null(db);
    LotRequest request = {.kind = KIND_SAMPLING,
                          .label = scan,
                          .delivery = -1,
                          .size = -1,
                          .units = -1,
                          .bus = -1,
                          .supply = -1,
                          .yield_floor = -1};
    return lot_prepare(db, &request, error);
}

static void assert_opens_no_lot(const char *scan, const char *why)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(Lot) lot = prepare_scanned_lot(scan, &error);
    assert_null(lot);
    assert_refused(error, why);
}

TEST(a_listed_number_on_a_label_names_the_module)
{
    list_part_numbers("77-0001");
    g_autoptr(GError) error = NULL;
    g_autoptr(Lot) lot = prepare_scanned_lot("[)>\03606\035P77-0001\035Q2\0351TA1", &error);
    assert_no_error(error);
    assert_string_equal(lot->receipt.part, QG);
}

TEST(a_substitute_under_a_listed_number_is_refused)
{
    list_part_numbers("77-0001");
    assert_opens_no_lot("[)>\03606\035P77-0001\0351PQG-2864KMBEG02\035Q2\0351TA1", "close to " QG);
}

static const char *const placeholder_lots[] = {("[)>\03606\0351P" QG "\035Q2\0351TN/A"), "TBD"};

TEST_EACH(a_label_whose_lot_is_a_placeholder_asks_for_the_lot, placeholder_lots)
{
    assert_opens_no_lot(*row, "names no lot");
}
