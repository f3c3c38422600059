#include "ui/cli/keyboard.h"

#include "base/clock.h"
#include "base/limits.h"
#include "base/text.h"
#include "base/wrap.h"

#include <poll.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

enum { POLL_MS = 50, SHORTEST_SCAN = 2 };
/* The idle callback may take a USB round trip, so it is called for each block and not each byte. */
enum { BLOCK_BYTES = 64 * 1024 };
/* Takes the place of a zero byte, or of the end of a line that is too long. No answer holds it. */
#define UNREADABLE '\x01'
typedef enum { INPUT_ARRIVED, INPUT_ENDED, INPUT_READY } InputEvent;
/*
 * A key is a single keypress if nothing follows within ALONE_SECONDS. Typing has ended after a
 * pause of TYPING_SECONDS.
 */
#define ALONE_SECONDS 0.08
#define TYPING_SECONDS 1.0
/* A pass key that comes again this soon is a bounce, and would pass a picture that nobody has seen.
 */
#define BOUNCE_SECONDS 0.3

#define PASSING_KEYS "py "
#define FAILING_KEYS "123456fn"

static bool keys_were_asked; /* A key was prompted for since the last line of text. */
static char *early_scan;     /* The last scan that arrived during a prompt for a key. */

/* Input that has been read from standard input, of which the bytes from @next on are unused. */
static struct {
    char bytes[BLOCK_BYTES];
    ssize_t next, size;
} unread;

static bool has_input(int wait_ms)
{
    return unread.next < unread.size ||
           poll(&(struct pollfd){STDIN_FILENO, POLLIN, 0}, 1, wait_ms) > 0;
}

static bool is_whole_line(const GString *text)
{
    return text->len && text->str[text->len - 1] == '\n';
}

/*
 * Appends the input that has already arrived to @text, up to the end of a line or of a block.
 * Returns false at the end of input.
 */
static bool read_arrived(GString *text)
{
    for (int count = 0; count < BLOCK_BYTES && !is_whole_line(text) && has_input(0); count++) {
        bool is_too_long = text->len > LIMIT_LINE_BYTES;
        if (unread.next >= unread.size) {
            /* Reading single bytes leaves the later lines for the next command of a script. */
            unread.size = read(STDIN_FILENO, unread.bytes, is_too_long ? BLOCK_BYTES : 1);
            unread.next = 0;
            if (unread.size <= 0)
                return false;
        }
        char byte = unread.bytes[unread.next++];
        if (is_too_long && byte != '\n')
            text->str[LIMIT_LINE_BYTES] = UNREADABLE;
        else
            g_string_append_c(text, byte ? byte : UNREADABLE);
    }
    return true;
}

/* Waits for input, and appends what arrives to @text. */
static InputEvent read_more(const Prompt *prompt, GString *text)
{
    while (!has_input(POLL_MS)) {
        if (!prompt->idle(prompt->data))
            return INPUT_ENDED;
        if (prompt->ready && prompt->ready(prompt->data))
            return INPUT_READY;
    }
    return read_arrived(text) && prompt->idle(prompt->data) ? INPUT_ARRIVED : INPUT_ENDED;
}

char *keyboard_line(const Prompt *prompt)
{
    g_autoptr(GString) line = g_string_new(NULL);
    InputEvent event = INPUT_ARRIVED;
    while (event == INPUT_ARRIVED && !is_whole_line(line))
        event = read_more(prompt, line);
    /* A last line needs no line end, but no line counts once the idle callback has failed. */
    if (event == INPUT_ENDED && (!line->len || is_whole_line(line) || !prompt->idle(prompt->data)))
        return NULL;
    return g_strndup(line->str, line->len - is_whole_line(line));
}

/* Appends input to @text until a line ends or nothing has arrived for @quiet_seconds. */
static void read_until_quiet(const Prompt *prompt, double quiet_seconds, GString *text)
{
    double last = clock_real();
    while (!is_whole_line(text) && prompt->idle(prompt->data)) {
        if (has_input(quiet_seconds > 0 ? POLL_MS / 2 : 0)) {
            if (!read_arrived(text))
                return;
            last = clock_real();
        } else if (clock_real() - last >= quiet_seconds) {
            return;
        }
    }
}

static bool is_only_keys(const char *text)
{
    return *text && !text[strspn(text, PASSING_KEYS "fnbo")];
}

static void keep_if_scan(const char *input)
{
    g_autofree char *text = g_utf8_validate(input, -1, NULL) ? text_trim(input) : NULL;
    if (text && g_str_has_suffix(input, "\n") && strlen(text) >= SHORTEST_SCAN &&
        !is_only_keys(text))
        text_set(&early_scan, text);
}

static void begin_single_keys(const struct termios *saved)
{
    struct termios raw = *saved;
    raw.c_lflag &= ~(tcflag_t)(ICANON | ECHO);
    raw.c_cc[VMIN] = 1;
    tcsetattr(STDIN_FILENO, TCSANOW, &raw);
}

/* Discards input typed before a prompt, so that it cannot answer the prompt. Keeps a scan. */
static void drop_earlier_input(const Prompt *prompt)
{
    for (bool more = true; more;) {
        g_autoptr(GString) text = g_string_new(NULL);
        read_until_quiet(prompt, 0, text);
        keep_if_scan(text->str);
        more = is_whole_line(text);
    }
}

/*
 * Returns the key that a burst of input represents, or 0. If a fail key and a pass key arrive
 * together, the fail key wins.
 */
static int key_of_burst(const GString *burst)
{
    char first = g_ascii_tolower(burst->str[0]);
    char second = g_ascii_tolower(burst->str[1]);
    if (burst->len == 1 || (burst->len == 2 && second == '\n'))
        return first;
    if (burst->len == 2 && strchr(FAILING_KEYS, first) && strchr(PASSING_KEYS, second))
        return first;
    return burst->len == 2 && strchr(PASSING_KEYS, first) && strchr(FAILING_KEYS, second) ? second
                                                                                          : 0;
}

static bool is_among(int key, const char *keys)
{
    return key == 'q' || (key > 0 && strchr(keys, key));
}

static bool is_bounce(int key, double pressed_at)
{
    static int last_key;
    static double last_at;
    bool is_repeat = key == last_key && pressed_at - last_at < BOUNCE_SECONDS;
    last_key = key;
    last_at = pressed_at;
    return is_repeat && strchr(PASSING_KEYS, key);
}

static int key_from_terminal(const Prompt *prompt, const char *keys)
{
    g_autoptr(GString) burst = g_string_new(NULL);
    if (read_more(prompt, burst) != INPUT_ARRIVED)
        return 'q';
    double pressed_at = clock_real();
    read_until_quiet(prompt, ALONE_SECONDS, burst);
    int key = key_of_burst(burst);
    if (is_among(key, keys))
        return is_bounce(key, pressed_at) ? 0 : key;
    /* A word is being typed, so none of its letters may count as an answer. */
    if (!is_among(key, PASSING_KEYS FAILING_KEYS))
        read_until_quiet(prompt, TYPING_SECONDS, burst);
    keep_if_scan(burst->str);
    return 0;
}

static int key_from_pipe(const Prompt *prompt)
{
    static const char *const words[] = {"pass", "yes",   "no",       "back",
                                        "quit", "flaws", "overrule", NULL};
    g_autofree char *line = keyboard_line(prompt);
    if (!line)
        return 'q';
    if (g_str_equal(line, " "))
        return ' ';
    g_strstrip(line);
    return strlen(line) == 1 || text_index(words, line) >= 0 ? g_ascii_tolower(line[0]) : 0;
}

int keyboard_key(const Prompt *prompt, const char *keys, const char *legend)
{
    struct termios saved;
    bool is_terminal = tcgetattr(STDIN_FILENO, &saved) == 0;
    if (is_terminal) {
        begin_single_keys(&saved);
        drop_earlier_input(prompt);
    }
    wrap_print(stderr, "%s\n", legend);
    int key = 0;
    while (!is_among(key = is_terminal ? key_from_terminal(prompt, keys) : key_from_pipe(prompt),
                     keys))
        wrap_print(stderr, "That answers nothing. Press one of the keys above, by itself.\n");
    if (is_terminal)
        tcsetattr(STDIN_FILENO, TCSANOW, &saved);
    keys_were_asked = true;
    return key;
}

static bool may_hold_stray_keys(const char *line, bool is_terminal)
{
    return is_only_keys(line) ? line[strspn(line, " ")] : is_terminal && line[0] == 'p';
}

char *keyboard_text(const Prompt *prompt, const char *invitation)
{
    struct termios saved;
    bool is_terminal = tcgetattr(STDIN_FILENO, &saved) == 0;
    bool follows_keys = keys_were_asked;
    keys_were_asked = false;
    if (is_terminal && follows_keys) {
        begin_single_keys(&saved);
        drop_earlier_input(prompt);
        tcsetattr(STDIN_FILENO, TCSANOW, &saved);
    }
    wrap_print(stderr, "%s", invitation);
    g_autofree char *line = prompt->kind == PROMPT_LOAD ? g_steal_pointer(&early_scan) : NULL;
    if (line && prompt->takes_early_scan) {
        fprintf(stderr, "%s\n", line);
        return g_steal_pointer(&line);
    }
    g_free(line);
    line = keyboard_line(prompt);
    /* A suspect serial is accepted if it is entered twice. */
    while (line && follows_keys && prompt->kind == PROMPT_LOAD &&
           may_hold_stray_keys(line, is_terminal)) {
        g_autofree char *unconfirmed = g_steal_pointer(&line);
        wrap_print(stderr,
                   "That may be a spare key. Scan the serial again, or press Enter for none: ");
        line = keyboard_line(prompt);
        if (g_strcmp0(line, unconfirmed) == 0 && !is_only_keys(line))
            break;
    }
    return g_steal_pointer(&line);
}
