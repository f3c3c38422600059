#include "station/session/loading.h"

#include "base/text.h"
#include "station/receiving/scan.h"

#define LID_POLL_SECONDS 0.05
enum { POLLS_BETWEEN_REMINDERS = 200 };

/* Fifty random bits: unique across processes and computers without asking any of them. */
static char *new_serial(Db *db)
{
    static const char alphabet[] = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";
    char serial[] = "U-XXXXXXXXXX";
    do {
        for (size_t i = 2; i < sizeof serial - 1; i++)
            serial[i] = alphabet[g_random_int_range(0, sizeof alphabet - 1)];
    } while (serial_is_known(db, serial));
    return g_strdup(serial);
}

static bool lid_was_cycled(void *data)
{
    Session *session = data;
    bool closed = true;
    if (!fixture_lid_closed(session->fixture, &closed, NULL))
        return true; /* The next bridge call reports the error. */
    session->lid_was_open |= !closed;
    return closed && session->lid_was_open;
}

static bool wait_for_lid(Session *session, GError **error)
{
    bool closed = false;
    for (int polls = 0; fixture_lid_closed(session->fixture, &closed, error); polls++) {
        if (closed)
            return true;
        if (polls % POLLS_BETWEEN_REMINDERS == 0)
            operator_tell(&session->operator, NOTICE_LID_OPEN, _("Close the lid"));
        if (!fixture_wait(session->fixture, LID_POLL_SECONDS, error))
            break;
    }
    return false;
}

void loading_note_tested(Session *session, const Unit *unit)
{
    if (unit_has_verdict(unit) || session->operator.is_machine)
        g_clear_pointer(&session->held_serial, g_free);
    if (!unit_has_verdict(unit))
        return;
    text_set(&session->last_serial, unit->serial);
    fixture_forget_lid(session->fixture);
}

/*
 * Returns false if the lid switch shows that the previous unit, not @serial, must still be in the
 * socket.
 */
static bool could_be_in(Session *session, const char *serial)
{
    bool closed = true;
    if (session->bench->control_pin[CONTROL_LID] < 0 || !session->last_serial ||
        (serial && g_ascii_strcasecmp(serial, session->last_serial) == 0))
        return true;
    /* If reading the lid fails, the next bridge call reports the error. */
    return fixture_lid_was_opened(session->fixture) ||
           !fixture_lid_closed(session->fixture, &closed, NULL) || !closed;
}

static bool check_serial(const LoadRequest *load_request, const char *serial, GError **error)
{
    if (load_request->serial && g_ascii_strcasecmp(serial, load_request->serial) != 0)
        return qc_fail(error, QC_ERROR_INPUT, _("That is not the unit %s."), load_request->serial);
    /* A requested serial is already on record, so its format is not checked. */
    return (!serial || load_request->serial || scan_check_name(serial, _("serial"), error)) &&
           (!load_request->accept || load_request->accept(load_request->data, serial, error));
}

static bool ask_to_load(Session *session, const LoadRequest *load_request, bool lid_starts,
                        GError **error)
{
    g_auto(Answer) answer = {0};
    g_autofree char *text =
        session->held_serial ? g_strdup_printf(_("%s\nThe serial is %s, unless you scan another."),
                                               load_request->text, session->held_serial)
                             : g_strdup(load_request->text);
    Prompt prompt = {.kind = PROMPT_LOAD,
                     .seating = {load_request->number, session->recipe.bus, session->recipe.supply},
                     .place = load_request->place,
                     .place_index = load_request->place_index,
                     .title = load_request->title,
                     .text = text,
                     .profile = session->recipe.profile,
                     .optional = !load_request->serial,
                     .takes_early_scan = load_request->lid_starts,
                     .ready = lid_starts ? lid_was_cycled : NULL,
                     .data = session};
    session->lid_was_open = false;
    if (!operator_ask(&session->operator, session->fixture, &prompt, &answer, error))
        return false;
    g_autofree char *scanned = text_trim(answer.text ? answer.text : "");
    if (*scanned)
        text_set(&session->held_serial, scanned);
    return true;
}

char *loading_ask(Session *session, const LoadRequest *load_request, GError **error)
{
    bool is_machine = session->operator.is_machine;
    bool lid_starts = load_request->lid_starts;
    while (ask_to_load(session, load_request, lid_starts, error)) {
        g_autoptr(GError) refusal = NULL;
        const char *serial = session->held_serial ? session->held_serial : load_request->serial;
        bool accepted = check_serial(load_request, serial, &refusal);
        if (accepted && could_be_in(session, serial)) {
            if (!wait_for_lid(session, error))
                return NULL;
            return serial ? g_strdup(load_request->serial ? load_request->serial : serial)
                          : new_serial(session->db);
        }
        if (!accepted || is_machine)
            g_clear_pointer(&session->held_serial, g_free);
        lid_starts = load_request->lid_starts || (accepted && !is_machine);
        qc_set_error(
            &refusal, QC_ERROR_INPUT,
            _("The lid has stayed shut since %s was tested. Open it, and change the unit."),
            session->last_serial);
        operator_tell(&session->operator, NOTICE_REFUSAL, refusal->message);
    }
    return NULL;
}
