import { createTheme, type CSSVariablesResolver } from '@mantine/core';

export const theme = createTheme({
  fontFamily: `'Inter Variable', system-ui, sans-serif`,
  headings: {
    fontWeight: '620',
    sizes: {
      h1: { fontSize: '1.5rem', lineHeight: '1.25' },
      h2: { fontSize: '1rem', lineHeight: '1.4' },
      h3: { fontSize: '0.875rem', lineHeight: '1.4' },
    },
  },
  primaryColor: 'lake',
  primaryShade: 7,
  defaultRadius: 'md',
  cursorType: 'pointer',
  respectReducedMotion: true,
  // prettier-ignore
  colors: {
    lake: ['#e9f7f8', '#d2eef0', '#a6dde1', '#76cad1', '#4db8c1', '#2ba1ab', '#178892', '#0f727b', '#0d5e66', '#0b4b52'],
    red: ['#fef2f2', '#fee2e2', '#fecaca', '#fca5a5', '#f87171', '#ef4444', '#dc2626', '#c11f1f', '#a11b1b', '#7f1d1d'],
    gray: ['#f7f8f9', '#f0f2f4', '#e6e9ec', '#dde1e5', '#c9ced5', '#a3abb5', '#69727e', '#4f5863', '#343b44', '#1d2228'],
    dark: ['#e6e8eb', '#c3c8ce', '#9ba3ad', '#868e99', '#363c44', '#2a2f36', '#20242a', '#181b20', '#121418', '#0c0e11'],
  },
  components: {
    Button: { styles: { root: { fontWeight: 550 } } },
    Paper: { defaultProps: { radius: 'lg' } },
    InputWrapper: { defaultProps: { inputWrapperOrder: ['label', 'input', 'error', 'description'] } },
    Modal: {
      defaultProps: {
        radius: 'lg',
        padding: 'lg',
        overlayProps: { backgroundOpacity: 0.4 },
        closeButtonProps: { 'aria-label': 'Close' },
      },
      styles: { title: { fontWeight: 620, fontSize: '1.0625rem' } },
    },
    Drawer: {
      defaultProps: { padding: 'lg', closeButtonProps: { 'aria-label': 'Close' } },
      styles: { title: { fontWeight: 620, fontSize: '1.0625rem' } },
    },
    Notification: { defaultProps: { closeButtonProps: { 'aria-label': 'Dismiss' } } },
    Select: { defaultProps: { allowDeselect: false, checkIconPosition: 'right' } },
  },
});

/** Mantine's own greys and reds are too faint for small text. */
export const readableColors: CSSVariablesResolver = () => ({
  variables: {},
  light: {
    '--mantine-color-text': 'var(--mantine-color-gray-9)',
    '--mantine-color-dimmed': '#5d6672',
    '--mantine-color-placeholder': 'var(--mantine-color-gray-6)',
    '--mantine-color-error': 'var(--mantine-color-red-7)',
  },
  dark: { '--mantine-color-error': 'var(--mantine-color-red-4)' },
});
