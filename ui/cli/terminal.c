#include "ui/cli/terminal.h"

#include "base/stop.h"
#include "base/text.h"
#include "base/wrap.h"
#include "station/receiving/scan.h"
#include "station/sampling/plans.h"
#include "ui/cli/keyboard.h"
#include "ui/cli/output_watch.h"

#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum { BAR_CELLS = 30, PROGRESS_EVERY = 10 };

static bool bar_is_shown;
static bool has_asked; /* A prompt was shown, so a person is reading and gets more detail. */

void terminal_clear_progress(void)
{
    if (bar_is_shown)
        fputs("\r\033[K", stderr);
    bar_is_shown = false;
}

static gunichar cell_of(const Picture *picture, int x, int y, bool braille)
{
    static const int dots[4][2] = {{0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}};
    static const gunichar halves[] = {' ', 0x2580, 0x2584, 0x2588};
    if (!braille)
        return halves[(picture_get(picture, x, y) ? 1 : 0) +
                      (picture_get(picture, x, y + 1) ? 2 : 0)];
    gunichar cell = 0x2800;
    for (int i = 0; i < 8; i++)
        cell |= picture_get(picture, x + i % 2, y + i / 2) ? (gunichar)dots[i / 2][i % 2] : 0;
    return cell;
}

/* Draws the pattern in half blocks if the terminal has room, else in braille at quarter size. */
static void draw(const Prompt *prompt)
{
    Picture picture;
    pattern_draw(prompt->pattern, &prompt->profile->glass, &picture);
    struct winsize size = {0};
    bool is_terminal = ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0;
    bool braille = size.ws_col < picture.width || size.ws_row < picture.height / 2 + 8;
    for (int y = 0; y < picture.height; y += braille ? 4 : 2) {
        g_autoptr(GString) row = g_string_new(NULL);
        guint32 rgb = profile_colour(prompt->profile, y);
        if (is_terminal)
            g_string_printf(row, "\033[40;38;2;%u;%u;%um", rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
        for (int x = 0; x < picture.width; x += braille ? 2 : 1)
            g_string_append_unichar(row, cell_of(&picture, x, y, braille));
        fprintf(stderr, "%s%s\n", row->str, is_terminal ? "\033[0m" : "");
    }
}

/*
 * Asks a person to confirm an answer that drops a finding, with a key that the question before does
 * not accept. Returns @key if it is confirmed, 'q' for a stop, and otherwise 0.
 */
static int confirm(const Prompt *prompt, int key, const char *question)
{
    if (!isatty(STDIN_FILENO))
        return key;
    wrap_print(stderr, "%s\n", question);
    int reply = keyboard_key(prompt, "yn", "[y] Yes  [n] No  [q] Stop");
    return reply == 'y' ? key : reply == 'q' ? 'q' : 0;
}

static int confirm_going_back(const Prompt *prompt)
{
    return prompt->back_withdraws
               ? confirm(prompt, 'b', "Your last answer failed the unit. Take it back?")
               : 'b';
}

static void ask_pattern(const Prompt *prompt, Answer *answer)
{
    draw(prompt);
    ROWS_EACH (Defect, hint, prompt->hints) {
        g_autofree char *text = defect_describe(hint);
        wrap_print(stderr, "%s to: %s\n",
                   hint->source == SOURCE_CAMERA ? "The camera points" : "The currents point",
                   text);
    }
    g_autoptr(GString) defects = g_string_new("Fail:");
    for (int code = 0; code < DEFECT_VISIBLE_COUNT; code++)
        g_string_append_printf(defects, "%s[%d] %s", code == 3 ? "\n      " : " ", code + 1,
                               defect_title(defect_codes[code]));
    wrap_print(stderr, "%s", defects->str);
    g_autofree char *keys =
        g_strconcat("123456", prompt->overrules ? "o" : "p ", prompt->can_go_back ? "b" : "", NULL);
    g_autofree char *legend =
        g_strconcat(prompt->overrules ? "\n[o] Overrule the currents, and pass" : "\n[p] Pass",
                    prompt->can_go_back ? "  [b] Back" : "", "  [q] Stop", NULL);
    int key = 0;
    while (!key) {
        key = keyboard_key(prompt, keys, legend);
        if (key == 'o')
            key = confirm(prompt, key, "Is the glass good there?");
        else if (key == 'b')
            key = confirm_going_back(prompt);
    }
    answer->kind = key == 'q'   ? ANSWER_STOP
                   : key == 'b' ? ANSWER_BACK
                   : key == 'o' ? ANSWER_OVERRULE
                                : ANSWER_YES;
    if (g_ascii_isdigit(key))
        answer_add_hinted_defect(answer, (DefectCode)(key - '1'), prompt->hints);
}

static void ask_text(const Prompt *prompt, const char *input_prompt, Answer *answer)
{
    answer->text = keyboard_text(prompt, input_prompt);
    answer->kind = answer->text ? ANSWER_YES : ANSWER_STOP;
}

static void ask_flaws(const Prompt *prompt, Answer *answer)
{
    const GArray *tables = prompt->profile->flaw_tables;
    for (guint i = 0; i < tables->len; i++) {
        const FlawTable *table = &g_array_index(tables, FlawTable, i);
        wrap_print(stderr, "  %-16s %-13s %s\n", table->name,
                   table->shape ? flaw_shape_syntax(table->shape) : "", table->title);
        if (table->condition)
            wrap_print(stderr, "    %s\n", table->condition);
    }
    ask_text(prompt, "Flaws in mm, as in \"spot:0.3x0.2 scratch:0.1x2@outside\": ", answer);
}

static void ask_cosmetic(const Prompt *prompt, Answer *answer)
{
    for (;;) {
        int key = keyboard_key(prompt, "p f", "[p] No flaw  [f] Enter flaws  [q] Stop");
        answer->kind = key == 'q' ? ANSWER_STOP : ANSWER_YES;
        if (key != 'f')
            return;
        ask_flaws(prompt, answer);
        /* A person who has reported a flaw must not pass the unit with a stray Enter. */
        if (!answer->text || answer->text[strspn(answer->text, " ")] || !isatty(STDIN_FILENO))
            return;
        answer_clear(answer);
        wrap_print(stderr, "No flaw was typed.\n");
    }
}

static void ask_value(const Prompt *prompt, Answer *answer)
{
    g_autofree char *limits =
        measurement_limits(prompt->limits.min, prompt->limits.max, prompt->unit);
    g_autofree char *input_prompt =
        g_strdup_printf("Value (%s%s%s): ", limits, prompt->optional ? "; Enter skips it" : "",
                        prompt->can_go_back ? "; b goes back" : "");
    for (double unconfirmed = NAN;;) {
        g_autoptr(GError) mistake = NULL;
        answer_clear(answer);
        ask_text(prompt, input_prompt, answer);
        if (!answer->text)
            return;
        if (prompt->can_go_back && text_same(answer->text, "b")) {
            int key = confirm_going_back(prompt);
            if (!key)
                continue;
            answer->kind = key == 'q' ? ANSWER_STOP : ANSWER_BACK;
            return;
        }
        if (!answer_take_value(answer, prompt, answer->text, &mistake)) {
            wrap_print(stderr, "%s\n", mistake->message);
            continue;
        }
        g_autofree char *warning = answer_warn_if_value_fails(answer, prompt);
        if (!warning || answer->value == unconfirmed || !isatty(STDIN_FILENO))
            return;
        unconfirmed = answer->value;
        wrap_print(stderr, "%s\n", warning);
    }
}

/*
 * A person has just pressed y to confirm reseating. At a terminal, y is not accepted here, so that
 * a second y cannot record a failure for an empty socket.
 */
static void ask_occupied(const Prompt *prompt, Answer *answer)
{
    int key = keyboard_key(prompt, isatty(STDIN_FILENO) ? "fn" : "fyn",
                           "[f] It is: fail it as dead  [n] No  [q] Stop");
    answer->kind = key == 'q' ? ANSWER_STOP : key == 'n' ? ANSWER_NO : ANSWER_YES;
}

static void ask(void *unused, const Prompt *prompt, Answer *answer)
{
    (void)unused;
    terminal_clear_progress();
    has_asked = true;
    wrap_print(stderr, "\n%s: %s\n", prompt->title, prompt->text);
    if (prompt->kind == PROMPT_LOAD) {
        ask_text(prompt,
                 prompt->optional ? "Load it, then scan its serial or press Enter: "
                                  : "Load it, then press Enter: ",
                 answer);
    } else if (prompt->kind == PROMPT_COSMETIC) {
        ask_cosmetic(prompt, answer);
    } else if (prompt->kind == PROMPT_PATTERN) {
        ask_pattern(prompt, answer);
    } else if (prompt->kind == PROMPT_VALUE) {
        ask_value(prompt, answer);
    } else if (prompt->kind == PROMPT_OCCUPIED) {
        ask_occupied(prompt, answer);
    } else if (prompt->kind == PROMPT_AUDIT) { /* The usual pass keys must not skip an audit. */
        bool stops = keyboard_key(prompt, "y", "[y] Go on  [q] Stop") == 'q';
        answer->kind = stops ? ANSWER_STOP : ANSWER_YES;
    } else {
        int key =
            keyboard_key(prompt, prompt->kind == PROMPT_DO ? "y " : "yn",
                         prompt->kind == PROMPT_DO      ? "[y] Done  [q] Stop"
                         : prompt->kind == PROMPT_RETRY ? "Test the unit again? [y] Yes  [n] No"
                                                        : "[y] Yes  [n] No  [q] Stop");
        answer->kind = key == 'q' ? ANSWER_STOP : key == 'n' ? ANSWER_NO : ANSWER_YES;
    }
}

static void tell(void *unused, const Notice *notice)
{
    (void)unused;
    static const char *const sockets[] = {
        "The socket is safe to touch.", "The socket is LIVE. Do not touch the unit.",
        "The picture was blanked to spare the glass. Any answer shows it again."};
    const Measurement *m = notice->measurement;
    if (notice->kind == NOTICE_SOCKET)
        output_watch(STDERR_FILENO, notice->socket);
    if (notice->kind >= NOTICE_WARNING) {
        terminal_clear_progress();
        wrap_print(stderr, "%s%s\n",
                   notice->kind == NOTICE_WARNING ? "Warning: "
                   : notice->kind == NOTICE_ALARM ? "ALARM: "
                                                  : "",
                   notice->text);
    } else if (has_asked && notice->kind == NOTICE_SOCKET) {
        wrap_print(stderr, "%s\n", sockets[notice->socket]);
    } else if (has_asked && m) {
        g_autofree char *limits = measurement_limits(m->min, m->max, m->unit);
        wrap_print(stderr, "  %-11s %s (%s)%s\n", m->name, QUANTITY(m->value, m->unit), limits,
                   m->result == RESULT_FAIL ? "  FAIL" : "");
    } else if (has_asked && notice->kind == NOTICE_LID_OPEN) {
        wrap_print(stderr, "%s.\n", notice->text);
    }
}

Operator terminal_operator(void)
{
    return (Operator){.ask = ask, .tell = tell, .is_piped = !isatty(STDIN_FILENO)};
}

bool terminal_has_person(void)
{
    return isatty(STDIN_FILENO) && isatty(STDERR_FILENO);
}

static bool is_not_stopped(void *unused)
{
    (void)unused;
    return !stop_requested();
}

char *terminal_read_line(void)
{
    return keyboard_line(&(Prompt){.idle = is_not_stopped});
}

bool terminal_ask_inspector(char **name, GError **error)
{
    for (;;) {
        g_autoptr(GError) mistake = NULL;
        wrap_print(stderr, "Inspector's name, for the records (Enter for none): ");
        g_autofree char *line = terminal_read_line();
        if (!line) {
            fputc('\n', stderr);
            return qc_fail(error, QC_ERROR_ABORTED, "%s", _("Stopped by the operator."));
        }
        if (!line[strspn(line, " ")])
            return true;
        if (scan_check_name(line, _("inspector's name"), &mistake)) {
            *name = text_trim(line);
            return true;
        }
        wrap_print(stderr, "%s\n", mistake->message);
    }
}

static void show_progress(const Lot *lot)
{
    int done = lot->tally.tested;
    int total = sampling_size(&lot->plans);
    bool is_terminal = isatty(STDERR_FILENO);
    if (!is_terminal && (!done || done % PROGRESS_EVERY))
        return;
    g_autoptr(GString) line = g_string_new(NULL);
    if (total)
        g_string_append_printf(line, "%d of %d", done, total);
    else
        g_string_append_printf(line, "%d tested, %d passed", done, lot->tally.passed);
    ROWS_EACH (Plan, plan, &lot->plans)
        g_string_append_printf(line, "  %s %d (Ac %d)", class_title(plan->defect_class),
                               plan->defectives, plan->ac);
    /* A line can be erased only if it leaves the terminal's last column free. */
    int width = wrap_width_of(stderr);
    int room = width ? width - 1 - wrap_columns(line->str) : G_MAXINT;
    int cells = total && is_terminal ? MIN(BAR_CELLS, room - 1) : 0;
    if (cells > 0)
        g_string_prepend_c(line, ' ');
    for (int cell = cells - 1; cell >= 0; cell--)
        g_string_prepend(line, cell * total < done * cells ? "█" : "░");
    bar_is_shown = is_terminal && !has_asked && room >= 0;
    wrap_print(stderr, "%s%s", line->str, bar_is_shown ? "" : "\n");
}

void terminal_show_unit(const Unit *unit, const Lot *lot)
{
    if (!lot)
        return;
    terminal_clear_progress();
    g_autofree char *found = unit_describe(unit);
    if (unit->verdict != VERDICT_PASS || has_asked)
        wrap_print(stderr, "%s %s%s%s\n", unit->serial, verdict_names[unit->verdict],
                   *found ? ": " : "", found);
    show_progress(lot);
}
