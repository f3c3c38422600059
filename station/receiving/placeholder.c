#include "station/receiving/placeholder.h"

#include "base/text.h"

/* "N/T" is ECIA's mark for "not traceable", and Odoo writes "False" for an empty field. */
static const char *const words[] = {
    "n/a",  "n.a.", "n.a",   "na",   "n/t",     "tbd",     "t.b.d.",    "tba", "null", "(null)",
    "nil",  "none", "false", "nan",  "unknown", "(blank)", "-",         "--",  "---",  "–",
    "—",    "——",   "?",     "k.a.", "ohne",    "keine",   "unbekannt", "无",  "無",   "暂无",
    "暫無", "没有", "待定",  "未知", "不适用",  "同上",    NULL};

bool is_placeholder(const char *text)
{
    g_autofree char *key = text_key(text);
    return g_strv_contains(words, key);
}
