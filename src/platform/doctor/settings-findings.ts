import type { SettingsGroup } from '../config/settings-group.js';
import { settingsWarnings } from '../config/settings-warnings.js';
import type { Finding } from './doctor.js';

/** A protection whose name is misspelt is off, so the warnings of the start are findings too. */
export function settingsFindings(groups: readonly SettingsGroup[]): Finding[] {
  const fix = 'Correct it, and start Holdfast again.';
  return settingsWarnings(groups).map((message) => ({
    code: 'setting_doubtful',
    severity: 'warning',
    message,
    setting: null,
    fix,
  }));
}
