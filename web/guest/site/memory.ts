export interface Memory {
  /** False where the browser blocks storage, as it may in a frame. Then a text lasts until the page is left. */
  lasts: boolean;
  get: (name: string) => string | null;
  set: (name: string, text: string) => void;
}

function usable(kind: 'localStorage' | 'sessionStorage'): Storage | null {
  try {
    window[kind].setItem('holdfast.guest.probe', '');
    window[kind].removeItem('holdfast.guest.probe');
    return window[kind];
  } catch {
    // A blocked storage can only be told by its throwing.
    return null;
  }
}

function memoryIn(storage: Storage | null): Memory {
  if (!storage) {
    const texts = new Map<string, string>();
    return {
      lasts: false,
      get: (name) => texts.get(name) ?? null,
      set: (name, text) => texts.set(name, text),
    };
  }
  return {
    lasts: true,
    get: (name) => storage.getItem(`holdfast.guest.${name}`),
    set: (name, text) => storage.setItem(`holdfast.guest.${name}`, text),
  };
}

export const browserMemory = memoryIn(usable('localStorage'));
export const tabMemory = memoryIn(usable('sessionStorage'));
