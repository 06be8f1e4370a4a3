import { above, f, type Formula, here, range } from "../../../workbook/formula";
import { joined, type Part, working } from "../../../workbook/formula-kit";
import { carriesFraction, cutsInterest, roundInterest } from "../../sheet/interest";
import { roundCompounded, roundSum } from "../../sheet/rounding";
import type { Shape } from "../shape";
import type { Dates } from "../shape/dates";
import { column, PERIOD, type WorkingId } from "./columns";
import { rowRate } from "./rates";

/** The formula of a row's interest, and what stands behind it. */
type Interest = Required<Part> & { formula: Formula };

/** The columns of one run of the loan: the schedule's, or a trial's. */
interface Run {
  key: string;
  balance: string;
  interest: string;
  carried: WorkingId;
}

/** A period's interest in a run, and the column for what rounding leaves over, if that is carried. */
export function postedInterest(shape: Shape, run: Run): Interest {
  const carries = carriesFraction(shape.options);
  const exact = f`${above(run.balance)}*${rowRate(shape)}+${carries && above(run.carried)}`;
  const left = carries && column(run.carried, f`${exact}-${here(run.interest)}`, run.key, { value: 0 });
  return { ...joined(left), formula: roundInterest(exact, shape.options) };
}

/** The column of the interest that a row's instalment has to cover. That of odd days comes on top. */
export function interestColumn({ oddDays }: Dates): string {
  return oddDays === "first" ? "periodInterest" : "interest";
}

export function scheduleInterest(shape: Shape): Interest {
  if (gathersInterest(shape)) return gatheredInterest(shape);
  const interest = interestColumn(shape.dates);
  const own = postedInterest(shape, { key: "period", balance: "balance", interest, carried: "carried" });
  if (shape.dates.oddDays !== "first") return own;
  const formula = roundSum(f`${here(interest)}+IF(${PERIOD}=1,OddInterest,0)`, shape.options);
  return { ...joined(column("periodInterest", own.formula), own), formula };
}

export function gathersInterest({ options, repayment }: Shape): boolean {
  return Boolean(options.interestAt) && !repayment.coversInterest;
}

/** Every period's interest, carried or discounted to the one payment that bears it. */
function gatheredInterest(shape: Shape): Interest {
  const round = cutsInterest(shape.options) ? roundInterest : roundCompounded;
  const period = f`MIN(InterestAt,COUNT(${range("period")}))`;
  const exact = f`SUM(${range("discountedInterest")})*INDEX(${range("grown")},InterestPeriod)`;
  const part = joined(
    column("grown", f`${above("grown")}*(1+${rowRate(shape)})`, "period", { value: 1 }),
    column("discountedInterest", f`${above("balance")}*${rowRate(shape)}/${here("grown")}`),
    working("InterestPeriod", "Period that bears the interest", "count", period),
    working("InterestSum", "Interest in one sum", "money", round(exact, shape.options)),
  );
  return { ...part, formula: f`IF(${PERIOD}=InterestPeriod,InterestSum,0)` };
}
