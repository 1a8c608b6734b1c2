// Turns the front end's reports and the linker's errors into the plain diagnostics of the API.

import type { LinkError, SourceLocation } from "../backend-arm/index.ts";
import { NOT_SUPPORTED, type Diagnostic as Report } from "../frontend/source/diagnostics.ts";
import { renderDiagnostic, renderDiagnosticAsJson } from "../frontend/source/rendering.ts";
import type { Diagnostic } from "./plan.ts";

export function fromReport(report: Report): Diagnostic {
  const { file, start, end } = report.span;
  return {
    file: file.path,
    ...file.locate(start),
    endLine: file.lineOf(Math.max(start, end - 1)),
    severity: report.severity,
    code: report.rule.code,
    unsupported: report.rule.code === NOT_SUPPORTED.code,
    message: report.message,
    text: report.isRepeat ? "" : renderDiagnostic(report),
    colored: report.isRepeat ? "" : renderDiagnostic(report, { color: true }),
    json: renderDiagnosticAsJson(report),
  };
}

/** What is found only once the image is being put together, where a place is all that is left of the source. */
export function linkDiagnostic(
  severity: Diagnostic["severity"],
  location: SourceLocation | null,
  message: string,
): Diagnostic {
  const { file, line, column } = location ?? { file: null, line: 0, column: 0 };
  const fields = { file, line, column, endLine: line, severity, code: "link", message } as const;
  const text = `${file === null ? "ada-arm" : `${file}:${line}:${column}`}: ${severity}: ${message}\n`;
  return { ...fields, unsupported: false, text, colored: text, json: `${JSON.stringify(fields)}\n` };
}

export function fromLinkError({ location, message }: LinkError): Diagnostic {
  return linkDiagnostic("error", location, message);
}
