/* Lines that are piped to standard input. */
#include "base/limits.h"
#include "tests/unit/unit.h"
#include "ui/cli/keyboard.h"

#include <fcntl.h>
#include <string.h>
#include <unistd.h>

static bool count_call(void *calls)
{
    ++*(int *)calls;
    return true;
}

static bool has_stopped(G_GNUC_UNUSED void *unused)
{
    return false;
}

static void give_input(const char *text)
{
    write_file("input", text);
    close(STDIN_FILENO);
    assert_int_equal(open("input", O_RDONLY), STDIN_FILENO);
}

static void expect_line(const char *expected)
{
    g_autofree char *line = keyboard_line(&(Prompt){.idle = count_call, .data = &(int){0}});
    assert_string_equal(line ? line : "(ended)", expected);
}

TEST(a_piped_line_services_the_fixture_for_each_block_and_not_each_byte)
{
    g_autofree char *letters = g_strnfill(500000, 'x');
    g_autofree char *input = g_strconcat(letters, "\nnext\n\nlast", NULL);
    give_input(input);
    int calls = 0;
    g_autofree char *line = keyboard_line(&(Prompt){.idle = count_call, .data = &calls});
    assert_int_equal(strlen(line), LIMIT_LINE_BYTES + 1);
    assert_in_range(calls, 5, 20);
    expect_line("next");
    expect_line("");
    expect_line("last");
    expect_line("(ended)");
}

TEST(a_piped_line_over_the_limit_cannot_be_trimmed_to_an_answer)
{
    g_autofree char *input = g_strdup_printf("pass%5000s\n", "no");
    give_input(input);
    g_autofree char *line = keyboard_line(&(Prompt){.idle = count_call, .data = &(int){0}});
    assert_true(strlen(g_strstrip(line)) > LIMIT_LINE_BYTES);
}

TEST(a_piped_line_at_the_limit_is_whole_and_leaves_the_next_unread)
{
    g_autofree char *letters = g_strnfill(LIMIT_LINE_BYTES, 'x');
    g_autofree char *input = g_strconcat(letters, "\nnext\n", NULL);
    give_input(input);
    expect_line(letters);
    assert_int_equal(lseek(STDIN_FILENO, 0, SEEK_CUR), LIMIT_LINE_BYTES + 1);
}

TEST(a_piped_line_is_no_answer_after_a_stop)
{
    give_input("pass\n");
    assert_null(keyboard_line(&(Prompt){.idle = has_stopped}));
}
