// What Ada 2012 itself defines, for the restrictions that forbid all else (RM 13.12.1, K.1, K.2, L).

import { type Entity, expandedName, standard } from "../model/index.ts";

function setOf(text: string): ReadonlySet<string> {
  return new Set(text.split(/\s+/));
}

export const STANDARD_ASPECTS = setOf(`address alignment all_calls_remote asynchronous atomic atomic_components
  attach_handler bit_order component_size constant_indexing convention cpu default_component_value default_iterator
  default_storage_pool default_value discard_names dispatching_domain dynamic_predicate elaborate_body
  exclusive_functions export external_name external_tag implicit_dereference import independent independent_components
  inline input interrupt_handler interrupt_priority iterator_element link_name machine_radix no_return output pack post
  pre predicate_failure preelaborate priority pure read relative_deadline remote_call_interface remote_types
  shared_passive size small static_predicate storage_pool storage_size stream_size synchronization type_invariant
  unchecked_union variable_indexing volatile volatile_components write`);

export const STANDARD_ATTRIBUTES = setOf(`access address adjacent aft alignment base bit_order body_version callable
  caller ceiling class component_size compose constrained copy_sign count definite delta denorm digits exponent
  external_tag first first_bit first_valid floor fore fraction has_same_storage identity image input last last_bit
  last_valid leading_part length machine machine_emax machine_emin machine_mantissa machine_overflows machine_radix
  machine_rounding machine_rounds max max_alignment_for_allocation max_size_in_storage_elements min mod model model_emin
  model_epsilon model_mantissa model_small modulus old output overlaps_storage partition_id pos position pred priority
  range read remainder result round rounding safe_first safe_last scale scaling signed_zeros size small storage_pool
  storage_size stream_size succ tag terminated truncation unbiased_rounding unchecked_access val valid value version
  wide_image wide_value wide_wide_image wide_wide_value wide_wide_width wide_width width write`);

export const STANDARD_PRAGMAS = setOf(`all_calls_remote assert assertion_policy asynchronous atomic atomic_components
  attach_handler convention cpu default_storage_pool detect_blocking discard_names dispatching_domain elaborate
  elaborate_all elaborate_body export import independent independent_components inline inspection_point
  interrupt_handler interrupt_priority linker_options list locking_policy no_return normalize_scalars optimize pack page
  partition_elaboration_policy preelaborable_initialization preelaborate priority priority_specific_dispatching profile
  pure queuing_policy relative_deadline remote_call_interface remote_types restrictions reviewable shared_passive
  storage_size suppress task_dispatching_policy unchecked_union unsuppress volatile volatile_components`);

/** The children of the three roots. What lies below one of these is judged with it. */
const STANDARD_CHILDREN: ReadonlyMap<string, ReadonlySet<string>> = new Map([
  [
    "ada",
    setOf(`assertions asynchronous_task_control calendar characters command_line complex_text_io containers decimal
      direct_io directories dispatching dynamic_priorities environment_variables exceptions execution_time finalization
      float_text_io float_wide_text_io float_wide_wide_text_io integer_text_io integer_wide_text_io
      integer_wide_wide_text_io interrupts io_exceptions iterator_interfaces locales numerics real_time sequential_io
      storage_io streams strings synchronous_barriers synchronous_task_control tags task_attributes task_identification
      task_termination text_io unchecked_conversion unchecked_deallocate_subpool unchecked_deallocation wide_characters
      wide_text_io wide_wide_characters wide_wide_text_io wide_complex_text_io wide_wide_complex_text_io`),
  ],
  ["interfaces", setOf("c cobol fortran")],
  ["system", setOf("address_to_access_conversions machine_code multiprocessors rpc storage_elements storage_pools")],
]);

/** RM A.10.8(22), A.10.9(34), A.5.1(9): a nongeneric equivalent for each predefined numeric type. */
const FOR_NUMERIC_TYPE = /^(short_|long_)+/;

export function isImplementationUnit(name: string): boolean {
  const [root, child, grandchild] = name.split(".");
  if (child === undefined) return false;
  if (root === "interfaces" && child === "c") return ![undefined, "strings", "pointers"].includes(grandchild);
  return STANDARD_CHILDREN.get(root)?.has(child.replace(FOR_NUMERIC_TYPE, "")) === false;
}

/** RM 13.12.1(2.2-2.17): the language-defined identifiers of the packages that may declare others too. */
const STANDARD_IDENTIFIERS: ReadonlyMap<string, ReadonlySet<string>> = new Map([
  [
    "System",
    setOf(`name system_name min_int max_int max_binary_modulus max_nonbinary_modulus max_base_digits max_digits
      max_mantissa fine_delta tick address null_address storage_unit word_size memory_size bit_order high_order_first
      low_order_first default_bit_order any_priority priority interrupt_priority default_priority`),
  ],
  [
    "Interfaces.C",
    setOf(`char_bit schar_min schar_max uchar_max int short long signed_char unsigned unsigned_short unsigned_long
      unsigned_char plain_char ptrdiff_t size_t c_float double long_double char nul to_c to_ada char_array
      is_nul_terminated wchar_t wide_nul wchar_array char16_t char16_nul char16_array char32_t char32_nul char32_array
      terminator_error`),
  ],
  ["Interfaces", new Set<string>()],
  ["System.Machine_Code", new Set<string>()],
  ["Ada.Interrupts.Names", new Set<string>()],
]);

const NUMERIC_TYPES_OF_OURS = setOf("short_short_integer short_integer long_long_integer short_float long_long_float");

export function isImplementationIdentifier({ kind, name, region }: Entity): boolean {
  if (region === standard.region) return kind === "subtype" && NUMERIC_TYPES_OF_OURS.has(name);
  if (region.owner === null || kind === "package" || kind === "generic" || !/^\w/.test(name)) return false;
  return STANDARD_IDENTIFIERS.get(expandedName(region.owner))?.has(name) === false;
}
