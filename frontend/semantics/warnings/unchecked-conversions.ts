// Instances of Unchecked_Conversion between subtypes of different sizes (RM 13.9(6)).

import { objectSize, valueSize } from "../../layout/index.ts";
import { type Reporter, warningRule } from "../../source/diagnostics.ts";
import type { Declaration, Region } from "../model/index.ts";
import { expandedName, isDefinite } from "../model/index.ts";

const SIZES_DIFFER = warningRule("W13801", "13.9(6)", "this converts {0} bits to {1} bits");

function isInGenericUnit(region: Region | null): boolean {
  return region !== null && (region.kind === "formal-part" || isInGenericUnit(region.parent));
}

export function warnOfUncheckedConversion(declaration: Declaration, warn: Reporter): void {
  if (declaration.kind !== "subprogram") return;
  const { instance, profile, region } = declaration.subprogram;
  if (instance === null || profile.result === null || isInGenericUnit(region)) return;
  if (!/^(Ada\.)?Unchecked_Conversion$/.test(expandedName(instance.generic))) return;
  const [source, target] = [profile.parameters[0].subtype, profile.result];
  if (!isDefinite(null, source) || !isDefinite(null, target)) return;
  const [from, to] = [valueSize(source), valueSize(target)];
  if (from === null || to === null || from === to || objectSize(source) === objectSize(target)) return;
  warn(SIZES_DIFFER, declaration.span, { args: [`${from}`, `${to}`] });
}
