#include "station/suppliers/similarity.h"
#include "tests/unit/unit.h"

static void assert_nearness(const char *const pair[2], bool near)
{
    g_autofree char *one = similarity_key(pair[0]);
    g_autofree char *other = similarity_key(pair[1]);
    if (similarity_is_close(one, other) != near || similarity_is_close(other, one) != near)
        fail_msg("%s and %s", pair[0], pair[1]);
}

TEST(spellings_of_one_company_are_near)
{
    const char *const pairs[][2] = {{"Acme", "Acme Ltd."},
                                    {"Acme Ltd", "ACME Co.,Ltd."},
                                    {"Acme", "Amce"},
                                    {"All Vision", "Allvision Inc"},
                                    {"Allvision", "Shenzhen Allvision Technology Co., Ltd."},
                                    {"Müller G.m.b.H. & Co. KG", "Mueller"},
                                    {"Société Écran", "Societe Ecran"},
                                    {"深圳市华显晶科技有限公司", "华显晶"},
                                    {"BOE", "BOE Group"}};
    for (size_t i = 0; i < G_N_ELEMENTS(pairs); i++)
        assert_nearness(pairs[i], true);
}

TEST(other_companies_are_not_near)
{
    const char *const pairs[][2] = {{"Acme Ltd", "Apex Ltd"},
                                    {"TME", "BOE"},
                                    {"Vision", "Allvision"},
                                    {"Shenzhen Acme", "Shenzhen Brightglass"},
                                    {"华显晶有限公司", "维信诺有限公司"},
                                    {"-", "?"}};
    for (size_t i = 0; i < G_N_ELEMENTS(pairs); i++)
        assert_nearness(pairs[i], false);
}
