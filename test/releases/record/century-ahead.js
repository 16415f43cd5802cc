// Loaded into a server before its own code, so that the URLs which it signs outlive every test run.
const CENTURY_MS = 36_525 * 24 * 60 * 60 * 1000;
const { now } = Date;

Date.now = () => now() + CENTURY_MS;
