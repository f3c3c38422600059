/* Receiving lists with the headings that ERPs and distributors give them. */
#include "tests/unit/lists.h"

static const struct {
    const char *name, *lots;
} samples[] = {
    {"samples/receiving/erpnext.csv",
     LOT_A1 "|Acme|PO-7|2026-03-25\nA2|" LT "|840|Acme|PO-7|2026-03-25"},
    {"samples/receiving/kingdee.csv", LOT_A1 "|Acme|(none)|2026-03-25"},
    {"samples/receiving/two-cartons.csv", "A1|" QG "|1620|Acme"},
    {"samples/receiving/two-quantities.csv", LOT_A1 "|Acme"},
    {"samples/receiving/lcsc.csv", LOT_A1},
    {"samples/receiving/digikey.csv", LOT_A1},
    {"samples/receiving/mixed-delivery.csv", LOT_A1},
    {"samples/receiving/plain.xlsx", LOT_A1},
};

TEST_EACH(each_sample_list_gives_its_right_lots, samples)
{
    g_autofree char *path = shared_path(row->name);
    assert_file_imports(path, NULL, row->lots);
}

static const char sap[] =
    "Material\tPlant\tMovement Type\tPosting Date\tQty in Un. of Entry\tUnit of Entry\tBatch\t"
    "Vendor\tPurchase Order\n" QG "\t1000\t101\t25.03.2026\t810\tPC\tA1\tAcme\tPO-7\n";
static const char sap_as_text[] = "Material Document List\n"
                                  "-----\n"
                                  "|Material|MvT|Pstng Date|Quantity|Batch|Vendor|PO|\n"
                                  "|-----|\n"
                                  "|" QG "|101|25.03.2026|  810 |A1|Acme|PO-7|\n"
                                  "|*|||  810 ||||\n"
                                  "-----\n";
static const char odoo[] = "Operations/Product,Operations/Lot/Serial Number,Operations/Qty Done,"
                           "Operations/Stock Move/Demand,Contact,Source Document,Date of Transfer\n"
                           "[" QG "] OLED,A1,810.0,900.0,Acme,PO-7,2026-03-25 08:15:00\n";
static const char mouser[] =
    "Sales Order #:,Mouser #:,Mfr. #:,Mfr.,Desc.:,Order Qty.,Price (USD),Lot #,Supplier,Received\n"
    "PO-7,999-" QG "," QG ",Allvision,OLED Displays,810,$1.50,A1,Acme,25-Mar-26\n";
static const char digikey[] =
    "DigiKey Part #,Manufacturer Part Number,Quantity,Backorder,Lot Code,Vendor,PO #,Date\n"
    "1234-" QG "-ND," QG ",810,0,A1,Acme,PO-7,3/25/2026\n";
static const char kingdee[] =
    "日期,供应商,订单单号,物料编码,规格型号,库存单位,应收数量,实收数量,批号\n"
    "2026/3/25,Acme,PO-7,21.05," QG ",Pcs,900,810,A1\n";
static const char *const exports[] = {sap, sap_as_text, odoo, mouser, digikey, kingdee};

TEST_EACH(an_export_imports_with_its_own_headings, exports)
{
    assert_imports(*row, NULL, LOT_A1 "|Acme|PO-7|2026-03-25");
}
