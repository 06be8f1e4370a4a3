import type { ApiObject } from "./api/objects";
import { Refusal, refuse, unimplemented } from "./refusal";

interface Call {
  Name: string;
  ArgumentInfo?: { Arguments?: unknown[]; ReferencedObjectPathIds?: number[] };
}

/** How to reach an object. */
interface ObjectPath extends Call {
  ObjectPathType: number;
  ParentObjectPathId?: number;
}

/** What to do with it. */
interface Action extends Call {
  Id: number;
  ActionType: number;
  ObjectPathId: number;
  QueryInfo?: { Select?: string[] };
}

/** What one `context.sync()` sends. */
export interface Request {
  Actions: Action[];
  ObjectPaths: Record<number, ObjectPath>;
}

const PATH = { workbook: 1, service: 2, method: 3, property: 4, indexer: 5, reference: 6 };
const ACTION = { instantiate: 1, load: 2, call: 3, set: 4 };

export interface Surroundings {
  workbook: ApiObject;
  services: Record<string, ApiObject>;
  /** Objects that Office.js has asked to keep beyond a request. */
  kept: Map<string, ApiObject>;
  /** Told of each member before it is used, as "Kind.Member". It may throw a Refusal. */
  onUse(member: string): void;
}

let referencesGiven = 0;

/** Carries out a request in order. As in Excel, what came before a refusal stays done. */
export function runBatch(
  { Actions, ObjectPaths }: Request,
  { workbook, services, kept, onUse }: Surroundings,
): object {
  const reached = new Map<number, ApiObject | null>();
  const recall = (reference: string) =>
    kept.get(reference) ?? refuse("InvalidObjectPath", "The object is gone.");

  function reach(id: number): ApiObject | null {
    if (!reached.has(id)) reached.set(id, follow(ObjectPaths[id]));
    return reached.get(id) ?? null;
  }

  function follow(path: ObjectPath): ApiObject | null {
    if (path.ObjectPathType === PATH.workbook) return workbook;
    if (path.ObjectPathType === PATH.service) return services[path.Name] ?? unimplemented(path.Name);
    if (path.ObjectPathType === PATH.reference) return recall(path.Name);
    const parent = reach(path.ParentObjectPathId!);
    if (parent === null) return null;
    if (path.ObjectPathType === PATH.property) return read(parent, path.Name);
    if (path.ObjectPathType === PATH.method) return call(parent, path);
    if (path.ObjectPathType === PATH.indexer) return call(parent, { ...path, Name: "GetItem" });
    return unimplemented(`object paths of type ${path.ObjectPathType}`);
  }

  function argumentsOf({ ArgumentInfo }: Call): unknown[] {
    return (ArgumentInfo?.Arguments ?? []).map((argument, index) => {
      const id = ArgumentInfo?.ReferencedObjectPathIds?.[index];
      return id ? reach(id) : argument;
    });
  }

  function read(object: ApiObject, name: string): any {
    onUse(`${object.kind}.${name}`);
    const member = object[name];
    return member === undefined ? unimplemented(`${object.kind}.${name}`) : member;
  }

  function call(object: ApiObject, method: Call): any {
    const given = argumentsOf(method);
    if (method.Name === "_GetObjectByReferenceId") return recall(given[0] as string);
    if (method.Name === "_RemoveReference") return void kept.delete(given[0] as string);
    if (method.Name === "_KeepReference")
      return void kept.set((object._ReferenceId ??= `${++referencesGiven}`), object);
    return read(object, method.Name)(...given);
  }

  function set(object: ApiObject, action: Action): void {
    const member = `${object.kind}.${action.Name}`;
    onUse(member);
    if (!Object.getOwnPropertyDescriptor(object, action.Name)?.set) unimplemented(`setting ${member}`);
    object[action.Name] = argumentsOf(action)[0];
  }

  function load(object: ApiObject, names: string[]): object {
    if (names.length === 0) unimplemented(`loading all of ${object.kind}`);
    if (object.items) {
      const ofItem = names.map((name) => name.replace(/^items\//, ""));
      return { _Items: object.items().map((item: ApiObject) => load(item, ofItem)) };
    }
    const members = names.map((name) => name[0].toUpperCase() + name.slice(1));
    return { ...identity(object), ...Object.fromEntries(members.map((name) => [name, read(object, name)])) };
  }

  function perform(action: Action): unknown {
    const object = reach(action.ObjectPathId);
    if (action.ActionType === ACTION.instantiate) return object && identity(object);
    if (action.ActionType === ACTION.load) return object && load(object, action.QueryInfo?.Select ?? []);
    if (object === null)
      return action.Name === "_KeepReference" ? null : refuse("ItemNotFound", "The object is null.");
    if (action.ActionType === ACTION.call) return call(object, action) ?? null;
    if (action.ActionType === ACTION.set) return set(object, action);
    return unimplemented(`actions of type ${action.ActionType}`);
  }

  const Results: object[] = [];
  for (const [index, action] of Actions.entries()) {
    try {
      const Value = perform(action);
      if (Value !== undefined) Results.push({ ActionId: action.Id, Value });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const Location = action.Name || ObjectPaths[action.ObjectPathId].Name;
      return {
        Error: { Code: error.code, Message: error.message, Location, ActionIndex: index },
        ProcessedResults: { Results },
      };
    }
  }
  return { Results, TraceIds: [] };
}

function identity({ Id, _Id, _ReferenceId }: ApiObject): object {
  return { Id, _Id, _ReferenceId };
}
