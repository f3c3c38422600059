#include "base/ini.h"

#include "base/limits.h"
#include "base/text.h"

#include <string.h>

struct Ini {
    char *name, *source;
    GKeyFile *file;
    GPtrArray *entries;
    GHashTable *places; /* Maps "group" or "group\nkey" to its IniEntry. */
    GHashTable *asked;  /* The places that a getter has asked for. */
    GPtrArray *strings, *lists;
    const char *group, *left_group;
    GError *error;
    bool error_is_missing_key;
};

static const char *keep(Ini *ini, char *text)
{
    g_ptr_array_add(ini->strings, text);
    return text;
}

static const char *const *keep_list(Ini *ini, char **list)
{
    list = list ? list : g_new0(char *, 1);
    g_ptr_array_add(ini->lists, list);
    return (const char *const *)list;
}

static char *place(const char *group, const char *key)
{
    return g_strconcat(group, key ? "\n" : NULL, key, NULL);
}

static char *clean_name(const char *text, size_t size)
{
    g_autofree char *raw = g_strndup(text, size);
    return g_strdelimit(text_key(raw), "_", '-');
}

static IniEntry *add_entry(Ini *ini, const char *key, int number, GError **error)
{
    g_autofree char *where = place(ini->group, key);
    const IniEntry *first = g_hash_table_lookup(ini->places, where);
    if (first) {
        qc_set_error(error, QC_ERROR_INPUT, _("%s:%d: \"%s\" was already given on line %d."),
                     ini->name, number, key ? key : ini->group, first->line);
        return NULL;
    }
    IniEntry *entry = g_new(IniEntry, 1);
    *entry = (IniEntry){.group = ini->group, .key = key, .file = ini->name, .line = number};
    g_ptr_array_add(ini->entries, entry);
    g_hash_table_insert(ini->places, g_steal_pointer(&where), entry);
    return entry;
}

/* Lines are parsed here because GKeyFile gives no line numbers and accepts repeated keys. */
static IniEntry *add_line(Ini *ini, const char *line, int number, const char *verbatim,
                          GError **error)
{
    const char *equals = strchr(line, '=');
    bool is_group = line[0] == '[' && g_str_has_suffix(line, "]");
    if (!is_group && (!equals || !ini->group)) {
        qc_set_error(
            error, QC_ERROR_INPUT,
            _("%s:%d: expected \"[section]\", or \"key = value\" under one, not \"%.60s\"."),
            ini->name, number, line);
        return NULL;
    }
    const char *name = keep(ini, is_group ? clean_name(line + 1, strlen(line) - 2)
                                          : clean_name(line, (size_t)(equals - line)));
    if (!*name || strpbrk(name, "[]=") || !text_check(name, "name", LIMIT_NAME_CHARS, NULL)) {
        qc_set_error(error, QC_ERROR_INPUT, _("%s:%d: \"%.60s\" is not a valid name."), ini->name,
                     number, name);
        return NULL;
    }
    if (!is_group) {
        g_autofree char *value = text_trim(equals + 1);
        g_key_file_set_value(ini->file, ini->group, name, value);
        return add_entry(ini, name, number, error);
    }
    bool is_block = verbatim && g_str_has_prefix(name, verbatim) && name[strlen(verbatim)] == ' ';
    ini->group = is_block ? verbatim : name;
    /* GKeyFile creates a group only when a key is set, so set a dummy key and remove it. */
    g_key_file_set_value(ini->file, ini->group, "-", "");
    g_key_file_remove_key(ini->file, ini->group, "-", NULL);
    IniEntry *entry = add_entry(ini, is_block ? name + strlen(verbatim) + 1 : NULL, number, error);
    if (entry)
        entry->is_block = is_block;
    return entry;
}

/* A heading like "[bus spi4]" ends a block. Pasted bytes ("[0xAE, 0xD5]", "[AE D5]") do not. */
static bool ends_block(const char *text)
{
    g_autofree char *line = text_trim(text);
    return *line == '[' && g_regex_match_simple("^\\[\\s*[A-Za-z]{3,}(\\s.*)?\\]$", line, 0, 0);
}

/* Stores the body of the block whose heading is lines[0]. Returns the number of body lines. */
static int add_block(Ini *ini, const IniEntry *entry, char **lines, GString *text)
{
    g_autoptr(GString) value = g_string_new(NULL);
    int count = 0;
    while (lines[count + 1] && !ends_block(lines[count + 1]))
        g_string_append_printf(value, "\n%s", lines[++count]);
    g_key_file_set_value(ini->file, entry->group, entry->key, value->str);
    g_string_append_printf(text, "%s\n", value->len ? value->str + 1 : "");
    return count;
}

static bool add_lines(Ini *ini, char **lines, const char *verbatim, GError **error)
{
    for (int i = 0; lines[i]; i++)
        if (strlen(lines[i]) > LIMIT_LINE_BYTES)
            return qc_fail(error, QC_ERROR_INPUT,
                           _("%s:%d: the line is over the limit of %d bytes."), ini->name, i + 1,
                           LIMIT_LINE_BYTES);
    g_autoptr(GString) text = g_string_new(NULL);
    for (int i = 0; lines[i]; i++) {
        g_autofree char *line = text_trim(lines[i]);
        if (*line)
            g_string_append_printf(text, "%s\n", line);
        if (!*line || *line == '#' || *line == ';')
            continue;
        IniEntry *entry = add_line(ini, line, i + 1, verbatim, error);
        if (!entry)
            return false;
        if (entry->is_block)
            i += add_block(ini, entry, lines + i, text);
        entry->text = keep(ini, g_strchomp(g_strdup(text->str)));
        g_string_truncate(text, 0);
    }
    return true;
}

Ini *ini_parse_blocks(const char *text, const char *name, const char *group, GError **error)
{
    g_autoptr(Ini) ini = g_new0(Ini, 1);
    ini->name = g_strdup(name);
    ini->source = g_strdup(text);
    ini->file = g_key_file_new();
    ini->entries = g_ptr_array_new_with_free_func(g_free);
    ini->places = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    ini->asked = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    ini->strings = g_ptr_array_new_with_free_func(g_free);
    ini->lists = g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev);
    g_auto(GStrv) lines = g_strsplit_set(text, "\n", -1);
    return add_lines(ini, lines, keep(ini, g_strdup(group)), error) ? g_steal_pointer(&ini) : NULL;
}

Ini *ini_parse(const char *text, const char *name, GError **error)
{
    return ini_parse_blocks(text, name, NULL, error);
}

Ini *ini_load(const char *path, GError **error)
{
    g_autofree char *text = text_read_file(path, LIMIT_INI_BYTES, NULL, error);
    return text ? ini_parse(text, path, error) : NULL;
}

void ini_free(Ini *ini)
{
    if (!ini)
        return;
    g_free(ini->name);
    g_free(ini->source);
    g_key_file_unref(ini->file);
    g_hash_table_unref(ini->places);
    g_ptr_array_unref(ini->entries);
    g_hash_table_unref(ini->asked);
    g_ptr_array_unref(ini->strings);
    g_ptr_array_unref(ini->lists);
    g_clear_error(&ini->error);
    g_free(ini);
}

const char *ini_source(const Ini *ini)
{
    return ini->source;
}

const char *ini_name(const Ini *ini)
{
    return ini->name;
}

bool ini_enter(Ini *ini, const char *group)
{
    ini->group = keep(ini, g_strdup(group));
    g_hash_table_add(ini->asked, place(group, NULL));
    return g_key_file_has_group(ini->file, group);
}

bool ini_enter_named(Ini *ini, const char *kind, const char *name)
{
    g_autofree char *group = g_strconcat(kind, " ", name, NULL);
    return ini_enter(ini, group);
}

const char *const *ini_named_groups(Ini *ini, const char *kind)
{
    g_auto(GStrv) groups = g_key_file_get_groups(ini->file, NULL);
    g_autofree char *prefix = g_strconcat(kind, " ", NULL);
    g_autoptr(GStrvBuilder) names = g_strv_builder_new();
    for (char **group = groups; *group; group++)
        if (g_str_has_prefix(*group, prefix))
            g_strv_builder_add(names, *group + strlen(prefix));
    return keep_list(ini, g_strv_builder_end(names));
}

const char *const *ini_keys(Ini *ini)
{
    return keep_list(ini, g_key_file_get_keys(ini->file, ini->group, NULL, NULL));
}

const GPtrArray *ini_entries(const Ini *ini)
{
    return ini->entries;
}

const IniEntry *ini_entry(const Ini *ini, const char *group, const char *key)
{
    g_autofree char *where = place(group, key);
    return g_hash_table_lookup(ini->places, where);
}

void ini_set_origin(Ini *ini, const IniEntry *origin)
{
    g_autofree char *where = place(origin->group, origin->key);
    IniEntry *entry = g_hash_table_lookup(ini->places, where);
    entry->file = keep(ini, g_strdup(origin->file));
    entry->line = origin->line;
}

/* Returns "file:line" for the key, or for its group's heading if the key is absent. */
static char *locate(const Ini *ini, const char *group, const char *key, int lines_down)
{
    const IniEntry *entry = ini_entry(ini, group, key);
    entry = entry ? entry : ini_entry(ini, group, NULL);
    if (!entry)
        return g_strdup(ini->name);
    int line = entry->line + lines_down;
    return g_str_equal(entry->file, ini->name)
               ? g_strdup_printf("%s:%d", ini->name, line)
               : g_strdup_printf(_("%s builds on %s:%d"), ini->name, entry->file, line);
}

void ini_reject_within(Ini *ini, const char *key, int lines_down, const char *cause)
{
    g_autofree char *at = locate(ini, ini->group, key, lines_down);
    qc_set_error(&ini->error, QC_ERROR_INPUT, "%s: [%s]%s%s: %s", at, ini->group, key ? " " : "",
                 key ? key : "", cause);
}

void ini_reject(Ini *ini, const char *key, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    g_autofree char *cause = g_strdup_vprintf(format, args);
    va_end(args);
    ini_reject_within(ini, key, 0, cause);
}

bool ini_has(Ini *ini, const char *key)
{
    g_hash_table_add(ini->asked, place(ini->group, key));
    return g_key_file_has_key(ini->file, ini->group, key, NULL);
}

const char *ini_text_or(Ini *ini, const char *key, const char *fallback)
{
    return ini_has(ini, key) ? keep(ini, g_key_file_get_value(ini->file, ini->group, key, NULL))
                             : fallback;
}

const char *ini_text(Ini *ini, const char *key)
{
    const char *text = ini_text_or(ini, key, "");
    if (!*text) {
        if (!ini->error)
            ini->error_is_missing_key = true;
        ini_reject(ini, key, _("this key is missing or empty. Add it."));
    }
    return text;
}

static void reject_with(Ini *ini, const char *key, GError *cause)
{
    ini_reject(ini, key, "%s", cause->message);
    g_error_free(cause);
}

double ini_quantity(Ini *ini, const char *key, const char *unit)
{
    double value = 0;
    GError *cause = NULL;
    if (!quantity_parse(ini_text(ini, key), unit, &value, &cause))
        reject_with(ini, key, cause);
    else if (value < 0)
        ini_reject(ini, key, _("the value cannot be negative."));
    return MAX(value, 0);
}

double ini_quantity_or(Ini *ini, const char *key, const char *unit, double fallback)
{
    return ini_has(ini, key) ? ini_quantity(ini, key, unit) : fallback;
}

Range ini_range(Ini *ini, const char *key, const char *unit)
{
    Range range = {0, 0};
    GError *cause = NULL;
    if (!quantity_parse_range(ini_text(ini, key), unit, &range, &cause))
        reject_with(ini, key, cause);
    return range;
}

int ini_int(Ini *ini, const char *key, int min, int max)
{
    int value = min;
    GError *cause = NULL;
    if (!text_to_int(ini_text(ini, key), "value", min, max, &value, &cause))
        reject_with(ini, key, cause);
    return value;
}

int ini_int_or(Ini *ini, const char *key, int min, int max, int fallback)
{
    return ini_has(ini, key) ? ini_int(ini, key, min, max) : fallback;
}

static int choose(Ini *ini, const char *key, const char *const *names, const char *name)
{
    int index = 0;
    GError *cause = NULL;
    if (!text_choose(names, name, "value", &index, &cause))
        reject_with(ini, key, cause);
    return index;
}

int ini_choice(Ini *ini, const char *key, const char *const *names)
{
    return choose(ini, key, names, ini_text(ini, key));
}

int ini_choice_or(Ini *ini, const char *key, const char *const *names, int fallback)
{
    return ini_has(ini, key) ? ini_choice(ini, key, names) : fallback;
}

unsigned ini_choices_or(Ini *ini, const char *key, const char *const *names, unsigned fallback)
{
    if (!ini_has(ini, key))
        return fallback;
    const char *text = ini_text(ini, key);
    if (g_ascii_strcasecmp(text, "all") == 0)
        return (1U << g_strv_length((char **)names)) - 1;
    g_auto(GStrv) items = text_split(text, ",; ");
    unsigned bits = 0;
    for (char **item = items; *item; item++)
        bits |= 1U << choose(ini, key, names, *item);
    if (!bits)
        ini_reject(ini, key, _("the list is empty."));
    return bits;
}

bool ini_flag_or(Ini *ini, const char *key, bool fallback)
{
    static const char *const words[] = {"no", "yes", "false", "true", NULL};
    return ini_choice_or(ini, key, words, fallback) % 2 == 1;
}

void ini_check_format(Ini *ini, int newest)
{
    int format = ini_int_or(ini, "format", 1, G_MAXINT, 1);
    if (format > newest)
        ini_reject(ini, "format", _("format %d is from a newer oledqc. Upgrade this one."), format);
}

void ini_skip_group(Ini *ini, const char *group)
{
    ini->left_group = group;
}

bool ini_failed(const Ini *ini)
{
    return ini->error != NULL;
}

bool ini_ok(const Ini *ini, GError **error)
{
    return !ini->error || qc_fail(error, QC_ERROR_INPUT, "%s", ini->error->message);
}

static int compare_names(const void *a, const void *b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

/* Returns the advice for an unknown name. The valid @keys are listed if there are only a few. */
static char *advice_for_unknown_name(const GPtrArray *keys)
{
    enum { KEYS_LISTED = 12 };
    g_autofree char *list = keys && keys->len <= KEYS_LISTED ? text_join(keys, ", ") : NULL;
    return list ? g_strdup_printf(_("Correct it or remove it. The keys here: %s."), list)
                : g_strdup(_("Correct it or remove it."));
}

static bool was_asked(const Ini *ini, const char *group, const char *key, GError **error)
{
    g_autofree char *where = place(group, key);
    if (g_hash_table_contains(ini->asked, where))
        return true;
    g_autofree const char **asked = (const char **)g_hash_table_get_keys_as_array(ini->asked, NULL);
    g_autofree char *prefix = key ? place(group, "") : g_strdup("");
    g_autoptr(GPtrArray) known = g_ptr_array_new();
    for (const char **name = asked; *name; name++)
        if (g_str_has_prefix(*name, prefix) && !strchr(*name + strlen(prefix), '\n'))
            g_ptr_array_add(known, (char *)*name + strlen(prefix));
    g_ptr_array_sort(known, compare_names);
    g_autofree char *advice = advice_for_unknown_name(key ? known : NULL);
    g_ptr_array_add(known, NULL);
    const char *nearest = text_nearest((const char *const *)known->pdata, key ? key : group);
    g_autofree char *fix =
        nearest ? g_strdup_printf(_("Did you mean \"%s\"?"), nearest) : g_strdup(advice);
    g_autofree char *at = locate(ini, group, key, 0);
    if (key)
        return qc_fail(error, QC_ERROR_INPUT, _("%s: [%s] %s: unknown key. %s"), at, group, key,
                       fix);
    return qc_fail(error, QC_ERROR_INPUT, _("%s: [%s]: unknown section. %s"), at, group, fix);
}

bool ini_finish(Ini *ini, GError **error)
{
    /* A missing key is usually a mistyped key, so report any unknown name first. */
    if (!ini->error || ini->error_is_missing_key) {
        g_auto(GStrv) groups = g_key_file_get_groups(ini->file, NULL);
        for (char **group = groups; *group; group++) {
            if (g_strcmp0(*group, ini->left_group) == 0)
                continue;
            if (!was_asked(ini, *group, NULL, error))
                return false;
            g_auto(GStrv) keys = g_key_file_get_keys(ini->file, *group, NULL, NULL);
            for (char **key = keys; *key; key++)
                if (!was_asked(ini, *group, *key, error))
                    return false;
        }
    }
    return ini_ok(ini, error);
}
