#include "station/sampling/switching.h"
#include "tests/unit/unit.h"

#define EARNED "aaaaaaaaaa"

/*
 * A letter for each lot of 80 at AQL 0.65: a accepted, 1 accepted with one defective, g in the
 * gap, r rejected, p accepted in part, n accepted on normal whatever is in force. A capital is a
 * person's decision: Normal, Tightened, reDuced, diScontinued. Under ISO 2859-1 an acceptance
 * scores 2, but 3 scores 3, and 0 and o (in part) clear the score. A is an agreement, and m a lot
 * accepted under MIL-STD-105E whatever the others are.
 */
static Switching after(Standard standard, const char *story)
{
    g_auto(Rows) history = rows_new(&history_layout);
    for (const char *at = story; *at; at++) {
        const char *decision = strchr("NTDS", *at);
        g_autofree char *name = g_strdup_printf("L%d", (int)(at - story) + 1);
        g_auto(Switching) in_force = switching_state(&history);
        Severity severity = decision     ? (Severity)strcspn("NTDS", (char[]){*at, 0})
                            : *at == 'n' ? SEVERITY_NORMAL
                                         : in_force.severity;
        rows_add(&history, &(History){.standard = *at == 'm' ? STANDARD_105E : standard,
                                      .aql = 0.65,
                                      .score = standard != STANDARD_2859 || *at == 'm' ? -1
                                               : *at == '3'                            ? 3
                                               : strchr("0or", *at)                    ? 0
                                                                                       : 2,
                                      .lot = decision || *at == 'A' ? NULL : name,
                                      .inspected = 80,
                                      .defectives = !strchr("anpm", *at),
                                      .partial = strchr("po", *at) != NULL,
                                      .outcome = decision     ? HISTORY_DECISION
                                                 : *at == 'A' ? HISTORY_AGREED
                                                 : *at == 'r' ? HISTORY_REJECTED
                                                 : *at == 'g' ? HISTORY_IN_GAP
                                                              : HISTORY_ACCEPTED,
                                      .severity = severity,
                                      .person = "QE",
                                      .reason = "why",
                                      .at = "2026-01-01"});
    }
    return switching_state(&history);
}

static void expect(Standard standard, const char *story, const char *severity, const char *offer)
{
    g_auto(Switching) state = after(standard, story);
    if (g_strcmp0(severity_names[state.severity], severity) != 0 ||
        g_strcmp0(state.has_offer ? severity_names[state.offer] : NULL, offer) != 0)
        fail_msg("after %s: %s, with the offer %d", story, severity_names[state.severity],
                 state.has_offer ? (int)state.offer : -1);
}

TEST(two_rejections_within_five_lots_tighten)
{
    for (Standard standard = STANDARD_105E; standard <= STANDARD_OWN; standard++) {
        expect(standard, "", "normal", NULL);
        expect(standard, "aar", "normal", NULL);
        expect(standard, "rr", "tightened", NULL);
        expect(standard, "raaar", "tightened", NULL);
        expect(standard, "raaaar", "normal", NULL);
    }
}

TEST(tightening_names_the_lots_that_caused_it)
{
    g_auto(Switching) why = after(STANDARD_105E, "arar");
    assert_string_equal(why.reason, "Lots L2 and L4 were rejected within five lots.");
}

TEST(five_acceptances_end_tightened_inspection)
{
    expect(STANDARD_105E, "rraaaa", "tightened", NULL);
    expect(STANDARD_105E, "rraaaaa", "normal", NULL);
    expect(STANDARD_105E, "rraaaaraaaa", "tightened", NULL);
    expect(STANDARD_1916, "rraaaa", "tightened", NULL);
    expect(STANDARD_1916, "rraaaaa", "tightened", "normal");
    expect(STANDARD_1916, "rraaaaaN", "normal", NULL);
}

TEST(reduced_inspection_is_offered_within_the_limit_number)
{
    expect(STANDARD_105E, "aaaaaaaaa", "normal", NULL);
    expect(STANDARD_105E, "aaaaaaaaaa", "normal", "reduced");
    expect(STANDARD_105E, "11aaaaaaaa", "normal", "reduced"); /* 800 units allow two. */
    expect(STANDARD_105E, "111aaaaaaa", "normal", NULL);
    expect(STANDARD_105E, "111aaaaaaaa", "normal", "reduced");
    expect(STANDARD_105E, "aaaaaraaaaa", "normal", NULL);
    expect(STANDARD_1916, "aaaaaaaaa", "normal", NULL);
    expect(STANDARD_1916, "aaaaaaaaaa", "normal", "reduced");
}

TEST(small_samples_reach_further_back_for_a_limit_number)
{
    g_auto(Rows) history = rows_new(&history_layout);
    for (int lots = 1; lots <= 16; lots++) {
        g_autofree char *name = g_strdup_printf("L%d", lots);
        rows_add(&history, &(History){.aql = 0.65, .lot = name, .inspected = 20});
        g_auto(Switching) walked = switching_state(&history);
        assert_int_equal(walked.has_offer, lots == 16); /* The table starts at 320 units. */
    }
}

TEST(a_rejection_or_a_count_in_the_gap_ends_reduced_inspection)
{
    expect(STANDARD_105E, EARNED "Daaa", "reduced", NULL);
    expect(STANDARD_105E, EARNED "Dag", "normal", NULL);
    expect(STANDARD_105E, EARNED "Dar", "normal", NULL);
    expect(STANDARD_105E, EARNED "Darr", "normal", NULL); /* The counters cleared at the change. */
    expect(STANDARD_1916, EARNED "Dar", "normal", NULL);
}

TEST(the_fifth_rejection_on_tightened_discontinues)
{
    expect(STANDARD_105E, "rrrararar", "tightened", NULL);
    expect(STANDARD_105E, "rrrarararr", "discontinued", "tightened");
    expect(STANDARD_105E, "rrrrrrrTrrrr", "tightened", NULL);
    expect(STANDARD_1916, "rrrrrrr", "tightened", "discontinued");
    expect(STANDARD_1916, "rrS", "discontinued", "tightened");
}

TEST(a_person_may_make_only_the_changes_that_the_standard_leaves)
{
    g_auto(Switching) fresh = after(STANDARD_105E, "aaa");
    g_auto(Switching) reduced = after(STANDARD_105E, EARNED "D");
    g_auto(Switching) tightened = after(STANDARD_1916, "rr");
    assert_false(switching_allows(&fresh, STANDARD_105E, SEVERITY_REDUCED, NULL));
    assert_true(switching_allows(&reduced, STANDARD_105E, SEVERITY_NORMAL, NULL));
    assert_false(switching_allows(&tightened, STANDARD_1916, SEVERITY_NORMAL, NULL));
    assert_true(switching_allows(&tightened, STANDARD_1916, SEVERITY_DISCONTINUED, NULL));
    assert_false(switching_allows(&tightened, STANDARD_105E, SEVERITY_DISCONTINUED, NULL));
}

TEST(a_lot_opened_on_normal_is_no_tightened_acceptance)
{
    expect(STANDARD_105E, "rrnnnnn", "tightened", NULL);
    expect(STANDARD_105E, "rrnnaaaaa", "normal", NULL);
}

TEST(a_partial_lot_earns_nothing)
{
    expect(STANDARD_105E, "pppppppppp", "normal", NULL);
    expect(STANDARD_105E, "rrppppp", "tightened", NULL);
    expect(STANDARD_105E, "rppppr", "tightened", NULL);
}

TEST(reduced_inspection_lapses_with_the_acceptances_that_earned_it)
{
    expect(STANDARD_105E, "aaaaaaaarrD", "tightened", NULL);
    expect(STANDARD_105E, "raaaaaaaaaD", "normal", NULL);
}

TEST(a_switching_score_of_thirty_offers_reduced_inspection)
{
    expect(STANDARD_2859, "333333333", "normal", NULL);
    expect(STANDARD_2859, "3333333333", "normal", "reduced");
    expect(STANDARD_2859, EARNED "aaaa", "normal", NULL);
    expect(STANDARD_2859, EARNED "aaaaa", "normal", "reduced");
    expect(STANDARD_2859, "333333333a", "normal", NULL);
    expect(STANDARD_2859, "3333333333Dar", "normal", NULL);
}

TEST(the_score_is_cleared_by_a_lot_that_scores_nothing_and_by_each_change)
{
    static const struct {
        const char *story;
        int score;
    } walks[] = {{"3a3", 8},  {"33303", 3},   {"333ra", 2},   {"333p", 9},
                 {"333o", 0}, {"333rr3", -1}, {"rr333333", 3}};
    for (size_t i = 0; i < G_N_ELEMENTS(walks); i++) {
        g_auto(Switching) state = after(STANDARD_2859, walks[i].story);
        assert_int_equal(state.score, walks[i].score);
    }
}

TEST(another_plan_forgets_what_was_earned_towards_reduced_inspection)
{
    expect(STANDARD_2859, "333333333m3", "normal", NULL);
    expect(STANDARD_2859, "mmmmmmmmmm3", "normal", NULL);
    expect(STANDARD_2859, "mmmmmmmmmmD3", "normal", NULL);
    expect(STANDARD_105E, EARNED "A", "normal", NULL);
    expect(STANDARD_105E, EARNED "DA", "normal", NULL);
}

TEST(another_plan_forgets_no_rejection)
{
    expect(STANDARD_2859, "rAr", "tightened", NULL);
    expect(STANDARD_2859, "rmr", "tightened", NULL);
    expect(STANDARD_2859, "rrrrrArr", "discontinued", "tightened");
    expect(STANDARD_1916, "rraaaaam", "normal", NULL);
}

TEST(inspection_that_a_person_tightened_ends_as_any_other)
{
    expect(STANDARD_105E, "aTaaaa", "tightened", NULL);
    expect(STANDARD_105E, "aTaaaaa", "normal", NULL);
}

TEST(a_decision_to_tighten_ends_the_run_even_if_inspection_is_tightened_already)
{
    expect(STANDARD_105E, "TaaaaaTaaaa", "tightened", NULL);
    expect(STANDARD_105E, "TraaaaTaaaa", "tightened", NULL);
}

static Rows history_of(const History *entries, size_t count)
{
    Rows history = rows_new(&history_layout);
    for (size_t i = 0; i < count; i++)
        rows_add(&history, &entries[i]);
    return history;
}

#define RESULT(name, what, ...)                                                                    \
    {                                                                                              \
        .lot = name, .outcome = HISTORY_##what, .aql = 0.65, __VA_ARGS__                           \
    }

TEST(a_rejection_counts_until_four_lots_have_followed_it)
{
    const History entries[] = {RESULT("1", REJECTED, .id = 1), RESULT("2", ACCEPTED, .id = 2),
                               RESULT("3", ACCEPTED, .id = 3), RESULT("4", ACCEPTED, .id = 4),
                               RESULT("5", ACCEPTED, .id = 5)};
    for (size_t count = 1; count <= G_N_ELEMENTS(entries); count++) {
        g_auto(Rows) history = history_of(entries, count);
        Severity severity = SEVERITY_REDUCED;
        g_autoptr(GPtrArray) in_force = switching_rejections_in_force(&history, &severity);
        assert_int_equal(in_force->len, count < 5);
        assert_int_equal(severity, SEVERITY_NORMAL);
    }
}

TEST(two_records_are_one_delivery_only_at_two_stations_and_with_one_ordinal)
{
    static const struct {
        History second;
        Severity severity;
    } cases[] = {
        {RESULT("l", REJECTED, .stamp = "b", .ordinal = 1, .origin = "other"), SEVERITY_NORMAL},
        {RESULT("L", REJECTED, .stamp = "b", .ordinal = 2, .origin = "other"), SEVERITY_TIGHTENED},
        {RESULT("L", REJECTED, .stamp = "b", .delivery = 2, .origin = "other"), SEVERITY_TIGHTENED},
        {RESULT("L", REJECTED, .stamp = "b", .ordinal = 1), SEVERITY_TIGHTENED},
        {RESULT("L", REJECTED, .stamp = "a", .ordinal = 1), SEVERITY_NORMAL},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        const History entries[] = {RESULT("L", REJECTED, .stamp = "a", .ordinal = 1),
                                   cases[i].second};
        g_auto(Rows) history = history_of(entries, G_N_ELEMENTS(entries));
        g_auto(Switching) state = switching_state(&history);
        assert_int_equal(state.severity, cases[i].severity);
    }
}

/* The severities that the lots were inspected at stay as they were, as they do after a correction.
 */
TEST(turning_an_acceptance_into_a_rejection_never_eases_inspection)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(22);
    for (int trial = 0; trial < 400; trial++) {
        g_auto(Rows) history = rows_new(&history_layout);
        for (int i = 0; i < 30; i++) {
            g_auto(Switching) state = switching_state(&history);
            g_autofree char *name = g_strdup_printf("L%d", i);
            int roll = g_rand_int_range(random, 0, 12);
            Severity decided = state.has_offer ? state.offer : SEVERITY_TIGHTENED;
            bool decides = state.severity == SEVERITY_DISCONTINUED ||
                           (roll == 0 && switching_allows(&state, STANDARD_105E, decided, NULL));
            rows_add(&history, &(History){.lot = decides ? NULL : name,
                                          .outcome = decides    ? HISTORY_DECISION
                                                     : roll < 3 ? HISTORY_REJECTED
                                                                : HISTORY_ACCEPTED,
                                          .severity = decides ? decided : state.severity,
                                          .aql = 0.65,
                                          .inspected = 80,
                                          .score = -1,
                                          .person = "QE",
                                          .reason = "why",
                                          .at = "2026-01-01"});
        }
        g_auto(Switching) before = switching_state(&history);
        ROWS_EACH (History, entry, &history) {
            if (entry->outcome != HISTORY_ACCEPTED)
                continue;
            entry->outcome = HISTORY_REJECTED;
            g_auto(Switching) worse = switching_state(&history);
            entry->outcome = HISTORY_ACCEPTED;
            if (severity_is_stricter(before.severity, worse.severity))
                fail_msg("trial %d, lot %s: %s became %s", trial, entry->lot,
                         severity_names[before.severity], severity_names[worse.severity]);
        }
    }
}
