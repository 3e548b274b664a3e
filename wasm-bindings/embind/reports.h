// The engine's values in the shapes that ../api/types declares.
#pragma once

#include "explain/conflict_reading.h"
#include "explain/consequences.h"
#include "explain/queries.h"
#include "explain/why_not.h"
#include "formats/format_table.h"
#include "json.h"
#include "reading/reading.h"
#include "step_reports.h"

namespace circlet {

Json json(Span span);
Json json(Role role);
Json json(Format format);
Json json(const FormatRow& row);
Json json(Half half);
Json json(ResultKind kind);
Json json(const Edit& edit);
Json json(const Fix& fix);
Json json(const Diagnostic& diagnostic);
Json json(const Outline::RoleEntry& entry);
Json json(const Outline::RoleLine& line);
Json json(const Outline::PriorityEntry& entry);
Json json(const Outline::PriorityLine& line);
Json json(const Outline::Name& name);
Json json(const SoftInstance& instance);
Json json(const QueryInstance& instance);

Json json(const ShownModel& model);
Json json(const ForgottenVary& advice);
Json json(const QueryAnswer& answer);
Json json(const Consequences& found);
Json json(const Necessity& necessity);
Json json(const Verdict& verdict);
Json conflictAsJson(const Reading& source, const ConflictReading& reading);

}  // namespace circlet
