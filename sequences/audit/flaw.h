/*
 * The deliberate flaw that an operator audit draws into a pattern, and the scoring of the answer.
 */
#pragma once

#include "sequences/patterns.h"
#include "sequences/record.h"

/* Whether a flaw can be drawn into any of @patterns, on glass of a usual size. */
bool audit_can_draw_in(PatternSet patterns);

/*
 * Picks a flaw of a kind that @pattern reveals, at a position with lit pixels on both sides.
 * Returns false if the glass has no such position.
 */
bool audit_pick_flaw(const Profile *profile, Pattern pattern, GRand *random, OperatorAudit *audit);

/* Darkens the flaw's pixels in @picture. */
void audit_draw_flaw(const OperatorAudit *audit, Picture *picture);

/* Returns the flaw as a Defect, whose strings are static. */
Defect audit_flaw(const OperatorAudit *audit);

/*
 * Sets the outcome from the Defects that the operator reported, in @objected. An empty list is a
 * miss.
 */
void audit_score(OperatorAudit *audit, const Glass *glass, const Rows *objected);

/*
 * Whether @defect matches the drawn flaw: it has the same code, and a nearby position or no
 * position.
 */
bool audit_explains(const OperatorAudit *audit, const Glass *glass, const Defect *defect);
