#include "tests/unit/unit.h"
#include "ui/gtk/frame/keys.h"

enum { ENTER = 0xff0d };

static bool is_a_digit(unsigned key)
{
    return key >= '1' && key <= '6';
}

static void tap(KeyGuard *guard, unsigned key, unsigned down_ms, unsigned up_ms)
{
    key_guard_press(guard, key, key, down_ms);
    key_guard_release(guard, key, up_ms);
}

static void expect_keys(KeyGuard *guard, const char *expected)
{
    unsigned keys[STROKE_KEYS_MAX];
    char counted[STROKE_KEYS_MAX + 1] = "";
    int count = key_guard_take(guard, is_a_digit, keys);
    for (int i = 0; i < count; i++)
        counted[i] = (char)keys[i];
    assert_string_equal(counted, expected);
}

TEST(a_brief_key_on_its_own_answers_once)
{
    KeyGuard guard = {0};
    tap(&guard, ' ', 1000, 1100);
    expect_keys(&guard, " ");
    expect_keys(&guard, "");
}

TEST(a_burst_of_keys_answers_nothing)
{
    KeyGuard guard = {0};
    for (unsigned at = 2000; at < 2200; at += 20)
        tap(&guard, at % 40 ? ' ' : '1', at, at + 5);
    expect_keys(&guard, "");
}

TEST(a_short_scan_answers_nothing)
{
    KeyGuard guard = {0};
    tap(&guard, '2', 1000, 1004);
    tap(&guard, ENTER, 1008, 1012);
    expect_keys(&guard, "");
}

TEST(a_held_space_answers_nothing)
{
    KeyGuard guard = {0};
    for (unsigned at = 3000; at < 5000; at += 100)
        key_guard_press(&guard, ' ', ' ', at);
    expect_keys(&guard, "");
    key_guard_release(&guard, ' ', 5000);
    expect_keys(&guard, "");
}

TEST(a_held_objection_counts)
{
    KeyGuard guard = {0};
    tap(&guard, '2', 1000, 3000);
    expect_keys(&guard, "2");
}

TEST(an_objection_and_a_quick_space_both_count)
{
    KeyGuard guard = {0};
    tap(&guard, '2', 1000, 1020);
    tap(&guard, ' ', 1030, 1050);
    expect_keys(&guard, "2 ");
}

TEST(a_space_just_before_an_objection_passes_nothing)
{
    KeyGuard guard = {0};
    tap(&guard, ' ', 1000, 1020);
    tap(&guard, '2', 1030, 1050);
    expect_keys(&guard, "2");
}

TEST(a_key_from_before_the_question_answers_nothing)
{
    KeyGuard guard = {0};
    tap(&guard, ' ', 6000, 6050);
    key_guard_forget(&guard);
    expect_keys(&guard, "");
}

TEST(an_interrupted_stroke_gives_its_fail_key_and_nothing_else)
{
    KeyGuard guard = {0};
    key_guard_press(&guard, '2', '2', 1000);
    tap(&guard, ' ', 1030, 1050);
    assert_true(key_guard_interrupt(&guard, is_a_digit));
    expect_keys(&guard, "2");
}

TEST(a_held_key_stays_held_through_an_interruption)
{
    KeyGuard guard = {0};
    key_guard_press(&guard, ' ', ' ', 1000);
    assert_false(key_guard_interrupt(&guard, is_a_digit));
    assert_int_equal(key_guard_press(&guard, ' ', ' ', 1500), PRESS_REPEATED);
}

static bool is_enter(unsigned key)
{
    return key == ENTER;
}

TEST(a_doubled_enter_is_no_scan)
{
    KeyGuard guard = {0};
    unsigned keys[STROKE_KEYS_MAX];
    tap(&guard, ENTER, 1000, 1010);
    tap(&guard, ENTER, 1030, 1040);
    assert_int_equal(key_guard_take(&guard, is_enter, keys), 2);
}
