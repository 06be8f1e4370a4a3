import { invalid } from "../../engine/errors";
import { bottom, cell, f, opening } from "../../workbook/formula";
import { definePlan } from "../define-plan";
import { byPeriod, sum, total } from "../figures";
import { whyNoLoanBlock } from "../schedule/block";
import { interestNote } from "../sheet/notes";
import { OFFERS_QUESTIONS } from "./form";
import { offersFormulas } from "./formulas";
import { compare, type Given } from "./offer";
import { OFFER_BLOCK } from "./schedule";
import { across, idOf, offerTables, periodsTable } from "./tables";
import { verdictFigures, verdictNotes } from "./verdict";

export const offersPlan = definePlan<Given>({
  id: "offers",
  summary: "Two to five loans side by side: which is cheapest, and from when.",
  title: "Offers compared",
  questions: OFFERS_QUESTIONS,
  draft(asked) {
    if (asked.leaveAfter === 0)
      throw invalid("notPositive")`{leaveAfter} is 0. Give a time of 1 or more payments.`;
    // It is read in payments, as any length of time is, but its cell on the sheet holds years.
    const given = { ...asked, leaveAfter: asked.leaveAfter / asked.perYear };
    const comparison = compare(given);
    const { offers, rounding } = comparison;
    const [payments, costs] = offerTables(comparison);
    const tables = [payments, costs, periodsTable(comparison)];
    const series = (id: string): string[] => offers.map((offer) => idOf(offer, id));
    const [whyNot] = offers.flatMap(({ loan }) => whyNoLoanBlock(loan, OFFER_BLOCK) ?? []);
    const paid = across(offers, "paid", (id) => cell(id, 0), bottom);
    return {
      rounding,
      restated: given,
      conventions: [
        "A cost is the interest and all the fees, less any credit from the lender, undiscounted. If the loan is left, the debt is repaid right after a payment, and any exit fee on it joins the cost.",
        "Payment is the first one and Highest the largest, each with its regular fee. They fall at the end of equal periods.",
        `The APR is ${given.rule === "US" ? "nominal" : "effective"}, with every fee but an exit fee, for a loan that is kept to the end.`,
        "The offer that is cheapest to the end is so from the payment after which no other is ever cheaper to leave. It may have led earlier too, and another may tie with it.",
        interestNote({ ...rounding, compounding: given.compounding }),
        rounding.paymentUnit && "An offer that pays interest only has no instalment to round to a multiple.",
      ],
      figures: verdictFigures(comparison, costs),
      notes: verdictNotes(comparison),
      tables,
      charts: [
        byPeriod("Cost over the cheapest, if left then", "line", ...series("excess")),
        byPeriod("Remaining debt", "line", ...series("debt")),
      ],
      tieOut: {
        holds: "all that is paid, less what is lent, adds up to the whole costs",
        found: {
          value: sum(
            offers.flatMap((offer) => [...offer.payments, offer.upfrontFee, -offer.loan.lent.value]),
          ),
          formula: f`SUM(${paid},${across(offers, "cost", opening)})-SUM(${across(offers, "debt", opening)})`,
        },
        expected: total(costs, "wholeCost"),
      },
      formulas: whyNot ?? (() => offersFormulas(comparison, tables)),
      function:
        "No one LOAN function compares offers, and a sheet has room for one. Formulas follow the same inputs.",
    };
  },
});
