// The other units whose code a library item runs, or instantiates, while it is being elaborated.

import type { Library } from "../checker.ts";
import type {
  Declaration,
  Entity,
  Expression,
  LibraryItem,
  LibraryUnit,
  Statement,
  SubprogramEntity,
} from "../model/index.ts";
import {
  ancestorSubprogram,
  expressionsOfDeclaration,
  expressionsOfStatement,
  forEachExpression,
  forEachStatement,
  sequencesOfHandled,
} from "../model/index.ts";

class Search {
  readonly entities = new Set<Entity>();

  /** A body that the unit itself has is followed, to see what that calls. */
  #call(called: SubprogramEntity, from: Expression): void {
    const subprogram = ancestorSubprogram(called);
    if (this.entities.has(subprogram)) return;
    this.entities.add(subprogram);
    const { body } = subprogram;
    if (body === null || body.span.file !== from.span.file) return;
    this.declarations(body.declarations);
    this.#statements(sequencesOfHandled(body.statements));
  }

  #expressions(expressions: readonly Expression[]): void {
    for (const root of expressions) {
      forEachExpression(root, (part) => {
        if (part.kind === "call" && part.target.kind !== "indirect") this.#call(part.target.subprogram, part);
      });
    }
  }

  #statements(sequences: readonly (readonly Statement[])[]): void {
    forEachStatement(sequences, (statement) => {
      this.#expressions(expressionsOfStatement(statement));
      if (statement.kind === "block") this.declarations(statement.declarations);
    });
  }

  declarations(declarations: readonly Declaration[]): void {
    for (const declaration of declarations) {
      this.#expressions(expressionsOfDeclaration(declaration));
      switch (declaration.kind) {
        case "object":
          // Default initialization may call anything that the type's package has.
          if (declaration.object.initial === null) this.#owner(declaration.object.subtype.type.region.owner);
          break;
        case "subprogram":
          this.#owner(declaration.subprogram.instance?.generic ?? null);
          break;
        case "package":
          this.#owner(declaration.package.instance?.generic ?? null);
          this.declarations([...declaration.package.visible, ...declaration.package.private]);
          break;
        case "package-body":
          this.declarations(declaration.declarations);
          this.#statements(sequencesOfHandled(declaration.statements));
          break;
        default:
      }
    }
  }

  #owner(entity: Entity | null): void {
    if (entity !== null) this.entities.add(entity);
  }
}

export function unitsUsedToElaborate(item: LibraryItem, library: Library): Set<LibraryUnit> {
  const search = new Search();
  search.declarations(item.declarations);
  return new Set([...search.entities].flatMap((entity) => library.unitOf(entity) ?? []));
}
