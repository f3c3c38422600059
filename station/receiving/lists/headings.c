#include "station/receiving/lists/headings.h"

#include "base/text.h"

#include <string.h>

const char *const list_field_names[] = {"lot",    "part",      "quantity", "supplier",
                                        "po",     "date_code", "received", "movement",
                                        "status", "unit",      NULL};

/*
 * Known headings, normalised by heading_key(). They come from ERPNext, Odoo, SAP, Kingdee, DigiKey,
 * Mouser, LCSC and TME, and from what people commonly type.
 */
static const struct {
    HeadingMeaning meaning;
    const char *keys;
} headings[] = {
    {{LIST_LOT, 0},
     "lot lotno lotnr lotnumber lotid lotcode lotname lotserialnumber lotserialnumbername "
     "lotserial losseriennummer 批号 批號"},
    {{LIST_LOT, 1},
     "batch batchno batchnr batchnumber batchnum batchid batchcode lotbatch batchlot charg charge "
     "chargennummer chargennr losnummer numerpartii 批次 批次号"},
    {{LIST_LOT, 2},
     "supplierlot supplierlotno vendorlot supplierbatch vendorbatch manufacturerlot mfrlot "
     "lieferantencharge 供应商批号 生产批号"},
    {{LIST_LOT, 3}, "datecodelotno datecodelotcode"},

    {{LIST_PART, 0},
     "mpn manufacturerpartnumber manufacturepartnumber manufacturerpartno manufacturerpart "
     "mfrpartnumber mfrpartno mfrpart mfrno mfrpn mfgpartnumber mfgpn herstellerteilenummer "
     "symbolproducenta 规格型号 型号 厂家型号 商品型号"},
    {{LIST_PART, 1}, "part partno partnr partnumber pn module model"},
    {{LIST_PART, 2},
     "itemno itemnumber itemcode material materialnumber materialnummer matnr product productcode "
     "internalreference productinternalreference sku artikel artikelnummer artikelnr 料号 物料 "
     "物料编码 物料代码 物料编号 存货编码 品号"},
    {{LIST_PART, 3},
     "digikeypartnumber digikeypart dkpartnbr digikeypartno mouser mouserno mouserpartno "
     "mouserpartnumber lcscpartnumber "
     "lcscpart ordercode farnellpartnumber tmesymbol symboltme symbol supplierpartnumber "
     "customerpartnumber 商品编号"},
    {{LIST_PART, 4},
     "description desc materialdescription materialkurztext itemname productname "
     "productdisplayname bezeichnung 物料名称 "
     "存货名称 品名 规格"},
    {{LIST_PART, 5}, "item"},

    {{LIST_QUANTITY, RANK_RECEIVED},
     "qtyreceived receivedqty quantityreceived receivedquantity qtyrcvd rcvdqty qtyrecd grqty "
     "grquantity done qtydone quantitydone donequantity wemenge erhaltenemenge 实收数量 實收數量 "
     "收货数量 入库数量 实到数量"},
    {{LIST_QUANTITY, RANK_SHIPPED},
     "shipped qtyshipped shippedqty quantityshipped shippedquantity shipqty delivered qtydelivered "
     "deliveredqty quantitydelivered deliveredquantity qtyindeliverynote despatchedquantity "
     "liefermenge geliefertemenge 到货数量 送货数量 发货数量"},
    {{LIST_QUANTITY, RANK_PLAIN}, "quantity qty menge ilość 数量 數量"},
    {{LIST_QUANTITY, RANK_VAGUE},
     "lotsize qtyinunitofentry qtyinunofentry quantityinunitofentry qtyinune quantityinune "
     "mengeinerfassme erfmg acceptedquantity acceptedqty size pcs pieces count anzahl stückzahl"},
    {{LIST_QUANTITY, RANK_ORDERED},
     "ordered orderqty orderedqty qtyordered orderquantity orderedquantity quantityordered poqty "
     "poquantity demand bestellmenge 应收数量 订单数量 订购数量 采购数量"},

    {{LIST_SUPPLIER, 0}, "suppliername vendorname nameofsupplier nameofvendor 供应商名称"},
    {{LIST_SUPPLIER, 1}, "supplier vendor lieferant dostawca 供应商 供應商 供货单位"},
    {{LIST_SUPPLIER, 2}, "receivefrom kreditor lifnr cardname"},
    {{LIST_SUPPLIER, 3}, "manufacturer maker hersteller"},

    {{LIST_PO, 0},
     "po pono ponumber purchaseorder purchaseorderno purchaseordernumber purchasingdocument ebeln "
     "bestellung bestellnummer einkaufsbeleg 采购单号 采购订单 采购订单号"},
    {{LIST_PO, 1}, "order orderno ordernumber sourcedocument 订单号 订单编号 订单单号"},
    {{LIST_PO, 2}, "salesorder salesorderno 源单编号"},

    {{LIST_DATE_CODE, 0}, "datecode mfgdatecode 生产周期 日期代码"},
    {{LIST_DATE_CODE, 1}, "dc 周期"},

    {{LIST_RECEIVED, 0},
     "received receiveddate datereceived receivedon receiptdate effectivedate dateoftransfer "
     "wareneingangsdatum 收货日期 入库日期"},
    {{LIST_RECEIVED, 1}, "postingdate pstngdate budat buchungsdatum buchdat"},
    {{LIST_RECEIVED, 2}, "date datum 日期"},
    {{LIST_RECEIVED, 3}, "deliverydate lieferdatum 到货日期"},
    {{LIST_RECEIVED, 4}, "documentdate belegdatum 单据日期"},

    {{LIST_MOVEMENT, 0}, "movementtype movetype mvt bwart bewegungsart bwa"},

    {{LIST_STATUS, 0}, "作废状态"},
    {{LIST_STATUS, 1}, "status 单据状态"},

    {{LIST_UNIT, RANK_ENTRY_UNIT},
     "unitofentry entryunit eun une erfme eme erfassungsme erfassme erfassungsmengeneinheit"},
    {{LIST_UNIT, RANK_UNIT},
     "uom unitofmeasure unitofmeasurement productuom mengeneinheit masseinheit 库存单位 计量单位 "
     "計量單位"},
    {{LIST_UNIT, RANK_VAGUE_UNIT}, "unit um einheit me jm 单位 單位"},
    {{LIST_UNIT, RANK_BASE_UNIT},
     "bun baseunit baseuom baseunitofmeasure meins bme basisme basismengeneinheit stockuom "
     "基本单位 基本计量单位"},
    {{LIST_UNIT, RANK_OTHER_UNIT}, "oun orderunit bestellme bestellmengeneinheit 采购单位"},
};

/* Odoo and Kingdee prefix each line-item heading with the name of the line-item table. */
static const char *const line_tables[] = {"operations",   "detailedoperations", "stockmoves",
                                          "productmoves", "orderlines",         "明细信息"};

char *heading_key(const char *text)
{
    g_autofree char *folded = text_key(text);
    GString *key = g_string_new(NULL);
    for (const char *at = folded; *at; at = g_utf8_next_char(at))
        if (g_unichar_isalnum(g_utf8_get_char(at)))
            g_string_append_unichar(key, g_utf8_get_char(at));
    return g_string_free(key, FALSE);
}

static GHashTable *meanings(void)
{
    static GHashTable *table;
    if (g_once_init_enter(&table)) {
        GHashTable *filled = g_hash_table_new(g_str_hash, g_str_equal);
        for (size_t i = 0; i < G_N_ELEMENTS(headings); i++) {
            g_autofree char **keys = g_strsplit(headings[i].keys, " ", -1);
            for (char **key = keys; *key; key++)
                g_hash_table_insert(filled, *key, (void *)&headings[i].meaning);
        }
        g_once_init_leave(&table, filled);
    }
    return table;
}

static const HeadingMeaning *look_up(const char *heading)
{
    g_autofree char *key = heading_key(heading);
    const HeadingMeaning *meaning = g_hash_table_lookup(meanings(), key);
    for (size_t i = 0; !meaning && i < G_N_ELEMENTS(line_tables); i++)
        if (g_str_has_prefix(key, line_tables[i]))
            meaning = g_hash_table_lookup(meanings(), key + strlen(line_tables[i]));
    return meaning;
}

/* Reads "#" as "no": "Mfr. #" is the manufacturer's part number, but "Mfr." is the manufacturer. */
static const HeadingMeaning *look_up_as_number(const char *heading)
{
    g_auto(GStrv) pieces = g_strsplit(heading, "#", -1);
    g_autofree char *spelt = g_strjoinv("no", pieces);
    return strchr(heading, '#') ? look_up(spelt) : NULL;
}

/* H87 and C62 are the codes of UN/ECE Recommendation 20. */
bool unit_is_piece(const char *unit)
{
    static const char *const pieces[] = {
        "pcs",   "pc",  "pce", "piece", "pieces", "ea",   "each",  "unit",   "units", "nos", "item",
        "items", "h87", "c62", "st",    "stk",    "stck", "stück", "stueck", "szt",   "шт",  "个",
        "個",    "片",  "件",  "只",    "隻",     "块",   "塊",    "颗",     "顆",    "枚",  NULL};
    g_autofree char *plain = text_key(unit);
    if (g_str_has_suffix(plain, "(s)"))
        plain[strlen(plain) - strlen("(s)")] = '\0';
    g_auto(GStrv) words = text_split(plain, "()[].*: ");
    for (char **word = words; *word; word++)
        if (!g_strv_contains(pieces, *word))
            return false;
    return true;
}

/*
 * Ignores bracketed text, except that "Qty (boxes)" and "Qty (rejected)" are not the number of
 * pieces received.
 */
static const HeadingMeaning *look_up_without_brackets(const char *heading)
{
    size_t size = *heading ? 1 + strcspn(heading + 1, "([") : 0;
    g_autofree char *start = g_strndup(heading, size);
    const HeadingMeaning *meaning = look_up(start);
    bool is_count = meaning && meaning->field == LIST_QUANTITY;
    return is_count && !unit_is_piece(heading + size) ? NULL : meaning;
}

/*
 * Tries the whole heading first, as for "Qty (received)", then without brackets, as for "Qty
 * (pcs)".
 */
HeadingMeaning heading_meaning(const char *heading)
{
    g_autofree char *plain = text_key(heading);
    const HeadingMeaning *meaning = look_up_as_number(plain);
    meaning = meaning ? meaning : look_up(plain);
    meaning = meaning ? meaning : look_up_without_brackets(plain);
    return meaning ? *meaning : (HeadingMeaning){LIST_FIELDS, 0};
}

bool heading_hints_at_arrivals(const char *heading)
{
    g_autofree char *key = heading_key(heading);
    return g_regex_match_simple("received|rcvd|实收|已收", key, 0, 0);
}

bool heading_is_line_item(const char *heading)
{
    g_autofree char *plain = text_key(heading);
    g_autofree char *key = heading_key(heading);
    for (size_t i = 0; i < G_N_ELEMENTS(line_tables); i++)
        if (g_str_has_prefix(key, line_tables[i]) && key[strlen(line_tables[i])])
            return true;
    return g_str_has_suffix(plain, "(items)");
}
