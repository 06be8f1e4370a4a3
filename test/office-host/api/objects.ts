import { invalid } from "../refusal";
import type { Settings } from "../sheet";

/** An object on Excel's side of the bridge. Its members have the wire's names, which are in PascalCase. */
export interface ApiObject {
  kind: string;
  [member: string]: any;
}

type Rule = (value: unknown) => boolean;
/** Where a property's value goes, by its dotted path. */
export type Store = (path: string, value: unknown) => void;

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

export function storeIn(settings: Settings): Store {
  return (path, value) => (settings[path] = value);
}

export function under(store: Store, prefix: string): Store {
  return (path, value) => store(`${prefix}.${path}`, value);
}

/** Gives `object` a write-only property for each rule. */
export function settable(object: ApiObject, store: Store, rules: Record<string, Rule>): ApiObject {
  for (const [name, rule] of Object.entries(rules)) {
    const path = name[0].toLowerCase() + name.slice(1);
    Object.defineProperty(object, name, {
      set: (value) => store(path, checked(`${object.kind}.${name}`, rule, value)),
    });
  }
  return object;
}

export function fontApi(store: Store): ApiObject {
  const rules = { Name: isLabel, Size: between(1, 409), Bold: isBoolean, Italic: isBoolean, Color: isColor };
  return settable({ kind: "Font" }, under(store, "font"), rules);
}
