/* The messages that tell the operator about an audit. All are translated. */
#pragma once

#include "sequences/record.h"

const char *audit_title(const OperatorAudit *audit);
/* Returns a message that says that the station drew the flaw, and where. The caller frees it. */
char *audit_disclosure(const OperatorAudit *audit);
/*
 * Returns the instructions for the real pattern, which follows the audit. They list any defect in
 * @objected that the drawn flaw does not explain, since it may be real. The caller frees the
 * result.
 */
char *audit_advice_after(const OperatorAudit *audit, const Glass *glass, const Rows *objected);
