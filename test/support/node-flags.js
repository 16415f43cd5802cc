/** A process that lives for seconds never earns back the processor time that V8 spends on optimising and collecting. */
export const SHORT_LIVED = ['--no-opt', '--min-semi-space-size=32'];
