#include "ui/cli/handler.h"

#include "base/limits.h"
#include "base/text.h"
#include "station/lots/lot_json.h"
#include "ui/cli/keyboard.h"
#include "ui/cli/output_watch.h"

#include <json-glib/json-glib.h>
#include <string.h>
#include <unistd.h>

static JsonOut begin(const char *event)
{
    JsonOut json = {.out = stdout, .one_line = true};
    out_object(&json, NULL);
    out_text(&json, "event", event);
    return json;
}

static void finish(JsonOut *json, const Lot *lot)
{
    if (lot) {
        out_object(json, "lot");
        lot_write_json_fields(lot, json);
        out_object_end(json);
    }
    out_object_end(json);
    fflush(stdout);
}

static void send_event(const char *event, const char *message)
{
    JsonOut json = begin(event);
    if (message)
        out_text(&json, "message", message);
    finish(&json, NULL);
}

static const char *string_member(JsonObject *object, const char *name)
{
    JsonNode *node = json_object_get_member(object, name);
    return node && JSON_NODE_HOLDS_VALUE(node) ? json_node_get_string(node) : NULL;
}

/*
 * Returns whether @line is exactly one JSON object. json-glib alone would also accept comments,
 * single quotes, and several values in a row, some of which it drops.
 */
static bool is_one_object(const char *line)
{
    const char *at = line + strspn(line, " \t\r");
    int depth = 0;
    for (bool quoted = false; *at && (depth || *at == '{'); at++) {
        if (quoted && *at == '\\' && at[1])
            at++;
        else if (*at == '"')
            quoted = !quoted;
        else if (!quoted && strchr("'/#", *at))
            return false;
        else if (!quoted && strchr("{}", *at) && !(depth += *at == '{' ? 1 : -1))
            return at[1] == '\0';
    }
    return false;
}

bool handler_parse(const char *line, HandlerCommand *command, char **serial, GError **error)
{
    static const char *const commands[] = {"start", "status", "stop", NULL};
    if (strlen(line) > LIMIT_LINE_BYTES)
        return qc_fail(error, QC_ERROR_INPUT, "The line is over the limit of %d bytes.",
                       LIMIT_LINE_BYTES);
    g_autoptr(JsonParser) parser = json_parser_new();
    JsonNode *root = is_one_object(line) && json_parser_load_from_data(parser, line, -1, NULL)
                         ? json_parser_get_root(parser)
                         : NULL;
    JsonObject *request = root && JSON_NODE_HOLDS_OBJECT(root) ? json_node_get_object(root) : NULL;
    const char *word = request ? string_member(request, "command") : NULL;
    int index = 0;
    if (!word)
        return qc_fail(
            error, QC_ERROR_INPUT,
            "Send one JSON object a line, such as {\"command\": \"start\", \"serial\": \"A001\"}.");
    if (json_object_has_member(request, "serial") &&
        !json_object_get_null_member(request, "serial") && !string_member(request, "serial"))
        return qc_fail(error, QC_ERROR_INPUT, "The serial must be a JSON string.");
    if (!text_choose(commands, word, "command", &index, error))
        return false;
    *command = (HandlerCommand)index;
    *serial = g_strdup(string_member(request, "serial"));
    return true;
}

static void wait_for_start(const Lot *lot, const Prompt *prompt, Answer *answer)
{
    send_event("ready", NULL);
    for (;;) {
        g_autofree char *line = keyboard_line(prompt);
        g_autoptr(GError) mistake = NULL;
        HandlerCommand command = HANDLER_STOP;
        answer_clear(answer);
        if (line && !*g_strchomp(line))
            continue;
        if (line && !handler_parse(line, &command, &answer->text, &mistake)) {
            send_event("error", mistake->message);
        } else if (command == HANDLER_STATUS) {
            JsonOut json = begin("status");
            finish(&json, lot);
        } else {
            answer->kind = command == HANDLER_START ? ANSWER_YES : ANSWER_STOP;
            return;
        }
    }
}

static void ask(void *lot, const Prompt *prompt, Answer *answer)
{
    /*
     * No person is present to reseat a unit or confirm that the socket is occupied, so a unit that
     * makes no contact ends as an error.
     */
    if (prompt->kind == PROMPT_LOAD)
        wait_for_start(*(Lot **)lot, prompt, answer);
    else
        answer->kind = prompt->kind == PROMPT_DO ? ANSWER_YES : ANSWER_NO;
}

static void tell(void *unused, const Notice *notice)
{
    (void)unused;
    if (notice->kind == NOTICE_SOCKET)
        output_watch(STDOUT_FILENO, notice->socket);
    if (notice->kind >= NOTICE_WARNING)
        send_event(notice->kind == NOTICE_WARNING ? "warning"
                   : notice->kind == NOTICE_ALARM ? "alarm"
                                                  : "error",
                   notice->text);
}

Operator handler_operator(Lot **lot)
{
    return (Operator){.ask = ask, .data = lot, .tell = tell, .is_machine = true, .is_piped = true};
}

void handler_show_unit(const Unit *unit, const Lot *lot)
{
    (void)lot;
    JsonOut json = begin("result");
    out_text(&json, "serial", unit->serial);
    out_text(&json, "verdict", verdict_names[unit->verdict]);
    unit_write_json(unit, "unit", &json);
    finish(&json, NULL);
}

void handler_end(const Lot *lot, const GError *failure)
{
    JsonOut json = begin("end");
    out_text(&json, "message", failure ? failure->message : NULL);
    finish(&json, lot);
}
