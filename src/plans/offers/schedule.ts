import { applying } from "../../engine/lists";
import { f, type Formula, here, named, range } from "../../workbook/formula";
import { fault, joined, type Part, proof, working } from "../../workbook/formula-kit";
import { scoped } from "../../workbook/scope";
import { loanBlock, type Wants } from "../schedule/block";
import { annualCost } from "../schedule/formulas/annual-cost";
import { paidColumn } from "../schedule/loan";
import { stretchRate } from "../sheet/interest";
import { roundSum } from "../sheet/rounding";
import { cellOf } from "./form";
import { type Comparison, type Offer, RATE_DECIMALS } from "./offer";

/** An offer's one new rate comes from its two cells, and the table has the room of the longest offer. */
export const OFFER_BLOCK: Wants = {
  newRates: f`IF(${here("period")}=FixedFor+1,LaterRate,"")`,
  sharesRoom: true,
};

const OWN_INPUTS = ["AnnualRate", "LaterRate", "FixedFor", "Grace", "Balloon", "Fee", "UpfrontFee"];
const RATE_WORDS = { AnnualRate: "rate", LaterRate: "later rate" };

/** The id of a column of an offer's own schedule. */
export function scheduleId({ number }: Offer, id: string): string {
  return `offer ${number} ${id}`;
}

export function termCell({ number, terms }: Offer): string {
  return terms.term === undefined ? "Periods" : cellOf(number, "term");
}

/** One of an offer's own cells. */
export function own({ number }: Offer, id: string): Formula {
  return named(cellOf(number, id));
}

/** The loan's block for an offer, as working columns under the offer's names. */
export function scheduleOf(offer: Offer, { given, rounding }: Comparison): Part {
  const { name: label, terms } = offer;
  const name = (id: string): string => cellOf(offer.number, id);
  const names = Object.fromEntries(OWN_INPUTS.map((input) => [input, name(input)]));
  Object.assign(names, { Amount: name("lent"), Periods: termCell(offer), RowsInUse: name("rows") });
  const lent = roundSum(terms.amount === undefined ? f`Amount` : own(offer, "amount"), rounding);
  const fee = terms.upfrontFee === undefined ? f`0` : roundSum(own(offer, "upfrontFee"), rounding);
  const atStart =
    terms.credit === undefined
      ? fee
      : roundSum(f`${fee}-${roundSum(own(offer, "credit"), rounding)}`, rounding);
  if (terms.credit !== undefined) names.UpfrontFee = name("atStart");
  const workings = [
    working(name("lent"), `${label}, amount`, "money", lent),
    working(name("atStart"), `${label}, paid at the start`, "money", atStart),
  ];
  // The block compounds with each payment, so it reads a converted rate in place of the typed one.
  for (const [rate, words] of Object.entries(RATE_WORDS)) {
    if (given.compounding === undefined || (rate === "LaterRate" && terms.laterRate === undefined)) continue;
    const formula = f`ROUND(PerYear*${stretchRate(own(offer, rate), f`1/PerYear`, f`Compounding`)},${RATE_DECIMALS})`;
    names[rate] = name(`nominal${rate}`);
    workings.push(
      working(names[rate], `${label}, ${words} compounded with each payment`, "percent", formula),
    );
  }
  const { tables, ...block } = loanBlock(offer.loan, { ...OFFER_BLOCK, adds: addedTo(offer) });
  const scope = { label, id: (id: string) => scheduleId(offer, id), name, names };
  return joined({ workings }, scoped(scope, { ...block, columns: tables[0].columns }));
}

/** What an offer has beyond a loan: its own count of rows, its APR and a fixed period. */
function addedTo({ loan, terms }: Offer): Part {
  const { columns = [], formula } = annualCost(loan);
  const { rule, upfrontFee } = loan.given;
  const rate = rule === "US" ? f`Apr/PerYear` : f`(1+Apr)^(1/PerYear)-1`;
  const gap = f`NPV(${rate},${range(paidColumn(loan))})-Amount+${upfrontFee !== undefined && f`UpfrontFee`}`;
  return {
    columns,
    workings: [
      working("RowsInUse", "Payments", "count", f`COUNT(${range("period")})`),
      working("Apr", "APR", "percent", formula),
    ],
    faults: applying(
      terms.fixedFor && fault(f`FixedFor>=Periods`, "the fixed period must be shorter than the term."),
    ),
    proofs: [
      proof(
        "at its APR, every offer's payments are worth what is received",
        f`ABS(${gap})>Amount*Periods*RateError`,
      ),
    ],
  };
}
