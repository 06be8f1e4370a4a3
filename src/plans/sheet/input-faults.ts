import { LAST_DATE, YEARS } from "../../engine/dates/civil";
import { MAX_UNITS } from "../../engine/limits";
import { applying } from "../../engine/lists";
import { f, type Formula, named } from "../../workbook/formula";
import { anyOf, fault } from "../../workbook/formula-kit";
import type { Validation } from "../../workbook/model";
import type { Display, Fault } from "../../workbook/spec";
import type { InputCell } from "../form/input-cells";

/** An annual rate above 100% is taken for a slip, unless the sheet was built with one. */
export function highestRate(...built: number[]): Formula {
  return built.some((rate) => rate > 1) ? f`PerYear` : f`1`;
}

/** The least amount that is ever posted. */
const LEAST_AMOUNT = 0.0001;
const DAYS_IN_LEAP_YEAR = 366;

type Entry = Omit<InputCell, "isChoice">;

/** What an input may hold: as a rule that Excel applies to typing, and as the conditions that the check finds broken. */
type Rule = Validation & { broken: (Formula | false)[] };

function rangeOf({ name, label, display, bounds, value }: Entry): Rule {
  const cell = named(name);
  const isWhole = f`${cell}<>INT(${cell})`;
  const isPositive = bounds === "positive";
  if (name === "YearEnd") {
    const message = `${label} must be a whole number from 1 to 12.`;
    return { type: "whole", least: 1, most: 12, message, broken: [f`${cell}<1`, f`${cell}>12`, isWhole] };
  }
  if (display === "count" || display === "flag") {
    const least = Number(isPositive);
    const message = `${label} must be a whole number, ${least} or more.`;
    return { type: "whole", least, most: MAX_UNITS, message, broken: [f`${cell}<${least}`, isWhole] };
  }
  if (display === "date" || display === "month") {
    const message = `${label} must be a date, with no time of day.`;
    return {
      type: "date",
      least: YEARS.last + 1,
      most: LAST_DATE,
      message,
      broken: [f`${cell}<=LastYear`, isWhole],
    };
  }
  if (display === "percent") {
    const built = bounds === "annual" ? Math.abs(Number(value)) : 0;
    const [highest, most] = [highestRate(built), built > 1 ? DAYS_IN_LEAP_YEAR : 1];
    const isSigned = bounds === "annual" || bounds === "signed";
    const broken = [isSigned ? f`${cell}<=-${highest}` : f`${cell}<0`, f`${cell}>${highest}`];
    const message = `${label} is out of range. For 6 percent, write 6%.`;
    return { type: "decimal", least: isSigned ? LEAST_AMOUNT - most : 0, most, message, broken };
  }
  const least = bounds === "signed" ? -MAX_UNITS : isPositive ? LEAST_AMOUNT : 0;
  const message = `${label} ${isPositive ? "must be above 0" : least === 0 ? "cannot be negative" : "must be a number"}.`;
  return {
    type: "decimal",
    least,
    most: MAX_UNITS,
    message,
    broken: [least >= 0 && (isPositive ? f`${cell}<=0` : f`${cell}<0`)],
  };
}

function ruleOf(input: Entry): Validation {
  const { broken: _, ...rule } = rangeOf(input);
  return rule;
}

const isNumber = ({ fixed, isChoice, value }: InputCell): boolean =>
  !fixed && !isChoice && typeof value === "number";

export function validationOf(input: InputCell): Validation | undefined {
  const choices = input.choices?.filter(Boolean);
  if (choices)
    return { type: "list", choices, message: `${input.label} must be one of the choices in its list.` };
  return isNumber(input) ? ruleOf(input) : undefined;
}

/** For a column to type in. Its rates are left to the check, which knows how high the sheet's own are. */
export function columnValidation(display: Display): Validation | undefined {
  const bounds = display === "percent" ? "annual" : undefined;
  return display === "text"
    ? undefined
    : ruleOf({ name: "", label: "An entry", display, bounds, value: DAYS_IN_LEAP_YEAR });
}

/** What the engine refuses in one input, and a formula would work through without a word. Pasting passes validation by. */
export function inputFaults(inputs: readonly InputCell[]): Fault[] {
  const whole = inputs.find(({ name }) => name === "Amount" || name === "Cost")?.name;
  // An input that follows others comes after them, since the first fault is the one that is told.
  const ordered = [...inputs.filter(({ formula }) => !formula), ...inputs.filter(({ formula }) => formula)];
  return ordered.filter(isNumber).flatMap((input) => {
    const { name, label, bounds } = input;
    const cell = named(name);
    const { broken, message } = rangeOf(input);
    return applying(
      fault(f`NOT(ISNUMBER(${cell}))`, `${label} is empty or is not a number.`),
      broken.some(Boolean) && fault(anyOf(...broken), message),
      bounds === "lumpSum" &&
        whole &&
        fault(
          f`AND(${cell}>0,${cell}<1,${named(whole ?? "")}>=LargeLoan)`,
          `${label} is an amount of money, not a percentage.`,
        ),
    );
  });
}
