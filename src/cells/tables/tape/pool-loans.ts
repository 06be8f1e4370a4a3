import { isoDate } from "../../../engine/dates/civil";
import { FREQUENCIES, periodsFrom } from "../../../engine/dates/frequencies";
import { invalid, shown } from "../../../engine/errors";
import { checkChoice, checkCount, checkPositive, checkSum } from "../../../engine/limits";
import { Amortisation } from "../../../engine/projection/amortisation";
import { checkPoolLoan, type PoolLoan } from "../../../engine/projection/pool-loan";
import type { Job } from "../../pacing";
import { isBlank } from "../../values";
import { hasColumn } from "../header";
import { inEnglish } from "../heading-words";
import { rememberingTexts } from "../styles";
import type { TapeColumn, TapeRow } from "./columns";
import { monthOf, termOf } from "./loans";
import type { Tape } from "./tape";

const ENDED =
  /\b(?:paid|repaid|completed|charged? ?off|chgoff|writ\w+ off|default(?:ed)?|cancell?ed|cancld|closed|settled|finished|terminated|p ?i ?f)\b/;
const NOT_ENDED = /\b(?:not|non|number|part\w*|ahead|advance|current|up to|through)\b/;

function saysEnded(status: unknown): boolean {
  // A remark may stand before "Status:". Without its accent, the French "soldé" would be a balance.
  const words = inEnglish(
    String(status)
      .replace(/.*status:/i, "")
      .replace(/soldé/i, "paid"),
  );
  return ENDED.test(words) && !NOT_ENDED.test(words);
}

const SHAPING: TapeColumn[] = [
  "Method",
  "Frequency",
  "Balloon",
  "Interest only",
  "Amortization term",
  "Payment",
];

/** Hands over each loan that still runs, as it stands now. What the tape states wins over `asOf`. */
export function* eachPoolLoan(
  tape: Tape,
  asOf: number | undefined,
  take: (row: TapeRow, loan: PoolLoan) => void,
): Job<void> {
  const { header, report } = tape;
  const has = (column: TapeColumn): boolean => hasColumn(header, column);
  const isDated = asOf !== undefined && (has("Start") || has("First payment"));
  checkKnowsItsAge(has, asOf !== undefined, isDated);
  const [hasBalance, hasShape] = [has("Balance"), SHAPING.some(has)];
  const now = monthOf(asOf ?? 0);
  const hasEnded = rememberingTexts(saysEnded);
  // A projection counts whole months.
  if (header.columns["Day count"] !== undefined)
    report.leftOut.push(header.headings[header.columns["Day count"]]);
  delete header.columns["Day count"];
  let [loans, overdue] = [0, 0];

  /** The day from which the loan is scheduled. */
  function lentOn(row: TapeRow): number {
    const first = row.get("First payment");
    if (!first) return row.need(has("Start") ? "Start" : "First payment");
    return periodsFrom(first, checkChoice("Frequency", row.get("Frequency") ?? 12, FREQUENCIES))(-1);
  }

  function statedAge(row: TapeRow): number | undefined {
    const age = row.get("Age") ?? (isBlank(row.cells[header.columns.Age ?? -1]) ? undefined : 0);
    return age && checkCount("Age", age, 0);
  }

  function monthsLeft(row: TapeRow, age: number | undefined): number {
    if (isDated && (has("Term") || has("Maturity"))) return termOf(row, lentOn(row), 12) - (age ?? 0);
    if (age !== undefined && has("Term")) return checkCount("Term", row.need("Term")) - age;
    if (asOf !== undefined && has("Maturity")) return monthOf(row.need("Maturity")) - now;
    return has("Remaining term") ? checkCount("Remaining term", row.need("Remaining term")) : row.need("Age");
  }

  function loanOf(row: TapeRow): PoolLoan | undefined {
    const balance = hasBalance ? row.get("Balance") : checkPositive("Amount", row.need("Amount"));
    if (balance === undefined) return undefined;
    const start = isDated ? row.get("Start") : undefined;
    if (start && monthOf(start) > now) {
      if (!hasBalance) return undefined;
      throw invalid("notYetLent")`Start is ${isoDate(start)}, after {asOf}, but the loan has a balance.
        Give the date of the balances.`;
    }
    const stated = row.get("Remaining term");
    let age = statedAge(row);
    if (age === undefined && isDated) {
      age = now - monthOf(lentOn(row));
      if (age < 0 && !start && !hasBalance) return undefined;
      age = Math.max(age, 0);
    }
    const left = stated === undefined ? monthsLeft(row, age) : checkCount("Remaining term", stated);
    age ??= stated ? Math.max((row.get("Term") ?? 0) - stated, 0) : 0;
    const loan = { balance, annualRate: row.need("Rate"), remainingTerm: Math.max(left, 1), age };
    if (hasShape) Object.assign(loan, shapeOf(row, age + left, balance));
    if (hasBalance && left < 0) overdue++;
    return hasBalance ? loan : asScheduled(loan, age + left);
  }

  yield* tape.eachLoan((row) => {
    // A schedule knows nothing of a loan that ended early.
    const status = hasBalance ? undefined : row.get("Status");
    const isOver = status !== undefined && hasEnded(status);
    const loan = isOver ? undefined : loanOf(row);
    if (!loan) {
      const why = isOver ? `It has the status ${shown(status)}` : "It has no balance";
      row.passOver(`${why}, and is passed over.`);
      return 0;
    }
    take(row, loan);
    loans++;
    return loan.remainingTerm;
  });
  if (asOf === undefined || overdue * 2 <= loans) return;
  throw invalid("pastMaturity")`{asOf} is ${isoDate(asOf)}, when ${overdue} of the ${loans} loans that have
    a balance are past maturity. Give the date of the tape's balances.`;
}

function checkKnowsItsAge(has: (column: TapeColumn) => boolean, hasAsOf: boolean, isDated: boolean): void {
  const knowsAge = isDated || has("Age");
  const knowsTerm = has("Remaining term") || (knowsAge && has("Term")) || (hasAsOf && has("Maturity"));
  const lacking = !has("Balance") && !(hasAsOf && knowsAge) ? "Balance" : !knowsTerm && "Remaining term";
  if (!lacking) return;
  throw hasAsOf
    ? invalid("missingColumn")`{tape} has no column headed ${lacking}, and no Start to work it out from.
        Add one, or name the tape's own heading in {map}.`
    : invalid("missingColumn")`{tape} has no column headed ${lacking}. Give {asOf} to work it out from the
        loan's Start and Term, or name the tape's own heading in {map}.`;
}

/** As for a loan that is lent: of a payment, a longer amortization term and a balloon, the first given holds. */
function shapeOf(row: TapeRow, term: number, balance: number): Partial<PoolLoan> {
  const [method, perYear] = [row.get("Method"), row.get("Frequency")];
  if (method === "bullet" || method === "zero") return { method, perYear };
  const interestOnly = row.get("Interest only") ?? 0;
  const payment = row.get("Payment");
  const amortizationTerm = row.get("Amortization term");
  const balloon = row.get("Balloon");
  const shape = { method, perYear, interestOnly };
  if (payment) return { ...shape, payment };
  if (amortizationTerm && (!balloon || interestOnly + amortizationTerm > term))
    return { ...shape, amortizationTerm };
  return { ...shape, balloon: balloon && checkSum("balloon", balloon, balance) };
}

/** A loan whose `balance` is still the amount lent, with the balance that its schedule leaves at its age. */
function asScheduled(loan: PoolLoan, term: number): PoolLoan | undefined {
  const lent = { ...loan, age: 0, remainingTerm: term };
  checkPoolLoan(lent);
  const balance = new Amortisation(lent).balanceAfter(loan.age ?? 0);
  return balance > 0 ? { ...loan, balance } : undefined;
}
