// Every aspect that can be specified, as a row. RM K.1 lists the language's own.

import { standard } from "../model/index.ts";
import { resolveAggregateAspect } from "./aggregate.ts";
import { resolveContract, resolveContractCases, resolvePredicate, resolvePredicateFailure } from "./contracts.ts";
import { shareConvention } from "./conventions.ts";
import {
  resolveDefaultIterator,
  resolveImplicitDereference,
  resolveIndexing,
  resolveIteratorElement,
  verifyNonoverridable,
} from "./indexing.ts";
import { resolveIterable } from "./iterable.ts";
import { notePoolAspect } from "./pools.ts";
import type { AspectRow } from "./specification.ts";
import { resolveStreamAttribute, verifyStreamSize } from "./streams.ts";
import type { Category } from "./subjects.ts";
import {
  oneOf,
  perObject,
  predefined,
  resolveAlignment,
  resolveBitOrder,
  resolveConvention,
  resolveDefaultValue,
  resolveNatural,
  resolveStaticString,
  resolveStoragePool,
  staticOf,
} from "./values.ts";
import {
  verifyHandler,
  verifyLibraryUnit,
  verifyMachineRadix,
  verifyNoReturn,
  verifyOfMain,
  verifyPreelaborable,
  verifySmall,
  verifyUninitialized,
  verifyUnion,
} from "./verification.ts";

const CALLABLE: readonly Category[] = ["a subprogram", "an entry"];
const UNITS: readonly Category[] = ["a package", "a subprogram", "a generic unit"];
const LINKED: readonly Category[] = ["an object", "a subprogram"];
const SHARED: readonly Category[] = ["a type", "an object", "a component"];
const INTERFACED: readonly Category[] = [...LINKED, "a type", "an exception", "a package", "a generic unit"];
const SCHEDULED: readonly Category[] = ["a task", "a protected unit", "a subprogram"];
const ANY: readonly Category[] = [
  ...INTERFACED,
  "a subtype",
  "a parameter",
  "a component",
  "an entry",
  "a label",
  "a named number",
];

function representationRows(): Record<string, AspectRow> {
  const size = { nature: "layout", isAttribute: true, resolve: resolveNatural } as const;
  const order = { nature: "type", isAttribute: true, resolve: resolveBitOrder } as const;
  return {
    address: {
      on: LINKED,
      nature: "layout",
      isAttribute: true,
      resolve: perObject(predefined("System", "Address")),
    },
    alignment: { ...size, on: ["a type", "an object"], allowsClass: true, resolve: resolveAlignment },
    size: { ...size, on: ["a type", "an object"] },
    object_size: { ...size, on: ["a subtype"] },
    value_size: { ...size, on: ["a subtype"] },
    component_size: { ...size, on: ["an array type"], nature: "type" },
    stream_size: { ...size, on: ["an elementary type"], nature: "type", verify: verifyStreamSize },
    machine_radix: { ...size, on: ["a decimal type"], nature: "type", verify: verifyMachineRadix },
    bit_order: { ...order, on: ["a record type"] },
    scalar_storage_order: { ...order, on: ["a record type", "an array type"] },
    small: {
      on: ["an ordinary fixed point type"],
      nature: "type",
      isAttribute: true,
      resolve: staticOf("real"),
      verify: verifySmall,
    },
    storage_pool: {
      on: ["an access-to-object type"],
      nature: "type",
      isAttribute: true,
      resolve: ({ context, value, span }) => resolveStoragePool(context, value, span),
      verify: notePoolAspect,
    },
    storage_size: {
      on: ["an access-to-object type", "a task"],
      nature: "layout",
      isAttribute: true,
      resolve: perObject(() => "integer"),
      verify: notePoolAspect,
    },
    default_value: { on: ["a scalar type"], nature: "type", resolve: resolveDefaultValue },
    default_component_value: { on: ["an array type"], nature: "type", resolve: resolveDefaultValue },
    pack: { on: ["a composite type"], nature: "type" },
    unchecked_union: { on: ["a record type"], nature: "type", verify: verifyUnion },
    suppress_initialization: {
      on: ["a type", "an object"],
      nature: "other",
      isExtension: true,
      verify: verifyUninitialized,
    },
    discard_names: { on: ["an enumeration type", "a tagged type", "an exception"], nature: "other" },
    atomic: { on: SHARED, nature: "type" },
    volatile: { on: SHARED, nature: "type" },
    independent: { on: SHARED, nature: "type" },
    volatile_full_access: { on: SHARED, nature: "type" },
    full_access_only: { on: SHARED, nature: "type" },
    atomic_components: { on: ["an array type", "an object"], nature: "type" },
    volatile_components: { on: ["an array type", "an object"], nature: "type" },
    independent_components: { on: ["an array type", "a record type", "an object"], nature: "type" },
  };
}

function interfacingRows(): Record<string, AspectRow> {
  return {
    convention: {
      on: [...INTERFACED, "an entry"],
      nature: "layout",
      isImmediate: true,
      resolve: resolveConvention,
      verify: shareConvention,
    },
    import: { on: INTERFACED, nature: "layout" },
    export: { on: INTERFACED, nature: "layout" },
    external_name: { on: INTERFACED, nature: "layout", resolve: resolveStaticString },
    link_name: { on: INTERFACED, nature: "layout", resolve: resolveStaticString },
    linker_section: { on: [...LINKED, "a type"], nature: "other", isExtension: true, resolve: resolveStaticString },
    weak_external: { on: LINKED, nature: "other", isExtension: true },
  };
}

function operationalRows(): Record<string, AspectRow> {
  const stream: AspectRow = {
    on: ["a type"],
    nature: "operational",
    isAttribute: true,
    allowsClass: true,
    resolve: resolveStreamAttribute,
  };
  const container = { on: ["a tagged type"], nature: "operational", verify: verifyNonoverridable } as const;
  return {
    read: stream,
    write: stream,
    input: stream,
    output: stream,
    external_tag: { on: ["a tagged type"], nature: "operational", isAttribute: true, resolve: resolveStaticString },
    implicit_dereference: { ...container, on: ["a type"], isImmediate: true, resolve: resolveImplicitDereference },
    aggregate: { on: ["a composite type"], nature: "operational", resolve: resolveAggregateAspect },
    iterable: { on: ["a type"], nature: "operational", resolve: resolveIterable },
    constant_indexing: { ...container, resolve: resolveIndexing },
    variable_indexing: { ...container, resolve: resolveIndexing },
    default_iterator: { ...container, resolve: resolveDefaultIterator },
    iterator_element: { ...container, resolve: resolveIteratorElement },
    preelaborable_initialization: {
      on: ["a composite type"],
      nature: "other",
      verify: verifyPreelaborable,
      allowsFormal: true,
    },
  };
}

function contractRows(): Record<string, AspectRow> {
  const contract = { nature: "other", isRepeatable: true, allowsClass: true, resolve: resolveContract } as const;
  const predicate = { on: ["a subtype"], nature: "other", isOfSubtype: true, resolve: resolvePredicate } as const;
  return {
    pre: { ...contract, on: CALLABLE },
    post: { ...contract, on: CALLABLE },
    type_invariant: { ...contract, on: ["a private type", "an interface type"] },
    contract_cases: { on: CALLABLE, nature: "other", resolve: resolveContractCases },
    static_predicate: predicate,
    dynamic_predicate: predicate,
    predicate: { ...predicate, isRepeatable: true },
    predicate_failure: { ...predicate, resolve: resolvePredicateFailure },
  };
}

function unitRows(): Record<string, AspectRow> {
  const category = { on: UNITS, nature: "other", isImmediate: true, verify: verifyLibraryUnit } as const;
  const advice = { on: [...CALLABLE, "a generic unit"], nature: "other", isRepeatable: true } as const;
  const remark = { on: ANY, nature: "other", isRepeatable: true, isExtension: true, allowsFormal: true } as const;
  return {
    pure: category,
    preelaborate: category,
    elaborate_body: category,
    remote_types: category,
    shared_passive: category,
    remote_call_interface: category,
    all_calls_remote: category,
    no_elaboration_code_all: category,
    inline: advice,
    inline_always: { ...advice, isExtension: true },
    no_inline: { ...advice, isExtension: true },
    pure_function: { ...advice, isExtension: true },
    no_return: { ...advice, on: ["a procedure"], verify: verifyNoReturn },
    ghost: remark,
    unreferenced: remark,
    unmodified: remark,
    unused: remark,
    unreferenced_objects: remark,
    warnings: { ...remark, isImmediate: true, resolve: oneOf("On", "Off") },
  };
}

function taskingRows(): Record<string, AspectRow> {
  const priority = { nature: "other", resolve: perObject(() => standard.integer.first) } as const;
  const handler = { on: ["a protected procedure"], nature: "other", verify: verifyHandler } as const;
  return {
    priority: { ...priority, on: SCHEDULED, verify: verifyOfMain },
    interrupt_priority: { ...priority, on: ["a task", "a protected unit"] },
    cpu: {
      on: SCHEDULED,
      nature: "other",
      verify: verifyOfMain,
      resolve: perObject(predefined("System.Multiprocessors", "CPU_Range")),
    },
    relative_deadline: {
      on: ["a task", "a subprogram"],
      nature: "other",
      resolve: perObject(predefined("Ada.Real_Time", "Time_Span")),
    },
    secondary_stack_size: { on: ["a task"], nature: "other", resolve: perObject(() => "integer") },
    max_entry_queue_length: {
      on: ["an entry", "a task", "a protected unit"],
      nature: "other",
      resolve: staticOf("integer"),
    },
    exclusive_functions: { on: ["a protected unit"], nature: "other" },
    interrupt_handler: handler,
    attach_handler: { ...handler, resolve: perObject(predefined("Ada.Interrupts", "Interrupt_ID")) },
    synchronization: {
      on: ["a procedure"],
      nature: "other",
      isImmediate: true,
      resolve: oneOf("By_Entry", "By_Protected_Procedure", "Optional"),
    },
  };
}

let rows: ReadonlyMap<string, AspectRow> | null = null;

export function aspectRows(): ReadonlyMap<string, AspectRow> {
  const groups = [representationRows, interfacingRows, operationalRows, contractRows, unitRows, taskingRows];
  rows ??= new Map(groups.flatMap((group) => Object.entries(group())));
  return rows;
}

/** GNAT's other names for the language's aspects. */
export const SYNONYMS: ReadonlyMap<string, string> = new Map([
  ["precondition", "pre"],
  ["postcondition", "post"],
  ["invariant", "type_invariant"],
  ["max_queue_length", "max_entry_queue_length"],
  ["shared", "atomic"],
]);

/** As aspects or as pragmas, these speak to provers and other tools. Their arguments are not looked at. */
export const WITHOUT_EFFECT: ReadonlySet<string> = new Set(
  `spark_mode global depends abstract_state refined_state refined_global refined_depends refined_post initializes
  initial_condition default_initial_condition part_of relaxed_initialization async_readers async_writers
  effective_reads effective_writes no_caching volatile_function always_terminates subprogram_variant exceptional_cases
  annotate constant_after_elaboration extensions_visible side_effects test_case obsolescent nonblocking
  favor_top_level universal_aliasing no_tagged_streams suppress_debug_info lock_free no_component_reordering`.split(
    /\s+/,
  ),
);

/** As aspects or as pragmas, these change what a program does, so they cannot be passed over. */
export const UNSUPPORTED: ReadonlySet<string> = new Set(
  `dispatching_domain integer_literal real_literal string_literal put_image dimension
  dimension_system simple_storage_pool simple_storage_pool_type thread_local_storage persistent_bss linker_alias
  linker_constructor linker_destructor default_scalar_storage_order cpp_class cpp_constructor import_function
  import_procedure import_valued_procedure import_object export_function export_procedure export_valued_procedure
  export_object extend_system short_circuit_and_or implicit_packing component_alignment
  convention_identifier external_name_casing abort_defer asynchronous`.split(/\s+/),
);
