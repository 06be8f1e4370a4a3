import { leadsOf, leadsText } from "../leads";
import type { Note } from "../plan";
import { shownAmount } from "../wording";
import type { Gains } from "./break-even";

interface Savings {
  presentValue: number;
  /** From payments that are rounded to the cent, as the summary shows it. */
  inCents: number;
  gains: Gains;
}

/** Whether the change pays, in all and in present value, and from when to when the borrower is ahead. */
export function verdictOf(subject: string, savings: Savings, perYear: number): Note {
  const { presentValue, inCents, gains } = savings;
  const inAll = gains.interestAhead[gains.interestAhead.length - 1];
  const [least, most] = [Math.min(inAll, presentValue), Math.max(inAll, presentValue)];
  const pays = least >= 0 && most > 0;
  const partly = `pays ${presentValue > 0 ? "in present value, but not in all" : "in all, but not in present value"}`;
  const answer = pays ? "pays" : most > 0 ? partly : "does not pay";
  const stands = (gain: number): string => (gain ? `${shownAmount(gain)} ${standing(gain)}` : "level");
  const course = (ahead: number[]): string =>
    leadsText(leadsOf(ahead.map((gain) => [standing(gain)])), perYear === 12 ? "month" : "payment", String);
  const rounded = `By payments it ends ${stands(inCents)}, since those are rounded to the cent.`;
  return {
    tone: pays ? "success" : "warning",
    text: `${subject} ${answer}: kept to the end, it is ${stands(inAll)} in all, and ${stands(presentValue)} in present value.`,
    details: [
      `By interest, which counts what is still owed: ${course(gains.interestAhead)}.`,
      `By payments alone: ${course(gains.cashAhead)}.`,
      ...(inCents === inAll ? [] : [rounded]),
    ],
  };
}

function standing(gain: number): string {
  return gain > 0 ? "ahead" : gain < 0 ? "behind" : "level";
}
