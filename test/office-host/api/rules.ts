import { invalid } from "../refusal";

/** Whether Excel takes a value. */
export type Rule = (value: unknown) => boolean;

export const isBoolean: Rule = (value) => typeof value === "boolean";
export const isLabel: Rule = (value) => typeof value === "string" && value !== "" && value.length <= 255;
export const isColor: Rule = (value) => typeof value === "string" && /^#[0-9A-F]{6}$/i.test(value);

export function between(least: number, most: number): Rule {
  return (value) => typeof value === "number" && value >= least && value <= most;
}

export function oneOf(...choices: string[]): Rule {
  return (value) => choices.includes(value as string);
}

export function checked<T>(what: string, rule: Rule, value: T): T {
  return rule(value) ? value : invalid(`${what} cannot be ${JSON.stringify(value)}.`);
}
