#include "station/gauge/headings.h"

#include "base/text.h"

#include <string.h>

#define WORDS(...) ((const char *const[]){__VA_ARGS__, NULL})

/* Each field's headings, normalised by plain_words(), with the most certain match first. */
static const char *const *const headings[GAUGE_FIELD_COUNT] = {
    [GAUGE_PART] = WORDS("part", "parts", "partid", "零件", "零件编号", "零件号", "部件", "样品",
                         "样品编号", "样本", "样本编号", "样件", "样件编号", "工件", "樣品",
                         "sample", "sampleid", "sampleno", "samplenumber", "partno", "partnumber",
                         "serial", "serialno", "serialnumber", "序列号"),
    [GAUGE_OPERATOR] = WORDS("operator", "operators", "operatorname", "operatorid", "appraiser",
                             "操作员", "操作者", "操作人", "操作人员", "评价人", "测量人", "测量者",
                             "测量员", "测量人员", "作业员", "操作員", "inspector", "检验员"),
    [GAUGE_VALUE] = WORDS("value", "values", "measuredvalue", "测量值", "测定值", "实测值",
                          "測量值", "量測值", "数值", "值", "reading", "读数", "measurement",
                          "measurements", "测量", "测量结果", "response", "result", "结果"),
    [GAUGE_TRIAL] = WORDS("trial", "trialno", "replicate", "试验", "试验次数", "测量次数", "次数"),
    [GAUGE_QUANTITY] = WORDS("quantity", "characteristic", "parameter", "特性", "测量项目"),
    [GAUGE_UNIT] = WORDS("unit", "units", "单位"),
    [GAUGE_MIN] = WORDS("lsl", "lowerlimit", "下限", "规格下限"),
    [GAUGE_MAX] = WORDS("usl", "upperlimit", "上限", "规格上限"),
    [GAUGE_INSTRUMENT] = WORDS("instrument", "量具", "仪器"),
    [GAUGE_MODULE] = WORDS("module"),
    [GAUGE_SIMULATED] = WORDS("simulated"),
    [GAUGE_LEFT_OUT] = WORDS("excluded"),
};

const char *gauge_field_name(GaugeField field)
{
    return headings[field][0];
}

/* Returns the letters and digits of @text, up to the first bracket. */
static char *plain_words(const char *text)
{
    g_autofree char *key = text_key(text);
    GString *plain = g_string_new(NULL);
    for (const char *at = key; *at && !strchr("([", *at); at = g_utf8_next_char(at))
        if (g_unichar_isalnum(g_utf8_get_char(at)))
            g_string_append_unichar(plain, g_utf8_get_char(at));
    return g_string_free(plain, FALSE);
}

GaugeField gauge_heading_field(const char *heading, int *rank)
{
    g_autofree char *plain = plain_words(heading);
    for (GaugeField field = 0; field < GAUGE_FIELD_COUNT; field++)
        if ((*rank = text_index(headings[field], plain)) >= 0)
            return field;
    bool numbered = g_ascii_isdigit(plain[strcspn(plain, "0123456789")]);
    return numbered && g_regex_match_simple(
                           "^((trial|reading|value|试验|测量值?)[0-9]+|第[0-9]+次)$", plain, 0, 0)
               ? GAUGE_ONE_TRIAL
               : GAUGE_UNKNOWN;
}

char *gauge_heading_unit(const char *heading)
{
    g_autofree char *plain = g_utf8_normalize(heading, -1, G_NORMALIZE_ALL_COMPOSE);
    g_auto(GStrv) pieces = g_strsplit_set(plain, "([])", 3);
    return text_trim(g_strv_length(pieces) > 1 ? pieces[1] : "");
}

bool gauge_cell_is_summary(const char *cell)
{
    g_autofree char *plain = plain_words(cell);
    return text_index(WORDS("total", "grandtotal", "sum", "average", "mean", "range", "合计",
                            "总计", "平均", "平均值", "均值", "极差"),
                      plain) >= 0;
}
