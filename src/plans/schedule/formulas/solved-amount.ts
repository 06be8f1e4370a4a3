import { applying } from "../../../engine/lists";
import { above, below, chain, f, type Formula, here } from "../../../workbook/formula";
import { atRow, joined, type Part, working } from "../../../workbook/formula-kit";
import type { Column } from "../../../workbook/spec";
import { isShare } from "../../form/questions";
import { roundCompounded } from "../../sheet/rounding";
import type { Shape } from "../shape";
import { column, plainColumn, TERM_PERIOD, type WorkingId } from "./columns";
import { unpaidRate } from "./odd-days";
import { addsInterest, afterGrace, fixedAmount, risen } from "./progression";
import { evenRate, rowRate } from "./rates";
import { listedAmount } from "./typed-columns";
import { toHorizon } from "./valuation";

/** Whether the balloon is a share of the very amount that is sought. */
function seeksShare({ unknown, options }: Shape): boolean {
  return unknown === "amount" && isShare(options.balloon);
}

/** What the contract asks after grace, with the balloon and without prepayments. An unknown is found from it. */
export function agreedColumn(shape: Shape): Column {
  const { options, repayment } = shape;
  const { method, list, balloon, horizon } = repayment;
  if (method === "zero") return pastGrace(shape, "agreed", f`IF(${TERM_PERIOD}=Periods,Payment,0)`);
  const instalment = list ? listedAmount(options) : risen(shape, fixedAmount(repayment, options));
  const atEnd = balloon && !seeksShare(shape) && f`IF(${TERM_PERIOD}=${horizon},${balloon},0)`;
  return pastGrace(shape, "agreed", f`${instalment}+${atEnd}`);
}

function pastGrace(shape: Shape, id: WorkingId, formula: Formula): Column {
  return plainColumn(id, toHorizon(shape, afterGrace(shape.repayment, formula, TERM_PERIOD, f`""`)));
}

/** The amount lent is what the agreed instalments are worth, found backwards from the last. */
export function solvedAmount(shape: Shape): Part {
  const { options, rates, repayment } = shape;
  const discount = repayment.coversInterest && f`(1+${valuingRate(shape)})`;
  const worth = (id: WorkingId, amount: Formula): Column =>
    pastGrace(shape, id, f`(${amount}+N(${below(id)}))/${discount}`);
  const first = (id: string): Formula => atRow(here(id), repayment.first);
  const [hasInterestOnTop, hasShare] = [addsInterest(repayment), seeksShare(shape)];
  const grown = f`IF(${TERM_PERIOD}>Grace,"",${above("graceGrowth")}*(1+${unpaidRate(shape)}))`;
  const divisors = applying(
    // A first principal part comes with the first interest on the very amount sought.
    hasInterestOnTop && f`1-${first("rateOfPeriod")}*${first("worthOfOne")}`,
    repayment.capitalizes && atRow(above("graceGrowth"), repayment.first),
  );
  const whole = divisors.length > 0 ? f`1/(${chain("/", 1, ...divisors)})` : 1;
  const exact = hasShare
    ? f`${first("worth")}/(${whole}-${first("worthOfBalloon")})`
    : chain("/", first("worth"), ...divisors);
  return joined(
    agreedColumn(shape),
    worth("worth", here("agreed")),
    hasInterestOnTop && worth("worthOfOne", repayment.rise === "growth" ? risen(shape, f`1`) : f`1`),
    hasInterestOnTop && column("rateOfPeriod", rowRate(shape, rates.initial), "termPeriod"),
    hasShare && worth("worthOfBalloon", f`IF(${TERM_PERIOD}=${repayment.horizon},BalloonShare,0)`),
    repayment.capitalizes && column("graceGrowth", grown, "termPeriod", { value: 1 }),
    working("ExactAmount", "Exact amount", "number", exact),
    working("Amount", "Amount found", "money", roundCompounded(f`ExactAmount`, options)),
  );
}

/** A list stands whatever the rate does. A fixed payment is set at the opening rate, by the lender's rule. */
function valuingRate(shape: Shape): Formula {
  const { options, dates, rates, repayment } = shape;
  if (repayment.method === "zero") return unpaidRate(shape);
  if (repayment.list) return rowRate(shape);
  if (options.paymentRule !== "nominal") return rowRate(shape, rates.initial);
  return f`${evenRate(rates, rates.initial)}*${dates.inAdvance && f`IF(${TERM_PERIOD}=1,0,1)`}`;
}
