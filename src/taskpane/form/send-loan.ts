import { isBlank, wordKey } from "../../cells/values";
import { isoDate } from "../../engine/dates/civil";
import { invalid, shown } from "../../engine/errors";
import { asFacility } from "../../plans/debt/from-loan";
import { debtPlan } from "../../plans/debt/plan";
import type { Rows } from "../../plans/debt/register";
import type { Conventions, Entries, Field, TypedRows, Worked } from "../../plans/plan";
import { rowsOf, rowTexts } from "./rows";

/** The entries that add a loan to the debt schedule's. The example that its form opens with gives way. */
export function withLoan(
  loan: NonNullable<Worked["loan"]>,
  loanEntries: Entries,
  was: Entries,
  conventions: Conventions,
): Entries {
  const fieldOf = (key: string): Field => debtPlan.fields.find((field) => field.key === key)!;
  const [facilities, events] = [fieldOf("facilities"), fieldOf("events")];
  const isExample = was.facilities === facilities.initial;
  const listed = isExample ? [] : rowsOf(facilities, was, conventions);
  const title = String(loanEntries.title ?? "").trim() || "Loan";
  const taken = (listed ?? []).map(([other = ""]) => wordKey(other));
  let name = title;
  for (let count = 2; taken.includes(wordKey(name)); count++) name = `${title} ${count}`;
  const sent = asFacility(loan, name, loanEntries);

  function added(field: Field, before: TypedRows["rows"] | undefined, rows: Rows): TypedRows {
    const how = { ...conventions, date1904: false };
    if (before) return { rows: [...before, ...rowTexts(rows, field.rows!(was), how)] };
    throw invalid("cannotApply")`The loan was not sent: ${field.label} in the debt schedule is long or has a
      fault. Add the loan to that table.`;
  }

  if (sent.fixings && !isBlank(was.fixings) && was.fixings !== sent.fixings) {
    throw invalid("cannotApply")`The loan was not sent: the debt schedule has other fixings. Add
      ${shown(loanEntries.benchmark)} to its Index and the loan to its Facilities, or clear its Index.`;
  }
  return {
    facilities: added(facilities, listed, [sent.facility]),
    ...(sent.events.length > 0 && { events: added(events, rowsOf(events, was, conventions), sent.events) }),
    ...(sent.fixings && { fixings: sent.fixings }),
    ...(isExample && { firstReport: isoDate(loan.posted.dueDate!(0)) }),
  };
}
