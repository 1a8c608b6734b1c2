// The limited view of a package (RM 10.1.1(12.1)): its types, as incomplete types, and its nested packages.

import type * as syntax from "../../syntax/tree.ts";
import { typeForName } from "../declarations/index.ts";
import type { PackageEntity, Region } from "../model/index.ts";
import { enterEntity, newPackage, newRegion, newSubtypeEntity, newTypeDeclaration } from "../model/index.ts";

type TypeNode = syntax.TypeDeclaration | syntax.ConcurrentDeclaration;

function isTypeNode(node: syntax.Declaration): node is TypeNode {
  return node.kind === "type" || ((node.kind === "task" || node.kind === "protected") && node.isType);
}

function looksTagged(node: TypeNode): boolean {
  if (node.kind !== "type") return node.interfaces.length > 0;
  const { definition } = node;
  if (definition.kind === "derived") return definition.extension !== null;
  return definition.kind === "interface" || ("isTagged" in definition && definition.isTagged);
}

export function limitedViewOf(node: syntax.PackageDeclaration, region: Region): PackageEntity {
  const entity = newPackage(node.name, region, newRegion("package", region, null));
  const { contents } = entity;
  contents.owner = entity;
  entity.isLimitedView = true;
  const types = node.visible.filter(isTypeNode);
  for (const { name } of types) {
    if (contents.names.has(name.name)) continue;
    const type = typeForName(name, contents);
    type.incomplete ??= newTypeDeclaration(name.span, { kind: "incomplete" });
    type.incomplete.isTagged ||= types.some((other) => other.name.name === name.name && looksTagged(other));
    enterEntity(contents, newSubtypeEntity(name, contents, type.first));
  }
  for (const inner of node.visible) {
    if (inner.kind === "package") enterEntity(contents, limitedViewOf(inner, contents));
  }
  return entity;
}
