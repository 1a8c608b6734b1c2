// Copies parts of a generic unit into an instance, under the instance's substitution (RM 12.3(13, 14)).
//
// The model is plain data, so one walker serves every kind of node. Regions, entities, types, subtypes, bodies and
// instances have identity: one that lies within the generic unit gets exactly one copy, which the substitution
// remembers, and any other is shared. Every cycle passes through one of them, so a copy is made as an empty shell first
// and filled from a work list. Everything else is a value, which is copied only if something in it changes.

import type {
  Entity,
  Expression,
  Instance,
  PackageBody,
  PackageEntity,
  ProtectedBody,
  Region,
  SubprogramBody,
  SubprogramEntity,
  Subtype,
  TaskBody,
  Type,
} from "../model/index.ts";
import { classWideOf, regionEncloses } from "../model/index.ts";
import { homeOf, noteHome, noteText } from "./homes.ts";
import { checkSize } from "./limits.ts";

export type Body = SubprogramBody | PackageBody | TaskBody | ProtectedBody;
export type HasBody = SubprogramEntity | PackageEntity | Type;

type Fields = Record<string, unknown>;

export function isEntity(node: object): node is Entity {
  return "isHidden" in node;
}

export function isType(node: object): node is Type {
  return "fullIsPrivateTo" in node;
}

export function isSubtype(node: object): node is Subtype {
  return "excludesNull" in node;
}

function isRegion(node: object): node is Region {
  return "uses" in node;
}

function isBody(node: object): node is Body {
  return "declarations" in node && "region" in node && (node as Fields).kind !== "block";
}

export interface Origin {
  readonly original: HasBody;
  readonly instance: Instance;
}

/** Of the unit of each generic that is itself a copy. */
export const originsOfGenericUnits = new WeakMap<HasBody, Origin>();
const copiedBodies = new WeakSet<Body>();

export class Copier {
  readonly #instance: Instance;
  readonly #substitution: Map<object, object>;
  readonly #values = new Map<object, object>();
  readonly #work: (() => void)[] = [];

  constructor(instance: Instance) {
    this.#instance = instance;
    this.#substitution = instance.substitution;
  }

  copy<Part>(part: Part): Part {
    const copy = this.#visit(part);
    this.#finish();
    return copy;
  }

  /** Gives `shell` the copies of the fields of `original`. */
  copyInto<Part extends object>(shell: Part, original: Part): void {
    this.#fill(shell, original);
    this.#finish();
  }

  isWithinGeneric(node: object): boolean {
    const region = isSubtype(node) ? this.#homeWithin(node) : isRegion(node) ? node : (node as Entity | Type).region;
    return regionEncloses(this.#instance.generic.formalPart, region ?? null);
  }

  #homeWithin(subtype: Subtype): Region | null {
    const home = homeOf(subtype);
    return regionEncloses(this.#instance.generic.formalPart, home) ? home : subtype.type.region;
  }

  #finish(): void {
    for (let next = this.#work.pop(); next !== undefined; next = this.#work.pop()) next();
  }

  #visit<Part>(part: Part): Part {
    if (typeof part !== "object" || part === null) return part;
    const known = this.#substitution.get(part) ?? this.#values.get(part);
    if (known !== undefined) return known as Part;
    const copy = this.#make(part);
    this.#values.set(part, copy);
    return copy as Part;
  }

  #make(node: object): object {
    if (Array.isArray(node)) {
      const elements = node.map((element) => this.#visit(element));
      return elements.every((element, at) => element === node[at]) ? node : elements;
    }
    if (node instanceof Map) return this.#fresh(node);
    if (Object.getPrototypeOf(node) !== Object.prototype) return node;
    if (isSubtype(node)) return this.#subtype(node);
    if (isType(node)) return this.#type(node);
    if (isEntity(node) || isRegion(node)) return this.isWithinGeneric(node) ? this.#entityOrRegion(node) : node;
    if (isBody(node)) return this.#body(node);
    return "substitution" in node ? this.#shell(node) : this.#value(node as Fields);
  }

  #value(node: Fields): Fields {
    let copy = node;
    for (const key in node) {
      const field = node[key];
      if (key === "span" || typeof field !== "object") continue;
      const changed = this.#visit(field);
      if (changed === field) continue;
      if (copy === node) copy = { ...node };
      copy[key] = changed;
    }
    const { kind, subtype } = node as Partial<Expression>;
    if (kind === "conversion" && subtype?.type.isFormal && copy !== node) copy.isRounded = true;
    return copy;
  }

  /** The collections of a node with identity are never shared, since the instance may add to them. */
  #fresh<Part>(part: Part): Part {
    if (Array.isArray(part)) return part.map((element) => this.#visit(element)) as Part;
    if (!(part instanceof Map)) return this.#visit(part);
    const copy = new Map();
    for (const [key, value] of part) copy.set(this.#visit(key), this.#fresh(value));
    return copy as Part;
  }

  #shell<Node extends object>(node: Node): Node {
    const shell = { ...node };
    if ("body" in shell) shell.body = null;
    this.#substitution.set(node, shell);
    checkSize(this.#instance);
    this.#work.push(() => this.#fill(shell, node));
    return shell;
  }

  #fill<Node extends object>(shell: Node, original: Node): void {
    for (const key in original) {
      if (key !== "span" && key !== "body" && key !== "classWide") shell[key] = this.#fresh(original[key]);
    }
    // A constraint stands for one elaboration (RM 4.9.1(1.2)), even if nothing in it has changed.
    if (isSubtype(shell) && shell.constraint !== null) shell.constraint = { ...shell.constraint };
  }

  #entityOrRegion(node: Entity | Region): object {
    const shell = this.#shell(node);
    if (isRegion(node)) return shell;
    if (node.kind === "generic") {
      originsOfGenericUnits.set(this.#visit(node.unit), { original: node.unit, instance: this.#instance });
    } else if (node.kind === "object" && node.role === "parameter" && node.initial !== null) {
      // A call holds the very expression of a default, also in a body that is copied later.
      this.#substitution.set(node.initial, this.#visit(node.initial));
    }
    return shell;
  }

  #type(type: Type): Type {
    if (type.specific !== null) return this.#classWide(type, type.specific);
    if (!this.isWithinGeneric(type)) return type;
    const shell = this.#shell(type);
    shell.region = this.#visit(type.region);
    shell.classWide = null;
    this.#visit(type.classWide);
    return shell;
  }

  #classWide(type: Type, specific: Type): Type {
    const changed = this.#visit(specific);
    if (changed === specific) return type;
    const copy = classWideOf(changed);
    this.#substitution.set(type, copy).set(type.first, copy.first).set(type.base, copy.base);
    for (const [name, aspect] of type.aspects) {
      if (!copy.aspects.has(name)) this.#work.push(() => copy.aspects.set(name, this.#visit(aspect)));
    }
    return copy;
  }

  #subtype(subtype: Subtype): Subtype {
    this.#visit(subtype.type);
    const ofClassWide = this.#substitution.get(subtype);
    if (ofClassWide !== undefined) return ofClassWide as Subtype;
    const home = this.#homeWithin(subtype);
    if (home === null || !regionEncloses(this.#instance.generic.formalPart, home)) return subtype;
    const shell = this.#shell(subtype);
    noteHome(shell, this.#visit(home));
    return shell;
  }

  #body(body: Body): Body {
    if (!copiedBodies.has(body)) noteText(body.span, body.region);
    const shell = this.#shell(body);
    copiedBodies.add(shell);
    const owner = "type" in body ? body.type : "package" in body ? body.package : body.subprogram;
    (this.#visit(owner) as { body: Body | null }).body = shell;
    return shell;
  }
}
