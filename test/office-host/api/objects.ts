import type { Settings } from "../sheet";
import { between, checked, isBoolean, isColor, isLabel, type Rule } from "./rules";

/** An object on Excel's side of the bridge. Its members have the wire's names, which are in PascalCase. */
export interface ApiObject {
  kind: string;
  [member: string]: any;
}

/** Where a property's value goes, by its dotted path. */
export type Store = (path: string, value: unknown) => void;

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
