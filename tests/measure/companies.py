"""Made-up supplier names. Like real ones, they share their cities, trades and legal forms."""
import random

CITIES = ["Shenzhen", "Shenzhen", "Shenzhen", "Dongguan", "Guangzhou", "Suzhou", "Xiamen", "Shanghai"]
TRADES = ["Technology", "Electronics", "Optoelectronics", "Display", "Electronic Technology", "Components"]
LEGAL_FORMS = ["Co., Ltd.", "Ltd", "Limited", "Inc.", "GmbH", "Corp."]
SYLLABLES = [first + rest for first in "b ch d f g h j k l m n p r s sh t v w x y z".split()
             for rest in "a an ang ao e ei en i in ing o ong u un".split()]
CHINESE_LETTERS = "华显晶维信诺天马京东方光电创联鑫宏达盛科瑞安博金海新中永恒泰明智德隆源兴丰利通嘉美亚星辉腾飞龙凯润航宇佳"


def new_name(chance):
    brand = "".join(chance.choices(SYLLABLES, k=chance.choice((2, 3, 3)))).title()
    trade = f"{chance.choice(TRADES)} {chance.choice(LEGAL_FORMS)}"
    chinese = (chance.choice(["深圳市", "东莞市", "苏州", "厦门"]) + "".join(chance.choices(CHINESE_LETTERS, k=3))
               + chance.choice(["科技", "电子", "光电"]) + "有限公司")
    return chance.choices([f"{chance.choice(CITIES)} {brand} {trade}", f"{brand} {trade}", chinese], (5, 3, 2))[0]


def variant(chance, name):
    """The name without its last word, with a letter left out, or with two letters swapped."""
    at = chance.randrange(1, len(name) - 2)
    return chance.choice([name.rsplit(" ", 1)[0], name[:at] + name[at + 1:],
                          name[:at] + name[at + 1] + name[at] + name[at + 2:]])


def company_names(count):
    """About one name in ten is a variant of another. No two differ only in case or spacing."""
    chance = random.Random(1)
    names = {}
    while len(names) < count:
        name = new_name(chance)
        for each in [name, variant(chance, name)] if chance.random() < 0.1 else [name]:
            names[" ".join(each.casefold().split())] = each
    return list(names.values())[:count]
