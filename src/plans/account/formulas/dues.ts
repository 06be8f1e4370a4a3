import { applying } from "../../../engine/lists";
import { USUAL_DAYS_OF_GRACE } from "../../../engine/servicing/dues";
import type { AccountOptions } from "../../../engine/servicing/terms";
import { above, f, type Formula, here } from "../../../workbook/formula";
import { DAYS_IN_YEAR, periodsAfter } from "../../sheet/due-dates";
import { roundSum } from "../../sheet/rounding";
import { ifKind, type Step, step } from "./step";

function dueDate({ firstDate, perYear }: AccountOptions, instalment: Formula): Formula {
  const [anchor, count] = firstDate ? [f`FirstDate`, f`(${instalment}-1)`] : [f`StartDate`, instalment];
  return perYear ? periodsAfter(anchor, count, perYear === 24) : f`EDATE(${anchor},${count})`;
}

/** How many instalments are due by a date: the one whose day is nearest, less one if that is still to come. */
function countSteps(options: AccountOptions, id: string, label: string, date: Formula): Step[] {
  const { firstDate, perYear, nper } = options;
  const days = perYear ? f`${DAYS_IN_YEAR}/PerYear` : f`365.25/12`;
  const periods = f`ROUND((${date}-${firstDate ? f`FirstDate` : f`StartDate`})/${days},0)`;
  const count = f`${here(`${id}Nearest`)}-IF(${here(`${id}Day`)}>${date},1,0)`;
  return [
    step(`${id}Nearest`, `${label}, nearest`, "count", f`MAX(1,${periods}+${Boolean(firstDate) && 1})`),
    step(`${id}Day`, `${label}, its day`, "date", dueDate(options, here(`${id}Nearest`))),
    step(id, label, "count", nper ? f`MIN(Nper,${count})` : count),
  ];
}

/** The late fees since the row above. Formulas cannot give them rows of their own between those that are typed. */
export function lateFees(options: AccountOptions): Formula {
  const unmet = f`MAX(0,${here("judged")}-MAX(${above("judged")},${above("met")}))`;
  return f`IF(${above("debt")}>0,${unmet}*${roundSum(f`LateFee`, options)},0)`;
}

/** The instalments that have fallen due, and the arrears. */
export function dueSteps(options: AccountOptions): Step[] {
  const { nper, lateFee, lateAfter } = options;
  const instalment = roundSum(f`Payment`, options);
  const grace = lateAfter === undefined ? USUAL_DAYS_OF_GRACE : f`LateAfter`;
  const debt = f`${here("balance")}+${here("unpaidInterest")}`;
  const due = f`IF(${above("debt")}>0,(${here("fallen")}-${above("fallen")})*${instalment},0)`;
  const shortfall = f`${above("unmet")}+${due}-${ifKind("payment", here("payment"))}`;
  // Missed instalments must not come back with a later advance.
  const unmet = f`IF(${here("debt")}>0,${here("shortfall")},MIN(${here("shortfall")},0))`;
  const met = f`${here("fallen")}+INT(ROUND(-${here("unmet")}/${instalment},10))`;
  const owed = roundSum(f`${debt}+${here("unpaidFees")}`, options);
  const short = f`MIN(${here("unmet")},${owed})`;
  const arrears = nper ? f`IF(${here("fallen")}=Nper,${owed},${short})` : short;
  const isBehind = f`AND(${here("debt")}>0,${here("met")}<${here("fallen")})`;
  const daysPastDue = f`IF(${here("arrears")}>0,${here("date")}-${here("oldest")},0)`;
  return applying(
    step("debt", "Owed, fees aside", "money", f`ROUND(${debt},6)`, f`Amount`),
    countSteps(options, "fallen", "Instalments due", here("date")),
    lateFee && countSteps(options, "judged", "Past their grace", f`${here("date")}-${grace}-1`),
    step("shortfall", "Shortfall", "money", roundSum(shortfall, options)),
    step("unmet", "Still to meet", "money", unmet),
    step("met", "Instalments met", "count", nper ? f`MIN(Nper-1,${met})` : met),
    step("firstUnmet", "First unmet", "count", f`MIN(${here("met")},${here("fallen")})+1`),
    step("oldest", "Oldest unmet", "date", dueDate(options, here("firstUnmet"))),
    step("arrears", "Arrears", "money", f`IF(${isBehind},${arrears},0)`),
    step("daysPastDue", "Days past due", "count", daysPastDue),
  );
}
