// Runs Holdfast for `npm start`. npm passes a signal on only to its shell, and a shell such as dash then ends
// without passing it further. So the end of the parent counts as a SIGTERM.
const parent = process.ppid;
const watch = setInterval(() => {
  if (process.ppid === parent) return;
  clearInterval(watch);
  process.kill(process.pid, 'SIGTERM');
}, 100).unref();

await import('../dist/src/main.js');
