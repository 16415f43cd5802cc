import { z } from 'zod';
import { type Finding, SEVERITIES } from './doctor.js';

const FindingView = z
  .object({
    code: z.string(),
    severity: z.enum(SEVERITIES),
    message: z.string(),
    setting: z
      .string()
      .nullable()
      .describe("The setting that mends it. Null if no single one does, as for a fault in the shop's data"),
    fix: z.string(),
  })
  .meta({ id: 'DoctorFinding' });

export const DoctorView = z
  .object({ ok: z.boolean().describe('Whether no finding is an error'), findings: z.array(FindingView) })
  .meta({ id: 'DoctorReport' });
export type DoctorView = z.output<typeof DoctorView>;

export function doctorView(findings: readonly Finding[]): DoctorView {
  return {
    ok: findings.every(({ severity }) => severity !== 'error'),
    findings: findings.map(({ code, severity, message, setting, fix }) => ({
      code,
      severity,
      message,
      setting,
      fix,
    })),
  };
}
