import * as v from 'valibot';
import { THEMES } from '../../shared/app/contract';
import { METHODS } from '../../shared/codec/methods';

const KEY = 'huffman-workbench-settings-1';
const SETTINGS = v.looseObject({
  method: v.fallback(v.picklist(METHODS), 'huffman'),
  theme: v.fallback(v.picklist(THEMES), 'system'),
});

type Settings = v.InferOutput<typeof SETTINGS>;

function load(): Settings {
  try {
    return v.parse(SETTINGS, JSON.parse(localStorage.getItem(KEY) ?? '{}'));
  } catch {
    return v.parse(SETTINGS, {});
  }
}

export const settings: Settings = load();

export function applyTheme(): void {
  document.documentElement.style.colorScheme = settings.theme === 'system' ? '' : settings.theme;
}

export function updateSettings(change: Partial<Settings>): void {
  Object.assign(settings, change);
  applyTheme();
  try {
    localStorage.setItem(KEY, JSON.stringify(settings));
  } catch {
    // The choice still holds for this visit. The Store has already told the user that nothing can be kept.
  }
}
